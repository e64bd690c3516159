/* The text layer, its user glyphs and its cursor. */
#include "rig.h"

#include <limits.h>
#include <string.h>

static rig lcd;

/* Six columns by four rows, or by two of the tall cells. */
static dg_display *open_text(dg_sed1330_layout layout, bool no_shadow)
{
    rig_open(&lcd, "sed1330-48x32", DG_BUS_READS, (dg_open_config){.no_shadow = no_shadow});
    CHECK_OK(dg_sed1330_set_layout(lcd.display, &layout));
    (void)rig_flush(&lcd);
    return lcd.display;
}

static dg_display *open_small_text(void)
{
    return open_text((dg_sed1330_layout){.mode = DG_SED1330_TEXT_8X8}, false);
}

static void stop(void)
{
    rig_close(&lcd);
}

TestSuite(text, .fini = stop);

static void expect_cells(const char *want)
{
    char got[25] = "";
    (void)rig_flush(&lcd);
    CHECK_OK(dg_sed1330_read(lcd.display, DG_SED1330_TEXT, (uint8_t *)got, 24));
    cr_expect_str_eq(got, want, "\"%s\" is not \"%s\"", got, want);
}

static void expect_dots(int x, int y, const char *want)
{
    int width = (int)strcspn(want, "\n");
    (void)rig_flush(&lcd);
    test_expect_area(dg_model_glass(lcd.model, 0),
                     (dg_rect){x, y, width, (int)strlen(want) / (width + 1)}, want);
}

Test(text, it_lies_over_the_graphics)
{
    dg_display *display = open_small_text();
    CHECK_OK(dg_sed1330_print(display, 1, 1, "T"));
    rig_expect_flush(&lcd, "c46 C7 00 c42 54");
    dg_fill_rect(dg_display_canvas(display), (dg_rect){7, 7, 7, 3}, DG_INK_SET);
    CHECK_OK(dg_sed1330_set_overlay(display, DG_SED1330_XOR));
    expect_dots(7, 7,
                "#######\n"
                "#.....#\n"
                "###.###\n"
                "...#...\n");
    CHECK_OK(dg_sed1330_set_look(display, DG_SED1330_TEXT, DG_SED1330_HIDDEN));
    (void)rig_flush(&lcd);
    rig_expect_glass(&lcd, dg_display_canvas(display));
}

Test(text, printing_clips_and_finds_the_nearest_code)
{
    dg_display *display = open_small_text();
    CHECK_OK(dg_sed1330_print(display, -2, -1, "above\r\nclipped off"));
    CHECK_OK(dg_sed1330_print(display, 0, 1, "¥→ｱガ\nłe\xCC\x81 €\xFF\xE2\x80\x8B!"));
    CHECK_OK(dg_sed1330_print(display, INT_MAX, INT_MAX, "far\naway"));
    expect_cells("ipped \x5C\x7E\xB1\xB6\xDE le ?\?!      ");
    CHECK_OK(dg_sed1330_clear_text(display));
    expect_cells("                        ");
}

Test(text, tabs_line_ends_and_kana_are_as_on_a_character_module)
{
    dg_display *display = open_small_text();
    CHECK_OK(dg_sed1330_set_glyph(display, 1, (uint8_t[8]){0xFF}, 8));
    CHECK_OK(dg_sed1330_print(display, 0, 0, "xxxxxx\nxxxxxx"));
    CHECK_OK(dg_sed1330_print(display, 1, 0, "a\tb\r\tc\r\nぱ\x01\x02z"));
    expect_cells("xa   b"
                 "x    c"
                 " \xCA\xDF\x80z "
                 "      ");
}

Test(text, printing_steps_four_ways)
{
    dg_display *display = open_small_text();
    CHECK_OK(dg_sed1330_set_direction(display, DG_SED1330_DOWN));
    CHECK_OK(dg_sed1330_print(display, 0, 0, "down"));
    rig_expect_flush(&lcd, "c4F c46 C0 00 c42 64 6F 77 6E");
    CHECK_OK(dg_sed1330_set_direction(display, DG_SED1330_UP));
    CHECK_OK(dg_sed1330_print(display, 1, 3, "up\n12"));
    CHECK_OK(dg_sed1330_set_direction(display, DG_SED1330_LEFT));
    CHECK_OK(dg_sed1330_print(display, 5, 0, "left\nab"));
    expect_cells("d tfel"
                 "o   ba"
                 "wp2   "
                 "nu1   ");
}

static void expect_64_glyphs(dg_sed1330_mode mode, size_t height, bool no_shadow)
{
    dg_display *display = open_text((dg_sed1330_layout){.mode = mode}, no_shadow);
    uint8_t rows[16];
    for (uint32_t glyph = 0; glyph < DG_SED1330_MAX_GLYPHS; glyph++) {
        uint32_t seed = glyph;
        dg_model_junk(rows, height, &seed);
        CHECK_OK(dg_sed1330_set_glyph(display, '0' + glyph, rows, height));
        CHECK_OK(dg_sed1330_print(display, 0, 0, (char[]){(char)('0' + glyph), '\0'}));
        rig_flush_in_steps(&lcd, DG_MIN_BUDGET);
        const dg_canvas *glass = dg_model_glass(lcd.model, 0);
        for (size_t y = 0; y < height; y++) {
            cr_assert_eq(glass->dots[y * 6], rows[y], "glyph %u", glyph);
        }
    }
    CHECK_FAILS(dg_sed1330_set_glyph(display, 0xE000, rows, height), DG_ERR_LIMIT, "U+E000");
    rows[0] = 0xA5;
    CHECK_OK(dg_sed1330_set_glyph(display, '0' + 63, rows, height));
    cr_expect_leq(rig_flush(&lcd), 6);
    expect_dots(0, 0, "#.#..#.#\n");
}

