/* Decoding, accents, stand-ins and fallback. */
#include "core/text/unicode.h"
#include "fonts/builtin/cell_glyphs.h"
#include "sample.h"

Test(utf8, every_code_point_decodes)
{
    for (uint32_t code = 1; code <= DG_LAST_CODE; code = code == 0xD7FF ? 0xE000 : code + 1) {
        char text[8];
        const char *end = put_code(text, code), *at = text;
        if (dg_utf8_next(&at) != code || at != end) {
            cr_assert_fail("U+%04X", code);
        }
    }
}

Test(utf8, each_invalid_part_draws_one_placeholder)
{
    static const struct {
        const char *bytes;
        int parts;
    } cases[] = {{"\x80", 1},         {"\xFF", 1},         {"\xC3", 1},
                 {"\xE2\x82", 1},     {"\xF0\x9F\x94", 1}, {"\xC0\xAF", 2},
                 {"\xE0\x80\xAF", 3}, {"\xED\xA0\x80", 3}, {"\xF4\x90\x80\x80", 4},
                 {"\xCC", 1},         {"\xF0\x80\x80", 3}, {"\xF4\x8F\xBF\xBF", 1},
                 {"\xC1\xBF", 2},     {"\xE0\x9F\xBF", 3}, {"\xF5\x80\x80\x80", 4}};
    for (int i = 0; i < COUNT(cases); i++) {
        char got[32], want[32];
        (void)snprintf(got, sizeof got, "a%sz%s", cases[i].bytes, cases[i].bytes);
        const char *marks =
            &REPLACEMENT REPLACEMENT REPLACEMENT REPLACEMENT[12 - 3 * cases[i].parts];
        (void)snprintf(want, sizeof want, "a%sz%s", marks, marks);
        cr_expect(draw_alike(&dg_font_5x7, got, &dg_font_5x7, want), "case %d", i);
    }
    cr_expect_gt(measure(&dg_font_5x7, REPLACEMENT, NULL).ink.width, 0);
}

Test(unicode, a_letter_and_its_accents_draw_as_the_composed_letter)
{
    const char *apart = "Gru\u0308ße A\u030Angstro\u0308m c\u0327 Z\u030C e\u0302\u0301 и\u0306";
    const char *names[] = {"5x7", TTF, OTF, OTB, PCF};
    for (int i = 0; i < COUNT(names); i++) {
        const dg_font *font = open_font(names[i], 0);
        const char *whole = "Grüße Ångström ç Ž ê\u0301 й";
        cr_expect(draw_alike(font, apart, font, whole), "%s", names[i]);
        dg_font_close(font);
    }
    cr_expect_eq(dg_compose(dg_compose('e', 0x302), 0x301), 0x1EBF);
    cr_expect_eq(dg_base_letter(0x1EBF), 'e');
    cr_expect_eq(dg_base_letter(0x141), 'L');
    cr_expect(draw_alike(&dg_font_5x7_ascii, ACUTE "e" ACUTE, &dg_font_5x7_ascii, "e"));
}

/* In a build for size the table holds columns, made from the same sheet as the cells' rows. */
Test(unicode, the_5x7_table_matches_its_cells)
{
    for (uint32_t code = ' '; code <= '~'; code++) {
        dg_glyph glyph;
        uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
        CHECK_OK(dg_font_glyph(&dg_font_5x7_ascii, code, &glyph, scratch));
        cr_expect_arr_eq(glyph.dots, dg_cell_glyph_find(code)->rows, 8, "U+%04X", code);
    }
}

Test(unicode, controls_draw_nothing_and_odd_spaces_are_spaces)
{
    const dg_font *font = &dg_font_5x7_ascii;
    cr_expect(draw_alike(font, "\uFEFFa\x1B\x7F\u00AD\u200D\uFE0Fz", font, "az"));
    cr_expect(draw_alike(font, "a\u00A0b\u2009c\u202Fd\u3000e", font, "a b c d e"));
    cr_expect(draw_alike(font, "a\r\nb\rc\n", font, "a\nb\nc"));
}

Test(unicode, a_font_without_a_space_still_parts_words)
{
    dg_font_table table = *kept_font.table;
    table.ranges++;
    table.range_count--;
    dg_font font = kept_font;
    font.table = &table;
    expect_text(&font, 0, -3, ". .", NULL, "#...#\n");
}

Test(chain, takes_each_glyph_from_the_first_font_that_has_it)
{
    const dg_font *small = open_font(BDF, 0);
    dg_font_chain inner, outer;
    CHECK_OK(dg_font_chain_init(&inner, small, &kept_font));
    CHECK_OK(dg_font_chain_init(&outer, &inner.font, &dg_font_5x7));
    expect_text(&inner.font, 0, 0, "yLT?", NULL,
                "..............\n"
                "....#..###.###\n"
                "#.#.#...#..#.#\n"
                ".#..###.#..###\n"
                "#.............\n");
    cr_expect(outer.font.ascent == 7 && outer.font.descent == 1);
    cr_expect(draw_alike(&outer.font, "Ж€", &dg_font_5x7, "Ж€"));
    dg_rect letter = measure(&outer.font, "A", NULL).ink;
    cr_expect(same_rect(letter, (dg_rect){0, 4, 3, 3}), "they share a baseline");
    dg_font_close(small);
}

Test(chain, only_glyphs_of_one_font_kern)
{
    const dg_font *outline = open_font(TTF, 30);
    dg_font_chain chain;
    CHECK_OK(dg_font_chain_init(&chain, &kept_font, outline));
    const dg_font *font = &chain.font;
    cr_expect_eq(measure(font, "LT", NULL).advance, 7);
    cr_expect_eq(measure(font, "Yo", NULL).advance, measure(outline, "Yo", NULL).advance);
    cr_expect_eq(measure(font, "To", NULL).advance, 4 + measure(outline, "o", NULL).advance);
    dg_font_close(outline);
}

Test(chain, cannot_contain_itself)
{
    dg_font_chain inner, outer;
    CHECK_OK(dg_font_chain_init(&inner, &kept_font, &dg_font_5x7));
    CHECK_OK(dg_font_chain_init(&outer, &kept_font, &inner.font));
    CHECK_FAILS(dg_font_chain_init(&inner, &outer.font, &kept_font), DG_ERR_ARG, "itself");
    CHECK_FAILS(dg_font_chain_init(&inner, &kept_font, NULL), DG_ERR_ARG, "NULL");
}
