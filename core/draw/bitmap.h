/* A bitmap's layout. */
#ifndef DG_CORE_DRAW_BITMAP_H
#define DG_CORE_DRAW_BITMAP_H

#include <dotglass/draw.h>

/* Makes the bitmap a view of `dots`, which are in RAM. */
static inline void dg_bitmap_use_ram(dg_bitmap *bitmap, const uint8_t *dots)
{
#ifdef __AVR__
    bitmap->dots = (const DG_FLASH uint8_t *)(uintptr_t)dots;
    bitmap->in_ram = true;
#else
    bitmap->dots = dots;
#endif
}

static inline bool dg_bitmap_may_be_in_ram(const dg_bitmap *bitmap)
{
#ifdef __AVR__
    return bitmap->in_ram;
#else
    (void)bitmap;
    return true;
#endif
}

/* A byte of the bitmap's dots or mask. */
static inline unsigned dg_bitmap_byte(const dg_bitmap *bitmap, const DG_FLASH uint8_t *at)
{
    return dg_bitmap_may_be_in_ram(bitmap) ? *(const uint8_t *)(uintptr_t)at : *at;
}

static inline bool dg_bitmap_has_dots(const dg_bitmap *bitmap)
{
    return bitmap && bitmap->dots && bitmap->width > 0 && bitmap->height > 0 &&
           (bitmap->stride | bitmap->skip) >= 0;
}

static inline size_t dg_bitmap_stride(const dg_bitmap *bitmap)
{
    if (bitmap->stride) {
        return (size_t)bitmap->stride;
    }
    size_t width = (size_t)bitmap->width;
    return bitmap->order == DG_COLUMN_BYTES ? width : ((size_t)bitmap->skip + width + 7) / 8;
}

/* Which byte holds the dot (x, y), and how many dots come before it there. */
static inline size_t dg_bitmap_find(const dg_bitmap *bitmap, size_t stride, unsigned x, unsigned y,
                                    unsigned *skip)
{
    bool columns = bitmap->order == DG_COLUMN_BYTES;
    unsigned along = (columns ? y : x) + (unsigned)bitmap->skip;
    *skip = along % 8;
    return columns ? along / 8 * stride + x : y * stride + along / 8;
}

#endif
