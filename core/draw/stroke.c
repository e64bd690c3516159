/* Polylines and polygon outlines, with thickness and dashes.
 *
 * A wide segment is copies of the thin line side by side along its minor axis. Each copy slides
 * along the line by as much as makes the ends, and the ends of dashes, square. */
#include "core/draw/line.h"
#include "core/draw/path.h"
#include "core/status.h"

enum { ONE = 1 << 15 }; /* Fractions here are scaled by this. */

typedef struct segment {
    dg_line line;
    int thickness;  /* Copies of the thin line. */
    int lean;       /* The fraction of a step that each copy slides against the last. */
    uint32_t phase; /* How far into a dash and its gap the first point given is. */
} segment;

static uint32_t square_root(uint32_t square)
{
    uint32_t root = 0;
    for (uint32_t bit = 1 << 15; bit != 0; bit /= 2) {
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

static segment segment_of(dg_line line, const dg_stroke *stroke, uint32_t phase)
{
    uint32_t slope = (uint32_t)((uint64_t)line.rise * ONE / line.length);
    uint32_t secant_squared = (uint32_t)ONE * ONE + slope * slope;
    return (segment){line, (int)((stroke->thickness * square_root(secant_squared) + ONE / 2) / ONE),
                     line.sign * (int)((uint64_t)slope * ONE * ONE / secant_squared), phase};
}

static int64_t divide_down(int64_t value, int64_t divisor)
{
    return value / divisor - (value % divisor < 0);
}

/* Inks the copies at `step`. (along, across) is the thin line's dot there, on the stencil. */
static void ink_cross_section(const dg_stencil *stencil, const dg_stroke *stroke,
                              const segment *part, int64_t step, int along, int64_t across)
{
    const dg_line *line = &part->line;
    dg_box clip = dg_line_clip(line, &stencil->canvas->clip);
    int first = (int)dg_clamp64(across - (part->thickness - 1) / 2, clip.top, clip.bottom);
    int end = (int)dg_clamp64(across + part->thickness / 2 + 1, clip.top, clip.bottom);
    for (int at = first; at < end; at++) {
        int64_t slid = step + divide_down((at - across) * part->lean + ONE / 2, ONE);
        if (slid >= 0 && slid <= line->length &&
            in_dash(stroke, part->phase, (uint32_t)(line->reversed ? line->length - slid : slid))) {
            dg_point dot = line->steep ? (dg_point){at, along} : (dg_point){along, at};
            dg_touch(stencil->canvas, (dg_bounds){dot.x, dot.y, dot.x, dot.y});
            dg_ink_byte(dg_row(stencil->canvas, dot.y) + (dot.x >> 3), dg_dot_mask(dot.x),
                        stencil->ink);
        }
    }
}

static void trace_segment(const dg_stencil *stencil, const dg_stroke *stroke, dg_line line,
                          uint32_t phase)
{
    dg_box clip = dg_line_clip(&line, &stencil->canvas->clip);
    int64_t major = line.major + (line.steep ? stencil->y : stencil->x);
    int64_t minor = line.minor + (line.steep ? stencil->x : stencil->y);
    int64_t lowest = line.sign > 0 ? minor : minor - line.rise;
    int first = (int)dg_clamp64(major - stroke->thickness, clip.left, clip.right);
    int end = (int)dg_clamp64(major + line.length + stroke->thickness, clip.left, clip.right);
    if (first >= end || lowest - stroke->thickness >= clip.bottom ||
        lowest + line.rise + stroke->thickness < clip.top) {
        return;
    }
    segment part = segment_of(line, stroke, phase);
    /* Past its ends the thin line repeats itself. */
    int64_t repeats = divide_down(first - major, line.length);
    dg_line_place place = dg_line_seek(&line, (uint32_t)(first - major - repeats * line.length));
    minor += line.sign * (repeats * line.rise + place.moved);
    place.moved = 0;
    for (int along = first; along < end; along++) {
        ink_cross_section(stencil, stroke, &part, along - major, along,
                          minor + line.sign * (int64_t)place.moved);
        dg_line_advance(&place, line.rise, line.length);
    }
}

static void trace_corner(const dg_stencil *stencil, dg_point corner, int thickness)
{
    const int limit = 2 * (UINT16_MAX + 1); /* Further off, no corner reaches any canvas. */
    dg_canvas pen = *stencil->canvas;
    dg_canvas_set_pattern(&pen, NULL);
    dg_canvas_set_origin(&pen, (int)dg_clamp64(stencil->x + corner.x, -limit, limit),
                         (int)dg_clamp64(stencil->y + corner.y, -limit, limit));
    dg_fill_ellipse(&pen,
                    (dg_rect){-((thickness - 1) / 2), -((thickness - 1) / 2), thickness, thickness},
                    stencil->ink);
    stencil->canvas->dirty = pen.dirty;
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
        dg_line line = dg_line_between(from.x, from.y, to.x, to.y);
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
