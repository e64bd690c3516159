/* All that a page driver does besides sending pictures. */
#include "drivers/planner/lines.h"
#include "drivers/planner/link.h"

#include <string.h>

enum { STATUS_OFF = 0x20 };

static void put_address(dg_paged_link *link, unsigned chips, dg_paged_cursor *cursor, int page)
{
    dg_paged_write writes[2];
    dg_paged_write *end = dg_paged_address(&link->state->kind, cursor, page, 0, writes);
    for (const dg_paged_write *write = writes; write < end; write++) {
        dg_paged_put(link, chips, *write);
    }
}

static void clear(dg_paged_link *link)
{
    dg_paged_state *state = link->state;
    for (int page = 0; page < state->kind.lines / 8; page++) {
        put_address(link, link->all, &state->cursor[0], page);
        for (int column = 0; column < state->kind.columns; column++) {
            dg_paged_put(link, link->all, DG_PAGED_DATA);
        }
    }
    for (int chip = 1; chip < DG_PANEL_MAX_CHIPS; chip++) {
        state->cursor[chip] = state->cursor[0];
    }
}

static void put_on_or_off(dg_paged_link *link)
{
    const dg_paged_kind *kind = &link->state->kind;
    dg_paged_put(link, link->all, link->device->on ? kind->display_on : kind->display_off);
}

dg_status dg_paged_start(dg_device *device, const dg_paged_kind *kind, bool cold)
{
    dg_paged_link link = dg_paged_open(device);
    dg_paged_state *state = link.state;
    state->kind = *kind;
    state->roll = state->roll_wanted;
    memset(state->cursor, DG_PAGED_UNKNOWN, sizeof state->cursor);
    link.busy = link.all; /* a failure or a stray access may have come just before */
    if (cold) {
        dg_device_reset(device);
        /* The reset line may not be wired, and junk must not show. */
        dg_paged_put(&link, link.all, kind->display_off);
    }
    if (kind->count_up) {
        dg_paged_put(&link, link.all, kind->count_up);
    }
    dg_paged_put_starts(&link, link.all);
    if (cold) {
        clear(&link);
    }
    put_on_or_off(&link);
    dg_paged_close(&link);
    return DG_OK;
}

dg_status dg_paged_show(dg_device *device)
{
    dg_paged_link link = dg_paged_open(device);
    put_on_or_off(&link);
    dg_paged_close(&link);
    return DG_OK;
}

/* A chip that is off unasked has been reset. Failing makes the next flush repair it. */
static dg_status check_still_on(dg_paged_link *link)
{
    for (int chip = 0; chip < link->device->panel->chips; chip++) {
        uint8_t bits = 0;
        dg_paged_await(link, 1U << chip);
        dg_device_read(link->device, 1U << chip, DG_REGISTER_CONTROL, &bits, 1);
        if (bits & STATUS_OFF) {
            return DG_FAIL(DG_ERR_BUS,
                           "%.23s: chip %d has switched off, as after a reset; flush again to "
                           "repair it, and check the power and reset lines",
                           link->device->panel->name, chip);
        }
    }
    return DG_OK;
}

dg_status dg_paged_finish(dg_device *device, bool whole)
{
    (void)whole;
    dg_paged_link link = dg_paged_open(device);
    dg_paged_state *state = link.state;
    if (state->roll != state->roll_wanted) {
        if (dg_device_room(device) < device->panel->chips) {
            return DG_PENDING;
        }
        state->roll = state->roll_wanted;
        dg_paged_put_starts(&link, link.all);
        dg_paged_close(&link);
    }
    bool worth_asking = state->wrote && link.polls && device->on;
    state->wrote = false;
    return worth_asking ? check_still_on(&link) : DG_OK;
}

static uint8_t read_byte(dg_paged_link *link, int chip)
{
    uint8_t byte = 0;
    dg_paged_await(link, 1U << chip);
    dg_device_read(link->device, 1U << chip, DG_REGISTER_DATA, &byte, 1);
    link->busy |= 1U << chip;
    return byte;
}

static void read_page(dg_paged_link *link, int chip, int page, uint64_t lines[8])
{
    dg_paged_cursor *cursor = &link->state->cursor[chip];
    put_address(link, 1U << chip, cursor, page);
    cursor->column = DG_PAGED_UNKNOWN;
    (void)read_byte(link, chip); /* the output latch still holds an older byte */
    for (int column = 0; column < link->device->panel->tile_width; column++) {
        uint8_t byte = read_byte(link, chip);
        for (int line = 0; line < 8; line++) {
            lines[line] |= (uint64_t)(byte >> line & 1) << (63 - column);
        }
    }
}

dg_status dg_paged_read(dg_device *device, dg_canvas *glass)
{
    dg_paged_link link = dg_paged_open(device);
    for (int chip = 0; chip < device->panel->chips; chip++) {
        for (int page = 0; page < link.state->kind.lines / 8; page++) {
            uint64_t lines[8] = {0};
            read_page(&link, chip, page, lines);
            dg_paged_scatter(device, chip, 8 * page - link.state->start[chip], glass->dots, lines);
        }
    }
    return DG_OK;
}

dg_status dg_paged_set_roll(dg_display *display, const dg_driver *driver, int steps)
{
    dg_device *device = NULL;
    dg_status status = dg_display_device(display, driver, &device);
    if (status != DG_OK) {
        return status;
    }
    dg_paged_state *state = device->state;
    const dg_paged_kind *kind = &state->kind;
    if (steps < 0 || steps >= kind->lines || steps * kind->start_step >= kind->lines) {
        return DG_FAIL(DG_ERR_ARG, "the start %s must be 0 to %d, not %d",
                       kind->start_step == 1 ? "line" : "page", kind->lines / kind->start_step - 1,
                       steps);
    }
    for (int chip = 0; steps && chip < device->panel->chips; chip++) {
        if (!dg_paged_scroll_sense(device->panel, kind, chip)) {
            return DG_FAIL(DG_ERR_UNSUPPORTED,
                           "panel %.23s cannot roll: the glass does not show all of chip %d",
                           device->panel->name, chip);
        }
    }
    state->roll_wanted = (uint8_t)(steps * kind->start_step);
    return DG_OK;
}

dg_status dg_paged_read_status(dg_display *display, const dg_driver *driver, int chip,
                               uint8_t *bits)
{
    dg_device *device = NULL;
    dg_status status = dg_display_device(display, driver, &device);
    if (status != DG_OK) {
        return status;
    }
    if (!bits || chip < 0 || chip >= device->panel->chips) {
        return DG_FAIL(DG_ERR_ARG, "reading the status needs a chip of 0 to %d, and a byte for it",
                       device->panel->chips - 1);
    }
    if (!(device->bus->flags & DG_BUS_READS)) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "cannot read the status: the bus is write-only");
    }
    uint32_t reads = device->report.reads; /* the report is the latest flush's */
    dg_device_read(device, 1U << chip, DG_REGISTER_CONTROL, bits, 1);
    device->report.reads = reads;
    return dg_device_commit(device);
}
