/* Flushing within a budget of writes. A pass that runs out stays open for the next call. */
#include "core/display/flush_pass.h"
#include "core/draw/canvas.h"

/* Notes what a step of the driver returned; false if it has to be taken up again. */
static bool step_ended(dg_device *device, dg_status status)
{
    if (status == DG_PENDING) {
        return false;
    }
    dg_device_note(device, status);
    device->resume = 0;
    return device->status == DG_OK;
}

static void open_pass(dg_display *display)
{
    display->sweep = display->canvas.dirty;
    dg_canvas_forget_dirty(&display->canvas);
    display->phase |= DG_PHASE_SEND;
    display->device.resume = 0;
}

/* Takes the open pass as far as the budget allows; true if that is to its end. */
static bool advance_pass(dg_display *display)
{
    dg_device *device = &display->device;
    const dg_driver *driver = display->driver;
    if (display->phase & DG_PHASE_SEND) {
        bool all = device->shadow || display->phase & DG_PHASE_REWRITE;
        dg_frame frame;
        if (dg_flush_frame(display, all ? NULL : &display->sweep, &frame) &&
            !step_ended(device, driver->send(device, &frame))) {
            return false;
        }
        display->phase = DG_PHASE_FINISH;
    }
    if (driver->finish && !step_ended(device, driver->finish(device, true))) {
        return false;
    }
    display->phase = 0;
    return true;
}

dg_status dg_display_flush_budget(dg_display *display, uint32_t max_writes)
{
    uint32_t least = display ? dg_display_least_budget(display) : DG_MIN_BUDGET;
    if (max_writes < least) {
        return DG_FAIL(DG_ERR_ARG, "a flush needs a budget of at least %lu writes",
                       (unsigned long)least);
    }
    dg_status status = dg_flush_check(display);
    if (status != DG_OK) {
        return status;
    }
    dg_device *device = &display->device;
    dg_flush_begin(display);
    bool done = device->status == DG_OK;
    if (done) {
        device->write_limit = dg_count_of(max_writes);
    }
    if (done && dg_pass_is_open(display)) {
        done = advance_pass(display);
    }
    /* Dots that a resumed pass has sent may have changed since, so a fresh one follows it. */
    if (done) {
        open_pass(display);
        done = advance_pass(display);
    }
    status = dg_device_end(device, done);
    return status == DG_OK && !done ? DG_PENDING : status;
}
