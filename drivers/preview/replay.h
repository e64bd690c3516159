#ifndef DG_DRIVERS_REPLAY_H
#define DG_DRIVERS_REPLAY_H

#include "core/os/input.h"

#include <dotglass/open.h>

/* dg_trace_replay() from any input. */
dg_status dg_trace_replay_input(dg_model **model, dg_input *input, const dg_replay_config *config);

#endif
