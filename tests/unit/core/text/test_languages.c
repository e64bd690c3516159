/* Marks, folds, missing characters, wrapping by character, and readings. */
#include "core/text/unicode.h"
#include "sample.h"

static const dg_font *folded(const dg_font *font)
{
    static dg_font_chain chain;
    CHECK_OK(dg_font_fold_init(&chain, font));
    return &chain.font;
}

static void expect_missing(const dg_font *font, const char *text, size_t room, const char *want)
{
    uint32_t codes[8];
    char got[64] = "", *end = got;
    CHECK_OK(dg_text_missing(font, text, codes, &room));
    for (size_t i = 0; i < room; i++) {
        end = put_code(end, codes[i]);
    }
    cr_expect_str_eq(got, want);
}

Test(marks, of_any_script_stand_on_their_letter)
{
    static const char *const texts[][2] = {{"กิ่งผู้", "กงผ"}, {"בָּא", "בא"}, {"x\u20D7y", "xy"}};
    const dg_font *fonts[] = {NULL, &packed_marks};
    CHECK_OK(dg_font_open(fonts, X11_DIR "/9x15.pcf.gz",
                          &(dg_font_config){.struct_size = sizeof(dg_font_config),
                                            .direction = DG_TEXT_DIRECTION_STORED}));
    for (int i = 0; i < 2 * COUNT(texts); i++) {
        const char *marked = texts[i / 2][0], *bare = texts[i / 2][1];
        cr_expect_eq(measure(fonts[i % 2], marked, NULL).advance,
                     measure(fonts[0], bare, NULL).advance);
        cr_expect(!draw_alike(fonts[i % 2], marked, fonts[0], bare));
        cr_expect(draw_alike(fonts[i % 2], marked, fonts[0], marked));
    }
    dg_text_metrics page;
    CHECK_OK(dg_measure_text_box(9, 15, &packed_marks, "กิ่ง", NULL, &page));
    cr_expect_eq(page.bytes, strlen("กิ่"));
    dg_font_close(fonts[0]);
}

Test(marks, are_told_from_their_neighbours)
{
    static const uint32_t marks[] = {0x300, 0x483, 0x5BD, 0x64B, 0x94D, 0xE31, 0x3099, 0xFE2F};
    static const uint32_t others[] = {0x370, 0x482, 0x5BE, 0x64A, 0x93E, 0xE32, 0xFE30, 0x10E31};
    for (int i = 0; i < COUNT(marks); i++) {
        cr_expect_eq(dg_char_kind_in_any_script(marks[i]), DG_CHAR_MARK, "%X", marks[i]);
        cr_expect_eq(dg_char_kind_in_any_script(others[i]), DG_CHAR_VISIBLE, "%X", others[i]);
    }
    cr_expect_eq(dg_char_kind_in_any_script(0xFE0F), DG_CHAR_HIDDEN);
}

Test(folds, spell_what_the_font_lacks)
{
    static const char *const pairs[][2] = {{"Łódź Nguyễn", "Lodz Nguyen"},
                                           {"H₂O m³ ™№", "H2O m3 TMNo"},
                                           {"ﬃ Œß", "ffi OEss"},
                                           {"！Ａｚ～", "!Az~"},
                                           {"“a”–b…", "\"a\"-b..."},
                                           {"1½ ㎉ ㎲", "1 1/2 kcal us"},
                                           {"©Ⅷ￥", "(C)VIII" REPLACEMENT},
                                           {"℃水", REPLACEMENT REPLACEMENT},
                                           {"e" ACUTE, "e"}};
    for (int i = 0; i < COUNT(pairs); i++) {
        cr_expect(
            draw_alike(folded(&dg_font_5x7_ascii), pairs[i][0], &dg_font_5x7_ascii, pairs[i][1]),
            "%s", pairs[i][0]);
    }
    cr_expect(draw_alike(folded(&dg_font_5x7), "é ế ℉ \u2126", &dg_font_5x7, "é ê °F Ω"));
    cr_expect(draw_alike(&dg_font_5x7_ascii, "é™", &dg_font_5x7_ascii, REPLACEMENT REPLACEMENT));
    cr_expect(draw_alike(folded(&kept_font), "ＬŤ", &kept_font, "LT"), "they kern");
    CHECK_FAILS(dg_font_fold_init(&(dg_font_chain){0}, NULL), DG_ERR_ARG, "NULL");
}

