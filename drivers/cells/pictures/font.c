/* The panel's font, which draws on the canvas what printing does. */
#include "core/text/unicode.h"
#include "drivers/cells/pictures/pictures.h"

enum { ASCENT = 7 };

static int find(const dg_printer *printer, uint32_t character)
{
    return dg_own_letters.symbol(printer->display->device.panel,
                                 character == DG_REPLACEMENT ? '?' : character);
}

static dg_status make_glyph(const dg_font *font, uint32_t code, dg_glyph *glyph, uint8_t *scratch)
{
    const dg_printer printer = {.display = ((const dg_panel_font *)font)->display, .find = find};
    const dg_panel *panel = printer.display->device.panel;
    int symbols[DG_MOST_SYMBOLS];
    int count = dg_spell_nearest(&printer, code, symbols);
    if (count == 0) {
        return DG_ERR_NOT_FOUND;
    }
    dg_cell cells[2] = {0};
    for (int index = 0; index < count; index++) {
        cells[index] = dg_pictures_symbol_dots(panel, &dg_own_letters, symbols[index]);
    }
    int pitch = column_pitch(panel);
    *glyph = (dg_glyph){.dots = scratch,
                        .width = (int16_t)((count - 1) * pitch + CELL_WIDTH),
                        .height = panel->cell_height,
                        .top = ASCENT,
                        .advance = (int16_t)(count * pitch)};
    for (int row = 0; row < panel->cell_height; row++) {
        unsigned dots = (unsigned)pattern_row(cells[0], row) << (16 - CELL_WIDTH) |
                        (unsigned)pattern_row(cells[1], row) << (16 - CELL_WIDTH - pitch);
        *scratch++ = (uint8_t)(dots >> 8);
        if (count == 2) {
            *scratch++ = (uint8_t)dots;
        }
    }
    return DG_OK;
}

const dg_font *dg_hd44780_font(dg_display *display)
{
    /* The canvas of a display that has none is 0 dots wide. */
    if (dg_cells_check(display) != DG_OK || display->canvas.width == 0) {
        return NULL;
    }
    dg_cells_of(display)->letters = &dg_own_letters;
    const dg_panel *panel = display->device.panel;
    dg_panel_font *font = &dg_pictures_of(&display->device)->font;
    font->display = display;
    font->cells = (dg_grid_font){.font = {.format = DG_FONT_FORMAT,
                                          .ascent = ASCENT,
                                          .descent = (int16_t)(row_pitch(panel) - ASCENT),
                                          .typeset = dg_font_typeset,
                                          .glyph = dg_grid_glyph},
                                 .glyph = make_glyph,
                                 .grid = {(uint8_t)column_pitch(panel), (uint8_t)row_pitch(panel),
                                          (uint8_t)gap_dots(panel)}};
    return &font->cells.font;
}
