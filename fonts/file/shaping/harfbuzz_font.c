/* A font as HarfBuzz sees it. It reads the file's layout tables, but asks us for glyphs and their
 * advances: letters then join at their hinted widths, and bitmap fonts can be shaped too. */
#include "fonts/file/file_font.h"
#include "fonts/file/shaping/shaper.h"

#ifdef DG_HAVE_SHAPING

#include "core/os/out_of_memory.h"
#include "fonts/file/freetype/opentype.h"

#include <hb.h>
#include <stdlib.h>

static const dg_face *face_of(const dg_word_shaper *shaper)
{
    return dg_file_font_shaper(shaper->font)->face;
}

static hb_blob_t *load_table(hb_face_t *tables, hb_tag_t tag, void *context)
{
    (void)tables;
    dg_word_shaper *shaper = context;
    dg_font_bytes table = {0};
    if (!dg_ot_load_table(face_of(shaper), tag, &table)) {
        shaper->status = dg_out_of_memory(face_of(shaper)->name);
    }
    return hb_blob_create((const char *)table.bytes, (unsigned)table.size, HB_MEMORY_MODE_WRITABLE,
                          table.bytes, free);
}

static hb_bool_t find_glyph(hb_font_t *font, void *context, hb_codepoint_t code,
                            hb_codepoint_t *index, void *unused)
{
    (void)font;
    (void)unused;
    *index = dg_face_index(face_of(context), code);
    return *index != 0;
}

static hb_position_t find_advance(hb_font_t *font, void *context, hb_codepoint_t index,
                                  void *unused)
{
    (void)font;
    (void)unused;
    dg_word_shaper *shaper = context;
    dg_glyph glyph = {0};
    if (shaper->status == DG_OK) {
        shaper->status = dg_file_font_glyph_at(shaper->font, index, &glyph);
    }
    return glyph.advance * 64;
}

static hb_font_t *font_of_tables(dg_word_shaper *shaper)
{
    const dg_face *face = face_of(shaper);
    hb_face_t *tables = hb_face_create_for_tables(load_table, shaper, NULL);
    hb_face_set_glyph_count(tables, (unsigned)face->ft->num_glyphs);
    hb_font_t *font = hb_font_create(tables);
    hb_face_destroy(tables);
    const int size = face->ft->size->metrics.y_ppem * 64;
    hb_font_set_scale(font, size, size);
    const unsigned instance = (unsigned)face->config.face >> 16;
    if (face->config.weight) {
        const hb_variation_t weight = {HB_TAG('w', 'g', 'h', 't'), (float)face->config.weight};
        hb_font_set_variations(font, &weight, 1);
    } else if (instance) {
        hb_font_set_var_named_instance(font, instance - 1);
    }
    return font;
}

/* HarfBuzz gives its empty objects when it has no memory. */
bool dg_make_harfbuzz_font(dg_word_shaper *shaper)
{
    hb_font_t *parent = font_of_tables(shaper);
    hb_font_t *font = hb_font_create_sub_font(parent);
    hb_font_funcs_t *callbacks = hb_font_funcs_create();
    const bool made =
        hb_font_get_face(font) != hb_face_get_empty() && callbacks != hb_font_funcs_get_empty();
    hb_font_funcs_set_nominal_glyph_func(callbacks, find_glyph, NULL, NULL);
    hb_font_funcs_set_glyph_h_advance_func(callbacks, find_advance, NULL, NULL);
    hb_font_set_funcs(font, callbacks, shaper, NULL);
    hb_font_funcs_destroy(callbacks);
    hb_font_destroy(parent);
    shaper->harfbuzz = font;
    return made;
}

#endif
