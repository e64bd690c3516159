#include "core/arithmetic.h"
#include "support/check.h"
#include "support/picture.h"

#include <dotglass/dotglass.h>
#include <string.h>

static const struct {
    const dg_font *whole, *ascii;
    int capital, line;
} sans[] = {
    {&dg_font_sans7, &dg_font_sans7_ascii, 7, 11},
    {&dg_font_sans9, &dg_font_sans9_ascii, 9, 15},
    {&dg_font_sans9_bold, &dg_font_sans9_bold_ascii, 9, 15},
    {&dg_font_sans13, &dg_font_sans13_ascii, 13, 21},
};

static dg_text_metrics measure(const dg_font *font, const char *text)
{
    dg_text_metrics metrics;
    CHECK_OK(dg_measure_text(font, text, NULL, &metrics));
    return metrics;
}

static bool has(const dg_font *font, uint32_t code_point)
{
    dg_glyph glyph;
    uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
    return dg_font_glyph(font, code_point, &glyph, scratch) == DG_OK;
}

/* With the ink of each pushed into the corner, so that spacing alone is no difference. */
static bool look_alike(const dg_font *font, const char *text, const dg_font *other_font,
                       const char *other_text)
{
    uint8_t dots[2][DG_CANVAS_BYTES(32, 32)] = {{0}};
    for (int i = 0; i < 2; i++) {
        const dg_font *its_font = i ? other_font : font;
        const char *its_text = i ? other_text : text;
        dg_rect ink = measure(its_font, its_text).ink;
        dg_canvas canvas;
        CHECK_OK(dg_canvas_init(&canvas, 32, 32, dots[i], sizeof dots[i]));
        CHECK_OK(dg_draw_text(&canvas, -ink.x, -ink.y, its_font, its_text, DG_INK_SET));
    }
    return memcmp(dots[0], dots[1], sizeof dots[0]) == 0;
}

static void expect_distinct(const dg_font *font, const char *characters)
{
    for (const char *one = characters; *one; one++) {
        for (const char *other = one + 1; *other; other++) {
            cr_expect(!look_alike(font, (char[]){*one, 0}, font, (char[]){*other, 0}), "%c and %c",
                      *one, *other);
        }
    }
}

static void expect_tabular_digits(const dg_font *font)
{
    for (char digit[] = "1"; *digit <= '9'; ++*digit) {
        cr_expect_eq(measure(font, digit).advance, measure(font, "0").advance, "%s", digit);
    }
}

Test(typefaces, a_sans_is_named_by_its_capitals_which_stand_on_the_baseline)
{
    for (size_t i = 0; i < DG_COUNT(sans); i++) {
        const dg_font *font = sans[i].whole;
        dg_rect ink = measure(font, "HEZΩЖ").ink;
        cr_expect_eq(ink.height, sans[i].capital);
        cr_expect_eq(ink.y + ink.height, font->ascent);
        cr_expect_eq(font->ascent + font->descent, sans[i].line);
        ink = measure(font, "ÅŐЙΐgjĄȘç").ink;
        cr_expect(ink.y >= 0 && ink.y + ink.height <= sans[i].line, "accents stay in the line");
    }
}

Test(typefaces, a_sans_covers_europe_and_the_usual_units)
{
    static const uint32_t ranges[][2] = {
        {0x20, 0x7E},   {0xBF, 0x17F},  {0x218, 0x21B}, {0x391, 0x3A1},   {0x3A3, 0x3CE},
        {0x400, 0x45F}, {0x490, 0x491}, {0xB0, 0xB3},   {0x20AC, 0x20AC}, {0x2126, 0x2126},
    };
    for (size_t i = 0; i < DG_COUNT(sans); i++) {
        for (size_t r = 0; r < DG_COUNT(ranges); r++) {
            for (uint32_t point = ranges[r][0]; point <= ranges[r][1]; point++) {
                cr_expect(has(sans[i].whole, point), "font %zu lacks U+%04X", i, point);
            }
        }
    }
}

Test(typefaces, digits_are_tabular_and_look_like_no_letter)
{
    for (size_t i = 0; i < DG_COUNT(sans); i++) {
        expect_tabular_digits(sans[i].whole);
        expect_distinct(sans[i].whole, "Il1|O0S5B8Z2");
    }
    expect_tabular_digits(&dg_font_digits24);
    cr_expect_eq(measure(&dg_font_digits24, "0123456789:.-").ink.height, 24);
    expect_distinct(&dg_font_3x5, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789l");
}

Test(typefaces, an_ascii_form_is_the_same_glyphs_and_no_others)
{
    for (size_t i = 0; i < DG_COUNT(sans); i++) {
        for (char text[] = " "; *text < 0x7F; ++*text) {
            cr_expect(look_alike(sans[i].whole, text, sans[i].ascii, text), "%s", text);
            cr_expect_eq(measure(sans[i].whole, text).advance,
                         measure(sans[i].ascii, text).advance);
        }
        cr_expect(!has(sans[i].ascii, 0xE9));
    }
}

Test(typefaces, both_icon_fonts_have_the_same_icons_at_their_unicode_places)
{
    cr_expect_str_eq(DG_ICON_WARNING DG_ICON_LOCK DG_ICON_NOTE, "⚠🔒♪");
    cr_expect_str_eq(DG_ICON_STORM DG_ICON_FOG, "⛈🌫");
    int count = 0;
    for (uint32_t point = 0x100; point < 0x20000; point++) {
        cr_assert_eq(has(&dg_font_icons8, point), has(&dg_font_icons16, point), "U+%X", point);
        count += has(&dg_font_icons8, point);
    }
    cr_expect_geq(count, 60);
    static const uint32_t wanted[] = {0x25B6, 0x25B2, 0x25BC, 0x2713, 0x1F50B, 0x1F321, 0x2601};
    for (size_t i = 0; i < DG_COUNT(wanted); i++) {
        cr_expect(has(&dg_font_icons8, wanted[i]), "U+%X", wanted[i]);
    }
}

Test(typefaces, an_icon_stands_on_the_baseline_of_the_text_that_falls_back_to_it)
{
    dg_font_chain chain;
    CHECK_OK(dg_font_chain_init(&chain, &dg_font_sans7, &dg_font_icons8));
    uint8_t dots[DG_CANVAS_BYTES(24, 11)] = {0};
    dg_canvas canvas;
    CHECK_OK(dg_canvas_init(&canvas, 24, 11, dots, sizeof dots));
    CHECK_OK(dg_draw_text(&canvas, 0, 0, &chain.font, DG_ICON_PLAY "Éj", DG_INK_SET));
    test_expect_picture(&canvas, "...........#............\n"
                                 "..........#.............\n"
                                 "..#............#........\n"
                                 "..##.....####...........\n"
                                 "..###....#.....#........\n"
                                 "..####...#.....#........\n"
                                 "..###....###...#........\n"
                                 "..##.....#.....#........\n"
                                 "..#......####..#........\n"
                                 "...............#........\n"
                                 "..............#.........\n");
}

Test(typefaces, each_listed_name_opens)
{
    size_t count = 0;
    for (const dg_font *font = NULL; dg_font_list(count); count++) {
        CHECK_OK(dg_font_open(&font, dg_font_list(count), NULL));
    }
    cr_expect_eq(count, 17);
    const dg_font *font = NULL;
    CHECK_OK(dg_font_open(&font, "Sans9-Bold", NULL));
    cr_expect_eq(font, &dg_font_sans9_bold);
}