Test(text, there_are_64_user_glyphs_of_8_rows)
{
    expect_64_glyphs(DG_SED1330_TEXT_8X8, 8, false);
}

Test(text, there_are_64_user_glyphs_of_16_rows)
{
    expect_64_glyphs(DG_SED1330_TEXT_8X16, 16, true);
}

Test(text, the_cursor_returns_to_its_cell_after_each_flush)
{
    dg_display *display = open_small_text();
    CHECK_OK(dg_sed1330_set_cursor(display, 2, 1, DG_SED1330_CURSOR_SLOW_BLINK));
    CHECK_OK(dg_sed1330_set_cursor_form(display, 5, 2, false));
    CHECK_OK(dg_sed1330_set_direction(display, DG_SED1330_LEFT));
    rig_expect_flush(&lcd, "c5D 04 01 c4D c46 C8 00 c59 57");
    scribble(dg_display_canvas(display), &(uint32_t){1});
    CHECK_OK(dg_sed1330_set_look(display, 0, DG_SED1330_HIDDEN));
    rig_flush_in_steps(&lcd, DG_MIN_BUDGET);
    expect_cells("                        ");
    CHECK_OK(dg_sed1330_set_asleep(display, true));
    CHECK_OK(dg_sed1330_set_asleep(display, false));
    rig_expect_flush(&lcd, "");
    expect_dots(15, 8, ".......\n.#####.\n.......\n");
    cr_expect_not(test_dot(dg_model_glass(lcd.model, 500), 16, 9));
    CHECK_OK(dg_sed1330_set_cursor_form(display, 2, 2, true));
    expect_dots(15, 8, ".##.\n.##.\n....\n");
    CHECK_OK(dg_sed1330_set_cursor(display, -1, -1, DG_SED1330_CURSOR_OFF));
    expect_dots(15, 8, "....\n");
}

Test(text, it_scrolls_and_splits_by_cells)
{
    dg_display *display = open_text(
        (dg_sed1330_layout){.mode = DG_SED1330_TEXT_8X16, .width = 64, .text_rows = 5}, false);
    CHECK_OK(dg_sed1330_print(display, 1, 2, "T\n\nL"));
    CHECK_OK(dg_sed1330_set_split(display, 16, 6, 32, DG_SED1330_STEADY));
    CHECK_OK(dg_sed1330_set_view(display, DG_SED1330_TEXT, 6, 64));
    expect_dots(0, 0, "..#.....\n");
    expect_dots(0, 16, "..#####.\n");
    CHECK_FAILS(dg_sed1330_set_view(display, DG_SED1330_TEXT, 0, 8), DG_ERR_ARG, "multiple of 16");
    CHECK_FAILS(dg_sed1330_set_split(display, 8, 0, 0, 0), DG_ERR_ARG, "multiple of 16");
}

Test(text, bad_arguments_are_named)
{
    const uint8_t rows[8] = {0};
    dg_display *display = open_small_text();
    cr_expect(!dg_sed1330_canvas(display, DG_SED1330_TEXT) && !dg_sed1330_canvas(display, 1));
    CHECK_FAILS(dg_sed1330_print(display, 0, 0, NULL), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_sed1330_set_glyph(display, 'a', rows, 7), DG_ERR_ARG, "needs 8 rows");
    CHECK_FAILS(dg_sed1330_set_glyph(display, '\n', rows, 8), DG_ERR_ARG, "U+000A");
    CHECK_FAILS(dg_sed1330_set_cursor(display, 6, 0, 1), DG_ERR_ARG, "column must be 0 to 5");
    CHECK_FAILS(dg_sed1330_set_cursor(display, 0, 4, 1), DG_ERR_ARG, "row must be 0 to 3");
    CHECK_FAILS(dg_sed1330_set_cursor_form(display, 8, 9, true), DG_ERR_ARG, "2 to 8");
    CHECK_FAILS(dg_sed1330_set_direction(display, (dg_sed1330_direction)4), DG_ERR_ARG, "0 to 3");
    rig_expect_flush(&lcd, "");
    CHECK_OK(dg_sed1330_set_layout(display, NULL));
    CHECK_FAILS(dg_sed1330_print(display, 0, 0, "a"), DG_ERR_ARG, "no text layer");
    CHECK_FAILS(dg_sed1330_set_glyph(display, 'a', rows, 8), DG_ERR_ARG, "no text layer");
    CHECK_FAILS(dg_sed1330_set_cursor(display, 0, 0, 1), DG_ERR_ARG, "no text layer");
    CHECK_FAILS(dg_sed1330_set_cursor_form(display, 8, 8, true), DG_ERR_ARG, "no text layer");
}
