/* How shapes relate to each other and to plain geometry, with no model of their dots. */
#include "shape.h"
#include "stage.h"
#include "support/picture.h"

#include <math.h>
#include <stdlib.h>

enum { WIDTH = 77, HEIGHT = 53 };

/* Two canvases to compare, and the seed of the round. */
typedef struct pair {
    dg_canvas one, other;
    uint32_t round, seed;
} pair;

static void for_rounds(void (*check)(pair *both))
{
    pair both = {.one = blank_canvas(WIDTH, HEIGHT), .other = blank_canvas(WIDTH, HEIGHT)};
    for (both.round = 1; both.round <= stage_rounds(400); both.round++) {
        both.seed = both.round * 2654435761U;
        dg_canvas_clear(&both.one);
        dg_canvas_clear(&both.other);
        check(&both);
        int wrong = test_wrong_dots(&both.one, &both.other);
        if (wrong) {
            cr_assert_fail("seed %u: %d dots differ", both.round, wrong);
        }
    }
}

static shape any_shape(uint32_t *seed, shape_kind first, shape_kind last)
{
    shape figure = {.kind =
                        (shape_kind)(first + (unsigned)test_random(seed, (int)(last - first) + 1))};
    figure.count = 1 + (size_t)test_random(seed, SHAPE_MOST_POINTS);
    for (size_t i = 0; i < SHAPE_MOST_POINTS; i++) {
        figure.points[i].x = test_random(seed, WIDTH + 20) - 10;
        figure.points[i].y = test_random(seed, HEIGHT + 20) - 10;
    }
    figure.filled = figure.kind >= POLYGON && test_random(seed, 2);
    figure.stroke.thickness = (uint16_t)test_random(seed, 9);
    figure.stroke.dash = (uint16_t)test_random(seed, 4);
    figure.width = test_random(seed, WIDTH);
    figure.height = test_random(seed, HEIGHT);
    figure.radius = test_random(seed, 40);
    figure.thickness = 1 + test_random(seed, 5);
    figure.start = test_random(seed, 720) - 360;
    figure.sweep = test_random(seed, 720) - 360;
    return figure;
}

static void xor_against_set(pair *both)
{
    shape figure = any_shape(&both->seed, DOT, PIE);
    shape_draw(&both->one, &figure, DG_INK_XOR);
    shape_draw(&both->other, &figure, DG_INK_SET);
}

Test(promise, xor_on_a_blank_canvas_equals_set)
{
    for_rounds(xor_against_set);
}

static void outline_under_fill(pair *both)
{
    shape figure = any_shape(&both->seed, POLYGON, PIE);
    figure.stroke = (dg_stroke){0};
    figure.filled = false;
    shape_draw(&both->one, &figure, DG_INK_SET);
    figure.filled = true;
    shape_draw(&both->one, &figure, DG_INK_CLEAR);
}

Test(promise, a_fill_covers_its_outline)
{
    for_rounds(outline_under_fill);
}

/* Odd rounds take quarters, and even ones cut anywhere. */
static void slices_against_circle(pair *both)
{
    shape figure = any_shape(&both->seed, ARC, PIE);
    figure.filled = figure.kind == PIE;
    figure.start = both->round % 4 == 1 ? 0 : figure.start;
    for (int end = figure.start + 360; figure.start < end; figure.start += figure.sweep) {
        figure.sweep = both->round % 2 ? 90 : 1 + test_random(&both->seed, end - figure.start);
        shape_draw(&both->one, &figure, DG_INK_XOR);
    }
    figure.kind = CIRCLE;
    shape_draw(&both->other, &figure, DG_INK_SET);
}

Test(promise, arcs_tile_the_ring_and_pies_the_disc)
{
    for_rounds(slices_against_circle);
}

static void forwards_against_backwards(pair *both)
{
    shape figure = any_shape(&both->seed, LINE, POLYLINE);
    figure.count = figure.kind == LINE ? 2 : figure.count;
    shape reversed = figure;
    for (size_t i = 0; i < figure.count; i++) {
        reversed.points[i] = figure.points[figure.count - 1 - i];
    }
    shape_draw(&both->one, &figure, DG_INK_SET);
    shape_draw(&both->other, &reversed, DG_INK_SET);
}

Test(promise, a_line_is_the_same_from_either_end)
{
    for_rounds(forwards_against_backwards);
}

static void quarters_against_whole(pair *both)
{
    shape figure = any_shape(&both->seed, DOT, PIE);
    int x = test_random(&both->seed, WIDTH);
    int y = test_random(&both->seed, HEIGHT);
    for (int quarter = 0; quarter < 4; quarter++) {
        dg_rect clip = {x - quarter % 2 * WIDTH, y - quarter / 2 * HEIGHT, WIDTH, HEIGHT};
        dg_canvas_set_clip(&both->one, clip);
        shape_draw(&both->one, &figure, DG_INK_XOR);
    }
    shape_draw(&both->other, &figure, DG_INK_SET);
}

