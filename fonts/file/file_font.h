/* A font from a file, behind the font seam. */
#ifndef DG_FONTS_FILE_FONT_H
#define DG_FONTS_FILE_FONT_H

#include "core/os/input.h"

#include <dotglass/font.h>

/* `config` is checked already. */
dg_status dg_file_font_open(const dg_font **font, dg_input *input, const dg_font_config *config);

/* Does nothing with any other font. */
void dg_file_font_close(const dg_font *font);

/* True only if `font` is from a file, and no kerning pair starts with `code`. */
bool dg_file_font_never_kerns(const dg_font *font, uint32_t code);

/* For shaping: NULL unless `font` is from a file. */
struct dg_shaper *dg_file_font_shaper(const dg_font *font);

/* A glyph by its index in the file. One that is missing at this size is empty. */
dg_status dg_file_font_glyph_at(const dg_font *font, unsigned index, dg_glyph *glyph);

/* The bytes in the glyph cache; 0 for any other font. */
size_t dg_file_font_cached_bytes(const dg_font *font);

#endif
