/* Fontconfig's own matching always answers, with a substitute if need be. A wrong font is worse
 * than an error, so we only take its list of folders and fonts, and compare the names here. */
#include "fonts/file/installed.h"

#ifdef DG_HAVE_FONTCONFIG

#include "core/os/lock.h"
#include "core/os/names.h"
#include "core/os/out_of_memory.h"

#include <fontconfig/fontconfig.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { REGULAR = 400, NO_MATCH = INT_MAX };

static bool find_file(dg_installed_font *found, FcConfig *system, const char *name)
{
    bool exists = false;
    FcStrList *folders = FcConfigGetFontDirs(system);
    for (const FcChar8 *folder; folders && !exists && (folder = FcStrListNext(folders));) {
        struct stat file;
        int length = snprintf(found->path, sizeof found->path, "%s/%s", folder, name);
        exists = length < PATH_MAX && stat(found->path, &file) == 0 && S_ISREG(file.st_mode);
    }
    if (folders) {
        FcStrListDone(folders);
    }
    return exists;
}

/* What is left of `name` after `words`, or NULL if it starts otherwise. Only letters count. */
static const char *after(const char *name, const FcChar8 *words)
{
    static const char between[] = " -_:";
    const char *word = (const char *)words;
    for (;; name++, word++) {
        name += strspn(name, between);
        word += strspn(word, between);
        if (*word == '\0') {
            return name;
        }
        if (dg_lower(*name) != dg_lower(*word)) {
            return NULL;
        }
    }
}

/* Each property may have several values, as in several languages. */
static bool has_name(const FcPattern *font, const char *property, const char *name)
{
    FcChar8 *value = NULL;
    for (int i = 0; FcPatternGetString(font, property, i, &value) == FcResultMatch; i++) {
        const char *rest = after(name, value);
        if (rest && !*rest) {
            return true;
        }
    }
    return false;
}

static bool has_family_and_style(const FcPattern *font, const char *name)
{
    FcChar8 *family = NULL;
    for (int i = 0; FcPatternGetString(font, FC_FAMILY, i, &family) == FcResultMatch; i++) {
        const char *rest = after(name, family);
        if (rest && has_name(font, FC_STYLE, rest)) {
            return true;
        }
    }
    return false;
}

static int number(const FcPattern *font, const char *property, int usual)
{
    FcPatternGetInteger(font, property, 0, &usual);
    return usual;
}

static bool lacks_size(const FcPattern *font, int size)
{
    FcBool scalable = FcTrue;
    FcPatternGetBool(font, FC_SCALABLE, 0, &scalable);
    double own = 0;
    for (int i = 0; FcPatternGetDouble(font, FC_PIXEL_SIZE, i, &own) == FcResultMatch; i++) {
        if ((int)(own + 0.5) == size) {
            return false;
        }
    }
    return size && !scalable;
}

/* How far the font is from what was asked: a size counts most, then slant, width and weight. */
static int distance(const FcPattern *font, const char *name, const dg_font_config *config)
{
    if (!has_name(font, FC_FAMILY, name) && !has_family_and_style(font, name) &&
        !has_name(font, FC_FULLNAME, name) && !has_name(font, FC_POSTSCRIPT_NAME, name)) {
        return NO_MATCH;
    }
    /* A variable font is listed whole, with a range for its weight, and by each named instance. */
    int own_weight = number(font, FC_WEIGHT, -1);
    int weight = config->weight ? config->weight : REGULAR;
    int weight_error = own_weight < 0 ? 1 : abs(FcWeightToOpenType(own_weight) - weight);
    int width_error = abs(number(font, FC_WIDTH, FC_WIDTH_NORMAL) - FC_WIDTH_NORMAL);
    bool slanted = number(font, FC_SLANT, FC_SLANT_ROMAN) != FC_SLANT_ROMAN;
    return ((lacks_size(font, config->size) * 2 + slanted) * 256 + width_error) * 1024 +
           weight_error;
}

static bool find_family(dg_installed_font *found, FcConfig *system, const char *name,
                        const dg_font_config *config)
{
    int least = NO_MATCH;
    const FcFontSet *fonts = FcConfigGetFonts(system, FcSetSystem);
    for (int i = 0; fonts && i < fonts->nfont; i++) {
        FcChar8 *path = NULL;
        int far = distance(fonts->fonts[i], name, config);
        if (far == NO_MATCH || far > least ||
            FcPatternGetString(fonts->fonts[i], FC_FILE, 0, &path) != FcResultMatch) {
            continue;
        }
        /* The list has no fixed order, so a tie goes to the first path in the alphabet. */
        if (far < least || strcmp((const char *)path, found->path) < 0) {
            least = far;
            (void)snprintf(found->path, sizeof found->path, "%s", path);
            found->face = number(fonts->fonts[i], FC_INDEX, 0);
        }
    }
    return least != NO_MATCH;
}

static dg_status find(dg_installed_font *found, const char *name, const dg_font_config *config)
{
    FcConfig *system = FcInitLoadConfigAndFonts(); /* Our own, to leave the program's alone. */
    if (!system) {
        return dg_out_of_memory(name);
    }
    found->face = 0;
    bool exists = find_file(found, system, name) || find_family(found, system, name, config);
    FcConfigDestroy(system);
    return exists ? DG_OK : DG_ERR_NOT_FOUND;
}

/* Fontconfig makes its globals on first use, in a way that ThreadSanitizer reports as a race in any
 * program that opens fonts from two threads. So they take turns. */
dg_status dg_find_installed_font(dg_installed_font *found, const char *name,
                                 const dg_font_config *config)
{
    dg_lock();
    dg_status status = find(found, name, config);
    dg_unlock();
    return status;
}

#else

dg_status dg_find_installed_font(dg_installed_font *found, const char *name,
                                 const dg_font_config *config)
{
    (void)found;
    (void)name;
    (void)config;
    return DG_ERR_UNSUPPORTED;
}

#endif
