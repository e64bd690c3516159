#include "dot_driver.h"

#include <limits.h>

Test(flush, sends_the_dirty_rectangle_once)
{
    rig test;
    rig_start(&test, RIG_BYTES);
    dg_fill_rect(test.canvas, (dg_rect){2, 3, 4, 2}, DG_INK_SET);
    CHECK_OK(dg_display_flush(&test.display));
    cr_expect_eq(dg_display_report(&test.display)->data, 8);
    CHECK_OK(dg_display_flush(&test.display));
    cr_expect_eq(dg_display_report(&test.display)->data, 0);
    cr_expect_eq(test.frames, 2);
    cr_expect_eq(test_wrong_dots(test.canvas, &test.glass), 0);
}

Test(flush, an_area_goes_alone_and_the_rest_later)
{
    rig test;
    rig_start(&test, RIG_BYTES);
    dg_fill_rect(test.canvas, (dg_rect){0, 0, 5, 2}, DG_INK_SET);
    CHECK_OK(dg_display_flush_area(&test.display, (dg_rect){3, INT_MIN + 2, INT_MAX, INT_MAX}));
    test_expect_area(&test.glass, (dg_rect){0, 0, 6, 2}, "...##.\n......\n");
    CHECK_OK(dg_display_flush(&test.display));
    test_expect_area(&test.glass, (dg_rect){0, 0, 6, 2}, "#####.\n#####.\n");
}

Test(flush, an_area_that_just_covers_the_changes_leaves_none)
{
    rig test;
    rig_start(&test, RIG_BYTES);
    dg_fill_rect(test.canvas, (dg_rect){2, 3, 4, 2}, DG_INK_SET);
    CHECK_OK(dg_display_flush_area(&test.display, (dg_rect){2, 3, 4, 2}));
    CHECK_OK(dg_display_flush(&test.display));
    cr_expect_eq(dg_display_report(&test.display)->data, 0);
}

Test(flush, a_budget_holds_and_converges_while_the_canvas_changes)
{
    rig test;
    rig_start(&test, RIG_BYTES);
    uint32_t seed = 7;
    dg_status status = DG_PENDING;
    for (int call = 0; status == DG_PENDING || call <= 50; call++) {
        if (call < 50) {
            dg_fill_rect(test.canvas,
                         (dg_rect){test_random(&seed, 21), test_random(&seed, 11), 9, 5},
                         DG_INK_XOR);
        }
        status = dg_display_flush_budget(&test.display, DG_MIN_BUDGET);
        cr_assert(dg_display_report(&test.display)->data <= DG_MIN_BUDGET && call < 100);
    }
    CHECK_OK(status);
    cr_expect_eq(test_wrong_dots(test.canvas, &test.glass), 0);
    CHECK_FAILS(dg_display_flush_budget(&test.display, DG_MIN_BUDGET - 1), DG_ERR_ARG,
                "at least 16");
}

Test(flush, a_failure_is_returned_and_then_repaired)
{
    rig test;
    rig_start(&test, RIG_BYTES);
    test.fail_at = 3;
    dg_fill_rect(test.canvas, (dg_rect){0, 0, 8, 8}, DG_INK_SET);
    (void)dg_fail(DG_ERR_BUS, "an older message");
    CHECK_FAILS(dg_display_flush(&test.display), DG_ERR_BUS, "the bus failed");
    cr_expect(test.writes == 3 && test.frames == 0);
    CHECK_OK(dg_display_flush_area(&test.display, (dg_rect){0, 0, 1, 1}));
    cr_expect_eq(test.warm_starts, 1);
    cr_expect_eq(test_wrong_dots(test.canvas, &test.glass), 0);
}

Test(flush, refresh_rewrites_everything)
{
    rig test;
    rig_start(&test, RIG_BYTES);
    dg_draw_dot(&test.glass, 20, 10, DG_INK_SET);
    CHECK_OK(dg_display_refresh(&test.display));
    cr_expect_eq(test.warm_starts, 1);
    cr_expect_eq(test_wrong_dots(test.canvas, &test.glass), 0);
}

Test(display, refuses_what_it_cannot_do)
{
    rig test;
    rig_start(&test, DG_CANVAS_BYTES(GLASS_WIDTH, 8));
    CHECK_FAILS(dg_display_flush(&test.display), DG_ERR_UNSUPPORTED, "strip");
    CHECK_FAILS(dg_display_set_on(&test.display, false), DG_ERR_UNSUPPORTED, "cannot switch");
    CHECK_FAILS(dg_display_set_backlight(&test.display, true), DG_ERR_UNSUPPORTED, "backlight");
    CHECK_FAILS(dg_display_read(&test.display, &test.glass), DG_ERR_UNSUPPORTED, "write-only");
    CHECK_FAILS(dg_display_read(&test.display, test.canvas), DG_ERR_ARG, "21x11");
    CHECK_FAILS(dg_display_flush(NULL), DG_ERR_ARG, "NULL");
}

Test(display, refuses_a_panel_with_a_side_out_of_range)
{
    static const struct {
        uint16_t width, height;
        const char *message;
    } cases[] = {{0, 8, "rig cannot be 0x8 dots"},
                 {8, 0, "rig cannot be 8x0 dots"},
                 {32768, 8, "rig cannot be 32768x8 dots"},
                 {8, 32768, "rig cannot be 8x32768 dots"}};
    rig test;
    rig_start(&test, RIG_BYTES);
    dg_panel panel = *test.config.panel;
    test.config.panel = &panel;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        panel.width = cases[i].width;
        panel.height = cases[i].height;
        CHECK_FAILS(dg_display_init(&test.display, &test.config), DG_ERR_ARG, cases[i].message);
    }
}

Test(display, refuses_a_bad_config)
{
    rig test;
    rig_start(&test, RIG_BYTES);
    dg_display_config config = test.config;
    config.dots_size = 23;
    CHECK_FAILS(dg_display_init(&test.display, &config), DG_ERR_MEMORY, "24 bytes");
    config = test.config;
    config.shadow = test.turned;
    CHECK_FAILS(dg_display_init(&test.display, &config), DG_ERR_MEMORY, "shadow needs 33");
    config = test.config;
    config.panel = &dg_panel_g1216;
    CHECK_FAILS(dg_display_init(&test.display, &config), DG_ERR_ARG, "a driver for hd61202");
    config = test.config;
    config.struct_size = 1000;
    CHECK_FAILS(dg_display_init(&test.display, &config), DG_ERR_VERSION, "struct_size");
    config = test.config;
    test.bus.flags = DG_BUS_READS;
    CHECK_FAILS(dg_display_init(&test.display, &config), DG_ERR_ARG, "read or nibble");
    config.bus = NULL;
    CHECK_FAILS(dg_display_init(&test.display, &config), DG_ERR_ARG, "a bus");
}
