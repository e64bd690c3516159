/** Hosted. Pictures of what a model's glass shows, as files or for a terminal. From a display:
 *  dg_preview_save(dg_display_model(display), "glass.png", NULL). */
#ifndef DOTGLASS_PREVIEW_H
#define DOTGLASS_PREVIEW_H

#include <dotglass/image.h>
#include <dotglass/model.h>

DG_BEGIN_DECLS

#define DG_PREVIEW_MAX_SCALE 32

/** For saving a preview. Zeros give a PNG that looks like the module, or a PBM of its dots. */
typedef struct dg_preview_config {
    uint16_t struct_size; /**< 0 or sizeof(dg_preview_config). */
    bool exact;           /**< A PNG of the bare dots, black on white, as a PBM always is. */
    dg_format format;
    int scale;      /**< Pixels from dot to dot, across. 0: to suit the panel, or 1 if exact. */
    uint32_t at_ms; /**< The time into the blinking, as for dg_model_glass(). */
    int rotate;     /**< Turns the picture clockwise by a multiple of 90. Needs `struct_size`. */
} dg_preview_config;

/** Hosted. Saves a picture of the glass at `path` ("-": standard output). `config` may be NULL.
 *  After any failure, a file that was at `path` is as it was.
 *  @retval DG_ERR_ARG          `model` is NULL, the extension is of no dg_format, or an
 *                              option is out of range.
 *  @retval DG_ERR_LIMIT        At that scale it passes DG_IMAGE_MAX_SIDE or DG_IMAGE_MAX_PIXELS.
 *  @retval DG_ERR_UNSUPPORTED  PNG, in a build without libpng.
 *  @retval DG_ERR_IO, DG_ERR_MEMORY */
DG_API dg_status dg_preview_save(dg_model *model, const char *path,
                                 const dg_preview_config *config);

/** Hosted. Like dg_preview_save(), into memory. Free `*bytes` with dg_preview_free(); it is NULL
 *  after a failure. */
DG_API dg_status dg_preview_save_memory(dg_model *model, uint8_t **bytes, size_t *size,
                                        const dg_preview_config *config);

/** Hosted. A looping GIF of the glass, written a frame at a time. To record every flush of a
 *  display as it happens, set `record` in dg_open_config instead. */
typedef struct dg_recording dg_recording;

/** Hosted. Starts a recording at `path`, which ends in .gif or is "-". `config` may be NULL, and
 *  its `format` is ignored. `*recording` is NULL after a failure.
 *  @retval DG_ERR_UNSUPPORTED  This build lacks giflib.
 *  @retval DG_ERR_ARG, DG_ERR_IO, DG_ERR_MEMORY */
DG_API dg_status dg_recording_open(dg_recording **recording, const char *path,
                                   const dg_preview_config *config);

/** Hosted. Adds the glass as a frame that stays for `duration_ms`, in steps of 10 from 20. With 0
 *  it stays for the real time until the next frame; the last for a second at least. Fails as
 *  dg_preview_save() does, or with DG_ERR_ARG if the panel is not of the first frame's size. */
DG_API dg_status dg_recording_add(dg_recording *recording, dg_model *model, uint32_t duration_ms);

/** Hosted. Puts the file in place and frees the recording, even if that fails. NULL is harmless.
 *  @retval DG_ERR_ARG  It has no frame.
 *  @retval DG_ERR_IO, DG_ERR_MEMORY */
DG_API dg_status dg_recording_close(dg_recording *recording);

/** Hosted. Frees a recording, and leaves a file at its path as it was. NULL is harmless. */
DG_API void dg_recording_abandon(dg_recording *recording);

/** For dg_preview_terminal(). Zeros give half blocks without colour, however wide. */
typedef struct dg_terminal_config {
    uint16_t struct_size; /**< 0 or sizeof(dg_terminal_config). */
    bool color;           /**< The panel's colours, as 24-bit ANSI escapes. */
    int columns;          /**< The terminal's width. 0: no limit. */
    uint32_t at_ms;       /**< The time into the blinking, as for dg_model_glass(). */
    int rotate; /**< Turns the picture clockwise by a multiple of 90. Needs `struct_size`. */
} dg_terminal_config;

/** Hosted. Draws the glass in a frame, as lines of UTF-8 that fit `columns`: in half blocks, else
 *  in braille, else in braille reduced by a ratio that the frame states. `config` may be NULL.
 *  Free `*text` with dg_preview_free(); it is NULL after a failure.
 *  @retval DG_ERR_ARG     `model` is NULL, or `columns` is negative.
 *  @retval DG_ERR_MEMORY  An allocation failed. */
DG_API dg_status dg_preview_terminal(dg_model *model, char **text,
                                     const dg_terminal_config *config);

/** Hosted. Frees the bytes or text of a preview. NULL is harmless. */
DG_API void dg_preview_free(void *preview);

DG_END_DECLS
#endif
