/* A line of options, then bytes that are laid out as UTF-8 and read as a text file. */
#include "fuzz.h"

#include "core/text/unicode.h"
#include "fonts/file/text_file.h"

#include <stdlib.h>
#include <string.h>

/* Glyphs that overhang, kern backwards and have no advance, as the built-in fonts' never do. */
static const uint8_t odd_dots[] = {0xFF, 0x80, 0x80, 0x80, 0xA0, 0x40, 0xA0};
static const dg_font_range odd_ranges[] = {{'a', 3, 0}, {0x301, 1, 3}};
static const dg_font_entry odd_entries[] = {{0, 9, 2, 4, -3, 9, 0, 1},
                                            {4, 3, 3, 0, 5, 0, 1, 0},
                                            {4, 3, 3, 200, -100, 3, 1, 1},
                                            {4, 3, 2, 0, -3, 8, 0, 0}};
static const int8_t odd_kerning[] = {0, -7, 3, -128};
static const dg_font_table odd_table = {odd_ranges,  odd_dots,         odd_entries,
                                        odd_kerning, .range_count = 2, .kern_columns = 2};
static const dg_font odd_font = {DG_FONT_FORMAT, 6, 2, dg_font_typeset, .table = &odd_table};

/* The plain path and the layout engine draw the same. */
static void check_plain(const dg_font *font, const char *text, dg_rect at)
{
    dg_canvas *plain = NULL;
    FUZZ_OK(dg_canvas_new(&plain, 61, 30));
    FUZZ_OK(dg_draw_text(plain, at.x, at.y, font, text, DG_INK_SET));
    FUZZ_OK(dg_draw_text_styled(plain, at.x, at.y, font, text, &(dg_text_style){.scale = 1},
                                DG_INK_XOR));
    FUZZ_CHECK(fuzz_ink(plain).width == 0);
    dg_canvas_free(plain);
    dg_text_metrics metrics;
    FUZZ_OK(dg_measure_text(font, text, NULL, &metrics));
    FUZZ_CHECK(dg_text_width(font, text) == metrics.advance);
    uint32_t missing[3];
    size_t count = FUZZ_COUNT(missing);
    FUZZ_OK(dg_text_missing(font, text, missing, &count));
    FUZZ_CHECK(count <= FUZZ_COUNT(missing));
}

static dg_status read_file(fuzz_input input, const char *encoding)
{
    dg_input *file = fuzz_file(input);
    char *text = NULL;
    dg_status status = fuzz_explained(dg_text_read(&text, file, encoding));
    FUZZ_CHECK((status == DG_OK) == (text != NULL));
    for (const char *next = text; next && *next;) {
        const char *start = next;
        uint32_t code = dg_utf8_next(&next);
        FUZZ_CHECK(code != '\r');
        FUZZ_CHECK(code != DG_REPLACEMENT || strncmp(start, "\xEF\xBF\xBD", 3) == 0);
    }
    dg_text_free(text);
    dg_input_close(file);
    return status;
}

dg_status fuzz_text(fuzz_input input)
{
    static const char *const encodings[] = {NULL, NULL, "cp1252", "UTF-16", "SHIFT_JIS", "UTF-32"};
    dg_rom_font rom;
    dg_font_chain chain, folded, folded_rom;
    FUZZ_OK(dg_rom_font_init(&rom, &dg_rom_a00));
    FUZZ_OK(dg_font_chain_init(&chain, &odd_font, &dg_font_5x7));
    FUZZ_OK(dg_font_fold_init(&folded, &dg_font_sans7_ascii));
    FUZZ_OK(dg_font_fold_init(&folded_rom, &rom.font));
    const dg_font *fonts[] = {
        &dg_font_5x7, &dg_font_5x7_ascii, &dg_font_seiko8x8, &rom.font,      &odd_font,
        &chain.font,  &folded.font,       &folded_rom.font,  &dg_font_sans9, &dg_font_sans9_ascii,
        &dg_font_3x5, &dg_font_digits24,  &dg_font_icons16};

    fuzz_input options = fuzz_line(&input);
    const dg_font *font = fonts[fuzz_byte(&options) % (sizeof fonts / sizeof(const dg_font *))];
    const char *encoding = encodings[fuzz_byte(&options) % FUZZ_COUNT(encodings)];
    char *text = fuzz_string(input);
    dg_status status = fuzz_check_layout(font, text, options);
    (void)fuzz_take(&options, 2);
    check_plain(font, text, fuzz_rect(&options));
    free(text);
    dg_status read = read_file(input, encoding);
    return status != DG_OK ? status : read;
}
