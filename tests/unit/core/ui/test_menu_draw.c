/* What a menu looks like, in dots and in cells. */
#include <dotglass/dotglass.h>
#include <string.h>

#include "sample_menu.h"
#include "support/check.h"
#include "support/picture.h"

static void paint_menu(dg_canvas *canvas, void *menu)
{
    const dg_rect all = {0, 0, canvas->width, canvas->height};
    CHECK_OK(dg_menu_draw(menu, canvas, all, &dg_font_sans7, DG_INK_SET));
}

static const dg_canvas *glass_of(dg_display *lcd)
{
    CHECK_OK(dg_display_flush(lcd));
    return dg_model_glass(dg_display_model(lcd), 0);
}

/* Drawn or printed, the glass must be that of a module on which `want` is printed. */
static void expect_cells(const char *panel, const dg_menu *menu, const char *want)
{
    enum { DRAWN, PRINTED, WANTED, MODULES };
    dg_display *lcd[MODULES];
    for (int i = 0; i < MODULES; i++) {
        CHECK_OK(dg_display_open(&lcd[i], panel, NULL));
    }
    dg_canvas *canvas = dg_display_canvas(lcd[DRAWN]);
    const dg_panel *row = dg_display_panel(lcd[DRAWN]);
    CHECK_OK(dg_menu_draw(menu, canvas, (dg_rect){0, 0, canvas->width, canvas->height},
                          dg_hd44780_font(lcd[DRAWN]), DG_INK_SET));
    CHECK_OK(dg_menu_print(menu, lcd[PRINTED], row->columns, row->rows, dg_hd44780_print));
    CHECK_OK(dg_hd44780_print(lcd[WANTED], 0, 0, want));
    for (int i = 0; i < MODULES; i++) {
        cr_assert_eq(test_wrong_dots(glass_of(lcd[i]), glass_of(lcd[WANTED])), 0,
                     "%s %d does not show\n%s", panel, i, want);
        CHECK_OK(dg_display_close(lcd[i]));
    }
}

