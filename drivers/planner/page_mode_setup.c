/* Starting a chip that has page mode, and sending its settings. */
#include "drivers/planner/page_mode.h"

void dg_page_mode_command(dg_device *device, uint8_t command)
{
    dg_device_write(device, DG_THE_CHIP, DG_REGISTER_CONTROL, &command, 1);
}

void dg_page_mode_set(dg_device *device, uint8_t command, uint8_t parameter)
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

void dg_page_mode_send_start_line(dg_device *device)
{
    const dg_page_mode_state *state = device->state;
    int line = state->first_line + state->planner.start_line;
    dg_page_mode_command(device, DG_START_LINE + (line & (DG_PAGE_MODE_ROWS - 1)));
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
    const dg_settings *settings = &state->planner.settings;
    int column = panel->setup.first_column;
    state->first_column =
        (uint8_t)(settings->flip_x ? ram_columns - (int)panel->width - column : column);
    dg_page_mode_command(device, DG_SEGMENT_ORDER | (panel->setup.reverse_x ^ settings->flip_x));
    dg_page_mode_command(device, DG_COMMON_ORDER | (panel->setup.reverse_y ^ settings->flip_y) * 8);
    dg_page_mode_send_start_line(device);
}

void dg_page_mode_oled_rows(dg_device *device)
{
    enum { SEQUENTIAL = 0x02, ALTERNATING = 0x12 };
    const dg_panel *panel = device->panel;
    int offset = panel->setup.first_line;
    offset = dg_device_settings(device)->flip_y ? -offset : offset;
    dg_page_mode_set(device, DG_OLED_ROWS, (uint8_t)(panel->height - 1));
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
