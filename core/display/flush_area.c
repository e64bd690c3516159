/* Flushing a part of the canvas. */
#include "core/display/flush_pass.h"
#include "core/draw/canvas.h"

dg_status dg_display_flush_area(dg_display *display, dg_rect area)
{
    dg_status status = dg_flush_check(display);
    if (status != DG_OK) {
        return status;
    }
    if (display->device.stale || display->phase) {
        return dg_display_flush(display);
    }
    dg_canvas *canvas = &display->canvas;
    dg_box box, held = dg_canvas_held_box(canvas);
    bool has_dots = dg_box_place(&box, (dg_point){0}, &area, &held);
    if (box.left <= canvas->dirty.left && box.top <= canvas->dirty.top &&
        box.right >= canvas->dirty.right && box.bottom >= canvas->dirty.bottom) {
        dg_canvas_forget_dirty(canvas);
    }
    dg_flush_begin(display);
    if (has_dots) {
        dg_flush_send(display, &box);
    }
    return dg_flush_end(display, false);
}
