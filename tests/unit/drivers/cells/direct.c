/* dg_driver_hd44780_text, which has no canvas. */
#include "rig.h"

#include <dotglass/open.h>
#include <limits.h>

static rig *start(const char *panel)
{
    return rig_start((rig_config){.panel = panel, .no_canvas = true});
}

Test(direct, sends_only_what_a_redraw_changes)
{
    rig *lcd = start("hd44780-16x2");
    CHECK_OK(dg_hd44780_print_basic(&lcd->display, 0, 0, "21°C\nµ\tł"));
    EXPECT_TRAFFIC(lcd, "[80] 32 31 DF 43 [C0] E4 [C4] 3F");
    CHECK_OK(dg_hd44780_clear(&lcd->display));
    CHECK_OK(dg_hd44780_print_basic(&lcd->display, 0, 0, "22°C\nµ"));
    EXPECT_TRAFFIC(lcd, "[81] 32 [C4] 20");
    CHECK_OK(dg_hd44780_print_basic(&lcd->display, INT_MAX, INT_MAX, "ab\nc"));
    CHECK_OK(dg_hd44780_print_basic(&lcd->display, -1, 1, "xµ"));
    CHECK_OK(dg_hd44780_print_basic(&lcd->display, 16, 0, "x"));
    CHECK_OK(dg_hd44780_print_basic(&lcd->display, 0, 2, "x"));
    EXPECT_TRAFFIC(lcd, "");
    cr_assert_null(dg_hd44780_font(&lcd->display));
}

Test(direct, one_character_is_the_roms_or_a_question_mark)
{
    for (int no_canvas = 0; no_canvas < 2; no_canvas++) {
        rig *lcd = rig_start((rig_config){.no_canvas = no_canvas});
        static const uint32_t points[] = {'}', U'°', U'ｱ', U'ł', 1, 0x10041};
        for (int column = 0; column < 6; column++) {
            CHECK_OK(dg_hd44780_put_char(&lcd->display, column, 1, points[column]));
        }
        EXPECT_TRAFFIC(lcd, "[C0] 7D DF B1 3F 3F 3F");
    }
}

static void draw_frame(dg_display *display, int frame)
{
    static const char *const words[] = {"Łąka", "ガス", "€5", "жук"};
    const dg_panel *panel = dg_display_panel(display);
    CHECK_OK(dg_hd44780_clear(display));
    CHECK_OK(dg_hd44780_print(display, frame % 5, panel->rows - 1, words[frame % 4]));
    CHECK_OK(dg_hd44780_hbar(display, (dg_rect){9, 0, 4, 1}, frame, 0, 20));
    CHECK_OK(dg_hd44780_vbar(display, (dg_rect){15, 0, 1, panel->rows}, frame, 0, 20));
    if (panel->rows == 4) {
        CHECK_OK(dg_hd44780_big_digits(display, 0, 1, frame % 2 ? "3.1" : "7:0", 2));
    }
}

Test(direct, shows_what_the_driver_with_a_canvas_does)
{
    static const char *const panels[] = {"hd44780-16x1",         "hd44780-16x2",
                                         "hd44780-40x4",         "wh2004g1",
                                         "hd44780-20x2,rom=a02", "hd44780-20x1,cell_height=11"};
    for (size_t index = 0; index < sizeof panels / sizeof *panels; index++) {
        rig *lcd = start(panels[index]);
        dg_display *other;
        CHECK_OK(dg_display_open(&other, panels[index], NULL));
        for (int frame = 0; frame <= 20; frame++) {
            draw_frame(&lcd->display, frame);
            draw_frame(other, frame);
            while (dg_display_flush_budget(&lcd->display, DG_MIN_BUDGET) == DG_PENDING) {
            }
            REQUIRE(test_wrong_dots(rig_glass(lcd), dg_display_canvas(other)) == 0, "%s, frame %d",
                    panels[index], frame);
        }
        CHECK_OK(dg_display_close(other));
    }
}

Test(direct, slots_go_to_the_first_comers_and_are_free_once_overwritten)
{
    rig *lcd = start("hd44780-16x2");
    CHECK_OK(dg_hd44780_print(&lcd->display, 0, 0, "Пąćęłńśźżąпйфλ"));
    CHECK_OK(dg_hd44780_hbar(&lcd->display, (dg_rect){0, 1, 2, 1}, 8, 0, 10));
    CHECK_OK(dg_hd44780_hbar(&lcd->display, (dg_rect){2, 1, 2, 1}, 7, 0, 10));
    rig_flush(lcd);
    rig_expect_text(lcd, "ПąćęłńśźząПuf?\n███");
    CHECK_OK(dg_hd44780_print(&lcd->display, 2, 0, "ж"));
    rig_flush(lcd);
    rig_expect_text(lcd, "ПąжęłńśźząПuf?");
}

