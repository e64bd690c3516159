#include "options.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

dg_status open_font(const dg_font **font, const char *name, const arguments *given)
{
    dg_font_config config = {
        .struct_size = sizeof config,
        .size = given->number[OPTION_SIZE],
        .hinting = (dg_hinting)given->number[OPTION_HINTING],
        .face = given->number[OPTION_FACE],
        .weight = given->number[OPTION_WEIGHT],
        .design_size = given->number[OPTION_DESIGN_SIZE],
        .declared_height = given->number[OPTION_DECLARED_HEIGHT],
        .tabular_digits = given->number[OPTION_TABULAR_DIGITS],
        .direction = (dg_text_direction)given->number[OPTION_DIRECTION],
    };
    return dg_font_open(font, name, &config);
}

/* `*text` is NULL or for free(), also after a failure. */
static dg_status append_file(char **text, const char *path, const char *encoding)
{
    char *loaded = NULL;
    dg_status status = dg_text_load(&loaded, path, encoding);
    if (status != DG_OK) {
        return status;
    }
    size_t length = *text ? strlen(*text) : 0;
    size_t added = strlen(loaded) + 1;
    char *longer = realloc(*text, length + added);
    if (longer) {
        memcpy(longer + length, loaded, added);
        *text = longer;
    }
    dg_text_free(loaded);
    return longer ? DG_OK : DG_FAIL(DG_ERR_MEMORY, "%s: out of memory", path);
}

dg_status run_font(const arguments *given)
{
    const char *path = given->text[OPTION_OUTPUT] ? given->text[OPTION_OUTPUT] : "-";
    const dg_font *font = NULL;
    dg_status status = open_font(&font, given->operands[0], given);
    char *text = NULL;
    for (int i = 0; status == DG_OK && i < given->char_file_count; i++) {
        status = append_file(&text, given->char_files[i], given->text[OPTION_ENCODING]);
    }
    size_t bytes = 0;
    if (status == DG_OK) {
        const dg_font_export_config config = {.symbol = given->text[OPTION_NAME],
                                              .chars = given->text[OPTION_CHARS],
                                              .text = text,
                                              .pack = given->number[OPTION_PACK],
                                              .plain = given->number[OPTION_PLAIN],
                                              .bytes = &bytes};
        status = dg_font_export_with(font, path, &config);
    }
    if (status == DG_OK && given->number[OPTION_PACK]) {
        (void)fprintf(stderr, "dotglass: the packed font takes %zu bytes\n", bytes);
    }
    free(text);
    dg_font_close(font);
    return status;
}
