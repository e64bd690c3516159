#include "core/text/lookup.h"

#include <string.h>

dg_status dg_font_check(const dg_font *font)
{
    if (!font) {
        return DG_FAIL(DG_ERR_ARG, "the font is NULL");
    }
    if (font->format != DG_FONT_FORMAT) {
        return DG_FAIL(DG_ERR_VERSION, "the font has format %d, but this release knows only %d",
                       font->format, DG_FONT_FORMAT);
    }
    const dg_font_table *table = font->table;
    if (table && (!table->ranges || !table->dots)) {
        return DG_FAIL(DG_ERR_ARG, "the font's table has no ranges or no dots");
    }
    if (table && table->cell_columns &&
        (table->cell_width > DG_MOST_COLUMNS || table->cell_height > DG_COLUMN_DOTS)) {
        return DG_FAIL(DG_ERR_ARG, "the font's cells of columns are larger than 32 by 8 dots");
    }
    return DG_OK;
}

int dg_table_index(const dg_font_table *table, uint32_t code)
{
    const dg_font_range *ranges = table->ranges;
    for (size_t count = table->range_count; count > 0;) {
        const dg_font_range *middle = ranges + count / 2;
        if (code < middle->first) {
            count /= 2;
        } else if (code - middle->first < middle->count) {
            return (int)(middle->index + code - middle->first);
        } else {
            ranges = middle + 1;
            count = (count - 1) / 2;
        }
    }
    return -1;
}

const dg_font_entry *dg_font_entry_of(const dg_font *font, uint32_t code)
{
    int index = font->table && font->table->entries ? dg_table_index(font->table, code) : -1;
    return index >= 0 ? &font->table->entries[index] : NULL;
}

static const uint8_t *as_rows(const uint8_t *columns, unsigned width, uint8_t *rows)
{
    size_t stride = DG_CANVAS_BYTES(width, 1);
    memset(rows, 0, DG_GLYPH_SCRATCH_BYTES);
    for (unsigned x = 0; x < width; x++) {
        uint8_t *byte = rows + x / 8;
        for (unsigned dots = columns[x], y = 0; dots != 0; dots >>= 1, y++) {
            byte[y * stride] |= (uint8_t)((dots & 1) << (7 - x % 8));
        }
    }
    return rows;
}

dg_status dg_font_find(const dg_font *font, uint32_t code, dg_glyph *glyph, uint8_t *scratch)
{
    const dg_font_table *table = font->table;
    int index = table ? dg_table_index(table, code) : -1;
    if (index < 0) {
        *glyph = (dg_glyph){0};
        return font->glyph ? font->glyph(font, code, glyph, scratch) : DG_ERR_NOT_FOUND;
    }
    if (table->entries) {
        *glyph = dg_entry_glyph(table, &table->entries[index]);
    } else {
        const uint8_t *cell = table->dots + (size_t)index * dg_cell_bytes(table);
        *glyph = (dg_glyph){.dots = table->cell_columns ? as_rows(cell, table->cell_width, scratch)
                                                        : cell,
                            .width = table->cell_width,
                            .height = table->cell_height,
                            .top = font->ascent,
                            .advance = table->cell_advance};
    }
    return DG_OK;
}

dg_status dg_font_glyph(const dg_font *font, uint32_t code_point, dg_glyph *glyph, uint8_t *scratch)
{
    if (!glyph || !scratch) {
        return DG_FAIL(DG_ERR_ARG, "dg_font_glyph: the glyph or the scratch is NULL");
    }
    dg_status status = dg_font_check(font);
    return status == DG_OK ? dg_font_find(font, code_point, glyph, scratch) : status;
}

dg_status dg_font_placeholder(const dg_font *font, dg_glyph *glyph, uint8_t *scratch)
{
    enum { LEAST_SIDE = 3 }; /* Anything smaller has no hollow. */
    dg_status status = dg_font_find(font, DG_REPLACEMENT, glyph, scratch);
    if (status != DG_ERR_NOT_FOUND) {
        return status;
    }
    status = dg_font_find(font, '0', glyph, scratch);
    int advance = status == DG_OK ? glyph->advance : font->ascent / 2 + 1;
    int height = status == DG_OK ? glyph->top : font->ascent - font->ascent / 4;
    advance = advance > LEAST_SIDE ? advance : LEAST_SIDE + 1;
    height = height > LEAST_SIDE ? height : LEAST_SIDE;
    *glyph = (dg_glyph){.width = (int16_t)(advance - 1 - advance / 8),
                        .height = (int16_t)height,
                        .top = (int16_t)height,
                        .advance = (int16_t)advance};
    return status == DG_ERR_NOT_FOUND ? DG_OK : status;
}

int dg_font_kern(const dg_font *font, uint32_t first, uint32_t second)
{
    const dg_font_entry *one = dg_font_entry_of(font, first);
    const dg_font_entry *other = one ? dg_font_entry_of(font, second) : NULL;
    if (other) {
        return dg_entry_kern(font->table, one, other);
    }
    return font->kerning ? font->kerning(font, first, second) : 0;
}
