/* The fonts that are installed on the system. */
#ifndef DG_FONTS_INSTALLED_H
#define DG_FONTS_INSTALLED_H

#include <dotglass/font.h>
#include <limits.h>

typedef struct dg_installed_font {
    char path[PATH_MAX];
    int face; /* As FreeType counts: the top half may choose a variable font's named instance. */
} dg_installed_font;

/* Finds a font by its file's name, or by its family with or without a style. Of a family it takes
 * the upright member that is nearest to the weight and size in `config`.
 * DG_ERR_NOT_FOUND if there is none, and DG_ERR_UNSUPPORTED without Fontconfig, have no message. */
dg_status dg_find_installed_font(dg_installed_font *found, const char *name,
                                 const dg_font_config *config);

#endif
