/* Order and joining. Each expected text is spelt out from the left, a glyph a character, and is
 * drawn with shaping off. Letters are named, since editors reorder them. */
#include "fonts/file/shaping/scripts.h"
#include "open_directed.h"

#ifdef DG_HAVE_SHAPING

#define BITMAPS (X11_DIR "/10x20.pcf.gz")
#define ALEF "\u05D0"
#define BET "\u05D1"
#define GIMEL "\u05D2"
#define QAMATS "\u05B8"
#define SALAM "\u0633\u0644\u0627\u0645"
#define SALAM_JOINED "\uFEE1\uFEFC\uFEB3"
#define BEH "\u0628"

enum { WIDTH = 240, HEIGHT = 100 };

static void expect_in_box(const dg_font *font, int width, const dg_text_style *style,
                          const char *text, const char *seen)
{
    const dg_font *stored = open_directed(BITMAPS, 0, DG_TEXT_DIRECTION_STORED);
    dg_canvas *got = new_canvas(WIDTH, HEIGHT), *want = new_canvas(WIDTH, HEIGHT);
    CHECK_OK(dg_draw_text_box(got, (dg_rect){0, 0, width, HEIGHT}, font, text, style, DG_INK_XOR));
    CHECK_OK(
        dg_draw_text_box(want, (dg_rect){0, 0, width, HEIGHT}, stored, seen, style, DG_INK_SET));
    cr_expect_eq(test_wrong_dots(got, want), 0, "%s", text);
    dg_canvas_free(got);
    dg_canvas_free(want);
    dg_font_close(stored);
}

Test(shaping, lines_are_in_bidirectional_order)
{
    static const char *const cases[][2] = {
        {ALEF BET GIMEL, GIMEL BET ALEF},
        {ALEF BET " 12.5 ok " GIMEL "!", "!" GIMEL " ok 12.5 " BET ALEF},
        {"go " ALEF " 12 " BET "!", "go " BET " 12 " ALEF "!"},
        {ALEF " (" BET "] <", "> [" BET ") " ALEF},
        {ALEF BET ".\nab.", "." BET ALEF "\nab."},
        {ALEF " e" ACUTE "a", "\u00E9a " ALEF},
        {SALAM " \u0661\u0662", "\u0661\u0662 " SALAM_JOINED},
        {BEH BEH BEH "\u200C" BEH "\u0640", "\u0640\uFE91\uFE90\uFE92\uFE91"},
    };
    const dg_font *font = open_font(BITMAPS, 0);
    for (int i = 0; i < COUNT(cases); i++) {
        expect_in_box(font, WIDTH, NULL, cases[i][0], cases[i][1]);
        expect_in_box(font, WIDTH, STYLE(.letter_spacing = 3, .align = DG_ALIGN_CENTER),
                      cases[i][0], cases[i][1]);
    }
    expect_in_box(font, WIDTH, STYLE(.scale = 2), ALEF BET " ab", "ab " BET ALEF);
    dg_font_close(font);
}

Test(shaping, a_paragraph_is_wrapped_before_it_is_ordered)
{
    const dg_font *font = open_font(BITMAPS, 0);
    expect_in_box(font, 50, STYLE(.align = DG_ALIGN_RIGHT), ALEF BET " " GIMEL " ab c.",
                  GIMEL " " BET ALEF "\n.ab c");
    expect_in_box(font, 30, NULL, SALAM " " SALAM, SALAM_JOINED "\n" SALAM_JOINED);
    expect_in_box(font, 20, NULL, BEH BEH BEH BEH, "\uFE92\uFE91\n\uFE90\uFE92");
    expect_in_box(font, 30, STYLE(.no_wrap = true, .ellipsis = true), ALEF BET GIMEL ALEF,
                  "\u2026" BET ALEF);
    expect_in_box(font, 30, NULL, "\u0E01\u0E02\u0E40\u0E01\u0E32",
                  "\u0E01\u0E02\n\u0E40\u0E01\u0E32");
    dg_font_close(font);
}

Test(shaping, the_direction_can_be_forced)
{
    const dg_font *font = open_directed(BITMAPS, 0, DG_TEXT_DIRECTION_LTR);
    expect_in_box(font, WIDTH, NULL, ALEF BET " ab!", BET ALEF " ab!");
    dg_font_close(font);
    font = open_directed(BITMAPS, 0, DG_TEXT_DIRECTION_RTL);
    expect_in_box(font, WIDTH, NULL, "ab!", "!ab");
    dg_font_close(font);
    const dg_font_config unknown = {.struct_size = sizeof unknown, .direction = 4};
    CHECK_FAILS(dg_font_open(&font, BITMAPS, &unknown), DG_ERR_ARG, "direction 4");
}

