/* Printing on a character module with our own glyphs too, each of which takes a slot. */
#include "drivers/cells/letters.h"

#include "core/arithmetic.h"
#include "core/text/unicode.h"
#include "fonts/builtin/cell_glyphs.h"

/* Cyrillic in ASCII. A small letter that is not here is written as its capital is. */
/* clang-format off */
static const DG_FLASH struct {
    uint16_t letter;
    uint8_t stand_in, need;
} stand_ins[] = {
#define ALIKE(letter, stand_in) {u##letter, stand_in, LETTER_HAS_LIKENESS}
#define SOUND(letter, stand_in) {u##letter, stand_in, LETTER_HAS_SOUND}
    ALIKE('Б', '6'), ALIKE('Г', 'r'), ALIKE('З', '3'), ALIKE('И', 'U'), ALIKE('и', 'u'),
    ALIKE('П', 'n'), ALIKE('У', 'Y'), ALIKE('Ч', '4'), ALIKE('Ш', 'W'), ALIKE('ш', 'w'),
    ALIKE('Щ', 'W'), ALIKE('щ', 'w'), ALIKE('Ъ', 'b'), ALIKE('Ь', 'b'), ALIKE('Є', 'E'),
    ALIKE('є', 'e'), ALIKE('Ћ', 'h'), ALIKE('Ђ', 'h'),
    SOUND('Д', 'D'), SOUND('д', 'd'), SOUND('Ж', 'J'), SOUND('ж', 'j'), SOUND('Л', 'L'),
    SOUND('Ф', 'F'), SOUND('ф', 'f'), SOUND('Ц', 'C'), SOUND('ц', 'c'), SOUND('Ы', 'Y'),
    SOUND('ы', 'y'), SOUND('Э', 'E'), SOUND('э', 'e'), SOUND('Ю', 'U'), SOUND('Я', 'R'),
    SOUND('Љ', 'L'), SOUND('Њ', 'N'), SOUND('Џ', 'D'),
};
/* clang-format on */

static const DG_FLASH dg_cell_glyph *glyph_at(int symbol)
{
    return &dg_cell_glyphs[symbol - FIRST_GLYPH];
}

static uint8_t stand_in(int symbol, dg_letter_need *need)
{
    for (const DG_FLASH dg_cell_glyph *glyph = glyph_at(symbol); glyph;
         glyph = dg_cell_glyph_find(glyph->base)) {
        for (size_t index = 0; index < DG_COUNT(stand_ins); index++) {
            if (stand_ins[index].letter == glyph->code_point) {
                *need = (dg_letter_need)stand_ins[index].need;
                return stand_ins[index].stand_in;
            }
        }
    }
    *need = LETTER_HAS_NOTHING;
    return '?';
}

static int symbol_of(const dg_panel *panel, uint32_t character)
{
    int code = dg_rom_code(panel->rom, character);
    /* Our placeholder would take a slot from a letter that can be read. */
    if (code >= 0 || character == DG_REPLACEMENT) {
        return code;
    }
    const DG_FLASH dg_cell_glyph *glyph = dg_cell_glyph_find(character);
    return glyph ? FIRST_GLYPH + (int)(glyph - dg_cell_glyphs) : -1;
}

static int base_of(const dg_panel *panel, int symbol)
{
    return symbol_of(panel, glyph_at(symbol)->base);
}

/* A02's letters stand on the bottom row, so ours drop to it where they can. */
static int rows_dropped(bool rom_fills_cell, const DG_FLASH dg_cell_glyph *glyph)
{
    return rom_fills_cell && !glyph->rows[SHORT_ROWS - 1];
}

static uint8_t row_of(const DG_FLASH dg_cell_glyph *glyph, int row)
{
    return row >= 0 && row < SHORT_ROWS ? glyph->rows[row] >> (8 - CELL_WIDTH) : 0;
}

static void pattern_of(const dg_panel *panel, int symbol, uint8_t rows[TALL_ROWS])
{
    int drop = rows_dropped(dg_rom_fills_cell(panel->rom), glyph_at(symbol));
    for (int row = 0; row < TALL_ROWS; row++) {
        rows[row] = row_of(glyph_at(symbol), row - drop);
    }
}

static int recognise(const dg_panel *panel, const uint8_t rows[TALL_ROWS])
{
    bool fills_cell = dg_rom_fills_cell(panel->rom);
    for (int index = 0; index < (int)dg_cell_glyph_count; index++) {
        const DG_FLASH dg_cell_glyph *glyph = &dg_cell_glyphs[index];
        int drop = rows_dropped(fills_cell, glyph);
        int row = 0;
        while (row < TALL_ROWS && rows[row] == row_of(glyph, row - drop)) {
            row++;
        }
        if (row == TALL_ROWS) {
            return FIRST_GLYPH + index;
        }
    }
    return -1;
}

const DG_FLASH dg_letters dg_own_letters = {symbol_of, pattern_of, recognise, base_of, stand_in};

static int find(const dg_printer *printer, uint32_t character)
{
    return character <= DG_LAST_CUSTOM ? dg_cells_find_code(printer, character)
                                       : symbol_of(printer->display->device.panel, character);
}

static bool try_to_put(const dg_printer *printer, int symbol)
{
    if (symbol < FIRST_GLYPH) {
        dg_cells_put_code(printer, symbol);
        return true;
    }
    uint8_t rows[TALL_ROWS];
    pattern_of(printer->display->device.panel, symbol, rows);
    return dg_cells_of(printer->display)
        ->layer->put_letter(printer->display, printer->column, printer->row, rows);
}

/* Only the layer without a canvas can be out of slots yet: the other shares them at the flush. */
static void put(const dg_printer *printer, int symbol)
{
    for (int nearest = symbol; !try_to_put(printer, nearest);) {
        dg_letter_need need;
        nearest = base_of(printer->display->device.panel, nearest);
        nearest = nearest < 0 ? stand_in(symbol, &need) : nearest;
    }
}

static dg_status print(dg_display *display, int column, int row, const char *text, dg_speller *fold)
{
    dg_printer printer = {.display = display,
                          .find = find,
                          .put = put,
                          .next = dg_next_accented,
                          .spell = dg_spell_nearest,
                          .fold = fold,
                          .column = column,
                          .row = row};
    dg_status status = dg_cells_print(&printer, text);
    if (status == DG_OK) {
        dg_cells_of(display)->letters = &dg_own_letters;
    }
    return status;
}

dg_status dg_hd44780_print(dg_display *display, int column, int row, const char *text)
{
    return print(display, column, row, text, NULL);
}

dg_status dg_hd44780_print_folded(dg_display *display, int column, int row, const char *text)
{
    return print(display, column, row, text, dg_spell_folded);
}
