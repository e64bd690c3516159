/* Some of any font's glyphs and their kerning, gathered into the static format. */
#ifndef DG_FONTS_TABLE_BUILDER_H
#define DG_FONTS_TABLE_BUILDER_H

#include <dotglass/font.h>

typedef struct dg_built_table {
    dg_font_table table; /* Points at the arrays below. */
    dg_font_range *ranges;
    dg_font_entry *entries;
    uint32_t *codes; /* Of each entry. */
    uint8_t *dots;
    int8_t *kerning;
    size_t glyph_count, dot_bytes, dot_capacity, kern_rows;
} dg_built_table;

/* DG_ERR_LIMIT unless the glyph fits a dg_font_entry. `name` is for the message. */
dg_status dg_table_check_glyph(uint32_t code, const dg_glyph *glyph, const char *name);

/* `codes` ascend. Those that the font lacks are left out, but U+FFFD becomes the hollow box.
 * `name` is for messages. Free the table after a failure too. */
dg_status dg_table_build(dg_built_table *built, const dg_font *font, const uint32_t *codes,
                         size_t count, const char *name);

/* The same without kerning. If `line` is not NULL the table is made plain: marks are left out,
 * glyphs that overlap are moved apart, and the ascent and descent of `line` grow to hold them. */
dg_status dg_table_gather(dg_built_table *built, const dg_font *font, dg_font *line,
                          const uint32_t *codes, size_t count, const char *name);

/* Whether the glyphs keep within their advance and their line, and need no kerning. */
bool dg_table_is_plain(const dg_built_table *built, const dg_font *font);

/* Turns the table into cells if that makes a plain font (see dg_font), and else leaves it. */
dg_status dg_table_make_plain(dg_built_table *built, const dg_font *font, const char *name);

void dg_table_free(dg_built_table *built);

#endif
