#include "core/ui/widget_frame.h"

#include "core/draw/slope.h"

bool dg_widget_begin(dg_widget_frame *frame, dg_canvas *canvas, dg_rect area)
{
    frame->width = area.width = dg_min(area.width, DG_CANVAS_MAX_SIDE);
    frame->height = area.height = dg_min(area.height, DG_CANVAS_MAX_SIDE);
    frame->before = *canvas;
    dg_point *origin = &canvas->origin;
    /* Claimed on the copy, since only what the widget draws is dirty. */
    dg_view view;
    if (!dg_claim_rect(&view, &frame->before, &area, DG_INK_SET)) {
        return false;
    }
    canvas->clip = dg_box_from(view.x.from, view.y.from, view.x.to, view.y.to);
    /* Part of the area is on the canvas, so its corner is near enough for an int. */
    origin->x += area.x;
    origin->y += area.y;
    memset(canvas->gaps, 0, sizeof canvas->gaps);
    return true;
}

void dg_widget_end(dg_widget_frame *frame, dg_canvas *canvas)
{
    frame->before.dirty = canvas->dirty;
    *canvas = frame->before;
}

int dg_widget_scale(int value, int low, int high, int steps)
{
    if (low < high ? value <= low : value >= low || low == high) {
        return 0;
    }
    const unsigned range = dg_distance(low, high), part = dg_distance(low, value);
    return part >= range ? steps : (int)dg_scale((unsigned)steps, part, range, range / 2).whole;
}

void dg_widget_range(const int *values, size_t count, int *low, int *high)
{
    *low = *high = values[0];
    for (size_t index = 1; index < count; index++) {
        *low = dg_min(*low, values[index]);
        *high = dg_max(*high, values[index]);
    }
}
