/* Flushing a whole canvas in one go. */
#include "core/display/flush_pass.h"
#include "core/draw/canvas.h"

dg_status dg_display_flush(dg_display *display)
{
    dg_status status = dg_flush_check(display);
    if (status != DG_OK) {
        return status;
    }
    dg_flush_begin(display);
    /* A budgeted pass that is still open is dropped, so its area has to be covered too. */
    bool all = display->device.shadow || display->phase;
    dg_flush_send(display, all ? NULL : &display->canvas.dirty);
    dg_canvas_forget_dirty(&display->canvas);
    return dg_flush_end(display, true);
}

void dg_display_invalidate(dg_display *display)
{
    display->device.stale = true;
}

dg_status dg_display_refresh(dg_display *display)
{
    if (display) {
        dg_display_invalidate(display);
    }
    return dg_display_flush(display);
}
