/* Flushing: whole, by area, within a budget, or strip by strip. */
#include "core/display/flush_pass.h"
#include "core/draw/canvas.h"

#include <string.h>

void dg_flush_begin(dg_display *display, uint32_t write_limit)
{
    dg_device *device = &display->device;
    memset(&device->report, 0, sizeof device->report);
    dg_device_begin(device, DG_NO_BUDGET);
    if (device->stale) {
        device->stale = false;
        display->phase = DG_PHASE_IDLE;
        display->flags |= DG_DISPLAY_REWRITING;
        dg_device_note(device, display->driver->start(device, false));
    }
    if (device->status == DG_OK) {
        device->write_limit = write_limit;
    }
}

/* A failed device has no room, so a driver may answer DG_PENDING for it. */
static dg_status outcome(dg_device *device, dg_status status)
{
    if (status != DG_PENDING) {
        dg_device_note(device, status);
    }
    return device->status != DG_OK ? (dg_status)device->status : status;
}

/* Hands the driver `area` of the canvas, if it is not empty. */
static dg_status send_area(dg_display *display, const dg_box *area, bool may_scroll)
{
    dg_device *device = &display->device;
    if (device->status != DG_OK || area->left >= area->right || area->top >= area->bottom) {
        return (dg_status)device->status;
    }
    const dg_canvas *canvas = &display->canvas;
    bool rewrite = !device->shadow || display->flags & DG_DISPLAY_REWRITING;
    dg_frame frame = {
        .dots = canvas->dots,
        .stride = (size_t)canvas->stride,
        .held = {0, canvas->top, canvas->width, canvas->rows},
        .area = {area->left, area->top, area->right - area->left, area->bottom - area->top},
        .rewrite = rewrite,
        .may_scroll = may_scroll && !rewrite && !(display->flags & DG_DISPLAY_NO_SCROLL),
    };
    if (display->turn) {
        display->turn(display, &frame);
    }
    return outcome(device, display->driver->send(device, &frame));
}

static dg_status finish(dg_display *display, bool whole)
{
    dg_device *device = &display->device;
    bool wanted = display->driver->finish && device->status == DG_OK;
    return outcome(device, wanted ? display->driver->finish(device, whole) : DG_OK);
}

/* Begins a flush pass unless one is open, and takes it as far as the budget allows. */
static dg_status advance_pass(dg_display *display)
{
    dg_device *device = &display->device;
    dg_canvas *canvas = &display->canvas;
    if (display->phase == DG_PHASE_IDLE) {
        /* Field by field, as copying the struct would link memcpy() into small firmware. */
        dg_box *area = &display->sweep;
        if (device->shadow || display->flags & DG_DISPLAY_REWRITING) {
            area->left = area->top = 0;
            area->right = canvas->width;
            area->bottom = canvas->height;
        } else {
            area->left = canvas->dirty.left;
            area->top = canvas->dirty.top;
            area->right = canvas->dirty.right;
            area->bottom = canvas->dirty.bottom;
        }
        dg_canvas_forget_dirty(canvas);
        display->phase = DG_PHASE_SEND;
        device->resume = 0;
    }
    if (display->phase == DG_PHASE_SEND) {
        dg_status status = send_area(display, &display->sweep, true);
        if (status != DG_OK) {
            return status;
        }
        display->flags &= (uint8_t)~DG_DISPLAY_REWRITING;
        display->phase = DG_PHASE_FINISH;
        device->resume = 0;
    }
    dg_status status = finish(display, true);
    if (status == DG_OK) {
        display->phase = DG_PHASE_IDLE;
    }
    return status;
}

static dg_status check_whole(const dg_display *display)
{
    if (!display) {
        return DG_FAIL(DG_ERR_ARG, "a flush needs a display, not NULL");
    }
    if (display->canvas.rows != display->canvas.height) {
        return DG_FAIL(DG_ERR_UNSUPPORTED,
                       "the canvas is a strip, so paint the display instead of flushing it");
    }
    return DG_OK;
}

static dg_status flush_within(dg_display *display, uint32_t max_writes)
{
    dg_status status = check_whole(display);
    if (status != DG_OK) {
        return status;
    }
    dg_flush_begin(display, max_writes);
    /* Dots that a resumed pass has sent may have changed since, so a fresh one follows it. */
    bool fresh = false;
    while (status == DG_OK && !fresh) {
        fresh = display->phase == DG_PHASE_IDLE;
        status = advance_pass(display);
    }
    dg_status failure = dg_device_end(&display->device, status == DG_OK);
    return failure != DG_OK ? failure : status;
}

dg_status dg_display_flush(dg_display *display)
{
    return flush_within(display, DG_NO_BUDGET);
}

dg_status dg_display_flush_budget(dg_display *display, uint32_t max_writes)
{
    uint32_t least = display ? dg_display_least_budget(display) : DG_MIN_BUDGET;
    if (max_writes < least) {
        return DG_FAIL(DG_ERR_ARG, "a flush needs a budget of at least %lu writes",
                       (unsigned long)least);
    }
    return flush_within(display, max_writes);
}

dg_status dg_display_flush_area(dg_display *display, dg_rect area)
{
    dg_status status = check_whole(display);
    if (status != DG_OK) {
        return status;
    }
    dg_device *device = &display->device;
    /* An open pass is finished rather than interrupted: the driver has one place to resume at. */
    if (device->stale || display->flags & DG_DISPLAY_REWRITING || display->phase != DG_PHASE_IDLE) {
        return dg_display_flush(display);
    }
    dg_canvas *canvas = &display->canvas;
    dg_box box, held = dg_canvas_held_box(canvas);
    (void)dg_box_place(&box, (dg_point){0}, &area, &held);
    if (box.left <= canvas->dirty.left && box.top <= canvas->dirty.top &&
        box.right >= canvas->dirty.right && box.bottom >= canvas->dirty.bottom) {
        dg_canvas_forget_dirty(canvas);
    }
    dg_flush_begin(display, DG_NO_BUDGET);
    device->resume = 0;
    (void)send_area(display, &box, false);
    device->resume = 0;
    (void)finish(display, false);
    return dg_device_end(device, true);
}

dg_status dg_display_paint(dg_display *display, dg_paint_fn *paint, void *context)
{
    if (!display || !paint) {
        return DG_FAIL(DG_ERR_ARG, "dg_display_paint needs a display and a function");
    }
    dg_device *device = &display->device;
    dg_canvas *canvas = &display->canvas;
    int rows = canvas->rows;
    int height = canvas->height;
    dg_flush_begin(display, DG_NO_BUDGET);
    for (int top = 0, bottom = rows == height ? rows : rows - dg_strip_offset(display);
         top < height && device->status == DG_OK; top = bottom, bottom += rows) {
        bottom = bottom < height ? bottom : height;
        dg_canvas_hold(canvas, top, bottom - top);
        dg_box strip = {0, (int16_t)top, canvas->width, (int16_t)bottom};
        dg_canvas_clear(canvas);
        paint(canvas, context);
        device->resume = 0;
        (void)send_area(display, &strip, rows == height);
    }
    dg_canvas_hold(canvas, 0, rows);
    display->flags &= (uint8_t)~DG_DISPLAY_REWRITING;
    display->phase = DG_PHASE_IDLE;
    device->resume = 0;
    (void)finish(display, true);
    return dg_device_end(device, true);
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
