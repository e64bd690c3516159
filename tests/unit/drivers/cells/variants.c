/* The HD44780's relatives. */
#include "rig.h"

#include <dotglass/open.h>
#include <string.h>

Test(variants, start_up_follows_the_makers_examples)
{
    static const struct {
        const char *panel, *first;
        unsigned bus_flags;
    } cases[] = {
        {"aip31068-16x2", "[38] [38] [38] [38] [08] [01]", 0},
        {"st7032-8x2", "[38] [38] [38] [38] [39] [14] [78] [56] [6C] [38] [08] [01]", 0},
        {"st7036-16x3,contrast=12,ratio=4,bias=1,external_supply",
         "[28] [29] [1D] [7C] [50] [6C] [28] [08]", DG_BUS_4BIT},
        {"st7036-8x1", "[30] [30] [30] [30] [31] [14] [72] [55] [6E] [30] [08]", 0},
        {"us2066-20x4", "[78] [78] [38] [3A] [09] [06] [72] 08 [79] [81] [7F] [78] [38] [08]", 0},
        {"us2066-16x2", "[78] [78] [38] [3A] [08] [06]", 0},
        {"ws0010-16x2", "[28] [17] [08] [01]", DG_BUS_4BIT},
        {"ks0073-20x4", "[28] [2C] [09] [28] [08] [01]", DG_BUS_4BIT},
        {"ks0073-24x2", "[38] [38] [38] [38] [3C] [08] [38] [08] [01]", 0}};
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++) {
        rig *lcd = rig_start(
            (rig_config){.panel = cases[index].panel, .bus_flags = cases[index].bus_flags});
        cr_expect_eq(strstr(lcd->log, cases[index].first), lcd->log, "%.120s", lcd->log);
    }
}

Test(variants, rows_have_their_documented_addresses)
{
    static const char *const cases[][2] = {{"st7036-16x3", "[81] 61 [91] 62 [A1] 63"},
                                           {"st7036-16x2", "[81] 61 [C1] 62"},
                                           {"st7032-16x1", "[81] 61"},
                                           {"us2066-16x4", "[81] 61 [A1] 62 [C1] 63 [E1] 64"},
                                           {"us2066-20x2", "[81] 61 [C1] 62"},
                                           {"ks0073-20x4", "[81] 61 [A1] 62 [C1] 63 [E1] 64"},
                                           {"ws0010-20x4", "[81] 61 [C1] 62 [95] 63 [D5] 64"}};
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++) {
        rig *lcd = rig_start((rig_config){.panel = cases[index][0]});
        CHECK_OK(dg_hd44780_print(&lcd->display, 1, 0, "a\nb\nc\nd"));
        EXPECT_TRAFFIC(lcd, cases[index][1]);
    }
}

Test(variants, impossible_modules_are_refused)
{
    static const char *const cases[][2] = {
        {"st7036-17x3", "up to 3 of up to 16"}, {"st7036-16x4", "up to 3 of up to 16"},
        {"us2066-21x4", "up to 4 of up to 20"}, {"st7032-16x3", "16x3"},
        {"aip31068-40x4", "two controllers"},   {"ks0073-20x1,cell_height=11", "tall font"},
        {"ks0073-20x4,columns=21", "line"},     {"st7032-16x2,contrast=64", "0 to 63"},
        {"st7032-16x2,ratio=8", "0 to 7"}};
    dg_panel panel;
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++) {
        CHECK_FAILS(dg_panel_find(&panel, cases[index][0]), DG_ERR_ARG, cases[index][1]);
    }
    panel = dg_panel_st7036_16x3;
    CHECK_FAILS(dg_hd44780_resize_panel(&panel, 8, 1, DG_HD44780_TALL), DG_ERR_ARG, "tall");
    cr_assert_str_eq(panel.name, "st7036-16x3");
    CHECK_OK(dg_hd44780_resize_panel(&panel, 8, 1, DG_HD44780_GAPS));
    cr_assert_str_eq(panel.name, "st7036-8x1");
    cr_assert_eq(panel.width, 47);
}

#define EXPECT_SENT(lcd, call, want)                                                               \
    do {                                                                                           \
        (lcd)->log[0] = '\0';                                                                      \
        CHECK_OK(call);                                                                            \
        cr_assert_str_eq((lcd)->log, want, "sent \"%s\"", (lcd)->log);                             \
    } while (0)

