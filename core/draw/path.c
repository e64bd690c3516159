#include "core/draw/path.h"

enum { TILE_BYTES = DG_FAST ? 2048 : 128 };
/* A tile is wide enough for whole words, and narrow enough for 8 rows. */
enum { LEAST_STRIDE = 8, MOST_STRIDE = TILE_BYTES / 8 };

static bool find_visible_box(const dg_canvas *canvas, const dg_path *path, dg_box *box)
{
    dg_point least = {INT_MAX, INT_MAX}, most = {INT_MIN, INT_MIN};
    for (const dg_point *point = path->points; point < path->points + path->count; point++) {
        least = (dg_point){dg_min(least.x, point->x), dg_min(least.y, point->y)};
        most = (dg_point){dg_max(most.x, point->x), dg_max(most.y, point->y)};
    }
    const dg_wide before = -(dg_wide)path->stroke.thickness, after = 1 - before;
    const dg_point origin = canvas->origin;
    *box = dg_box_from(dg_place(origin.x, least.x, before), dg_place(origin.y, least.y, before),
                       dg_place(origin.x, most.x, after), dg_place(origin.y, most.y, after));
    return dg_box_clip(box, &canvas->clip);
}

void dg_paint_stencil(dg_canvas *canvas, dg_canvas *stencil, dg_point at, dg_brush brush)
{
    const dg_rect used = dg_canvas_get_dirty(stencil);
    for (int y = used.y; brush & DG_PATTERNED && y < used.y + used.height; y++) {
        for (int i = 0; i < stencil->stride; i++) {
            dg_ink_byte(dg_row(stencil, y) + i, canvas->gaps[(at.y + y) & 7], DG_INK_CLEAR);
        }
    }
    const dg_bitmap whole = dg_canvas_bitmap(stencil), part = dg_bitmap_crop(&whole, used);
    const dg_point origin = canvas->origin;
    canvas->origin = at;
    dg_blit(canvas, used.x, used.y, &part, (dg_blit_op)(brush % DG_PATTERNED)); /* Same numbers. */
    canvas->origin = origin;
}

void dg_path_paint(dg_canvas *canvas, const dg_path *path, dg_tracer *trace, dg_brush brush)
{
    dg_box box;
    if (path->count == 0 || !find_visible_box(canvas, path, &box)) {
        return;
    }
    int stride = dg_clamp((box.right - 1) / 8 - box.left / 8 + 1, LEAST_STRIDE, MOST_STRIDE);
    int rows = dg_min(TILE_BYTES / stride, box.bottom - box.top);
    uint8_t dots[TILE_BYTES];
    for (int y = box.top; y < box.bottom; y += dg_min(rows, box.bottom - y)) {
        for (int x = box.left / 8 * 8; x < box.right; x += dg_min(8 * stride, box.right - x)) {
            dg_canvas tile;
            (void)dg_canvas_init(&tile, 8 * stride, rows, dots, sizeof dots);
            memset(dots, 0, DG_CANVAS_BYTES(8 * stride, rows));
            dg_stencil stencil = {&tile, (dg_wide)canvas->origin.x - x,
                                  (dg_wide)canvas->origin.y - y, DG_INK_SET};
            /* From an origin that is cut, no int reaches the tile, just as from the true one. */
            dg_canvas_set_origin(&tile, dg_clamp_wide(stencil.x, INT_MIN, INT_MAX),
                                 dg_clamp_wide(stencil.y, INT_MIN, INT_MAX));
            dg_canvas_set_clip(&tile, (dg_rect){0, 0, box.right - x, box.bottom - y});
            trace(&stencil, path);
            dg_paint_stencil(canvas, &tile, (dg_point){x, y}, brush);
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
