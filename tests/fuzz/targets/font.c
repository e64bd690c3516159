/* A line of layout options, a line of characters to draw and export, then a font file: BDF, or
 * TrueType for its table directory and kerning. */
#include "fuzz.h"

#include "core/os/symbol.h"

#include <stdlib.h>

/* A range over all of Unicode takes a million look-ups, so the list is kept short. */
enum { MOST_LISTED_BYTES = 24 };

static void export(const dg_font *font, const char *chars)
{
    char symbol[DG_SYMBOL_BYTES];
    dg_symbol_from_path(symbol, chars, "font");
    FUZZ_OK(dg_symbol_check(symbol));
    (void)fuzz_explained(dg_font_export(font, "/dev/null", symbol, chars));
}

dg_status fuzz_font(fuzz_input input)
{
    fuzz_input options = fuzz_line(&input);
    fuzz_input listed = fuzz_line(&input);
    char *chars = fuzz_string(fuzz_take(&listed, MOST_LISTED_BYTES));
    const dg_font *font = NULL;
    /* The automatic hinter is slow, and none of ours. */
    const dg_font_config unhinted = {.hinting = DG_HINTING_NONE, .cache_bytes = 1};
    dg_status status =
        fuzz_explained(dg_font_open_memory(&font, input.bytes, input.size, &unhinted));
    FUZZ_CHECK((status == DG_OK) == (font != NULL));
    if (font) {
        FUZZ_CHECK(font->ascent + font->descent > 0);
        FUZZ_OK(dg_measure_text(font, "", NULL, &(dg_text_metrics){0}));
        status = fuzz_check_layout(font, chars, options);
    }
    export(font ? font : &dg_font_5x7, chars);
    dg_font_close(font);
    free(chars);
    return status;
}
