/* The built-in fonts and the ROMs as fonts, by the names that users type. Hosted. */
#ifndef DG_FONTS_BUILTIN_H
#define DG_FONTS_BUILTIN_H

#include <dotglass/status.h>

struct dg_font;

/* The font of that name, in any letter case, or NULL. */
const struct dg_font *dg_builtin_font(const char *name);

/* The `index`th name, or NULL past the last. Suits dg_fail_unknown(); `context` is unused. */
const char *dg_builtin_font_name(size_t index, const void *context);

#endif
