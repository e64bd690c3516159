/* The cell engine: which code each cell is to show, which pattern each slot is to hold, and what
 * the controllers have been told so far. A flush sends the difference.
 *
 * A layer above decides the codes and patterns. direct.c stores what is printed as it comes.
 * pictures/ draws it on the canvas, and at each flush maps whatever the canvas then holds. */
#ifndef DG_CELLS_ENGINE_H
#define DG_CELLS_ENGINE_H

#include "drivers/cells/layout.h"

#include <dotglass/hd44780.h>

enum {
    ROW_DUE = 0x80,          /* In dg_cell_chip.cgram: the controller has yet to get this row. */
    UNKNOWN_CODE = MAX_SLOTS /* In dg_cell_chip.shown. No cell is given a slot's second code. */
};

/* One controller. */
typedef struct dg_cell_chip {
    uint8_t *codes;             /* What each of its cells is to show, */
    uint8_t *shown;             /* and what it does show. */
    uint8_t count;              /* Of those cells. */
    uint8_t cgram[CGRAM_BYTES]; /* The pattern for code c starts at 8 * c. */
    uint8_t pointer;            /* The instruction that would set the address counter as it is. */
    uint8_t cursor;             /* dg_hd44780_cursor. */
    uint8_t shift;
    uint8_t blanked; /* From this address on, DDRAM that no cell has may hold junk. */
} dg_cell_chip;

/* How the calls that draw reach the cells. Any column and row are safe. Patterns are a byte for
 * each row of a cell, as in CGRAM. */
typedef struct dg_cell_layer {
    /* The ROM's character at `code`. */
    void (*put_character)(dg_display *display, int column, int row, uint8_t code);
    /* A reserved slot's code, or a ROM code that must be sent whatever its dots. */
    dg_status (*put_code)(dg_display *display, int column, int row, uint8_t code);
    /* False if no slot is left for it; the cell is then blank. */
    bool (*put_letter)(dg_display *display, int column, int row, const uint8_t *rows);
    /* A piece of a bar or of a big digit. */
    void (*put_tile)(dg_display *display, int column, int row, const uint8_t *rows);
    /* The user's pattern `rows` is about to go into `slot`; NULL if they are giving it back.
     * Without it dg_direct_reserve() is called, which only a program that reserves then links. */
    void (*reserve)(dg_display *display, int slot, bool was_reserved, const uint8_t *rows);
    void (*clear)(dg_display *display);
} dg_cell_layer;

/* The driver's state. The chips' codes follow it, and then the layer's own state. */
typedef struct dg_cells {
    dg_settings settings;
    const DG_FLASH dg_cell_layer *layer;
    /* Set by the calls that need them, so that other programs do not link them. */
    void (*await)(dg_device *device, unsigned chips); /* NULL: wait blind after each write. */
    bool (*send_shift)(dg_device *device, int index);
    const DG_FLASH struct dg_letters *letters;
    int next_column;
    bool powered; /* A relative's own supply has been switched on, and has settled. */
    /* The user's wishes. */
    uint8_t reserved; /* A bit for each slot. */
    uint8_t cursor, cursor_cell;
    uint8_t shift;
    dg_cell_chip chips[];
} dg_cells;

static inline dg_cells *dg_cells_of(const dg_display *display)
{
    return display->device.state;
}

/* The bytes of state that the engine needs, with room to align it. */
size_t dg_cells_state_bytes(const dg_panel *panel);

/* Lays the engine out in the zeroed state, for a controller that has just been cleared. Returns
 * the memory after it. */
void *dg_cells_begin(dg_device *device, const DG_FLASH dg_cell_layer *layer);

/* Notes that the controllers' registers have been set anew, and that their RAM is unknown. */
void dg_cells_doubt(dg_device *device);

/* Fails unless `display` is a character module. */
dg_status dg_cells_check(const dg_display *display);

/* Plans `rows` as the pattern for a slot's `code`. */
void dg_cells_set_pattern(const dg_panel *panel, dg_cell_chip *chip, uint8_t code,
                          const uint8_t *rows);

/* Copies the planned pattern for a slot's `code`. */
void dg_cells_get_pattern(const dg_panel *panel, const dg_cell_chip *chip, uint8_t code,
                          uint8_t *rows);

/* The `reserve` of the layer without a canvas. */
void dg_direct_reserve(dg_display *display, int slot, bool was_reserved, const uint8_t *rows);

/* Sends what the controllers lack. DG_PENDING if the budget ran out. */
dg_status dg_cells_send(dg_device *device);

/* Writes a byte of controller `index`'s RAM at the address that the instruction `pointer` sets. It
 * takes up to RAM_WRITES writes: hide the cursor, address, data. */
enum { RAM_WRITES = 3 };
void dg_cells_write_ram(dg_device *device, int index, uint8_t pointer, uint8_t byte);

#endif
