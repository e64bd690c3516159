/* A character module's font is readable only on the module's cells, so layout keeps it there. */
#ifndef DG_TEXT_GRID_H
#define DG_TEXT_GRID_H

#include <dotglass/font.h>

/* Aligned, to be copied as one word. */
typedef struct dg_grid {
    _Alignas(void *) uint8_t across; /* From one cell to the next. */
    uint8_t down;
    uint8_t gap; /* Part of both, but missing after the last cell. */
} dg_grid;

typedef struct dg_grid_font {
    dg_font font; /* Its `glyph` is dg_grid_glyph(), which calls the one below. */
    dg_status (*glyph)(const dg_font *font, uint32_t code, dg_glyph *glyph, uint8_t *scratch);
    dg_grid grid;
} dg_grid_font;

dg_status dg_grid_glyph(const dg_font *font, uint32_t code, dg_glyph *glyph, uint8_t *scratch);

/* A chain has its first font's cells. Any other font has cells of one dot. */
dg_grid dg_grid_of(const dg_font *font);

static inline bool dg_has_grid(const dg_font *font)
{
    return dg_grid_of(font).across > 1;
}

/* Rounds towards zero, to a multiple of `pitch`, which is positive. */
long dg_whole_cells(long dots, long pitch);

#endif
