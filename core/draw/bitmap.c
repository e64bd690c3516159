/* Views of bitmaps. */
#include "core/draw/bitmap.h"

#include "core/draw/raster.h"

dg_bitmap dg_canvas_bitmap(const dg_canvas *canvas)
{
    dg_bitmap view = {.width = canvas->width, .height = canvas->rows, .stride = canvas->stride};
    dg_bitmap_use_ram(&view, canvas->dots);
    return view;
}

dg_bitmap dg_bitmap_crop(const dg_bitmap *bitmap, dg_rect area)
{
    if (!dg_bitmap_has_dots(bitmap)) {
        return (dg_bitmap){0};
    }
    int left = dg_max(area.x, 0);
    int top = dg_max(area.y, 0);
    int right = dg_clamp_wide((dg_wide)area.x + area.width, 0, bitmap->width);
    int bottom = dg_clamp_wide((dg_wide)area.y + area.height, 0, bitmap->height);
    if (left >= right || top >= bottom) {
        return (dg_bitmap){0};
    }
    size_t stride = dg_bitmap_stride(bitmap);
    unsigned skip = 0;
    size_t start = dg_bitmap_find(bitmap, stride, (unsigned)left, (unsigned)top, &skip);
    dg_bitmap part = *bitmap;
    part.dots += start;
    part.width = right - left;
    part.height = bottom - top;
    part.stride = (int)stride;
    part.skip = (int)skip;
    if (part.mask) {
        part.mask += start;
    }
    return part;
}
