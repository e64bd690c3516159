#include "drivers/chips/sed1330/driver.h"

#include "drivers/chips/sed1330/planner.h"
#include "drivers/chips/sed1330/registers.h"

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

static void clear_screen(dg_device *device)
{
    static const uint8_t blank[32] = {0};
    dg_sed1330_aim(device, 0, DG_SED1330_RIGHT);
    for (size_t left = DG_CANVAS_BYTES(device->panel->width, device->panel->height); left;) {
        size_t count = left < sizeof blank ? left : sizeof blank;
        dg_sed1330_write(device, blank, count);
        left -= count;
    }
}

static dg_status show(dg_device *device)
{
    (void)dg_sed1330_restore_settings(device);
    (void)dg_sed1330_settle(device);
    return DG_OK;
}

static dg_status start(dg_device *device, bool cold)
{
    ram_plan *plan = plan_of(device);
    if (cold) {
        dg_sed1330_plain_plan(device, plan);
        plan->unfilled = true;
        state_of(device)->chip.full_address = device->panel->flags & DG_PANEL_FULL_ADDRESS;
        dg_device_reset(device);
        dg_sed1330_send_system(device);
        (void)dg_sed1330_restore_settings(device);
        clear_screen(device);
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

static bool follow_scrolling(dg_device *device, screen_job *job)
{
    int turn = dg_sed1330_best_turn(job);
    if (turn) {
        if (dg_sed1330_room(device) < RING_TURN_WRITES) {
            return false;
        }
        job->ring_top = turned_top(job, turn);
        plan_of(device)->ring_top = (uint16_t)job->ring_top;
        dg_sed1330_turn_ring(device);
        device->report.scrolled += turn;
    }
    return true;
}

static dg_status send(dg_device *device, const dg_frame *frame)
{
    if (!dg_sed1330_restore_settings(device)) {
        return DG_PENDING;
    }
    const ram_plan *plan = plan_of(device);
    screen_job job = {
        .dots = frame->dots,
        .stride = frame->stride,
        .held_left = frame->held.x / 8,
        .held_top = frame->held.y,
        .area = byte_box(frame->area),
        .screen = &plan->screens[0],
        .pitch = plan->pitch,
        .ring_top = plan->ring_top,
        .rewrite = frame->rewrite,
    };
    bool fresh = !device->resume;
    if (fresh && frame->may_scroll && has_ring(device) && !follow_scrolling(device, &job)) {
        return DG_PENDING;
    }
    device->resume = 1;
    return dg_sed1330_sweep(device, &job, fresh) ? DG_OK : DG_PENDING;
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
        int row = ring_row(y, index ? 0 : plan->ring_top, screen->rows);
        if (y == 0 || row == 0 || columns != plan->pitch) {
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
};
