/* Telling which characters a font lacks. The layout lists them as it meets them. */
#include "core/text/layout.h"

void dg_list_as_missing(dg_missing *missing, uint32_t code)
{
    if (!missing || missing->count == missing->room || code == DG_REPLACEMENT) {
        return;
    }
    size_t at = 0;
    for (missing->codes[missing->count] = code; missing->codes[at] != code; at++) {
    }
    missing->count += at == missing->count;
}

dg_status dg_text_missing(const dg_font *font, const char *text, uint32_t *codes, size_t *count)
{
    if (!codes || !count) {
        return DG_FAIL(DG_ERR_ARG, "dg_text_missing: the list or its count is NULL");
    }
    dg_missing missing = {codes, *count, 0};
    dg_layout layout;
    *count = 0;
    const dg_status status = dg_check_text(font, text);
    if (status != DG_OK) {
        return status;
    }
    dg_layout_init(&layout, font, text);
    layout.missing = &missing;
    for (dg_line line = {0}; missing.count < missing.room && dg_next_line(&layout, &line);) {
        dg_line_width(&layout, &line, NULL);
    }
    *count = missing.count;
    return layout.status;
}

#ifndef DG_FREESTANDING
#include <stdio.h>

static void put_utf8(char *text, uint32_t code)
{
    const int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    for (int i = more; i > 0; i--, code >>= 6) {
        text[i] = (char)(0x80 | (code & 0x3F));
    }
    text[0] = (char)(more ? 0xFF80U >> more | code : code);
}

void dg_warn_of_missing(const dg_missing *missing)
{
    char list[DG_MISSING_NAMED * sizeof ", 1234 (U+123456)"];
    int length = 0;
    for (size_t i = 0; i < missing->count && i < DG_MISSING_NAMED; i++) {
        char character[5] = {0};
        put_utf8(character, missing->codes[i]);
        length += snprintf(list + length, sizeof list - (size_t)length, "%s%s (U+%04X)",
                           i ? ", " : "", character, (unsigned)missing->codes[i]);
    }
    dg_warn("the font has no glyph for %s%s", list,
            missing->count > DG_MISSING_NAMED ? " and more" : "");
}
#endif
