#ifndef DG_DRIVERS_REPLAY_H
#define DG_DRIVERS_REPLAY_H

#include "core/os/input.h"
#include "drivers/preview/explainer.h"

#include <dotglass/open.h>

/* dg_trace_replay() from any input. */
dg_status dg_trace_replay_input(dg_model **model, dg_input *input, const dg_replay_config *config);

/* Makes the model free `rom` when it is freed. */
struct dg_rom;
void dg_model_keep_rom(dg_model *model, const struct dg_rom *rom);

/* Gives the model's words to `explainer`, until this is called with NULL. */
void dg_model_set_explainer(dg_model *model, dg_explainer *explainer);

/* These call the optional slots of its dg_model_ops. */
dg_status dg_model_end_transfer(dg_model *model);
void dg_model_review(const dg_model *model);

#endif
