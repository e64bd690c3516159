/* Starting a display, and the calls that do not flush. */
#include "core/display/flush_pass.h"

#include <string.h>

static dg_status check_config(const dg_display_config *config)
{
    const dg_panel *panel = config->panel;
    const dg_driver *driver = config->driver;
    if (!panel || !driver || !config->bus || (!config->dots && driver->send)) {
        return DG_FAIL(DG_ERR_ARG, "a display needs a panel, a driver, a bus and dots");
    }
#ifndef DG_FREESTANDING
    /* Firmware is compiled as a whole, from constant rows that a preview can check. */
    dg_status status = dg_check_parts(config);
    if (status != DG_OK) {
        return status;
    }
    for (size_t i = 0; panel->controller[i] || driver->controller[i]; i++) {
        if (panel->controller[i] != driver->controller[i] || i == sizeof panel->controller - 1) {
            return DG_FAIL(DG_ERR_ARG, "panel %.23s needs a driver for %.11s, not for %s",
                           panel->name, panel->controller, driver->controller);
        }
    }
    if (!panel->width || !panel->height || (panel->width | panel->height) > DG_CANVAS_MAX_SIDE) {
        return DG_FAIL(DG_ERR_ARG, "panel %.23s cannot be %dx%d dots", panel->name, panel->width,
                       panel->height);
    }
#endif
    return driver->check ? driver->check(panel) : DG_OK;
}

/* Zeroes the driver's state and the shadow, unless one is too small. */
static dg_status clear_memory(const dg_display_config *config)
{
    const dg_panel *panel = config->panel;
    const dg_driver *driver = config->driver;
    const dg_driver_extension *extension = driver->extension;
    size_t state_size =
        extension && extension->state_bytes ? extension->state_bytes(panel) : driver->state_size;
    if (state_size > (config->state ? config->state_size : 0)) {
        return DG_FAIL(DG_ERR_MEMORY, "the %s driver needs a state of %zu bytes",
                       driver->controller, state_size);
    }
    if (config->shadow) {
        size_t shadow_size = DG_CANVAS_BYTES(panel->width, panel->height);
        if (shadow_size > config->shadow_size) {
            return DG_FAIL(DG_ERR_MEMORY, "the shadow needs %zu bytes", shadow_size);
        }
        memset(config->shadow, 0, shadow_size);
    }
    if (config->state) {
        memset(config->state, 0, state_size);
    }
    return DG_OK;
}

dg_status dg_display_init(dg_display *display, const dg_display_config *config)
{
    if (!display || !config) {
        return DG_FAIL(DG_ERR_ARG, "dg_display_init needs a display and a config");
    }
    dg_forget_message();
    dg_status status = check_config(config);
    if (status != DG_OK) {
        return status;
    }
    const dg_panel *panel = config->panel;
    const dg_driver *driver = config->driver;
    int width = driver->send ? panel->width : 0;
    int rows = dg_rows_held(width, panel->height, config->dots_size);
    if (!rows) {
        return DG_FAIL(DG_ERR_MEMORY, "the canvas needs at least %zu bytes, for a strip of 8 rows",
                       DG_CANVAS_BYTES(panel->width, 8));
    }
    status = clear_memory(config);
    if (status != DG_OK) {
        return status;
    }
    memset(display, 0, sizeof *display);
    dg_device *device = &display->device;
    device->panel = panel;
    device->bus = config->bus;
    device->state = config->state;
    device->shadow = config->shadow;
    device->on = true;
    display->driver = driver;
    display->turn_buffer = config->turn_buffer;
    display->dots_size = dg_count_of(config->dots_size);
    display->flags = config->no_scroll ? DG_DISPLAY_NO_SCROLL : 0;
    display->canvas.dots = config->dots ? config->dots : display; /* any address, for no dots */
    dg_display_shape_canvas(display, width, panel->height, rows);

    dg_device_begin(device);
    dg_device_note(device, driver->start(device, true));
    return dg_device_end(device, false);
}

dg_canvas *dg_display_canvas(dg_display *display)
{
    return &display->canvas;
}

const dg_panel *dg_display_panel(const dg_display *display)
{
    return display->device.panel;
}

const dg_flush_report *dg_display_report(const dg_display *display)
{
    return &display->device.report;
}

dg_status dg_display_device(dg_display *display, const dg_driver *driver, dg_device **device)
{
    if (!display || !driver || !device) {
        return DG_FAIL(DG_ERR_ARG, "that needs a display, its driver and a device, not NULL");
    }
    if (display->driver != driver) {
        return DG_FAIL(DG_ERR_UNSUPPORTED,
                       "that needs a display with the %s driver, and %.23s is none",
                       driver->controller, display->device.panel->name);
    }
    *device = &display->device;
    dg_device_begin(*device);
    return DG_OK;
}

dg_status dg_display_set_backlight(dg_display *display, bool on)
{
    if (!display) {
        return DG_FAIL_NO_DISPLAY();
    }
    dg_device *device = &display->device;
    if (!device->bus->ops->backlight) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "the bus has no backlight line");
    }
    dg_device_begin(device);
    dg_status status = device->bus->ops->backlight(device->bus, on);
    if (status == DG_ERR_UNSUPPORTED) {
        return status;
    }
    dg_device_note(device, status);
    return dg_device_end(device, false);
}
