#include "core/text/lookup.h"

#include "core/draw/raster.h"

#include <string.h>

static const struct dg_font_decoder *decoder_of(const dg_font *font)
{
    return font->format == DG_FONT_FORMAT_PACKED && font->table ? font->table->decoder : NULL;
}

dg_status dg_font_check(const dg_font *font)
{
    if (!font) {
        return DG_FAIL(DG_ERR_ARG, "the font is NULL");
    }
    if (font->format != DG_FONT_FORMAT && !dg_as_chain(font) && !decoder_of(font)) {
        return DG_FAIL(DG_ERR_VERSION,
                       "the font has format %d, but this release knows only %d and packed fonts",
                       font->format, DG_FONT_FORMAT);
    }
#ifndef DG_FREESTANDING /* A table is constant, so a preview finds these faults first. */
    const dg_font_table *table = font->table;
    if (table && ((!table->ranges && !decoder_of(font)) || !table->dots)) {
        return DG_FAIL(DG_ERR_ARG, "the font's table has no ranges or no dots");
    }
    if (table && table->cell_columns &&
        (table->cell_width > DG_MOST_COLUMNS || table->cell_height > DG_COLUMN_DOTS)) {
        return DG_FAIL(DG_ERR_ARG, "the font's cells of columns are larger than 32 by 8 dots");
    }
#endif
    return DG_OK;
}

/* No table has this many glyphs. */
#define NOT_THERE SIZE_MAX

/* The glyph's index, by a binary search for the last range that starts at or before `code`. */
DG_NEVER_INLINE size_t table_index(const dg_font_table *table, uint32_t code)
{
    const DG_FLASH dg_font_range *range = table->ranges;
    size_t count = table->range_count;
    for (; count > 1; count -= count / 2) {
        if (range[count / 2].first <= code) {
            range += count / 2;
        }
    }
    return count > 0 && (code -= range->first) < range->count ? range->index + (size_t)code
                                                              : NOT_THERE;
}

static int unpack_columns(dg_glyph_reader *reader, int row)
{
    (void)row;
    const uint_fast8_t width = (uint_fast8_t)reader->glyph.width;
    const uint_fast8_t stride = (uint_fast8_t)(width + 7) / 8;
    memset(reader->scratch, 0, DG_GLYPH_SCRATCH_BYTES);
    for (uint_fast8_t x = 0; x < width; x++) {
        uint8_t *byte = reader->scratch + x / 8;
        for (uint_fast8_t dots = reader->packed[x]; dots != 0; dots >>= 1, byte += stride) {
            *byte = (uint8_t)(*byte | (dots & 1) << (7 - x % 8));
        }
    }
    return reader->glyph.height;
}

#ifdef __AVR__
/* An AVR reads flash by other instructions than RAM, so rows are copied out to be drawn. */
static int copy_rows(dg_glyph_reader *reader, int first_row)
{
    const uint8_t stride = (uint8_t)DG_CANVAS_BYTES(reader->glyph.width, 1);
    const uint8_t left = (uint8_t)(reader->glyph.height - first_row);
    uint8_t rows = 0, bytes = 0;
    for (; rows < left && (uint8_t)(bytes + stride) <= DG_GLYPH_SCRATCH_BYTES; rows++) {
        bytes = (uint8_t)(bytes + stride);
    }
    for (uint8_t *to = reader->scratch; bytes > 0; bytes--) {
        *to++ = *reader->packed++;
    }
    return rows;
}
#endif

static void take_rows(dg_glyph_reader *reader, const DG_FLASH uint8_t *rows)
{
    reader->packed = rows;
#ifdef __AVR__
    reader->unpack = copy_rows;
#else
    reader->glyph.dots = rows;
    reader->unpack = NULL;
#endif
}

bool dg_open_cell(const dg_font *font, uint32_t code, dg_glyph_reader *reader)
{
    const dg_font_table *table = font->table;
    if (font->format == DG_FONT_FORMAT_PACKED) {
        return table->decoder->find(font, code, reader);
    }
    const size_t index = table_index(table, code);
    if (index == NOT_THERE) {
        return false;
    }
    dg_glyph *glyph = &reader->glyph;
    glyph->width = table->cell_width;
    glyph->height = table->cell_height;
    glyph->left = 0;
    glyph->top = font->ascent;
    glyph->advance = table->cell_advance;
    take_rows(reader, table->dots + index * dg_cell_bytes(table));
    if (table->cell_columns) {
        reader->unpack = unpack_columns;
    }
    return true;
}

