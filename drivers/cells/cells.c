/* Single cells: as dots, or as a raw code. */
#include "drivers/cells/cells.h"

#include <dotglass/draw.h>

void dg_hd44780_draw_cell(dg_display *display, int column, int row, dg_cell dots)
{
    const dg_panel *panel = dg_display_panel(display);
    uint8_t rows[TALL_ROWS];
    for (int y = 0; y < TALL_ROWS; y++) {
        rows[y] = (uint8_t)(pattern_row(dots, y) << (8 - CELL_WIDTH));
    }
    const dg_bitmap cell = {.dots = rows, .width = CELL_WIDTH, .height = panel->cell_height};
    dg_blit(dg_display_canvas(display), bounded(column) * column_pitch(panel),
            bounded(row) * row_pitch(panel), &cell, DG_BLIT_COPY);
}

dg_status dg_hd44780_put_code(dg_display *display, int column, int row, int code)
{
    dg_lcd *lcd;
    dg_status status = dg_hd44780_find(display, &lcd);
    if (status != DG_OK) {
        return status;
    }
    const dg_panel *panel = dg_display_panel(display);
    if (code < 0 || code >= DG_ROM_CODES) {
        return DG_FAIL(DG_ERR_ARG, "character code %d is not 0 to 255", code);
    }
    int slot = slot_of_code(panel, code);
    if (slot >= 0 && !(lcd->reserved >> slot & 1)) {
        return DG_FAIL(DG_ERR_ARG, "code %d shows slot %d: reserve that first", code, slot);
    }
    dg_cell dots = pattern_of_code(panel->rom, (uint8_t)code, panel->cell_height);
    if (dg_hd44780_match(panel, dots) != code) {
        if (display->orientation) {
            return DG_FAIL(DG_ERR_UNSUPPORTED,
                           "character code %d cannot be shown on a rotated or mirrored display",
                           code);
        }
        dots = tag_of_code((unsigned)code);
        lcd->tags = true;
    }
    dg_hd44780_draw_cell(display, column, row, dots);
    return DG_OK;
}
