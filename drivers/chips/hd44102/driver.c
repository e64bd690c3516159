/* The HD44102's instructions, for the page driver that it shares with the HD61202. */
#include <dotglass/hd44102.h>

#include "drivers/planner/columns.h"
#include "drivers/planner/paged.h"

_Static_assert(sizeof(dg_hd44102_state) >= sizeof(dg_paged_state), "the state must fit");

enum { COLUMNS = 50, ROWS = 32 };

static const dg_paged_kind kind = {
    .extension = {sizeof(dg_driver_extension), .describe = dg_paged_describe},
    .chip = {DG_PAGED_CHIP, .seek_cost = 1, .line_seek_cost = 1, .ring_rows = ROWS,
             .scroll_step = 8},
    .display_off = 0x38,
    .count_up = 0x3B,
    .page_weight = 0x40,
    .set_start = 0x3E,
    .start_weight = 0x40 / 8,
};

static dg_status check(const dg_panel *panel)
{
    return dg_check_tiles(panel, COLUMNS, ROWS);
}

const dg_driver dg_driver_hd44102 = {
    .struct_size = sizeof(dg_driver),
    .abi_version = DG_ABI_VERSION,
    .state_size = sizeof(dg_hd44102_state),
    .controller = "hd44102",
    .check = DG_HOSTED_CHECK(check),
    .start = dg_paged_start,
    .send = dg_paged_send,
    .finish = dg_paged_finish,
    .show = dg_paged_show,
    .extension = &kind,
};

dg_status dg_hd44102_set_start_page(dg_display *display, int page)
{
    return dg_paged_set_roll(display, &dg_driver_hd44102, page);
}

dg_status dg_hd44102_read_status(dg_display *display, int chip, uint8_t *bits)
{
    return dg_paged_read_status(display, &dg_driver_hd44102, chip, bits);
}