Test(promise, clipping_never_moves_a_dot)
{
    for_rounds(quarters_against_whole);
}

static void square_ellipse_against_circle(pair *both)
{
    shape figure = any_shape(&both->seed, CIRCLE, CIRCLE);
    figure.kind = both->round % 2 ? ROUND_RECT : ELLIPSE;
    figure.width = figure.height = 2 * figure.radius + 1;
    shape_draw(&both->one, &figure, DG_INK_SET);
    figure.kind = CIRCLE;
    figure.points[0].x += figure.radius;
    figure.points[0].y += figure.radius;
    shape_draw(&both->other, &figure, DG_INK_SET);
}

Test(promise, ellipses_and_rounded_squares_agree_with_circles)
{
    for_rounds(square_ellipse_against_circle);
}

/* How far (x, y) lies outside the ideal stroke of an open path; negative inside it. */
static double beyond_stroke(const shape *figure, int x, int y)
{
    double half = figure->stroke.thickness / 2.0;
    double least = HUGE_VAL;
    for (size_t i = 0; i + 1 < figure->count; i++) {
        dg_point from = figure->points[i];
        double dx = figure->points[i + 1].x - from.x;
        double dy = figure->points[i + 1].y - from.y;
        double length = hypot(dx, dy);
        if (i > 0 || length == 0) {
            least = fmin(least, hypot(x - from.x, y - from.y) - half);
        }
        if (length > 0) {
            double along = ((x - from.x) * dx + (y - from.y) * dy) / length;
            double aside = fabs((x - from.x) * dy - (y - from.y) * dx) / length;
            least = fmin(least, fmax(aside - half, fmax(-along, along - length)));
        }
    }
    return least;
}

/* Dots this near the ideal edge may go either way: an even width is half a dot off centre. */
static const double slack = 1.25;

static void stroke_against_geometry(pair *both)
{
    shape figure = any_shape(&both->seed, POLYLINE, POLYLINE);
    figure.count = 2 + figure.count % 3;
    figure.stroke = (dg_stroke){.thickness = (uint16_t)(1 + test_random(&both->seed, 20))};
    shape_draw(&both->one, &figure, DG_INK_SET);
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            double beyond = beyond_stroke(&figure, x, y);
            if (fabs(beyond) <= slack ? test_dot(&both->one, x, y) : beyond < 0) {
                dg_draw_dot(&both->other, x, y, DG_INK_SET);
            }
        }
    }
}

Test(promise, a_wide_line_has_its_width_and_no_holes)
{
    for_rounds(stroke_against_geometry);
}

Test(promise, a_polygon_may_have_any_number_of_points)
{
    enum { STEPS = 20000 };
    dg_point *points = calloc(STEPS, sizeof *points);
    for (int i = 0; i < STEPS; i++) { /* A saw far above the canvas, closed round it. */
        points[i] = (dg_point){i - STEPS / 2, -100 - i % 2 * 50};
    }
    points[0].y = points[STEPS - 1].y = 1;
    dg_canvas canvas = blank_canvas(5, 3);
    CHECK_OK(dg_fill_polygon(&canvas, points, STEPS, DG_INK_XOR));
    test_expect_picture(&canvas, "#####\n#####\n.....\n");
    free(points);
}

Test(promise, paths_refuse_missing_points_and_later_strokes)
{
    const dg_point points[] = {{0, 0}, {2, 0}};
    const dg_stroke later[2] = {{.struct_size = sizeof later}, {.thickness = 1}};
    dg_canvas canvas = blank_canvas(3, 1);
    CHECK_FAILS(dg_draw_polyline(&canvas, NULL, 2, NULL, DG_INK_SET), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_fill_polygon(NULL, points, 2, DG_INK_SET), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_draw_polygon(&canvas, points, 2, later, DG_INK_SET), DG_ERR_VERSION, "");
    CHECK_OK(dg_draw_polygon(&canvas, NULL, 0, NULL, DG_INK_SET));
    CHECK_OK(dg_fill_polygon(&canvas, NULL, 0, DG_INK_SET));
    test_expect_picture(&canvas, "...\n");
}

Test(promise, a_pies_edge_is_true_to_one_dot_in_32768)
{
    for (int degrees = 1; degrees < 90; degrees++) {
        const double angle = degrees * acos(-1) / 180;
        const int x = (int)lround(32768 * cos(angle)), y = (int)lround(32768 * sin(angle));
        dg_canvas canvas = blank_canvas(8, 1);
        dg_fill_pie(&canvas, 4 - x, -y, 40000, 0, degrees, DG_INK_SET);
        cr_assert_eq(canvas.dots[0], 0x07, "%d degrees", degrees);
    }
}
