#include "core/display/flush_pass.h"

void dg_flush_begin(dg_display *display)
{
    dg_device *device = &display->device;
    memset(&device->report, 0, sizeof device->report);
    dg_device_begin(device);
    if (device->stale) {
        device->stale = false;
        display->phase = DG_PHASE_REWRITE;
        dg_device_note(device, display->driver->start(device, false));
    }
}

bool dg_flush_frame(const dg_display *display, const dg_box *area, dg_frame *frame)
{
    const dg_canvas *canvas = &display->canvas;
    frame->dots = canvas->dots;
    frame->stride = (size_t)canvas->stride;
    const dg_rect held = {0, canvas->top, canvas->width, canvas->rows};
    frame->held = held;
    frame->area = held;
    frame->rewrite = !display->device.shadow || display->phase & DG_PHASE_REWRITE;
    frame->may_scroll = false;
    if (area) {
        frame->area =
            (dg_rect){area->left, area->top, area->right - area->left, area->bottom - area->top};
    } else if (!frame->rewrite && canvas->rows == canvas->height) {
        frame->may_scroll = !(display->flags & DG_DISPLAY_NO_SCROLL);
    }
    if (display->device.status != DG_OK || frame->area.width == 0) {
        return false;
    }
    if (display->turn) {
        display->turn(display, frame);
    }
    return true;
}

dg_status dg_flush_end(dg_display *display, bool whole)
{
    dg_device *device = &display->device;
    display->phase = 0;
    device->resume = 0;
    if (display->driver->finish && device->status == DG_OK) {
        dg_device_note(device, display->driver->finish(device, whole));
    }
    return dg_device_end(device, true);
}
