/* Arcs and pies: the dots of a ring that lie between two angles. A dot right on one of the two rays
 * counts as just below it (just right of an upright one), so neighbours tile, and a shape that is
 * symmetric about the vertical looks it. */
#include "core/draw/angle.h"
#include "core/draw/oval.h"

typedef enum slice_kind { SLICE_BAND, SLICE_ARC, SLICE_PIE_OUTLINE } slice_kind;

typedef struct slice {
    dg_wide x, y;     /* The centre, in the picture. */
    int radius, hole; /* The hole's radius is negative if there is none. */
    int start, end;   /* start is below 360, and end at most 360 past it. */
    slice_kind kind;
} slice;

/* Picture columns from `from` up to but excluding `to`. */
typedef struct span {
    int32_t from, to;
} span;

/* A row holds the dots in DISC but not HOLE that are in WEDGE, or in WRAPPED: past 360 degrees. */
enum { DISC, HOLE, WEDGE, WRAPPED, SPAN_COUNT };
typedef struct slice_row {
    span spans[SPAN_COUNT];
} slice_row;

/* Further from the centre than any radius. */
#define FAR_OFF ((dg_wide)INT_MAX + 2)

/* One column either side of the canvas still matters to an outline. */
static int32_t near_canvas(dg_wide x)
{
    const int32_t limit = (int32_t)DG_CANVAS_MAX_SIDE + 2;
    return x < -2 ? -2 : x > limit ? limit : (int32_t)x;
}

static span place_span(const slice *shape, dg_wide from, dg_wide to)
{
    return (span){near_canvas(shape->x + from), near_canvas(shape->x + to)};
}

/* (rows * run + bias) / rise, or FAR_OFF, in 32-bit steps. The last three are at most 32768. */
static dg_wide columns_moved(uint32_t rows, uint32_t run, uint32_t rise, uint32_t bias)
{
    if (rows <= UINT16_MAX) {
        return (dg_wide)((rows * run + bias) / rise);
    }
    if (run != 0 && rows / rise > INT32_MAX / run) {
        return FAR_OFF;
    }
    uint32_t columns = rows / rise * run + (rows % rise * run + bias) / rise;
    return (dg_wide)columns;
}

/* The first column to the right of the ray at `angle`, `away` rows below or above the centre. */
static dg_wide past_ray(int angle, bool below, unsigned away)
{
    if (below ? angle <= 0 : angle >= 360) {
        return FAR_OFF;
    }
    if (below ? angle >= 180 : angle <= 180) {
        return -FAR_OFF;
    }
    int32_t cosine = dg_cosine(angle);
    uint32_t run = (uint32_t)(cosine < 0 ? -cosine : cosine);
    uint32_t rise = (uint32_t)dg_sine(angle % 180);
    dg_wide across = columns_moved(away, run, rise, below ? 0 : rise - 1);
    if (below) {
        return cosine > 0 ? across + 1 : -across;
    }
    return cosine < 0 ? 1 - across : across;
}

static span wedge_span(const slice *shape, int start, int end, bool below, unsigned away)
{
    dg_wide first = past_ray(start, below, away);
    dg_wide second = past_ray(end, below, away);
    return below ? place_span(shape, second, first) : place_span(shape, first, second);
}

static slice_row row_of(const slice *shape, int y)
{
    bool below = y >= shape->y;
    unsigned away = (unsigned)(below ? y - shape->y : shape->y - y);
    dg_wide reach = dg_circle_reach(shape->radius, away);
    dg_wide hole = shape->hole < 0 ? -1 : dg_circle_reach(shape->hole, away);
    if (shape->kind == SLICE_ARC) {
        hole = dg_min(dg_circle_reach(shape->radius, away + 1), (int)reach - 1);
    }
    return (slice_row){{[DISC] = place_span(shape, -reach, reach + 1),
                        [HOLE] = place_span(shape, -hole, hole + 1),
                        [WEDGE] = wedge_span(shape, shape->start, shape->end, below, away),
                        [WRAPPED] = wedge_span(shape, 0, shape->end - 360, below, away)}};
}

/* Whether the row holds column `x` + `beside`. Lowers `*end` to an x before which that stays so. */
static bool row_holds(const slice_row *row, int x, int beside, int *end)
{
    bool within[SPAN_COUNT];
    for (int i = 0; i < SPAN_COUNT; i++) {
        int32_t from = row->spans[i].from - beside;
        int32_t to = row->spans[i].to - beside;
        within[i] = x >= from && x < to;
        int32_t change = within[i] ? to : from;
        if (x < to && change < *end) {
            *end = (int)change;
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
            dg_paint_box(canvas, x, y, end, y + 1, brush);
        }
        x = end;
    }
}

/* `shape` comes with its centre counted from the origin, and without its angles. */
static void paint_slice(dg_canvas *canvas, slice shape, int start, int sweep, dg_brush brush)
{
    if (shape.radius < 0) {
        return;
    }
    int top = dg_max(dg_place(canvas->origin.y, (int)shape.y, -shape.radius), canvas->clip.top);
    int end =
        dg_min(dg_place_past(canvas->origin.y, (int)shape.y, shape.radius), canvas->clip.bottom);
    if (top >= end) {
        return;
    }
    shape.x += canvas->origin.x;
    shape.y += canvas->origin.y;
    sweep = dg_clamp(sweep, -360, 360);
    shape.start = dg_within_turn(dg_within_turn(start) + dg_min(sweep, 0));
    shape.end = shape.start + dg_max(sweep, -sweep);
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
