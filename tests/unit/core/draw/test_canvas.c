#include "stage.h"
#include "support/picture.h"

#include <limits.h>
#include <string.h>

static void expect_rect(dg_rect got, int x, int y, int width, int height)
{
    cr_expect(got.x == x && got.y == y && got.width == width && got.height == height,
              "want %dx%d at (%d, %d), got %dx%d at (%d, %d)", width, height, x, y, got.width,
              got.height, got.x, got.y);
}

Test(canvas, is_laid_out_as_pbm_and_keeps_what_its_buffer_holds)
{
    uint8_t dots[] = {0x40, 0, 0, 0};
    dg_canvas canvas;
    CHECK_OK(dg_canvas_init(&canvas, 10, 2, dots, sizeof dots));
    dg_draw_dot(&canvas, 0, 0, DG_INK_SET);
    dg_draw_line(&canvas, 7, 1, 99, 1, DG_INK_SET);
    cr_expect_arr_eq(dots, ((uint8_t[]){0xC0, 0x00, 0x01, 0xC0}), sizeof dots);
}

Test(canvas, refuses_bad_sizes_and_short_buffers)
{
    uint8_t dots[4];
    dg_canvas canvas;
    dg_canvas *made = &canvas;
    CHECK_FAILS(dg_canvas_init(NULL, 8, 1, dots, 4), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_canvas_init(&canvas, 8, 1, NULL, 4), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_canvas_init(&canvas, 0, 1, dots, 4), DG_ERR_ARG, "0x1");
    CHECK_FAILS(dg_canvas_init(&canvas, 1, 32768, dots, 4), DG_ERR_ARG, "1 to 32767");
    CHECK_FAILS(dg_canvas_init(&canvas, 9, 3, dots, 4), DG_ERR_MEMORY, "needs 6 bytes");
    CHECK_FAILS(dg_canvas_new(NULL, 8, 1), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_canvas_new(&made, 8, -1), DG_ERR_ARG, "8x-1");
    cr_expect_null(made);
    dg_canvas_free(NULL);
}

Test(canvas, the_longest_sides_work_to_their_last_dot)
{
    const int last = DG_CANVAS_MAX_SIDE - 1;
    for (int tall = 0; tall < 2; tall++) {
        dg_canvas *canvas = NULL;
        CHECK_OK(dg_canvas_new(&canvas, tall ? 3 : last + 1, tall ? last + 1 : 3));
        dg_canvas_set_origin(canvas, canvas->width - 3, canvas->height - 3);
        dg_draw_circle(canvas, 2, 2, 2, DG_INK_XOR);
        dg_fill_rect(canvas, (dg_rect){2, 2, INT_MAX, INT_MAX}, DG_INK_XOR);
        dg_rect corner = {canvas->width - 3, canvas->height - 3, 3, 3};
        test_expect_area(canvas, corner, ".##\n#..\n#.#\n");
        expect_rect(dg_canvas_get_dirty(canvas), corner.x, corner.y, 3, 3);
        dg_canvas_free(canvas);
    }
}

Test(canvas, the_dirty_rectangle_grows_to_each_side)
{
    dg_canvas canvas = blank_canvas(70, 20);
    dg_draw_dot(&canvas, -1, 5, DG_INK_SET);
    expect_rect(dg_canvas_get_dirty(&canvas), 0, 0, 0, 0);
    dg_draw_dot(&canvas, 10, 10, DG_INK_SET);
    expect_rect(dg_canvas_get_dirty(&canvas), 10, 10, 1, 1);
    dg_draw_dot(&canvas, 11, 10, DG_INK_SET);
    dg_draw_dot(&canvas, 10, 11, DG_INK_SET);
    dg_draw_dot(&canvas, 9, 10, DG_INK_SET);
    dg_draw_dot(&canvas, 10, 9, DG_INK_SET);
    expect_rect(dg_canvas_get_dirty(&canvas), 9, 9, 3, 3);
    dg_canvas_set_clip(&canvas, (dg_rect){0});
    dg_canvas_mark_dirty(&canvas, (dg_rect){0, 0, 0, 9});
    dg_canvas_mark_dirty(&canvas, (dg_rect){60, 15, INT_MAX, 2});
    expect_rect(dg_canvas_get_dirty(&canvas), 9, 9, 61, 8);
}

