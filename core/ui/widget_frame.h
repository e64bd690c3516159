/* What the UI pieces share. */
#ifndef DG_UI_STAGE_H
#define DG_UI_STAGE_H

#include "core/arithmetic.h"

#include <dotglass/draw.h>
#include <dotglass/ui.h>

/* A piece draws from (0, 0) to its size, so that none of its sums can overflow. */
typedef struct dg_stage {
    int width, height;
    dg_rect old_clip;
    dg_point old_origin;
    dg_pattern old_pattern;
} dg_stage;

/* Clips to `area`, moves the origin there and makes fills solid. False, with nothing changed, if
 * none of it shows. */
bool dg_stage_enter(dg_stage *stage, dg_canvas *canvas, dg_rect area);
void dg_stage_leave(const dg_stage *stage, dg_canvas *canvas);

/* Where `value` lies from `low` to `high`, as 0 to `steps`, rounded. 0 if those two are equal. */
int dg_stage_share(int value, int low, int high, int steps);

#endif
