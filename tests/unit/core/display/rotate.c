#include "dot_driver.h"

static bool scene_dot(int x, int y)
{
    return (x * x * 7 + y * y * y * 3 + x * y + x) % 5 < 2;
}

static void paint_scene(dg_canvas *canvas, void *context)
{
    (void)context;
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        if (scene_dot(i % canvas->width, i / canvas->width)) {
            dg_draw_dot(canvas, i % canvas->width, i / canvas->width, DG_INK_XOR);
        }
    }
}

static int misplaced_dots(const rig *test, int quarters, bool mirror)
{
    int misplaced = 0;
    for (int i = 0; i < GLASS_WIDTH * GLASS_HEIGHT; i++) {
        dg_point size = {test->canvas->width, test->canvas->height};
        dg_point at = {i % size.x, i / size.x};
        bool want = scene_dot(at.x, at.y);
        at.x = mirror ? size.x - 1 - at.x : at.x;
        for (int turn = 0; turn < quarters; turn++) {
            at = (dg_point){size.y - 1 - at.y, at.x};
            size = (dg_point){size.y, size.x};
        }
        misplaced += test_dot(&test->glass, at.x, at.y) != want;
    }
    return misplaced;
}

Test(turn, every_orientation_whole_and_in_strips)
{
    for (int variant = 0; variant < 16; variant++) {
        int quarters = variant & 3;
        bool mirror = variant & 4;
        rig test;
        rig_start(&test, variant & 8 ? DG_CANVAS_BYTES(GLASS_WIDTH, 8) : RIG_BYTES);
        CHECK_OK(dg_display_set_orientation(&test.display, quarters * 90 - 360, mirror));
        cr_assert_eq(test.canvas->width, quarters % 2 ? GLASS_HEIGHT : GLASS_WIDTH);
        CHECK_OK(dg_display_paint(&test.display, paint_scene, NULL));
        cr_expect_eq(misplaced_dots(&test, quarters, mirror), 0, "variant %d", variant);
        cr_expect(test.writes == (long)GLASS_WIDTH * GLASS_HEIGHT && test.frames == 1);
    }
}

static void expect_dirty_strip(dg_canvas *canvas, void *rows_seen)
{
    int *top = rows_seen;
    const int bottom = *top + 8 < GLASS_HEIGHT ? *top + 8 : GLASS_HEIGHT;
    const dg_rect dirty = dg_canvas_get_dirty(canvas);
    cr_expect(dirty.x == 0 && dirty.width == GLASS_WIDTH);
    cr_expect(dirty.y == *top && dirty.height == bottom - *top, "from row %d", *top);
    *top = bottom;
}

Test(paint, each_strip_is_dirty_while_it_is_drawn_and_none_afterwards)
{
    rig test;
    rig_start(&test, DG_CANVAS_BYTES(GLASS_WIDTH, 8));
    int rows_seen = 0;
    CHECK_OK(dg_display_paint(&test.display, expect_dirty_strip, &rows_seen));
    cr_expect_eq(rows_seen, GLASS_HEIGHT);
    cr_expect_eq(dg_canvas_get_dirty(test.canvas).width, 0);
}

Test(turn, a_quarter_turn_takes_the_top_left_to_the_top_right)
{
    rig test;
    rig_start(&test, RIG_BYTES);
    dg_draw_dot(test.canvas, 18, 2, DG_INK_SET);
    CHECK_OK(dg_display_flush(&test.display));
    CHECK_OK(dg_display_set_orientation(&test.display, 90, false));
    CHECK_OK(dg_display_flush(&test.display));
    dg_fill_rect(test.canvas, (dg_rect){0, 0, 2, 1}, DG_INK_SET);
    CHECK_OK(dg_display_flush(&test.display));
    test_expect_area(&test.glass, (dg_rect){18, 0, 3, 3}, "..#\n..#\n...\n");
    cr_expect_eq(dg_display_report(&test.display)->data, 2);
}

Test(turn, a_refusal_changes_nothing)
{
    rig test;
    rig_start(&test, DG_CANVAS_BYTES(GLASS_WIDTH, GLASS_HEIGHT));
    CHECK_FAILS(dg_display_set_orientation(&test.display, 45, false), DG_ERR_ARG, "45");
    CHECK_FAILS(dg_display_set_orientation(&test.display, 90, false), DG_ERR_MEMORY, "48 bytes");
    test.config.turn_buffer = NULL;
    CHECK_OK(dg_display_init(&test.display, &test.config));
    CHECK_FAILS(dg_display_set_orientation(&test.display, 180, false), DG_ERR_MEMORY,
                "turn_buffer");
    cr_expect_eq(test.canvas->width, GLASS_WIDTH);
}
