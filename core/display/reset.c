/* Resetting a module. */
#include "core/display/flush_pass.h"

void dg_device_reset(dg_device *device)
{
    dg_bus *bus = device->bus;
    const dg_panel_timing *timing = &device->panel->timing;
    if (device->status == DG_OK && bus->ops->reset && timing->reset_ns) {
        dg_device_note(device, bus->ops->reset(bus));
    }
    dg_device_wait(device, timing->reset_wait_ns);
}

dg_status dg_display_reset(dg_display *display)
{
    if (!display) {
        return DG_FAIL_NO_DISPLAY();
    }
    dg_device *device = &display->device;
    if (!device->panel->timing.reset_ns) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "panel %.23s has no reset pin; refresh it instead",
                       device->panel->name);
    }
    if (!device->bus->ops->reset) {
        return DG_FAIL(DG_ERR_UNSUPPORTED,
                       "the bus has no reset line; refresh the display instead");
    }
    dg_device_begin(device);
    dg_device_reset(device);
    dg_display_invalidate(display);
    return dg_device_commit(device);
}
