/* Views of bitmaps, and scrolling, which is a blit from such a view. */
#include "core/draw/bitmap.h"

#include "core/draw/paint.h"

dg_bitmap dg_canvas_bitmap(const dg_canvas *canvas)
{
    return (dg_bitmap){.dots = canvas->dots,
                       .width = canvas->width,
                       .height = canvas->rows,
                       .stride = canvas->stride};
}

dg_bitmap dg_bitmap_crop(const dg_bitmap *bitmap, dg_rect area)
{
    if (!dg_bitmap_has_dots(bitmap)) {
        return (dg_bitmap){0};
    }
    int left = dg_max(area.x, 0);
    int top = dg_max(area.y, 0);
    int right = (int)dg_clamp64((int64_t)area.x + area.width, 0, bitmap->width);
    int bottom = (int)dg_clamp64((int64_t)area.y + area.height, 0, bitmap->height);
    if (left >= right || top >= bottom) {
        return (dg_bitmap){0};
    }
    size_t stride = dg_bitmap_stride(bitmap);
    size_t skip = (size_t)bitmap->skip + (size_t)left;
    size_t start = (size_t)top * stride + skip / 8;
    return (dg_bitmap){.dots = bitmap->dots + start,
                       .width = right - left,
                       .height = bottom - top,
                       .stride = (int)stride,
                       .skip = (int)(skip % 8),
                       .order = bitmap->order,
                       .mask = bitmap->mask ? bitmap->mask + start : NULL};
}

void dg_scroll(dg_canvas *canvas, dg_rect area, int dx, int dy)
{
    if (area.width <= 0 || area.height <= 0 || (dx == 0 && dy == 0)) {
        return;
    }
    dg_box held = dg_rows_held(canvas);
    dg_bounds box = dg_place_rect(canvas->origin, area);
    if (!dg_cut(&box, &held)) {
        return;
    }
    int width = box.right - box.left + 1;
    int height = box.bottom - box.top + 1;
    dx = (int)dg_clamp64(dx, -width, width);
    dy = (int)dg_clamp64(dy, -height, height);
    dg_bounds kept = {box.left + dg_max(dx, 0), box.top + dg_max(dy, 0), box.right + dg_min(dx, 0),
                      box.bottom + dg_min(dy, 0)};
    dg_bitmap whole = dg_canvas_bitmap(canvas);
    dg_bitmap part =
        dg_bitmap_crop(&whole, (dg_rect){kept.left - dx, kept.top - dy - canvas->top,
                                         kept.right - kept.left + 1, kept.bottom - kept.top + 1});
    dg_blit_to_picture(canvas, kept.left, kept.top, &part, DG_BLIT_COPY);
    dg_paint(canvas, box.left, box.top, box.right, kept.top - 1, DG_INK_CLEAR);
    dg_paint(canvas, box.left, kept.bottom + 1, box.right, box.bottom, DG_INK_CLEAR);
    dg_paint(canvas, box.left, kept.top, kept.left - 1, kept.bottom, DG_INK_CLEAR);
    dg_paint(canvas, kept.right + 1, kept.top, box.right, kept.bottom, DG_INK_CLEAR);
}
