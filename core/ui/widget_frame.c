#include "core/ui/widget_frame.h"

#include "core/draw/slope.h"

bool dg_widget_begin(dg_widget_frame *frame, dg_canvas *canvas, dg_rect area)
{
    frame->width = area.width = dg_clamp(area.width, 0, DG_CANVAS_MAX_SIDE);
    frame->height = area.height = dg_clamp(area.height, 0, DG_CANVAS_MAX_SIDE);
    frame->old_clip = dg_canvas_narrow_clip(canvas, area);
    if (dg_canvas_get_clip(canvas).width == 0) {
        dg_canvas_set_clip(canvas, frame->old_clip);
        return false;
    }
    /* Part of the area is on the canvas, so its corner is near enough for an int. */
    frame->old_origin = dg_canvas_get_origin(canvas);
    dg_canvas_set_origin(canvas, frame->old_origin.x + area.x, frame->old_origin.y + area.y);
    frame->old_pattern = dg_canvas_get_pattern(canvas);
    dg_canvas_set_pattern(canvas, NULL);
    return true;
}

void dg_widget_end(const dg_widget_frame *frame, dg_canvas *canvas)
{
    dg_canvas_set_pattern(canvas, &frame->old_pattern);
    dg_canvas_set_origin(canvas, frame->old_origin.x, frame->old_origin.y);
    dg_canvas_set_clip(canvas, frame->old_clip);
}

int dg_widget_scale(int value, int low, int high, int steps)
{
    if (low < high ? value <= low : value >= low || low == high) {
        return 0;
    }
    const unsigned range = dg_distance(low, high), part = dg_distance(low, value);
    return part >= range ? steps : (int)dg_scale((unsigned)steps, part, range, range / 2).whole;
}
