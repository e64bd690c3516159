#include "core/ui/widget_frame.h"

/* Rounding must not make "barely begun" look empty, or "nearly done" look full. */
static int filled_length(int value, int low, int high, int length)
{
    const int filled = dg_widget_scale(value, low, high, length);
    const bool under_way = low < high ? value > low && value < high : value < low && value > high;
    return under_way && length > 1 ? dg_clamp(filled, 1, length - 1) : filled;
}

void dg_draw_progress(dg_canvas *canvas, dg_rect area, int value, int low, int high, dg_ink ink)
{
    dg_widget_frame frame;
    if (!dg_widget_begin(&frame, canvas, area)) {
        return;
    }
    const bool upright = frame.height > frame.width;
    const int thickness = upright ? frame.width : frame.height;
    /* A thin bar gives up the gap inside its frame first, and then the frame. */
    const int inset = thickness >= 6 ? 2 : thickness >= 3 ? 1 : 0;
    if (inset > 0) {
        dg_draw_round_rect(canvas, (dg_rect){0, 0, frame.width, frame.height}, inset, ink);
    }

    dg_rect bar = {inset, inset, frame.width - 2 * inset, frame.height - 2 * inset};
    if (upright) {
        bar.height = filled_length(value, low, high, bar.height);
        bar.y = frame.height - inset - bar.height;
    } else {
        bar.width = filled_length(value, low, high, bar.width);
    }
    const dg_pattern pattern = dg_canvas_get_pattern(&frame.before);
    dg_canvas_set_pattern(canvas, &pattern);
    dg_fill_rect(canvas, bar, ink);
    dg_widget_end(&frame, canvas);
}
