/* Each write fails in turn, lost or delivered, and the next try repairs the glass. */
#include "rig.h"

#include <stdlib.h>

/* The middle of a whole frame repeats one step, so it is sampled unless DOTGLASS_TEST_EXHAUSTIVE is
 * set. Glass that is kept small leaves few writes to skip. */
enum { EXHAUSTIVE_ENDS = 44, SAMPLES = 6 };

static const rig_module modules[] = {
    {"ssd1306-72x40,height=16,width=24", 0},
    {"ssd1309-128x64,height=16,width=24", DG_BUS_I2C},
    {"sh1106-128x64,width=24", 0},
    {"sh1107-64x128,width=16", 0},
    {"st7567-128x64,width=24", 0},
    {"pcd8544-84x48,height=16", 0},
    {"st7920-128x64", 0},
    {"st7920-128x64,width=32,height=16", DG_BUS_4BIT},
    {"st7920-128x64,width=32,height=16", DG_BUS_READS},
    {"t6963c-240x64,width=64,height=16", 0},
    {"t6963c-240x64,width=64,height=16", DG_BUS_READS},
    {"sharp-144x168,width=32,height=16", 0},
    {NULL, 0},
};

static long next_write(long write, long total)
{
    long last_end = total - EXHAUSTIVE_ENDS / 4, next = write + (total / SAMPLES | 1);
    if (write < EXHAUSTIVE_ENDS || write >= last_end || getenv("DOTGLASS_TEST_EXHAUSTIVE")) {
        return write + 1;
    }
    return next < last_end ? next : last_end;
}

static void fail_start_up(const rig_module *module, bool delivered)
{
    rig r;
    rig_open(&r, module, RIG_SHADOW, false);
    long total = r.flaky.writes;
    rig_close(&r);
    for (long write = 1; write <= total; write = next_write(write, total)) {
        rig_power_on(&r, module, RIG_SHADOW, false);
        /* As on a four-pin board, the second start has no reset pulse to rely on. */
        dg_bus_ops without_reset = *r.flaky.bus.ops;
        without_reset.reset = NULL;
        r.flaky.fail_at = write;
        r.flaky.delivered = delivered;
        CHECK_FAILS(rig_start(&r), DG_ERR_BUS, "");
        r.flaky.bus.ops = &without_reset;
        dg_status status = rig_start(&r);
        cr_assert_eq(status, DG_OK, "%s, write %ld: %s", module->panel, write,
                     dg_error_message(status));
        rig_noise(&r, rig_random_area(&r));
        (void)rig_show(&r);
        rig_close(&r);
    }
}

Test(faults, in_start_up)
{
    for (const rig_module *module = modules; module->panel; module++) {
        fail_start_up(module, false);
        fail_start_up(module, true);
    }
}

static void change(rig *r)
{
    rig_scroll(r, 3);
}

static void upset(rig *r)
{
    dg_display_invalidate(r->display);
}

/* Fails each write of the frame that follows `prepare`, until a frame is too short for that. */
static void fail_frames(rig *r, void (*prepare)(rig *), bool sampled)
{
    rig_noise(r, rig_everything(r));
    (void)rig_show(r);
    prepare(r);
    long total = rig_show(r);
    for (long write = 1; write <= total; write = sampled ? next_write(write, total) : write + 1) {
        prepare(r);
        r->flaky.fail_at = r->flaky.writes + write;
        r->flaky.delivered = test_random(&r->seed, 2);
        dg_status status = dg_display_paint(r->display, rig_draw, r);
        cr_assert_eq(status, r->flaky.writes < r->flaky.fail_at ? DG_OK : DG_ERR_BUS, "%s: %s",
                     r->module->panel, dg_error_message(status));
        r->flaky.fail_at = status == DG_OK ? 0 : r->flaky.fail_at;
        (void)rig_show(r);
    }
}

Test(faults, at_every_write_of_a_frame_and_of_a_repair)
{
    for (const rig_module *module = modules; module->panel; module++) {
        for (int memory = 0; memory < RIG_MEMORIES; memory++) {
            rig r;
            rig_open(&r, module, (rig_memory)memory, memory != RIG_SHADOW);
            fail_frames(&r, change, memory != RIG_SHADOW || r.scene->width == 128);
            fail_frames(&r, upset, true);
            rig_close(&r);
        }
    }
}

