/* The order of the random numbers is part of each workload: the peers were measured with it. */
#include "bench.h"

#include <stdlib.h>
#include <string.h>

static int random_below(script *plan, int limit)
{
    plan->seed ^= plan->seed << 13;
    plan->seed ^= plan->seed >> 17;
    plan->seed ^= plan->seed << 5;
    return (int)(plan->seed % (uint32_t)limit);
}

/* The top left of a box of this size that lies on the canvas. */
static dg_point place_for(script *plan, int width, int height)
{
    int x = random_below(plan, plan->canvas->width - width + 1);
    return (dg_point){x, random_below(plan, plan->canvas->height - height + 1)};
}

static dg_rect between(dg_point a, dg_point b)
{
    return (dg_rect){a.x < b.x ? a.x : b.x, a.y < b.y ? a.y : b.y, abs(a.x - b.x) + 1,
                     abs(a.y - b.y) + 1};
}

static void one_point(script *plan, operation *next)
{
    next->points[0] = place_for(plan, 1, 1);
}

static void two_points(script *plan, operation *next)
{
    one_point(plan, next);
    next->points[1] = place_for(plan, 1, 1);
    next->area = between(next->points[0], next->points[1]);
}

static void three_points(script *plan, operation *next)
{
    two_points(plan, next);
    next->points[2] = place_for(plan, 1, 1);
}

static void part_of_row(script *plan, operation *next)
{
    dg_point end = place_for(plan, 1, 1);
    next->area = between(end, (dg_point){random_below(plan, plan->canvas->width), end.y});
}

static void part_of_column(script *plan, operation *next)
{
    dg_point end = place_for(plan, 1, 1);
    next->area = between(end, (dg_point){end.x, random_below(plan, plan->canvas->height)});
}

static void centre_and_radius(script *plan, operation *next)
{
    int radius = next->radius = 1 + random_below(plan, plan->canvas->height / 2 - 1);
    dg_point corner = place_for(plan, 2 * radius + 1, 2 * radius + 1);
    next->points[0] = (dg_point){corner.x + radius, corner.y + radius};
}

static void sprite_place(script *plan, operation *next)
{
    if (next == plan->operations) {
        for (size_t i = 0; i < sizeof plan->sprite; i++) {
            ((uint8_t *)plan->sprite)[i] = (uint8_t)random_below(plan, 256);
        }
    }
    next->points[0] = place_for(plan, SPRITE_SIDE, SPRITE_SIDE);
}

static void choose_text(script *plan, operation *next, int letters, int advance, int height)
{
    next->points[0] = place_for(plan, letters * advance, height);
    for (int i = 0; i < letters; i++) {
        next->text[i] = (char)(32 + random_below(plan, 95));
    }
}

static void small_text(script *plan, operation *next)
{
    choose_text(plan, next, MOST_LETTERS, 6, 7);
}

static void large_text(script *plan, operation *next)
{
    choose_text(plan, next, 10, 10, 20);
}

/* The loop is counted too, so each call gets its own rather than going through a pointer. */
#define PLAYER(name, function, ...)                                                                \
    static void name(const script *plan, const operation *first, const operation *end)             \
    {                                                                                              \
        dg_canvas *canvas = plan->canvas;                                                          \
        for (const operation *next = first; next < end; next++) {                                  \
            (void)function(canvas, __VA_ARGS__);                                                   \
        }                                                                                          \
    }
#define POINT(index) next->points[index].x, next->points[index].y
#define SPRITE                                                                                     \
    (&(dg_bitmap){                                                                                 \
        .dots = (const uint8_t *)plan->sprite, .width = SPRITE_SIDE, .height = SPRITE_SIDE})

PLAYER(dots, dg_draw_dot, POINT(0), DG_INK_SET)
PLAYER(lines, dg_draw_line, POINT(0), POINT(1), DG_INK_SET)
PLAYER(rects, dg_draw_rect, next->area, DG_INK_SET)
PLAYER(fills, dg_fill_rect, next->area, DG_INK_SET)
PLAYER(xor_fills, dg_fill_rect, next->area, DG_INK_XOR)
PLAYER(circles, dg_draw_circle, POINT(0), next->radius, DG_INK_SET)
PLAYER(discs, dg_fill_circle, POINT(0), next->radius, DG_INK_SET)
PLAYER(triangles, dg_fill_triangle, POINT(0), POINT(1), POINT(2), DG_INK_SET)
PLAYER(blits, dg_blit, POINT(0), SPRITE, DG_BLIT_COPY)
PLAYER(texts, dg_draw_text, POINT(0), plan->font, next->text, DG_INK_SET)

const workload workloads[] = {
    {"pixel", one_point, dots, NULL},
    {"hline", part_of_row, fills, NULL},
    {"vline", part_of_column, fills, NULL},
    {"line", two_points, lines, NULL},
    {"rect", two_points, rects, NULL},
    {"fill", two_points, fills, NULL},
    {"xorfill", two_points, xor_fills, NULL},
    {"circle", centre_and_radius, circles, NULL},
    {"disc", centre_and_radius, discs, NULL},
    {"tri", three_points, triangles, NULL},
    {"blit", sprite_place, blits, NULL},
    {"text5x7", small_text, texts, &font_5x7},
    {"text10x20", large_text, texts, &font_10x20},
    {0},
};

void prepare(script *plan, const workload *load, dg_canvas *canvas)
{
    memset(plan, 0, sizeof *plan);
    plan->seed = 1;
    plan->canvas = canvas;
    plan->font = load->font;
    for (size_t i = 0; i < OPERATIONS; i++) {
        load->choose(plan, &plan->operations[i]);
    }
}
