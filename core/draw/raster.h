/* The ground that shapes and text stand on. A caller's coordinates may be any int, so each call
 * first places them in the picture and clips them. From there on, plain int cannot overflow. */
#ifndef DG_CORE_DRAW_RASTER_H
#define DG_CORE_DRAW_RASTER_H

#include "core/box.h"

#include <dotglass/draw.h>
#include <limits.h>
#include <string.h>

/* The one switch: hosts spend code on 64-bit words and on a loop for each ink, and firmware does
 * not, however it is optimised. Both draw the same dots. */
#ifndef DG_FAST
#ifdef DG_FREESTANDING
#define DG_FAST 0
#else
#define DG_FAST 1
#endif
#endif

/* All three imply static. DG_INLINE is DG_ALWAYS_INLINE on a host, and only a hint in firmware.
 * DG_FOR_INK calls such a function with the ink as its last argument: on a host as a constant, so
 * that each ink gets a loop of its own. */
#ifdef __GNUC__
#define DG_ALWAYS_INLINE static inline __attribute__((always_inline))
#define DG_NEVER_INLINE static __attribute__((noinline))
#else
#define DG_ALWAYS_INLINE static inline
#define DG_NEVER_INLINE static
#endif
#if DG_FAST
#define DG_INLINE DG_ALWAYS_INLINE
#define DG_FOR_INK(ink, function, ...)                                                             \
    ((ink) == DG_INK_SET     ? function(__VA_ARGS__, DG_INK_SET)                                   \
     : (ink) == DG_INK_CLEAR ? function(__VA_ARGS__, DG_INK_CLEAR)                                 \
                             : function(__VA_ARGS__, DG_INK_XOR))
#else
#define DG_INLINE static inline
#define DG_FOR_INK(ink, function, ...) function(__VA_ARGS__, ink)
#endif

/* Holds the sum of a few ints. */
#if INT_MAX > INT16_MAX
typedef int64_t dg_wide;
#else
typedef int32_t dg_wide;
#endif

static inline int dg_clamp_wide(dg_wide value, int low, int high)
{
    return value < low ? low : value > high ? high : (int)value;
}

/* An ink, plus DG_PATTERNED if it goes through the canvas's pattern. */
typedef unsigned dg_brush;
enum { DG_PATTERNED = 4 };

DG_INLINE dg_ink dg_brush_ink(dg_brush brush)
{
    return (dg_ink)(brush & ~(unsigned)DG_PATTERNED);
}

DG_INLINE dg_brush dg_fill_brush(const dg_canvas *canvas, dg_ink ink)
{
    const uint8_t *gaps = canvas->gaps;
#ifdef __GNUC__
    gaps = __builtin_assume_aligned(gaps, _Alignof(int)); /* Or a Cortex-M0 would call memcpy(). */
#endif
    uint32_t upper, lower;
    memcpy(&upper, gaps, sizeof upper);
    memcpy(&lower, gaps + sizeof upper, sizeof lower);
    return upper | lower ? (dg_brush)ink | DG_PATTERNED : (dg_brush)ink;
}

/* The picture coordinate origin + at + offset, held within -1 to DG_CANVAS_MAX_SIDE. */
#if DG_FAST
DG_INLINE int dg_place(int origin, int at, int offset)
{
    return (int)dg_clamp64((int64_t)origin + at + offset, -1, DG_CANVAS_MAX_SIDE);
}
#else
int dg_place(int origin, int at, int offset);
#endif

/* The same for the coordinate just past that one: a box's right or bottom. */
DG_INLINE int dg_place_past(int origin, int at, int offset)
{
    return dg_min(dg_place(origin, at, offset), DG_CANVAS_MAX_SIDE - 1) + 1;
}

/* Sets `box` to what shows of an area in the picture, and marks it dirty; false if nothing does. */
bool dg_claim(dg_canvas *canvas, dg_box *box, int left, int top, int right, int bottom);

/* For hosts. If the area at (x, y) from the origin needs no clipping, marks it dirty, gives its top
 * left in the picture and returns true. Its sides are positive. */
DG_INLINE bool dg_claim_whole(dg_canvas *canvas, int64_t x, int64_t y, int64_t width,
                              int64_t height, dg_point *at)
{
    if (!DG_FAST) {
        return false;
    }
    const dg_box *clip = &canvas->clip;
    x += canvas->origin.x;
    y += canvas->origin.y;
    if (x < clip->left || y < clip->top || x + width > clip->right || y + height > clip->bottom) {
        return false;
    }
    *at = (dg_point){(int)x, (int)y};
    dg_box box = dg_box_from(at->x, at->y, (int)(x + width), (int)(y + height));
    dg_box_add(&canvas->dirty, &box);
    return true;
}

DG_INLINE uint8_t *dg_row(const dg_canvas *canvas, ptrdiff_t y)
{
    return canvas->dots + (y - canvas->top) * canvas->stride;
}

DG_INLINE void dg_ink_byte(uint8_t *byte, unsigned mask, dg_ink ink)
{
    *byte = (uint8_t)(ink == DG_INK_SET     ? *byte | mask
                      : ink == DG_INK_CLEAR ? *byte & ~mask
                                            : *byte ^ mask);
}

/* Dots are numbered through the canvas's memory, so a step in any direction is one addition. */
#if PTRDIFF_MAX < INT32_MAX
typedef int32_t dg_dot_number;
#else
typedef ptrdiff_t dg_dot_number;
#endif

DG_INLINE dg_dot_number dg_dot_at(const dg_canvas *canvas, int x, int y)
{
    return (dg_dot_number)(y - canvas->top) * canvas->stride * 8 + x;
}

DG_INLINE unsigned dg_dot_mask(dg_dot_number dot)
{
    static const DG_FLASH uint8_t masks[] = {0x80, 0x40, 0x20, 0x10, 8, 4, 2, 1};
    return masks[dot & 7];
}

DG_INLINE void dg_ink_dot(uint8_t *dots, dg_dot_number dot, dg_ink ink)
{
    dg_ink_byte(dots + (dot >> 3), dg_dot_mask(dot), ink);
}

/* Inks a box that is already clipped and marked dirty, and is not empty. */
void dg_ink_box(const dg_canvas *canvas, const dg_box *box, dg_brush brush);

/* Clips, marks dirty and inks a box whose sides are picture coordinates from dg_place(). */
void dg_paint_box(dg_canvas *canvas, int left, int top, int right, int bottom, dg_brush brush);

/* Clips, marks dirty and inks the 1s of a glyph: packed rows of (width + 7) / 8 bytes. Its top left
 * is at (x, y) in the picture, and both that and its sides are within DG_CANVAS_MAX_SIDE of 0. */
void dg_paint_glyph(dg_canvas *canvas, int x, int y, const uint8_t *dots, int width, int height,
                    dg_ink ink);

#endif
