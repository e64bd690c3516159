/* Printing, the panel's font, raw codes, bars and big digits. */
#include "rig.h"

#include <dotglass/open.h>
#include <dotglass/text.h>
#include <dotglass/ui.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

static rig *printed(rig_config config, const char *text)
{
    rig *lcd = rig_start(config);
    CHECK_OK(dg_hd44780_print(&lcd->display, 0, 0, text));
    return lcd;
}

Test(print, finds_rom_codes)
{
    EXPECT_TRAFFIC(printed((rig_config){0}, "°µä→ｱア"), "[80] DF E4 E1 7E B1 B1");
    EXPECT_TRAFFIC(printed((rig_config){0}, "ガパ"), "[80] B6 DE CA DF");
    EXPECT_TRAFFIC(printed((rig_config){0}, "カ\u3099a\u0308"), "[80] B6 DE E1");
    EXPECT_TRAFFIC(printed((rig_config){.rom = &dg_rom_0h}, "57W"), "[80] 35 37 57");
    EXPECT_TRAFFIC(printed((rig_config){.rom = &dg_rom_safe}, "Az7"), "[80] 41 7A 37");
}

Test(print, lays_out_lines_and_clips)
{
    EXPECT_TRAFFIC(printed((rig_config){0}, "\uFEFFA\tB\r\nC\x1B"), "[80] 41 [84] 42 [C0] 43");
    rig *lcd = rig_start((rig_config){0});
    CHECK_OK(dg_hd44780_print(&lcd->display, -1, -1, "no\nAB"));
    CHECK_OK(dg_hd44780_print(&lcd->display, 19, 3, "CD\nE"));
    CHECK_OK(dg_hd44780_print(&lcd->display, INT_MAX, INT_MAX, "a\nb"));
    CHECK_OK(dg_hd44780_print(&lcd->display, INT_MIN, INT_MIN, "a\nb"));
    EXPECT_TRAFFIC(lcd, "[80] 42 [E7] 43");
}

Test(print, what_has_no_glyph_is_a_question_mark_and_a_warning)
{
    EXPECT_TRAFFIC(printed((rig_config){0}, "漢\xFF"), "[80] 3F 3F");
    cr_assert_not_null(strstr(dg_next_warning(), "U+6F22"));
    rig *lcd = printed((rig_config){0}, "漢ąćęłńśźż");
    rig_flush(lcd);
    rig_expect_text(lcd, "?ąćęłńśźż");
}

Test(print, folds_only_when_asked)
{
    rig *lcd = printed((rig_config){0}, "5℃");
    EXPECT_TRAFFIC(lcd, "[80] 35 3F");
    cr_assert_not_null(strstr(dg_next_warning(), "℃"));
    CHECK_OK(dg_hd44780_print_folded(&lcd->display, 0, 0, "5℃ №₂™"));
    EXPECT_TRAFFIC(lcd, "[81] DF 43 20 4E 6F 32 54 4D");
    cr_assert_null(dg_next_warning());
}

Test(print, hiragana_show_as_katakana)
{
    EXPECT_TRAFFIC(printed((rig_config){0}, "あぱんゔ"), "[80] B1 CA DF DD B3 DE");
}

Test(print, low_control_characters_are_the_reserved_slots)
{
    for (int no_canvas = 0; no_canvas < 2; no_canvas++) {
        rig *lcd = rig_start((rig_config){.no_canvas = no_canvas});
        CHECK_OK(dg_hd44780_reserve(&lcd->display, 0, (uint8_t[8]){1}, 8));
        CHECK_OK(dg_hd44780_reserve(&lcd->display, 7, (uint8_t[8]){2}, 8));
        CHECK_OK(dg_hd44780_print(&lcd->display, 0, 0, "a\x07\x03\x08z"));
        EXPECT_TRAFFIC(lcd, "[40] 01 [78] 02 [80] 61 07 00 7A");
        cr_assert_eq(dg_hd44780_next_column(&lcd->display), 4);
        cr_assert_not_null(strstr(dg_next_warning(), "\\x03"));
    }
}

Test(print, letters_without_a_slot_show_their_base_letter)
{
    rig *lcd = printed((rig_config){0}, "łźąąććęęńńóóśśżżščšč");
    rig_flush(lcd);
    cr_assert_eq(dg_display_report(&lcd->display)->wrong_dots, (uint32_t)rig_wrong_dots(lcd));
    rig_expect_text(lcd, "lząąććęęńńóóśśżżšcšc");
}

