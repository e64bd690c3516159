/* How layers show: overlay, looks, views and the split; and reading, sleep and pacing. */
#include "drivers/chips/sed1330/driver.h"
#include "drivers/chips/sed1330/layout.h"

dg_status dg_sed1330_set_overlay(dg_display *display, dg_sed1330_overlay overlay)
{
    dg_device *device = NULL;
    dg_status status = dg_sed1330_find_device(display, &device);
    if (status == DG_OK) {
        status = dg_sed1330_check_range("the overlay", (int)overlay, 0, DG_SED1330_PRIORITY);
    }
    if (status == DG_OK) {
        plan_of(device)->overlay = (uint8_t)overlay;
    }
    return status;
}

static dg_status check_look(dg_sed1330_look look)
{
    return dg_sed1330_check_range("the look", (int)look, 0, DG_SED1330_HIDDEN);
}

dg_status dg_sed1330_set_look(dg_display *display, int layer, dg_sed1330_look look)
{
    dg_device *device = NULL;
    int index = 0;
    dg_status status = dg_sed1330_find_layer(display, layer, &device, &index);
    status = status == DG_OK ? check_look(look) : status;
    if (status == DG_OK) {
        plan_of(device)->screens[index].view.look = (uint8_t)look;
    }
    return status;
}

static dg_status check_whole_cells(const ram_plan *plan, int index, const char *what, int y)
{
    (void)what; /* firmware builds have no messages */
    int step = 1 << row_shift(plan, index);
    return y & (step - 1) ? DG_FAIL(DG_ERR_ARG, "with text, %s must be a multiple of %d, not %d",
                                    what, step, y)
                          : DG_OK;
}

/* Points `view`, which fills `glass_rows` rows, at dot (x, y) of a screen. */
static dg_status move_view(dg_device *device, int index, screen_view *view, int glass_rows, int x,
                           int y)
{
    ram_plan *plan = plan_of(device);
    int shift = row_shift(plan, index);
    int last_y = last_view_row(plan, index, glass_rows) << shift;
    if (dg_sed1330_check_range("the view's x", x, 0, plan->width - device->panel->width) ||
        dg_sed1330_check_range("the view's y", y, 0, last_y) ||
        check_whole_cells(plan, index, "the view's y", y)) {
        return DG_ERR_ARG;
    }
    view->column = (uint16_t)(x / 8);
    view->row = (uint16_t)(y >> shift);
    plan->fine_shift = (uint8_t)(x % 8);
    return DG_OK;
}

dg_status dg_sed1330_set_view(dg_display *display, int layer, int x, int y)
{
    dg_device *device = NULL;
    int index = 0;
    dg_status status = dg_sed1330_find_layer(display, layer, &device, &index);
    if (status != DG_OK) {
        return status;
    }
    ram_plan *plan = plan_of(device);
    int rows = plan->split && index == front_screen(plan) ? plan->split : device->panel->height;
    return move_view(device, index, &plan->screens[index].view, rows, x, y);
}

dg_status dg_sed1330_set_split(dg_display *display, int top, int x, int y, dg_sed1330_look look)
{
    dg_device *device = NULL;
    dg_status status = dg_sed1330_find_device(display, &device);
    if (status != DG_OK) {
        return status;
    }
    ram_plan *plan = plan_of(device);
    int front = front_screen(plan), height = device->panel->height;
    if (top && has_three_layers(plan)) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "a screen with three layers cannot be split");
    }
    if (dg_sed1330_check_range("the split's top", top, 0, height - 1) ||
        check_whole_cells(plan, front, "the split's top", top) || check_look(look) ||
        (top && move_view(device, front, &plan->lower, height - top, x, y))) {
        return DG_ERR_ARG;
    }
    plan->split = (uint16_t)top;
    plan->lower.look = (uint8_t)look;
    if (top && ring_top(device)) {
        /* The split takes the block that automatic scrolling wraps with. */
        unwind_ring(device);
        plan->unfilled = true;
        dg_display_invalidate(display);
    }
    return DG_OK;
}

static dg_status check_reads(const dg_device *device, const char *what)
{
    (void)what; /* firmware builds have no messages */
    return device->bus->flags & DG_BUS_READS
               ? DG_OK
               : DG_FAIL(DG_ERR_UNSUPPORTED, "cannot %s: the bus is write-only", what);
}

dg_status dg_sed1330_read(dg_display *display, int layer, uint8_t *bytes, size_t size)
{
    dg_device *device = NULL;
    int index = 0;
    dg_status status = dg_sed1330_find_layer(display, layer, &device, &index);
    status = status == DG_OK ? check_reads(device, "read back") : status;
    if (status != DG_OK) {
        return status;
    }
    int columns = plan_of(device)->pitch, rows = plan_of(device)->screens[index].rows;
    if (!bytes || size != (size_t)columns * (size_t)rows) {
        return DG_FAIL(DG_ERR_ARG, "reading that layer needs a buffer of exactly %zu bytes",
                       (size_t)columns * (size_t)rows);
    }
    if (device->stale) {
        return DG_FAIL(DG_ERR_BUS, "cannot read back until a flush has filled the layers");
    }
    dg_flush_report report = device->report;
    dg_sed1330_read_screen(device, index, bytes, columns, rows);
    device->report = report;
    return dg_device_commit(device);
}

dg_status dg_sed1330_set_asleep(dg_display *display, bool asleep)
{
    dg_device *device = NULL;
    dg_status status = dg_sed1330_find_device(display, &device);
    return status == DG_OK ? dg_display_set_asleep(display, asleep) : status;
}

dg_status dg_sed1330_set_flicker_free(dg_display *display, bool on)
{
    dg_device *device = NULL;
    dg_status status = dg_sed1330_find_device(display, &device);
    status = status == DG_OK && on ? check_reads(device, "pace writes") : status;
    if (status != DG_OK) {
        return status;
    }
    driver_state *state = state_of(device);
    int burst = 1;
    if (on && !device->stale && !state->chip.asleep) {
        dg_flush_report report = device->report;
        burst = dg_sed1330_time_retrace(device);
        device->report = report;
        status = dg_device_commit(device);
    }
    if (status == DG_OK && !burst) {
        return DG_FAIL(
            DG_ERR_UNSUPPORTED,
            "this bus is too slow to write between the scan lines of %.23s: three status "
            "reads must fit in a retrace",
            device->panel->name);
    }
    if (status == DG_OK) {
        state->burst = (uint8_t)burst;
        state->write_paced = on ? dg_sed1330_write_paced : NULL;
    }
    return status;
}
