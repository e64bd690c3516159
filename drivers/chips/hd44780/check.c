/* What makes a character panel's row valid. */
#include "drivers/cells/layout.h"
#include "drivers/chips/hd44780/link.h"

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
    if (panel->chips < 1 || panel->chips > MAX_CHIPS ||
        (panel->chips > 1 && panel->rows % 2 != 0)) {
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
    if ((int)panel->width != canvas_width(panel) || (int)panel->height != canvas_height(panel)) {
        return "width and height must follow from the cells and their gaps";
    }
    if (panel->clock_hz < 1000) {
        return "clock_hz must be at least 1000";
    }
    if (is_tall(panel) && panel->extension) {
        return "this controller has no tall font";
    }
    return panel->rom ? NULL : "it needs a character ROM; the safe one suits any module";
}

/* Whether run `run` of `length` cells lies in one line, clear of its controller's earlier runs. */
static bool run_fits(const dg_panel *panel, int run, int length)
{
    int start = panel->row_address[run];
    dg_ram_lines lines = ram_lines(panel);
    int first = panel->chips > 1 && run >= panel->rows / 2 ? panel->rows / 2 : 0;
    for (int other = first; other < run; other++) {
        int apart = start - panel->row_address[other];
        if (apart > -length && apart < length) {
            return false;
        }
    }
    return start < lines.count * lines.step && (start & (lines.step - 1)) + length <= lines.cells;
}

dg_status dg_hd44780_check(const dg_panel *panel)
{
    const char *rule = broken_rule(panel);
    if (rule) {
        return DG_FAIL(DG_ERR_ARG, "character panel %.24s: %s", panel->name, rule);
    }
    int runs = panel->rows << is_split(panel);
    int length = run_cells(panel);
    for (int run = 0; run < runs; run++) {
        if (!run_fits(panel, run, length)) {
            return DG_FAIL(DG_ERR_ARG,
                           "character panel %.24s: %d cells at row_address 0x%02x overlap another "
                           "row or leave the controller's line",
                           panel->name, length, panel->row_address[run]);
        }
    }
    const dg_hd44780_variant *variant = dg_hd44780_variant_of(panel);
    return variant && variant->check ? variant->check(panel) : DG_OK;
}