Test(print, the_letters_that_would_read_worst_get_the_slots)
{
    rig *lcd = printed((rig_config){0}, "łłłЗЗЧДЖЛФЮЯξψλ");
    rig_flush(lcd);
    rig_expect_text(lcd, "lll334ДЖЛФЮRξψλ");
    lcd = printed((rig_config){0}, "ФΔΘΛΞΨ€↑↓↔");
    rig_flush(lcd);
    rig_expect_text(lcd, "FΔΘΛΞΨ€↑↓?");
    lcd = printed((rig_config){.rom = &dg_rom_safe}, "ФΔΘΛΞΨ€↑↓↔");
    rig_flush(lcd);
    rig_expect_text(lcd, "FΔΘΛΞΨ€↑??");
}

Test(print, no_cyrillic_letter_is_a_question_mark)
{
    for (int no_canvas = 0; no_canvas < 2; no_canvas++) {
        for (unsigned first = 0x400; first < 0x460; first += 48) {
            rig *lcd = rig_start((rig_config){.panel = "hd44780-20x4", .no_canvas = no_canvas});
            CHECK_OK(dg_hd44780_print(&lcd->display, 0, 3, "Ґґ"));
            for (int cell = 0; cell < 48; cell++) {
                unsigned code = first + (unsigned)cell;
                const char text[] = {(char)(0xC0 | code >> 6), (char)(0x80 | (code & 0x3F)), 0};
                CHECK_OK(dg_hd44780_print(&lcd->display, cell % 20, cell / 20, text));
            }
            rig_flush(lcd);
            for (int cell = 0; cell < 80; cell++) {
                cr_assert_neq(rig_cell(lcd, rig_glass(lcd), cell % 20, cell / 20),
                              rig_rom_cell(lcd, '?'), "cell %d from U+%04X", cell, first);
            }
        }
    }
}

Test(print, bars_and_big_digits_stay_whole_beside_letters)
{
    rig *lcd = printed((rig_config){0}, "Температура воздуха\n\n\nДавление");
    CHECK_OK(dg_hd44780_big_digits(&lcd->display, 0, 1, "28.5", 2));
    CHECK_OK(dg_hd44780_hbar(&lcd->display, (dg_rect){10, 3, 10, 1}, 37, 0, 50));
    cr_assert_null(strstr(rig_flush(lcd), " 3F"));
    for (int cell = 20; cell < 80; cell++) {
        cr_assert((cell >= 60 && cell < 70) ||
                      rig_cell(lcd, rig_glass(lcd), cell % 20, cell / 20) ==
                          rig_cell(lcd, lcd->canvas, cell % 20, cell / 20),
                  "cell %d", cell);
    }
    cr_assert_eq(dg_display_report(&lcd->display)->wrong_dots, (uint32_t)rig_wrong_dots(lcd));
}

Test(print, a_small_letter_shares_the_slot_of_its_capital_before_another_is_lost)
{
    rig *lcd = printed((rig_config){0}, "фФдДЖЛЦЫЭЮ");
    rig_flush(lcd);
    rig_expect_text(lcd, "ФФДДЖЛЦЫЭЮ");
}

Test(print, every_promised_character_reaches_the_glass_on_every_rom)
{
    static const uint32_t ranges[][2] = {{0x21, 0x7E},    {0xA1, 0xAC},   {0xAE, 0x17F},
                                         {0x391, 0x3A1},  {0x3A3, 0x3CE}, {0x401, 0x45F},
                                         {0x20AC, 0x20AC}};
    for (size_t index = 0; dg_rom_list(index); index++) {
        rig *lcd = rig_start((rig_config){.panel = "hd44780-8x1", .rom = dg_rom_list(index)});
        const dg_font *font = dg_hd44780_font(&lcd->display);
        for (size_t range = 0; range < sizeof ranges / sizeof *ranges; range++) {
            for (uint32_t code = ranges[range][0]; code <= ranges[range][1]; code++) {
                uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
                dg_glyph glyph;
                REQUIRE(dg_font_glyph(font, code, &glyph, scratch) == DG_OK, "U+%04X", code);
                const dg_bitmap dots = {.dots = glyph.dots, .width = 5, .height = 8};
                dg_blit(lcd->canvas, 0, 0, &dots, DG_BLIT_COPY);
                rig_flush(lcd);
                uint64_t shown = rig_cell(lcd, rig_glass(lcd), 0, 0);
                REQUIRE(shown != 0 && rig_wrong_dots(lcd) == 0, "U+%04X", code);
            }
        }
    }
}

