/* Plays the events of a trace into a model, and looks for mistakes on the way.
 * RAM that firmware forgets to write is junk on a module. To find it for any chip, a twin of the
 * model starts with other junk and gets the same events: where their glass differs, junk shows. */
#ifndef DG_PREVIEW_PLAYBACK_H
#define DG_PREVIEW_PLAYBACK_H

#include "drivers/preview/explainer.h"

#include <dotglass/open.h>

typedef enum {
    DG_TRACE_CMD,
    DG_TRACE_DATA,
    DG_TRACE_STATUS,
    DG_TRACE_READ,
    DG_TRACE_NIBBLE,
    DG_TRACE_WAIT,
    DG_TRACE_RESET,
    DG_TRACE_FRAME,
    DG_TRACE_LINE_END /* after the last byte of a line; no word in a trace */
} dg_trace_event;

typedef struct {
    const dg_replay_config *config;
    dg_model *model, *twin;
    dg_explainer explainer;
} dg_playback;

/* Makes the models. `playback` must stay where it is until dg_playback_end(). */
dg_status dg_playback_begin(dg_playback *playback, const char *panel_string,
                            const dg_replay_config *config);

/* `value` is the byte, the nibble, or the nanoseconds of a wait. */
dg_status dg_playback_event(dg_playback *playback, uint64_t line, dg_trace_event event,
                            unsigned chips, uint32_t value);

/* Ends a playback, even a zeroed one. If `status` is DG_OK, warns of what looks wrong and hands
 * over the model; otherwise `*model` is NULL. */
dg_status dg_playback_end(dg_playback *playback, dg_status status, dg_model **model);

#endif
