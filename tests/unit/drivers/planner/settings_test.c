/* Contrast, inverse, sleep and flips: by the chip where it can, and else without it. */
#include "bare_chip.h"

static bare_chip bare;
static dg_display *const lcd = &bare.display;

static void close_chip(void)
{
    bare_close(&bare);
}

TestSuite(settings, .fini = close_chip);

Test(settings, contrast_spans_the_range_of_the_chip_and_survives_a_repair)
{
    static const int levels[][2] = {{0, 0}, {3, 0}, {4, 1}, {128, 32}, {255, 63}};
    bare_abilities.most_contrast = 63;
    bare_open(&bare, WIDE_PAGES, BARE_SHADOW, false);
    cr_assert_eq(bare.told.contrast, 9, "the panel's");
    for (int i = 0; i < 5; i++) {
        CHECK_OK(dg_display_set_contrast(lcd, levels[i][0]));
        cr_assert_eq(bare.told.contrast, levels[i][1]);
    }
    CHECK_FAILS(dg_display_set_contrast(lcd, 256), DG_ERR_ARG, "0 to 255");
    CHECK_FAILS(dg_display_set_contrast(lcd, -1), DG_ERR_ARG, "0 to 255");
    bare.told.contrast = 0;
    CHECK_OK(dg_display_refresh(lcd));
    cr_assert_eq(bare.told.contrast, 63);
    bare_abilities.most_contrast = 0;
    CHECK_FAILS(dg_display_set_contrast(lcd, 1), DG_ERR_UNSUPPORTED, "no contrast");
}

Test(settings, sleep_and_off_each_hide_the_dots)
{
    bare_open(&bare, WIDE_PAGES, BARE_SHADOW, false);
    for (int i = 0; i < 8; i++) {
        bool on = i & 1, asleep = i & 2;
        bare_abilities.sleeps = i & 4;
        CHECK_OK(dg_display_set_asleep(lcd, asleep));
        CHECK_OK(dg_display_set_on(lcd, on));
        cr_assert_eq(bare.on, on && !asleep);
        cr_assert_eq(bare.told.asleep, asleep && bare_abilities.sleeps);
    }
}

Test(settings, a_chip_that_inverts_is_sent_no_dots)
{
    bare_abilities.inverts = true;
    bare_open(&bare, WIDE_PAGES, BARE_SHADOW, false);
    CHECK_OK(dg_display_set_inverse(lcd, true));
    cr_assert(bare.told.inverse);
    cr_assert_eq(bare_paint(&bare), 0);
}

Test(settings, other_chips_are_sent_inverted_dots)
{
    bare_open(&bare, RUNNING_ROWS, BARE_NOTHING, false);
    CHECK_OK(dg_display_set_inverse(lcd, true));
    CHECK_OK(dg_display_set_orientation(lcd, 180, false));
    dg_draw_dot(dg_display_canvas(lcd), 0, 0, DG_INK_SET);
    CHECK_OK(dg_display_flush(lcd));
    cr_assert_eq(bare_wrong_dots(&bare), 533 * 40 - 1);
    cr_assert_eq(bare.ram[39][66], 0xF0, "the dot is clear, and so are the spare bits");
    CHECK_OK(dg_display_set_inverse(lcd, false));
    CHECK_OK(dg_display_flush(lcd));
    cr_assert_eq(bare_wrong_dots(&bare), 1);
}

Test(settings, a_chip_that_flips_needs_no_turn_buffer_but_for_quarter_turns)
{
    bare_abilities.flips = true;
    bare_open(&bare, WIDE_PAGES, BARE_SHADOW, false);
    uint8_t *turn_buffer = lcd->turn_buffer;
    lcd->turn_buffer = NULL;
    for (int i = 3; i >= 0; i--) {
        CHECK_OK(dg_display_set_orientation(lcd, i / 2 * 180, i % 2));
        dg_draw_dot(bare.scene, i, 0, DG_INK_SET);
        cr_assert_eq(bare_paint(&bare), 1 + 8 * (3 + 132), "a flip acts on later writes only");
        cr_assert_eq(bare_wrong_dots(&bare), 0);
        cr_assert(bare.told.flip_x == (i == 1 || i == 2) && bare.told.flip_y == (i >= 2));
    }
    CHECK_FAILS(dg_display_set_orientation(lcd, 90, false), DG_ERR_MEMORY, "turn_buffer");
    CHECK_FAILS(dg_display_set_inverse(lcd, true), DG_ERR_MEMORY, "turn_buffer");
    lcd->turn_buffer = turn_buffer;
    CHECK_OK(dg_display_set_orientation(lcd, 180, false));
    CHECK_OK(dg_display_set_orientation(lcd, 270, false));
    bare_paint(&bare);
    cr_assert(!bare.told.flip_x && !bare.told.flip_y);
}

Test(settings, a_budgeted_pass_turns_the_frame_once)
{
    bare_open(&bare, WIDE_PAGES, BARE_SHADOW, false);
    CHECK_OK(dg_display_set_orientation(lcd, 90, false));
    dg_fill_rect(dg_display_canvas(lcd), (dg_rect){0, 0, 64, 132}, DG_INK_SET);
    cr_assert_eq(dg_display_flush_budget(lcd, 32), DG_PENDING);
    dg_canvas_clear(dg_display_canvas(lcd));
    cr_assert_eq(dg_display_flush_budget(lcd, 32), DG_PENDING);
    cr_assert_eq(bare_wrong_dots(&bare), 2 * 29 * 8);
    CHECK_OK(dg_display_flush(lcd));
    cr_assert_eq(bare_wrong_dots(&bare), 0);
}
