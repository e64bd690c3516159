#include "core/ui/widget_frame.h"

bool dg_stage_enter(dg_stage *stage, dg_canvas *canvas, dg_rect area)
{
    stage->width = area.width = dg_clamp(area.width, 0, DG_CANVAS_MAX_SIDE);
    stage->height = area.height = dg_clamp(area.height, 0, DG_CANVAS_MAX_SIDE);
    stage->old_clip = dg_canvas_narrow_clip(canvas, area);
    if (dg_canvas_get_clip(canvas).width == 0) {
        dg_canvas_set_clip(canvas, stage->old_clip);
        return false;
    }
    /* Part of the area is on the canvas, so its corner is near enough for an int. */
    stage->old_origin = dg_canvas_get_origin(canvas);
    dg_canvas_set_origin(canvas, stage->old_origin.x + area.x, stage->old_origin.y + area.y);
    stage->old_pattern = dg_canvas_get_pattern(canvas);
    dg_canvas_set_pattern(canvas, NULL);
    return true;
}

void dg_stage_leave(const dg_stage *stage, dg_canvas *canvas)
{
    dg_canvas_set_pattern(canvas, &stage->old_pattern);
    dg_canvas_set_origin(canvas, stage->old_origin.x, stage->old_origin.y);
    dg_canvas_set_clip(canvas, stage->old_clip);
}

int dg_stage_share(int value, int low, int high, int steps)
{
    const int64_t range = low < high ? (int64_t)high - low : (int64_t)low - high;
    const int64_t part = low < high ? (int64_t)value - low : (int64_t)low - value;
    if (range == 0 || part <= 0) {
        return 0;
    }
    return part >= range ? steps : (int)((part * steps + range / 2) / range);
}
