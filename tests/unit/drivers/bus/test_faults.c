/* Each of the board's calls fails in turn, both before and after it has its effect. */
#include "rig.h"

#include "support/check.h"

#include <stdlib.h>

/* Clearing a module and polling it repeat one step thousands of times, so the middle of start-up
 * and the rest of a polled flush are sampled, unless DOTGLASS_TEST_EXHAUSTIVE is set. */
enum { EXHAUSTIVE_ENDS = 48, SAMPLES = 16, POLLED_STEP = 37 };

static unsigned step_if(bool sampled, unsigned step)
{
    return sampled && !getenv("DOTGLASS_TEST_EXHAUSTIVE") ? step : 1;
}

static unsigned next_call(unsigned call, unsigned total)
{
    if (call <= EXHAUSTIVE_ENDS || call + EXHAUSTIVE_ENDS >= total) {
        return call + 1;
    }
    unsigned next = call + step_if(true, total / SAMPLES | 1);
    return next < total - EXHAUSTIVE_ENDS ? next : total - EXHAUSTIVE_ENDS;
}

static void fail_start_up(const rig_setup *setup, bool late)
{
    rig self;
    rig_init(&self, setup);
    CHECK_OK(rig_start(&self));
    unsigned total = self.calls;
    rig_free(&self);
    for (unsigned call = 1; call <= total; call = next_call(call, total)) {
        rig_init(&self, setup);
        self.fail_at = call;
        self.fail_late = late;
        CHECK_FAILS(rig_start(&self), DG_ERR_BUS, "");
        CHECK_OK(rig_start(&self));
        CHECK_OK(rig_show(&self, 1));
        rig_expect_canvas(&self);
        rig_free(&self);
    }
}

static void fail_flushes(const rig_setup *setup, bool late)
{
    rig self;
    rig_init(&self, setup);
    CHECK_OK(rig_start(&self));
    self.fail_late = late;
    unsigned call = 1;
    for (;; call += step_if(setup->reads && call > EXHAUSTIVE_ENDS, POLLED_STEP)) {
        CHECK_OK(rig_show(&self, 0));
        self.fail_at = self.calls + call;
        dg_status status = rig_show(&self, 1);
        if (self.calls < self.fail_at) {
            break;
        }
        CHECK_FAILS(status, DG_ERR_BUS, "");
        CHECK_OK(dg_display_flush(self.display));
        rig_expect_canvas(&self);
    }
    cr_assert_gt(call, 1);
    rig_free(&self);
}

/* No call fails, so only a refresh can repair this. */
static void lose_power(const rig_setup *setup)
{
    rig self;
    rig_init(&self, setup);
    CHECK_OK(rig_start(&self));
    CHECK_OK(rig_show(&self, 1));
    wire_cycle_power(&self.module);
    CHECK_OK(dg_display_refresh(self.display));
    rig_expect_canvas(&self);
    rig_free(&self);
}

static void fail_everywhere(rig_setup setup)
{
    lose_power(&setup);
    for (int late = 0; late < 2; late++) {
        fail_start_up(&setup, late);
        fail_flushes(&setup, late);
    }
}

static void fail_both_ways(const char *panel, wire_link link)
{
    fail_everywhere((rig_setup){.panel = panel, .link = link});
    fail_everywhere((rig_setup){.panel = panel, .link = link, .reads = true});
}

Test(faults, hd61202)
{
    fail_both_ways("g1213", WIRE_6800);
    fail_both_ways("g1216", WIRE_MAPPED);
}

Test(faults, hd44102)
{
    fail_both_ways("f1016", WIRE_6800);
    fail_both_ways("f1016", WIRE_MAPPED);
}

Test(faults, sed1330)
{
    fail_both_ways("sed1330-32x16", WIRE_6800);
    fail_both_ways("sed1330-32x16", WIRE_8080);
    fail_both_ways("sed1330-32x16", WIRE_MAPPED);
}

