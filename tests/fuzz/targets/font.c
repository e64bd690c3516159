/* A line of layout options, a line of characters to draw and export, then a font file: BDF, or
 * TrueType for its table directory and kerning. Packed, it must draw the same. */
#include "fuzz.h"

#include "core/os/symbol.h"
#include "fonts/file/char_set.h"
#include "fonts/file/pack.h"

#include <stdlib.h>

/* A range over all of Unicode takes a million look-ups, so the list is kept short. */
enum { MOST_LISTED_BYTES = 24 };

static void export(const dg_font *font, const char *chars, bool plain)
{
    char symbol[DG_SYMBOL_BYTES];
    dg_symbol_from_path(symbol, chars, "font");
    FUZZ_OK(dg_symbol_check(symbol));
    const dg_font_export_config config = {.symbol = symbol, .chars = chars, .plain = plain};
    (void)fuzz_explained(dg_font_export_with(font, "/dev/null", &config));
}

static dg_font font_of(const dg_built_table *built, const dg_font *line)
{
    return (dg_font){built->table.decoder ? DG_FONT_FORMAT_PACKED : DG_FONT_FORMAT, line->ascent,
                     line->descent, dg_font_typeset, .table = &built->table};
}

static void check_packed(const dg_font *font, const char *text, fuzz_input options)
{
    uint32_t *codes = NULL;
    size_t count = 0;
    dg_built_table built = {0};
    dg_canvas *canvas = NULL;
    FUZZ_OK(dg_canvas_new(&canvas, 125, 64));
    if (dg_choose_chars(&codes, &count, font, &(dg_font_export_config){.text = text}, "f") ==
            DG_OK &&
        fuzz_explained(dg_table_build(&built, font, codes, count, "f")) == DG_OK) {
        const dg_font unpacked = font_of(&built, font);
        FUZZ_OK(dg_draw_text(canvas, -1, 2, &unpacked, text, DG_INK_SET));
        if (fuzz_explained(dg_table_pack(&built, "f")) == DG_OK) {
            const dg_font packed = font_of(&built, font);
            FUZZ_OK(dg_draw_text(canvas, -1, 2, &packed, text, DG_INK_XOR));
            FUZZ_CHECK(fuzz_ink(canvas).width == 0);
            (void)fuzz_check_layout(&packed, text, options);
        }
    }
    dg_canvas_free(canvas);
    dg_table_free(&built);
    free(codes);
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
    export(font ? font : &dg_font_5x7, chars, options.size % 2);
    check_packed(font ? font : &dg_font_sans9, chars, options);
    fuzz_check_warnings();
    dg_font_close(font);
    free(chars);
    return status;
}
