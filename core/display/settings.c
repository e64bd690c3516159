/* On and off, sleep, contrast and flips: each is noted, so that a repair restores it. */
#include "core/display/flush_pass.h"

dg_abilities dg_display_abilities(const dg_display *display)
{
    dg_abilities abilities = {.least_budget = DG_MIN_BUDGET};
    const dg_driver_extension *extension = display->driver->extension;
    if (extension && extension->describe) {
        extension->describe(display->device.panel, &abilities);
    }
    return abilities;
}

uint32_t dg_display_least_budget(const dg_display *display)
{
    return dg_display_abilities(display).least_budget;
}

dg_status dg_display_show(dg_display *display)
{
    dg_device *device = &display->device;
    /* The report is the latest flush's, and stays so. */
    dg_flush_report report = device->report;
    dg_flush_begin(display);
    dg_device_note(device, display->driver->show(device));
    device->report = report;
    return dg_device_end(device, false);
}

/* `reason` is one of the two flags that hide the dots. */
static dg_status hide(dg_display *display, unsigned reason, bool hidden)
{
    if (!display->driver->show) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "this %s driver cannot switch the display on and off",
                       display->driver->controller);
    }
    display->flags = (uint8_t)(hidden ? display->flags | reason : display->flags & ~reason);
    display->device.on = !(display->flags & (DG_DISPLAY_OFF | DG_DISPLAY_ASLEEP));
    return dg_display_show(display);
}

dg_status dg_display_set_on(dg_display *display, bool on)
{
    return display ? hide(display, DG_DISPLAY_OFF, !on) : DG_FAIL_NO_DISPLAY();
}

dg_status dg_display_set_asleep(dg_display *display, bool asleep)
{
    if (!display) {
        return DG_FAIL_NO_DISPLAY();
    }
    if (dg_display_abilities(display).sleeps) {
        dg_device_settings(&display->device)->asleep = asleep;
    }
    return hide(display, DG_DISPLAY_ASLEEP, asleep);
}

dg_status dg_display_set_flip(dg_display *display, bool flip_x, bool flip_y)
{
    if (!display) {
        return DG_FAIL_NO_DISPLAY();
    }
    if (!dg_display_abilities(display).flips) {
        return flip_x || flip_y
                   ? DG_FAIL(DG_ERR_UNSUPPORTED,
                             "panel %.23s cannot flip by itself; set its orientation instead",
                             display->device.panel->name)
                   : DG_OK;
    }
    dg_settings *settings = dg_device_settings(&display->device);
    if (settings->flip_x != flip_x || settings->flip_y != flip_y) {
        settings->flip_x = flip_x;
        settings->flip_y = flip_y;
        dg_display_invalidate(display);
    }
    return DG_OK;
}

dg_status dg_display_set_contrast(dg_display *display, int level)
{
    if (!display) {
        return DG_FAIL_NO_DISPLAY();
    }
    if (level < 0 || level > UINT8_MAX) {
        return DG_FAIL(DG_ERR_ARG, "the contrast must be 0 to 255, not %d", level);
    }
    unsigned most = dg_display_abilities(display).most_contrast;
    if (!most) {
        return DG_FAIL(DG_ERR_UNSUPPORTED,
                       "panel %.23s has no contrast instruction; adjust its drive voltage instead",
                       display->device.panel->name);
    }
    dg_settings *settings = dg_device_settings(&display->device);
    settings->contrast = (uint8_t)((unsigned)level * (most + 1) >> 8);
    settings->has_contrast = true;
    return dg_display_show(display);
}
