/** Hosted. Opens a display by name, on hardware or as a preview, and replays bus traces. */
#ifndef DOTGLASS_OPEN_H
#define DOTGLASS_OPEN_H

#include <dotglass/display.h>
#include <dotglass/input.h>
#include <dotglass/model.h>

DG_BEGIN_DECLS

/** For dg_display_open(). Zeros give a preview with a shadow buffer. No string is kept. */
typedef struct dg_open_config {
    uint16_t struct_size;      /**< 0 or sizeof(dg_open_config). */
    bool no_scroll;            /**< Never use the controller's hardware scroll. */
    bool no_shadow;            /**< Send the dirty rectangle rather than what differs. */
    bool preview;              /**< Feed a model as well as the bus, for dg_display_model(). */
    int strip_rows;            /**< Above 0: a strip of that many rows, rounded up to 8s. */
    const char *bus;           /**< A bus string, such as "i2c:/dev/i2c-1,addr=0x27". */
    dg_bus *own_bus;           /**< Instead of `bus`. It must outlive the display. */
    const dg_panel *own_panel; /**< Instead of a panel name. It is copied. */
    const char *rom;           /**< A character ROM's name or BDF file, instead of the panel's. */
    const char *trace;         /**< The file for a bus trace. It appears on closing. */
    const char *record; /**< Likewise a GIF of every flush, in real time. Needs `struct_size`. */
    bool checksums;     /**< Instead of a shadow: see dg_display_use_checksums(). Needs it too. */
} dg_open_config;

/** Starts the module that `panel` names (see dg_panel_find()), blank and switched on.
 *  `config` may be NULL. Close it with dg_display_close(); `*display` is NULL after a failure,
 *  which may be any of dg_panel_find()'s, dg_display_init()'s, the bus's or the trace file's. */
DG_API dg_status dg_display_open(dg_display **display, const char *panel,
                                 const dg_open_config *config);

/** Frees a display from dg_display_open(), leaving its picture on the glass. NULL is harmless.
 *  @retval DG_ERR_IO  A trace, VCD or GIF could not be completed. The display is still freed.
 *  @retval DG_ERR_ARG  There was no flush to record. Likewise. */
DG_API dg_status dg_display_close(dg_display *display);

/** Like dg_display_close(), for a run that went wrong: the trace, VCD and GIF are dropped, and
 *  files that are already at their paths stay as they were. */
DG_API void dg_display_abandon(dg_display *display);

/** The model that the display feeds, which belongs to it; NULL if it feeds none. */
DG_API dg_model *dg_display_model(dg_display *display);

/** The next key of a live view, which is the bus "window" or "terminal". DG_EVENT_NONE if none
 *  comes in `timeout_ms`, or a signal's handler runs first. Once the view is closed, it is
 *  DG_EVENT_CLOSE each time. Any other display has no keys, so the call just waits.
 *  A program that never calls this learns of the closing when a flush fails with DG_ERR_BUS. */
DG_API dg_event dg_display_wait_event(dg_display *display, uint32_t timeout_ms);

/** For dg_trace_replay(). Zeros give the trace's own panel and strict timing. */
typedef struct dg_replay_config {
    uint16_t struct_size; /**< 0 or sizeof(dg_replay_config). */
    bool ignore_timing;   /**< For a trace that records no waits. */
    const char *panel;    /**< Instead of the one on the trace's first line. */
    const char *rom;      /**< A character ROM's name or BDF file, instead of the panel's. */
    /** Called at each `frame` line. Any status but DG_OK ends the replay with it. */
    dg_status (*on_frame)(dg_model *model, void *context);
    void *context;
    /** Needs `struct_size`. Gets the trace in words, such as "AF: display on", a line at a time
     *  with the trace's line number. The text lasts for the call. Like on_frame(), it can end the
     *  replay. */
    dg_status (*on_words)(uint64_t line, const char *words, void *context);
} dg_replay_config;

/** Plays the trace at `path` ("-": standard input) into a new model, in constant memory.
 *  `config` may be NULL. Free `*model` with dg_model_free(); it is NULL after a failure, whose
 *  message names the line. The usual mistakes, such as a charge pump left off, become warnings.
 *  @retval DG_ERR_FORMAT, DG_ERR_VERSION  It is no trace, or one of a later format.
 *  @retval DG_ERR_PROTOCOL                The controller would not accept it. */
DG_API dg_status dg_trace_replay(dg_model **model, const char *path,
                                 const dg_replay_config *config);

DG_END_DECLS
#endif
