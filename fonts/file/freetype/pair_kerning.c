/* FreeType kerns from the old `kern` table only. Most newer fonts have their pairs in GPOS alone,
 * so its pair adjustments are read here. Reads beyond a table give 0, which means no kerning. */
#include "core/os/out_of_memory.h"
#include "fonts/file/freetype/face.h"

#include <stdlib.h>

#include FT_TRUETYPE_TABLES_H
#include FT_TRUETYPE_TAGS_H

enum { PAIR_LOOKUP = 2, EXTENSION_LOOKUP = 9, X_ADVANCE = 0x0004, MOST_PAIR_TABLES = 1024 };
enum { FULL_KERNING_SIZE = 25 };

static size_t word(const dg_font_bytes *table, size_t offset)
{
    return dg_big_endian(table, offset, 2);
}

/* What the 16-bit offset stored at `base + field` points at. */
static size_t follow(const dg_font_bytes *table, size_t base, size_t field)
{
    return base + word(table, base + field);
}

/* The last of the sorted records after the count at `list` that starts at or below `glyph`, or 0.
 */
static size_t find_record(const dg_font_bytes *table, size_t list, size_t record_size, size_t glyph)
{
    size_t low = 0;
    size_t high = word(table, list);
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (word(table, list + 2 + middle * record_size) <= glyph) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low ? list + 2 + (low - 1) * record_size : 0;
}

static bool is_covered(const dg_font_bytes *gpos, size_t pairs, size_t glyph, size_t *position)
{
    size_t coverage = follow(gpos, pairs, 2);
    if (word(gpos, coverage) == 1) {
        size_t record = find_record(gpos, coverage + 2, 2, glyph);
        *position = (record - coverage - 4) / 2;
        return record && word(gpos, record) == glyph;
    }
    size_t range = find_record(gpos, coverage + 2, 6, glyph);
    *position = word(gpos, range + 4) + glyph - word(gpos, range);
    return range && glyph <= word(gpos, range + 2);
}

static size_t class_of(const dg_font_bytes *gpos, size_t classes, size_t glyph)
{
    if (word(gpos, classes) == 1) {
        size_t position = glyph - word(gpos, classes + 2);
        return position < word(gpos, classes + 4) ? word(gpos, classes + 6 + 2 * position) : 0;
    }
    size_t range = find_record(gpos, classes + 2, 6, glyph);
    return range && glyph <= word(gpos, range + 2) ? word(gpos, range + 4) : 0;
}

static size_t value_bytes(size_t format)
{
    return 2 * (size_t)__builtin_popcount(format & 0xFF);
}

/* Where the subtable keeps the pair's values, or 0 if it says nothing of the pair. */
static size_t find_pair(const dg_font_bytes *gpos, size_t pairs, size_t first, size_t second)
{
    size_t position = 0;
    if (!is_covered(gpos, pairs, first, &position)) {
        return 0;
    }
    size_t bytes = value_bytes(word(gpos, pairs + 4)) + value_bytes(word(gpos, pairs + 6));
    if (word(gpos, pairs) == 1) {
        size_t record =
            find_record(gpos, follow(gpos, pairs, 10 + 2 * position), 2 + bytes, second);
        return record && word(gpos, record) == second ? record + 2 : 0;
    }
    size_t row = class_of(gpos, follow(gpos, pairs, 8), first);
    size_t column = class_of(gpos, follow(gpos, pairs, 10), second);
    size_t columns = word(gpos, pairs + 14);
    bool listed = row < word(gpos, pairs + 12) && column < columns;
    return listed ? pairs + 16 + (row * columns + column) * bytes : 0;
}

/* Lookups add up; within one, the first subtable that has the pair decides. */
static FT_Long gpos_units(const dg_face *face, unsigned first, unsigned second)
{
    FT_Long units = 0;
    size_t values = 0;
    for (size_t i = 0; i < face->pair_table_count; i++) {
        size_t pairs = face->pair_tables[i];
        if (pairs == 0) {
            values = 0;
        } else if (values == 0) {
            values = find_pair(&face->gpos, pairs, first, second);
            size_t format = word(&face->gpos, pairs + 4);
            if (values && format & X_ADVANCE) {
                units += (int16_t)word(&face->gpos, values + value_bytes(format & (X_ADVANCE - 1)));
            }
        }
    }
    return units;
}

