/* Failures reach the caller, and the next flush repairs the glass. */
#include "rig.h"

static const struct {
    const char *panel;
    unsigned mode;
} kinds[] = {{"g1216", 0},
             {"g1216", RIG_READS},
             {"f1016", 0},
             {"f1016", RIG_READS},
             {"g1213", RIG_SMALL | RIG_NO_SHADOW}};
enum { KINDS = sizeof kinds / sizeof *kinds };

Test(fault, each_write_of_the_start_up_can_fail)
{
    for (int i = 0; i < KINDS; i++) {
        rig r;
        rig_open(&r, kinds[i].panel, kinds[i].mode);
        for (long write = r.flaky.writes; write > 0; write--) {
            r.flaky.fail_at = r.flaky.writes + write;
            r.flaky.delivered = write % 2;
            CHECK_FAILS(dg_display_init(&r.display, &r.config), DG_ERR_BUS, "");
            CHECK_OK(dg_display_init(&r.display, &r.config));
            rig_expect_scene(&r);
        }
        rig_close(&r);
    }
}

Test(fault, each_write_of_a_scrolling_flush_can_fail)
{
    for (int i = 0; i < KINDS; i++) {
        rig r;
        rig_open(&r, kinds[i].panel, kinds[i].mode);
        rig_noise(&r, rig_everything(&r));
        rig_show(&r);
        long write = 0;
        dg_status status;
        do {
            rig_scroll(&r, rig_everything(&r), 8);
            r.flaky.fail_at = r.flaky.writes + ++write;
            r.flaky.delivered = write % 2;
            status = dg_display_paint(&r.display, rig_paint_scene, &r);
            CHECK_FAILS(status, r.flaky.writes < r.flaky.fail_at ? DG_OK : DG_ERR_BUS, "");
            r.flaky.fail_at = 0;
            rig_show(&r);
        } while (status != DG_OK);
        cr_assert_gt(write, 100);
        rig_close(&r);
    }
}

/* Only a driver that reads can notice by itself. */
static void reset_in_mid_flush(rig *r)
{
    bool notices = r->mode & RIG_READS && !(r->mode & RIG_SMALL);
    rig_noise(r, rig_everything(r));
    rig_show(r);
    rig_scroll(r, rig_everything(r), 8);
    rig_paint_scene(r->canvas, r);
    cr_assert_eq(dg_display_flush_budget(&r->display, 30), DG_PENDING);
    CHECK_OK(r->flaky.bus.ops->reset(&r->flaky.bus));
    if (notices) {
        CHECK_FAILS(dg_display_flush(&r->display), DG_ERR_BUS, "switched off");
        CHECK_OK(dg_display_flush(&r->display));
    } else {
        CHECK_OK(dg_display_flush(&r->display));
        cr_assert_gt(rig_wrong_dots(r), 0);
        CHECK_OK(dg_display_refresh(&r->display));
    }
    rig_expect_scene(r);
}

Test(fault, a_reset_in_mid_flush_is_repaired)
{
    rig_for_each(0, RIG_STRIP, reset_in_mid_flush);
}

static void fail_at_writes(rig *r)
{
    rig_noise(r, rig_everything(r));
    rig_show(r);
    for (long write = 1;; write += write < 6 ? 1 : 97) {
        rig_scroll(r, rig_everything(r), 8);
        r->flaky.fail_at = r->flaky.writes + write;
        r->flaky.delivered = test_random(&r->seed, 2);
        dg_status status = dg_display_paint(&r->display, rig_paint_scene, r);
        if (r->flaky.writes < r->flaky.fail_at) {
            CHECK_OK(status);
            return;
        }
        cr_assert_eq(status, DG_ERR_BUS);
        rig_show(r);
    }
}

Test(fault, a_bus_failure_is_repaired_on_every_layout)
{
    rig_for_each(0, 0, fail_at_writes);
}

static void upset_and_refresh(rig *r)
{
    bool hd44102 = r->config.driver == &dg_driver_hd44102;
    static const uint8_t strays[2][4] = {{0xD3, 0xBD, 0x55, 0x3E}, {0xBE, 0x3A, 0x91, 0x38}};
    rig_noise(r, rig_everything(r));
    rig_show(r);
    rig_scroll(r, rig_everything(r), 8);
    rig_show(r);
    for (int chip = 0; chip < r->panel.chips; chip++) {
        for (int i = 0; i < 4; i++) {
            rig_stray(r, 1U << chip, DG_REGISTER_CONTROL, strays[hd44102][i]);
            rig_stray(r, 1U << chip, DG_REGISTER_DATA, 0x5A);
        }
    }
    cr_assert_gt(rig_wrong_dots(r), 0);
    dg_display_invalidate(&r->display);
    rig_show(r);
}

Test(fault, stray_instructions_are_repaired)
{
    rig_for_each(0, 0, upset_and_refresh);
}

/* A bus that looks at the glass after each write. */
typedef struct watcher {
    dg_bus bus;
    rig *r;
    int most_wrong;
} watcher;

static dg_status watch_write(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                             size_t count)
{
    watcher *w = (watcher *)bus;
    dg_bus *model = dg_model_bus(w->r->model);
    dg_status status = model->ops->write(model, chips, to, bytes, count);
    int wrong = rig_wrong_dots(w->r);
    w->most_wrong = wrong > w->most_wrong ? wrong : w->most_wrong;
    return status;
}

static dg_status watch_wait(dg_bus *bus, uint32_t ns)
{
    dg_bus *model = dg_model_bus(((watcher *)bus)->r->model);
    return model->ops->wait(model, ns);
}

Test(fault, a_refresh_never_disturbs_a_dot)
{
    static const dg_bus_ops ops = {sizeof ops, .write = watch_write, .wait = watch_wait};
    static const char *const panels[] = {"g1213", "g1216", "f1016", "g1213"};
    for (int i = 0; i < 4; i++) {
        rig r;
        rig_open(&r, panels[i], i == 3 ? RIG_SMALL | RIG_NO_SHADOW : 0);
        rig_noise(&r, rig_everything(&r));
        rig_show(&r);
        rig_scroll(&r, rig_everything(&r), 8);
        rig_show(&r);
        watcher w = {{&ops, 0}, &r, 0};
        r.display.device.bus = &w.bus;
        CHECK_OK(dg_display_refresh(&r.display));
        cr_assert_geq(rig_writes(&r), r.panel.width * r.panel.height / 8 * 9 / 10);
        cr_assert_eq(w.most_wrong, 0, "%s", panels[i]);
        rig_close(&r);
    }
}

static dg_status refuse_to_wait(dg_bus *bus, uint32_t ns)
{
    (void)bus, (void)ns;
    return DG_ERR_BUS;
}

Test(fault, a_failed_wait_stops_the_flush)
{
    rig r;
    rig_open(&r, "g1216", 0);
    const dg_bus_ops *sound = r.flaky.bus.ops;
    dg_bus_ops broken = *sound;
    broken.wait = refuse_to_wait;
    r.flaky.bus.ops = &broken;
    rig_noise(&r, rig_everything(&r));
    cr_assert_eq(dg_display_paint(&r.display, rig_paint_scene, &r), DG_ERR_BUS);
    cr_assert_leq(rig_writes(&r), 2);
    r.flaky.bus.ops = sound;
    rig_show(&r);
    rig_close(&r);
}
