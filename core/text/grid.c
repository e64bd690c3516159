#include "core/text/grid.h"

dg_status dg_grid_glyph(const dg_font *font, uint32_t code, dg_glyph *glyph, uint8_t *scratch)
{
    return ((const dg_grid_font *)font)->glyph(font, code, glyph, scratch);
}
