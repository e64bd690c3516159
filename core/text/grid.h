/* A character module's font is readable only on the module's cells, so layout keeps it there. */
#ifndef DG_FONTS_GRID_H
#define DG_FONTS_GRID_H

#include <dotglass/font.h>

typedef struct dg_grid {
    uint8_t across, down; /* From one cell to the next. */
    uint8_t gap;          /* Part of both, but missing after the last cell. */
} dg_grid;

typedef struct dg_grid_font {
    dg_font font; /* Its `glyph` is dg_grid_glyph(), which calls the one below. */
    dg_status (*glyph)(const dg_font *font, uint32_t code, dg_glyph *glyph, uint8_t *scratch);
    dg_grid grid;
} dg_grid_font;

dg_status dg_grid_glyph(const dg_font *font, uint32_t code, dg_glyph *glyph, uint8_t *scratch);

static inline bool dg_has_grid(const dg_font *font)
{
    return font->glyph == dg_grid_glyph;
}

/* Any other font has cells of one dot. */
static inline dg_grid dg_grid_of(const dg_font *font)
{
    return dg_has_grid(font) ? ((const dg_grid_font *)font)->grid : (dg_grid){1, 1, 0};
}

/* Rounds towards zero. */
static inline int64_t dg_whole_cells(int64_t dots, int pitch)
{
    return pitch > 1 ? dots - dots % pitch : dots;
}

/* The part of a box's side that whole cells fill, with the last one's gap; all if none fits. */
static inline int64_t dg_room_in_cells(int64_t side, int pitch, int gap)
{
    return side + gap < pitch ? side : dg_whole_cells(side + gap, pitch);
}

#endif
