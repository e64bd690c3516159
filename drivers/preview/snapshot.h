/* A model's glass at one moment, with all that is needed to picture it. */
#ifndef DG_PREVIEW_SNAPSHOT_H
#define DG_PREVIEW_SNAPSHOT_H

#include "drivers/preview/appearance.h"

typedef struct dg_snapshot {
    dg_appearance appearance;
    dg_canvas *glass;
    dg_canvas *half_tone; /* The dots that flicker too fast to see. */
    int lit_share;        /* How far a driven dot is from the paper towards the ink, in 256ths. */
} dg_snapshot;

/* `rotate` turns it clockwise. Free it with dg_snapshot_free(), even after a failure, which is
 * DG_ERR_ARG for the model or the angle, or DG_ERR_MEMORY. */
dg_status dg_snapshot_take(dg_snapshot *snapshot, dg_model *model, uint32_t at_ms, int rotate);
void dg_snapshot_free(dg_snapshot *snapshot);

/* Whether two of one panel look alike. False if either is empty. */
bool dg_snapshots_match(const dg_snapshot *one, const dg_snapshot *other);

#endif
