/* Opening every kind of font file, whole or damaged. */
#include "fonts/file/file_font.h"
#include "fonts/file/freetype/font_bytes.h"
#include "unit/core/text/sample.h"

#include <pthread.h>

#define WORDS "Grüße 21°C Ay"

static const char *unpacked_pcf(void)
{
    dg_input *input = NULL;
    dg_font_bytes file = {0};
    CHECK_OK(dg_input_open(&input, PCF));
    CHECK_OK(dg_font_bytes_read(&file, &(dg_bdf_line){0}, input));
    cr_assert_arr_eq(file.bytes, "\1fcp", 4);
    const char *path = test_write_file("6x10.pcf", file.bytes, file.size);
    free(file.bytes);
    dg_input_close(input);
    return path;
}

Test(font_file, every_kind_opens_from_a_path_or_from_memory)
{
    const char *paths[] = {TTF, OTF, OTB, BDF, PCF, unpacked_pcf()};
    for (int i = 0; i < COUNT(paths); i++) {
        size_t size = 0;
        char *bytes = test_read_file(paths[i], &size);
        const dg_font *from_file = open_font(paths[i], 0), *from_memory = NULL;
        CHECK_OK(dg_font_open_memory(&from_memory, bytes, size, NULL));
        free(bytes);
        cr_expect(draw_alike(from_file, WORDS "Ж", from_memory, WORDS "Ж"), "%s", paths[i]);
        cr_expect_not(draw_alike(from_file, "A", from_file, "y"), "%s", paths[i]);
        dg_font_close(from_file);
        dg_font_close(from_memory);
    }
}

Test(font_file, outlines_are_hinted_to_whole_dots)
{
    const dg_font *font = open_font(TTF, 12);
    expect_text(font, 0, 9, "HT", STYLE(.anchor = DG_ANCHOR_BASELINE),
                ".#.....#.#######\n"
                ".#.....#....#...\n"
                ".#.....#....#...\n"
                ".#.....#....#...\n"
                ".#######....#...\n"
                ".#.....#....#...\n"
                ".#.....#....#...\n"
                ".#.....#....#...\n"
                ".#.....#....#...\n");
    for (dg_hinting hinting = DG_HINTING_AUTO; hinting <= DG_HINTING_NONE; hinting++) {
        const dg_font *other = NULL;
        CHECK_OK(dg_font_open(&other, TTF, &(dg_font_config){.size = 12, .hinting = hinting}));
        cr_expect_not(draw_alike(font, WORDS, other, WORDS));
        dg_font_close(other);
    }
    dg_font_close(font);
}

static int kerning_of(const dg_font *font, const char *pair)
{
    return measure(font, pair, NULL).advance -
           measure(font, pair, STYLE(.no_kerning = true)).advance;
}

/* DejaVu has its pairs twice. With its `kern` table renamed it is like most newer fonts. */
Test(font_file, outlines_kern_alike_from_either_table)
{
    size_t size = 0;
    char *bytes = test_read_file(TTF, &size);
    ((char *)memmem(bytes, size, "kern", 4))[3] = 'x';
    for (int em = 16; em <= 40; em += 24) {
        const dg_font *old = open_font(TTF, em), *gpos = NULL;
        CHECK_OK(dg_font_open_memory(&gpos, bytes, size, &(dg_font_config){.size = em}));
        cr_expect(kerning_of(old, "To") < 0 && kerning_of(old, "Ťo") < 0);
        cr_expect_eq(kerning_of(old, "HH"), 0);
        for (uint32_t first = ' '; first <= '~'; first++) {
            for (uint32_t second = ' '; second <= '~'; second++) {
                char pair[] = {(char)first, (char)second, '\0'};
                if (kerning_of(old, pair) != kerning_of(gpos, pair)) {
                    cr_assert_fail("'%s' at %d", pair, em);
                }
            }
        }
        dg_font_close(old);
        dg_font_close(gpos);
    }
    free(bytes);
}