Test(direct, a_bar_keeps_moving_with_one_slot)
{
    rig *lcd = start("hd44780-16x2");
    CHECK_OK(dg_hd44780_print(&lcd->display, 0, 0, "ąćęłńśź"));
    for (int dots = 19; dots > 0; dots -= 6) {
        CHECK_OK(dg_hd44780_hbar(&lcd->display, (dg_rect){0, 1, 4, 1}, dots, 0, 20));
        rig_flush(lcd);
        cr_assert(test_dot(rig_glass(lcd), dots - 1, 8) && !test_dot(rig_glass(lcd), dots, 8));
    }
}

Test(direct, a_pattern_returns_to_its_slot_and_a_new_one_goes_off_the_glass)
{
    rig *lcd = start("hd44780-16x2");
    const dg_rect cell = {0, 0, 1, 1};
    CHECK_OK(dg_hd44780_vbar(&lcd->display, cell, 1, 0, 8));
    EXPECT_TRAFFIC(lcd, "[47] 1F [80] 00");
    CHECK_OK(dg_hd44780_vbar(&lcd->display, cell, 2, 0, 8));
    EXPECT_TRAFFIC(lcd, "[4E] 1F 1F [80] 01");
    CHECK_OK(dg_hd44780_vbar(&lcd->display, cell, 1, 0, 8));
    EXPECT_TRAFFIC(lcd, "[80] 00");
}

Test(direct, reserving_a_slot_moves_its_letter_and_giving_it_back_blanks_its_cells)
{
    rig *lcd = start("hd44780-16x2");
    CHECK_OK(dg_hd44780_print(&lcd->display, 0, 0, "łał"));
    rig_flush(lcd);
    CHECK_OK(dg_hd44780_reserve(&lcd->display, 0, (uint8_t[8]){0, 0, 0, 0x1F}, 8));
    CHECK_OK(dg_hd44780_put_code(&lcd->display, 3, 0, 8));
    rig_flush(lcd);
    rig_expect_text(lcd, "łał-");
    CHECK_OK(dg_hd44780_reserve(&lcd->display, 0, NULL, 0));
    EXPECT_TRAFFIC(lcd, "[83] 20");
}

Test(direct, the_next_flush_repairs_a_bus_error_at_any_strobe)
{
    for (long nth = 1;; nth++) {
        rig *lcd = rig_start((rig_config){.no_canvas = true, .bus_flags = DG_BUS_4BIT});
        CHECK_OK(dg_hd44780_print(&lcd->display, 0, 0, "Łódź\n21°C\n\n€"));
        lcd->fail_at = lcd->strobes + nth;
        dg_status (*flush)(dg_display *) = nth % 3 ? dg_hd44780_text_flush : dg_display_flush;
        if (flush(&lcd->display) == DG_OK) {
            cr_assert_gt(nth, 60);
            return;
        }
        CHECK_OK(flush(&lcd->display));
        rig_expect_text(lcd, "Łódź\n21°C\n\n€");
    }
}

Test(direct, needs_only_the_codes_of_a_rom)
{
    static const dg_panel small = DG_HD44780_PANEL(20, 4, &dg_rom_a00_codes);
    rig *lcd = start("hd44780-20x4");
    cr_assert_str_eq(small.name, lcd->panel.name);
    lcd->parts.panel = &small;
    CHECK_OK(rig_restart(lcd));
    CHECK_OK(dg_hd44780_print(&lcd->display, 0, 0, "ä€\n\n\n°"));
    CHECK_OK(dg_hd44780_hbar(&lcd->display, (dg_rect){0, 2, 2, 1}, 1, 0, 2));
    rig_flush(lcd);
    rig_expect_text(lcd, "ä€\n\n█\n°");
    CHECK_FAILS(dg_driver_hd44780.check(&small), DG_ERR_ARG, "no dots");
    CHECK_FAILS(dg_rom_font_init(&(dg_rom_font){0}, small.rom), DG_ERR_ARG, "no dots");
}