Test(canvas, dots_inside_the_dirty_rectangle_take_each_ink_and_the_clip)
{
    dg_canvas canvas = blank_canvas(8, 1);
    dg_fill_rect(&canvas, (dg_rect){0, 0, 3, 1}, DG_INK_SET);
    dg_canvas_mark_dirty(&canvas, (dg_rect){0, 0, 8, 1});
    dg_canvas_set_clip(&canvas, (dg_rect){0, 0, 7, 1});
    for (int x = 0; x < 8; x++) {
        dg_draw_dot(&canvas, x, 0, (dg_ink)(x % 3));
    }
    dg_draw_dot(&canvas, 7, 0, DG_INK_SET);
    test_expect_picture(&canvas, "#..#.##.\n");
}

Test(canvas, clearing_ignores_the_clip)
{
    dg_canvas canvas = blank_canvas(3, 2);
    memset(canvas.dots, 0xE0, 2);
    dg_canvas_set_clip(&canvas, (dg_rect){0, 0, 1, 1});
    dg_canvas_clear(&canvas);
    test_expect_picture(&canvas, "...\n...\n");
    expect_rect(dg_canvas_get_dirty(&canvas), 0, 0, 3, 2);
}

Test(canvas, a_narrowed_clip_counts_from_the_origin_and_can_be_restored)
{
    dg_canvas canvas = blank_canvas(20, 10);
    dg_canvas_set_clip(&canvas, (dg_rect){-5, 2, 15, INT_MAX});
    dg_canvas_set_origin(&canvas, 6, 1);
    dg_rect before = dg_canvas_narrow_clip(&canvas, (dg_rect){1, 0, 9, 4});
    expect_rect(before, 0, 2, 10, 8);
    expect_rect(dg_canvas_get_clip(&canvas), 7, 2, 3, 3);
    (void)dg_canvas_narrow_clip(&canvas, (dg_rect){INT_MAX, 0, INT_MAX, 4});
    expect_rect(dg_canvas_get_clip(&canvas), 0, 0, 0, 0);
    dg_canvas_set_clip(&canvas, before);
    expect_rect(dg_canvas_get_clip(&canvas), 0, 2, 10, 8);
}

Test(canvas, reading_a_dot_follows_the_origin_but_not_the_clip)
{
    dg_canvas canvas = blank_canvas(4, 4);
    dg_draw_dot(&canvas, 0, 0, DG_INK_SET);
    dg_canvas_set_clip(&canvas, (dg_rect){0});
    dg_canvas_set_origin(&canvas, 2, 3);
    cr_expect(dg_canvas_get_origin(&canvas).x == 2 && dg_canvas_get_origin(&canvas).y == 3);
    cr_expect(dg_canvas_get_dot(&canvas, -2, -3));
    cr_expect_not(dg_canvas_get_dot(&canvas, 0, 0));
    dg_canvas_set_origin(&canvas, INT_MIN, INT_MIN);
    cr_expect_not(dg_canvas_get_dot(&canvas, INT_MIN, INT_MIN), "the sums must not wrap to 0");
}

Test(canvas, the_pattern_reads_back)
{
    const dg_pattern ramp = {{0, 1, 3, 7, 15, 31, 63, 127}};
    dg_canvas canvas = blank_canvas(8, 8);
    dg_canvas_set_pattern(&canvas, &ramp);
    dg_pattern got = dg_canvas_get_pattern(&canvas);
    cr_expect_arr_eq(got.rows, ramp.rows, sizeof ramp.rows);
    dg_canvas_set_pattern(&canvas, NULL);
    got = dg_canvas_get_pattern(&canvas);
    cr_expect_arr_eq(got.rows, "\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF", sizeof got.rows);
}