Test(folds, come_after_every_font_of_a_chain)
{
    dg_font_chain chain;
    CHECK_OK(dg_font_chain_init(&chain, folded(&dg_font_5x7_ascii), &dg_font_5x7));
    cr_expect(draw_alike(&chain.font, "é№", &dg_font_5x7, "éNo"));
}

Test(folds, stay_whole_at_the_end_of_a_line)
{
    dg_text_metrics page;
    CHECK_OK(dg_measure_text_box(18, 8, folded(&dg_font_5x7_ascii), "ab™c", NULL, &page));
    cr_expect(page.bytes == 2 && page.advance == 12);
}

Test(missing, characters_are_listed_once_in_order)
{
    expect_missing(&dg_font_5x7_ascii, "水é\n\t\u00A0\u200B\xFF水火", 8, "水é火");
    expect_missing(folded(&dg_font_5x7_ascii), "水é火e" ACUTE, 8, "水火");
    expect_missing(&dg_font_5x7_ascii, "e" ACUTE "水火", 2, ACUTE "水");
    expect_missing(&dg_font_5x7, "e" ACUTE, 8, "");
    expect_missing(&dg_font_5x7, "水", 0, "");
    CHECK_FAILS(dg_text_missing(&kept_font, "a", NULL, &(size_t){1}), DG_ERR_ARG, "NULL");
}

Test(missing, drawing_warns_and_measuring_does_not)
{
    dg_canvas *canvas = new_canvas(200, 8);
    measure(&kept_font, "x", NULL);
    CHECK_OK(dg_draw_text(canvas, 0, 0, &kept_font, "LT", DG_INK_SET));
    cr_expect_null(dg_next_warning());
    CHECK_OK(dg_draw_text(canvas, 0, 0, &kept_font, "xLéx🔥", DG_INK_SET));
    cr_expect_str_eq(dg_next_warning(),
                     "the font has no glyph for x (U+0078), é (U+00E9), 🔥 (U+1F525)");
    CHECK_OK(dg_draw_text_box(canvas, (dg_rect){0, 0, 200, 8}, &kept_font, "klmnopqrstuvw", NULL,
                              DG_INK_SET));
    cr_expect_not_null(strstr(dg_next_warning(), "v (U+0076) and more"));
    dg_canvas_free(canvas);
}

Test(wrapping, anywhere_fills_each_line)
{
    const dg_text_style style = {.struct_size = sizeof style, .wrap_anywhere = true};
    static const char *const texts[] = {"a-bcdef", "a bcdef", "abcd ef"};
    for (int i = 0; i < COUNT(texts); i++) {
        dg_text_metrics page;
        CHECK_OK(dg_measure_text_box(24, 8, &dg_font_5x7, texts[i], &style, &page));
        cr_expect(page.advance == 24 && page.bytes == (i < 2 ? 4U : 5U), "%s", texts[i]);
    }
}

Test(readings, are_written_with_a_fixed_point)
{
    static const struct {
        int32_t value;
        int decimals;
        const char *text;
    } cases[] = {{-125, 1, "-12.5"},
                 {5, 2, "0.05"},
                 {-5, 1, "-0.5"},
                 {0, 0, "0"},
                 {0, 2, "0.00"},
                 {1000, 0, "1000"},
                 {999, 3, "0.999"},
                 {7, -1, "7"},
                 {-1, 10, "-0.000000001"},
                 {INT32_MIN, 4, "-214748.3648"},
                 {INT32_MAX, 0, "2147483647"}};
    for (int i = 0; i < COUNT(cases); i++) {
        char text[DG_FIXED_BYTES];
        cr_expect_str_eq(dg_format_fixed(text, cases[i].value, cases[i].decimals), cases[i].text);
    }
}

Test(folds, read_from_the_left_in_text_that_runs_from_the_right)
{
    const dg_font *font = open_font(TTF, 14);
    dg_font_chain stored;
    const dg_font *reversed = NULL;
    CHECK_OK(dg_font_open(&reversed, TTF,
                          &(dg_font_config){.struct_size = sizeof(dg_font_config),
                                            .size = 14,
                                            .direction = DG_TEXT_DIRECTION_STORED}));
    CHECK_OK(dg_font_fold_init(&stored, reversed));
    if (!draw_alike(font, "אב", reversed, "אב")) { /* This build reorders. */
        cr_expect(draw_alike(folded(font), "א ⑳ ב", &stored.font, "ב ⑳ א"));
    }
    dg_font_close(font);
    dg_font_close(reversed);
}
