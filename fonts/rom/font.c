/* A character ROM as a font, for drawing on any canvas. */
#include "fonts/rom/contents.h"

#define CELL_WIDTH 5
#define CELL_ADVANCE 6

/* Voiced katakana: a letter, then its mark in the next cell. */
static dg_status join_kana(const dg_rom *rom, uint32_t code, dg_glyph *glyph, uint8_t *scratch)
{
    uint32_t mark_point = 0;
    int letter = dg_rom_code(rom, dg_split_kana(code, &mark_point));
    int mark = dg_rom_code(rom, mark_point);
    if (letter < 0 || mark < 0) {
        return DG_ERR_NOT_FOUND;
    }
    for (int row = 0; row < DG_ROM_ROWS; row++) {
        scratch[2 * row] = rom->rows[letter][row] | rom->rows[mark][row] >> CELL_ADVANCE;
        scratch[2 * row + 1] = (uint8_t)(rom->rows[mark][row] << (8 - CELL_ADVANCE));
    }
    glyph->dots = scratch;
    glyph->width += CELL_ADVANCE;
    glyph->advance += CELL_ADVANCE;
    return DG_OK;
}

dg_status dg_rom_glyph(const dg_font *font, uint32_t code, dg_glyph *glyph, uint8_t *scratch)
{
    const dg_rom *rom = ((const dg_rom_font *)font)->rom;
    *glyph = (dg_glyph){
        .width = CELL_WIDTH, .height = DG_ROM_ROWS, .top = font->ascent, .advance = CELL_ADVANCE};
    int found = dg_rom_code(rom, code);
    if (found < 0) {
        return join_kana(rom, code, glyph, scratch);
    }
    for (int row = 0; row < DG_ROM_ROWS; row++) {
        scratch[row] = rom->rows[found][row]; /* An AVR has the ROM in another address space. */
    }
    glyph->dots = scratch;
    return DG_OK;
}

dg_status dg_rom_font_init(dg_rom_font *rom_font, const dg_rom *rom)
{
    if (!rom_font || !rom) {
        return DG_FAIL(DG_ERR_ARG, "dg_rom_font_init needs a font to fill and a ROM, not NULL");
    }
    if (!rom->rows) {
        return DG_FAIL(DG_ERR_ARG, "dg_rom_a00_codes has no dots to make a font of");
    }
    int16_t descent = dg_rom_fills_cell(rom) ? 0 : 1;
    *rom_font = (dg_rom_font){.font = {.format = DG_FONT_FORMAT,
                                       .ascent = (int16_t)(DG_ROM_ROWS - descent),
                                       .descent = descent,
                                       .typeset = dg_font_typeset,
                                       .glyph = dg_rom_glyph},
                              .rom = rom};
    return DG_OK;
}
