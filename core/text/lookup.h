/* Finding a font's glyphs and kerning. Nothing here checks its arguments. */
#ifndef DG_FONTS_LOOKUP_H
#define DG_FONTS_LOOKUP_H

#include "core/text/unicode.h"

#include <dotglass/font.h>

/* Refuses NULL, an unknown format, and a table without its arrays. */
dg_status dg_font_check(const dg_font *font);

/* The glyph's index, or -1. */
int dg_table_index(const dg_font_table *table, uint32_t code);

/* The entry in the font's table, or NULL if the glyph comes from cells, a callback or nowhere. */
const dg_font_entry *dg_font_entry_of(const dg_font *font, uint32_t code);

dg_status dg_font_find(const dg_font *font, uint32_t code, dg_glyph *glyph, uint8_t *scratch);

/* U+FFFD, or else a hollow box the size of a digit. The box has NULL for its dots. */
dg_status dg_font_placeholder(const dg_font *font, dg_glyph *glyph, uint8_t *scratch);

/* Leaves the dots of the glyph last found as they are. */
int dg_font_kern(const dg_font *font, uint32_t first, uint32_t second);

/* NULL unless `font` is a chain's. */
const dg_font_chain *dg_as_chain(const dg_font *font);

/* Cells of columns become rows in a glyph's scratch bytes. */
enum { DG_COLUMN_DOTS = 8, DG_MOST_COLUMNS = DG_GLYPH_SCRATCH_BYTES };

static inline size_t dg_cell_bytes(const dg_font_table *table)
{
    return table->cell_columns ? table->cell_width
                               : DG_CANVAS_BYTES(table->cell_width, table->cell_height);
}

static inline dg_glyph dg_entry_glyph(const dg_font_table *table, const dg_font_entry *entry)
{
    return (dg_glyph){.dots = table->dots + entry->offset,
                      .width = entry->width,
                      .height = entry->height,
                      .left = entry->left,
                      .top = entry->top,
                      .advance = entry->advance};
}

static inline int dg_entry_kern(const dg_font_table *table, const dg_font_entry *first,
                                const dg_font_entry *second)
{
    return table->kerning
               ? table->kerning[first->kern_row * table->kern_columns + second->kern_column]
               : 0;
}

static inline bool dg_glyph_dot(const dg_glyph *glyph, int x, int y)
{
    if (!glyph->dots) {
        return x == 0 || y == 0 || x == glyph->width - 1 || y == glyph->height - 1;
    }
    return glyph->dots[DG_CANVAS_BYTES(glyph->width, y) + (size_t)x / 8] & 0x80 >> x % 8;
}

#endif
