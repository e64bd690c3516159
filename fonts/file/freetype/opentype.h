/* The parts that OpenType's layout tables share. Reads beyond a table give 0. */
#ifndef DG_FONTS_OPENTYPE_H
#define DG_FONTS_OPENTYPE_H

#include "fonts/file/freetype/face.h"

static inline size_t dg_ot_word(const dg_font_bytes *table, size_t offset)
{
    return dg_big_endian(table, offset, 2);
}

/* What the 16-bit offset stored at `base + field` points at. */
static inline size_t dg_ot_follow(const dg_font_bytes *table, size_t base, size_t field)
{
    return base + dg_ot_word(table, base + field);
}

/* False if there is no memory. `table` is for free(), and stays empty if the font lacks it. */
bool dg_ot_load_table(const dg_face *face, FT_ULong tag, dg_font_bytes *table);

/* At `list` is a count, then records sorted by the glyph that each starts with. Returns the offset
 * of the last record whose glyph is at most `glyph`, or 0. */
size_t dg_ot_find_record(const dg_font_bytes *table, size_t list, size_t record_size, size_t glyph);

/* Whether the subtable's coverage lists `glyph`, and at which position. */
bool dg_ot_covers(const dg_font_bytes *table, size_t subtable, size_t glyph, size_t *position);

enum { DG_OT_MOST_SUBTABLES = 1024 };

typedef struct dg_ot_query {
    FT_ULong feature;
    size_t type, extension_type; /* The lookup type wanted, and the one that points at others. */
} dg_ot_query;

/* Lists the offsets of a feature's subtables, for any script, with a 0 after each lookup's.
 * `found` has room for DG_OT_MOST_SUBTABLES. Returns how many it holds. */
size_t dg_ot_find_subtables(const dg_font_bytes *table, dg_ot_query query, size_t *found);

#endif
