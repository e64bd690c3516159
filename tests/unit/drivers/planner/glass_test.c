/* The glass equals the canvas, on every layout and in every mode. */
#include "rig.h"

#include <stdlib.h>

/* Changes the scene, and returns the area that may differ. */
static dg_rect change(rig *r)
{
    dg_rect area = rig_random_area(r);
    switch (test_random(&r->seed, 6)) {
    case 0:
        rig_noise(r, area);
        break;
    case 1:
        dg_draw_rect(r->scene, area, DG_INK_XOR);
        break;
    case 2:
        area = rig_everything(r);
        rig_scroll(r, area, test_random(&r->seed, 2) ? 8 : test_random(&r->seed, 41) - 20);
        break;
    default:
        dg_fill_rect(r->scene, area, (dg_ink)test_random(&r->seed, 3));
    }
    return area;
}

/* Copies `area` of the scene to the canvas, so that only it is dirty. */
static void draw(rig *r, dg_rect area)
{
    dg_bitmap scene = dg_canvas_bitmap(r->scene);
    dg_bitmap part = dg_bitmap_crop(&scene, area);
    dg_blit(r->canvas, area.x < 0 ? 0 : area.x, area.y < 0 ? 0 : area.y, &part, DG_BLIT_COPY);
}

static void step(rig *r)
{
    dg_rect area = change(r);
    if (r->mode & RIG_STRIP) {
        rig_show(r);
        return;
    }
    draw(r, area);
    CHECK_OK(dg_display_flush(&r->display));
    rig_expect_scene(r);
}

static void random_drawing(rig *r)
{
    for (int frame = 0; frame < 25; frame++) {
        step(r);
    }
}

Test(glass, follows_random_drawing)
{
    rig_for_each(0, 0, random_drawing);
}

static void every_orientation(rig *r)
{
    for (int turn = 7; turn >= 0; turn--) {
        rig_turn(r, turn % 4 * 90, turn >= 4);
        rig_noise(r, rig_everything(r));
        rig_show(r);
        step(r);
        step(r);
    }
}

Test(glass, follows_rotation_and_mirroring)
{
    rig_for_each(0, RIG_READS, every_orientation);
}

static void flush_areas(rig *r)
{
    for (int frame = 0; frame < 20; frame++) {
        dg_rect area = change(r);
        draw(r, area);
        CHECK_OK(frame % 4 ? dg_display_flush_area(&r->display, area)
                           : dg_display_flush(&r->display));
        rig_expect_scene(r);
    }
}

Test(glass, follows_area_flushes)
{
    rig_for_each(0, RIG_STRIP, flush_areas);
}

static void flush_one_area_of_many(rig *r)
{
    dg_rect area = {13, 11, 40, 9};
    dg_fill_rect(r->canvas, rig_everything(r), DG_INK_SET);
    dg_fill_rect(r->scene, area, DG_INK_SET);
    CHECK_OK(dg_display_flush_area(&r->display, area));
    rig_expect_scene(r);
}

Test(glass, an_area_flush_with_a_shadow_is_exact)
{
    rig_for_each(0, RIG_STRIP | RIG_NO_SHADOW, flush_one_area_of_many);
}

static dg_status flush_within(rig *r, int budget)
{
    long before = r->flaky.writes;
    dg_status status = dg_display_flush_budget(&r->display, (uint32_t)budget);
    if (status > DG_PENDING || r->flaky.writes - before > budget) {
        cr_assert_fail("%s: status %d after %ld writes of %d", r->panel.name, status,
                       r->flaky.writes - before, budget);
    }
    return status;
}

static void flush_on_budgets(rig *r)
{
    for (int round = 0; round < 6; round++) {
        int budget = DG_MIN_BUDGET + (round < 2 ? 0 : test_random(&r->seed, 60 * round));
        for (int call = 0; call < 4; call++) {
            draw(r, change(r));
            flush_within(r, budget);
        }
        int calls = 0;
        while (flush_within(r, budget) == DG_PENDING && calls < 600) {
            calls++;
        }
        cr_assert_lt(calls, 600, "%s does not converge", r->panel.name);
        rig_expect_scene(r);
    }
}

Test(glass, converges_within_budgets_while_the_canvas_changes)
{
    rig_for_each(0, RIG_STRIP, flush_on_budgets);
}

Test(glass, a_budget_reaches_the_last_page_while_the_first_keeps_changing)
{
    rig r;
    rig_open(&r, "g1216", 0);
    dg_draw_dot(r.canvas, 127, 63, DG_INK_SET);
    for (int call = 0; call < 20; call++) {
        dg_fill_rect(r.canvas, (dg_rect){0, 0, 128, 8}, DG_INK_XOR);
        flush_within(&r, DG_MIN_BUDGET);
    }
    cr_assert(test_dot(dg_model_glass(r.model, 0), 127, 63));
    rig_close(&r);
}

