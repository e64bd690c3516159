/* Opens a font by name: a built-in one, else a file, else one that is installed. */
#include "core/os/config.h"
#include "core/os/names.h"
#include "fonts/file/builtin_names.h"
#include "fonts/file/file_font.h"
#include "fonts/file/installed.h"

#include <stddef.h>
#include <string.h>

enum { HEAVIEST = 1000 };

static dg_status check_config(const dg_font_config *asked)
{
    if (asked->size < 0 || asked->size > DG_FONT_MAX_SIZE) {
        dg_status status = asked->size < 0 ? DG_ERR_ARG : DG_ERR_LIMIT;
        return DG_FAIL(status, "font size %d is not from 1 to the limit of %d", asked->size,
                       DG_FONT_MAX_SIZE);
    }
    if ((unsigned)asked->hinting > DG_HINTING_NONE) {
        return DG_FAIL(DG_ERR_ARG, "font hinting %d is unknown", (int)asked->hinting);
    }
    if ((unsigned)asked->direction > DG_TEXT_DIRECTION_STORED) {
        return DG_FAIL(DG_ERR_ARG, "text direction %d is unknown", (int)asked->direction);
    }
    if (asked->cache_bytes > DG_FONT_MAX_CACHE_BYTES) {
        return DG_FAIL(DG_ERR_LIMIT, "a glyph cache of %zu bytes is past the limit of %ld",
                       asked->cache_bytes, DG_FONT_MAX_CACHE_BYTES);
    }
    if (asked->face < 0 || asked->face > DG_FONT_MAX_FACE) {
        return DG_FAIL(DG_ERR_ARG, "font face %d is not from 0 to %d", asked->face,
                       DG_FONT_MAX_FACE);
    }
    if (asked->weight < 0 || asked->weight > HEAVIEST) {
        return DG_FAIL(DG_ERR_ARG, "font weight %d is not from 1 to %d", asked->weight, HEAVIEST);
    }
    return DG_OK;
}

static dg_status begin(const dg_font **font, const void *source, const dg_font_config *config,
                       dg_font_config *asked)
{
    if (font) {
        *font = NULL;
    }
    if (!font || !source) {
        return DG_FAIL(DG_ERR_ARG, "cannot open a font: a pointer is NULL");
    }
    dg_status status = dg_copy_config(asked, sizeof *asked, config, offsetof(dg_font_config, face));
    return status == DG_OK ? check_config(asked) : status;
}

static dg_status use_builtin(const dg_font **font, const dg_font *builtin, const char *name,
                             const dg_font_config *config)
{
    if (config->face || config->weight) {
        return DG_FAIL(DG_ERR_ARG, "%s: a built-in font has no other faces or weights", name);
    }
    int size = config->size;
    int height = builtin->ascent + builtin->descent;
    if (size != 0 && size != height) {
        return DG_FAIL(DG_ERR_ARG, "%s: this bitmap font has no size %d; it has %d", name, size,
                       height);
    }
    *font = builtin;
    return DG_OK;
}

/* `name` is no file, and dg_input_open() has said so. Opens the installed font of that name. */
static dg_status open_installed(dg_input **input, const char *name, dg_font_config *config)
{
    if (*name == '\0' || *name == '/' || *name == '.') {
        return *name ? DG_ERR_NOT_FOUND : dg_fail_unknown("font", name, dg_builtin_font_name, NULL);
    }
    dg_installed_font found;
    dg_status status = dg_find_installed_font(&found, name, config);
    if (status == DG_OK) {
        config->face = config->face ? config->face : found.face;
        return dg_input_open(input, found.path);
    }
    if (status == DG_ERR_MEMORY) {
        return status;
    }
    if (!strpbrk(name, "/.")) {
        (void)dg_fail_unknown("font", name, dg_builtin_font_name, NULL);
    }
    return DG_FAIL(
        DG_ERR_NOT_FOUND, "%s (%s)", dg_error_message(DG_ERR_NOT_FOUND),
        status == DG_ERR_NOT_FOUND
            ? "no installed font has that name either"
            : "finding installed fonts needs Fontconfig: build with -DDOTGLASS_FONTCONFIG=ON");
}

dg_status dg_font_open(const dg_font **font, const char *name, const dg_font_config *config)
{
    dg_font_config asked;
    dg_status status = begin(font, name, config, &asked);
    if (status != DG_OK) {
        return status;
    }
    const dg_font *builtin = dg_builtin_font(name);
    if (builtin) {
        return use_builtin(font, builtin, name, &asked);
    }
    dg_input *input = NULL;
    status = dg_input_open(&input, name);
    if (status == DG_ERR_NOT_FOUND) {
        status = open_installed(&input, name, &asked);
    }
    if (status == DG_OK) {
        status = dg_file_font_open(font, input, &asked);
    }
    dg_input_close(input);
    return status;
}

dg_status dg_font_open_memory(const dg_font **font, const void *bytes, size_t size,
                              const dg_font_config *config)
{
    dg_input *input = NULL;
    dg_font_config asked;
    dg_status status = begin(font, bytes, config, &asked);
    if (status == DG_OK) {
        status = dg_input_open_memory(&input, bytes, size, "font in memory");
    }
    if (status == DG_OK) {
        status = dg_file_font_open(font, input, &asked);
    }
    dg_input_close(input);
    return status;
}

void dg_font_close(const dg_font *font)
{
    if (font) {
        dg_file_font_close(font);
    }
}
