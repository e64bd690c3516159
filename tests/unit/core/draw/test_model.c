/* Every shape against the naive model: any ink, clip, origin, pattern, strip and alignment. */
#include "shape.h"
#include "stage.h"

#include <math.h>
#include <stdlib.h>

static void choose_path(shape *figure, const stage *scene, uint32_t *seed, bool wild)
{
    static const size_t counts[] = {[DOT] = 1, [LINE] = 2, [TRIANGLE] = 3};
    bool any_count = figure->kind == POLYLINE || figure->kind == POLYGON;
    figure->count =
        any_count ? (size_t)test_random(seed, SHAPE_MOST_POINTS + 1) : counts[figure->kind];
    for (size_t i = 1; i < figure->count; i++) {
        dg_point last = figure->points[i - 1];
        dg_point next = stage_point(scene, seed, wild);
        int twist = test_random(seed, 12);
        if (wild && twist > 6) { /* Straight through the canvas, and as far again. */
            next = stage_point(scene, seed, false);
            next = (dg_point){cut_to_int(2LL * next.x - last.x), cut_to_int(2LL * next.y - last.y)};
        }
        figure->points[i] =
            (dg_point){twist <= 1 ? last.x : next.x, twist == 1 || twist == 2 ? last.y : next.y};
    }
    if (any_count && !figure->filled && test_random(seed, 4)) {
        figure->stroke.thickness =
            (uint16_t)test_random(seed, wild && test_random(seed, 2) ? 65536 : 9);
        figure->stroke.dash = (uint16_t)(test_random(seed, 2) ? test_random(seed, 9) : 0);
        figure->stroke.gap = (uint16_t)test_random(seed, 5);
    }
}

/* Sizes come from a second point, so that even a huge shape has its edge on the canvas. */
static void choose_body(shape *figure, const stage *scene, uint32_t *seed, bool wild)
{
    dg_point other = stage_point(scene, seed, false);
    double across = (double)other.x - figure->points[0].x;
    double down = (double)other.y - figure->points[0].y;
    double stretch = figure->kind == ELLIPSE && wild ? 2 / (1 + sqrt(0.5)) : 1;
    figure->width = cut_to_int((int64_t)(fabs(across) * stretch));
    figure->height = cut_to_int((int64_t)(fabs(down) * stretch));
    figure->radius = wild ? cut_to_int((int64_t)hypot(across, down)) : test_random(seed, 20) - 1;
    figure->thickness = test_random(seed, 12) - 1;
    int step = test_random(seed, 3) ? 1 : 45;
    figure->start = (test_random(seed, 1000) - 500) / step * step;
    figure->sweep = (test_random(seed, 800) - 400) / step * step;
    int *fields[] = {&figure->width,     &figure->height, &figure->radius,
                     &figure->thickness, &figure->start,  &figure->sweep};
    if (wild && test_random(seed, 2)) {
        int *field = fields[test_random(seed, 6)];
        *field = extreme_int(seed);
    }
}

static void compare_once(shape_kind kind, bool filled, uint32_t round)
{
    uint32_t seed = round * 2654435761U;
    stage scene = stage_open_any(&seed);
    bool wild = test_random(&seed, 3) == 0;
    shape figure = {.kind = kind, .filled = filled, .points = {stage_point(&scene, &seed, wild)}};
    (kind <= TRIANGLE ? choose_path : choose_body)(&figure, &scene, &seed, wild);
    dg_ink ink = (dg_ink)test_random(&seed, 3);
    for (int y = 0; y < scene.canvas.height; y++) {
        for (int x = 0; x < scene.canvas.width; x++) {
            if (shape_has(&figure, (int64_t)x - scene.origin.x, (int64_t)y - scene.origin.y)) {
                stage_ink(&scene, x, y, filled, ink);
            }
        }
    }
    shape_draw(&scene.canvas, &figure, ink);
    stage_close(&scene, filled ? "fill" : "outline", round);
}

static void compare(shape_kind kind)
{
    for (uint32_t round = 1; round <= stage_rounds(300); round++) {
        compare_once(kind, false, round);
        if (kind >= POLYGON) {
            compare_once(kind, true, round);
        }
    }
}

Test(model, dot)
{
    compare(DOT);
}

Test(model, line)
{
    compare(LINE);
}

Test(model, polyline)
{
    compare(POLYLINE);
}

Test(model, polygon)
{
    compare(POLYGON);
}

Test(model, triangle)
{
    compare(TRIANGLE);
}

Test(model, rect)
{
    compare(RECT);
}

Test(model, round_rect)
{
    compare(ROUND_RECT);
}

Test(model, circle)
{
    compare(CIRCLE);
}

Test(model, ellipse)
{
    compare(ELLIPSE);
}

Test(model, arc)
{
    compare(ARC);
}

Test(model, pie)
{
    compare(PIE);
}
