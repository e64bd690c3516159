/* Our own 5x8 glyphs, for what a character ROM lacks. */
#ifndef DG_FONTS_CELL_GLYPHS_H
#define DG_FONTS_CELL_GLYPHS_H

#include <dotglass/status.h>

typedef struct dg_cell_glyph {
    uint16_t code_point;
    /* What to show when there is no room for this glyph, or 0: l for ł, В for в. The ROM may lack
     * that too, so look it up in turn; every chain ends. */
    uint16_t base;
    uint8_t rows[8]; /* Leftmost dot in bit 7, as in a ROM; see dg_cell_dots(). */
} dg_cell_glyph;

/* Ascending by code point, and no two alike. The last is U+FFFD, the placeholder. */
extern const DG_FLASH dg_cell_glyph dg_cell_glyphs[];
extern const DG_FLASH uint16_t dg_cell_glyph_count;

/* The glyph for `code_point` or for its look-alike (Latin A for Greek Α), or NULL. */
const DG_FLASH dg_cell_glyph *dg_cell_glyph_find(uint32_t code_point);

#endif
