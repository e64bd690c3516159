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
    int bottom = rows == height ? 0 : -dg_strip_offset(display);
    for (int top = 0; top < height && display->device.status == DG_OK; top = bottom) {
        bottom = dg_min(bottom + rows, height);
        dg_canvas_hold(canvas, top, bottom - top);
        memset(canvas->dots, 0, (size_t)canvas->stride * (size_t)canvas->rows);
        /* All of the strip is dirty. To copy the box whole would link memcpy(). */
        canvas->dirty.top = canvas->clip.top;
        canvas->dirty.right = canvas->clip.right;
        canvas->dirty.bottom = canvas->clip.bottom;
        paint(canvas, context);
        dg_flush_send(display, NULL);
    }
    dg_canvas_hold(canvas, 0, rows);
    return dg_flush_end(display, true);
}
