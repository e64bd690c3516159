/* Bar graphs. Every cell is full, empty or one of a few part-filled patterns. */
#include "core/arithmetic.h"
#include "core/draw/raster.h"
#include "drivers/cells/engine.h"

/* `cells` is drawn no further than this from the origin: any more is off every canvas. */
enum { REACH = 256 };

/* How much of a bar is filled: whole cells, and then some dots of the next. */
typedef struct {
    int cells, dots;
} bar_length;

static bar_length filled_length(int cells, int cell_dots, int value, int low, int high)
{
    /* Unsigned differences are exact for any two ints in order. */
    bool rising = low < high;
    unsigned range = rising ? (unsigned)high - (unsigned)low : (unsigned)low - (unsigned)high;
    unsigned part = rising ? (unsigned)value - (unsigned)low : (unsigned)low - (unsigned)value;
    if (rising ? value <= low : value >= low || range == 0) {
        part = 0;
        range = 1;
    }
    dg_wide share = (dg_wide)cells * (part < range ? part : range);
    unsigned rest = (unsigned)(share % range);
    return (bar_length){(int)(share / range),
                        (int)(((dg_wide)rest * cell_dots + range / 2) / range)};
}

/* `filled` counts dots from the cell's left or bottom edge. */
static void draw_cell(dg_display *display, int column, int row, int filled, bool upright)
{
    int height = block_rows(display->device.panel);
    uint8_t rows[TALL_ROWS] = {0};
    for (int y = upright ? height - filled : 0; y < height; y++) {
        rows[y] = (uint8_t)(upright ? FULL_ROW : FULL_ROW & ~(FULL_ROW >> filled));
    }
    dg_cells_of(display)->layer->put_tile(display, column, row, rows);
}

/* The end of `length` cells from `start`, but no further than REACH. */
static int reach_end(int start, int length)
{
    return length <= 0 ? -REACH : start >= REACH - length ? REACH : start + length;
}

static dg_status draw_bar(dg_display *display, const dg_rect *cells, int value, int low, int high,
                          bool upright)
{
    dg_status status = dg_cells_check(display);
    if (status != DG_OK) {
        return status;
    }
    int whole = upright ? block_rows(display->device.panel) : CELL_WIDTH;
    bar_length filled =
        filled_length(upright ? cells->height : cells->width, whole, value, low, high);
    int right = reach_end(cells->x, cells->width);
    int bottom = reach_end(cells->y, cells->height);
    /* The part-filled cell comes last, when the slot that it had before is free again. */
    for (int pass = 0; pass < 2; pass++) {
        for (int row = dg_max(cells->y, -REACH); row < bottom; row++) {
            for (int column = dg_max(cells->x, -REACH); column < right; column++) {
                /* Both differences are within the bar's size, so they fit an int. */
                int before = upright ? cells->height - 1 - (row - cells->y) : column - cells->x;
                if ((before == filled.cells) == pass) {
                    draw_cell(display, column, row,
                              pass                    ? filled.dots
                              : before < filled.cells ? whole
                                                      : 0,
                              upright);
                }
            }
        }
    }
    return DG_OK;
}

dg_status dg_hd44780_hbar(dg_display *display, dg_rect cells, int value, int low, int high)
{
    return draw_bar(display, &cells, value, low, high, false);
}

dg_status dg_hd44780_vbar(dg_display *display, dg_rect cells, int value, int low, int high)
{
    return draw_bar(display, &cells, value, low, high, true);
}