bool dg_open_entry(const dg_font *font, uint32_t code, dg_glyph_reader *reader)
{
    const dg_font_table *table = font->table;
    const size_t index = table_index(table, code);
    if (index == NOT_THERE) {
        return false;
    }
    const DG_FLASH dg_font_entry *entry = &table->entries[index];
    dg_glyph *glyph = &reader->glyph;
    glyph->width = entry->width;
    glyph->height = entry->height;
    glyph->left = (int16_t)entry->left;
    glyph->top = entry->top;
    glyph->advance = entry->advance;
    reader->kern_row = entry->kern_row;
    reader->kern_column = entry->kern_column;
    take_rows(reader, table->dots + entry->offset);
    return true;
}

static bool open_in_table(const dg_font *font, uint32_t code, dg_glyph_reader *reader)
{
    reader->kern_row = -1;
    return font->table && (font->table->entries ? dg_open_entry : dg_open_cell)(font, code, reader);
}

dg_status dg_open_glyph(const dg_font *font, uint32_t code, dg_glyph_reader *reader)
{
    if (open_in_table(font, code, reader)) {
        return DG_OK;
    }
    reader->unpack = NULL;
    const dg_font_chain *chain = dg_as_chain(font);
    if (!chain) {
        reader->glyph = (dg_glyph){0};
        return font->glyph ? font->glyph(font, code, &reader->glyph, reader->scratch)
                           : DG_ERR_NOT_FOUND;
    }
    dg_status status = dg_open_glyph(chain->first, code, reader);
    if (status == DG_ERR_NOT_FOUND) {
        status = dg_open_glyph(chain->fallback, code, reader);
    }
    reader->kern_row = -1;
    return status;
}

dg_status dg_open_placeholder(const dg_font *font, dg_glyph_reader *reader)
{
    enum { LEAST_SIDE = 3 }; /* Anything smaller has no hollow. */
    dg_status status = dg_open_glyph(font, DG_REPLACEMENT, reader);
    if (status != DG_ERR_NOT_FOUND) {
        return status;
    }
    status = dg_open_glyph(font, '0', reader);
    int advance = status == DG_OK ? reader->glyph.advance : font->ascent / 2 + 1;
    int height = status == DG_OK ? reader->glyph.top : font->ascent - font->ascent / 4;
    advance = advance > LEAST_SIDE ? advance : LEAST_SIDE + 1;
    height = height > LEAST_SIDE ? height : LEAST_SIDE;
    reader->glyph = (dg_glyph){.width = (int16_t)(advance - 1 - advance / 8),
                               .height = (int16_t)height,
                               .top = (int16_t)height,
                               .advance = (int16_t)advance};
    reader->unpack = NULL;
    reader->kern_row = -1;
    return status == DG_ERR_NOT_FOUND ? DG_OK : status;
}

static dg_status read_whole(dg_glyph_reader *reader, dg_glyph *glyph)
{
    const int width = reader->glyph.width, height = reader->glyph.height;
    if (width > 0 && height > 0 && dg_read_rows(reader, 0) < height) {
        return DG_FAIL(DG_ERR_LIMIT, "a packed glyph of %d by %d dots does not fit the scratch",
                       width, height);
    }
    *glyph = reader->glyph;
    return DG_OK;
}

dg_status dg_font_placeholder(const dg_font *font, dg_glyph *glyph, uint8_t *scratch)
{
    dg_glyph_reader reader;
    reader.scratch = scratch;
    const dg_status status = dg_open_placeholder(font, &reader);
    return status == DG_OK ? read_whole(&reader, glyph) : status;
}

dg_status dg_font_glyph(const dg_font *font, uint32_t code_point, dg_glyph *glyph, uint8_t *scratch)
{
    if (!glyph || !scratch) {
        return DG_FAIL(DG_ERR_ARG, "dg_font_glyph: the glyph or the scratch is NULL");
    }
    dg_glyph_reader reader;
    reader.scratch = scratch;
    dg_status status = dg_font_check(font);
    if (status == DG_OK) {
        *glyph = (dg_glyph){0};
        status = dg_open_glyph(font, code_point, &reader);
    }
    return status == DG_OK ? read_whole(&reader, glyph) : status;
}

int dg_font_kern(const dg_font *font, uint32_t first, uint32_t second)
{
    dg_glyph_reader one, other;
    other.kern_column = 0;
    if (open_in_table(font, first, &one) && one.kern_row >= 0 &&
        open_in_table(font, second, &other)) {
        return dg_table_kern(font->table, one.kern_row, other.kern_column);
    }
    return font->kerning ? font->kerning(font, first, second) : 0;
}
