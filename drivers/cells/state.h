/* The driver's state, and the steps of a flush: capture the cells, map them to codes and patterns,
 * and send what differs from the controller's RAM. */
#ifndef DG_HD44780_STATE_H
#define DG_HD44780_STATE_H

#include "core/text/grid.h"
#include "drivers/cells/solver.h"

#include <dotglass/hd44780.h>

enum dg_cell_flag {
    CELL_CHANGED = 1,       /* Its dots are new to the mapper. */
    CELL_NOT_IN_ROM = 2,    /* No code has its dots, so it competes for the slots. */
    CELL_NEAREST_KNOWN = 4, /* `nearest` is for these dots. */
    CELL_IN_DOUBT = 8       /* `ddram` is not to be trusted. */
};

/* One controller. Cells are in DDRAM order; those that the glass lacks stay blank. */
typedef struct {
    dg_cell dots[RAM_CELLS]; /* What the canvas has. */
    uint8_t flags[RAM_CELLS];
    uint8_t nearest[RAM_CELLS]; /* The most alike ROM code. */
    /* The plan. */
    dg_cell patterns[MAX_SLOTS];
    uint8_t codes[RAM_CELLS];
    uint16_t wrong_dots;
    bool changed; /* Some cell has CELL_CHANGED. */
    /* What the controller has. */
    dg_cell cgram[MAX_SLOTS];
    uint8_t ddram[RAM_CELLS];
    uint8_t slots_in_doubt;
    uint8_t pointer; /* The instruction that would set the address counter as it is, or 0. */
    uint8_t cursor;  /* dg_hd44780_cursor. */
    uint8_t shift;
} dg_chip;

/* What the mapper knows of text. Printing installs it, so other programs link no glyphs. */
typedef struct {
    /* Like dg_hd44780_match(), but it also takes a code whose character alone is sure. */
    int (*code_of)(const dg_panel *panel, dg_cell dots);
    /* Marks the shapes that are letters, and gives each a locked choice or a stand-in. */
    void (*serve)(const dg_panel *panel, dg_problem *problem);
} dg_letter_ops;

typedef struct {
    dg_grid_font cells;
    const dg_panel *panel;
} dg_panel_font;

typedef struct {
    dg_chip chips[MAX_CHIPS];
    const dg_letter_ops *letters;
    dg_panel_font font;
    /* The user's wishes. Reserved patterns are kept in the plans. */
    uint8_t reserved;
    uint8_t cursor, cursor_chip, cursor_index;
    uint8_t shift;
    bool tags; /* The canvas may hold tags. */
    /* The mapper's scratch. */
    dg_problem problem;
    uint8_t shape_of_cell[RAM_CELLS];
    uint16_t costs[MAX_SLOTS][MAX_SLOTS];
} dg_lcd;

_Static_assert(sizeof(dg_lcd) <= sizeof(dg_hd44780_state), "dg_hd44780_state is too small");

/* The state of a display, for the public functions; or why it has none. */
dg_status dg_hd44780_find(dg_display *display, dg_lcd **lcd);

/* Makes the next flush map every cell anew. */
void dg_hd44780_remap(dg_lcd *lcd);

/* Copies the cells that `frame` touches, or their parts within a strip. */
void dg_hd44780_capture(dg_lcd *lcd, const dg_panel *panel, const dg_frame *frame);

/* Brings the chip's plan up to date with its cells. */
void dg_hd44780_map(dg_lcd *lcd, const dg_panel *panel, dg_chip *chip);

/* The trusted ROM code that has exactly these dots, or -1. */
int dg_hd44780_match(const dg_panel *panel, dg_cell dots);

/* Puts the solved problem's choices in the slots where they cost the fewest writes, and completes
 * the chip's plan. */
void dg_hd44780_place(dg_lcd *lcd, const dg_panel *panel, dg_chip *chip);

/* Sends the plan of chip `index`, and its shift and cursor. False if the budget ran out. */
bool dg_hd44780_update(dg_device *device, int index);

/* Sets the registers from any state. Cold, it also clears all RAM. */
dg_status dg_hd44780_start(dg_device *device, bool cold);

/* The driver's `show` and `read`. */
dg_status dg_hd44780_show(dg_device *device);
dg_status dg_hd44780_read(dg_device *device, dg_canvas *glass);

#endif
