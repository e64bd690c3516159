/* All that a page driver does besides sending pictures. */
#include "drivers/planner/paged.h"

#include "drivers/planner/columns.h"

enum { STATUS_OFF = 0x20 };

/* In one write, unless the selects can name only one chip at a time. */
static void put_all(dg_device *device, unsigned instruction)
{
    unsigned all = (1U << device->panel->chips) - 1;
    bool encoded = device->panel->flags & DG_PANEL_ENCODED_SELECTS;
    for (unsigned chips = encoded ? 1 : all; chips <= all; chips <<= 1) {
        dg_paged_put(device, chips, instruction);
    }
}

void dg_paged_send_start_lines(dg_device *device)
{
    dg_paged_state *state = device->state;
    const dg_paged_kind *kind = dg_paged_kind_of(device);
    state->rolls_due = false;
    for (int chip = 0; chip < device->panel->chips; chip++) {
        unsigned line = (unsigned)(state->planner.start_line + state->rolls[chip]) &
                        (kind->chip.ring_rows - 1U);
        dg_paged_put(device, 1U << chip, kind->set_start + line * kind->start_weight);
    }
}

dg_status dg_paged_show(dg_device *device)
{
    put_all(device, dg_paged_kind_of(device)->display_off + (unsigned)device->on);
    return DG_OK;
}

/* On a bus that reads, fails the device unless each chip's status says `off`. */
static void expect_off(dg_device *device, bool off)
{
    for (int chip = 0; device->bus->flags & DG_BUS_READS && chip < device->panel->chips; chip++) {
        if (!!(dg_paged_get(device, chip, DG_REGISTER_CONTROL) & STATUS_OFF) != off &&
            device->status == DG_OK) {
            dg_device_note(
                device,
                DG_FAIL(DG_ERR_BUS, "%.23s: chip %d %s", device->panel->name, chip,
                        off ? "does not answer; check the module's power, selects and R/W wiring"
                            : "has switched off, as after a reset; flush again to repair it, and "
                              "check the power and reset lines"));
        }
    }
}

dg_status dg_paged_start(dg_device *device, bool cold)
{
    const dg_paged_kind *kind = dg_paged_kind_of(device);
    /* A failure or a stray access may have come just before. */
    dg_device_wait(device, device->panel->timing.busy_ns);
    if (cold) {
        dg_device_reset(device);
        /* The reset line may not be wired, and junk must not show. */
        put_all(device, kind->display_off);
        expect_off(device, true);
    }
    if (kind->count_up) {
        put_all(device, kind->count_up);
    }
    dg_paged_send_start_lines(device);
    if (cold) {
        (void)dg_paged_send(device, NULL);
    }
    return dg_paged_show(device);
}

dg_status dg_paged_finish(dg_device *device, bool whole)
{
    (void)whole;
    const dg_paged_state *state = device->state;
    if (state->rolls_due) {
        if (dg_device_room(device) < device->panel->chips) {
            return DG_PENDING;
        }
        dg_paged_send_start_lines(device);
    }
    /* A chip that is off unasked has been reset. Failing makes the next flush repair it. */
    if (device->report.data && device->on) {
        expect_off(device, false);
    }
    return DG_OK;
}

void dg_paged_describe(const dg_panel *panel, dg_abilities *abilities)
{
    (void)panel;
    abilities->planned = true;
}

/* The way that a growing start line moves the chip's picture: 1 for up, -1 for down, and 0 if the
 * glass hides some of its rows. */
static int roll_sense(const dg_panel *panel, int ring_rows, int chip)
{
    int sense = 0, rows = 0;
    for (const DG_FLASH dg_tile *tile = &panel->tiles[0]; tile < &panel->tiles[panel->tile_count];
         tile++) {
        if (tile->chip != chip) {
            continue;
        }
        bool folded = panel->tile_height < ring_rows;
        if (tile->y + panel->tile_height > panel->height ||
            (folded && tile->x + panel->tile_width > panel->width)) {
            return 0;
        }
        if (tile->first_line == 0) {
            sense = tile->flags & DG_TILE_MIRROR_Y ? -1 : 1;
        }
        rows += panel->tile_height;
    }
    return rows == ring_rows ? sense : 0;
}

dg_status dg_paged_set_roll(dg_display *display, const dg_driver *driver, int steps)
{
    dg_device *device = NULL;
    dg_status status = dg_display_device(display, driver, &device);
    if (status != DG_OK) {
        return status;
    }
    dg_paged_state *state = device->state;
    const dg_paged_kind *kind = dg_paged_kind_of(device);
    int step = kind->chip.scroll_step, rows = (int)kind->chip.ring_rows;
    if (steps < 0 || steps >= rows || steps * step >= rows) {
        return DG_FAIL(DG_ERR_ARG, "the start %s must be 0 to %d, not %d",
                       step == 1 ? "line" : "page", rows / step - 1, steps);
    }
    for (int chip = 0; steps && chip < device->panel->chips; chip++) {
        if (!roll_sense(device->panel, rows, chip)) {
            return DG_FAIL(DG_ERR_UNSUPPORTED,
                           "panel %.23s cannot roll: the glass does not show all of chip %d",
                           device->panel->name, chip);
        }
    }
    for (int chip = 0; chip < device->panel->chips; chip++) {
        int8_t roll = (int8_t)(steps * step * roll_sense(device->panel, rows, chip));
        state->rolls_due |= roll != state->rolls[chip];
        state->rolls[chip] = roll;
    }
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
    dg_count reads = device->report.reads; /* the report is the latest flush's */
    dg_device_read(device, 1U << chip, DG_REGISTER_CONTROL, bits, 1);
    device->report.reads = reads;
    return dg_device_commit(device);
}
