/* The character panels' rows, and what makes one valid. */
#include "drivers/cells/layout.h"
#include "drivers/cells/rows.h"
#include "drivers/chips/panel_name.h"

#include <dotglass/hd44780.h>
#include <string.h>

const dg_panel dg_panel_wh2004g1 = {
    CELLS(20, 4, 0),
    .name = "wh2004g1",
    .interfaces = DG_INTERFACE_SPI | DG_INTERFACE_I2C | PARALLEL,
    .spi_mode = 3,
    .spi_hz = 2000000,
    .i2c_address = 0x3C,
    .clock_hz = 380000,
    .rom = &dg_rom_0a,
    .timing =
        {.cycle_ns = 500, .pulse_ns = 230, .setup_ns = 40, .hold_ns = 10, WAITS(32000, 1200000)},
};

static void append_size(dg_panel *panel)
{
    char *end = dg_append_size(panel->name, panel->columns, panel->rows);
    if (panel->columns == 16 && is_one_line(panel)) {
        memcpy(end, "-linear", sizeof "-linear");
    }
}

static int span(int cells, int pitch, const dg_panel *panel)
{
    return cells * pitch - gap_dots(panel);
}

dg_status dg_hd44780_make_panel(dg_panel *panel, int columns, int rows, unsigned flags)
{
    if (!panel || flags >= 2 * DG_HD44780_TALL) {
        return DG_FAIL(DG_ERR_ARG, "dg_hd44780_make_panel needs a panel and known flags");
    }
    if ((rows != 1 && rows != 2 && rows != 4) || columns < 1 ||
        columns > (rows == 1 ? RAM_CELLS : LINE_CELLS)) {
        return DG_FAIL(DG_ERR_ARG,
                       "no character module has %dx%d cells: give 1 row of up to 80 columns, or 2 "
                       "or 4 rows of up to 40",
                       columns, rows);
    }
    bool linear = (flags & (DG_HD44780_LINEAR | DG_HD44780_TALL)) != 0;
    if (linear && rows != 1) {
        return DG_FAIL(DG_ERR_ARG, "a linear or tall module has 1 row, not %d", rows);
    }
    int layout = (flags & DG_HD44780_GAPS) ? DG_PANEL_CELL_GAPS : 0;
    if (rows == 1) {
        layout |= columns == 16 && !linear ? DG_PANEL_SPLIT_ROW : DG_PANEL_ONE_LINE;
    }
    if (flags & DG_HD44780_SED1278) {
        *panel = (dg_panel){CELLS(columns, rows, layout), SED1278_CHIP, .name = "sed1278-"};
    } else {
        *panel = (dg_panel){CELLS(columns, rows, layout), HD44780_CHIP, .name = "hd44780-"};
    }
    append_size(panel);
    if (flags & DG_HD44780_TALL) {
        panel->cell_height = TALL_ROWS;
    }
    panel->width = (uint16_t)span(columns, column_pitch(panel), panel);
    panel->height = (uint16_t)span(rows, row_pitch(panel), panel);
    return DG_OK;
}

/* The first rule that `panel` breaks, or NULL. */
static const char *broken_rule(const dg_panel *panel)
{
    if (panel->cell_width != CELL_WIDTH ||
        (panel->cell_height != SHORT_ROWS && panel->cell_height != TALL_ROWS)) {
        return "cell_width must be 5, and cell_height 8 or 11";
    }
    if (panel->columns < 1 || panel->rows < 1 || panel->rows > 4) {
        return "columns must be at least 1, and rows 1 to 4";
    }
    if (panel->chips < 1 || panel->chips > MAX_CHIPS || panel->rows % panel->chips != 0) {
        return "chips must be 1, or 2 that share the rows equally";
    }
    if (panel->chips > 1 && (panel->flags & DG_PANEL_ENCODED_SELECTS)) {
        return "two controllers need an enable line each, not encoded selects";
    }
    if (panel->cell_height == TALL_ROWS && !is_one_line(panel)) {
        return "cell_height=11 needs one_line";
    }
    if (is_one_line(panel) && panel->rows != panel->chips) {
        return "one_line drives only one row";
    }
    if (is_split(panel) && (panel->rows != 1 || panel->columns % 2 != 0)) {
        return "split_row needs one row and an even number of columns";
    }
    if (panel->width != span(panel->columns, column_pitch(panel), panel) ||
        panel->height != span(panel->rows, row_pitch(panel), panel)) {
        return "width and height must follow from the cells and their gaps";
    }
    if (panel->clock_hz < 1000) {
        return "clock_hz must be at least 1000";
    }
    return panel->rom ? NULL : "it needs a character ROM; the safe one suits any module";
}

/* Whether run `run` of `length` cells lies in one line, clear of its controller's earlier runs. */
static bool run_fits(const dg_panel *panel, int run, int length)
{
    int start = panel->row_address[run];
    int line = !is_one_line(panel) && start >= SECOND_LINE ? SECOND_LINE : 0;
    int first = panel->chips > 1 && run >= panel->rows / 2 ? panel->rows / 2 : 0;
    for (int other = first; other < run; other++) {
        int apart = start - panel->row_address[other];
        if (apart > -length && apart < length) {
            return false;
        }
    }
    return start - line + length <= ring_cells(panel);
}

dg_status dg_hd44780_check(const dg_panel *panel)
{
    const char *rule = broken_rule(panel);
    if (rule) {
        return DG_FAIL(DG_ERR_ARG, "character panel %.24s: %s", panel->name, rule);
    }
    int runs = is_split(panel) ? 2 : panel->rows;
    int length = is_split(panel) ? panel->columns / 2 : panel->columns;
    for (int run = 0; run < runs; run++) {
        if (!run_fits(panel, run, length)) {
            return DG_FAIL(DG_ERR_ARG,
                           "character panel %.24s: %d cells at row_address 0x%02x overlap another "
                           "row or leave the controller's line",
                           panel->name, length, panel->row_address[run]);
        }
    }
    return DG_OK;
}
