/* A word here is a stretch of letters of one complex script from one font, with their marks and
 * joiners. Digits and punctuation are placed as in any other text. */
#include "fonts/file/file_font.h"
#include "fonts/file/shaping/shaper.h"

#ifdef DG_HAVE_SHAPING

#include "core/os/out_of_memory.h"

#include <hb.h>
#include <stdlib.h>

enum { NON_JOINER = 0x200C, JOINER = 0x200D, FURTHEST = INT16_MAX / 2 };
enum { SARA_A = 0xE30, SARA_AM = 0xE33, SARA_E = 0xE40, SARA_AI = 0xE44, NIKHAHIT = 0xE4D };

typedef struct {
    const char *start, *end;
    hb_script_t script;
    const dg_font *font;
} word_text;

static hb_unicode_general_category_t category_of(uint32_t code)
{
    return hb_unicode_general_category(hb_unicode_funcs_get_default(), code);
}

static bool is_letter(uint32_t code)
{
    return dg_is_complex(code) &&
           (category_of(code) == HB_UNICODE_GENERAL_CATEGORY_OTHER_LETTER ||
            category_of(code) == HB_UNICODE_GENERAL_CATEGORY_MODIFIER_LETTER);
}

static bool is_mark(uint32_t code)
{
    return category_of(code) == HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK ||
           category_of(code) == HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK;
}

/* The font of a chain that draws `code`, or NULL. */
static const dg_font *font_with(const dg_font *font, uint32_t code)
{
    const dg_font_chain *chain = font ? dg_as_chain(font) : NULL;
    if (chain) {
        const dg_font *first = font_with(chain->first, code);
        return first ? first : font_with(chain->fallback, code);
    }
    uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
    dg_glyph_reader reader = {.scratch = scratch};
    return font && dg_open_glyph(font, code, &reader) != DG_ERR_NOT_FOUND ? font : NULL;
}

static bool continues(word_text *word, const dg_font *fonts, uint32_t code)
{
    if (code == JOINER || code == NON_JOINER || is_mark(code)) {
        return !is_mark(code) || font_with(word->font, code);
    }
    if (!is_letter(code) || word->end - word->start >= DG_MOST_WORD_BYTES / 2) {
        return false;
    }
    const hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), code);
    /* The tatweel, which only stretches a join, has no script of its own. */
    const hb_script_t own = script == HB_SCRIPT_COMMON ? HB_SCRIPT_ARABIC : script;
    if (word->end == word->start) {
        word->script = own;
        word->font = font_with(fonts, code);
    }
    return own == word->script && word->font && font_with(fonts, code) == word->font;
}

static bool find_word(word_text *word, const dg_font *fonts, const char *start)
{
    *word = (word_text){.start = start, .end = start};
    if (!is_letter(dg_utf8_next(&(const char *){start}))) {
        return false;
    }
    while (start - word->start < DG_MOST_WORD_BYTES &&
           continues(word, fonts, dg_utf8_next(&start))) {
        word->end = start;
    }
    return word->end > word->start && dg_file_font_shaper(word->font);
}

