/* A bitmap font has no rules for joining Arabic, but may have the joined letters at code points of
 * their own. HarfBuzz can use those too, but its release 6.0 makes wrong ligatures of them. */
#include "fonts/file/file_font.h"
#include "fonts/file/shaping/shaper.h"

#ifdef DG_HAVE_SHAPING

#include <fribidi.h>
#include <hb-ot.h>

enum { LAM_ALEF = 0xFEFB, MOST_CODES = DG_MOST_WORD_BYTES + 2 * DG_CONTEXT_BYTES };

void dg_use_arabic_forms(dg_word_shaper *shaper, const char *from, const char *to)
{
    if (hb_buffer_get_script(shaper->buffer) != HB_SCRIPT_ARABIC ||
        hb_ot_layout_table_find_script(hb_font_get_face(shaper->harfbuzz), HB_OT_TAG_GSUB,
                                       HB_TAG('a', 'r', 'a', 'b'), NULL)) {
        return;
    }
    unsigned length = 0;
    hb_glyph_info_t *word = hb_buffer_get_glyph_infos(shaper->buffer, &length);
    FriBidiChar codes[MOST_CODES];
    FriBidiLevel levels[MOST_CODES];
    FriBidiStrIndex count = 0, before = 0;
    for (const char *at = from; at < to && count < MOST_CODES; count++) {
        before += at < from + word->cluster;
        codes[count] = dg_utf8_next(&at);
        levels[count] = 1;
    }
    const dg_face *face = dg_file_font_shaper(shaper->font)->face;
    const FriBidiFlags ligatures = dg_face_index(face, LAM_ALEF) ? FRIBIDI_FLAG_SHAPE_ARAB_LIGA : 0;
    FriBidiCharType types[MOST_CODES];
    FriBidiArabicProp joins[MOST_CODES];
    fribidi_get_bidi_types(codes, count, types);
    fribidi_get_joining_types(codes, count, joins);
    fribidi_join_arabic(types, count, levels, joins);
    fribidi_shape_arabic(FRIBIDI_FLAG_SHAPE_ARAB_PRES | ligatures, levels, count, joins, codes);

    const FriBidiChar *forms = codes + before;
    for (unsigned i = 0; i < length; i++) {
        /* A ligature takes its second letter's place, and leaves a filler in that of the first. */
        const bool is_filler = forms[i] == FRIBIDI_CHAR_FILL && i + 1 < length;
        if (is_filler) {
            word[i + 1].cluster = word[i].cluster;
        }
        if (is_filler || dg_face_index(face, forms[i])) {
            word[i].codepoint = forms[i];
        }
    }
    hb_buffer_set_script(shaper->buffer, HB_SCRIPT_COMMON);
}

#endif
