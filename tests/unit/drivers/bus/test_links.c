/* Every kind of bus with every controller that suits it, checked at the wire. */
#include "rig.h"

#include "support/check.h"
#include "support/picture.h"

#include <dotglass/draw.h>
#include <dotglass/hd44780.h>
#include <dotglass/hd61202.h>

static void show_noise(rig *self)
{
    uint32_t seed = 9;
    dg_canvas *canvas = dg_display_canvas(self->display);
    for (int i = 0; i < self->panel.width * self->panel.height / 8; i++) {
        int x = test_random(&seed, canvas->width);
        dg_draw_dot(canvas, x, test_random(&seed, canvas->height), DG_INK_XOR);
    }
    CHECK_OK(dg_display_flush(self->display));
    rig_expect_canvas(self);
}

static void expect_read_back(rig *self)
{
    dg_canvas *glass = NULL;
    CHECK_OK(dg_canvas_new(&glass, self->panel.width, self->panel.height));
    CHECK_OK(dg_display_read(self->display, glass));
    cr_assert_eq(test_wrong_dots(glass, dg_display_canvas(self->display)), 0, "%s",
                 self->setup.panel);
    dg_canvas_free(glass);
}

static void expect_pictures(rig_setup setup)
{
    rig self;
    rig_init(&self, &setup);
    CHECK_OK(rig_start(&self));
    for (unsigned scene = 0; scene < 3; scene++) {
        CHECK_OK(rig_show(&self, scene));
        rig_expect_canvas(&self);
    }
    if (self.panel.columns == 0) {
        show_noise(&self);
    }
    if (setup.reads) {
        expect_read_back(&self);
    }
    CHECK_OK(dg_display_refresh(self.display));
    rig_expect_canvas(&self);
    cr_assert_eq(self.module.reads > 0, setup.reads);
    cr_assert_eq(self.module.resets, self.module.limits->reset > 0, "%s", setup.panel);
    rig_free(&self);
}

static void expect_pictures_both_ways(const char *panel, wire_link link)
{
    expect_pictures((rig_setup){.panel = panel, .link = link});
    expect_pictures((rig_setup){.panel = panel, .link = link, .reads = true});
}

static const char *const characters[] = {"wh2004g1", "hd44780-16x2", "sed1278-20x4",
                                         "hd44780-40x4"};

Test(links, page_controllers_with_every_select_table)
{
    static const char *const panels[] = {"g1213", "g1216", "ew13b10", "ks0108-192x64", "f1016"};
    for (size_t i = 0; i < sizeof panels / sizeof *panels; i++) {
        expect_pictures_both_ways(panels[i], WIRE_6800);
        expect_pictures_both_ways(panels[i], WIRE_MAPPED);
    }
}

Test(links, sed1330_on_both_strobe_styles_and_mapped)
{
    expect_pictures_both_ways("g324e", WIRE_8080);
    expect_pictures_both_ways("g2446", WIRE_6800);
    expect_pictures_both_ways("g2436", WIRE_MAPPED);
}

Test(links, character_modules_in_parallel)
{
    for (size_t i = 0; i < sizeof characters / sizeof *characters; i++) {
        expect_pictures_both_ways(characters[i], WIRE_6800);
        expect_pictures_both_ways(characters[i], WIRE_4BIT);
        expect_pictures_both_ways(characters[i], WIRE_MAPPED);
    }
}

Test(links, serial_links_at_any_clock_and_message_size)
{
    static const uint32_t spi_hz[] = {50000, 250000, 251000, 304000, 1000000, 2000000};
    static const uint32_t i2c_hz[] = {10000, 100000, 138000, 139000, 282000, 400000};
    static const unsigned sizes[] = {2, 3, 4, 5, 32, 1000};
    for (size_t i = 0; i < 6; i++) {
        for (size_t j = 0; j < sizeof sizes / sizeof *sizes; j++) {
            expect_pictures(
                (rig_setup){"wh2004g1", WIRE_SPI, false, spi_hz[i], sizes[j] - 1, .backpack = 0});
            expect_pictures(
                (rig_setup){"wh2004g1", WIRE_I2C, false, i2c_hz[i], sizes[j], .backpack = 0});
            expect_pictures((rig_setup){characters[j % 3], WIRE_PCF8574, false, i2c_hz[i],
                                        sizes[j] - 1, .backpack = (dg_backpack)((i + j) % 4)});
        }
    }
}

Test(links, the_hd44780s_relatives_on_each_of_their_serial_links)
{
    static const rig_setup setups[] = {{"aip31068-16x2", WIRE_I2C, .hz = 400000},
                                       {"aip31068-20x4", WIRE_SPI_9BIT, .hz = 100000},
                                       {"st7032-16x2", WIRE_I2C, .hz = 400000},
                                       {"st7036-16x3", WIRE_SPI, .hz = 1000000},
                                       {"us2066-20x4", WIRE_I2C, .hz = 100000},
                                       {"us2066-20x4", WIRE_SPI_SYNC, .hz = 1000000},
                                       {"ks0073-20x4", WIRE_MCP23008, .hz = 100000},
                                       {"ws0010-16x2", WIRE_PCF8574, .hz = 100000}};
    for (size_t i = 0; i < sizeof setups / sizeof *setups; i++) {
        expect_pictures(setups[i]);
    }
}

