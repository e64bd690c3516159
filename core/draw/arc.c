/* Arcs and pies: the dots of a ring that lie between two angles. A dot right on one of the two rays
 * counts as just below it (just right of an upright one), so neighbours tile, and a shape that is
 * symmetric about the vertical looks it. */
#include "core/draw/angle.h"
#include "core/draw/oval.h"

typedef enum slice_kind { SLICE_BAND, SLICE_ARC, SLICE_PIE_OUTLINE } slice_kind;

typedef struct slice {
    int64_t x, y;     /* The centre, in the picture. */
    int radius, hole; /* The hole's radius is negative if there is none. */
    int start, end;   /* start is below 360, and end at most 360 past it. */
    slice_kind kind;
} slice;

/* Picture columns from `from` up to but excluding `to`. */
typedef struct span {
    int from, to;
} span;

/* A row holds the dots in DISC but not HOLE that are in WEDGE, or in WRAPPED: past 360 degrees. */
enum { DISC, HOLE, WEDGE, WRAPPED, SPAN_COUNT };
typedef struct slice_row {
    span spans[SPAN_COUNT];
} slice_row;

static const int64_t far_off = INT64_C(1) << 40;

static span place_span(const slice *shape, int64_t from, int64_t to)
{
    /* One column either side of the canvas still matters to an outline. */
    return (span){(int)dg_clamp64(shape->x + from, -2, DG_CANVAS_MAX_SIDE + 2),
                  (int)dg_clamp64(shape->x + to, -2, DG_CANVAS_MAX_SIDE + 2)};
}

/* The first column to the right of the ray at `angle`, `down` rows below the centre. */
static int64_t past_ray(int angle, int64_t down)
{
    bool below = down >= 0;
    if (below ? angle <= 0 : angle >= 360) {
        return far_off;
    }
    if (below ? angle >= 180 : angle <= 180) {
        return -far_off;
    }
    int64_t cosine = dg_cosine(angle);
    int64_t rise = below ? dg_sine(angle) : -dg_sine(angle);
    int64_t run = (cosine < 0 ? -cosine : cosine) * (below ? down : -down);
    if (below) {
        return cosine > 0 ? run / rise + 1 : -(run / rise);
    }
    int64_t across = (run + rise - 1) / rise;
    return cosine < 0 ? 1 - across : across;
}

static span wedge_span(const slice *shape, int start, int end, int64_t down)
{
    int64_t first = past_ray(start, down);
    int64_t second = past_ray(end, down);
    return down >= 0 ? place_span(shape, second, first) : place_span(shape, first, second);
}

static slice_row row_of(const slice *shape, int y)
{
    int64_t down = y - shape->y;
    unsigned away = (unsigned)(down < 0 ? -down : down);
    int64_t reach = dg_circle_reach(shape->radius, away);
    int64_t hole = shape->hole < 0 ? -1 : dg_circle_reach(shape->hole, away);
    if (shape->kind == SLICE_ARC) {
        hole = dg_min(dg_circle_reach(shape->radius, away + 1), (int)reach - 1);
    }
    return (slice_row){{[DISC] = place_span(shape, -reach, reach + 1),
                        [HOLE] = place_span(shape, -hole, hole + 1),
                        [WEDGE] = wedge_span(shape, shape->start, shape->end, down),
                        [WRAPPED] = wedge_span(shape, 0, shape->end - 360, down)}};
}

/* Whether the row holds column `x` + `beside`. Lowers `*end` to an x before which that stays so. */
static bool row_holds(const slice_row *row, int x, int beside, int *end)
{
    bool within[SPAN_COUNT];
    for (int i = 0; i < SPAN_COUNT; i++) {
        int from = row->spans[i].from - beside;
        int to = row->spans[i].to - beside;
        within[i] = x >= from && x < to;
        if (x < to) {
            *end = dg_min(*end, within[i] ? to : from);
        }
    }
    return within[DISC] && !within[HOLE] && (within[WEDGE] || within[WRAPPED]);
}

/* `rows` are those above, at and below `y`. */
static void paint_row(dg_canvas *canvas, const slice_row rows[3], int y, bool hollow,
                      dg_brush brush)
{
    for (int x = canvas->clip.left; x < canvas->clip.right;) {
        int end = canvas->clip.right;
        bool inked = row_holds(&rows[1], x, 0, &end);
        if (inked && hollow) {
            inked = !row_holds(&rows[0], x, 0, &end) || !row_holds(&rows[2], x, 0, &end) ||
                    !row_holds(&rows[1], x, -1, &end) || !row_holds(&rows[1], x, 1, &end);
        }
        if (inked) {
            dg_paint(canvas, x, y, end - 1, y, brush);
        }
        x = end;
    }
}

/* `shape` comes with its centre counted from the origin, and without its angles. */
static void paint_slice(dg_canvas *canvas, slice shape, int start, int sweep, dg_brush brush)
{
    shape.x += canvas->origin.x;
    shape.y += canvas->origin.y;
    sweep = (int)dg_clamp64(sweep, -360, 360);
    shape.start = dg_within_turn(dg_within_turn(start) + dg_min(sweep, 0));
    shape.end = shape.start + dg_max(sweep, -sweep);
    int top = (int)dg_clamp64(shape.y - shape.radius, canvas->clip.top, canvas->clip.bottom);
    int end = (int)dg_clamp64(shape.y + shape.radius + 1, canvas->clip.top, canvas->clip.bottom);
    if (shape.radius < 0 || top >= end) {
        return;
    }
    slice_row rows[3] = {[1] = row_of(&shape, top - 1), [2] = row_of(&shape, top)};
    for (int y = top; y < end; y++) {
        rows[0] = rows[1];
        rows[1] = rows[2];
        rows[2] = row_of(&shape, y + 1);
        paint_row(canvas, rows, y, shape.kind == SLICE_PIE_OUTLINE, brush);
    }
}

void dg_draw_arc(dg_canvas *canvas, int x, int y, int radius, int start, int sweep, dg_ink ink)
{
    slice shape = {.x = x, .y = y, .radius = radius, .hole = -1, .kind = SLICE_ARC};
    paint_slice(canvas, shape, start, sweep, ink);
}

void dg_fill_arc(dg_canvas *canvas, int x, int y, int radius, int thickness, int start, int sweep,
                 dg_ink ink)
{
    if (radius >= 0 && thickness > 0) {
        slice shape = {
            .x = x, .y = y, .radius = radius, .hole = radius - thickness, .kind = SLICE_BAND};
        paint_slice(canvas, shape, start, sweep, dg_fill_brush(canvas, ink));
    }
}

void dg_draw_pie(dg_canvas *canvas, int x, int y, int radius, int start, int sweep, dg_ink ink)
{
    slice shape = {.x = x, .y = y, .radius = radius, .hole = -1, .kind = SLICE_PIE_OUTLINE};
    paint_slice(canvas, shape, start, sweep, ink);
}

void dg_fill_pie(dg_canvas *canvas, int x, int y, int radius, int start, int sweep, dg_ink ink)
{
    slice shape = {.x = x, .y = y, .radius = radius, .hole = -1, .kind = SLICE_BAND};
    paint_slice(canvas, shape, start, sweep, dg_fill_brush(canvas, ink));
}