Test(print, letters_are_served_before_pictures)
{
    uint32_t seed = 1;
    for (int tall = 0; tall < 2; tall++) {
        rig *lcd = rig_start(
            (rig_config){.panel = tall ? "hd44780-80x1,cell_height=11" : NULL, .rom = &dg_rom_a02});
        rig_scatter(lcd, 12, &seed);
        CHECK_OK(dg_hd44780_print(&lcd->display, 0, 0, "ł€ж"));
        rig_flush(lcd);
        for (int column = 0; column < 3; column++) {
            cr_assert_eq(rig_cell(lcd, rig_glass(lcd), column, 0),
                         rig_cell(lcd, lcd->canvas, column, 0));
        }
        cr_assert_eq(dg_display_report(&lcd->display)->wrong_dots, (uint32_t)rig_wrong_dots(lcd));
    }
}

Test(font, draws_what_printing_does)
{
    static const char *const panels[] = {"wh2004g1", "hd44780-20x4,gaps",
                                         "hd44780-20x1,cell_height=11"};
    const char *text = "Zażółć ガス µ\\~€\xFF\nжΩ e\u0301\n3\n4";
    for (int run = 0; run < 3; run++) {
        static uint8_t want[2048];
        memcpy(want, printed((rig_config){.panel = panels[run]}, text)->dots, sizeof want);
        rig *lcd = rig_start((rig_config){.panel = panels[run]});
        CHECK_OK(dg_draw_text(lcd->canvas, 0, 0, dg_hd44780_font(&lcd->display), text, DG_INK_SET));
        cr_assert_arr_eq(lcd->dots, want, sizeof want, "%s", panels[run]);
    }
}

Test(font, stays_readable_through_the_canvas)
{
    rig *lcd = rig_start((rig_config){0});
    CHECK_OK(dg_draw_text_box(lcd->canvas, (dg_rect){0, 0, 100, 32}, dg_hd44780_font(&lcd->display),
                              "łБГДЖЗИЛФЮ", NULL, DG_INK_SET));
    rig_flush(lcd);
    rig_expect_text(lcd, "lБГДЖЗUЛФЮ");
}

static const char *const packed_and_gapped[] = {"wh2004g1", "hd44780-20x4,gaps"};

/* The first `columns` of the canvas must be what printing `text` draws. It clears the canvas. */
static void expect_printed(rig *lcd, int columns, const char *text)
{
    uint64_t drawn[4][20];
    for (int cell = 0; cell < 80; cell++) {
        drawn[cell / 20][cell % 20] = rig_cell(lcd, lcd->canvas, cell % 20, cell / 20);
    }
    dg_canvas_clear(lcd->canvas);
    CHECK_OK(dg_hd44780_print(&lcd->display, 0, 0, text));
    for (int cell = 0; cell < 4 * columns; cell++) {
        int column = cell % columns, row = cell / columns;
        REQUIRE(drawn[row][column] == rig_cell(lcd, lcd->canvas, column, row),
                "cell %d, %d is not as in \"%s\"", column, row, text);
    }
    dg_canvas_clear(lcd->canvas);
}

Test(font, is_aligned_by_whole_cells)
{
    const dg_text_style centred = {.align = DG_ALIGN_CENTER, .anchor = DG_ANCHOR_MIDDLE};
    const dg_text_style last = {.align = DG_ALIGN_RIGHT, .anchor = DG_ANCHOR_BOTTOM};
    const char *full = "twenty letters wide!\n2\n3\n4";
    for (int gap = 0; gap < 2; gap++) {
        rig *lcd = rig_start((rig_config){.panel = packed_and_gapped[gap]});
        const dg_font *font = dg_hd44780_font(&lcd->display);
        const dg_rect all = {0, 0, lcd->panel.width, lcd->panel.height};
        CHECK_OK(dg_draw_text_box(lcd->canvas, all, font, "odd", &centred, DG_INK_SET));
        expect_printed(lcd, 20, "\n        odd");
        CHECK_OK(dg_draw_text_styled(lcd->canvas, 10 * (5 + gap), 2 * (8 + gap), font, "odd",
                                     &centred, DG_INK_SET));
        expect_printed(lcd, 20, "\n        odd");
        CHECK_OK(dg_draw_text_box(lcd->canvas, all, font, "odd", &last, DG_INK_SET));
        expect_printed(lcd, 20, "\n\n\n                 odd");
        CHECK_OK(dg_draw_text_box(lcd->canvas, all, font, full, NULL, DG_INK_SET));
        expect_printed(lcd, 20, full);
        dg_text_metrics one_cell;
        CHECK_OK(dg_measure_text_box(5, 8, font, "M", NULL, &one_cell));
        cr_expect_not(one_cell.cut);
    }
}