/* Some of these budgets run out just as the start lines are due. */
Test(glass, start_lines_wait_for_room_in_the_budget)
{
    for (int budget = DG_MIN_BUDGET; budget < 70; budget++) {
        rig r;
        rig_open(&r, "ks0108-192x64", 0);
        rig_noise(&r, (dg_rect){0, 8, 192, 40});
        rig_show(&r);
        dg_fill_rect(r.canvas, (dg_rect){0, 63, 50, 1}, DG_INK_SET);
        cr_assert_eq(flush_within(&r, DG_MIN_BUDGET), DG_PENDING);
        dg_scroll(r.canvas, (dg_rect){0, 0, 192, 56}, 0, -8);
        CHECK_OK(dg_hd61202_set_start_line(&r.display, 1));
        int scrolled = 0;
        for (dg_status status = DG_PENDING; status == DG_PENDING;) {
            status = flush_within(&r, budget);
            scrolled += dg_display_report(&r.display)->scrolled;
        }
        cr_assert_eq(scrolled, 8);
        dg_bitmap drawn = dg_canvas_bitmap(r.canvas);
        dg_blit(r.scene, 0, -1, &drawn, DG_BLIT_COPY);
        dg_blit(r.scene, 0, 63, &drawn, DG_BLIT_COPY);
        rig_expect_scene(&r);
        rig_close(&r);
    }
}

Test(glass, follows_thousands_of_scrolls)
{
    for (int i = 0; rig_panels[i]; i++) {
        rig r;
        rig_open(&r, rig_panels[i], i % 2 ? RIG_READS : 0);
        int frames = i < RIG_LISTED_PANELS ? 2000 : 200, scrolls = 0;
        for (int frame = 0; frame < frames; frame++) {
            dg_rect area = rig_everything(&r);
            area.y = frame / 50 % 2 * 5;
            area.height -= 2 * area.y;
            rig_scroll(&r, area, frame % 3 ? test_random(&r.seed, 13) - 4 : 8);
            rig_show(&r);
            scrolls += dg_display_report(&r.display)->scrolled != 0;
        }
        cr_assert(i >= RIG_LISTED_PANELS || scrolls > frames / 4, "%s", rig_panels[i]);
        rig_close(&r);
    }
}

/* Moves the scene so that the glass's picture goes up by `rows`, whichever way it is turned. */
static void scroll_the_glass(rig *r, int rows)
{
    int sense = r->degrees < 180 ? 1 : -1;
    if (r->degrees % 180 == 0) {
        rig_scroll(r, rig_everything(r), rows * sense);
        return;
    }
    int columns = r->mirror ? -rows * sense : rows * sense, width = abs(columns);
    dg_scroll(r->scene, rig_everything(r), -columns, 0);
    rig_noise(r, (dg_rect){columns > 0 ? r->scene->width - width : 0, 0, width, r->scene->height});
}

Test(glass, scrolls_in_hardware_in_every_orientation_and_on_a_budget)
{
    for (int i = 0; i < RIG_LISTED_PANELS * 8; i++) {
        rig r;
        rig_open(&r, rig_panels[i / 8], i % 3 ? 0 : RIG_READS);
        rig_turn(&r, i % 4 * 90, i & 4);
        rig_noise(&r, rig_everything(&r));
        rig_show(&r);
        for (int frame = 0; frame < 24; frame++) {
            int step = r.config.driver == &dg_driver_hd44102 ? 8 : 1 + test_random(&r.seed, 9);
            int rows = frame % 3 ? step : -step;
            scroll_the_glass(&r, rows);
            rig_paint_scene(r.canvas, &r);
            int budget = frame % 2 ? 5000 : 40 + test_random(&r.seed, 200);
            dg_status status = flush_within(&r, budget);
            cr_assert_eq(dg_display_report(&r.display)->scrolled, rows, "case %d", i);
            while (status == DG_PENDING) {
                status = flush_within(&r, budget);
            }
            rig_expect_scene(&r);
        }
        rig_close(&r);
    }
}

static void read_back(rig *r)
{
    dg_canvas *glass = NULL;
    CHECK_OK(dg_canvas_new(&glass, r->panel.width, r->panel.height));
    rig_noise(r, rig_everything(r));
    rig_show(r);
    for (int frame = 0; frame < 4; frame++) {
        rig_scroll(r, rig_everything(r), frame % 2 ? 3 : 8);
        rig_show(r);
        CHECK_OK(dg_display_read(&r->display, glass));
        cr_assert_eq(test_wrong_dots(glass, r->scene), 0, "%s", r->panel.name);
    }
    dg_canvas_free(glass);
}

Test(glass, reads_back)
{
    rig_for_each(RIG_READS, RIG_SMALL | RIG_STRIP, read_back);
}