/* The text on either side tells how a word joins where a line or a font cuts it. */
static void fill_buffer(dg_word_shaper *shaper, const word_text *word, const char *from)
{
    hb_buffer_t *buffer = shaper->buffer;
    const char *to = word->end;
    while (*to && to - word->end < DG_CONTEXT_BYTES) {
        to++;
    }
    hb_buffer_clear_contents(buffer);
    hb_buffer_set_flags(buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
    hb_buffer_add_utf8(buffer, from, (int)(to - from), (unsigned)(word->start - from),
                       (int)(word->end - word->start));
    hb_buffer_set_script(buffer, word->script);
    hb_buffer_set_direction(buffer, hb_script_get_horizontal_direction(word->script));
    if (hb_buffer_allocation_successful(buffer)) {
        dg_use_arabic_forms(shaper, from, to);
    }
}

static int16_t whole_dots(int64_t sixty_fourths)
{
    return (int16_t)dg_clamp64((sixty_fourths + 32) >> 6, -FURTHEST, FURTHEST);
}

static void place_outlines(dg_shaped_glyph *glyphs, const hb_glyph_position_t *places, size_t count)
{
    int64_t pen = 0;
    for (size_t i = 0; i < count; i++) {
        glyphs[i].x = whole_dots(pen + places[i].x_offset);
        glyphs[i].y = whole_dots(places[i].y_offset);
        pen += places[i].x_advance;
    }
    glyphs->cluster_advance = whole_dots(dg_max64(pen, 0));
}

static bool is_non_spacing(const dg_face *face, unsigned index, const char *text, const char *end)
{
    while (text < end) {
        uint32_t code = dg_utf8_next(&text);
        code = code == SARA_AM ? NIKHAHIT : code; /* It is drawn as this mark and a letter. */
        if (category_of(code) == HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK &&
            dg_face_index(face, code) == index) {
            return true;
        }
    }
    return false;
}

/* A bitmap font has no anchors. Its marks are drawn to fit a letter's cell, or left of the pen. */
static void place_bitmaps(dg_word_shaper *shaper, dg_shaped_glyph *glyphs, size_t count,
                          const char *text)
{
    const dg_face *face = dg_file_font_shaper(shaper->font)->face;
    int origin = 0, pen = 0;
    for (size_t i = 0; i < count; i++) {
        const int advance = hb_font_get_glyph_h_advance(shaper->harfbuzz, glyphs[i].index) / 64;
        if (!is_non_spacing(face, glyphs[i].index, text, glyphs[count - 1].cluster_end)) {
            origin = pen;
            pen = dg_min(pen + advance, FURTHEST);
        }
        glyphs[i].x = (int16_t)dg_max(origin, pen - advance);
    }
    glyphs->cluster_advance = (int16_t)pen;
}

/* Whether a glyph and the next are of one cluster. HarfBuzz's own clusters count from `from`. */
static bool stay_together(const hb_glyph_info_t pair[2], const char *from, bool backward)
{
    /* This flag holds an Indic syllable together, but would hold a whole Arabic word. */
    const bool bound = hb_glyph_info_get_glyph_flags(&pair[1]) & HB_GLYPH_FLAG_UNSAFE_TO_BREAK;
    const uint32_t first = dg_utf8_next(&(const char *){from + pair[0].cluster});
    const uint32_t second = dg_utf8_next(&(const char *){from + pair[1].cluster});
    const bool thai_vowel =
        (first >= SARA_E && first <= SARA_AI) || (second >= SARA_A && second <= SARA_AM);
    return pair[0].cluster == pair[1].cluster || (bound && !backward) || thai_vowel;
}

static void take_glyphs(dg_word_shaper *shaper, const word_text *word, const char *from)
{
    const bool outlines = FT_IS_SCALABLE(dg_file_font_shaper(shaper->font)->face->ft);
    const bool backward = hb_buffer_get_direction(shaper->buffer) == HB_DIRECTION_RTL;
    if (backward) {
        (outlines ? hb_buffer_reverse_clusters : hb_buffer_reverse)(shaper->buffer);
    }
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(shaper->buffer, NULL);
    const hb_glyph_position_t *places = hb_buffer_get_glyph_positions(shaper->buffer, NULL);
    for (size_t first = 0, next = 1; first < shaper->count; next++) {
        dg_shaped_glyph *last = &shaper->glyphs[next - 1];
        *last = (dg_shaped_glyph){.index = infos[next - 1].codepoint};
        if (next < shaper->count && stay_together(&infos[next - 1], from, backward)) {
            continue;
        }
        last->cluster_end = next < shaper->count ? from + infos[next].cluster : word->end;
        if (outlines) {
            place_outlines(shaper->glyphs + first, places + first, next - first);
        } else {
            place_bitmaps(shaper, shaper->glyphs + first, next - first,
                          from + infos[first].cluster);
        }
        first = next;
    }
}

/* False if there is no memory. */
static bool shape(dg_word_shaper *shaper, const word_text *word, const dg_layout *layout)
{
    static const hb_feature_t no_kerning = {HB_TAG('k', 'e', 'r', 'n'), 0, 0, UINT_MAX};
    shaper->font = word->font;
    if (!shaper->harfbuzz) {
        shaper->buffer = hb_buffer_create();
        if (!dg_make_harfbuzz_font(shaper)) {
            return false;
        }
    }
    const char *from = word->start - dg_min64(word->start - layout->text, DG_CONTEXT_BYTES);
    fill_buffer(shaper, word, from);
    const bool kerns = layout->kerns || !layout->font->kerning;
    if (!hb_shape_full(shaper->harfbuzz, shaper->buffer, &no_kerning, kerns ? 0 : 1, NULL) ||
        !hb_buffer_allocation_successful(shaper->buffer)) {
        return false;
    }
    free(shaper->glyphs);
    shaper->count = hb_buffer_get_length(shaper->buffer);
    shaper->glyphs = calloc(shaper->count + 1, sizeof *shaper->glyphs);
    if (shaper->glyphs) {
        take_glyphs(shaper, word, from);
    }
    return shaper->glyphs != NULL;
}

const dg_word_shaper *dg_shape_word(dg_layout *layout, const char *start)
{
    word_text word;
    if (!find_word(&word, layout->font, start)) {
        return NULL;
    }
    dg_shaper *owner = dg_file_font_shaper(word.font);
    dg_word_shaper *shaper = &owner->words;
    const dg_status status =
        shape(shaper, &word, layout) ? shaper->status : dg_out_of_memory(owner->face->name);
    if (status != DG_OK) {
        layout->status = status;
        dg_word_shaper_free(shaper); /* HarfBuzz would go on without a table that it missed. */
    }
    return shaper->count ? shaper : NULL;
}

void dg_word_shaper_free(dg_word_shaper *shaper)
{
    hb_font_destroy(shaper->harfbuzz);
    hb_buffer_destroy(shaper->buffer);
    free(shaper->glyphs);
    *shaper = (dg_word_shaper){0};
}

#endif