Test(shaping, a_bitmap_mark_stands_on_its_letter)
{
    const dg_font *font = open_font(BITMAPS, 0);
    const dg_rect ink = measure(font, ALEF BET QAMATS, NULL).ink;
    cr_expect_gt(ink.height, measure(font, ALEF BET, NULL).ink.height);
    cr_expect_eq(ink.width, measure(font, ALEF BET, NULL).ink.width);
    cr_expect_eq(measure(font, ALEF BET QAMATS, NULL).advance, 20);
    cr_expect_eq(measure(font, "\u0E19\u0E49\u0E33", NULL).advance, 20);
    dg_font_close(font);
}

Test(shaping, a_fallback_is_shaped_too)
{
    const dg_font *font = open_font(BITMAPS, 0);
    const dg_font *stored = open_directed(BITMAPS, 0, DG_TEXT_DIRECTION_STORED);
    dg_font_chain chain, plain;
    CHECK_OK(dg_font_chain_init(&chain, &dg_font_5x7, font));
    CHECK_OK(dg_font_chain_init(&plain, &dg_font_5x7, stored));
    cr_expect(draw_alike(&chain.font, SALAM " 21", &plain.font, "21 " SALAM_JOINED));
    dg_font_close(font);
    dg_font_close(stored);
}

Test(shaping, latin_keeps_its_dots_in_a_shaped_text)
{
    const dg_font *font = open_font(TTF, 20);
    const dg_font *stored = open_directed(TTF, 20, DG_TEXT_DIRECTION_STORED);
    cr_expect(draw_alike(font, "AVAfi To\t1\n" ALEF, stored, "AVAfi To\t1\n" ALEF));
    dg_font_close(font);
    dg_font_close(stored);
}

Test(shaping, a_paragraph_of_any_length_keeps_its_direction)
{
    enum { WORDS = 6000 };
    char *text = malloc(WORDS * 4 + 8), *end = stpcpy(text, ALEF "  ");
    for (int i = 0; i < WORDS; i++) {
        end = stpcpy(end, "ab ");
    }
    (void)stpcpy(end, "c.");
    const dg_font *font = open_font(BITMAPS, 0);
    dg_canvas *got = new_canvas(20, 20), *want = new_canvas(20, 20);
    const dg_rect box = {0, -20 * (WORDS + 1), 20, INT_MAX};
    CHECK_OK(dg_draw_text_box(got, box, font, text, NULL, DG_INK_SET));
    CHECK_OK(dg_draw_text(want, 0, 0, font, ".c", DG_INK_SET));
    cr_expect_eq(test_wrong_dots(got, want), 0);
    dg_canvas_free(got);
    dg_canvas_free(want);
    dg_font_close(font);
    free(text);
}

Test(shaping, any_text_is_drawn_as_it_is_measured)
{
    static const char *const pieces[] = {
        ALEF,           BET,      QAMATS,         SALAM,    BEH,      "\u064E",
        "\u0E17\u0E34", "\u0E40", "\u0915\u094D", "\u0930", "\u093F", "\u200D",
        "\u202E",       "\u2067", "\u2069",       " ",      " ",      "\t",
        "\n",           "(",      "AV",           "1",      "-",      "\xD7"};
    const dg_font *first = open_font(TTF, 14), *second = open_font(NOTO_DEVANAGARI, 14);
    const dg_font *third = open_font(BITMAPS, 0);
    dg_font_chain rest, chain;
    CHECK_OK(dg_font_chain_init(&rest, second, third));
    CHECK_OK(dg_font_chain_init(&chain, first, &rest.font));
    uint32_t seed = 7;
    for (int round = 0; round < 400; round++) {
        char text[256];
        random_text(text, &seed, pieces, COUNT(pieces), 20);
        const dg_text_style style = {.align = (dg_align)test_random(&seed, 3),
                                     .letter_spacing = test_random(&seed, 4) - 1,
                                     .ellipsis = test_random(&seed, 2)};
        const dg_rect box = {0, 0, 1 + test_random(&seed, WIDTH), HEIGHT};
        dg_canvas *set = new_canvas(WIDTH, HEIGHT), *inverted = new_canvas(WIDTH, HEIGHT);
        dg_text_metrics metrics;
        CHECK_OK(dg_measure_text_box(box.width, box.height, &chain.font, text, &style, &metrics));
        CHECK_OK(dg_draw_text_box(set, box, &chain.font, text, &style, DG_INK_SET));
        CHECK_OK(dg_draw_text_box(inverted, box, &chain.font, text, &style, DG_INK_XOR));
        cr_assert(same_rect(ink_of(set), metrics.ink) && test_wrong_dots(set, inverted) == 0,
                  "round %d", round);
        dg_canvas_free(set);
        dg_canvas_free(inverted);
    }
    dg_font_close(first);
    dg_font_close(second);
    dg_font_close(third);
}

#endif
