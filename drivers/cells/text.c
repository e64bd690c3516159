/* Printing, and the panel's font. */
#include "drivers/cells/cells.h"

#include "core/text/unicode.h"

enum {
    ASCENT = 7,
    TAB_CELLS = 4,
    COMBINING_VOICED = 0x3099, /* The semi-voiced mark follows each of these. */
    HALF_WIDTH_VOICED = 0xFF9E
};

/* Fills one or two cells for a character, and returns how many; 0 if there is no way to show it. */
static int spell(const dg_panel *panel, uint32_t code_point, dg_cell cells[2])
{
    uint32_t mark = 0;
    uint32_t kana = dg_split_kana(code_point, &mark);
    if (kana && dg_hd44780_glyph(panel, kana, &cells[0]) &&
        dg_hd44780_glyph(panel, mark, &cells[1])) {
        return 2;
    }
    if (code_point == COMBINING_VOICED || code_point == COMBINING_VOICED + 1) {
        code_point += HALF_WIDTH_VOICED - COMBINING_VOICED;
    }
    return dg_hd44780_glyph(panel, code_point, &cells[0]) ||
           dg_hd44780_glyph(panel, dg_base_letter(code_point), &cells[0]);
}

/* From now on the mapper looks for letters on the canvas. */
static void expect_text(dg_lcd *lcd)
{
    if (!lcd->letters) {
        lcd->letters = &dg_hd44780_letters;
        dg_hd44780_remap(lcd);
    }
}

/* Takes a character from `*text`, with any accents that follow it. */
static uint32_t next_character(const char **text)
{
    uint32_t letter = dg_utf8_next(text);
    for (const char *rest = *text;; *text = rest) {
        uint32_t mark = dg_utf8_next(&rest);
        if (dg_char_kind_of(mark) != DG_CHAR_MARK || mark >= COMBINING_VOICED) {
            return letter;
        }
        uint32_t composed = dg_compose(letter, mark);
        letter = composed ? composed : letter;
    }
}

/* Like spell(), but what takes room always gets it. `at` counts cells from the line's start. */
static int spell_anything(const dg_panel *panel, uint32_t character, int at, dg_cell *cells)
{
    if (character == '\t') {
        return TAB_CELLS - at % TAB_CELLS;
    }
    dg_char_kind kind = dg_char_kind_of(character);
    if (kind == DG_CHAR_SPACE || kind == DG_CHAR_HIDDEN) {
        return kind == DG_CHAR_SPACE;
    }
    int count = spell(panel, character, cells);
    return count || kind == DG_CHAR_MARK ? count : spell(panel, DG_REPLACEMENT, cells);
}

dg_status dg_hd44780_print(dg_display *display, int column, int row, const char *text)
{
    dg_lcd *lcd;
    dg_status status = dg_hd44780_find(display, &lcd);
    if (status != DG_OK) {
        return status;
    }
    if (!text) {
        return DG_FAIL(DG_ERR_ARG, "the text to print is NULL");
    }
    expect_text(lcd);
    for (int at = 0; *text;) {
        uint32_t character = next_character(&text);
        if (character == '\n' || (character == '\r' && *text != '\n')) {
            row = bounded(row) + 1;
            at = 0;
            continue;
        }
        dg_cell cells[TAB_CELLS] = {0};
        int count = spell_anything(dg_display_panel(display), character, at, cells);
        for (int index = 0; index < count; index++, at = bounded(at + 1)) {
            dg_hd44780_draw_cell(display, column < -FAR_CELLS ? column : bounded(column) + at, row,
                                 cells[index]);
        }
    }
    return DG_OK;
}

static dg_status make_glyph(const dg_font *font, uint32_t code, dg_glyph *glyph, uint8_t *scratch)
{
    const dg_panel *panel = ((const dg_panel_font *)font)->panel;
    dg_cell cells[2] = {0};
    int count = spell(panel, code, cells);
    if (count == 0) {
        return DG_ERR_NOT_FOUND;
    }
    int pitch = column_pitch(panel);
    *glyph = (dg_glyph){.dots = scratch,
                        .width = (int16_t)((count - 1) * pitch + CELL_WIDTH),
                        .height = panel->cell_height,
                        .top = ASCENT,
                        .advance = (int16_t)(count * pitch)};
    for (int row = 0; row < panel->cell_height; row++) {
        int dots = pattern_row(cells[0], row) << (16 - CELL_WIDTH) |
                   pattern_row(cells[1], row) << (16 - CELL_WIDTH - pitch);
        *scratch++ = (uint8_t)(dots >> 8);
        if (count == 2) {
            *scratch++ = (uint8_t)dots;
        }
    }
    return DG_OK;
}

const dg_font *dg_hd44780_font(dg_display *display)
{
    dg_lcd *lcd;
    if (dg_hd44780_find(display, &lcd) != DG_OK) {
        return NULL;
    }
    expect_text(lcd);
    const dg_panel *panel = dg_display_panel(display);
    lcd->font.panel = panel;
    lcd->font.cells = (dg_grid_font){.font = {.format = DG_FONT_FORMAT,
                                              .ascent = ASCENT,
                                              .descent = (int16_t)(row_pitch(panel) - ASCENT),
                                              .typeset = dg_font_typeset,
                                              .glyph = dg_grid_glyph},
                                     .glyph = make_glyph,
                                     .grid = {(uint8_t)column_pitch(panel),
                                              (uint8_t)row_pitch(panel), (uint8_t)gap_dots(panel)}};
    return &lcd->font.cells.font;
}
