/* What a replay does to a model, beyond using its bus. */
#ifndef DG_PREVIEW_MODEL_CONTROL_H
#define DG_PREVIEW_MODEL_CONTROL_H

#include "drivers/preview/explainer.h"

#include <dotglass/rom.h>

/* Makes the model free `rom` when it is freed. */
void dg_model_keep_rom(dg_model *model, const dg_rom *rom);

/* Gives the model's words to `explainer`, until this is called with NULL. */
void dg_model_set_explainer(dg_model *model, dg_explainer *explainer);

/* These call the optional slots of its dg_model_ops. */
dg_status dg_model_end_transfer(dg_model *model);
void dg_model_review(const dg_model *model);
int dg_model_dimming(const dg_model *model);

#endif