static void add_lookup(dg_face *face, size_t lookup)
{
    const dg_font_bytes *gpos = &face->gpos;
    size_t count = word(gpos, lookup + 4);
    if (face->pair_table_count + count >= MOST_PAIR_TABLES) {
        return;
    }
    for (size_t i = 0; i < count; i++) {
        size_t type = word(gpos, lookup);
        size_t subtable = follow(gpos, lookup, 6 + 2 * i);
        if (type == EXTENSION_LOOKUP) {
            type = word(gpos, subtable + 2);
            subtable += dg_big_endian(gpos, subtable + 4, 4);
        }
        if (type == PAIR_LOOKUP) {
            face->pair_tables[face->pair_table_count++] = subtable;
        }
    }
    face->pair_tables[face->pair_table_count++] = 0;
}

/* Takes each lookup once that the `kern` feature of any script names. */
static void add_kern_features(dg_face *face)
{
    const dg_font_bytes *gpos = &face->gpos;
    size_t features = follow(gpos, 0, 6);
    size_t lookups = follow(gpos, 0, 8);
    uint8_t taken[0x10000 / 8] = {0};
    for (size_t i = 0; i < word(gpos, features); i++) {
        size_t feature = follow(gpos, features, 6 + 6 * i);
        bool kerns = dg_big_endian(gpos, features + 2 + 6 * i, 4) == TTAG_kern;
        for (size_t j = 0; kerns && j < word(gpos, feature + 2) && j < MOST_PAIR_TABLES; j++) {
            size_t index = word(gpos, feature + 4 + 2 * j);
            if (index < word(gpos, lookups) && !(taken[index / 8] & 1 << index % 8)) {
                taken[index / 8] |= (uint8_t)(1 << index % 8);
                add_lookup(face, follow(gpos, lookups, 2 + 2 * index));
            }
        }
    }
}

static void flag_first_glyphs(dg_face *face, const dg_font_bytes *kern)
{
    enum { MOST_SUBTABLES = 32 }; /* As many as FreeType reads. */
    size_t subtable = 4;
    for (size_t i = 0; i < word(kern, 2) && i < MOST_SUBTABLES; i++) {
        for (size_t pair = 0; pair < word(kern, subtable + 6); pair++) {
            size_t first = word(kern, subtable + 14 + 6 * pair);
            if (first < (size_t)face->ft->num_glyphs) {
                face->starts_pair[first] = true;
            }
        }
        subtable = follow(kern, subtable, 2);
    }
}

static bool load_table(const dg_face *face, FT_ULong tag, dg_font_bytes *table)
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

dg_status dg_face_find_kerning(dg_face *face)
{
    if (!FT_IS_SFNT(face->ft) || !FT_IS_SCALABLE(face->ft)) {
        return DG_OK;
    }
    dg_font_bytes kern = {0};
    if (FT_HAS_KERNING(face->ft) && !load_table(face, TTAG_kern, &kern)) {
        return dg_starved(face->name);
    }
    if (kern.bytes) {
        face->starts_pair = calloc((size_t)face->ft->num_glyphs + 1, 1);
        if (face->starts_pair) {
            flag_first_glyphs(face, &kern);
        }
        free(kern.bytes);
        return face->starts_pair ? DG_OK : dg_starved(face->name);
    }
    face->pair_tables = malloc(MOST_PAIR_TABLES * sizeof *face->pair_tables);
    if (!face->pair_tables || !load_table(face, TTAG_GPOS, &face->gpos)) {
        return dg_starved(face->name);
    }
    add_kern_features(face);
    return DG_OK;
}

bool dg_face_starts_pair(const dg_face *face, unsigned first)
{
    if (face->starts_pair) {
        return first < face->ft->num_glyphs && face->starts_pair[first];
    }
    for (size_t i = 0; i < face->pair_table_count; i++) {
        size_t position = 0;
        if (face->pair_tables[i] &&
            is_covered(&face->gpos, face->pair_tables[i], first, &position)) {
            return true;
        }
    }
    return false;
}

int dg_face_kerning(const dg_face *face, unsigned first, unsigned second)
{
    const FT_Size_Metrics *metrics = &face->ft->size->metrics;
    FT_Vector shift = {0};
    if (!face->starts_pair) {
        shift.x = FT_MulFix(gpos_units(face, first, second), metrics->x_scale);
        /* As FreeType does: at small sizes a whole dot of kerning is mostly too much. */
        if (metrics->x_ppem < FULL_KERNING_SIZE) {
            shift.x = FT_MulDiv(shift.x, metrics->x_ppem, FULL_KERNING_SIZE);
        }
    } else {
        FT_Get_Kerning(face->ft, first, second, FT_KERNING_DEFAULT, &shift);
    }
    FT_Pos dots = (shift.x + 32) >> 6;
    return labs(dots) <= INT16_MAX ? (int)dots : 0;
}
