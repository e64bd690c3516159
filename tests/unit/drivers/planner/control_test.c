/* Starting, switching, rolling, the status, and what is refused. */
#include "rig.h"

static rig r;

static void close_rig(void)
{
    rig_close(&r);
}

TestSuite(control, .fini = close_rig);

Test(control, starts_blank_from_any_state_without_a_reset_line)
{
    static const struct {
        const char *panel;
        unsigned mode;
        uint8_t strays[3];
    } cases[] = {{"g1216,reset_ns=0", 0, {0x3F, 0xD5, 0x61}},
                 {"g1216,reset_ns=0", RIG_SMALL | RIG_NO_SHADOW, {0x3F, 0xD5, 0x61}},
                 {"f1016,reset_ns=0", RIG_READS, {0x39, 0x3A, 0xFE}}};
    for (int i = 0; i < 3; i++) {
        rig_close(&r);
        rig_open(&r, cases[i].panel, cases[i].mode);
        for (int j = 0; j < 3; j++) {
            rig_stray(&r, 3, DG_REGISTER_CONTROL, cases[i].strays[j]);
            rig_stray(&r, 3, DG_REGISTER_DATA, 0xFF);
        }
        CHECK_OK(dg_display_init(&r.display, &r.config));
        rig_expect_scene(&r);
        rig_noise(&r, rig_everything(&r));
        rig_show(&r);
    }
}

Test(control, off_hides_the_dots_and_keeps_them)
{
    for (int i = 0; i <= RIG_LISTED_PANELS; i++) {
        rig_close(&r);
        rig_open(&r, rig_panels[i], i == RIG_LISTED_PANELS ? RIG_SMALL | RIG_NO_SHADOW : 0);
        CHECK_OK(dg_display_set_on(&r.display, false));
        dg_fill_rect(r.canvas, rig_everything(&r), DG_INK_SET);
        CHECK_OK(dg_display_refresh(&r.display));
        rig_expect_scene(&r);
        CHECK_OK(dg_display_set_on(&r.display, true));
        dg_fill_rect(r.scene, rig_everything(&r), DG_INK_SET);
        rig_expect_scene(&r);
    }
}

Test(control, the_start_line_rolls_the_picture_and_survives_a_refresh)
{
    rig_open(&r, "g1216,tile2=64:0:1:0:2", RIG_NO_SHADOW);
    dg_fill_rect(r.canvas, (dg_rect){0, 2, 128, 1}, DG_INK_SET);
    CHECK_OK(dg_display_flush(&r.display));
    CHECK_OK(dg_hd61202_set_start_line(&r.display, 5));
    CHECK_OK(dg_display_flush(&r.display));
    cr_assert_eq(rig_writes(&r), 2);
    dg_fill_rect(r.scene, (dg_rect){0, 61, 128, 1}, DG_INK_SET);
    rig_expect_scene(&r);
    CHECK_OK(dg_display_refresh(&r.display));
    rig_expect_scene(&r);
}

Test(control, the_start_page_rolls_each_screen)
{
    rig_open(&r, "f1016", 0);
    dg_draw_dot(r.canvas, 60, 33, DG_INK_SET);
    CHECK_OK(dg_hd44102_set_start_page(&r.display, 1));
    CHECK_OK(dg_display_flush(&r.display));
    dg_draw_dot(r.scene, 60, 57, DG_INK_SET);
    rig_expect_scene(&r);
    CHECK_FAILS(dg_hd44102_set_start_page(&r.display, 4), DG_ERR_ARG, "page must be 0 to 3");
    CHECK_FAILS(dg_hd61202_set_start_line(&r.display, 1), DG_ERR_UNSUPPORTED, "hd61202");
}

Test(control, rolling_is_refused_where_lines_are_hidden)
{
    rig_open(&r, "g1216,height=48", 0);
    CHECK_FAILS(dg_hd61202_set_start_line(&r.display, 1), DG_ERR_UNSUPPORTED, "cannot roll");
    CHECK_FAILS(dg_hd61202_set_start_line(&r.display, -1), DG_ERR_ARG, "0 to 63");
    CHECK_FAILS(dg_hd61202_set_start_line(NULL, 0), DG_ERR_ARG, "NULL");
}

