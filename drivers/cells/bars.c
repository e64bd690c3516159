/* Bar graphs. Every cell is full, empty or one of a few part-filled patterns. */
#include "core/arithmetic.h"
#include "drivers/cells/cells.h"

/* `cells` is drawn no further than this from the origin: any more is off every canvas. */
enum { REACH = 256 };

/* `filled` counts dots from the cell's left or bottom edge, and may lie outside it. */
static dg_cell bar_cell(const dg_panel *panel, int64_t filled, bool upright)
{
    int rows = block_rows(panel);
    if (upright) {
        return pattern_of_rows(rows - (int)dg_clamp64(filled, 0, rows), rows, FULL_ROW);
    }
    return pattern_of_rows(0, rows,
                           FULL_ROW & ~((unsigned)FULL_ROW >> dg_clamp64(filled, 0, CELL_WIDTH)));
}

static dg_status draw_bar(dg_display *display, dg_rect cells, int value, int low, int high,
                          bool upright)
{
    dg_lcd *lcd;
    dg_status status = dg_hd44780_find(display, &lcd);
    if (status != DG_OK) {
        return status;
    }
    int64_t range = low < high ? (int64_t)high - low : (int64_t)low - high;
    int64_t part = dg_clamp64(low < high ? (int64_t)value - low : (int64_t)low - value, 0, range);
    const dg_panel *panel = dg_display_panel(display);
    int step = upright ? block_rows(panel) : CELL_WIDTH;
    /* Whole cells first, so that no product can overflow. */
    int64_t share = (upright ? cells.height : cells.width) * part;
    int64_t filled = range ? share / range * step + (share % range * step + range / 2) / range : 0;
    int64_t right = (int64_t)cells.x + cells.width;
    int64_t bottom = (int64_t)cells.y + cells.height;
    for (int row = (int)dg_clamp64(cells.y, -REACH, REACH); row < bottom && row < REACH; row++) {
        for (int x = (int)dg_clamp64(cells.x, -REACH, REACH); x < right && x < REACH; x++) {
            int64_t before = upright ? bottom - 1 - row : (int64_t)x - cells.x;
            dg_hd44780_draw_cell(display, x, row, bar_cell(panel, filled - before * step, upright));
        }
    }
    return DG_OK;
}

dg_status dg_hd44780_hbar(dg_display *display, dg_rect cells, int value, int low, int high)
{
    return draw_bar(display, cells, value, low, high, false);
}

dg_status dg_hd44780_vbar(dg_display *display, dg_rect cells, int value, int low, int high)
{
    return draw_bar(display, cells, value, low, high, true);
}