static void fail_a_small_change(rig *r)
{
    rig_noise(r, rig_everything(r));
    (void)rig_show(r);
    rig_scroll(r, 5);
    (void)rig_show(r);
    dg_status status = DG_ERR_BUS;
    for (long write = 1; status != DG_OK; write += write < 6 ? 1 : 15) {
        dg_draw_dot(r->scene, 17, 9, DG_INK_XOR);
        r->flaky.fail_at = r->flaky.writes + write;
        status = dg_display_paint(r->display, rig_draw, r);
        r->flaky.fail_at = 0;
        cr_assert(status == DG_ERR_BUS || (status == DG_OK && write > 3), "%s", r->module->panel);
        (void)rig_show(r);
    }
}

Test(faults, on_every_panel_after_a_scroll)
{
    rig_with_shadow(fail_a_small_change);
}

static void expect_blank_glass(rig *r)
{
    dg_canvas *blank = NULL;
    CHECK_OK(dg_canvas_new(&blank, r->scene->width, r->scene->height));
    cr_assert_eq(test_wrong_dots(dg_model_glass(r->model, 0), blank), 0, "%s", r->module->panel);
    dg_canvas_free(blank);
}

static void upset_module(rig *r)
{
    dg_status status = dg_display_reset(r->display);
    if (status == DG_ERR_UNSUPPORTED) {
        dg_display_invalidate(r->display);
    }
    CHECK_OK(dg_display_flush(r->display));
}

static void keep_settings(rig *r)
{
    rig_rotate(r, 180, false);
    CHECK_OK(dg_display_set_inverse(r->display, r->inverse = true));
    rig_noise(r, rig_everything(r));
    (void)rig_show(r);
    upset_module(r);
    rig_expect_scene(r);
    if (dg_display_panel(r->display)->interfaces == DG_INTERFACE_SPI_PLAIN) {
        CHECK_FAILS(dg_display_set_on(r->display, false), DG_ERR_UNSUPPORTED, "on and off");
        return;
    }
    for (int sleep = 0; sleep < 2; sleep++) {
        CHECK_OK(sleep ? dg_display_set_asleep(r->display, true)
                       : dg_display_set_on(r->display, false));
        expect_blank_glass(r);
        rig_scroll(r, 8);
        rig_draw(dg_display_canvas(r->display), r);
        upset_module(r);
        expect_blank_glass(r);
        CHECK_OK(sleep ? dg_display_set_asleep(r->display, false)
                       : dg_display_set_on(r->display, true));
        rig_expect_scene(r);
    }
}

Test(faults, flips_inverse_off_and_sleep_survive_a_reset)
{
    rig_with_shadow(keep_settings);
}

static void repair_unseen(rig *r)
{
    rig_noise(r, rig_everything(r));
    (void)rig_show(r);
    rig_scroll(r, 3);
    (void)rig_show(r);
    dg_display_invalidate(r->display);
    for (int call = 0; call < 3; call++) {
        cr_assert_eq(dg_display_flush_budget(r->display, dg_display_least_budget(r->display)),
                     DG_PENDING);
        rig_expect_scene(r);
    }
}

Test(faults, a_repair_never_blanks_the_glass)
{
    rig_with_shadow(repair_unseen);
}

Test(faults, a_chip_that_is_never_ready_times_out_until_it_is)
{
    static const rig_module polled[] = {{"st7920-128x64", DG_BUS_READS},
                                        {"t6963c-240x64", DG_BUS_READS}};
    for (size_t i = 0; i < 2; i++) {
        rig r;
        rig_open(&r, &polled[i], RIG_SHADOW, false);
        rig_noise(&r, rig_everything(&r));
        r.flaky.stuck_on = 0x80;
        r.flaky.stuck_off = 0x02;
        CHECK_FAILS(dg_display_paint(r.display, rig_draw, &r), DG_ERR_TIMEOUT, "power, reset");
        r.flaky.stuck_on = r.flaky.stuck_off = 0;
        (void)rig_show(&r);
        rig_close(&r);
    }
}
