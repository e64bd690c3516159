/* The layer without a canvas: what is printed goes straight into the engine's codes. A pattern
 * takes a slot when it is drawn, and holds it for as long as some cell shows it. */
#include "core/display/flush_pass.h"
#include "drivers/cells/engine.h"
#include "drivers/chips/hd44780/link.h"
#include "fonts/rom/contents.h"

#include <string.h>

enum { FULL_BLOCK = 0x2588 };

/* The controller of a cell, with the cell's number in it; NULL off the glass. */
static dg_cell_chip *find_cell(dg_display *display, int column, int row, uint8_t *cell)
{
    const dg_panel *panel = display->device.panel;
    if ((unsigned)column >= panel->columns || (unsigned)row >= panel->rows) {
        return NULL;
    }
    dg_cell_chip *chip = dg_cells_of(display)->chips;
    for (*cell = (uint8_t)(row * panel->columns + column); *cell >= chip->count; chip++) {
        *cell = (uint8_t)(*cell - chip->count);
    }
    return chip;
}

static void put_character(dg_display *display, int column, int row, uint8_t code)
{
    uint8_t cell;
    dg_cell_chip *chip = find_cell(display, column, row, &cell);
    if (chip) {
        chip->codes[cell] = code;
    }
}

static dg_status put_code(dg_display *display, int column, int row, uint8_t code)
{
    put_character(display, column, row, code);
    return DG_OK;
}

static bool holds(const dg_panel *panel, const uint8_t *slot, const uint8_t *rows)
{
    for (uint8_t row = 0; row < panel->cell_height; row++) {
        if ((slot[row] & FULL_ROW) != rows[row]) {
            return false;
        }
    }
    return true;
}

/* The code of a slot with this pattern: one that has it already, or else a free one, which had
 * better be off the glass. UNKNOWN_CODE if none is free. */
static uint8_t take_slot(dg_display *display, dg_cell_chip *chip, const uint8_t *rows)
{
    const dg_panel *panel = display->device.panel;
    uint8_t found = UNKNOWN_CODE;
    for (uint8_t slot = (uint8_t)slot_count(panel); slot-- > 0;) {
        uint8_t code = code_of_slot(panel, slot);
        if (dg_cells_of(display)->reserved >> slot & 1) {
            continue;
        }
        if (holds(panel, &chip->cgram[code * SHORT_ROWS], rows)) {
            return code;
        }
        if (!memchr(chip->codes, code, chip->count) &&
            (found == UNKNOWN_CODE || !memchr(chip->shown, code, chip->count))) {
            found = code;
        }
    }
    if (found != UNKNOWN_CODE) {
        dg_cells_set_pattern(panel, chip, found, rows);
    }
    return found;
}

static bool put_letter(dg_display *display, int column, int row, const uint8_t *rows)
{
    uint8_t cell;
    dg_cell_chip *chip = find_cell(display, column, row, &cell);
    if (chip) {
        chip->codes[cell] = ' '; /* This may free the slot that it had. */
        uint8_t code = take_slot(display, chip, rows);
        if (code == UNKNOWN_CODE) {
            return false;
        }
        chip->codes[cell] = code;
    }
    return true;
}

/* A blank tile is a space, and a solid one the ROM's block if it has one. Any other takes a slot,
 * or for want of one becomes the nearer of those two. */
static void put_tile(dg_display *display, int column, int row, const uint8_t *rows)
{
    const dg_panel *panel = display->device.panel;
    uint8_t lit = 0;
    for (uint8_t y = 0; y < panel->cell_height; y++) {
        for (uint8_t dots = rows[y]; dots; dots >>= 1) {
            lit = (uint8_t)(lit + (dots & 1));
        }
    }
    uint8_t solid = (uint8_t)(block_rows(panel) * CELL_WIDTH);
    int block = dg_rom_own_code(panel->rom, FULL_BLOCK);
    bool in_rom = lit == 0 || (lit == solid && block >= 0);
    if (in_rom || !put_letter(display, column, row, rows)) {
        put_character(display, column, row,
                      (uint8_t)(lit < solid / 2 ? ' '
                                : block < 0     ? '#'
                                                : block));
    }
}

/* Cells that had the slot for a letter or a bar move to another. The user's own go blank. */
void dg_direct_reserve(dg_display *display, int slot, bool was_reserved, const uint8_t *rows)
{
    const dg_panel *panel = display->device.panel;
    uint8_t code = code_of_slot(panel, slot);
    for (int index = 0; index < panel->chips && !(was_reserved && rows); index++) {
        dg_cell_chip *chip = &dg_cells_of(display)->chips[index];
        uint8_t held[TALL_ROWS];
        dg_cells_get_pattern(panel, chip, code, held);
        for (uint8_t *cell = chip->codes; cell < chip->shown; cell++) {
            if (*cell == code) {
                uint8_t moved = was_reserved ? ' ' : take_slot(display, chip, held);
                *cell = moved == UNKNOWN_CODE ? '?' : moved;
            }
        }
    }
}

static void clear(dg_display *display)
{
    dg_cell_chip *chip = dg_cells_of(display)->chips;
    for (uint8_t left = display->device.panel->chips; left > 0; left--, chip++) {
        memset(chip->codes, ' ', chip->count);
    }
}

static const DG_FLASH dg_cell_layer layer = {.put_character = put_character,
                                             .put_code = put_code,
                                             .put_letter = put_letter,
                                             .put_tile = put_tile,
                                             .clear = clear};

static dg_status start(dg_device *device, bool cold)
{
    if (cold) {
        dg_cells_begin(device, &layer);
    }
    return dg_hd44780_start(device, cold);
}

static dg_status finish(dg_device *device, bool whole)
{
    (void)whole;
    return dg_cells_send(device);
}

static const dg_driver_extension extension = {.struct_size = sizeof extension,
                                              .describe = dg_hd44780_describe,
                                              .state_bytes = dg_cells_state_bytes};

const dg_driver dg_driver_hd44780_text = {
    .struct_size = sizeof(dg_driver),
    .abi_version = DG_ABI_VERSION,
    .state_size = DG_HD44780_TEXT_STATE_BYTES(40, 4),
    .controller = "hd44780",
#ifndef DG_FREESTANDING
    .check = dg_hd44780_check, /* It would be a tenth of the smallest firmware. */
#endif
    .start = start,
    .finish = finish,
    .show = dg_hd44780_show,
    .extension = &extension,
};

dg_status dg_hd44780_text_flush(dg_display *display)
{
    if (!display || display->driver != &dg_driver_hd44780_text) {
        return DG_FAIL(display ? DG_ERR_UNSUPPORTED : DG_ERR_ARG,
                       "that needs a display with dg_driver_hd44780_text");
    }
    dg_flush_begin(display);
    (void)finish(&display->device, true); /* With no budget, only a failure leaves work pending. */
    return dg_device_end(&display->device, true);
}
