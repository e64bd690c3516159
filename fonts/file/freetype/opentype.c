#include "fonts/file/freetype/opentype.h"

#include <stdlib.h>

#include FT_TRUETYPE_TABLES_H

bool dg_ot_load_table(const dg_face *face, FT_ULong tag, dg_font_bytes *table)
{
    FT_ULong size = 0;
    if (FT_Load_Sfnt_Table(face->ft, tag, 0, NULL, &size) != 0 || size == 0) {
        return true;
    }
    table->bytes = malloc(size);
    if (table->bytes && FT_Load_Sfnt_Table(face->ft, tag, 0, table->bytes, &size) == 0) {
        table->size = size;
    }
    return table->bytes != NULL;
}

size_t dg_ot_find_record(const dg_font_bytes *table, size_t list, size_t record_size, size_t glyph)
{
    size_t low = 0;
    size_t high = dg_ot_word(table, list);
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (dg_ot_word(table, list + 2 + middle * record_size) <= glyph) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low ? list + 2 + (low - 1) * record_size : 0;
}

bool dg_ot_covers(const dg_font_bytes *table, size_t subtable, size_t glyph, size_t *position)
{
    size_t coverage = dg_ot_follow(table, subtable, 2);
    if (dg_ot_word(table, coverage) == 1) {
        size_t record = dg_ot_find_record(table, coverage + 2, 2, glyph);
        *position = (record - coverage - 4) / 2;
        return record && dg_ot_word(table, record) == glyph;
    }
    size_t range = dg_ot_find_record(table, coverage + 2, 6, glyph);
    *position = dg_ot_word(table, range + 4) + glyph - dg_ot_word(table, range);
    return range && glyph <= dg_ot_word(table, range + 2);
}

/* Returns how many subtables are listed afterwards. */
static size_t add_lookup(const dg_font_bytes *table, size_t lookup, dg_ot_query query,
                         size_t *found, size_t listed)
{
    size_t count = dg_ot_word(table, lookup + 4);
    if (listed + count >= DG_OT_MOST_SUBTABLES) {
        return listed;
    }
    for (size_t i = 0; i < count; i++) {
        size_t type = dg_ot_word(table, lookup);
        size_t subtable = dg_ot_follow(table, lookup, 6 + 2 * i);
        if (type == query.extension_type) {
            type = dg_ot_word(table, subtable + 2);
            subtable += dg_big_endian(table, subtable + 4, 4);
        }
        if (type == query.type) {
            found[listed++] = subtable;
        }
    }
    found[listed++] = 0;
    return listed;
}

size_t dg_ot_find_subtables(const dg_font_bytes *table, dg_ot_query query, size_t *found)
{
    size_t features = dg_ot_follow(table, 0, 6);
    size_t lookups = dg_ot_follow(table, 0, 8);
    size_t listed = 0;
    uint8_t taken[0x10000 / 8] = {0}; /* Scripts share lookups, and each counts once. */
    for (size_t i = 0; i < dg_ot_word(table, features); i++) {
        size_t feature = dg_ot_follow(table, features, 6 + 6 * i);
        bool wanted = dg_big_endian(table, features + 2 + 6 * i, 4) == query.feature;
        for (size_t j = 0; wanted && j < dg_ot_word(table, feature + 2) && j < DG_OT_MOST_SUBTABLES;
             j++) {
            size_t index = dg_ot_word(table, feature + 4 + 2 * j);
            if (index < dg_ot_word(table, lookups) && !(taken[index / 8] & 1 << index % 8)) {
                taken[index / 8] |= (uint8_t)(1 << index % 8);
                listed = add_lookup(table, dg_ot_follow(table, lookups, 2 + 2 * index), query,
                                    found, listed);
            }
        }
    }
    return listed;
}
