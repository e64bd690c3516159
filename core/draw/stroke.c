/* Polylines and polygon outlines, with thickness and dashes.
 *
 * A wide segment is copies of the thin line (see line.c) side by side along its minor axis. Each
 * slides along the line by as much as makes the ends, and the ends of dashes, square. */
#include "core/draw/oval.h"
#include "core/draw/path.h"
#include "core/status.h"

/* Fractions here are scaled by ONE. */
enum { FRACTION_BITS = 15 };
#define ONE (INT32_C(1) << FRACTION_BITS)

typedef struct segment {
    unsigned length, rise; /* How far it goes along the major axis and the minor. */
    bool steep;            /* The major axis is y. */
    bool reversed;         /* It is walked from the second point given. */
    uint32_t phase;        /* How far into a dash and its gap the first point given is. */
    int low, high;         /* The stencil's clip on the minor axis. */
    int32_t thickness;     /* Copies of the thin line. */
    int32_t lean;          /* The fraction of a step that each copy slides against the last. */
} segment;

static uint32_t square_root(uint32_t square)
{
    uint32_t root = 0;
    for (uint32_t bit = ONE; bit != 0; bit /= 2) {
        if ((root + bit) * (root + bit) <= square) {
            root += bit;
        }
    }
    return root;
}

static uint32_t period_of(const dg_stroke *stroke)
{
    return stroke->dash ? (uint32_t)stroke->dash + (stroke->gap ? stroke->gap : stroke->dash) : 1;
}

static bool in_dash(const dg_stroke *stroke, uint32_t phase, uint32_t steps)
{
    return !stroke->dash || (phase + steps % period_of(stroke)) % period_of(stroke) < stroke->dash;
}

static void set_copies(segment *line, unsigned thickness, bool onwards)
{
    const uint32_t slope = dg_scale(ONE, line->rise, line->length, 0).whole;
    const uint32_t secant_squared = ONE * ONE + slope * slope;
    line->thickness = (int32_t)((thickness * square_root(secant_squared) + ONE / 2) / ONE);
    /* slope / secant_squared, by long division. */
    int32_t lean = 0;
    for (uint32_t rest = slope * ONE, bit = 0; bit < FRACTION_BITS; bit++) {
        bool goes = 2 * rest >= secant_squared;
        rest = 2 * rest - (goes ? secant_squared : 0);
        lean = 2 * lean + goes;
    }
    line->lean = onwards ? lean : -lean;
}

/* Inks the copies at `step`. (along, across) is the thin line's dot there, on the stencil. */
static void ink_cross_section(const dg_stencil *stencil, const dg_stroke *stroke,
                              const segment *line, dg_wide step, int along, dg_wide across)
{
    const int first = dg_clamp_wide(across - (line->thickness - 1) / 2, line->low, line->high);
    const int end = dg_clamp_wide(across + line->thickness / 2 + 1, line->low, line->high);
    for (int at = first; at < end; at++) {
        dg_wide slid = step + (((int32_t)(at - across) * line->lean + ONE / 2) >> FRACTION_BITS);
        if (slid >= 0 && slid <= line->length &&
            in_dash(stroke, line->phase, (uint32_t)(line->reversed ? line->length - slid : slid))) {
            dg_paint_dot(stencil->canvas, line->steep ? at : along, line->steep ? along : at,
                         stencil->ink);
        }
    }
}

/* Returns the segment's length along its major axis. */
static unsigned trace_segment(const dg_stencil *stencil, const dg_stroke *stroke, dg_point from,
                              dg_point to, uint32_t phase)
{
    const unsigned across = dg_distance(from.x, to.x), down = dg_distance(from.y, to.y);
    const bool steep = down > across, onwards = (from.x < to.x) == (from.y < to.y);
    const bool reversed = steep ? from.y > to.y : from.x > to.x;
    const unsigned length = steep ? down : across, rise = steep ? across : down;
    const dg_box *box = &stencil->canvas->clip;
    const dg_box clip = steep ? (dg_box){box->top, box->left, box->bottom, box->right} : *box;
    const dg_wide x = stencil->x + dg_min(from.x, to.x), y = stencil->y + dg_min(from.y, to.y);
    const dg_wide major = steep ? y : x, lowest = steep ? x : y;
    const int first = dg_clamp_wide(major - stroke->thickness, clip.left, clip.right);
    const int end = dg_clamp_wide(major + length + stroke->thickness, clip.left, clip.right);
    if (length == 0 || first >= end || lowest - stroke->thickness >= clip.bottom ||
        lowest + rise + stroke->thickness < clip.top) {
        return length;
    }
    segment line = {length, rise, steep, reversed, phase, .low = clip.top, .high = clip.bottom};
    set_copies(&line, stroke->thickness, onwards);
    /* Past its ends the thin line repeats itself. */
    dg_wide step = first - major, risen = 0;
    for (; step < 0; step += length) {
        risen -= rise;
    }
    for (; step > length; step -= length) {
        risen += rise;
    }
    dg_fraction moved = dg_scale((unsigned)step, rise, length, length / 2);
    for (int along = first; along < end; along++) {
        risen += moved.whole;
        moved.whole = 0;
        ink_cross_section(stencil, stroke, &line, along - major, along,
                          lowest + (onwards ? risen : rise - risen));
        dg_fraction_add(&moved, rise, length);
    }
    return length;
}