Test(font_file, a_size_that_a_bitmap_font_lacks_lists_those_it_has)
{
    const dg_font *font = open_font(OTB, 24);
    cr_expect(font->ascent + font->descent == 24 && measure(font, "M", NULL).advance == 12);
    dg_font_close(font);
    const dg_font_config config = {.size = 13};
    CHECK_FAILS(dg_font_open(&font, OTB, &config), DG_ERR_ARG, "no size 13; it has 12, 14, 16, 18");
    CHECK_FAILS(dg_font_open(&font, PCF, &config), DG_ERR_ARG, "no size 13; it has 10");
    CHECK_FAILS(dg_font_open(&font, "5X7", &config), DG_ERR_ARG, "no size 13; it has 8");
    cr_expect_null(font);
}

Test(font_file, legacy_character_sets_answer_to_unicode)
{
    const char *cases[][2] = {{X11_DIR "/6x10-KOI8-R.pcf.gz", "Жук"},
                              {X11_DIR "/6x10-ISO8859-2.pcf.gz", "Łódź"}};
    const dg_font *unicode = open_font(PCF, 0);
    for (int i = 0; i < COUNT(cases); i++) {
        const dg_font *font = open_font(cases[i][0], 0);
        cr_expect(draw_alike(font, cases[i][1], unicode, cases[i][1]), "%s", cases[i][0]);
        dg_font_close(font);
    }
    dg_font_close(unicode);
    const dg_font *japanese = open_font(X11_DIR "/jiskan16.pcf.gz", 0);
    dg_rect stroke = measure(japanese, "一", NULL).ink;
    cr_expect(stroke.width >= 14 && stroke.height <= 4);
    dg_font_close(japanese);
}

Test(font_file, a_symbol_font_uses_its_own_map_and_not_its_macintosh_one)
{
    enum { MACINTOSH = 1, MICROSOFT = 3, RECORD_BYTES = 8 };
    size_t size = 0;
    uint8_t *bytes = (uint8_t *)test_read_file(TTF, &size);
    const uint8_t *offset = (uint8_t *)memmem(bytes, size, "cmap", 4) + 8;
    uint8_t *cmap = bytes + (offset[1] << 16 | offset[2] << 8 | offset[3]);
    for (size_t i = 0; i < cmap[3]; i++) {
        uint8_t *record = cmap + 4 + i * RECORD_BYTES;
        record[1] = record[1] == MICROSOFT ? MICROSOFT : MACINTOSH;
        record[3] = 0; /* Symbol, or Roman. */
    }
    const dg_font *symbols = NULL;
    const dg_font *plain = open_font(TTF, 0);
    CHECK_OK(dg_font_open_memory(&symbols, bytes, size, NULL));
    cr_expect(draw_alike(symbols, "é\uF000", plain, "é\uF000"));
    dg_font_close(symbols);
    dg_font_close(plain);
    free(bytes);
}

Test(font_file, a_truncated_one_is_refused_by_name)
{
    const char *paths[] = {TTF, OTF, OTB, BDF, PCF, unpacked_pcf()};
    for (int i = 0; i < COUNT(paths); i++) {
        size_t size = 0;
        char *bytes = test_read_file(paths[i], &size);
        size_t lengths[] = {12, 40, size / 3, size / 2, size - size / 10, size - 10};
        for (int j = 0; j < COUNT(lengths); j++) {
            const dg_font *font = NULL;
            dg_status status = dg_font_open(&font, test_write_file("cut", bytes, lengths[j]), NULL);
            const char *message = dg_error_message(status);
            cr_expect(status == DG_ERR_FORMAT && strstr(message, "/cut: ") &&
                          strstr(message, "truncated"),
                      "%zu bytes of %s: %d, %s", lengths[j], paths[i], status, message);
        }
        free(bytes);
    }
}

