/* The engine's memory, and the calls that set codes, slots and the cursor. */
#include "drivers/cells/engine.h"

#include "drivers/chips/hd44780/link.h"
#include "fonts/rom/contents.h"

#include <string.h>

#define STATE_BYTES(chips, cells)                                                                  \
    (_Alignof(dg_cells) - 1 + sizeof(dg_cells) + (chips) * sizeof(dg_cell_chip) +                  \
     2 * (size_t)(cells))

_Static_assert(STATE_BYTES(1, 1) <= DG_HD44780_TEXT_STATE_BYTES(1, 1) &&
                   STATE_BYTES(2, 160) <= DG_HD44780_TEXT_STATE_BYTES(40, 4),
               "the public macro must cover the state");

size_t dg_cells_state_bytes(const dg_panel *panel)
{
    return STATE_BYTES(panel->chips, panel->columns * panel->rows);
}

void *dg_cells_begin(dg_device *device, const DG_FLASH dg_cell_layer *layer)
{
    /* The caller's memory may be a plain array of bytes. */
    device->state =
        (uint8_t *)device->state + (-(uintptr_t)device->state & (_Alignof(dg_cells) - 1));
    dg_cells *cells = device->state;
    cells->layer = layer;
    size_t count = (size_t)chip_cells(device->panel);
    dg_cell_chip *end = cells->chips + device->panel->chips;
    uint8_t *memory = (uint8_t *)end;
    for (dg_cell_chip *chip = cells->chips; chip < end; chip++, memory += 2 * count) {
        memset(memory, ' ', 2 * count);
        chip->codes = memory;
        chip->shown = memory + count;
        chip->count = (uint8_t)count;
        chip->blanked = DDRAM_ADDRESSES;
    }
    return memory;
}

void dg_cells_doubt(dg_device *device)
{
    dg_cells *cells = device->state;
    for (dg_cell_chip *chip = cells->chips; chip < cells->chips + device->panel->chips; chip++) {
        memset(chip->shown, UNKNOWN_CODE, chip->count);
        for (unsigned row = 0; row < CGRAM_BYTES; row++) {
            /* A tall pattern leaves the last of its 16 bytes unused. */
            if (!is_tall(device->panel) || row % (2 * SHORT_ROWS) < TALL_ROWS) {
                chip->cgram[row] |= ROW_DUE;
            }
        }
        chip->pointer = chip->shift = chip->blanked = 0;
        chip->cursor = DG_HD44780_CURSOR_OFF;
    }
}

dg_status dg_cells_check(const dg_display *display)
{
    if (!display || !display->driver) {
        return DG_FAIL(DG_ERR_ARG, "the display is NULL, or has not been started");
    }
    /* Naming the two drivers would link them both. */
    if (display->driver->show != dg_hd44780_show) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "panel %.24s is no character module",
                       display->device.panel->name);
    }
    return DG_OK;
}

void dg_cells_set_pattern(const dg_panel *panel, dg_cell_chip *chip, uint8_t code,
                          const uint8_t *rows)
{
    uint8_t *planned = &chip->cgram[code * SHORT_ROWS];
    for (int row = 0; row < panel->cell_height; row++) {
        if ((planned[row] & FULL_ROW) != rows[row]) {
            planned[row] = rows[row] | ROW_DUE;
        }
    }
}

void dg_cells_get_pattern(const dg_panel *panel, const dg_cell_chip *chip, uint8_t code,
                          uint8_t *rows)
{
    for (int row = 0; row < panel->cell_height; row++) {
        rows[row] = chip->cgram[code * SHORT_ROWS + row] & FULL_ROW;
    }
}

dg_status dg_hd44780_clear(dg_display *display)
{
    dg_status status = dg_cells_check(display);
    if (status == DG_OK) {
        dg_cells_of(display)->layer->clear(display);
    }
    return status;
}

dg_status dg_hd44780_put_code(dg_display *display, int column, int row, int code)
{
    dg_status status = dg_cells_check(display);
    if (status != DG_OK) {
        return status;
    }
    if (code < 0 || code >= DG_ROM_CODES) {
        return DG_FAIL(DG_ERR_ARG, "character code %d is not 0 to 255", code);
    }
    const dg_cells *cells = dg_cells_of(display);
    int slot = slot_of_code(display->device.panel, code);
    if (slot >= 0 && !(cells->reserved >> slot & 1)) {
        return DG_FAIL(DG_ERR_ARG, "code %d shows slot %d: reserve that first", code, slot);
    }
    code = slot < 0 ? code : code_of_slot(display->device.panel, slot);
    return cells->layer->put_code(display, column, row, (uint8_t)code);
}

static dg_status check_pattern(const dg_panel *panel, const uint8_t *rows, size_t count)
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
    }
    return DG_OK;
}

dg_status dg_hd44780_reserve(dg_display *display, int slot, const uint8_t *rows, size_t count)
{
    dg_status status = dg_cells_check(display);
    if (status != DG_OK) {
        return status;
    }
    const dg_panel *panel = display->device.panel;
    if (slot < 0 || slot >= slot_count(panel)) {
        return DG_FAIL(DG_ERR_ARG, "slot %d is not 0 to %d", slot, slot_count(panel) - 1);
    }
    status = rows ? check_pattern(panel, rows, count) : DG_OK;
    if (status != DG_OK) {
        return status;
    }
    dg_cells *cells = dg_cells_of(display);
    unsigned bit = 1U << slot;
    bool was_reserved = (cells->reserved & bit) != 0;
    cells->reserved = (uint8_t)(rows ? cells->reserved | bit : cells->reserved & ~bit);
    if (rows || was_reserved) {
        (cells->layer->reserve ? cells->layer->reserve : dg_direct_reserve)(display, slot,
                                                                            was_reserved, rows);
    }
    for (int index = 0; rows && index < panel->chips; index++) {
        dg_cells_set_pattern(panel, &cells->chips[index], code_of_slot(panel, slot), rows);
    }
    return DG_OK;
}

dg_status dg_hd44780_set_cursor(dg_display *display, int column, int row, dg_hd44780_cursor style)
{
    dg_status status = dg_cells_check(display);
    if (status != DG_OK) {
        return status;
    }
    const dg_panel *panel = display->device.panel;
    dg_cells *cells = dg_cells_of(display);
    if ((unsigned)style > DG_HD44780_CURSOR_BOTH) {
        return DG_FAIL(DG_ERR_ARG, "%d is no cursor style", (int)style);
    }
    if (style != DG_HD44780_CURSOR_OFF) {
        if (column < 0 || column >= panel->columns || row < 0 || row >= panel->rows) {
            return DG_FAIL(DG_ERR_ARG, "the cursor at column %d, row %d is outside the %dx%d cells",
                           column, row, panel->columns, panel->rows);
        }
        cells->cursor_cell = (uint8_t)(row * panel->columns + column);
    }
    cells->cursor = (uint8_t)style;
    return DG_OK;
}
