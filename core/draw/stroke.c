/* Polylines and polygon outlines, with thickness and dashes.
 *
 * A wide segment is copies of the thin line side by side along its minor axis. Each copy slides
 * along the line by as much as makes the ends, and the ends of dashes, square. */
#include "core/draw/line.h"
#include "core/draw/oval.h"
#include "core/draw/path.h"
#include "core/status.h"

/* Fractions here are scaled by ONE. */
enum { FRACTION_BITS = 15 };
#define ONE (INT32_C(1) << FRACTION_BITS)

typedef struct segment {
    dg_thin_line line;
    int32_t thickness; /* Copies of the thin line. */
    int32_t lean;      /* The fraction of a step that each copy slides against the last. */
    uint32_t phase;    /* How far into a dash and its gap the first point given is. */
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

static segment segment_of(dg_thin_line line, const dg_stroke *stroke, uint32_t phase)
{
    uint32_t slope = dg_scale(ONE, line.rise, line.length, 0).whole;
    uint32_t secant_squared = ONE * ONE + slope * slope;
    /* slope / secant_squared, by long division. */
    int32_t lean = 0;
    for (uint32_t rest = slope * ONE, bit = 0; bit < FRACTION_BITS; bit++) {
        bool goes = 2 * rest >= secant_squared;
        rest = 2 * rest - (goes ? secant_squared : 0);
        lean = 2 * lean + goes;
    }
    return (segment){line,
                     (int32_t)((stroke->thickness * square_root(secant_squared) + ONE / 2) / ONE),
                     line.onwards ? lean : -lean, phase};
}

/* Inks the copies at `step`. (along, across) is the thin line's dot there, on the stencil. */
static void ink_cross_section(const dg_stencil *stencil, const dg_stroke *stroke,
                              const segment *part, dg_wide step, int along, dg_wide across)
{
    const dg_thin_line *line = &part->line;
    dg_box clip = dg_line_box(line, &stencil->canvas->clip);
    int end = dg_clamp_wide(across + part->thickness / 2 + 1, clip.top, clip.bottom);
    for (int at = dg_clamp_wide(across - (part->thickness - 1) / 2, clip.top, clip.bottom);
         at < end; at++) {
        dg_wide slid = step + (((int32_t)(at - across) * part->lean + ONE / 2) >> FRACTION_BITS);
        if (slid >= 0 && slid <= line->length &&
            in_dash(stroke, part->phase, (uint32_t)(line->reversed ? line->length - slid : slid))) {
            int x = line->steep ? at : along, y = line->steep ? along : at;
            dg_box dot = dg_box_from(x, y, x + 1, y + 1);
            dg_box_add(&stencil->canvas->dirty, &dot);
            dg_ink_dot(dg_row(stencil->canvas, y), x, stencil->ink);
        }
    }
}

static void trace_segment(const dg_stencil *stencil, const dg_stroke *stroke, dg_thin_line line,
                          uint32_t phase)
{
    dg_box clip = dg_line_box(&line, &stencil->canvas->clip);
    dg_wide major = line.major + (line.steep ? stencil->y : stencil->x);
    dg_wide minor = line.minor + (line.steep ? stencil->x : stencil->y);
    dg_wide lowest = line.onwards ? minor : minor - line.rise;
    int first = dg_clamp_wide(major - stroke->thickness, clip.left, clip.right);
    int end = dg_clamp_wide(major + line.length + stroke->thickness, clip.left, clip.right);
    if (first >= end || lowest - stroke->thickness >= clip.bottom ||
        lowest + line.rise + stroke->thickness < clip.top) {
        return;
    }
    segment part = segment_of(line, stroke, phase);
    /* Past its ends the thin line repeats itself. */
    dg_wide step = first - major, rise = line.onwards ? line.rise : -(dg_wide)line.rise;
    for (; step < 0; step += line.length) {
        minor -= rise;
    }
    for (; step > line.length; step -= line.length) {
        minor += rise;
    }
    dg_fraction moved = dg_scale((unsigned)step, line.rise, line.length, line.length / 2);
    for (int along = first; along < end; along++) {
        minor = line.onwards ? minor + moved.whole : minor - moved.whole;
        moved.whole = 0;
        ink_cross_section(stencil, stroke, &part, along - major, along, minor);
        dg_fraction_add(&moved, line.rise, line.length);
    }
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
        dg_thin_line line;
        dg_line_between(&line, from.x, from.y, to.x, to.y);
        bool corner = path->closed || i > 1 || line.length == 0;
        if (corner && in_dash(stroke, phase, 0)) {
            trace_corner(stencil, from, stroke->thickness);
        }
        if (line.length != 0) {
            trace_segment(stencil, stroke, line, phase);
        }
        phase = (phase + line.length % period_of(stroke)) % period_of(stroke);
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
