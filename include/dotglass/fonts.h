/** The built-in fonts. A font costs flash only if the program names it, and its _ascii form, which
 *  is ASCII and a placeholder, costs least. Digits are equally wide. Accents stay inside the line.
 *  For dg_font_open(), dg_font_sans9_bold_ascii is "sans9-bold-ascii", and so on. */
#ifndef DOTGLASS_FONTS_H
#define DOTGLASS_FONTS_H

#include <dotglass/font.h>

DG_BEGIN_DECLS

/** A proportional sans, named by the height of its capitals in dots: the European Latin letters,
 *  Greek, Cyrillic, units and arrows. Lines are 11, 15, 15 and 21 rows apart. */
DG_API extern const dg_font dg_font_sans7, dg_font_sans7_ascii;
DG_API extern const dg_font dg_font_sans9, dg_font_sans9_ascii;
DG_API extern const dg_font dg_font_sans9_bold, dg_font_sans9_bold_ascii;
DG_API extern const dg_font dg_font_sans13, dg_font_sans13_ascii;

/** The smallest: 4 dots apart in lines of 6 rows, for labels. ASCII and a few units. */
DG_API extern const dg_font dg_font_3x5, dg_font_3x5_ascii;

/** Digits 24 dots high, for readings and clocks, with signs, a colon, a point and a few units. */
DG_API extern const dg_font dg_font_digits24, dg_font_digits24_ascii;

/** The icons of <dotglass/icons.h>, 8 and 16 dots square. As the fallback of a dg_font_chain, the
 *  first suits sans7, sans9 and 5x7, and the second sans13. */
DG_API extern const dg_font dg_font_icons8, dg_font_icons16;

/** Fixed width, 6 dots apart: ASCII, Latin-1, Latin Extended-A, Greek, Cyrillic, €, arrows and an
 *  ellipsis. Lines are 8 rows, so text at a multiple of 8 fills one page of a page controller. */
DG_API extern const dg_font dg_font_5x7, dg_font_5x7_ascii;

/** Bold, 8 by 8 dots. Its digits and capitals are the table in Seiko's manual, byte for byte;
 *  matching glyphs complete ASCII and Latin-1, and add €, arrows and an ellipsis. */
DG_API extern const dg_font dg_font_seiko8x8;

/** Hosted. The name of the `index`th built-in font, or NULL past the last. It is static. */
DG_API const char *dg_font_list(size_t index);

DG_END_DECLS
#endif
