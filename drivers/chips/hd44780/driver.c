/* The driver's table, and the wishes that a flush carries out. */
#include "drivers/cells/state.h"

/* A slot serves the whole glass, so nothing can be sent before every strip has been seen. */
static dg_status send(dg_device *device, const dg_frame *frame)
{
    dg_hd44780_capture(device->state, device->panel, frame);
    return DG_OK;
}

static dg_status finish(dg_device *device, bool whole)
{
    (void)whole;
    dg_lcd *lcd = device->state;
    const dg_panel *panel = device->panel;
    device->report.wrong_dots = 0;
    for (int index = 0; index < panel->chips; index++) {
        dg_hd44780_map(lcd, panel, &lcd->chips[index]);
        device->report.wrong_dots += lcd->chips[index].wrong_dots;
    }
    for (int index = 0; index < panel->chips; index++) {
        if (!dg_hd44780_update(device, index)) {
            return DG_PENDING;
        }
    }
    return DG_OK;
}

const dg_driver dg_driver_hd44780 = {
    .struct_size = sizeof(dg_driver),
    .abi_version = DG_ABI_VERSION,
    .state_size = sizeof(dg_hd44780_state),
    .controller = "hd44780",
    .check = dg_hd44780_check,
    .start = dg_hd44780_start,
    .send = send,
    .finish = finish,
    .show = dg_hd44780_show,
    .read = dg_hd44780_read,
};

dg_status dg_hd44780_find(dg_display *display, dg_lcd **lcd)
{
    if (!display) {
        return DG_FAIL(DG_ERR_ARG, "the display is NULL");
    }
    if (display->driver != &dg_driver_hd44780) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "panel %.24s is no character module",
                       dg_display_panel(display)->name);
    }
    *lcd = display->device.state;
    return DG_OK;
}

void dg_hd44780_remap(dg_lcd *lcd)
{
    for (dg_chip *chip = lcd->chips; chip < lcd->chips + MAX_CHIPS; chip++) {
        for (int cell = 0; cell < RAM_CELLS; cell++) {
            chip->flags[cell] |= CELL_CHANGED;
        }
        chip->changed = true;
    }
}

static dg_status read_pattern(const dg_panel *panel, const uint8_t *rows, size_t count,
                              dg_cell *pattern)
{
    if (count != panel->cell_height) {
        return DG_FAIL(DG_ERR_ARG, "a pattern has %d rows on this panel, not %zu",
                       panel->cell_height, count);
    }
    for (int row = 0; row < panel->cell_height; row++) {
        if (rows[row] > FULL_ROW) {
            return DG_FAIL(DG_ERR_ARG, "pattern row %d is 0x%02x: its dots belong in bits 4 to 0",
                           row, rows[row]);
        }
        *pattern |= pattern_of_row(row, rows[row]);
    }
    return DG_OK;
}

dg_status dg_hd44780_reserve(dg_display *display, int slot, const uint8_t *rows, size_t count)
{
    dg_lcd *lcd;
    dg_status status = dg_hd44780_find(display, &lcd);
    if (status != DG_OK) {
        return status;
    }
    const dg_panel *panel = dg_display_panel(display);
    if (slot < 0 || slot >= slot_count(panel)) {
        return DG_FAIL(DG_ERR_ARG, "slot %d is not 0 to %d", slot, slot_count(panel) - 1);
    }
    dg_cell pattern = 0;
    status = rows ? read_pattern(panel, rows, count, &pattern) : DG_OK;
    if (status != DG_OK) {
        return status;
    }
    unsigned reserved = rows ? lcd->reserved | 1U << slot : lcd->reserved & ~(1U << slot);
    if (reserved != lcd->reserved || (rows && pattern != lcd->chips[0].patterns[slot])) {
        dg_hd44780_remap(lcd);
    }
    lcd->reserved = (uint8_t)reserved;
    for (int index = 0; rows && index < MAX_CHIPS; index++) {
        lcd->chips[index].patterns[slot] = pattern;
    }
    return DG_OK;
}

dg_status dg_hd44780_set_cursor(dg_display *display, int column, int row, dg_hd44780_cursor style)
{
    dg_lcd *lcd;
    dg_status status = dg_hd44780_find(display, &lcd);
    if (status != DG_OK) {
        return status;
    }
    const dg_panel *panel = dg_display_panel(display);
    if ((unsigned)style > DG_HD44780_CURSOR_BOTH) {
        return DG_FAIL(DG_ERR_ARG, "%d is no cursor style", (int)style);
    }
    if (style != DG_HD44780_CURSOR_OFF) {
        if (column < 0 || column >= panel->columns || row < 0 || row >= panel->rows) {
            return DG_FAIL(DG_ERR_ARG, "the cursor at column %d, row %d is outside the %dx%d cells",
                           column, row, panel->columns, panel->rows);
        }
        dg_place place = place_of_cell(panel, column, row);
        lcd->cursor_chip = (uint8_t)place.chip;
        lcd->cursor_index = (uint8_t)place.index;
    }
    lcd->cursor = (uint8_t)style;
    return DG_OK;
}

dg_status dg_hd44780_set_shift(dg_display *display, int columns)
{
    dg_lcd *lcd;
    dg_status status = dg_hd44780_find(display, &lcd);
    if (status == DG_OK) {
        int ring = ring_cells(dg_display_panel(display));
        lcd->shift = (uint8_t)((columns % ring + ring) % ring);
    }
    return status;
}
