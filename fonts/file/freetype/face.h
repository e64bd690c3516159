/* One font file at one size, through FreeType. */
#ifndef DG_FONTS_FACE_H
#define DG_FONTS_FACE_H

#include "fonts/file/freetype/arena.h"
#include "fonts/file/freetype/font_bytes.h"

#include <dotglass/font.h>

typedef struct dg_code_pair {
    uint32_t code, index;
} dg_code_pair;

typedef struct dg_face {
    const char *name;
    dg_font_bytes file;
    dg_bdf_line bdf_line;
    dg_font_config config;
    dg_arena *arena;
    FT_Library library;
    FT_Face ft;
    dg_code_pair *recoded; /* Sorted by code point; NULL if the font's own codes are Unicode. */
    size_t recoded_count;
    dg_font_bytes gpos;
    size_t *pair_tables; /* Offsets in `gpos`; a 0 ends each lookup's. */
    size_t pair_table_count;
    uint8_t *starts_pair; /* With a `kern` table: a flag for each glyph index. */
    unsigned digits[10];  /* With tabular digits: their glyph indices, */
    int digit_advance;    /* and their common advance; else 0. */
} dg_face;

/* `face` must be zeroed and must not move. Close it after a failure too. `name` is kept. */
dg_status dg_face_open(dg_face *face, dg_input *input, const char *name,
                       const dg_font_config *config);
void dg_face_close(dg_face *face);

/* Renders the glyph, whose dots are for free(), with blank margins trimmed off. */
dg_status dg_face_render(dg_face *face, unsigned index, dg_glyph *glyph, uint8_t **dots);

/* The same without the dots. A glyph that the font lacks at this size is empty. */
dg_status dg_face_measure(dg_face *face, unsigned index, dg_glyph *glyph);

/* errors.c. `part` is what FreeType was reading, such as "a glyph". */
dg_status dg_freetype_status(const char *name, FT_Error error, const char *part);

/* select.c. Opens `ft` at the configured face, weight and size. Must run in the arena. */
dg_status dg_face_select(dg_face *face);

/* design_size.c. The size at which a pixel font's squares are dots; 0 for any other font.
 * Must run in the arena. */
int dg_design_size(FT_Face ft);

/* line_height.c. Sets the font's ascent and descent. */
dg_status dg_face_line_height(dg_face *face, dg_font *font);

/* digits.c. Sets `digits` and `digit_advance`. */
dg_status dg_face_make_digits_tabular(dg_face *face);

static inline bool dg_face_is_tabular(const dg_face *face, uint32_t code)
{
    return face->digit_advance && code >= '0' && code <= '9';
}

/* charmap.c. Index 0 means that the font lacks the code point. */
dg_status dg_face_map_codes(dg_face *face);
unsigned dg_face_index(const dg_face *face, uint32_t code);

/* pair_kerning.c. Between glyph indices, in dots. */
dg_status dg_face_find_kerning(dg_face *face);
bool dg_face_starts_pair(const dg_face *face, unsigned first);
int dg_face_kerning(const dg_face *face, unsigned first, unsigned second);

#endif
