/* Hebrew, Arabic, Thai and the Indic scripts, for a font from a file. */
#ifndef DG_FONTS_SHAPER_H
#define DG_FONTS_SHAPER_H

#include "core/text/layout.h"
#include "fonts/file/freetype/face.h"
#include "fonts/file/shaping/bidi.h"
#include "fonts/file/shaping/word.h"

/* Start it from zeros and its face. The rest is filled when a text first needs it. */
typedef struct dg_shaper {
    dg_face *face;
    dg_word_shaper words;
    /* The state of a walk, kept by the first such font of a chain. */
    const dg_word_shaper *word; /* Where the last shaped word is, or NULL. */
    size_t next;                /* Its glyph that is to come. */
    dg_bidi bidi;
} dg_shaper;

/* Plugs shaping into the layout, if its text may need that. `font` is a file's. */
void dg_shaper_set_up(const dg_font *font, dg_layout *layout);

void dg_shaper_free(dg_shaper *shaper);

#endif
