/* FreeType kerns from the old `kern` table only. Most newer fonts have their pairs in GPOS alone,
 * so its pair adjustments are read here. Reads beyond a table give 0, which means no kerning. */
#include "core/os/out_of_memory.h"
#include "fonts/file/freetype/opentype.h"

#include <stdlib.h>

#include FT_TRUETYPE_TAGS_H

enum { PAIR_LOOKUP = 2, EXTENSION_LOOKUP = 9, X_ADVANCE = 0x0004 };
enum { FULL_KERNING_SIZE = 25 };

static size_t class_of(const dg_font_bytes *gpos, size_t classes, size_t glyph)
{
    if (dg_ot_word(gpos, classes) == 1) {
        size_t position = glyph - dg_ot_word(gpos, classes + 2);
        return position < dg_ot_word(gpos, classes + 4)
                   ? dg_ot_word(gpos, classes + 6 + 2 * position)
                   : 0;
    }
    size_t range = dg_ot_find_record(gpos, classes + 2, 6, glyph);
    return range && glyph <= dg_ot_word(gpos, range + 2) ? dg_ot_word(gpos, range + 4) : 0;
}

static size_t value_bytes(size_t format)
{
    return 2 * (size_t)__builtin_popcount(format & 0xFF);
}

/* Where the subtable keeps the pair's values, or 0 if it says nothing of the pair. */
static size_t find_pair(const dg_font_bytes *gpos, size_t pairs, size_t first, size_t second)
{
    size_t position = 0;
    if (!dg_ot_covers(gpos, pairs, first, &position)) {
        return 0;
    }
    size_t bytes =
        value_bytes(dg_ot_word(gpos, pairs + 4)) + value_bytes(dg_ot_word(gpos, pairs + 6));
    if (dg_ot_word(gpos, pairs) == 1) {
        size_t record = dg_ot_find_record(gpos, dg_ot_follow(gpos, pairs, 10 + 2 * position),
                                          2 + bytes, second);
        return record && dg_ot_word(gpos, record) == second ? record + 2 : 0;
    }
    size_t row = class_of(gpos, dg_ot_follow(gpos, pairs, 8), first);
    size_t column = class_of(gpos, dg_ot_follow(gpos, pairs, 10), second);
    size_t columns = dg_ot_word(gpos, pairs + 14);
    bool listed = row < dg_ot_word(gpos, pairs + 12) && column < columns;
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
            size_t format = dg_ot_word(&face->gpos, pairs + 4);
            if (values && format & X_ADVANCE) {
                units += (int16_t)dg_ot_word(&face->gpos,
                                             values + value_bytes(format & (X_ADVANCE - 1)));
            }
        }
    }
    return units;
}

static void flag_first_glyphs(dg_face *face, const dg_font_bytes *kern)
{
    enum { MOST_SUBTABLES = 32 }; /* As many as FreeType reads. */
    size_t subtable = 4;
    for (size_t i = 0; i < dg_ot_word(kern, 2) && i < MOST_SUBTABLES; i++) {
        for (size_t pair = 0; pair < dg_ot_word(kern, subtable + 6); pair++) {
            size_t first = dg_ot_word(kern, subtable + 14 + 6 * pair);
            if (first < (size_t)face->ft->num_glyphs) {
                face->starts_pair[first] = true;
            }
        }
        subtable = dg_ot_follow(kern, subtable, 2);
    }
}

dg_status dg_face_find_kerning(dg_face *face)
{
    if (!FT_IS_SFNT(face->ft) || !FT_IS_SCALABLE(face->ft)) {
        return DG_OK;
    }
    dg_font_bytes kern = {0};
    if (FT_HAS_KERNING(face->ft) && !dg_ot_load_table(face, TTAG_kern, &kern)) {
        return dg_out_of_memory(face->name);
    }
    if (kern.bytes) {
        face->starts_pair = calloc((size_t)face->ft->num_glyphs + 1, 1);
        if (face->starts_pair) {
            flag_first_glyphs(face, &kern);
        }
        free(kern.bytes);
        return face->starts_pair ? DG_OK : dg_out_of_memory(face->name);
    }
    face->pair_tables = malloc(DG_OT_MOST_SUBTABLES * sizeof *face->pair_tables);
    if (!face->pair_tables || !dg_ot_load_table(face, TTAG_GPOS, &face->gpos)) {
        return dg_out_of_memory(face->name);
    }
    dg_ot_query pairs = {TTAG_kern, PAIR_LOOKUP, EXTENSION_LOOKUP};
    face->pair_table_count = dg_ot_find_subtables(&face->gpos, pairs, face->pair_tables);
    return DG_OK;
}

bool dg_face_starts_pair(const dg_face *face, unsigned first)
{
    if (face->starts_pair) {
        return first < (size_t)face->ft->num_glyphs && face->starts_pair[first];
    }
    for (size_t i = 0; i < face->pair_table_count; i++) {
        size_t position = 0;
        if (face->pair_tables[i] &&
            dg_ot_covers(&face->gpos, face->pair_tables[i], first, &position)) {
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
