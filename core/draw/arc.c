/* Arcs and pies: the dots of a ring that lie between two angles. A dot right on one of the two rays
 * counts as just below it (just right of an upright one), so neighbours tile, and a shape that is
 * symmetric about the vertical looks it. */
#include "core/draw/oval.h"

typedef enum slice_kind { SLICE_BAND, SLICE_PIE, SLICE_ARC, SLICE_PIE_OUTLINE } slice_kind;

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

/* Of 0 to 90 degrees, scaled by 32768. */
static const DG_FLASH uint16_t sines[91] = {
    0,     572,   1144,  1715,  2286,  2856,  3425,  3993,  4560,  5126,  5690,  6252,  6813,
    7371,  7927,  8481,  9032,  9580,  10126, 10668, 11207, 11743, 12275, 12803, 13328, 13848,
    14365, 14876, 15384, 15886, 16384, 16877, 17364, 17847, 18324, 18795, 19261, 19720, 20174,
    20622, 21063, 21498, 21926, 22348, 22763, 23170, 23571, 23965, 24351, 24730, 25102, 25466,
    25822, 26170, 26510, 26842, 27166, 27482, 27789, 28088, 28378, 28660, 28932, 29197, 29452,
    29698, 29935, 30163, 30382, 30592, 30792, 30983, 31164, 31336, 31499, 31651, 31795, 31928,
    32052, 32166, 32270, 32365, 32449, 32524, 32588, 32643, 32688, 32723, 32748, 32763, 32768};

/* One column either side of the canvas still matters to an outline. */
static int32_t place_column(const slice *shape, dg_wide from_centre)
{
    const dg_wide x = shape->x + from_centre, limit = (dg_wide)DG_CANVAS_MAX_SIDE + 2;
    return (int32_t)(x < -2 ? -2 : x > limit ? limit : x);
}

static span place_span(const slice *shape, dg_wide from, dg_wide to)
{
    return (span){place_column(shape, from), place_column(shape, to)};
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
    const int tilt = angle - (below ? 90 : 270), lean = dg_max(tilt, -tilt);
    const uint32_t run = sines[lean], rise = sines[90 - lean], bias = below ? 0 : rise - 1;
    /* (away * run + bias) / rise, in 32-bit steps. */
    const uint32_t columns = away / rise * run + (away % rise * run + bias) / rise;
    const dg_wide across = run != 0 && away / rise > INT32_MAX / run ? FAR_OFF : (dg_wide)columns;
    return below ? (tilt < 0 ? across + 1 : -across) : (tilt < 0 ? 1 - across : across);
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

/* `thickness` is a band's. */
static void paint_slice(dg_canvas *canvas, int x, int y, int radius, int thickness, int start,
                        int sweep, slice_kind kind, dg_brush brush)
{
    if (radius < 0 || thickness <= 0) {
        return;
    }
    const dg_point origin = canvas->origin;
    const int top = dg_max(dg_place(origin.y, y, -radius), canvas->clip.top);
    const int end = dg_min(dg_place(origin.y, y, (dg_wide)radius + 1), canvas->clip.bottom);
    if (top >= end) {
        return;
    }
    sweep = dg_clamp(sweep, -360, 360);
    slice shape = {(dg_wide)origin.x + x, (dg_wide)origin.y + y, .radius = radius, .kind = kind};
    shape.hole = kind == SLICE_BAND ? radius - thickness : -1;
    shape.start = (start % 360 + dg_min(sweep, 0) + 720) % 360;
    shape.end = shape.start + dg_max(sweep, -sweep);
    slice_row rows[3] = {[1] = row_of(&shape, top - 1), [2] = row_of(&shape, top)};
    for (int row = top; row < end; row++) {
        rows[0] = rows[1];
        rows[1] = rows[2];
        rows[2] = row_of(&shape, row + 1);
        paint_row(canvas, rows, row, kind == SLICE_PIE_OUTLINE, brush);
    }
}

void dg_draw_arc(dg_canvas *canvas, int x, int y, int radius, int start, int sweep, dg_ink ink)
{
    paint_slice(canvas, x, y, radius, 1, start, sweep, SLICE_ARC, ink);
}

void dg_fill_arc(dg_canvas *canvas, int x, int y, int radius, int thickness, int start, int sweep,
                 dg_ink ink)
{
    paint_slice(canvas, x, y, radius, thickness, start, sweep, SLICE_BAND,
                dg_fill_brush(canvas, ink));
}

void dg_draw_pie(dg_canvas *canvas, int x, int y, int radius, int start, int sweep, dg_ink ink)
{
    paint_slice(canvas, x, y, radius, 1, start, sweep, SLICE_PIE_OUTLINE, ink);
}

void dg_fill_pie(dg_canvas *canvas, int x, int y, int radius, int start, int sweep, dg_ink ink)
{
    paint_slice(canvas, x, y, radius, 1, start, sweep, SLICE_PIE, dg_fill_brush(canvas, ink));
}
