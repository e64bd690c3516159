/* The generated tables of the built-in fonts. */
#ifndef DG_FONTS_TABLES_H
#define DG_FONTS_TABLES_H

#include <dotglass/fonts.h>

/* What every built-in font's line looks like. */
#define DG_BUILTIN_METRICS .format = DG_FONT_FORMAT, .ascent = 7, .descent = 1

/* Rows draw faster, and columns take less flash unless the cell is 8 wide. */
#ifdef __OPTIMIZE_SIZE__
#define DG_NARROW_CELLS_ARE_COLUMNS 1
#else
#define DG_NARROW_CELLS_ARE_COLUMNS 0
#endif

extern const DG_FLASH uint8_t dg_dots_5x7[], dg_dots_seiko8x8[];
extern const dg_font_table dg_table_5x7; /* ASCII and the placeholder. */
extern const dg_font_table dg_table_seiko8x8;

#endif
