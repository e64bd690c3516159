/* Finding a font's glyphs and kerning: the only code that reads a font's tables. Nothing here but
 * dg_font_check() checks its arguments. */
#ifndef DG_TEXT_LOOKUP_H
#define DG_TEXT_LOOKUP_H

#include "core/text/unicode.h"

#include <dotglass/font.h>

/* A glyph that was found. Its sizes are known at once, but dots that are not stored as rows come
 * only when they are asked for, and a band of rows at a time, so that they need little memory. */
typedef struct dg_glyph_reader {
    dg_glyph glyph; /* With NULL for both its dots and `unpack`, it is a hollow box. */
    /* NULL, or writes the rows from `row` on to `scratch`, as many as fit, and returns how many.
     * Calls start at row 0 and go on where the last one ended. */
    int (*unpack)(struct dg_glyph_reader *reader, int row);
    uint8_t *scratch; /* The caller's, of DG_GLYPH_SCRATCH_BYTES. */
    /* Its place in the kerning of the very font that was asked; the row is -1 if it has none. */
    int16_t kern_row;
    uint8_t kern_column;

    /* How far `unpack` has come. */
    uint8_t bit, last_row_at;
    bool changed;
    unsigned run;
    const DG_FLASH uint8_t *packed, *font_bytes;
} dg_glyph_reader;

struct dg_font_decoder {
    /* Fills the reader's `glyph`, and its `unpack` and whatever that needs; false if the font
     * lacks the code point. */
    bool (*find)(const dg_font *font, uint32_t code, dg_glyph_reader *reader);
};

/* Refuses NULL, an unknown format, and on a host a table that cannot be read. */
dg_status dg_font_check(const dg_font *font);

/* The first is for a table of entries, and the second for one of cells, or a packed one. False if
 * the table lacks the glyph. */
typedef bool dg_table_opener(const dg_font *font, uint32_t code, dg_glyph_reader *reader);
dg_table_opener dg_open_entry, dg_open_cell;

/* For any font. Fails as a font's `glyph` callback does. */
dg_status dg_open_glyph(const dg_font *font, uint32_t code, dg_glyph_reader *reader);

/* U+FFFD, or else a hollow box the size of a digit. */
dg_status dg_open_placeholder(const dg_font *font, dg_glyph_reader *reader);

/* Points the glyph's `dots` at its rows from `row` on, and returns how many of them are there. */
static inline int dg_read_rows(dg_glyph_reader *reader, int row)
{
    if (!reader->unpack) {
        return reader->glyph.height;
    }
    reader->glyph.dots = reader->scratch;
    return reader->unpack(reader, row);
}

/* dg_open_placeholder() with all rows at once, as dg_font_glyph() gives them. */
dg_status dg_font_placeholder(const dg_font *font, dg_glyph *glyph, uint8_t *scratch);

/* Leaves the dots of the glyph last found as they are. */
int dg_font_kern(const dg_font *font, uint32_t first, uint32_t second);

/* Marks a chain; only the library makes one. Recognising a chain by its function pointers instead
 * would link those functions into every program. */
enum { DG_FONT_FORMAT_CHAIN = 0x7F };

/* NULL unless `font` is a chain's. */
static inline const dg_font_chain *dg_as_chain(const dg_font *font)
{
    return font->format == DG_FONT_FORMAT_CHAIN ? (const dg_font_chain *)font : NULL;
}

/* Cells of columns become rows in a glyph's scratch bytes. */
enum { DG_COLUMN_DOTS = 8, DG_MOST_COLUMNS = DG_GLYPH_SCRATCH_BYTES };

static inline size_t dg_cell_bytes(const dg_font_table *table)
{
    return table->cell_columns ? table->cell_width
                               : DG_CANVAS_BYTES(table->cell_width, table->cell_height);
}

#ifndef DG_FREESTANDING
static inline dg_glyph dg_entry_glyph(const dg_font_table *table, const dg_font_entry *entry)
{
    return (dg_glyph){.dots = table->dots + entry->offset,
                      .width = entry->width,
                      .height = entry->height,
                      .left = entry->left,
                      .top = entry->top,
                      .advance = entry->advance};
}
#endif

static inline int dg_table_kern(const dg_font_table *table, int row, unsigned column)
{
    return table->kerning ? table->kerning[(size_t)row * table->kern_columns + column] : 0;
}

static inline bool dg_glyph_dot(const dg_glyph *glyph, int x, int y)
{
    if (!glyph->dots) {
        return x == 0 || y == 0 || x == glyph->width - 1 || y == glyph->height - 1;
    }
    return glyph->dots[DG_CANVAS_BYTES(glyph->width, y) + (size_t)x / 8] & 0x80 >> (size_t)x % 8;
}

#endif
