/* Drawing and sending a frame strip by strip. */
#include "core/display/flush_pass.h"
#include "core/draw/canvas.h"

dg_status dg_display_paint(dg_display *display, dg_paint_fn *paint, void *context)
{
    if (!display || !paint) {
        return DG_FAIL(DG_ERR_ARG, "dg_display_paint needs a display and a function");
    }
    dg_canvas *canvas = &display->canvas;
    int rows = canvas->rows;
    int height = canvas->height;
    dg_flush_begin(display);
    for (int top = 0, bottom = rows == height ? rows : rows - dg_strip_offset(display);
         top < height && display->device.status == DG_OK; top = bottom, bottom += rows) {
        dg_canvas_hold(canvas, top, dg_min(bottom, height) - top);
        memset(canvas->dots, 0, (size_t)canvas->stride * (size_t)canvas->rows);
        canvas->dirty = canvas->clip;
        paint(canvas, context);
        dg_flush_send(display, NULL);
    }
    dg_canvas_hold(canvas, 0, rows);
    return dg_flush_end(display, true);
}
