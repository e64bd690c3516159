/* The layer without a canvas: what is printed goes straight into the engine's codes. A pattern
 * takes a slot when it is drawn, and holds it for as long as some cell shows it. */
#include "drivers/cells/engine.h"
#include "drivers/chips/hd44780/link.h"

#include <dotglass/rom.h>
#include <string.h>

enum { FULL_BLOCK = 0x2588 };

/* The planned code of a cell, or NULL off the glass. `*chip` is its controller. */
static uint8_t *find_cell(dg_display *display, int column, int row, dg_cell_chip **chip)
{
    const dg_panel *panel = display->device.panel;
    if ((unsigned)column >= panel->columns || (unsigned)row >= panel->rows) {
        return NULL;
    }
    int cell = row * panel->columns + column;
    *chip = dg_cells_of(display)->chips;
    if (cell >= chip_cells(panel)) {
        cell -= chip_cells(panel);
        ++*chip;
    }
    return &(*chip)->codes[cell];
}

static void put_character(dg_display *display, int column, int row, uint8_t code)
{
    dg_cell_chip *chip;
    uint8_t *cell = find_cell(display, column, row, &chip);
    if (cell) {
        *cell = code;
    }
}

static dg_status put_code(dg_display *display, int column, int row, uint8_t code)
{
    put_character(display, column, row, code);
    return DG_OK;
}

/* The code of a slot with this pattern: one that has it already, or else a free one, which had
 * better be off the glass. -1 if none is free. */
static int take_slot(dg_display *display, dg_cell_chip *chip, const uint8_t *rows)
{
    const dg_panel *panel = display->device.panel;
    unsigned used = dg_cells_slots_among(chip->codes, chip_cells(panel));
    unsigned on_glass = dg_cells_slots_among(chip->shown, chip_cells(panel));
    int found = -1;
    for (int slot = slot_count(panel) - 1; slot >= 0; slot--) {
        uint8_t code = code_of_slot(panel, slot);
        uint8_t held[TALL_ROWS];
        if (dg_cells_of(display)->reserved >> slot & 1) {
            continue;
        }
        dg_cells_get_pattern(panel, chip, code, held);
        if (memcmp(held, rows, panel->cell_height) == 0) {
            return code;
        }
        if (!(used >> code & 1) && (found < 0 || !(on_glass >> code & 1))) {
            found = code;
        }
    }
    if (found >= 0) {
        dg_cells_set_pattern(panel, chip, (uint8_t)found, rows);
    }
    return found;
}

static bool put_letter(dg_display *display, int column, int row, const uint8_t *rows)
{
    dg_cell_chip *chip;
    uint8_t *cell = find_cell(display, column, row, &chip);
    if (!cell) {
        return true;
    }
    *cell = ' '; /* This may free the slot that it had. */
    int code = take_slot(display, chip, rows);
    if (code >= 0) {
        *cell = (uint8_t)code;
    }
    return code >= 0;
}

/* A blank tile is a space, and a solid one the ROM's block if it has one. Any other takes a slot,
 * or for want of one becomes the nearer of those two. */
static void put_tile(dg_display *display, int column, int row, const uint8_t *rows)
{
    const dg_panel *panel = display->device.panel;
    int lit = 0;
    for (int y = 0; y < panel->cell_height; y++) {
        for (uint8_t dots = rows[y]; dots; dots >>= 1) {
            lit += dots & 1;
        }
    }
    int solid = block_rows(panel) * CELL_WIDTH;
    int block = dg_rom_code(panel->rom, FULL_BLOCK);
    bool in_rom = lit == 0 || (lit == solid && block >= 0);
    if (in_rom || !put_letter(display, column, row, rows)) {
        put_character(display, column, row,
                      2 * lit < solid ? ' '
                      : block < 0     ? '#'
                                      : (uint8_t)block);
    }
}

/* Cells that had the slot for a letter or a bar move to another. The user's own go blank. */
static void reserve(dg_display *display, int slot, bool was_reserved, const uint8_t *rows)
{
    const dg_panel *panel = display->device.panel;
    uint8_t code = code_of_slot(panel, slot);
    for (int index = 0; index < panel->chips && !(was_reserved && rows); index++) {
        dg_cell_chip *chip = &dg_cells_of(display)->chips[index];
        uint8_t held[TALL_ROWS];
        dg_cells_get_pattern(panel, chip, code, held);
        for (uint8_t *cell = chip->codes; cell < chip->shown; cell++) {
            if (*cell == code) {
                int moved = was_reserved ? ' ' : take_slot(display, chip, held);
                *cell = moved < 0 ? '?' : (uint8_t)moved;
            }
        }
    }
}

static void clear(dg_display *display)
{
    const dg_panel *panel = display->device.panel;
    for (int index = 0; index < panel->chips; index++) {
        memset(dg_cells_of(display)->chips[index].codes, ' ', (size_t)chip_cells(panel));
    }
}

static const DG_FLASH dg_cell_layer layer = {put_character, put_code, put_letter,
                                             put_tile,      reserve,  clear};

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
    .check = dg_hd44780_check,
    .start = start,
    .finish = finish,
    .show = dg_hd44780_show,
    .extension = &extension,
};
