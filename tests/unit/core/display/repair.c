/* Resets and repairs, with the real drivers. */
#include "support/check.h"
#include "support/picture.h"

#include <dotglass/dotglass.h>

static dg_display *open_with_picture(const char *panel, const char *bus)
{
    dg_display *lcd = NULL;
    CHECK_OK(dg_display_open(&lcd, panel, &(dg_open_config){.bus = bus}));
    dg_fill_rect(dg_display_canvas(lcd), (dg_rect){2, 1, 9, 5}, DG_INK_SET);
    CHECK_OK(dg_display_flush(lcd));
    return lcd;
}

static int wrong_dots(dg_display *lcd)
{
    return test_wrong_dots(dg_model_glass(dg_display_model(lcd), 0), dg_display_canvas(lcd));
}

Test(repair, keeps_to_the_smallest_budget_on_every_panel)
{
    for (size_t i = 0; dg_panel_list(i); i++) {
        const char *name = dg_panel_list(i)->panel->name;
        dg_display *lcd = open_with_picture(name, NULL);
        const dg_flush_report *report = dg_display_report(lcd);
        dg_display_invalidate(lcd);
        uint32_t most = 0;
        dg_status status = DG_PENDING;
        while (status == DG_PENDING) {
            status = dg_display_flush_budget(lcd, dg_display_least_budget(lcd));
            uint32_t writes = report->commands + report->data;
            most = writes > most ? writes : most;
        }
        CHECK_OK(status);
        cr_expect_leq(most, dg_display_least_budget(lcd), "%s: %u writes", name, most);
        cr_expect_eq(wrong_dots(lcd), 0, "%s", name);
        CHECK_OK(dg_display_close(lcd));
    }
}

Test(repair, a_plain_flush_takes_over_from_a_budgeted_one_on_every_panel)
{
    for (size_t run = 0; dg_panel_list(run / 3); run++) {
        const dg_panel *panel = dg_panel_list(run / 3)->panel;
        dg_open_config config = {.struct_size = sizeof config,
                                 .no_shadow = run % 3 == 1,
                                 .checksums = run % 3 == 2 && !panel->columns};
        dg_display *lcd = NULL;
        CHECK_OK(dg_display_open(&lcd, panel->name, &config));
        dg_canvas *canvas = dg_display_canvas(lcd);
        for (int calls = 1; calls <= 3; calls++) {
            dg_fill_rect(canvas, (dg_rect){0, 0, panel->width, panel->height}, DG_INK_XOR);
            for (int call = 0; call < calls; call++) {
                cr_assert_leq(dg_display_flush_budget(lcd, dg_display_least_budget(lcd)),
                              DG_PENDING);
            }
            dg_draw_dot(canvas, 1, 1, DG_INK_XOR);
            CHECK_OK(dg_display_flush(lcd));
            cr_expect_eq(wrong_dots(lcd), 0, "%s, run %zu", panel->name, run);
        }
        CHECK_OK(dg_display_close(lcd));
    }
}

Test(repair, a_reset_blanks_the_glass_and_the_next_flush_restores_it)
{
    static const char *const panels[] = {"g1213", "ks0108-192x64", "f1016", "g2446"};
    for (size_t run = 0; run < 2 * sizeof panels / sizeof *panels; run++) {
        dg_display *lcd = open_with_picture(panels[run / 2], run % 2 ? "preview,read" : NULL);
        CHECK_OK(dg_display_reset(lcd));
        cr_expect_eq(wrong_dots(lcd), 9 * 5);
        CHECK_OK(dg_display_flush(lcd));
        cr_expect_eq(wrong_dots(lcd), 0, "%s", panels[run / 2]);
        CHECK_OK(dg_display_close(lcd));
    }
}

Test(repair, a_flip_keeps_the_canvas_and_reaches_the_glass_at_the_next_flush)
{
    dg_display *lcd = open_with_picture("ssd1306-128x64", NULL);
    for (int flips = 3; flips >= 0; flips--) {
        CHECK_OK(dg_display_set_flip(lcd, flips & 1, flips & 2));
        CHECK_OK(dg_display_flush(lcd));
        dg_rect area = {flips & 1 ? 117 : 2, flips & 2 ? 58 : 1, 9, 5};
        test_expect_area(dg_model_glass(dg_display_model(lcd), 0),
                         (dg_rect){area.x - 1, area.y - 1, 3, 3}, "...\n.##\n.##\n");
    }
    CHECK_OK(dg_display_close(lcd));
    lcd = open_with_picture("g1216", NULL);
    CHECK_OK(dg_display_set_flip(lcd, false, false));
    CHECK_FAILS(dg_display_set_flip(lcd, false, true), DG_ERR_UNSUPPORTED, "g1216 cannot flip");
    CHECK_FAILS(dg_display_set_flip(NULL, true, true), DG_ERR_ARG, "needs a display");
    CHECK_OK(dg_display_close(lcd));
}

Test(repair, a_reset_needs_a_pin_and_a_bus_that_drives_it)
{
    CHECK_FAILS(dg_display_reset(NULL), DG_ERR_ARG, "needs a display");
    dg_display *lcd = open_with_picture("hd44780-16x2", NULL);
    CHECK_FAILS(dg_display_reset(lcd), DG_ERR_UNSUPPORTED, "hd44780-16x2 has no reset pin");
    CHECK_OK(dg_display_close(lcd));
    lcd = open_with_picture("g1216", "null");
    CHECK_FAILS(dg_display_reset(lcd), DG_ERR_UNSUPPORTED, "the bus has no reset line");
    CHECK_OK(dg_display_close(lcd));
}
