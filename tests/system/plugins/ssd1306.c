/* Release 1.0.0's example plugin, on today's display and model. */
#include "support/check.h"
#include "support/flaky_bus.h"
#include "support/picture.h"

#include <dotglass/dotglass.h>
#include <ssd1306.h>

static dg_model *model;

static void power_on(const dg_panel *panel)
{
    CHECK_OK(dg_plugin_register(&ssd1306_plugin));
    dg_model_free(model);
    CHECK_OK(dg_model_new(&model, panel, NULL));
}

static dg_status write_bytes(dg_register to, const uint8_t *bytes, size_t count)
{
    dg_bus *bus = dg_model_bus(model);
    return bus->ops->write(bus, 1, to, bytes, count);
}

#define WRITE(to, ...) write_bytes(to, (uint8_t[]){__VA_ARGS__}, sizeof((uint8_t[]){__VA_ARGS__}))
#define COMMANDS(...) WRITE(DG_REGISTER_CONTROL, __VA_ARGS__)
#define DATA(...) WRITE(DG_REGISTER_DATA, __VA_ARGS__)

static void expect_corner(const char *want)
{
    test_expect_area(dg_model_glass(model, 0), (dg_rect){0, 0, 3, 3}, want);
}

Test(ssd1306_model, shows_ram_only_when_powered_and_as_the_registers_say)
{
    power_on(&ssd1306_128x64);
    CHECK_OK(COMMANDS(0xA1, 0xC8, 0xB0, 0x00, 0x10, 0xAF));
    CHECK_OK(DATA(0x07, 0x05, 0x01));
    expect_corner("...\n...\n...\n");
    CHECK_OK(COMMANDS(0x8D, 0x14));
    expect_corner("###\n#..\n##.\n");
    CHECK_OK(COMMANDS(0x41, 0xA7));
    expect_corner(".##\n..#\n###\n");
    CHECK_OK(COMMANDS(0xA6, 0x40, 0xD3, 0x3E));
    test_expect_area(dg_model_glass(model, 0), (dg_rect){0, 2, 3, 3}, "###\n#..\n##.\n");
}

Test(ssd1306_model, windows_wrap_across_and_down)
{
    power_on(&ssd1306_128x32);
    CHECK_OK(COMMANDS(0xA8, 0x1F, 0xDA, 0x02, 0xA1, 0xC8, 0x8D, 0x14, 0xAF));
    CHECK_OK(COMMANDS(0x20, 0x00, 0x21, 4, 5, 0x22, 1, 2));
    CHECK_OK(DATA(0x80, 0x80, 0x01, 0x00));
    test_expect_area(dg_model_glass(model, 0), (dg_rect){4, 15, 2, 2}, "##\n#.\n");
    CHECK_OK(COMMANDS(0x20, 0x01));
    CHECK_OK(DATA(0x00, 0x01, 0x80, 0x01));
    test_expect_area(dg_model_glass(model, 0), (dg_rect){4, 15, 2, 2}, ".#\n##\n");
}

Test(ssd1306_model, refuses_what_the_chip_does_not_define)
{
    power_on(&ssd1306_128x64);
    CHECK_FAILS(COMMANDS(0xFF), DG_ERR_PROTOCOL, "FFh is no instruction");
    CHECK_FAILS(COMMANDS(0xA8, 0x03), DG_ERR_PROTOCOL, "multiplex");
    CHECK_OK(COMMANDS(0x20));
    CHECK_FAILS(DATA(0), DG_ERR_PROTOCOL, "needs a parameter");
    CHECK_OK(COMMANDS(0x03));
    CHECK_FAILS(DATA(0), DG_ERR_PROTOCOL, "addressing mode");
}

static void expect_glass(dg_display *display)
{
    cr_assert_eq(test_wrong_dots(dg_display_canvas(display), dg_model_glass(model, 0)), 0);
}

Test(ssd1306_driver, the_glass_follows_random_drawing_within_budgets)
{
    uint32_t seed = 13;
    for (int run = 0; run < 4; run++) {
        const dg_panel *panel = run & 1 ? &ssd1306_128x32 : &ssd1306_128x64;
        power_on(panel);
        dg_display *display = NULL;
        dg_open_config config = {.own_bus = dg_model_bus(model), .no_shadow = run & 2};
        CHECK_OK(dg_display_open(&display, panel->name, &config));
        for (int frame = 0; frame < 60; frame++) {
            dg_draw_circle(dg_display_canvas(display), test_random(&seed, 128),
                           test_random(&seed, 64), test_random(&seed, 40), DG_INK_XOR);
            dg_status status = DG_PENDING;
            while (status == DG_PENDING) {
                status = dg_display_flush_budget(display, DG_MIN_BUDGET);
                const dg_flush_report *sent = dg_display_report(display);
                status = sent->commands + sent->data > DG_MIN_BUDGET ? DG_ERR_LIMIT : status;
            }
            CHECK_OK(status);
            expect_glass(display);
        }
        CHECK_OK(dg_display_close(display));
    }
}

Test(ssd1306_driver, a_failure_at_any_register_write_is_repaired)
{
    power_on(&ssd1306_128x32);
    flaky_bus flaky;
    flaky_bus_init(&flaky, dg_model_bus(model));
    dg_display *display = NULL;
    CHECK_OK(dg_display_open(&display, "ssd1306-128x32", &(dg_open_config){.own_bus = &flaky.bus}));
    CHECK_OK(ssd1306_set_contrast(display, 10));
    for (int write = 1; write < 50; write++) {
        dg_draw_line(dg_display_canvas(display), 0, 0, write, 31, DG_INK_XOR);
        flaky.fail_at = flaky.writes + write;
        cr_assert_eq(dg_display_refresh(display), DG_ERR_BUS);
        CHECK_OK(dg_display_flush(display));
        expect_glass(display);
    }
    CHECK_OK(dg_display_close(display));
}
