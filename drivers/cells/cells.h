/* Drawing on a character panel's canvas, a cell at a time. */
#ifndef DG_HD44780_CELLS_H
#define DG_HD44780_CELLS_H

#include "core/arithmetic.h"
#include "drivers/cells/state.h"

/* Far outside any canvas, yet safe to add to and to turn into dots. */
enum { FAR_CELLS = 1 << 24 };

static inline int bounded(int cells)
{
    return dg_clamp(cells, -FAR_CELLS, FAR_CELLS);
}

/* The rows that a solid block fills: the tall font's last is the cursor's alone. */
static inline int block_rows(const dg_panel *panel)
{
    return panel->cell_height == TALL_ROWS ? TALL_ROWS - 1 : SHORT_ROWS;
}

/* Replaces a cell of the canvas. Any place is safe. */
void dg_hd44780_draw_cell(dg_display *display, int column, int row, dg_cell dots);

/* The dots for a character of one cell: the ROM's, or else ours. False if neither has it. */
bool dg_hd44780_glyph(const dg_panel *panel, uint32_t code_point, dg_cell *dots);

extern const dg_letter_ops dg_hd44780_letters;

#endif
