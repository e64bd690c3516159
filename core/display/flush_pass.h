/* The steps that every kind of flush is made of. A flush pass is the driver's send() for one area,
 * and then its finish(). A budget can spread a pass over several calls. */
#ifndef DG_CORE_FLUSH_PASS_H
#define DG_CORE_FLUSH_PASS_H

#include "core/display/host.h"

#define DG_NO_BUDGET UINT32_MAX

#define DG_FAIL_NO_DISPLAY() DG_FAIL(DG_ERR_ARG, "%s needs a display, not NULL", __func__)

/* dg_display.phase: how far a budgeted pass has come. */
enum { DG_PHASE_IDLE, DG_PHASE_SEND, DG_PHASE_FINISH };

/* Keeps `status` if it is the first failure. */
void dg_device_note(dg_device *device, dg_status status);

/* dg_device_wait() and dg_device_write(), for a loop that goes a byte at a time to have inline. */
static inline void dg_device_pause(dg_device *device, uint32_t ns)
{
    dg_status status =
        device->status == DG_OK && ns ? device->bus->ops->wait(device->bus, ns) : DG_OK;
    if (status != DG_OK) {
        dg_device_note(device, status);
    }
}

static inline void dg_device_put(dg_device *device, unsigned chips, dg_register to,
                                 const uint8_t *bytes, size_t count)
{
    if (device->status == DG_OK) {
        *(to == DG_REGISTER_DATA ? &device->report.data : &device->report.commands) +=
            (uint32_t)count;
        dg_status status = device->bus->ops->write(device->bus, chips, to, bytes, count);
        if (status != DG_OK) {
            dg_device_note(device, status);
        }
    }
}

/* These enclose every call that uses the bus. The first forgets any failure. The second commits,
 * and returns the first failure in between, after which the next flush repairs the glass. */
void dg_device_begin(dg_device *device, uint32_t write_limit);
dg_status dg_device_end(dg_device *device, bool frame_done);

/* Zeroes the report. If the controller is stale, starts it warm and has the next pass rewrite. */
void dg_flush_begin(dg_display *display, uint32_t write_limit);

/* Has the driver, which must have show(), send the settings. */
dg_status dg_display_show(dg_display *display);

/* The rows that a canvas of `width` by `height` holds in `size` bytes; 0 if too few to use. */
int dg_rows_held(int width, int height, size_t size);

/* Makes the canvas a blank one of that size, in the same memory. */
void dg_display_shape_canvas(dg_display *display, int width, int height, int rows);

/* The rows by which the first strip is short, so that strips meet the glass's 8-dot grid. */
static inline int dg_strip_offset(const dg_display *display)
{
    return display->orientation & DG_ORIENT_FLIP_ROWS ? -display->canvas.height & 7 : 0;
}

#endif
