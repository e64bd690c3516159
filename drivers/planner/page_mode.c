#include "drivers/planner/page_mode.h"

#include "drivers/planner/plan.h"

_Static_assert(sizeof(dg_page_mode_state) <= sizeof(dg_graphic_state), "the state must fit");

void dg_page_mode_command(dg_device *device, int command)
{
    uint8_t byte = (uint8_t)command;
    dg_device_write(device, DG_THE_CHIP, DG_REGISTER_CONTROL, &byte, 1);
}

void dg_page_mode_set(dg_device *device, int command, int parameter)
{
    dg_page_mode_command(device, command);
    dg_page_mode_command(device, parameter);
}

void dg_page_mode_commands(dg_device *device, const DG_FLASH uint8_t *commands, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        dg_page_mode_command(device, commands[i]);
    }
}

static void write_run(dg_device *device, const dg_run *run)
{
    const dg_page_mode_state *state = device->state;
    if (run->seek == DG_SEEK_LINE) {
        dg_page_mode_command(device, DG_PAGE + run->line);
    }
    if (run->seek) {
        /* No data sheet says that one half of the column is enough. */
        int column = state->first_column + run->column;
        dg_page_mode_set(device, DG_COLUMN_LOW + (column & 15), DG_COLUMN_HIGH + (column >> 4));
    }
    dg_device_write(device, DG_THE_CHIP, DG_REGISTER_DATA, run->bytes, (size_t)run->count);
}

void dg_page_mode_blank(dg_device *device)
{
    const uint8_t blank = 0;
    dg_run run = {.bytes = &blank, .count = 1};
    for (; run.line * 8 < (int)device->panel->height; run.line++) {
        for (run.column = 0; run.column < (int)device->panel->width; run.column++) {
            run.seek = run.column == 0 ? DG_SEEK_LINE : DG_SEEK_NONE;
            write_run(device, &run);
        }
    }
}

static void send_start_line(dg_device *device)
{
    const dg_page_mode_state *state = device->state;
    int line = state->first_line + state->planner.start_line;
    dg_page_mode_command(device, DG_START_LINE + (line & (DG_PAGE_MODE_ROWS - 1)));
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
    static const dg_chip chip = {PAGE_MODE_CHIP, .layout = dg_bytes_are_columns_without_shadow};
    return dg_planner_send(device, &chip, frame);
}

dg_status dg_page_mode_scroll(dg_device *device, const dg_frame *frame)
{
    static const dg_chip chip = {PAGE_MODE_CHIP, .layout = dg_bytes_are_columns,
                                 .ring_rows = DG_PAGE_MODE_ROWS,
                                 .send_start_line = send_start_line};
    return dg_planner_scroll(device, &chip, frame);
}

void dg_page_mode_begin(dg_device *device, bool cold)
{
    /* If an instruction was cut off, this is a legal value for its parameter, whichever it was.
     * Otherwise it only moves the pointer. */
    enum { RESYNC = DG_COLUMN_HIGH + 6 };
    if (cold) {
        dg_device_reset(device);
    }
    dg_page_mode_command(device, RESYNC);
    if (cold) {
        dg_page_mode_command(device, DG_DISPLAY);
    }
}

void dg_page_mode_orient(dg_device *device, int ram_columns)
{
    const dg_panel *panel = device->panel;
    dg_page_mode_state *state = device->state;
    bool flip_x = state->planner.settings.flip_x, flip_y = state->planner.settings.flip_y;
    int column = panel->setup.first_column;
    state->first_column = (uint8_t)(flip_x ? ram_columns - (int)panel->width - column : column);
    dg_page_mode_command(device, DG_SEGMENT_ORDER + (panel->setup.reverse_x != flip_x));
    dg_page_mode_command(device, DG_COMMON_ORDER + 8 * (panel->setup.reverse_y != flip_y));
    send_start_line(device);
}

void dg_page_mode_oled_rows(dg_device *device)
{
    enum { SEQUENTIAL = 0x02, ALTERNATING = 0x12 };
    const dg_panel *panel = device->panel;
    int offset = panel->setup.first_line;
    offset = dg_device_settings(device)->flip_y ? -offset : offset;
    dg_page_mode_set(device, DG_OLED_ROWS, panel->height - 1);
    dg_page_mode_set(device, DG_OLED_OFFSET, offset & (DG_PAGE_MODE_ROWS - 1));
    dg_page_mode_set(device, DG_OLED_COMMON_PADS,
                     panel->setup.sequential_commons ? SEQUENTIAL : ALTERNATING);
}

dg_status dg_page_mode_show(dg_device *device)
{
    dg_page_mode_set(device, DG_CONTRAST, dg_device_contrast(device));
    dg_page_mode_command(device, DG_INVERSE + dg_device_settings(device)->inverse);
    dg_page_mode_command(device, DG_DISPLAY + device->on);
    return DG_OK;
}

void dg_page_mode_describe(const dg_panel *panel, dg_abilities *abilities)
{
    (void)panel;
    abilities->most_contrast = UINT8_MAX;
    abilities->inverts = abilities->sleeps = abilities->flips = abilities->planned = true;
}

dg_status dg_page_mode_check(const dg_panel *panel, int ram_columns)
{
    dg_status status = dg_check_glass_fits(panel, ram_columns, DG_PAGE_MODE_ROWS);
    if (status == DG_OK && panel->setup.first_column > ram_columns - (int)panel->width) {
        return DG_FAIL(DG_ERR_ARG, "panel %.23s: first_column can be at most %d, as the RAM has %d",
                       panel->name, ram_columns - (int)panel->width, ram_columns);
    }
    return status;
}
