/* Telling which characters a font lacks. The layout lists them as it meets them. */
#include "core/text/layout.h"

dg_status dg_text_missing(const dg_font *font, const char *text, uint32_t *codes, size_t *count)
{
    if (!codes || !count) {
        return DG_FAIL(DG_ERR_ARG, "dg_text_missing: the list or its count is NULL");
    }
    dg_missing missing = {codes, *count, 0};
    dg_layout layout;
    *count = 0;
    const dg_status status = dg_layout_init(&layout, font, text);
    if (status != DG_OK) {
        return status;
    }
    layout.missing = &missing;
    dg_line line;
    for (line.start = NULL; missing.count < missing.room && dg_next_line(&layout, &line);) {
        dg_line_width(&layout, &line);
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