Test(links, both_backpack_chips_reach_a_40x4)
{
    for (uint32_t hz = 100000; hz <= 400000; hz *= 4) {
        expect_pictures((rig_setup){"hd44780-40x4", WIRE_PCF8574, .hz = hz});
        expect_pictures((rig_setup){"hd44780-40x4", WIRE_MCP23008, .hz = hz});
    }
}

Test(links, every_backpack_starts_lit_and_switches_its_backlight)
{
    for (int map = DG_BACKPACK_YWROBOT; map <= DG_BACKPACK_LCDXIO; map++) {
        rig self;
        rig_init(&self, &(rig_setup){"hd44780-20x4", WIRE_PCF8574, .hz = 100000,
                                     .backpack = (dg_backpack)map});
        CHECK_OK(rig_start(&self));
        cr_assert(self.module.backlight);
        CHECK_OK(dg_display_set_backlight(self.display, false));
        cr_assert_not(self.module.backlight);
        CHECK_OK(rig_show(&self, 1));
        cr_assert_not(self.module.backlight);
        CHECK_OK(dg_display_set_backlight(self.display, true));
        cr_assert(self.module.backlight);
        rig_expect_canvas(&self);
        rig_free(&self);
    }
}

/* Fills the glass with one ROM character, and leaves that flush's traffic in the counters. */
static const dg_flush_report *fill_glass(rig *self, const rig_setup *setup)
{
    rig_init(self, setup);
    CHECK_OK(rig_start(self));
    self->module.messages = self->module.message_bytes = 0;
    dg_fill_rect(dg_display_canvas(self->display), (dg_rect){0, 0, 100, 32}, DG_INK_SET);
    CHECK_OK(dg_display_flush(self->display));
    rig_expect_canvas(self);
    cr_assert_geq(dg_display_report(self->display)->data, 80);
    return dg_display_report(self->display);
}

Test(links, a_backpack_takes_four_bytes_a_character_in_one_message)
{
    rig self;
    rig_init(&self, &(rig_setup){"hd44780-20x4", WIRE_PCF8574, .hz = 100000, .queue_size = 2048});
    CHECK_OK(rig_start(&self));
    CHECK_OK(dg_hd44780_put_code(self.display, 19, 3, 'x'));
    CHECK_OK(dg_display_flush(self.display));
    self.module.messages = self.module.message_bytes = 0;
    for (int cell = 0; cell < 80; cell++) {
        CHECK_OK(dg_hd44780_put_code(self.display, cell % 20, cell / 20, 'A' + cell % 26));
    }
    CHECK_OK(dg_display_flush(self.display));
    rig_expect_canvas(&self);
    const dg_flush_report *sent = dg_display_report(self.display);
    cr_log_info("80 characters and %u instructions: %u port bytes in %u message", sent->commands,
                self.module.message_bytes, self.module.messages);
    cr_assert_eq(sent->data, 80);
    cr_assert_eq(self.module.messages, 1);
    unsigned rs_changes = 2 * sent->commands;
    cr_assert_leq(self.module.message_bytes, 4 * (sent->data + sent->commands) + rs_changes);
    rig_free(&self);
}

Test(links, the_small_driver_keeps_the_times_too)
{
    rig self;
    dg_display display;
    uint8_t dots[DG_CANVAS_BYTES(128, 64)];
    rig_init(&self, &(rig_setup){.panel = "g1216", .link = WIRE_6800});
    CHECK_OK(dg_display_init(&display, &(dg_display_config){.panel = &self.panel,
                                                            .driver = &dg_driver_hd61202_small,
                                                            .bus = &self.bus,
                                                            .dots = dots,
                                                            .dots_size = sizeof dots}));
    self.display = &display;
    show_noise(&self);
    rig_free(&self);
}

Test(links, the_waits_after_each_byte_do_not_break_up_serial_messages)
{
    static const rig_setup setups[] = {{"wh2004g1", WIRE_SPI, .hz = 250000, .queue_size = 2048},
                                       {"wh2004g1", WIRE_I2C, .hz = 100000, .queue_size = 2048},
                                       {"wh2004g1", WIRE_I2C, .hz = 400000, .queue_size = 2048}};
    for (size_t i = 0; i < sizeof setups / sizeof *setups; i++) {
        rig self;
        const dg_flush_report *sent = fill_glass(&self, &setups[i]);
        cr_assert_leq(self.module.messages, 2 * sent->commands + 1);
        rig_free(&self);
    }
}