Test(menu_cells, two_rows_scroll_with_the_title)
{
    static const char *const cases[][2] = {
        {"", " < Set\n>Level     1.0dB"},
        {"u", ">< Set\n Level     1.0dB"},
        {"sddd", " < Set\n Level  [-0.5dB]"},
        {"d", " Level     1.0dB\n>Beep        Off"},
        {"dsdsu", " Beep         On\n Mode     [High]"},
        {"ddds", " Mode        Mid\n Name       [A]B"},
        {"dddsss", " Mode        Mid\n Name     AB[OK]"},
        {"dddsd", " Mode        Mid\n Name       [OK]"},
        {"uu", " More          >\n>Go"},
        {"ddddsd", " Volts   -0.05 V\n>Größenord. fine"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        dg_menu menu = sample_menu();
        press_keys(&menu, cases[i][0]);
        expect_cells("hd44780-16x2", &menu, cases[i][1]);
        expect_cells("hd44780-16x2,gaps=1", &menu, cases[i][1]);
    }
}

Test(menu_cells, four_rows_keep_the_title_and_one_row_the_selection)
{
    dg_menu menu = sample_menu();
    press_keys(&menu, "ddd");
    expect_cells("hd44780-20x4", &menu,
                 " < Set\n Mode            Mid\n>Name             AB\n More              >");
    expect_cells("hd44780-16x1", &menu, ">Name         AB");
}

Test(menu_cells, a_switch_shows_the_names_that_it_is_given)
{
    static bool light;
    static const dg_menu_item items[] = {DG_MENU_NAMED_SWITCH("Свет", &light, "Нет\nДа")};
    static const dg_menu_item page = DG_MENU_PAGE("Дом", items);
    dg_menu menu;
    CHECK_OK(dg_menu_init(&menu, &page));
    expect_cells("hd44780-16x1", &menu, ">Свет        Нет");
    press_keys(&menu, "s");
    expect_cells("hd44780-16x1", &menu, ">Свет         Да");
}

Test(menu_cells, the_cursor_of_a_text_stays_in_view)
{
    dg_menu menu = sample_menu();
    memcpy(sample.name, "ABCA", sizeof sample.name);
    press_keys(&menu, "ddds");
    expect_cells("hd44780-5x1", &menu, "[A]B.");
    press_keys(&menu, "ssss");
    expect_cells("hd44780-5x1", &menu, "A[OK]");
    CHECK_FAILS(dg_menu_print(&menu, NULL, 16, 0, dg_hd44780_print), DG_ERR_ARG, "no cells");
    CHECK_FAILS(dg_menu_print(&menu, NULL, 16, 2, dg_hd44780_print), DG_ERR_ARG, "");
}

Test(menu_cells, a_reading_is_live_and_a_long_one_is_cut_between_characters)
{
    dg_menu menu = sample_menu();
    press_keys(&menu, "ddddsd");
    sample.volts = 1234;
    memcpy(sample.note, "ok\r\nno", sizeof "ok\r\nno");
    expect_cells("hd44780-16x2", &menu, " Volts   12.34 V\n>Größenordnu. ok");
    for (size_t at = 0; at + 2 < sizeof sample.note; at += 2) {
        memcpy(sample.note + at, "ä", sizeof "ä");
    }
    expect_cells("hd44780-16x2", &menu, " Volts   12.34 V\n>ääääääääääääää.");
    expect_cells("hd44780-40x1,one_line=1", &menu, ">Größenordnung  äääääääääääääääääääääää.");
}

static void expect_dots(const char *keys, int height, const char *want)
{
    static uint8_t dots[DG_CANVAS_BYTES(56, 40)];
    dg_canvas canvas;
    dg_menu menu = sample_menu();
    press_keys(&menu, keys);
    CHECK_OK(dg_canvas_init(&canvas, 56, height, dots, sizeof dots));
    dg_canvas_clear(&canvas);
    paint_menu(&canvas, &menu);
    test_expect_picture(&canvas, want);
}

Test(menu_dots, a_title_a_selected_row_and_a_scroll_bar)
{
    expect_dots("d", 38,
                "........................................................\n"
                "........................................................\n"
                "...........###........#.................................\n"
                ".....#....#...#.......#.................................\n"
                "....#.....#......##..###................................\n"
                "...#.......###..#..#..#.................................\n"
                "....#.........#.####..#.................................\n"
                ".....#....#...#.#.....#.................................\n"
                "...........###...###...#................................\n"
                "........................................................\n"
                "........................................................\n"
                "########################################################\n"
                "........................................................\n"
                "......................................................##\n"
                "......................................................##\n"
                "...#........................#.....##.....#.####.......##\n"
                "...#.......................##....#..#....#.#...#......##\n"
                "...#.....##..#...#..........#....#..#..###.#...#......##\n"
                "...#....#..#.#...#..........#....#..#.#..#.####.......##\n"
                "...#....####..#.#...........#....#..#.#..#.#...#......##\n"
                "...#....#.....#.#...........#....#..#.#..#.#...#......##\n"
                "...####..###...#...#.......###.#..##...###.####.........\n"
                "........................................................\n"
                "........................................................\n"
                ".##################################################.....\n"
                "####################################################....\n"
                "###....##############################..........#####....\n"
                "###.###.############################.##########.####....\n"
                "###.###.##..###..##...#############.##..########.###....\n"
                "###....##.##.#.##.#.##.############.#....#######.###....\n"
                "###.###.#....#....#.##.############.#....#######.###....\n"
                "###.###.#.####.####.##.############.##..########.###....\n"
                "###....###...##...#...##############.##########.####....\n"
                "###################.#################..........#####....\n"
                "###################.################################....\n"
                ".##################################################.....\n"
                "........................................................\n"
                "........................................................\n");
}

Test(menu_dots, a_switch_that_is_on_and_a_value_being_edited)
{
    expect_dots("dsds", 26,
                "........................................................\n"
                "........................................................\n"
                "...####..............................##########.........\n"
                "...#...#............................############........\n"
                "...#...#..##...##..###.............#########..###.......\n"
                "...####..#..#.#..#.#..#............########....##.......\n"
                "...#...#.####.####.#..#............########....##.....##\n"
                "...#...#.#....#....#..#............#########..###.....##\n"
                "...####...###..###.###..............############......##\n"
                "...................#.................##########.......##\n"
                "...................#..................................##\n"
                "................................##################....##\n"
                "...............................####################...##\n"
                "...#.....#.........#...........###.#####.#.####.###.....\n"
                "...##...##.........#...........###..###..######.###.....\n"
                "...##...##..##...###..##.......###..###..#.##...###.....\n"
                "...#.#.#.#.#..#.#..#.#..#......###.#.#.#.#.#.##.###.....\n"
                "...#.#.#.#.#..#.#..#.####......###.#.#.#.#.#.##.###.....\n"
                "...#..#..#.#..#.#..#.#.........###.##.##.#.#.##.###.....\n"
                "...#..#..#..##...###..###......###.##.##.#.##...###.....\n"
                "...............................####################.....\n"
                "...............................####################.....\n"
                "................................##################......\n"
                "........................................................\n"
                "........................................................\n"
                "........................................................\n");
}

Test(menu_dots, a_page_of_one_item_has_its_rule)
{
    static const dg_menu_item items[] = {DG_MENU_ACTION("", NULL)};
    static const dg_menu_item root = DG_MENU_PAGE("", items);
    uint8_t dots[DG_CANVAS_BYTES(8, 64)] = {0};
    dg_canvas canvas;
    dg_menu menu;
    CHECK_OK(dg_canvas_init(&canvas, 8, 64, dots, sizeof dots));
    CHECK_OK(dg_menu_init(&menu, &root));
    paint_menu(&canvas, &menu);
    test_expect_area(&canvas, (dg_rect){0, 12, 8, 3}, "########\n........\n.######.\n");
}

Test(menu_dots, strips_give_the_same_glass)
{
    dg_display *whole;
    dg_display *strips;
    CHECK_OK(dg_display_open(&whole, "g1216", NULL));
    CHECK_OK(dg_display_open(&strips, "g1216", &(dg_open_config){.strip_rows = 8}));
    dg_menu menu = sample_menu();
    uint32_t seed = 5;
    for (int round = 0; round < 150; round++) {
        dg_menu_handle(&menu, (dg_event)(1 + test_random(&seed, 6)));
        CHECK_OK(dg_display_paint(whole, paint_menu, &menu));
        CHECK_OK(dg_display_paint(strips, paint_menu, &menu));
        cr_assert_eq(
            test_wrong_dots(dg_model_glass(dg_display_model(strips), 0), dg_display_canvas(whole)),
            0, "round %d", round);
    }
    CHECK_OK(dg_display_close(whole));
    CHECK_OK(dg_display_close(strips));
}

Test(menu_dots, refuses_what_it_cannot_draw_with)
{
    uint8_t dots[8];
    dg_canvas canvas;
    const dg_menu menu = sample_menu();
    const dg_rect area = {0, 0, 8, 8};
    CHECK_OK(dg_canvas_init(&canvas, 8, 8, dots, sizeof dots));
    CHECK_FAILS(dg_menu_draw(&menu, &canvas, area, NULL, DG_INK_SET), DG_ERR_ARG, "font is NULL");
    CHECK_FAILS(dg_menu_draw(NULL, &canvas, area, &dg_font_5x7, DG_INK_SET), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_menu_draw(&menu, &canvas, area, &dg_font_5x7, (dg_ink)3), DG_ERR_ARG, "ink");
}
