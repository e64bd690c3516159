#include <dotglass/hd61202.h>

#include "drivers/chips/hd61202/kind.h"
#include "drivers/planner/paged.h"

_Static_assert(sizeof(dg_hd61202_state) >= sizeof(dg_paged_state), "the state must fit");

static const dg_paged_kind kind = {
    .columns = 64,
    .lines = 64,
    .start_step = 1,
    .display_off = DG_HD61202_DISPLAY_OFF,
    .display_on = DG_HD61202_DISPLAY_ON,
    .set_page = DG_HD61202_SET_PAGE,
    .set_column = DG_HD61202_SET_COLUMN,
    .set_start = DG_HD61202_SET_START,
    .start_weight = 1,
};

dg_status dg_hd61202_check(const dg_panel *panel)
{
    return dg_paged_check(panel, &kind);
}

static dg_status start(dg_device *device, bool cold)
{
    return dg_paged_start(device, &kind, cold);
}

const dg_driver dg_driver_hd61202 = {
    .struct_size = sizeof(dg_driver),
    .abi_version = DG_ABI_VERSION,
    .state_size = sizeof(dg_hd61202_state),
    .controller = "hd61202",
    .check = dg_hd61202_check,
    .start = start,
    .send = dg_paged_send,
    .finish = dg_paged_finish,
    .show = dg_paged_show,
    .read = dg_paged_read,
};

dg_status dg_hd61202_set_start_line(dg_display *display, int line)
{
    return dg_paged_set_roll(display, &dg_driver_hd61202, line);
}

dg_status dg_hd61202_read_status(dg_display *display, int chip, uint8_t *bits)
{
    return dg_paged_read_status(display, &dg_driver_hd61202, chip, bits);
}
