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
} dg_face;

/* `face` must be zeroed and must not move. Close it after a failure too. `name` is kept. */
dg_status dg_face_open(dg_face *face, dg_input *input, const char *name,
                       const dg_font_config *config);
void dg_face_close(dg_face *face);

/* Renders the glyph, whose dots are for free(), with blank margins trimmed off. */
dg_status dg_face_render(dg_face *face, unsigned index, dg_glyph *glyph, uint8_t **dots);

/* charmap.c. Index 0 means that the font lacks the code point. */
dg_status dg_face_map_codes(dg_face *face);
unsigned dg_face_index(const dg_face *face, uint32_t code);

/* pair_kerning.c. Between glyph indices, in dots. */
dg_status dg_face_find_kerning(dg_face *face);
bool dg_face_starts_pair(const dg_face *face, unsigned first);
int dg_face_kerning(const dg_face *face, unsigned first, unsigned second);

#endif
