/* What each piece looks like. */
#include <dotglass/dotglass.h>
#include <limits.h>
#include <string.h>

#include "support/check.h"
#include "support/picture.h"

static uint8_t dots[DG_CANVAS_BYTES(128, 96)];

static dg_canvas blank(int width, int height)
{
    dg_canvas canvas;
    CHECK_OK(dg_canvas_init(&canvas, width, height, dots, sizeof dots));
    dg_canvas_clear(&canvas);
    return canvas;
}

static int count_dots(const dg_canvas *canvas, dg_rect area)
{
    int count = 0;
    for (int dot = 0; dot < area.width * area.height; dot++) {
        count += test_dot(canvas, area.x + dot % area.width, area.y + dot / area.width);
    }
    return count;
}

Test(progress, fills_from_the_left_in_the_canvas_pattern)
{
    dg_canvas canvas = blank(14, 6);
    dg_canvas_set_pattern(&canvas, &(dg_pattern){{0, 0, 0xFF, 0xAA}});
    dg_draw_progress(&canvas, (dg_rect){0, 0, 14, 6}, 60, 0, 100, DG_INK_SET);
    test_expect_picture(&canvas, ".############.\n"
                                 "#............#\n"
                                 "#.######.....#\n"
                                 "#.#.#.#......#\n"
                                 "#............#\n"
                                 ".############.\n");
}

Test(progress, an_upright_bar_fills_from_the_bottom)
{
    dg_canvas canvas = blank(2, 4);
    dg_draw_progress(&canvas, (dg_rect){0, 0, 2, 4}, -1, 0, -4, DG_INK_SET);
    test_expect_picture(&canvas, "..\n..\n..\n##\n");
}

Test(progress, is_empty_and_full_only_at_the_ends)
{
    static const int cases[][2] = {{INT_MIN, 0}, {0, 0},     {1, 1},       {500, 5},
                                   {999, 9},     {1000, 10}, {INT_MAX, 10}};
    const dg_rect area = {0, 0, 10, 1};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        dg_canvas canvas = blank(10, 1);
        dg_draw_progress(&canvas, area, cases[i][0], 0, 1000, DG_INK_SET);
        cr_assert_eq(count_dots(&canvas, area), cases[i][1], "value %d", cases[i][0]);
    }
}

Test(gauge, the_needle_and_the_band_follow_the_value)
{
    const dg_rect area = {0, 0, 101, 76};
    /* Twenty dots from the hub at (50, 50): lower left, left, up, right, lower right. */
    static const struct {
        int value;
        dg_point on_needle;
    } cases[] = {{0, {33, 60}}, {1, {30, 50}}, {4, {50, 30}}, {7, {70, 50}}, {8, {67, 60}}};
    const size_t count = sizeof cases / sizeof *cases;
    for (size_t i = 0; i < count; i++) {
        dg_canvas canvas = blank(area.width, area.height);
        dg_draw_gauge(&canvas, area, cases[i].value, 0, 8, DG_INK_SET);
        for (size_t j = 0; j < count; j++) {
            cr_assert_eq(test_dot(&canvas, cases[j].on_needle.x, cases[j].on_needle.y), i == j);
        }
        cr_assert_eq(test_dot(&canvas, 17, 17), cases[i].value >= 4);
        cr_assert_eq(test_dot(&canvas, 83, 17), cases[i].value >= 7);
        cr_assert_eq(count_dots(&canvas, (dg_rect){35, 64, 31, 12}), 0, "room for a reading");
    }
}

Test(sparkline, joins_the_values_over_their_own_range)
{
    dg_canvas canvas = blank(7, 4);
    CHECK_OK(dg_draw_sparkline(&canvas, (dg_rect){0, 0, 7, 4}, (int[]){-30, 60, -30}, 3, 0, 0,
                               DG_INK_SET));
    test_expect_picture(&canvas, "...#...\n"
                                 "..#.#..\n"
                                 ".#...#.\n"
                                 "#.....#\n");
}

Test(sparkline, a_lone_value_is_a_level_line)
{
    dg_canvas canvas = blank(4, 3);
    CHECK_OK(dg_draw_sparkline(&canvas, (dg_rect){0, 0, 4, 3}, (int[]){7}, 1, 0, 0, DG_INK_SET));
    test_expect_picture(&canvas, "....\n####\n....\n");
}

Test(sparkline, no_peak_is_lost)
{
    for (size_t peak = 0; peak < 200; peak++) {
        int values[200] = {0};
        values[peak] = 9;
        dg_canvas canvas = blank(16, 8);
        CHECK_OK(dg_draw_sparkline(&canvas, (dg_rect){0, 0, 16, 8}, values, 200, 0, 9, DG_INK_SET));
        cr_assert_eq(count_dots(&canvas, (dg_rect){0, 0, 16, 1}), 1, "peak at %zu", peak);
    }
}

