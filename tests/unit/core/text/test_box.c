/* Wrapping and cutting, told as the lines that come out. */
#include "sample.h"

enum { CELL = 6, LINE = 8 };

static dg_text_metrics expect_lines(const dg_font *font, int columns, int rows, const char *text,
                                    const dg_text_style *style, const char *lines)
{
    dg_canvas *got = new_canvas(200, 64), *want = new_canvas(200, 64);
    dg_rect box = {3, 2, columns * CELL, rows * LINE};
    dg_text_metrics metrics;
    CHECK_OK(dg_draw_text_box(got, box, font, text, style, DG_INK_SET));
    CHECK_OK(dg_draw_text(want, box.x, box.y, font, lines, DG_INK_SET));
    CHECK_OK(dg_measure_text_box(box.width, box.height, font, text, style, &metrics));
    cr_expect_eq(test_wrong_dots(got, want), 0, "'%s' did not become '%s'", text, lines);
    dg_canvas_free(got);
    dg_canvas_free(want);
    return metrics;
}

Test(box, lines_wrap_where_a_reader_expects)
{
    static const char *const cases[][2] = {
        {"one two three", "one two\nthree"},
        {"one two     three  ", "one two\nthree"},
        {"a\n\n  b c", "a\n\n  b c"},
        {"well-known", "well-\nknown"},
        {"it is -12.5", "it is\n-12.5"},
        {"a unbreakable", "a\nunbreak\nable"},
        {"a 21.5\xC2\xA0kg", "a\n21.5 kg"},
        {"path\xE2\x80\x8Bnames", "path\nnames"},
        {"a 漢字漢字漢字", "a 漢字漢字漢\n字"},
        {"a 漢字漢字漢。", "a 漢字漢字\n漢。"},
        {"abcdefe" ACUTE "g", "abcdefé\ng"},
        {"         deep", "deep"},
        {"a\tb\tc", "a   b\nc"},
    };
    for (int i = 0; i < COUNT(cases); i++) {
        cr_expect_not(expect_lines(&dg_font_5x7, 7, 4, cases[i][0], NULL, cases[i][1]).cut);
    }
}

Test(box, lines_break_before_each_cjk_letter_to_the_ends_of_their_ranges)
{
    static const uint32_t ranges[][2] = {
        {0x3041, 0x30FA}, {0x3400, 0x9FFF}, {0xF900, 0xFAFF}, {0x20000, 0x3FFFF}};
    for (int i = 0; i < 4 * COUNT(ranges); i++) {
        const bool outside = i % 2, last = i / 2 % 2;
        char text[16] = "a bcdef";
        put_code(text + 7, last ? ranges[i / 4][1] + outside : ranges[i / 4][0] - outside);
        expect_lines(&dg_font_5x7, 7, 4, text, NULL,
                     outside ? "a\nbcdef" REPLACEMENT : "a bcdef\n" REPLACEMENT);
    }
}

Test(box, text_that_draws_nothing_leaves_the_dirty_rectangle_alone)
{
    dg_canvas *canvas = new_canvas(200, 64);
    dg_draw_dot(canvas, 50, 40, DG_INK_SET);
    CHECK_OK(dg_draw_text(canvas, 3, 100, &kept_font, "  ", DG_INK_SET));
    CHECK_OK(dg_draw_text(canvas, 3, 2, &kept_font, "  ", DG_INK_SET));
    cr_expect(same_rect(dg_canvas_get_dirty(canvas), (dg_rect){50, 40, 1, 1}));
    dg_canvas_free(canvas);
}

Test(box, lines_keep_to_the_chosen_sides)
{
    expect_lines(&dg_font_5x7, 7, 4, "one three ", STYLE(.align = DG_ALIGN_RIGHT),
                 "    one\n  three");
    expect_lines(&dg_font_5x7, 7, 4, "one three",
                 STYLE(.align = DG_ALIGN_CENTER, .anchor = DG_ANCHOR_MIDDLE), "\n  one\n three");
    expect_lines(&dg_font_5x7, 7, 3, "one", STYLE(.anchor = DG_ANCHOR_BOTTOM), "\n\none");
}

Test(box, an_ellipsis_marks_each_cut)
{
    const dg_text_style *wrapped = STYLE(.ellipsis = true);
    const dg_text_style *unwrapped = STYLE(.ellipsis = true, .no_wrap = true);
    cr_expect(
        expect_lines(&dg_font_5x7, 7, 2, "one two three four", wrapped, "one two\nthree…").cut);
    cr_expect(expect_lines(&dg_font_5x7, 7, 1, "one\ntwo", wrapped, "one…").cut);
    cr_expect(expect_lines(&dg_font_5x7, 7, 2, "temperature\nfan", unwrapped, "temper…\nfan").cut);
    cr_expect(expect_lines(&dg_font_5x7_ascii, 7, 1, "temperature", unwrapped, "temp...").cut);
    cr_expect(
        expect_lines(&dg_font_5x7, 7, 1, "temperature", STYLE(.no_wrap = true), "tempera").cut);
    cr_expect_not(expect_lines(&dg_font_5x7, 7, 1, "exactly \n\n", wrapped, "exactly").cut);
}

Test(box, metrics_say_where_the_next_page_starts)
{
    const char *text = "one two three four five";
    text += expect_lines(&dg_font_5x7, 7, 2, text, NULL, "one two\nthree").bytes;
    cr_expect_str_eq(text, "four five");
    dg_text_metrics whole;
    CHECK_OK(dg_measure_text_box(7 * CELL, INT_MAX, &dg_font_5x7, text, NULL, &whole));
    cr_expect(whole.lines == 2 && whole.height == 2 * LINE && whole.bytes == 9 && !whole.cut);
}

Test(box, the_first_line_is_drawn_even_if_cut_and_a_hook_moves_inside)
{
    dg_canvas *canvas = new_canvas(9, 6);
    dg_rect box = {1, 1, 7, 3};
    CHECK_OK(
        dg_draw_text_box(canvas, box, &kept_font, "jA A", STYLE(.opaque = true), DG_INK_CLEAR));
    test_expect_picture(canvas, ".........\n"
                                ".#######.\n"
                                ".####.##.\n"
                                ".#.#...#.\n"
                                ".........\n"
                                ".........\n");
    dg_text_metrics got;
    CHECK_OK(dg_measure_text_box(50, 3, &kept_font, "A", NULL, &got));
    cr_expect(got.cut);
    dg_canvas_free(canvas);
}
