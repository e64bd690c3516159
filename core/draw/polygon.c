/* Filled polygons. */
#include "core/draw/path.h"
#include "core/draw/slope.h"

/* Inverts the dots to the right of an edge, in every row of it but the last. */
static void invert_past_edge(dg_canvas *tile, dg_point upper, dg_point lower)
{
    int y = dg_max(dg_place(tile->origin.y, upper.y, 0), 0);
    int end = dg_min(dg_place(tile->origin.y, lower.y, 0), tile->clip.bottom);
    if (y >= end) {
        return;
    }
    dg_ramp moved = dg_ramp_start(dg_distance(upper.x, lower.x), dg_distance(upper.y, lower.y), 0,
                                  (unsigned)y - (unsigned)tile->origin.y - (unsigned)upper.y);
    for (bool rightwards = upper.x < lower.x; y < end; y++, dg_ramp_step(&moved)) {
        int x = dg_move(upper.x, rightwards, moved.at.whole);
        dg_paint_box(tile, dg_place(tile->origin.x, x, rightwards), y, tile->clip.right, y + 1,
                     DG_INK_XOR);
    }
}

static void trace_filled(const dg_stencil *stencil, const dg_path *path)
{
    dg_point from = path->points[path->count - 1];
    for (size_t i = 0; i < path->count; i++) {
        dg_point to = path->points[i];
        invert_past_edge(stencil->canvas, from.y < to.y ? from : to, from.y < to.y ? to : from);
        from = to;
    }
    dg_trace_thin(stencil, path);
}

dg_status dg_fill_polygon(dg_canvas *canvas, const dg_point *points, size_t count, dg_ink ink)
{
    dg_status status = dg_path_check(canvas, points, count);
    if (status == DG_OK) {
        dg_path path = {.points = points, .count = count, .closed = true, .stroke.thickness = 1};
        dg_path_paint(canvas, &path, trace_filled, dg_fill_brush(canvas, ink));
    }
    return status;
}
