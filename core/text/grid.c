#include "core/text/grid.h"

#include "core/text/lookup.h"

dg_status dg_grid_glyph(const dg_font *font, uint32_t code, dg_glyph *glyph, uint8_t *scratch)
{
    return ((const dg_grid_font *)font)->glyph(font, code, glyph, scratch);
}

dg_grid dg_grid_of(const dg_font *font)
{
    while (dg_as_chain(font)) {
        font = dg_as_chain(font)->first;
    }
    return font->glyph == dg_grid_glyph ? ((const dg_grid_font *)font)->grid : (dg_grid){1, 1, 0};
}

/* By shifts, because a small processor's division routine is ten times this size. */
long dg_whole_cells(long dots, long pitch)
{
    long rest = dots < 0 ? -dots : dots, part = pitch;
    while (part <= rest >> 1) {
        part <<= 1;
    }
    for (; part >= pitch; part >>= 1) {
        rest -= rest >= part ? part : 0;
    }
    return dots < 0 ? dots + rest : dots - rest;
}
