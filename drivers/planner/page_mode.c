#include "drivers/planner/page_mode.h"

#include "drivers/planner/plan.h"

_Static_assert(sizeof(dg_page_mode_state) <= sizeof(dg_graphic_state), "the state must fit");

static void write_run(dg_device *device, const dg_run *run)
{
    const dg_page_mode_state *state = device->state;
    if (run->seek == DG_SEEK_LINE) {
        dg_page_mode_command(device, (uint8_t)(DG_PAGE + run->line));
    }
    if (run->seek) {
        /* No data sheet says that one half of the column is enough. */
        uint8_t column = (uint8_t)(state->first_column + run->column);
        dg_page_mode_set(device, DG_COLUMN_LOW + (column & 15), DG_COLUMN_HIGH + (column >> 4));
    }
    dg_device_write(device, DG_THE_CHIP, DG_REGISTER_DATA, run->bytes, (size_t)run->count);
}

void dg_page_mode_blank(dg_device *device)
{
    (void)((const dg_display *)device)->driver->send(device, NULL); /* The device comes first. */
}

#define PAGE_MODE_CHIP                                                                             \
    .struct_size = sizeof(dg_chip), .seek_cost = 2, .line_seek_cost = 3, .write = write_run

dg_status dg_page_mode_send(dg_device *device, const dg_frame *frame)
{
    static const dg_chip chip = {PAGE_MODE_CHIP, .layout = dg_bytes_are_columns};
    return dg_planner_send(device, &chip, frame);
}

dg_status dg_page_mode_send_small(dg_device *device, const dg_frame *frame)
{
    static const dg_chip chip = {PAGE_MODE_CHIP, .layout = dg_bytes_are_plain_pages};
    return dg_planner_send(device, &chip, frame);
}

dg_status dg_page_mode_scroll(dg_device *device, const dg_frame *frame)
{
    static const dg_chip chip = {PAGE_MODE_CHIP, .layout = dg_bytes_are_columns,
                                 .ring_rows = DG_PAGE_MODE_ROWS,
                                 .send_start_line = dg_page_mode_send_start_line};
    return dg_planner_scroll(device, &chip, frame);
}
