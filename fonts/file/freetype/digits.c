/* Tabular digits, so that a changing reading stands still. They are the font's own where its `tnum`
 * feature has some. Either way, each is centred in the advance of the widest. */
#include "core/arithmetic.h"
#include "core/os/out_of_memory.h"
#include "fonts/file/freetype/opentype.h"

#include <stdlib.h>

#include FT_TRUETYPE_TAGS_H

enum { SINGLE_SUBSTITUTION = 1, EXTENSION_LOOKUP = 7, BY_DIFFERENCE = 1 };

static size_t substitute(const dg_font_bytes *gsub, size_t subtable, size_t glyph)
{
    size_t position = 0;
    if (!subtable || !dg_ot_covers(gsub, subtable, glyph, &position)) {
        return glyph;
    }
    return dg_ot_word(gsub, subtable) == BY_DIFFERENCE
               ? (uint16_t)(glyph + dg_ot_word(gsub, subtable + 4))
               : dg_ot_word(gsub, subtable + 6 + 2 * position);
}

static dg_status choose_glyphs(dg_face *face)
{
    dg_font_bytes gsub = {0};
    if (!dg_ot_load_table(face, TTAG_GSUB, &gsub)) {
        return dg_out_of_memory(face->name);
    }
    size_t subtables[DG_OT_MOST_SUBTABLES];
    dg_ot_query tnum = {FT_MAKE_TAG('t', 'n', 'u', 'm'), SINGLE_SUBSTITUTION, EXTENSION_LOOKUP};
    size_t count = dg_ot_find_subtables(&gsub, tnum, subtables);
    for (uint32_t digit = 0; digit < DG_COUNT(face->digits); digit++) {
        size_t own = dg_face_index(face, '0' + digit);
        size_t glyph = own;
        for (size_t i = 0; own && i < count && glyph == own; i++) {
            glyph = substitute(&gsub, subtables[i], own);
        }
        face->digits[digit] = (unsigned)(glyph < (size_t)face->ft->num_glyphs ? glyph : own);
    }
    free(gsub.bytes);
    return DG_OK;
}

dg_status dg_face_make_digits_tabular(dg_face *face)
{
    dg_status status = choose_glyphs(face);
    int widest = 0;
    for (size_t i = 0; status == DG_OK && i < DG_COUNT(face->digits); i++) {
        dg_glyph glyph = {0};
        status = face->digits[i] ? dg_face_measure(face, face->digits[i], &glyph) : DG_OK;
        widest = dg_max(widest, glyph.advance);
    }
    face->digit_advance = widest;
    return status;
}
