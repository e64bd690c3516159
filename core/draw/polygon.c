/* Filled polygons. */
#include "core/draw/line.h"
#include "core/draw/path.h"

/* Inverts the dots to the right of an edge, in every row of it but the last. */
static void invert_past_edge(const dg_stencil *stencil, dg_point upper, dg_point lower)
{
    const dg_box *clip = &stencil->canvas->clip;
    int64_t left = stencil->x + upper.x;
    int64_t top = stencil->y + upper.y;
    int end = (int)dg_clamp64(stencil->y + lower.y, clip->top, clip->bottom);
    for (int y = (int)dg_clamp64(top, clip->top, clip->bottom); y < end; y++) {
        int64_t across = (int64_t)((uint64_t)(y - top) * dg_distance(upper.x, lower.x) /
                                   dg_distance(upper.y, lower.y));
        int64_t from = upper.x < lower.x ? left + across + 1 : left - across;
        dg_paint(stencil->canvas, (int)dg_clamp64(from, 0, clip->right), y, clip->right, y,
                 DG_INK_XOR);
    }
}

static void trace_filled(const dg_stencil *stencil, const dg_path *path)
{
    dg_point from = path->points[path->count - 1];
    for (size_t i = 0; i < path->count; i++) {
        dg_point to = path->points[i];
        invert_past_edge(stencil, from.y < to.y ? from : to, from.y < to.y ? to : from);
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