Test(font, keeps_menus_and_marquees_on_the_cells)
{
    static const char *const items[] = {"Start", "Żółć", "A name that is far too long", "Up",
                                        "Exit"};
    for (int gap = 0; gap < 2; gap++) {
        rig *lcd = rig_start((rig_config){.panel = packed_and_gapped[gap]});
        const dg_font *font = dg_hd44780_font(&lcd->display);
        const dg_rect all = {0, 0, lcd->panel.width, lcd->panel.height};
        CHECK_OK(dg_draw_menu(lcd->canvas, all, font, items, 5, 1, DG_INK_SET));
        expect_printed(lcd, 19, " Start\n>Żółć\n A name that is fa…\n Up");
        const dg_rect second_row = {0, 8 + gap, all.width, 8};
        CHECK_OK(dg_draw_marquee(lcd->canvas, second_row, font, items[2], 21 * (5 + gap) + 3,
                                 DG_INK_SET));
        expect_printed(lcd, 20, "\no long   A name that");
        CHECK_OK(dg_draw_marquee(lcd->canvas, all, font, "twenty letters wide!", 9, DG_INK_SET));
        expect_printed(lcd, 20, "\ntwenty letters wide!");
    }
}

Test(print, inverted_letters_without_a_slot_show_plain)
{
    const dg_rom *const roms[] = {&dg_rom_a00, &dg_rom_a02};
    for (int run = 0; run < 2; run++) {
        rig *lcd = printed((rig_config){.rom = roms[run]}, "Brightness 21.5 high");
        dg_fill_rect(lcd->canvas, (dg_rect){0, 0, 100, 8}, DG_INK_XOR);
        rig_flush(lcd);
        cr_assert_eq(dg_display_report(&lcd->display)->wrong_dots, (uint32_t)rig_wrong_dots(lcd));
        int plain = 0;
        for (int column = 0; column < 20; column++) {
            uint64_t wrong =
                rig_cell(lcd, rig_glass(lcd), column, 0) ^ rig_cell(lcd, lcd->canvas, column, 0);
            cr_assert(wrong == 0 || wrong == (UINT64_C(1) << 40) - 1, "column %d", column);
            plain += wrong != 0;
        }
        cr_assert_eq(plain, 5 + run); /* Of 13 characters; A02 needs a slot for the space too. */
    }
}

Test(put_code, sends_any_code_until_the_cell_is_redrawn)
{
    for (int run = 0; run < 2; run++) {
        rig *lcd = rig_start((rig_config){.rom = run ? &dg_rom_safe : NULL});
        for (int code = 16; code < 256; code++) {
            char want[16];
            (void)snprintf(want, sizeof want, "[80] %02X", (unsigned)code);
            CHECK_OK(dg_hd44780_put_code(&lcd->display, 0, 0, code));
            EXPECT_TRAFFIC(lcd, want);
        }
        dg_canvas_clear(lcd->canvas);
        EXPECT_TRAFFIC(lcd, "[80] 20");
    }
}

