/* The HD61202's (KS0108's) instructions, for the page driver that it shares with the HD44102. */
#include <dotglass/hd61202.h>

#include "drivers/planner/columns.h"
#include "drivers/planner/paged.h"

_Static_assert(sizeof(dg_hd61202_state) >= sizeof(dg_paged_state), "the state must fit");

enum { COLUMNS = 64, ROWS = 64 };
enum { DISPLAY_OFF = 0x3E, SET_COLUMN = 0x40, SET_PAGE = 0xB8, SET_START = 0xC0 };

static const dg_paged_kind kind = {
    .extension = {sizeof(dg_driver_extension), .describe = dg_paged_describe},
    .chip = {DG_PAGED_CHIP, .seek_cost = 1, .line_seek_cost = 2, .ring_rows = ROWS,
             .scroll_step = 1},
    .display_off = DISPLAY_OFF,
    .set_page = SET_PAGE,
    .set_column = SET_COLUMN,
    .set_start = SET_START,
    .start_weight = 1,
};

static dg_status check(const dg_panel *panel)
{
    return dg_check_tiles(panel, COLUMNS, ROWS);
}

const dg_driver dg_driver_hd61202 = {
    .struct_size = sizeof(dg_driver),
    .abi_version = DG_ABI_VERSION,
    .state_size = sizeof(dg_hd61202_state),
    .controller = "hd61202",
    .check = DG_HOSTED_CHECK(check),
    .start = dg_paged_start,
    .send = dg_paged_send,
    .finish = dg_paged_finish,
    .show = dg_paged_show,
    .extension = &kind,
};

dg_status dg_hd61202_set_start_line(dg_display *display, int line)
{
    return dg_paged_set_roll(display, &dg_driver_hd61202, line);
}

dg_status dg_hd61202_read_status(dg_display *display, int chip, uint8_t *bits)
{
    return dg_paged_read_status(display, &dg_driver_hd61202, chip, bits);
}

/* The small driver is the same planner with nothing added: one chip at a time, with timed waits. */

static void put_timed(dg_device *device, int chip, dg_register to, int value)
{
    uint8_t byte = (uint8_t)value;
    dg_device_write(device, 1U << chip, to, &byte, 1);
    dg_device_wait(device, device->panel->timing.busy_ns);
}

static void write_timed(dg_device *device, const dg_run *run)
{
    if (run->seek) {
        put_timed(device, run->chip, DG_REGISTER_CONTROL, SET_PAGE + run->line);
        put_timed(device, run->chip, DG_REGISTER_CONTROL, SET_COLUMN + run->column);
    }
    for (int i = 0; i < run->count; i++) {
        put_timed(device, run->chip, DG_REGISTER_DATA, run->bytes[i]);
    }
}

static dg_status send_small(dg_device *device, const dg_frame *frame)
{
    static const dg_chip chip = {
        .struct_size = sizeof chip,
        .seek_cost = 2,
        .line_seek_cost = 2,
        .ring_rows = ROWS,
        .layout = dg_bytes_are_tiled_pages,
        .write = write_timed,
    };
    return dg_planner_send(device, &chip, frame);
}

static dg_status show_small(dg_device *device)
{
    for (int chip = 0; chip < device->panel->chips; chip++) {
        put_timed(device, chip, DG_REGISTER_CONTROL, SET_START);
        put_timed(device, chip, DG_REGISTER_CONTROL, DISPLAY_OFF + device->on);
    }
    return DG_OK;
}

static dg_status start_small(dg_device *device, bool cold)
{
    device->state = NULL;
    dg_device_wait(device, device->panel->timing.busy_ns);
    if (cold) {
        dg_device_reset(device);
        (void)send_small(device, NULL);
    }
    return show_small(device);
}

const dg_driver dg_driver_hd61202_small = {
    .struct_size = sizeof(dg_driver),
    .abi_version = DG_ABI_VERSION,
    .controller = "hd61202",
    .check = DG_HOSTED_CHECK(check),
    .start = start_small,
    .send = send_small,
    .show = show_small,
};
