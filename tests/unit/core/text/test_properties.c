/* What holds for any text in any font, with tabs, accents and invalid bytes too. */
#include "core/text/unicode.h"
#include "sample.h"

enum { TEXT_BYTES = 256, FONTS = 7 };

static const dg_font *fonts[FONTS];

static void open_fonts(void)
{
    static const char *const names[FONTS - 1] = {"5x7-ascii", "seiko8x8", TTF, OTF, OTB, PCF};
    fonts[FONTS - 1] = &kept_font;
    for (int i = 0; i < COUNT(names); i++) {
        fonts[i] = open_font(names[i], 0);
    }
}

static void close_fonts(void)
{
    for (int i = 0; i < FONTS; i++) {
        dg_font_close(fonts[i]);
    }
}

TestSuite(any_text, .init = open_fonts, .fini = close_fonts);

static dg_text_style random_job(char *text, uint32_t *seed)
{
    static const char *const pieces[] = {
        "AVAT", "LT", "j",   "fjord", " ",    "  ",       "\t",           "\n",           "\r\n",
        "\r",   "-",  ACUTE, "Ấ",     "\xFF", "\xE2\x82", "\xE2\x80\x8B", "\xC2\xA0\x01", "漢字"};
    random_text(text, seed, pieces, COUNT(pieces), 10);
    dg_text_style style = {.align = (dg_align)test_random(seed, 3)};
    style.anchor = (dg_anchor)test_random(seed, 4);
    style.scale = test_random(seed, 3);
    style.letter_spacing = test_random(seed, 2) ? 0 : test_random(seed, 9) - 5;
    style.line_spacing = test_random(seed, 2) ? 0 : test_random(seed, 24) - 20;
    style.tab_width = test_random(seed, 2) ? 0 : test_random(seed, 20);
    style.no_wrap = !test_random(seed, 3);
    style.ellipsis = test_random(seed, 2);
    return style;
}

static dg_rect moved(dg_rect ink, int x, int y)
{
    return ink.width ? (dg_rect){ink.x + x, ink.y + y, ink.width, ink.height} : ink;
}

Test(any_text, measuring_agrees_with_drawing_and_xor_equals_set)
{
    uint32_t seed = 2;
    for (int round = 0; round < 1500; round++) {
        char text[TEXT_BYTES];
        dg_text_style style = random_job(text, &seed);
        const dg_font *font = fonts[round % FONTS];
        dg_rect ink = measure(font, text, &style).ink;
        int x = 20 - ink.x, y = 20 - ink.y;
        dg_canvas *set = new_canvas(ink.width + 40, ink.height + 40);
        dg_canvas *inverted = new_canvas(set->width, set->height);
        CHECK_OK(dg_draw_text_styled(set, x, y, font, text, &style, DG_INK_SET));
        CHECK_OK(dg_draw_text_styled(inverted, x, y, font, text, &style, DG_INK_XOR));
        if (!same_rect(ink_of(set), moved(ink, x, y)) || test_wrong_dots(set, inverted)) {
            cr_assert_fail("round %d", round);
        }
        dg_canvas_free(set);
        dg_canvas_free(inverted);
    }
}

Test(any_text, a_box_holds_its_text_as_measured)
{
    uint32_t seed = 3;
    dg_canvas *set = new_canvas(120, 80), *inverted = new_canvas(120, 80);
    for (int round = 0; round < 2000; round++) {
        char text[TEXT_BYTES];
        dg_text_style style = random_job(text, &seed);
        const dg_font *font = fonts[round % FONTS];
        dg_rect box = {11, 9, test_random(&seed, 100) - 2, 0};
        box.height = test_random(&seed, 64) - 2;
        dg_text_metrics got;
        CHECK_OK(dg_measure_text_box(box.width, box.height, font, text, &style, &got));
        dg_canvas_clear(set);
        dg_canvas_clear(inverted);
        CHECK_OK(dg_draw_text_box(set, box, font, text, &style, DG_INK_SET));
        CHECK_OK(dg_draw_text_box(inverted, box, font, text, &style, DG_INK_XOR));
        dg_rect ink = got.ink;
        bool inside = !ink.width || (ink.x >= 0 && ink.y >= 0 && ink.x + ink.width <= box.width &&
                                     ink.y + ink.height <= box.height);
        bool pages = got.bytes <= strlen(text) && (got.bytes > 0 || got.lines == 0);
        if (!inside || !pages || !same_rect(ink_of(set), moved(ink, box.x, box.y)) ||
            test_wrong_dots(set, inverted) || dg_canvas_get_clip(set).width != set->width) {
            cr_assert_fail("round %d", round);
        }
    }
    dg_canvas_free(set);
    dg_canvas_free(inverted);
}

