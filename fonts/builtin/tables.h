/* The generated tables of the built-in fonts. */
#ifndef DG_FONTS_TABLES_H
#define DG_FONTS_TABLES_H

#include <dotglass/fonts.h>

/* What every built-in font's line looks like. */
#define DG_BUILTIN_METRICS .format = DG_FONT_FORMAT, .ascent = 7, .descent = 1

extern const dg_font_table dg_table_5x7; /* ASCII and the placeholder. */
extern const dg_font_table dg_table_seiko8x8;

#endif
