/* Where a panel's cells are in its controllers' RAM. Cells are numbered row by row from the top
 * left; each of two controllers has half of them. */
#ifndef DG_CELLS_LAYOUT_H
#define DG_CELLS_LAYOUT_H

#include "drivers/chips/hd44780/variant.h"

enum {
    CELL_WIDTH = 5,
    FULL_ROW = 0x1F,
    SHORT_ROWS = 8,
    TALL_ROWS = 11,
    MAX_CHIPS = 2,
    RAM_CELLS = 80,
    LINE_CELLS = 40, /* In two-line mode. */
    SECOND_LINE = 0x40,
    DDRAM_ADDRESSES = 0x80,
    CGRAM_BYTES = 64,
    MAX_SLOTS = 8,
    SLOT_CODES = 16 /* Codes below this show slots; the upper eight repeat the lower. */
};

static inline bool is_one_line(const dg_panel *panel)
{
    return (panel->flags & DG_PANEL_ONE_LINE) != 0;
}

/* One-line mode has no second line to split a row over. */
static inline bool is_split(const dg_panel *panel)
{
    return (panel->flags & (DG_PANEL_SPLIT_ROW | DG_PANEL_ONE_LINE)) == DG_PANEL_SPLIT_ROW;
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

static inline int canvas_width(const dg_panel *panel)
{
    return panel->columns * column_pitch(panel) - gap_dots(panel);
}

static inline int canvas_height(const dg_panel *panel)
{
    return panel->rows * row_pitch(panel) - gap_dots(panel);
}

/* The cells of one controller. */
static inline int chip_cells(const dg_panel *panel)
{
    return panel->columns * panel->rows >> (panel->chips > 1);
}

/* The cells at each row_address: a row, or half of a split one. */
static inline uint8_t run_cells(const dg_panel *panel)
{
    return (uint8_t)(panel->columns >> is_split(panel));
}

static inline uint8_t address_of_cell(const dg_panel *panel, uint8_t cell)
{
    uint8_t length = run_cells(panel);
    return (uint8_t)(panel->row_address[cell / length] + cell % length);
}

/* The lines that the controller has for over two rows; none if it just folds its two. */
static inline dg_ram_lines many_lines(const dg_panel *panel)
{
    return panel->extension ? dg_hd44780_variant_of(panel)->many_lines : (dg_ram_lines){0};
}

static inline dg_ram_lines ram_lines(const dg_panel *panel)
{
    dg_ram_lines lines = many_lines(panel);
    if (panel->rows <= 2 || lines.count == 0) {
        lines.count = is_one_line(panel) ? 1 : 2;
        lines.cells = is_one_line(panel) ? RAM_CELLS : LINE_CELLS;
        lines.step = is_one_line(panel) ? DDRAM_ADDRESSES : SECOND_LINE;
    }
    return lines;
}

/* A tall pattern takes the codes and the CGRAM of two short ones. */
static inline bool is_tall(const dg_panel *panel)
{
    return panel->cell_height == TALL_ROWS;
}

static inline int slot_count(const dg_panel *panel)
{
    return MAX_SLOTS >> is_tall(panel);
}

static inline uint8_t code_of_slot(const dg_panel *panel, int slot)
{
    return (uint8_t)(slot << is_tall(panel));
}

/* -1 for a ROM code. */
static inline int slot_of_code(const dg_panel *panel, int code)
{
    return code < SLOT_CODES ? (code & (MAX_SLOTS - 1)) >> is_tall(panel) : -1;
}

/* The rows that a solid block fills: the tall font's last is the cursor's alone. */
static inline int block_rows(const dg_panel *panel)
{
    return panel->cell_height - is_tall(panel);
}

#endif
