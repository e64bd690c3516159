/* Where a panel's cells are: on the canvas, and in the controllers' RAM. */
#ifndef DG_HD44780_LAYOUT_H
#define DG_HD44780_LAYOUT_H

#include "drivers/cells/pattern.h"

#include <dotglass/panel.h>

enum {
    MAX_CHIPS = 2,
    RAM_CELLS = 80,
    LINE_CELLS = 40, /* In two-line mode. */
    SECOND_LINE = 0x40,
    MAX_SLOTS = 8,
    SLOT_CODES = 16, /* Codes below this show slots. */
    SPACE_CODE = 0x20
};

/* A cell in DDRAM, which the driver numbers 0 to 79 without the hole between the lines. */
typedef struct {
    int chip, index;
} dg_place;

static inline bool is_one_line(const dg_panel *panel)
{
    return (panel->flags & DG_PANEL_ONE_LINE) != 0;
}

/* One-line mode has no second line to split a row over. */
static inline bool is_split(const dg_panel *panel)
{
    return (panel->flags & DG_PANEL_SPLIT_ROW) != 0 && !is_one_line(panel);
}

static inline int gap_dots(const dg_panel *panel)
{
    return (panel->flags & DG_PANEL_CELL_GAPS) != 0;
}

static inline int column_pitch(const dg_panel *panel)
{
    return CELL_WIDTH + gap_dots(panel);
}

static inline int row_pitch(const dg_panel *panel)
{
    return panel->cell_height + gap_dots(panel);
}

static inline int ring_cells(const dg_panel *panel)
{
    return is_one_line(panel) ? RAM_CELLS : LINE_CELLS;
}

/* A tall pattern takes the codes and the CGRAM of two short ones. */
static inline int codes_per_slot(const dg_panel *panel)
{
    return panel->cell_height == TALL_ROWS ? 2 : 1;
}

static inline int slot_count(const dg_panel *panel)
{
    return MAX_SLOTS / codes_per_slot(panel);
}

/* -1 for a ROM code. */
static inline int slot_of_code(const dg_panel *panel, int code)
{
    return code < SLOT_CODES ? code % MAX_SLOTS / codes_per_slot(panel) : -1;
}

static inline int address_of_index(const dg_panel *panel, int index)
{
    return index < ring_cells(panel) ? index : index - LINE_CELLS + SECOND_LINE;
}

static inline dg_place place_of_cell(const dg_panel *panel, int column, int row)
{
    int address = panel->row_address[row] + column;
    if (is_split(panel) && column >= panel->columns / 2) {
        address = panel->row_address[1] + column - panel->columns / 2;
    }
    if (!is_one_line(panel) && address >= SECOND_LINE) {
        address += LINE_CELLS - SECOND_LINE;
    }
    return (dg_place){.chip = panel->chips > 1 && row >= panel->rows / 2, .index = address};
}

/* The driver's check: refuses a row whose cells do not fit the controllers. */
dg_status dg_hd44780_check(const dg_panel *panel);

#endif
