/* The characters that a generated font is to keep. */
#ifndef DG_FONTS_CHAR_SET_H
#define DG_FONTS_CHAR_SET_H

#include <dotglass/font.h>

/* The code points that `config` asks of `font`, ascending and for free(), also after a failure.
 * The space and U+FFFD are among them. `name` is for messages. */
dg_status dg_choose_chars(uint32_t **codes, size_t *count, const dg_font *font,
                          const dg_font_export_config *config, const char *name);

#endif