/* A round corner: the ellipse that is `thickness` dots each way. */
static void trace_corner(const dg_stencil *stencil, dg_point corner, unsigned thickness)
{
    int radius = (int)((thickness - 1) / 2), even = thickness % 2 == 0;
    dg_oval disc = {.offset = -radius, .core = {even, even}, .radius = {radius, radius}};
    /* The stencil's own origin may have been cut, so the rest goes into the anchor. */
    const dg_point origin = stencil->canvas->origin;
    disc.anchor.x = dg_clamp_wide(stencil->x - origin.x + corner.x, INT_MIN, INT_MAX);
    disc.anchor.y = dg_clamp_wide(stencil->y - origin.y + corner.y, INT_MIN, INT_MAX);
    dg_paint_oval(stencil->canvas, &disc, dg_ellipse_reach, DG_FILLED, stencil->ink);
}

/* Whether an open path must be walked from its last point, for dashes to be the same either way. */
static bool runs_backwards(const dg_path *path)
{
    for (size_t i = 0; !path->closed && i < path->count / 2; i++) {
        dg_point early = path->points[i];
        dg_point late = path->points[path->count - 1 - i];
        if (early.x != late.x || early.y != late.y) {
            return early.x != late.x ? early.x > late.x : early.y > late.y;
        }
    }
    return false;
}

static void trace_stroke(const dg_stencil *stencil, const dg_path *path)
{
    const dg_stroke *stroke = &path->stroke;
    bool backwards = runs_backwards(path);
    size_t segments = path->closed || path->count == 1 ? path->count : path->count - 1;
    dg_point from = path->points[backwards ? path->count - 1 : 0];
    uint32_t phase = 0;
    for (size_t i = 1; i <= segments; i++) {
        dg_point to = path->points[backwards ? path->count - 1 - i : i < path->count ? i : 0];
        const unsigned length = trace_segment(stencil, stroke, from, to, phase);
        if ((path->closed || i > 1 || length == 0) && in_dash(stroke, phase, 0)) {
            trace_corner(stencil, from, stroke->thickness);
        }
        phase = (phase + length % period_of(stroke)) % period_of(stroke);
        from = to;
    }
}

static dg_status draw_path(dg_canvas *canvas, dg_path path, const dg_stroke *stroke, dg_ink ink)
{
    dg_status status = dg_path_check(canvas, path.points, path.count);
    if (status == DG_OK && stroke) {
        status = DG_CHECK_SIZE(stroke);
        path.stroke = *stroke;
    }
    if (status == DG_OK) {
        path.stroke.thickness = path.stroke.thickness ? path.stroke.thickness : 1;
        bool thin = path.stroke.thickness == 1 && !path.stroke.dash;
        dg_path_stroke(canvas, &path, thin ? dg_trace_thin : trace_stroke, ink);
    }
    return status;
}

dg_status dg_draw_polyline(dg_canvas *canvas, const dg_point *points, size_t count,
                           const dg_stroke *stroke, dg_ink ink)
{
    return draw_path(canvas, (dg_path){.points = points, .count = count}, stroke, ink);
}

dg_status dg_draw_polygon(dg_canvas *canvas, const dg_point *points, size_t count,
                          const dg_stroke *stroke, dg_ink ink)
{
    return draw_path(canvas, (dg_path){.points = points, .count = count, .closed = true}, stroke,
                     ink);
}
