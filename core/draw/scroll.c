/* Scrolling: a blit of the canvas onto itself, and then a clearing of what that left behind. */
#include "core/draw/canvas.h"
#include "core/draw/raster.h"

void dg_scroll(dg_canvas *canvas, dg_rect area, int dx, int dy)
{
    dg_box box, held = dg_canvas_held_box(canvas);
    if ((dx == 0 && dy == 0) || !dg_box_place(&box, canvas->origin, &area, &held)) {
        return;
    }
    dx = dg_clamp(dx, box.left - box.right, box.right - box.left);
    dy = dg_clamp(dy, box.top - box.bottom, box.bottom - box.top);
    dg_box kept = dg_box_from(box.left + dg_max(dx, 0), box.top + dg_max(dy, 0),
                              box.right + dg_min(dx, 0), box.bottom + dg_min(dy, 0));
    dg_bitmap whole = dg_canvas_bitmap(canvas);
    dg_bitmap part =
        dg_bitmap_crop(&whole, (dg_rect){kept.left - dx, kept.top - dy - canvas->top,
                                         kept.right - kept.left, kept.bottom - kept.top});
    const dg_point origin = canvas->origin;
    canvas->origin = (dg_point){0};
    dg_blit(canvas, kept.left, kept.top, &part, DG_BLIT_COPY);
    canvas->origin = origin;
    dg_paint_box(canvas, box.left, box.top, box.right, kept.top, DG_INK_CLEAR);
    dg_paint_box(canvas, box.left, kept.bottom, box.right, box.bottom, DG_INK_CLEAR);
    dg_paint_box(canvas, box.left, kept.top, kept.left, kept.bottom, DG_INK_CLEAR);
    dg_paint_box(canvas, kept.right, kept.top, box.right, kept.bottom, DG_INK_CLEAR);
}