Test(any_text, far_coordinates_never_wrap_onto_the_canvas)
{
    static const int far[] = {INT_MIN, INT_MIN + 5, -65536, 65536, 1 << 24, INT_MAX - 5, INT_MAX};
    uint32_t seed = 5;
    dg_canvas *canvas = new_canvas(64, 32);
    for (int round = 0; round < 1500; round++) {
        char text[TEXT_BYTES];
        dg_text_style style = random_job(text, &seed);
        style.opaque = round % 2;
        const dg_font *font = fonts[round % FONTS];
        dg_ink ink = round % 3 ? DG_INK_SET : DG_INK_XOR;
        int place = far[test_random(&seed, COUNT(far))];
        bool across = test_random(&seed, 2), twice = test_random(&seed, 2);
        int x = across ? place : 3, y = across ? 3 : place;
        dg_canvas_set_origin(canvas, twice ? x : 0, twice ? y : 0);
        CHECK_OK(dg_draw_text(canvas, x, y, font, text, ink));
        CHECK_OK(dg_draw_text_styled(canvas, x, y, font, text, &style, ink));
        int side = place > 0 ? INT_MAX : 500;
        CHECK_OK(dg_draw_text_box(canvas, (dg_rect){x, y, side, side}, font, text, &style, ink));
    }
    cr_expect_eq(ink_of(canvas).width, 0);
    dg_canvas_free(canvas);
}

Test(any_text, anchors_mean_the_same_in_every_font)
{
    for (int i = 0; i < FONTS; i++) {
        const dg_font *font = fonts[i];
        int height = font->ascent + font->descent, advance = measure(font, "TL", NULL).advance;
        dg_rect top = measure(font, "TL", NULL).ink;
        dg_rect base = measure(font, "TL", STYLE(.anchor = DG_ANCHOR_BASELINE)).ink;
        cr_expect_eq(base.y + base.height, 0, "font %d", i);
        cr_expect_eq(top.y + top.height, font->ascent);
        const dg_text_style *middle = STYLE(.anchor = DG_ANCHOR_MIDDLE, .align = DG_ALIGN_CENTER);
        cr_expect(
            same_rect(measure(font, "TL", middle).ink, moved(top, -advance / 2, -height / 2)));
        const dg_text_style *corner = STYLE(.anchor = DG_ANCHOR_BOTTOM, .align = DG_ALIGN_RIGHT);
        cr_expect(same_rect(measure(font, "TL", corner).ink, moved(top, -advance, -height)));
        dg_rect low = measure(font, "gjpqy_(", corner).ink;
        cr_expect_leq(low.y + low.height, 0, "font %d", i);
    }
}

Test(any_text, figures_past_an_int_stop_at_its_end)
{
    enum { LENGTH = 70000 };
    char *text = memset(calloc(LENGTH + 1, 1), 'A', LENGTH);
    dg_text_style style = {.scale = DG_TEXT_MAX_SCALE, .letter_spacing = DG_TEXT_MAX_SPACING};
    dg_text_metrics got = measure(&kept_font, text, &style);
    cr_expect(got.advance == INT_MAX && got.ink.width == INT_MAX);

    /* The last A's right leg, 256 dots a side, covers the whole canvas. */
    style.align = DG_ALIGN_RIGHT;
    style.anchor = DG_ANCHOR_BASELINE;
    dg_canvas *canvas = new_canvas(64, 32);
    CHECK_OK(dg_draw_text_styled(canvas, 400, 100, &kept_font, text, &style, DG_INK_XOR));
    cr_expect(same_rect(ink_of(canvas), (dg_rect){0, 0, 64, 32}));
    dg_canvas_free(canvas);
    free(text);
}

static void check_accents(const char *name, int size)
{
    static const uint32_t scripts[][2] = {
        {0xC0, 0x17F}, {0x386, 0x38F}, {0x391, 0x3AB}, {0x400, 0x42F}};
    const dg_font *font = open_font(name, size);
    for (int i = 0; i < COUNT(scripts); i++) {
        for (uint32_t code = scripts[i][0]; code <= scripts[i][1]; code++) {
            char text[8];
            put_code(text, code);
            if (dg_base_letter(code) != code && measure(font, text, NULL).ink.y < 0) {
                cr_expect_fail("U+%04X rises above its line in %s at %d", code, name, size);
            }
        }
    }
    dg_text_metrics boxed;
    CHECK_OK(dg_measure_text_box(500, 500, font, "ẤỄẲǺ", NULL, &boxed));
    cr_expect_eq(boxed.ink.height, measure(font, "ẤỄẲǺ", NULL).ink.height);
    dg_font_close(font);
}

Test(accents, on_capitals_are_whole_on_the_top_line)
{
    for (int size = 7; size <= 40; size += 1 + size / 12) {
        check_accents(TTF, size);
        check_accents(OTF, size);
    }
    check_accents(OTB, 16);
    check_accents(PCF, 0);
    check_accents("5x7", 0);
    check_accents("seiko8x8", 0);
}