Test(bars, fill_to_the_nearest_dot)
{
    rig *lcd = rig_start((rig_config){0});
    CHECK_OK(dg_hd44780_print(&lcd->display, 0, 0, "XXXXX\nXXXXX"));
    CHECK_OK(dg_hd44780_hbar(&lcd->display, (dg_rect){0, 0, 3, 1}, 34, -10, 90));
    CHECK_OK(dg_hd44780_vbar(&lcd->display, (dg_rect){3, 0, 1, 2}, 7, 16, 0));
    test_expect_area(lcd->canvas, (dg_rect){0, 6, 20, 2},
                     "#######.............\n"
                     "#######........#####\n");
    CHECK_OK(dg_hd44780_hbar(&lcd->display, (dg_rect){-9, -9, INT_MAX, INT_MAX}, INT_MAX, INT_MIN,
                             INT_MAX));
    cr_assert_eq(rig_cell(lcd, lcd->canvas, 19, 3), rig_rom_cell(lcd, 0xFF));
    CHECK_OK(dg_hd44780_vbar(&lcd->display, (dg_rect){0, 0, INT_MAX, INT_MAX}, INT_MIN, 7, 7));
    cr_assert_eq(rig_cell(lcd, lcd->canvas, 19, 3), 0);
}

Test(bars, every_level_and_every_figure_fits_the_slots_on_every_rom)
{
    for (size_t index = 0; dg_rom_list(index); index++) {
        rig *lcd = rig_start((rig_config){.rom = dg_rom_list(index)});
        for (int column = 0; column < 20; column++) {
            CHECK_OK(dg_hd44780_vbar(&lcd->display, (dg_rect){column, 0, 1, 4}, column, 0, 32));
        }
        rig_flush(lcd);
        cr_assert_eq(rig_wrong_dots(lcd), 0);
        for (int run = 0; run < 6; run++) {
            dg_canvas_clear(lcd->canvas);
            const char *text = (const char *[]){"01:23.4", "56:78.9", "-2 8"}[run / 2];
            CHECK_OK(dg_hd44780_big_digits(&lcd->display, 0, 0, text, run % 2 ? 4 : 2));
            rig_flush(lcd);
            cr_assert_eq(rig_wrong_dots(lcd), 0, "%s on %s", text, dg_rom_name(lcd->panel.rom));
        }
    }
}

Test(big_digits, are_three_cells_wide_and_a_column_apart)
{
    rig *lcd = rig_start((rig_config){0});
    CHECK_OK(dg_hd44780_big_digits(&lcd->display, 0, 0, "07", 2));
    test_expect_area(lcd->canvas, (dg_rect){0, 2, 36, 2},
                     "###############.....###############.\n"
                     "#####.....#####...............#####.\n");
}

Test(arguments, are_refused_without_a_change)
{
    rig *lcd = rig_start((rig_config){0});
    dg_display *display = &lcd->display;
    CHECK_FAILS(dg_hd44780_print(NULL, 0, 0, "A"), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_hd44780_print(display, 0, 0, NULL), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_hd44780_put_code(display, 0, 0, 256), DG_ERR_ARG, "256");
    CHECK_FAILS(dg_hd44780_put_code(display, 0, 0, 11), DG_ERR_ARG, "slot 3");
    CHECK_FAILS(dg_hd44780_big_digits(display, 0, 0, "1a", 2), DG_ERR_ARG, "only 0-9");
    CHECK_FAILS(dg_hd44780_big_digits(display, 0, 0, "1", 3), DG_ERR_ARG, "2 or 4");
    CHECK_FAILS(dg_hd44780_reserve(display, 8, NULL, 0), DG_ERR_ARG, "0 to 7");
    CHECK_FAILS(dg_hd44780_reserve(display, 0, (uint8_t[7]){0}, 7), DG_ERR_ARG, "8 rows");
    CHECK_FAILS(dg_hd44780_reserve(display, 0, (uint8_t[8]){1, 0xF8}, 8), DG_ERR_ARG, "row 1");
    CHECK_FAILS(dg_hd44780_set_cursor(display, 20, 0, DG_HD44780_CURSOR_LINE), DG_ERR_ARG, "20x4");
    CHECK_FAILS(dg_hd44780_set_cursor(display, 0, 0, (dg_hd44780_cursor)4), DG_ERR_ARG, "style");
    CHECK_FAILS(dg_hd44780_text_flush(display), DG_ERR_UNSUPPORTED, "dg_driver_hd44780_text");
    EXPECT_TRAFFIC(lcd, "");

    CHECK_OK(dg_display_open(&display, "g1216", NULL));
    CHECK_FAILS(dg_hd44780_set_shift(display, 1), DG_ERR_UNSUPPORTED, "g1216 is no character");
    cr_assert_null(dg_hd44780_font(display));
    CHECK_OK(dg_display_close(display));
}
