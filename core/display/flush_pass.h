/* The steps that every kind of flush is made of. A flush pass is the driver's send() for one area,
 * and then its finish(). budget.c spreads a pass over several calls. */
#ifndef DG_CORE_FLUSH_PASS_H
#define DG_CORE_FLUSH_PASS_H

#include "core/display/host.h"
#include "core/draw/canvas.h"
#include "core/draw/raster.h"
#include "core/status.h"

#include <string.h>

#define DG_MOST_COUNT ((dg_count)-1)

#define DG_FAIL_NO_DISPLAY() DG_FAIL(DG_ERR_ARG, "%s needs a display, not NULL", __func__)

/* dg_display.phase: what the glass is owed beyond the dirty box. 0 after a complete flush. */
enum {
    DG_PHASE_REWRITE = 1, /* all of it, whatever the shadow says */
    DG_PHASE_SEND = 2,    /* the rest of a budgeted pass's send() */
    DG_PHASE_FINISH = 4   /* the rest of its finish() */
};

static inline bool dg_pass_is_open(const dg_display *display)
{
    return display->phase & (DG_PHASE_SEND | DG_PHASE_FINISH);
}

static inline dg_count dg_count_of(uintmax_t number)
{
    return number < DG_MOST_COUNT ? (dg_count)number : DG_MOST_COUNT;
}

/* Keeps `status` if it is the first failure. */
void dg_device_note(dg_device *device, dg_status status);

/* The same, but a host spares itself the call while all is well. */
static inline void dg_device_check(dg_device *device, dg_status status)
{
    if (!DG_FAST || status != DG_OK) {
        dg_device_note(device, status);
    }
}

/* dg_device_wait() and dg_device_write(), for a loop that goes a byte at a time to have inline. */
static inline void dg_device_pause(dg_device *device, uint32_t ns)
{
    if (device->status == DG_OK && ns) {
        dg_device_check(device, device->bus->ops->wait(device->bus, ns));
    }
}

static inline void dg_device_put(dg_device *device, unsigned chips, dg_register to,
                                 const uint8_t *bytes, size_t count)
{
    if (device->status == DG_OK) {
        if (to == DG_REGISTER_DATA) {
            device->report.data += (dg_count)count;
        } else {
            device->report.commands += (dg_count)count;
        }
        dg_device_check(device, device->bus->ops->write(device->bus, chips, to, bytes, count));
    }
}

/* These enclose every call that uses the bus. The first forgets any failure. The second commits,
 * and returns the first failure in between, after which the next flush repairs the glass. */
static inline void dg_device_begin(dg_device *device)
{
    dg_forget_message();
    device->status = DG_OK;
    device->write_limit = DG_MOST_COUNT;
}

dg_status dg_device_end(dg_device *device, bool frame_done);

static inline dg_status dg_flush_check(const dg_display *display)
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

/* Zeroes the report. If the controller is stale, starts it warm and has the next pass rewrite. */
void dg_flush_begin(dg_display *display);

/* Makes the driver's frame for `area` of the canvas, or with NULL for all that it holds. False if
 * the area has no width, or the device has failed. */
bool dg_flush_frame(const dg_display *display, const dg_box *area, dg_frame *frame);

/* Sends that frame, with no budget. It is inline to spare the stack a level. */
static inline void dg_flush_send(dg_display *display, const dg_box *area)
{
    dg_frame frame;
    display->device.resume = 0;
    if (dg_flush_frame(display, area, &frame)) {
        dg_device_note(&display->device, display->driver->send(&display->device, &frame));
    }
}

/* Ends such a flush: the driver's finish(), then dg_device_end(). */
dg_status dg_flush_end(dg_display *display, bool whole);

/* Has the driver, which must have show(), send the settings. */
dg_status dg_display_show(dg_display *display);

/* The rows that a canvas of `width` by `height` holds in `size` bytes; 0 if too few to use. */
static inline int dg_rows_held(int width, int height, size_t size)
{
    /* Counted out, because division is a large library routine on small processors. */
    int rows = height;
    while (DG_CANVAS_BYTES(width, rows) > size) {
        rows = (rows - 1) & ~7;
    }
    return rows;
}

/* Makes the canvas a blank one of that size, in the same memory. */
static inline void dg_display_shape_canvas(dg_display *display, int width, int height, int rows)
{
    dg_canvas *canvas = &display->canvas;
    canvas->width = (int16_t)width;
    canvas->height = (int16_t)height;
    canvas->stride = (int16_t)DG_CANVAS_BYTES(width, 1);
    dg_canvas_hold(canvas, 0, rows);
    memset(canvas->dots, 0, DG_CANVAS_BYTES(width, rows));
}

/* The rows by which the first strip is short, so that strips meet the glass's 8-dot grid. */
static inline int dg_strip_offset(const dg_display *display)
{
    return display->orientation & DG_ORIENT_FLIP_ROWS ? (uint8_t)-display->canvas.height & 7 : 0;
}

#endif
