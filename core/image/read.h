/* The decoders. Each reads one image into a fitter, and nothing beyond it. */
#ifndef DG_IMAGE_READ_H
#define DG_IMAGE_READ_H

#include "core/image/fitter.h"
#include "core/os/input.h"

/* From its signature. */
dg_status dg_read_png(dg_input *input, dg_fitter *fitter);
/* `*is_last` is set if the JPEGs that follow are a camera's extras, such as a depth map. */
dg_status dg_read_jpeg(dg_input *input, dg_fitter *fitter, bool *is_last);
bool dg_sees_bmp(dg_input *input);
dg_status dg_read_bmp(dg_input *input, dg_fitter *fitter);
/* The next frame. `*reading` is NULL at the signature. At the file's end it is NULL again, and the
 * fitter has not begun. */
typedef struct dg_gif dg_gif;
dg_status dg_read_gif(dg_gif **reading, dg_input *input, dg_fitter *fitter, uint32_t *duration_ms);
void dg_gif_close(dg_gif *gif);
/* From its "P1" to "P7". */
dg_status dg_read_pnm(dg_input *input, dg_fitter *fitter);
/* From just after its first "#define". */
dg_status dg_read_xbm(dg_input *input, dg_fitter *fitter);

/* What the decoders of text share. */

/* The next byte without taking it, or DG_INPUT_END. */
int dg_scan_peek(dg_input *input);
/* Whether the input goes on with `text`. It looks no further than the first difference. */
bool dg_scan_sees(dg_input *input, const char *text);
/* Takes `text` if the input goes on with it. */
bool dg_scan_take(dg_input *input, const char *text);
bool dg_scan_is_blank(int byte);
/* Skips up to the line's end, which it leaves. */
void dg_scan_skip_line(dg_input *input);
/* Skips white space and C comments, and returns dg_scan_peek(). */
int dg_scan_skip_c_blanks(dg_input *input);
/* Takes letters, digits and underscores. `word` gets the last `capacity` - 1 of them and a NUL.
 * Returns how many there were. */
size_t dg_scan_word(dg_input *input, char *word, size_t capacity);

/* The input's own failure if it had one; otherwise that the `format` image is truncated. */
dg_status dg_fail_truncated(dg_input *input, const char *format);
/* The input's own failure if it had one; otherwise that the image is damaged, and how. */
dg_status dg_fail_damaged(dg_input *input, const char *format, const char *cause);

#endif
