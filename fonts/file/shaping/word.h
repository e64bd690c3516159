/* One word of a complex script, shaped by HarfBuzz. */
#ifndef DG_FONTS_WORD_H
#define DG_FONTS_WORD_H

#include "core/text/layout.h"
#include "fonts/file/shaping/scripts.h"

/* Thai has no spaces, and is shaped anew for each line, so words need an end. Letters stop at half
 * of it, which leaves room for the last one's marks. */
enum { DG_MOST_WORD_BYTES = 1024, DG_CONTEXT_BYTES = 16 };

/* A cluster is the glyphs of a letter with its marks, a ligature or a syllable. No line ends in
 * one. Distances are dots, from the cluster's left end on the baseline. */
typedef struct dg_shaped_glyph {
    unsigned index;
    int16_t x, y;
    int16_t cluster_advance; /* Only in a cluster's first glyph. */
    const char *cluster_end; /* In the text. NULL but in a cluster's last glyph. */
} dg_shaped_glyph;

typedef struct dg_word_shaper {
    const dg_font *font;
    struct hb_font_t *harfbuzz;
    struct hb_buffer_t *buffer;
    dg_status status;        /* A failure in one of HarfBuzz's calls to us. */
    dg_shaped_glyph *glyphs; /* Of the last word, with its clusters in stored order. */
    size_t count;
} dg_word_shaper;

/* Shapes the word that starts at `start` with whichever of the layout's fonts has its letters.
 * NULL if no such word starts there, or after a failure, which is left in the layout. */
const dg_word_shaper *dg_shape_word(dg_layout *layout, const char *start);

void dg_word_shaper_free(dg_word_shaper *shaper);

/* harfbuzz_font.c. Sets `harfbuzz` for the shaper's `font`; false if there is no memory. */
bool dg_make_harfbuzz_font(dg_word_shaper *shaper);

/* arabic_forms.c. Joins the buffer's letters, if they are Arabic and the font has no rules for it.
 * They lie in the text between `from` and `to`. */
void dg_use_arabic_forms(dg_word_shaper *shaper, const char *from, const char *to);

#endif