Test(control, reads_the_status)
{
    uint8_t bits = 0;
    rig_open(&r, "f1016", RIG_READS);
    CHECK_OK(dg_display_set_on(&r.display, false));
    CHECK_OK(dg_hd44102_read_status(&r.display, 3, &bits));
    cr_assert_eq(bits, DG_HD44102_BUSY | DG_HD44102_COUNTING_UP | DG_HD44102_OFF);
    CHECK_FAILS(dg_hd44102_read_status(&r.display, 4, &bits), DG_ERR_ARG, "0 to 3");
    CHECK_FAILS(dg_hd44102_read_status(&r.display, 0, NULL), DG_ERR_ARG, "status");
    rig_close(&r);
    rig_open(&r, "g1216", 0);
    CHECK_FAILS(dg_hd61202_read_status(&r.display, 0, &bits), DG_ERR_UNSUPPORTED, "write-only");
}

Test(control, a_chip_stuck_busy_or_in_reset_times_out)
{
    for (int i = 0; i < 4; i++) {
        if (i % 2 == 0) {
            rig_close(&r);
            rig_open(&r, i ? "f1016" : "g1216", RIG_READS);
        }
        rig_noise(&r, rig_everything(&r));
        /* The HD44102 has these two bits in the same places. */
        r.flaky.stuck_on = i % 2 ? DG_HD61202_IN_RESET : DG_HD61202_BUSY;
        CHECK_FAILS(dg_display_paint(&r.display, rig_paint_scene, &r), DG_ERR_TIMEOUT, "busy");
        r.flaky.stuck_on = 0;
        rig_show(&r);
    }
}

Test(control, an_absent_module_is_told_on_a_bus_that_reads)
{
    rig_prepare(&r, "g1216", RIG_READS);
    r.flaky.stuck_off = 0xFF;
    CHECK_FAILS(dg_display_init(&r.display, &r.config), DG_ERR_BUS, "chip 0 does not answer");
}

Test(control, a_cold_start_lets_the_supply_settle_and_a_repair_does_not)
{
    rig_open(&r, "f1016", 0);
    uint64_t started = dg_model_clock_ns(r.model);
    cr_assert_geq(started, 52000000);
    CHECK_OK(dg_display_refresh(&r.display));
    cr_assert_lt(dg_model_clock_ns(r.model) - started, 10000000);
}

Test(control, a_reading_bus_notices_a_reset)
{
    rig_open(&r, "f1016", RIG_READS);
    CHECK_OK(r.flaky.bus.ops->reset(&r.flaky.bus));
    dg_draw_dot(r.scene, 1, 1, DG_INK_SET);
    CHECK_FAILS(dg_display_paint(&r.display, rig_paint_scene, &r), DG_ERR_BUS, "switched off");
    rig_show(&r);
}

Test(control, polling_needs_no_busy_time_but_blind_writes_do)
{
    rig_open(&r, "g1216,busy_ns=0", RIG_READS);
    rig_noise(&r, rig_everything(&r));
    rig_show(&r);
    rig_close(&r);
    rig_prepare(&r, "g1216,busy_ns=13000", 0);
    CHECK_FAILS(dg_display_init(&r.display, &r.config), DG_ERR_PROTOCOL, "busy");
}

Test(control, pages_across_strips_need_a_shadow)
{
    static const char panel[] = "g1216,height=32,tile_height=32,tile2=64:0:1:3:0";
    rig_open(&r, panel, RIG_STRIP | RIG_NO_SHADOW);
    CHECK_FAILS(dg_display_paint(&r.display, rig_paint_scene, &r), DG_ERR_UNSUPPORTED, "shadow");
    rig_close(&r);
    rig_prepare(&r, "g1216", RIG_SMALL);
    CHECK_FAILS(dg_display_init(&r.display, &r.config), DG_ERR_ARG, "no shadow");
}

Test(control, impossible_layouts_are_refused)
{
    static const char *const cases[][2] = {
        {"g1216,tile2=128:0:1:0:0", "outside"},    {"g1216,tile2=63:0:1:0:0", "overlap"},
        {"g1216,tile2=65:0:1:0:0", "uncovered"},   {"g1216,tile2=64:0:2:0:0", "chip of 0 to 1"},
        {"g1216,tile2=64:0:1:1:0", "first line"},  {"g1216,tile2=64:0:1:0:4", "tile2"},
        {"g1213,tile2=64:0:0:31:0", "same lines"}, {"g1216,height=65", "uncovered"},
        {"f1016,tile_width=51", "50x32"},          {"g1216,tile_height=0", "64x64"},
        {"g1216,tile_count=0", "tiles"},           {"g1216,clock_hz=0", "clock_hz"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        dg_panel panel;
        CHECK_FAILS(dg_panel_find(&panel, cases[i][0]), DG_ERR_ARG, cases[i][1]);
    }
}
