/* Whatever the memory, orientation or budget, the glass shows the scene. */
#include "rig.h"

#include <string.h>

static void play_changes(rig *r)
{
    rig_expect_scene(r);
    rig_noise(r, rig_everything(r));
    (void)rig_show(r);
    for (int frame = 0; frame < 6; frame++) {
        if (frame % 2) {
            rig_scroll(r, frame == 3 ? -5 : frame + 2);
        }
        rig_noise(r, rig_random_area(r));
        (void)rig_show(r);
    }
}

Test(glass, starts_blank_and_follows_each_frame)
{
    rig_in_every_mode(false, play_changes);
}

Test(glass, strips_give_the_same)
{
    rig_in_every_mode(true, play_changes);
}

static void play_areas(rig *r)
{
    for (int frame = 0; frame < 8; frame++) {
        dg_rect area = rig_random_area(r);
        rig_noise(r, area);
        rig_draw(dg_display_canvas(r->display), r);
        CHECK_OK(dg_display_flush_area(r->display, area));
        rig_expect_scene(r);
    }
}

Test(glass, an_area_alone_is_enough)
{
    rig_in_every_mode(false, play_areas);
}

static void play_orientations(rig *r)
{
    /* Upright strips of the turned picture cross a Sharp panel's lines. */
    const char *controller = dg_display_panel(r->display)->controller;
    bool straddles = r->strips && r->memory != RIG_SHADOW && strcmp(controller, "sharp") == 0;
    for (int way = 1; way <= 8; way++) {
        rig_rotate(r, way % 4 * 90, way / 4 == 1);
        rig_noise(r, rig_random_area(r));
        dg_draw_line(r->scene, 0, 0, r->scene->width - 1, r->scene->height - 3, DG_INK_XOR);
        if (straddles && way % 2) {
            CHECK_FAILS(dg_display_paint(r->display, rig_draw, r), DG_ERR_UNSUPPORTED, "straddle");
            continue;
        }
        (void)rig_show(r);
        rig_scroll(r, 3);
        (void)rig_show(r);
    }
}

Test(glass, each_rotation_and_mirror)
{
    rig_with_shadow(play_orientations);
}

Test(glass, each_rotation_and_mirror_in_strips)
{
    rig_in_every_mode(true, play_orientations);
}

static void flush_in_steps(rig *r, uint32_t budget)
{
    rig_draw(dg_display_canvas(r->display), r);
    dg_status status = DG_PENDING;
    for (int calls = 0; status == DG_PENDING && calls < 2000; calls++) {
        long before = r->flaky.writes;
        status = dg_display_flush_budget(r->display, budget);
        long writes = r->flaky.writes - before;
        if (writes > (long)budget) {
            cr_assert_fail("%s: %ld writes in a budget of %u", r->module->panel, writes, budget);
        }
    }
    cr_assert_eq(status, DG_OK, "%s, memory %d, budget %u", r->module->panel, r->memory, budget);
    rig_expect_scene(r);
}

static void play_budgets(rig *r)
{
    uint32_t least = dg_display_least_budget(r->display);
    CHECK_FAILS(dg_display_flush_budget(r->display, least - 1), DG_ERR_ARG, "at least");
    rig_noise(r, rig_everything(r));
    dg_display_invalidate(r->display);
    flush_in_steps(r, least);
    for (uint32_t budget = least; budget < least + 6; budget++) {
        if (budget % 3 == 0) {
            rig_scroll(r, 4);
        }
        for (int dots = 0; dots < 100; dots++) {
            dg_rect place = rig_random_area(r);
            dg_draw_dot(r->scene, place.x, place.y, DG_INK_XOR);
        }
        flush_in_steps(r, budget);
    }
}

Test(glass, budgets_are_kept_from_the_least_one_up_in_a_repair_too)
{
    rig_in_every_mode(false, play_budgets);
}

static void read_back(rig *r)
{
    if (r->module->bus_flags & DG_BUS_READS) {
        dg_canvas *read = NULL;
        rig_noise(r, rig_everything(r));
        (void)rig_show(r);
        CHECK_OK(dg_canvas_new(&read, r->scene->width, r->scene->height));
        CHECK_OK(dg_display_read(r->display, read));
        cr_assert_eq(test_wrong_dots(read, r->scene), 0, "%s", r->module->panel);
        dg_canvas_free(read);
        rig_noise(r, rig_random_area(r));
        (void)rig_show(r);
    }
}

