/* Polylines and polygons. Their parts overlap, so they are set on a stencil, a tile at a time, and
 * each tile is then inked once. That takes a fixed amount of stack for any number of points. */
#ifndef DG_CORE_DRAW_PATH_H
#define DG_CORE_DRAW_PATH_H

#include "core/draw/raster.h"

typedef struct dg_path {
    const dg_point *points;
    size_t count;
    bool closed;
    dg_stroke stroke; /* Its width is at least 1. */
} dg_path;

/* Where a path is traced. The canvas's own origin is (x, y), cut to the range of an int. */
typedef struct dg_stencil {
    dg_canvas *canvas;
    dg_wide x, y;
    dg_ink ink;
} dg_stencil;

typedef void dg_tracer(const dg_stencil *stencil, const dg_path *path);

static inline dg_status dg_path_check(const dg_canvas *canvas, const dg_point *points, size_t count)
{
    if (!canvas || (!points && count != 0)) {
        return DG_FAIL(DG_ERR_ARG, "the canvas or the points of a polyline or polygon are NULL");
    }
    return DG_OK;
}

/* Inks the 1s in the dirty part of `stencil`, whose top left lies at `at` in the picture, on the
 * edge of a byte. A pattern's gaps are cleared in the stencil itself. */
void dg_paint_stencil(dg_canvas *canvas, dg_canvas *stencil, dg_point at, dg_brush brush);

/* Inks, once each, the dots that `trace` sets on a blank stencil. */
void dg_path_paint(dg_canvas *canvas, const dg_path *path, dg_tracer *trace, dg_brush brush);

/* The same for a tracer that only ever adds dots, which most inks let draw on the canvas itself. */
void dg_path_stroke(dg_canvas *canvas, const dg_path *path, dg_tracer *trace, dg_ink ink);

/* Traces thin solid lines. */
void dg_trace_thin(const dg_stencil *stencil, const dg_path *path);

#endif
