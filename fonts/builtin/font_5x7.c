#include "fonts/builtin/cell_glyphs.h"
#include "fonts/builtin/tables.h"

/* Beyond ASCII the font is the glyphs that character modules use. */
static dg_status cell_glyph(const dg_font *font, uint32_t code, dg_glyph *glyph, uint8_t *scratch)
{
    const DG_FLASH dg_cell_glyph *found = dg_cell_glyph_find(code);
    if (!found) {
        return DG_ERR_NOT_FOUND;
    }
    for (size_t row = 0; row < sizeof found->rows; row++) {
        scratch[row] = found->rows[row]; /* An AVR has the glyphs in another address space. */
    }
    *glyph = (dg_glyph){.dots = scratch,
                        .width = dg_table_5x7.cell_width,
                        .height = dg_table_5x7.cell_height,
                        .top = font->ascent,
                        .advance = dg_table_5x7.cell_advance};
    return DG_OK;
}

const dg_font dg_font_5x7 = {DG_BUILTIN_METRICS, .typeset = dg_font_typeset, .table = &dg_table_5x7,
                             .glyph = cell_glyph};
