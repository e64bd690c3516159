#include "core/os/names.h"
#include "core/status.h"
#include "fonts/file/builtin_names.h"
#include "fonts/file/file_font.h"

#include <string.h>

static dg_status begin(const dg_font **font, const void *source, const dg_font_config **config)
{
    static const dg_font_config usual = {0};
    if (font) {
        *font = NULL;
    }
    if (!font || !source) {
        return DG_FAIL(DG_ERR_ARG, "cannot open a font: a pointer is NULL");
    }
    const dg_font_config *asked = *config ? *config : &usual;
    *config = asked;
    dg_status status = DG_CHECK_SIZE(asked);
    if (status != DG_OK) {
        return status;
    }
    if (asked->size < 0 || asked->size > DG_FONT_MAX_SIZE) {
        status = asked->size < 0 ? DG_ERR_ARG : DG_ERR_LIMIT;
        return DG_FAIL(status, "font size %d is not from 1 to the limit of %d", asked->size,
                       DG_FONT_MAX_SIZE);
    }
    if ((unsigned)asked->hinting > DG_HINTING_NONE) {
        return DG_FAIL(DG_ERR_ARG, "font hinting %d is unknown", (int)asked->hinting);
    }
    if (asked->cache_bytes > DG_FONT_MAX_CACHE_BYTES) {
        return DG_FAIL(DG_ERR_LIMIT, "a glyph cache of %zu bytes is past the limit of %ld",
                       asked->cache_bytes, DG_FONT_MAX_CACHE_BYTES);
    }
    return DG_OK;
}

static dg_status use_builtin(const dg_font **font, const dg_font *builtin, const char *name,
                             int size)
{
    int height = builtin->ascent + builtin->descent;
    if (size != 0 && size != height) {
        return DG_FAIL(DG_ERR_ARG, "%s: this bitmap font has no size %d; it has %d", name, size,
                       height);
    }
    *font = builtin;
    return DG_OK;
}

dg_status dg_font_open(const dg_font **font, const char *name, const dg_font_config *config)
{
    dg_status status = begin(font, name, &config);
    if (status != DG_OK) {
        return status;
    }
    const dg_font *builtin = dg_builtin_font(name);
    if (builtin) {
        return use_builtin(font, builtin, name, config->size);
    }
    dg_input *input = NULL;
    status = dg_input_open(&input, name);
    if (status == DG_ERR_NOT_FOUND && !strpbrk(name, "/.")) {
        return dg_fail_unknown("font", name, dg_builtin_font_name, NULL);
    }
    if (status == DG_OK) {
        status = dg_file_font_open(font, input, config);
    }
    dg_input_close(input);
    return status;
}

dg_status dg_font_open_memory(const dg_font **font, const void *bytes, size_t size,
                              const dg_font_config *config)
{
    dg_input *input = NULL;
    dg_status status = begin(font, bytes, &config);
    if (status == DG_OK) {
        status = dg_input_open_memory(&input, bytes, size, "font in memory");
    }
    if (status == DG_OK) {
        status = dg_file_font_open(font, input, config);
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
