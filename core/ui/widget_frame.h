/* What the widgets share. */
#ifndef DG_CORE_UI_WIDGET_FRAME_H
#define DG_CORE_UI_WIDGET_FRAME_H

#include "core/arithmetic.h"

#include <dotglass/draw.h>
#include <dotglass/ui.h>

/* A widget draws from (0, 0) to its size, so that none of its sums can overflow. */
typedef struct dg_widget_frame {
    int width, height;
    dg_rect old_clip;
    dg_point old_origin;
    dg_pattern old_pattern;
} dg_widget_frame;

/* Clips to `area`, moves the origin there and makes fills solid. False, with nothing changed, if
 * none of it shows. */
bool dg_widget_begin(dg_widget_frame *frame, dg_canvas *canvas, dg_rect area);
void dg_widget_end(const dg_widget_frame *frame, dg_canvas *canvas);

/* Where `value` lies from `low` to `high`, as 0 to `steps`, rounded. 0 if those two are equal. */
int dg_widget_scale(int value, int low, int high, int steps);

#endif
