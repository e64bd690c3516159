#include "core/draw/path.h"

#include "core/draw/bitmap.h"

#include <limits.h>

#if DG_FAST && !defined(DG_FREESTANDING)
enum { TILE_BYTES = 2048 };
#else
enum { TILE_BYTES = 128 };
#endif
/* Wide enough for whole words, and narrow enough for 8 rows. */
enum { TILE_LEAST_STRIDE = 8, TILE_MOST_STRIDE = TILE_BYTES / 8 };

static bool find_visible_bounds(const dg_canvas *canvas, const dg_path *path, dg_bounds *bounds)
{
    dg_bounds all = {INT_MAX, INT_MAX, INT_MIN, INT_MIN};
    for (size_t i = 0; i < path->count; i++) {
        dg_point point = path->points[i];
        all = (dg_bounds){dg_min(all.left, point.x), dg_min(all.top, point.y),
                          dg_max(all.right, point.x), dg_max(all.bottom, point.y)};
    }
    int margin = path->stroke.thickness;
    dg_point origin = canvas->origin;
    *bounds =
        (dg_bounds){dg_place(origin.x, all.left, -margin), dg_place(origin.y, all.top, -margin),
                    dg_place(origin.x, all.right, margin), dg_place(origin.y, all.bottom, margin)};
    return path->count > 0 && dg_cut(bounds, &canvas->clip);
}

/* Inks what was traced on `tile`, whose left is on a byte of the picture, and blanks it again. */
static void transfer(dg_canvas *canvas, dg_canvas *tile, dg_point at, dg_brush brush)
{
    dg_rect used = dg_canvas_get_dirty(tile);
    if (used.height == 0) {
        return;
    }
    if (brush & DG_PATTERNED) {
        for (int y = used.y; y < used.y + used.height; y++) {
            for (int i = 0; i < tile->stride; i++) {
                dg_ink_byte(dg_row(tile, y) + i, canvas->gaps[(at.y + y) & 7], DG_INK_CLEAR);
            }
        }
    }
    dg_bitmap whole = dg_canvas_bitmap(tile);
    dg_bitmap part = dg_bitmap_crop(&whole, used);
    dg_blit_to_picture(canvas, at.x + used.x, at.y + used.y, &part,
                       (dg_blit_op)dg_brush_ink(brush));
    memset(dg_row(tile, used.y), 0, (size_t)used.height * (size_t)tile->stride);
    tile->dirty = (dg_box){0};
}

void dg_path_paint(dg_canvas *canvas, const dg_path *path, dg_tracer *trace, dg_brush brush)
{
    dg_bounds bounds;
    if (!find_visible_bounds(canvas, path, &bounds)) {
        return;
    }
    int stride = (int)dg_clamp64(bounds.right / 8 - bounds.left / 8 + 1, TILE_LEAST_STRIDE,
                                 TILE_MOST_STRIDE);
    int rows = dg_min(TILE_BYTES / stride, bounds.bottom - bounds.top + 1);
    uint8_t dots[TILE_BYTES];
    dg_canvas tile;
    (void)dg_canvas_init(&tile, 8 * stride, rows, dots, sizeof dots);
    memset(dots, 0, DG_CANVAS_BYTES(8 * stride, rows));
    for (int y = bounds.top; y <= bounds.bottom; y += rows) {
        for (int x = bounds.left / 8 * 8; x <= bounds.right; x += 8 * stride) {
            dg_stencil stencil = {&tile, (int64_t)canvas->origin.x - x,
                                  (int64_t)canvas->origin.y - y, DG_INK_SET};
            /* From an origin that is cut, no int reaches the tile, just as from the true one. */
            dg_canvas_set_origin(&tile, (int)dg_clamp64(stencil.x, INT_MIN, INT_MAX),
                                 (int)dg_clamp64(stencil.y, INT_MIN, INT_MAX));
            dg_canvas_set_clip(&tile, (dg_rect){0, 0, bounds.right - x + 1, bounds.bottom - y + 1});
            trace(&stencil, path);
            transfer(canvas, &tile, (dg_point){x, y}, brush);
        }
    }
}

void dg_path_stroke(dg_canvas *canvas, const dg_path *path, dg_tracer *trace, dg_ink ink)
{
    if (ink == DG_INK_XOR) {
        dg_path_paint(canvas, path, trace, ink);
    } else if (path->count > 0) {
        trace(&(dg_stencil){canvas, canvas->origin.x, canvas->origin.y, ink}, path);
    }
}

void dg_trace_thin(const dg_stencil *stencil, const dg_path *path)
{
    dg_point from = path->points[path->closed ? path->count - 1 : 0];
    for (size_t i = 0; i < path->count; i++) {
        dg_point to = path->points[i];
        dg_draw_line(stencil->canvas, from.x, from.y, to.x, to.y, stencil->ink);
        from = to;
    }
}
