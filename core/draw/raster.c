#include "core/draw/paint.h"

#if !DG_FAST
/* The sum of the quarters cannot overflow, and tells whether the true sum might. */
int dg_place(int origin, int at, int offset)
{
    int quarters = (origin >> 2) + (at >> 2) + (offset >> 2);
    int32_t place = quarters < -3 || quarters > DG_CANVAS_MAX_SIDE
                        ? quarters
                        : (int32_t)((uint32_t)origin + (uint32_t)at + (uint32_t)offset);
    return place < 0 ? -1 : place >> 15 ? DG_CANVAS_MAX_SIDE : (int)place;
}

void dg_mark_dirty(dg_canvas *canvas, const dg_box *box)
{
    dg_box_add(&canvas->dirty, box);
}
#endif

bool dg_box_place(dg_box *box, dg_point origin, const dg_rect *area, const dg_box *limit)
{
    *box = dg_box_from(dg_place(origin.x, area->x, 0), dg_place(origin.y, area->y, 0),
                       dg_place(origin.x, area->x, area->width),
                       dg_place(origin.y, area->y, area->height));
    return dg_box_clip(box, limit);
}

void dg_paint_box(dg_canvas *canvas, int left, int top, int right, int bottom, dg_brush brush)
{
    dg_paint(canvas, left, top, right - 1, bottom - 1, brush);
}