Test(glass, the_parallel_chips_read_back)
{
    rig_with_shadow(read_back);
}

Test(glass, the_writes_for_one_dot_and_for_a_scroll_by_8_rows)
{
    static const struct {
        rig_module module;
        int dot, scroll;
    } cases[] = {
        {{"ssd1306-128x64", 0}, 3 + 1, 1 + 3 + 128},
        {{"ssd1306-72x40", 0}, 3 + 1, 1 + 3 + 72},
        {{"sh1106-128x64", 0}, 3 + 1, 1 + 3 + 128},
        {{"st7567-128x64", 0}, 3 + 1, 1 + 3 + 128},
        {{"sh1107-64x128", 0}, 3 + 1, 0},
        {{"pcd8544-84x48", 0}, 2 + 1, 0},
        {{"st7920-128x64", 0}, 2 + 2, 0},
        {{"t6963c-240x64", 0}, 3 + 2, 0},
        {{"sharp-144x168", 0}, 4 + 18, 0},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        rig r;
        rig_open(&r, &cases[i].module, RIG_SHADOW, false);
        rig_noise(&r, rig_everything(&r));
        (void)rig_show(&r);
        dg_draw_dot(r.scene, 41, 37, DG_INK_XOR);
        cr_assert_eq(rig_show(&r), cases[i].dot, "%s", r.module->panel);
        if (cases[i].scroll) {
            rig_scroll(&r, 8);
            cr_assert_eq(rig_show(&r), cases[i].scroll, "%s", r.module->panel);
        }
        rig_close(&r);
    }
}

Test(glass, the_small_drivers_flip_without_a_turn_buffer_and_never_scroll)
{
    static const rig_module modules[] = {
        {"ssd1306-72x40", 0}, {"sh1106-128x64", 0}, {"st7567-128x64", 0}};
    const dg_driver *drivers[] = {&dg_driver_ssd1306_small, &dg_driver_sh1106_small,
                                  &dg_driver_st7565_small};
    for (size_t i = 0; i < sizeof modules / sizeof *modules; i++) {
        rig r;
        dg_display display;
        dg_graphic_state state;
        uint8_t dots[DG_CANVAS_BYTES(128, 64)];
        rig_power_on(&r, &modules[i], RIG_SHADOW, false);
        CHECK_OK(dg_display_init(&display, &(dg_display_config){.panel = dg_model_panel(r.model),
                                                                .driver = drivers[i],
                                                                .bus = &r.flaky.bus,
                                                                .dots = dots,
                                                                .dots_size = sizeof dots,
                                                                .state = &state,
                                                                .state_size = sizeof state}));
        r.display = &display;
        rig_rotate(&r, 180, false);
        play_changes(&r);
        cr_assert_eq(dg_display_report(&display)->scrolled, 0);
        rig_close(&r);
    }
}

Test(glass, a_panel_that_the_chip_cannot_drive_is_refused)
{
    static const char *const cases[][2] = {
        {"ssd1306-128x64,width=129", "room for 128x64"},
        {"ssd1306-128x64,height=65", "room for 128x64"},
        {"ssd1306-128x64,height=15", "at least 16 rows"},
        {"ssd1306-72x40,first_column=57", "at most 56"},
        {"sh1106-128x64,first_column=5", "at most 4"},
        {"sh1106-128x64,chips=2,select_lines=2,select=1:2", "one chip"},
        {"sh1107-128x128,height=64", "128 dots high"},
        {"sh1107-128x128,width=129", "room for 128x128"},
        {"st7565-128x64,contrast=64", "63"},
        {"st7565-128x64,ratio=8", "7"},
        {"st7565-128x64,bias=2", "bias"},
        {"pcd8544-84x48,width=83", "84 dots wide"},
        {"pcd8544-84x48,height=49", "room for 84x48"},
        {"pcd8544-84x48,bias=8", "bias"},
        {"pcd8544-84x48,contrast=128", "127"},
        {"st7920-128x64,width=144", "must be 128x64"},
        {"st7920-128x64,width=120,height=32", "multiple of 16"},
        {"t6963c-240x128,ram_bytes=3839", "at least 3840"},
        {"sharp-144x168,height=256", "room for 512x255"},
        {"sharp-144x168,width=140", "multiple of 8"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        dg_panel panel;
        CHECK_FAILS(dg_panel_find(&panel, cases[i][0]), DG_ERR_ARG, cases[i][1]);
    }
}
