/* The two pieces that remember. */
#include <dotglass/dotglass.h>

#include "support/check.h"
#include "support/picture.h"

typedef struct sheet {
    dg_canvas canvas;
    dg_rect all;
    uint8_t dots[DG_CANVAS_BYTES(64, 64)];
} sheet;

static void blank(sheet *made, int width, int height)
{
    *made = (sheet){.all = {0, 0, width, height}};
    CHECK_OK(dg_canvas_init(&made->canvas, width, height, made->dots, sizeof made->dots));
}

static void expect_chart(const dg_chart *chart, const char *want)
{
    sheet drawn;
    blank(&drawn, 36, 21);
    CHECK_OK(dg_chart_draw(chart, &drawn.canvas, drawn.all, &dg_font_3x5, DG_INK_SET));
    test_expect_picture(&drawn.canvas, want);
}

Test(chart, follows_the_latest_samples_with_round_labels)
{
    static const int values[] = {900, 203, 204, 218, 212, 212};
    int samples[5];
    dg_chart chart;
    CHECK_OK(dg_chart_init(&chart, samples, 5));
    chart.decimals = 1;
    for (size_t i = 0; i < sizeof values / sizeof *values; i++) {
        dg_chart_add(&chart, values[i]);
    }
    expect_chart(&chart, "###.###.............................\n"
                         "..#...#.............................\n"
                         "###.###..###...#...#...#...#...#...#\n"
                         "#...#......#........................\n"
                         "###.###....#............#...........\n"
                         "...........#............##..........\n"
                         "...........#...........#..##........\n"
                         "...........#...........#....#.......\n"
                         "###..#.....#..........#......#######\n"
                         "..#.##.....#.........#..............\n"
                         "###..#...###...#...#.#.#...#...#...#\n"
                         "#....#.....#........#...............\n"
                         "###..#.....#........#...............\n"
                         "...........#.......#................\n"
                         "...........#.......#................\n"
                         "...........#...####.................\n"
                         "###.###....####.....................\n"
                         "..#.#.#....#........................\n"
                         "###.#.#..###...#...#...#...#...#...#\n"
                         "#...#.#.............................\n"
                         "###.###.............................\n");
}

Test(chart, keeps_its_labels_to_a_character_modules_cells)
{
    static const char *const cases[][2] = {
        {"1602", " 50\n-50"}, {"2004", " 50\n\n\n-50"}, {"2004,gaps", " 50\n\n\n-50"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        int samples[2];
        dg_chart chart;
        dg_display *drawn, *wanted;
        CHECK_OK(dg_chart_init(&chart, samples, 2));
        chart.low = -50;
        chart.high = 50;
        CHECK_OK(dg_display_open(&drawn, cases[i][0], NULL));
        CHECK_OK(dg_display_open(&wanted, cases[i][0], NULL));
        dg_canvas *canvas = dg_display_canvas(drawn);
        CHECK_OK(dg_chart_draw(&chart, canvas, (dg_rect){0, 0, canvas->width, canvas->height},
                               dg_hd44780_font(drawn), DG_INK_SET));
        CHECK_OK(dg_hd44780_print(wanted, 0, 0, cases[i][1]));
        cr_expect_eq(test_wrong_dots(canvas, dg_display_canvas(wanted)), 0, "%s", cases[i][0]);
        CHECK_OK(dg_display_close(drawn));
        CHECK_OK(dg_display_close(wanted));
    }
}

Test(chart, grows_from_the_right_on_a_fixed_axis)
{
    int samples[5];
    dg_chart chart;
    CHECK_OK(dg_chart_init(&chart, samples, 5));
    chart.low = -6;
    chart.high = 4;
    chart.decimals = 1;
    dg_chart_add(&chart, -100);
    dg_chart_add(&chart, 2);
    expect_chart(&chart, "....................................\n"
                         "....................................\n"
                         "...................#................\n"
                         "...................#................\n"
                         "...................#................\n"
                         "...................#...............#\n"
                         "....###.....###....#...............#\n"
                         "....#.#.....#.#....#..............#.\n"
                         "....#.#.....#.#..###...#...#...#..##\n"
                         "....#.#.....#.#....#..............#.\n"
                         "....###..#..###....#.............#..\n"
                         "...................#.............#..\n"
                         "...................#.............#..\n"
                         "...................#.............#..\n"
                         "....###.....###....#............#...\n"
                         "....#.#.....#......#............#...\n"
                         "###.#.#.....###..###...#...#...##..#\n"
                         "....#.#.......#....#...........#....\n"
                         "....###..#..###....#...........#....\n"
                         "....................................\n"
                         "....................................\n");
}

Test(chart, refuses_what_cannot_work)
{
    int samples[2];
    dg_chart chart;
    sheet drawn;
    blank(&drawn, 8, 8);
    CHECK_FAILS(dg_chart_init(&chart, samples, 1), DG_ERR_ARG, "2 to 32767");
    CHECK_OK(dg_chart_init(&chart, samples, 2));
    CHECK_FAILS(dg_chart_draw(&chart, &drawn.canvas, drawn.all, NULL, 0), DG_ERR_ARG, "NULL");
    chart.decimals = 10;
    CHECK_FAILS(dg_chart_draw(&chart, &drawn.canvas, drawn.all, &dg_font_3x5, 0), DG_ERR_ARG, "10");
}

/* In 3 lines of 8 characters, whether `text` comes whole or a byte at a time. */
static void expect_console(size_t size, const char *text, const char *want)
{
    for (int in_bytes = 0; in_bytes < 2; in_bytes++) {
        char buffer[64];
        dg_console console;
        CHECK_OK(dg_console_init(&console, buffer + sizeof buffer - size, size));
        dg_console_write(&console, in_bytes ? "" : text);
        for (const char *at = text; in_bytes && *at; at++) {
            dg_console_write(&console, (char[]){*at, '\0'});
        }
        sheet drawn;
        sheet wanted;
        blank(&drawn, 48, 30);
        blank(&wanted, 48, 30);
        CHECK_OK(dg_console_draw(&console, &drawn.canvas, drawn.all, &dg_font_5x7, DG_INK_SET));
        CHECK_OK(dg_draw_text(&wanted.canvas, 0, 0, &dg_font_5x7, want, DG_INK_SET));
        cr_assert_eq(test_wrong_dots(&drawn.canvas, &wanted.canvas), 0, "%s", want);
    }
}

Test(console, shows_the_last_lines_wrapped)
{
    expect_console(64, "", "");
    expect_console(64, "one\ntwo", "one\ntwo");
    expect_console(64, "1\n2\n3\n4\n", "2\n3\n4");
    expect_console(64, "1\n2\n3\n4\n5", "3\n4\n5");
    expect_console(64, "1\n2\n\n\n5\n", "\n\n5");
    expect_console(64, "one two three four\n0123456789", "four\n01234567\n89");
}

Test(console, returns_and_form_feeds)
{
    expect_console(64, "a\r\nb\r\n", "a\nb");
    expect_console(64, "a\n100%\r7%\r", "a\n7%");
    expect_console(64, "a\nb\fc", "c");
}

Test(console, drops_whole_lines_or_else_whole_characters)
{
    expect_console(8, "ab\ncd\ne", "ab\ncd\ne");
    expect_console(8, "ab\ncd\nef", "cd\nef");
    expect_console(8, "äöüßé", "üßé");
    expect_console(8, "abcdef\ng", "bcdef\ng");
    dg_console console;
    CHECK_FAILS(dg_console_init(&console, (char[7]){0}, 7), DG_ERR_ARG, "at least 8");
}