Test(font_file, other_files_and_bad_options_name_their_cause)
{
    const dg_font *font = NULL;
    CHECK_FAILS(dg_font_open(&font, test_path("no.ttf"), NULL), DG_ERR_NOT_FOUND, "no.ttf");
    CHECK_FAILS(dg_font_open(&font, "seiko8", NULL), DG_ERR_NOT_FOUND, "seiko8x8");
    CHECK_FAILS(dg_font_open(&font, test_write_text("a", ""), NULL), DG_ERR_FORMAT, "empty");
    CHECK_FAILS(dg_font_open(&font, test_write_text("a", "Some notes\n"), NULL), DG_ERR_FORMAT,
                "not a TTF");
    CHECK_FAILS(dg_font_open(&font, test_write_text("a", "\xFF\xD8\xFF\xE0JFIF"), NULL),
                DG_ERR_FORMAT, "but a JPEG");
    CHECK_FAILS(dg_font_open(&font, NULL, NULL), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_font_open(&font, TTF, &(dg_font_config){.size = -1}), DG_ERR_ARG, "size -1");
    CHECK_FAILS(dg_font_open(&font, TTF, &(dg_font_config){.size = 2049}), DG_ERR_LIMIT, "2048");
    CHECK_FAILS(dg_font_open(&font, TTF, &(dg_font_config){.hinting = 3}), DG_ERR_ARG, "hinting");
    CHECK_FAILS(dg_font_open(&font, TTF, &(dg_font_config){.cache_bytes = SIZE_MAX}), DG_ERR_LIMIT,
                "cache");
    CHECK_FAILS(dg_font_open(&font, TTF, &(dg_font_config){.struct_size = 3}), DG_ERR_VERSION,
                "struct_size");
}

static void many_letters(char *text)
{
    for (uint32_t code = 0x100; code < 0x500; code++) {
        text = put_code(put_code(text, code), code % 32 ? 'o' : '\n');
    }
}

Test(font_file, the_cache_keeps_to_its_bound_and_changes_no_dot)
{
    char text[4096];
    many_letters(text);
    const dg_font *roomy = open_font(TTF, 12), *tight = NULL;
    CHECK_OK(dg_font_open(&tight, TTF, &(dg_font_config){.size = 12, .cache_bytes = 500}));
    cr_expect(draw_alike(roomy, text, tight, text));
    cr_expect_gt(dg_file_font_cached_bytes(roomy), 20000);
    cr_expect_leq(dg_file_font_cached_bytes(tight), 500);
    dg_font_close(roomy);
    dg_font_close(tight);
}

Test(font_file, glyphs_too_large_for_a_table_draw_from_the_cache)
{
    const dg_font *font = open_font(TTF, 400);
    dg_canvas *canvas = new_canvas(600, 500);
    CHECK_OK(dg_draw_text(canvas, 0, 0, font, "AV", DG_INK_XOR));
    dg_rect ink = ink_of(canvas);
    cr_expect(same_rect(ink, measure(font, "AV", NULL).ink) && abs(ink.height - 292) <= 1);
    dg_canvas_free(canvas);
    dg_font_close(font);
}

static void *draw_letters(void *canvas)
{
    char text[4096];
    many_letters(text);
    const dg_font *font = NULL;
    if (dg_font_open(&font, TTF, &(dg_font_config){.cache_bytes = 2000}) == DG_OK) {
        dg_draw_text(canvas, 0, 0, font, text, DG_INK_SET);
        dg_draw_text(canvas, 0, 0, &dg_font_5x7, text, DG_INK_XOR);
    }
    dg_font_close(font);
    return NULL;
}

Test(font_file, separate_fonts_serve_separate_threads)
{
    pthread_t threads[4];
    dg_canvas *canvases[COUNT(threads)], *alone = new_canvas(400, 400);
    draw_letters(alone);
    cr_assert_gt(ink_of(alone).height, 300);
    for (int i = 0; i < COUNT(threads); i++) {
        canvases[i] = new_canvas(400, 400);
        cr_assert_eq(pthread_create(&threads[i], NULL, draw_letters, canvases[i]), 0);
    }
    for (int i = 0; i < COUNT(threads); i++) {
        pthread_join(threads[i], NULL);
        cr_expect_eq(test_wrong_dots(alone, canvases[i]), 0);
        dg_canvas_free(canvases[i]);
    }
    dg_canvas_free(alone);
}
