#include "fonts/builtin/cell_glyphs.h"

#include "fonts/rom/contents.h"

/* On an AVR, NULL points into RAM. */
#define NO_GLYPH ((const DG_FLASH dg_cell_glyph *)0)

static const DG_FLASH dg_cell_glyph *find_exactly(uint32_t code_point)
{
    const DG_FLASH dg_cell_glyph *first = dg_cell_glyphs;
    for (size_t count = dg_cell_glyph_count; count > 1; count -= count / 2) {
        if (first[count / 2].code_point <= code_point) {
            first += count / 2;
        }
    }
    return first->code_point == code_point ? first : NO_GLYPH;
}

const DG_FLASH dg_cell_glyph *dg_cell_glyph_find(uint32_t code_point)
{
    for (int step = 0; step <= DG_LOOKALIKE_STEPS && code_point != 0; step++) {
        const DG_FLASH dg_cell_glyph *glyph = find_exactly(code_point);
        if (glyph) {
            return glyph;
        }
        code_point = dg_lookalike(code_point);
    }
    return NO_GLYPH;
}