Test(menu, scrolls_to_the_selected_item_and_inverts_it)
{
    static const char *const items[] = {"A", "B", "L", "T"};
    dg_canvas canvas = blank(15, 20);
    CHECK_OK(dg_draw_menu(&canvas, (dg_rect){0, 0, 15, 20}, &dg_font_5x7, items, 4, 3, DG_INK_SET));
    test_expect_picture(&canvas, ".............#.\n"
                                 "..#............\n"
                                 "..#..........#.\n"
                                 "..#............\n"
                                 "..#..........#.\n"
                                 "..#............\n"
                                 "..#..........#.\n"
                                 "..#####........\n"
                                 ".............#.\n"
                                 "...............\n"
                                 ".########...###\n"
                                 "##.....###..###\n"
                                 "####.#####..###\n"
                                 "####.#####..###\n"
                                 "####.#####..###\n"
                                 "####.#####..###\n"
                                 "####.#####..###\n"
                                 "####.#####..###\n"
                                 "##########..###\n"
                                 ".########...###\n");
}

Test(menu, the_scroll_bar_ends_with_the_last_whole_row)
{
    static const char *const items[] = {"A", "B", "L", "T"};
    dg_canvas canvas = blank(15, 25);
    CHECK_OK(dg_draw_menu(&canvas, (dg_rect){0, 0, 15, 25}, &dg_font_5x7, items, 4, 0, DG_INK_SET));
    test_expect_area(&canvas, (dg_rect){12, 8, 3, 17},
                     "###\n###\n"
                     ".#.\n...\n.#.\n...\n.#.\n...\n.#.\n...\n.#.\n...\n"
                     "...\n...\n...\n...\n...\n");
}

Test(menu, a_long_item_ends_in_an_ellipsis)
{
    const dg_rect area = {0, 0, 28, 10};
    uint8_t want[DG_CANVAS_BYTES(28, 10)];
    dg_canvas canvas = blank(area.width, area.height);
    CHECK_OK(dg_draw_text(&canvas, 2, 1, &dg_font_5x7, "Set…", DG_INK_SET));
    memcpy(want, dots, sizeof want);
    dg_canvas_clear(&canvas);
    CHECK_OK(
        dg_draw_menu(&canvas, area, &dg_font_5x7, (const char *[]){"Settings"}, 1, -1, DG_INK_SET));
    cr_assert_arr_eq(dots, want, sizeof want);
}

static void expect_marquee(const char *text, int offset, const char *top_row)
{
    dg_canvas canvas = blank(22, 8);
    CHECK_OK(
        dg_draw_marquee(&canvas, (dg_rect){0, 0, 22, 8}, &dg_font_5x7, text, offset, DG_INK_SET));
    test_expect_area(&canvas, (dg_rect){0, 0, 22, 1}, top_row);
}

Test(marquee, long_text_comes_round_again_and_short_text_stands_still)
{
    expect_marquee("TLLT", 0, "#####.#.....#.....####\n");
    expect_marquee("TLLT", 2, "###.#.....#.....#####.\n");
    expect_marquee("TLLT", 21, "##.................###\n");
    expect_marquee("TLLT", 42, "###.#.....#.....#####.\n");
    expect_marquee("TLLT", -2, "..#####.#.....#.....##\n");
    expect_marquee("TL", 9, "#####.#...............\n");
}

Test(pieces, null_pointers_are_refused)
{
    const dg_rect area = {0, 0, 32, 32};
    dg_canvas canvas = blank(32, 32);
    const dg_font *font = &dg_font_5x7;
    CHECK_FAILS(dg_draw_sparkline(&canvas, area, NULL, 1, 0, 0, DG_INK_SET), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_draw_menu(&canvas, area, font, NULL, 1, 0, DG_INK_SET), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_draw_menu(&canvas, area, font, (const char *[]){NULL}, 1, -1, DG_INK_SET),
                DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_draw_marquee(NULL, area, font, "", 0, DG_INK_SET), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_draw_marquee(&canvas, area, NULL, "", 0, DG_INK_SET), DG_ERR_ARG, "NULL");
    CHECK_OK(dg_draw_sparkline(&canvas, area, NULL, 0, 0, 0, DG_INK_SET));
    CHECK_OK(dg_draw_menu(&canvas, area, font, NULL, 0, 0, DG_INK_SET));
    cr_assert_eq(count_dots(&canvas, area), 0);
}