Test(faults, hd44780_in_parallel)
{
    fail_both_ways("hd44780-8x2", WIRE_6800);
    fail_both_ways("hd44780-8x2", WIRE_MAPPED);
    fail_both_ways("hd44780-8x2", WIRE_4BIT);
    fail_everywhere((rig_setup){.panel = "hd44780-40x4", .link = WIRE_4BIT});
}

Test(faults, serial_links)
{
    for (unsigned size = 2; size < 40; size += 11) {
        fail_everywhere((rig_setup){"wh2004g1", WIRE_SPI, false, 250000, size, .backpack = 0});
        fail_everywhere((rig_setup){"wh2004g1", WIRE_SPI, false, 2000000, size, .backpack = 0});
        fail_everywhere((rig_setup){"wh2004g1", WIRE_I2C, false, 100000, size, .backpack = 0});
        fail_everywhere((rig_setup){"wh2004g1", WIRE_I2C, false, 400000, size, .backpack = 0});
        fail_everywhere(
            (rig_setup){"hd44780-16x2", WIRE_PCF8574, false, 100000, size - 1, .backpack = 0});
        fail_everywhere(
            (rig_setup){"hd44780-8x2", WIRE_MCP23008, false, 400000, size, .backpack = 0});
        fail_everywhere((rig_setup){"hd44780-16x2", WIRE_PCF8574, false, 400000, size,
                                    .backpack = DG_BACKPACK_MJKDZ});
    }
}

Test(faults, oleds_and_small_graphic_lcds)
{
    fail_everywhere((rig_setup){"ssd1306-64x48", WIRE_I2C, .hz = 400000, .queue_size = 7});
    fail_everywhere((rig_setup){"ssd1306-64x48", WIRE_I2C, .hz = 400000, .oled = true});
    fail_everywhere((rig_setup){"sh1106-128x64,height=16", WIRE_SPI, .hz = 4000000});
    fail_everywhere((rig_setup){"st7567-128x64,height=16", WIRE_SPI, .hz = 4000000});
    fail_everywhere((rig_setup){"pcd8544-84x48", WIRE_SPI, .hz = 4000000});
    fail_everywhere((rig_setup){"st7920-128x64,width=32,height=16", WIRE_SPI_SYNC, .hz = 190000});
    fail_both_ways("st7920-128x64,width=32,height=16", WIRE_6800);
    fail_both_ways("t6963c-240x64,width=32,height=16", WIRE_8080);
    fail_everywhere((rig_setup){"sharp-144x168,height=24", WIRE_SPI_PLAIN, .hz = 1000000});
}

Test(faults, character_links_without_rs)
{
    fail_everywhere((rig_setup){"aip31068-8x2", WIRE_SPI_9BIT, .hz = 100000});
    fail_everywhere((rig_setup){"us2066-8x2", WIRE_SPI_SYNC, .hz = 1000000});
}

Test(faults, a_stuck_busy_flag_times_out_until_it_is_freed)
{
    static const rig_setup setups[] = {
        {"g1216", WIRE_6800, .reads = true},        {"g1216", WIRE_MAPPED, .reads = true},
        {"f1016", WIRE_6800, .reads = true},        {"hd44780-16x2", WIRE_6800, .reads = true},
        {"hd44780-40x4", WIRE_4BIT, .reads = true}, {"hd44780-16x2", WIRE_MAPPED, .reads = true}};
    for (size_t i = 0; i < sizeof setups / sizeof *setups; i++) {
        rig self;
        rig_init(&self, &setups[i]);
        CHECK_OK(rig_start(&self));
        self.reads_high = 0x80;
        CHECK_FAILS(rig_show(&self, 1), DG_ERR_TIMEOUT, "stayed busy");
        self.reads_high = 0;
        CHECK_OK(dg_display_flush(self.display));
        rig_expect_canvas(&self);
        rig_free(&self);
    }
}
