#include "drivers/chips/sed1330/driver.h"

#include "drivers/chips/sed1330/registers.h"
#include "drivers/planner/plan.h"

#include <string.h>

/* CSRFORM for a block of 8 by 8 dots; graphics layers need a block, shown or not. */
enum { FORM_WIDTH = 0x07, FORM_BLOCK = 0x87 };

void dg_sed1330_plain_plan(const dg_device *device, ram_plan *plan)
{
    memset(plan, 0, sizeof *plan);
    plan->width = device->panel->width;
    plan->pitch = (uint16_t)glass_bytes(device->panel);
    plan->screen_count = 1;
    plan->screens[0].rows = device->panel->height;
    plan->screens[0].shadow = device->shadow;
    plan->text.form[0] = FORM_WIDTH;
    plan->text.form[1] = FORM_BLOCK;
}

/* An absent module reads as all zeros or all ones, whatever the cursor has been set to. */
static dg_status check_presence(dg_device *device)
{
    enum { PATTERN = 0x025A };
    uint8_t cursor[2];
    if (!(device->bus->flags & DG_BUS_READS)) {
        return DG_OK;
    }
    dg_sed1330_aim(device, PATTERN, DG_SED1330_RIGHT);
    dg_sed1330_command(device, CSRR, NULL, 0);
    dg_device_read(device, THE_CHIP, DG_REGISTER_DATA, cursor, sizeof cursor);
    if (device->status == DG_OK &&
        (cursor[0] != (PATTERN & UINT8_MAX) || cursor[1] != PATTERN >> 8)) {
        return DG_FAIL(DG_ERR_BUS,
                       "%.23s: the controller does not answer; check the module's power, SEL1 and "
                       "/RD wiring",
                       device->panel->name);
    }
    return DG_OK;
}

static dg_status show(dg_device *device)
{
    (void)dg_sed1330_restore_settings(device);
    (void)dg_sed1330_settle(device);
    return DG_OK;
}

static dg_status start(dg_device *device, bool cold)
{
    const dg_panel *panel = device->panel;
    ram_plan *plan = plan_of(device);
    if (cold) {
        dg_sed1330_plain_plan(device, plan);
        plan->unfilled = true;
        state_of(device)->chip.short_address =
            panel->setup.short_address && !(panel->flags & DG_PANEL_FULL_ADDRESS);
        dg_device_reset(device);
        /* On the S1D13700 and RA8835 a first SYSTEM SET only starts the clock. */
        dg_sed1330_command(device, SYSTEM_SET, NULL, 0);
        dg_device_wait(device, panel->timing.reset_wait_ns);
        dg_sed1330_send_system(device);
        dg_device_wait(device, panel->timing.reset_wait_ns);
        (void)dg_sed1330_restore_settings(device);
        dg_device_note(device, check_presence(device));
        (void)dg_sed1330_send_screen(device, 0, NULL, true);
        plan->unfilled = false;
        return show(device);
    }
    /* The controller may have been reset a moment ago, or have taken noise for SLEEP IN. */
    dg_device_wait(device, device->panel->timing.reset_wait_ns);
    dg_sed1330_wake(device);
    dg_sed1330_send_system(device);
    for (int i = 0; i < SCREENS; i++) {
        plan->screens[i].untrusted = true;
    }
    return DG_OK;
}

/* The ring takes blocks 1 and 3, and no RAM beyond the screen's own. */
static bool has_ring(const dg_device *device)
{
    const ram_plan *plan = plan_of(device);
    return plan->screen_count < SCREENS && !plan->split && fits_glass(plan, device->panel);
}

static dg_status send(dg_device *device, const dg_frame *frame)
{
    if (!dg_sed1330_restore_settings(device) ||
        (has_ring(device) && !dg_sed1330_follow_scrolling(device, frame))) {
        return DG_PENDING;
    }
    bool fresh = !device->resume;
    device->resume = 1;
    return dg_sed1330_send_screen(device, 0, frame, fresh) ? DG_OK : DG_PENDING;
}

static dg_status finish(dg_device *device, bool whole)
{
    driver_state *state = state_of(device);
    if (whole && state->send_layers && state->send_layers(device) == DG_PENDING) {
        return DG_PENDING;
    }
    if (!dg_sed1330_send_settings(device)) {
        return DG_PENDING;
    }
    state->plan.unfilled = false;
    return dg_sed1330_settle(device) ? DG_OK : DG_PENDING;
}

void dg_sed1330_read_screen(dg_device *device, int index, uint8_t *bytes, int columns, int rows)
{
    const ram_plan *plan = plan_of(device);
    const ram_screen *screen = &plan->screens[index];
    for (int y = 0; y < rows; y++, bytes += columns) {
        int row = dg_ring_row(y + (index ? 0 : ring_top(device)), screen->rows);
        if (y == 0 || row == 0 || columns != (int)plan->pitch) {
            dg_sed1330_aim(device, screen->address + (unsigned)row * plan->pitch, DG_SED1330_RIGHT);
            dg_sed1330_command(device, MREAD, NULL, 0);
            /* Reads fetch ahead, by an amount that is not documented. */
            state_of(device)->chip.cursor_known = false;
        }
        dg_device_read(device, THE_CHIP, DG_REGISTER_DATA, bytes, (size_t)columns);
    }
    (void)dg_sed1330_settle(device);
}

static dg_status read_glass(dg_device *device, dg_canvas *glass)
{
    dg_sed1330_read_screen(device, 0, glass->dots, glass->stride, glass->height);
    for (int y = 1; y <= glass->height; y++) {
        glass->dots[(size_t)y * (size_t)glass->stride - 1] &=
            (uint8_t)(0xFF << (-glass->width & 7));
    }
    return DG_OK;
}

static void describe(const dg_panel *panel, dg_abilities *abilities)
{
    (void)panel;
    abilities->sleeps = abilities->planned = true;
}

static const dg_driver_extension extension = {sizeof extension, .describe = describe};

const dg_driver dg_driver_sed1330 = {
    .struct_size = sizeof(dg_driver),
    .abi_version = DG_ABI_VERSION,
    .state_size = sizeof(dg_sed1330_state),
    .controller = "sed1330",
    .check = dg_sed1330_check,
    .start = start,
    .send = send,
    .finish = finish,
    .show = show,
    .read = read_glass,
    .extension = &extension,
};
