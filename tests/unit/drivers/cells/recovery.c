#include "rig.h"

#include <string.h>

/* A rig that shows one picture and has another drawn. */
static rig *about_to_flush(const char *panel, unsigned bus_flags)
{
    uint32_t seed = 7;
    rig *lcd = rig_start((rig_config){.panel = panel, .bus_flags = bus_flags});
    rig_scatter(lcd, 8, &seed);
    rig_flush(lcd);
    rig_scatter(lcd, 8, &seed);
    return lcd;
}

static const char *const panels[] = {"wh2004g1", "hd44780-40x4", "sed1278-8x1"};

Test(recovery, one_refresh_repairs_a_nibble_dropped_at_any_point)
{
    for (unsigned run = 0; run < 6; run++) {
        int spoiled = 0;
        bool dropped = true;
        for (long nth = 1; dropped; nth++) {
            rig *lcd = about_to_flush(panels[run / 2], DG_BUS_4BIT | run % 2 * DG_BUS_READS);
            lcd->drop_at = lcd->strobes + nth;
            lcd->forgiving = true;
            (void)dg_display_flush(&lcd->display); /* A reading bus may time out. */
            dropped = lcd->strobes >= lcd->drop_at;
            spoiled += test_wrong_dots(rig_glass(lcd), lcd->canvas) > 0;
            lcd->drop_at = 0;
            lcd->forgiving = false;
            CHECK_OK(dg_display_refresh(&lcd->display));
            REQUIRE(test_wrong_dots(rig_glass(lcd), lcd->canvas) == 0, "run %u, %ld", run, nth);
        }
        cr_assert_gt(spoiled, 10);
    }
}

Test(recovery, the_next_flush_repairs_a_bus_error_at_any_strobe)
{
    for (unsigned flags = 0; flags < 4; flags++) {
        for (long nth = 1;; nth++) {
            rig *lcd = about_to_flush("wh2004g1", flags);
            lcd->fail_at = lcd->strobes + nth;
            dg_status status = dg_display_flush(&lcd->display);
            if (lcd->strobes < lcd->fail_at) {
                cr_assert_gt(nth, 50);
                break;
            }
            REQUIRE(status == DG_ERR_BUS, "strobe %ld gave %d", nth, status);
            rig_flush(lcd);
            REQUIRE(test_wrong_dots(rig_glass(lcd), lcd->canvas) == 0, "bus %u, %ld", flags, nth);
        }
    }
}

Test(recovery, start_up_is_accepted_after_any_strobes)
{
    uint32_t seed = 1;
    for (unsigned round = 0; round < 600; round++) {
        rig *lcd = about_to_flush("hd44780-16x2", round % 4);
        dg_bus *pins = dg_model_bus(lcd->model);
        for (int count = test_random(&seed, 12); count > 0; count--) {
            uint8_t byte = (uint8_t)(test_random(&seed, 256) >> test_random(&seed, 4));
            dg_register reg = test_random(&seed, 4) ? DG_REGISTER_CONTROL : DG_REGISTER_DATA;
            CHECK_OK(pins->ops->wait(pins, 3000000));
            (void)(test_random(&seed, 6) ? pins->ops->write(pins, 1, reg, &byte, 1)
                                         : pins->ops->read(pins, 1, reg, &byte, 1));
        }
        if (round / 4 % 2) {
            CHECK_OK(rig_restart(lcd));
        } else {
            CHECK_OK(dg_display_refresh(&lcd->display));
        }
        REQUIRE(test_wrong_dots(rig_glass(lcd), lcd->canvas) == 0, "round %u", round);
    }
}

static void expect_the_canvas(rig *lcd)
{
    REQUIRE(test_wrong_dots(rig_glass(lcd), lcd->canvas) == 0, "disturbed by %s", lcd->log);
}

Test(recovery, a_refresh_rewrites_all_ram_and_leaves_the_glass_alone)
{
    for (unsigned flags = 0; flags < 4; flags++) {
        uint32_t seed = 9;
        rig *lcd = rig_start((rig_config){.bus_flags = flags});
        rig_scatter(lcd, 50, &seed);
        rig_flush(lcd);
        int wrong = rig_wrong_dots(lcd);
        CHECK_OK(dg_display_refresh(&lcd->display));
        cr_assert_eq(rig_wrong_dots(lcd), wrong);

        rig_scatter(lcd, 8, &seed);
        rig_flush(lcd);
        lcd->watch = expect_the_canvas;
        CHECK_OK(dg_display_refresh(&lcd->display));
        cr_assert_eq(dg_display_report(&lcd->display)->data, 64 + 80);
    }
}

Test(recovery, a_stuck_busy_flag_times_out_and_the_glass_recovers)
{
    rig *lcd = about_to_flush("hd44780-20x4", DG_BUS_READS | DG_BUS_4BIT);
    lcd->stuck_busy = true;
    CHECK_FAILS(dg_display_flush(&lcd->display), DG_ERR_TIMEOUT, "busy");
    CHECK_FAILS(dg_display_refresh(&lcd->display), DG_ERR_TIMEOUT, "busy");
    lcd->stuck_busy = false;
    rig_flush(lcd);
    cr_assert_eq(rig_wrong_dots(lcd), 0);
}

static const dg_bus_ops *wired_ops;
static unsigned absent_chips;