Test(variants, contrast_inverse_and_sleep_use_the_chips_instructions)
{
    rig *lcd = rig_start((rig_config){.panel = "st7032-16x2"});
    dg_display *display = &lcd->display;
    uint64_t start_ns = dg_model_clock_ns(lcd->model);
    EXPECT_SENT(lcd, dg_display_set_contrast(display, 255), "[39] [14] [7F] [57] [6C] [38] [0C]");
    EXPECT_SENT(lcd, dg_display_set_asleep(display, true), "[39] [14] [7F] [53] [64] [38] [08]");
    cr_assert_lt(dg_model_clock_ns(lcd->model) - start_ns, 1000000);
    EXPECT_SENT(lcd, dg_display_set_asleep(display, false), "[39] [14] [7F] [57] [6C] [38] [0C]");
    cr_assert_gt(dg_model_clock_ns(lcd->model) - start_ns, 200000000);
    CHECK_FAILS(dg_display_set_inverse(display, true), DG_ERR_UNSUPPORTED, "");

    lcd = rig_start((rig_config){.panel = "us2066-16x2", .no_canvas = true});
    EXPECT_SENT(lcd, dg_display_set_contrast(display, 9), "[3A] [79] [81] [09] [78] [38] [0C]");
    EXPECT_SENT(lcd, dg_display_set_inverse(display, true), "[3B] [79] [81] [09] [78] [38] [0C]");

    lcd = rig_start((rig_config){.panel = "ks0073-20x4"});
    EXPECT_SENT(lcd, dg_display_set_inverse(display, true), "[39] [0C]");
    CHECK_FAILS(dg_display_set_contrast(display, 9), DG_ERR_UNSUPPORTED, "contrast");

    lcd = rig_start((rig_config){.panel = "ws0010-16x2"});
    EXPECT_SENT(lcd, dg_display_set_asleep(display, true), "[13] [08]");
    lcd = rig_start((rig_config){.panel = "hd44780-16x2"});
    EXPECT_SENT(lcd, dg_display_set_asleep(display, true), "[08]");
}

static const struct {
    const char *panel;
    unsigned bus_flags;
} wirings[] = {{"aip31068-16x2", 0},         {"st7032-8x2", 0},
               {"st7036-16x3", DG_BUS_4BIT}, {"us2066-20x4", 0},
               {"us2066-16x2", 0},           {"ws0010-16x2", DG_BUS_4BIT},
               {"ws0010-40x4", 0},           {"ks0073-20x4", DG_BUS_4BIT},
               {"ks0073-20x4", DG_BUS_READS}};

/* A start-up, a change of contrast, a frame and a repair. */
static dg_status run_through(rig *lcd)
{
    uint32_t seed = 3;
    dg_status status = rig_restart(lcd);
    if (status != DG_OK) {
        CHECK_OK(rig_restart(lcd));
        return status;
    }
    rig_scatter(lcd, 3, &seed);
    if (lcd->panel.setup.fields) {
        status = dg_display_set_contrast(&lcd->display, 150);
    }
    status = status == DG_OK ? dg_display_flush(&lcd->display) : status;
    dg_display_invalidate(&lcd->display);
    return status == DG_OK ? dg_display_flush_budget(&lcd->display, DG_MIN_BUDGET) : status;
}

Test(variants, the_next_flush_repairs_a_bus_error_at_any_strobe)
{
    for (size_t index = 0; index < sizeof wirings / sizeof *wirings; index++) {
        dg_status status = DG_ERR_BUS;
        for (long nth = 1; status != DG_PENDING; nth++) {
            rig *lcd = rig_start(
                (rig_config){.panel = wirings[index].panel, .bus_flags = wirings[index].bus_flags});
            lcd->fail_at = lcd->strobes + nth;
            status = run_through(lcd);
            const dg_flush_report *report = dg_display_report(&lcd->display);
            REQUIRE(status == DG_ERR_BUS || (status == DG_PENDING && nth > 100 &&
                                             report->commands + report->data <= DG_MIN_BUDGET),
                    "%s, strobe %ld: %s", lcd->panel.name, nth, dg_error_message(status));
            lcd->fail_at = 0;
            rig_flush(lcd);
            REQUIRE(rig_wrong_dots(lcd) == 0, "%s, strobe %ld", lcd->panel.name, nth);
            const char *warning = dg_next_warning();
            REQUIRE(!warning, "%s, strobe %ld: %s", lcd->panel.name, nth, warning);
        }
    }
}

Test(variants, a_us2066_is_refused_a_4_bit_bus_by_name)
{
    dg_display *display = NULL;
    CHECK_FAILS(dg_display_open(&display, "us2066-20x4", &(dg_open_config){.bus = "preview,4bit"}),
                DG_ERR_ARG, "no 4-bit interface");
    CHECK_FAILS(dg_display_open(&display, "us2066-16x2,interfaces=5", NULL), DG_ERR_ARG,
                "not driven over 4 bits");
}