static dg_status read_low_if_absent(dg_bus *bus, unsigned chips, dg_register from, uint8_t *bytes,
                                    size_t count)
{
    dg_status status = wired_ops->read(bus, chips, from, bytes, count);
    if (chips & absent_chips) {
        memset(bytes, 0, count);
    }
    return status;
}

Test(recovery, an_absent_controller_is_named_on_a_bus_that_reads)
{
    for (absent_chips = 1; absent_chips <= 2; absent_chips++) {
        rig *lcd = rig_start((rig_config){.panel = "hd44780-40x4", .bus_flags = DG_BUS_READS});
        wired_ops = lcd->bus.ops;
        dg_bus_ops ops = *wired_ops;
        ops.read = read_low_if_absent;
        lcd->bus.ops = &ops;
        lcd->forgiving = true;
        CHECK_FAILS(rig_restart(lcd), DG_ERR_BUS,
                    absent_chips == 1 ? "chip 0 does not answer" : "chip 1 does not answer");
    }
}

Test(recovery, one_refresh_repairs_a_module_reset_at_any_point)
{
    for (unsigned flags = 0; flags < 4; flags++) {
        bool was_reset = true;
        for (long nth = 1; was_reset; nth++) {
            rig *lcd = about_to_flush("hd44780-8x2", flags);
            lcd->reset_at = lcd->strobes + nth;
            lcd->forgiving = true;
            (void)dg_display_flush(&lcd->display);
            was_reset = lcd->strobes >= lcd->reset_at;
            REQUIRE(!was_reset || rig_wrong_dots(lcd) > 0, "bus %u, %ld did no harm", flags, nth);
            lcd->reset_at = 0;
            lcd->forgiving = false;
            CHECK_OK(dg_display_refresh(&lcd->display));
            REQUIRE(rig_wrong_dots(lcd) == 0, "bus %u, %ld", flags, nth);
        }
    }
}

/* Even runs fail a start-up, and odd ones a repair. */
Test(recovery, a_bus_error_in_start_up_or_repair_is_reported_and_a_retry_works)
{
    for (unsigned run = 0; run < 8; run++) {
        for (long nth = 1;; nth++) {
            rig *lcd = about_to_flush("hd44780-8x2", run / 2);
            lcd->fail_at = lcd->strobes + nth;
            dg_status status = run % 2 ? dg_display_refresh(&lcd->display) : rig_restart(lcd);
            if (lcd->strobes < lcd->fail_at) {
                cr_assert_gt(nth, 64);
                break;
            }
            REQUIRE(status == DG_ERR_BUS, "run %u, strobe %ld gave %d", run, nth, status);
            CHECK_OK(run % 2 ? dg_display_flush(&lcd->display) : rig_restart(lcd));
            REQUIRE(rig_wrong_dots(lcd) == 0, "run %u, %ld", run, nth);
        }
    }
}

static void paint_text(dg_canvas *canvas, void *context)
{
    (void)canvas;
    CHECK_OK(dg_hd44780_print(context, 0, 0, "Łódź\n21°C\n\n€"));
}

Test(recovery, works_in_strips_and_within_a_budget)
{
    static uint8_t want[DG_CANVAS_BYTES(200, 32)];
    rig *lcd = rig_start((rig_config){.panel = "hd44780-40x4", .bus_flags = DG_BUS_4BIT});
    CHECK_OK(dg_display_paint(&lcd->display, paint_text, &lcd->display));
    memcpy(want, lcd->dots, sizeof want);
    rig_power_cycle(lcd);
    dg_display_invalidate(&lcd->display);
    int calls = 1;
    while (dg_display_flush_budget(&lcd->display, DG_MIN_BUDGET) == DG_PENDING && calls < 100) {
        calls++;
    }
    cr_assert(calls > 10 && calls < 100);
    cr_assert_arr_eq(rig_glass(lcd)->dots, want, sizeof want);

    lcd = rig_start((rig_config){.panel = "hd44780-40x4", .strips = true, .no_shadow = true});
    CHECK_OK(dg_display_paint(&lcd->display, paint_text, &lcd->display));
    rig_power_cycle(lcd);
    dg_display_invalidate(&lcd->display);
    CHECK_OK(dg_display_paint(&lcd->display, paint_text, &lcd->display));
    cr_assert_arr_eq(rig_glass(lcd)->dots, want, sizeof want);
}

static uint64_t latest_write_ns, least_gap_ns;

static void note_gap(rig *lcd)
{
    uint64_t gap_ns = dg_model_clock_ns(lcd->model) - latest_write_ns;
    least_gap_ns = gap_ns < least_gap_ns ? gap_ns : least_gap_ns;
    latest_write_ns += gap_ns;
}

/* The busy flag clears after 10 clocks, and the counter steps 1.5 later: 60.5 us at 190 kHz. */
Test(recovery, writes_wait_for_the_late_address_counter)
{
    for (unsigned flags = 0; flags < 4; flags++) {
        rig *lcd = about_to_flush("hd44780-16x2", flags);
        latest_write_ns = 0;
        least_gap_ns = UINT64_MAX;
        lcd->watch = note_gap;
        rig_flush(lcd);
        cr_expect(least_gap_ns > 60527 && least_gap_ns < 80000, "bus %u: %llu ns", flags,
                  (unsigned long long)least_gap_ns);
    }
}
