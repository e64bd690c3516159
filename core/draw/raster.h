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

/* On a host, a DG_INLINE function is copied into its callers, where DG_FOR_INK gives it a constant
 * ink as its last argument. DG_APART keeps a function out of its callers. */
#ifdef __GNUC__
#define DG_APART static __attribute__((noinline))
#else
#define DG_APART static
#endif
#if DG_FAST && defined(__GNUC__)
#define DG_INLINE static inline __attribute__((always_inline))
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

/* An ink, plus DG_PATTERNED if it goes through the canvas's pattern. */
typedef unsigned dg_brush;
enum { DG_PATTERNED = 4 };

DG_INLINE dg_brush dg_fill_brush(const dg_canvas *canvas, dg_ink ink)
{
    uint32_t upper, lower;
    memcpy(&upper, canvas->gaps, sizeof upper);
    memcpy(&lower, canvas->gaps + sizeof upper, sizeof lower);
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

/* Adds a box that lies within the rows held, and is not empty, to the dirty box. */
#if DG_FAST
DG_INLINE void dg_mark_dirty(dg_canvas *canvas, const dg_box *box)
{
    dg_box_add(&canvas->dirty, box);
}
#else
void dg_mark_dirty(dg_canvas *canvas, const dg_box *box);
#endif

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

/* Clips, marks dirty and inks a box whose sides are picture coordinates from dg_place(). */
void dg_paint_box(dg_canvas *canvas, int left, int top, int right, int bottom, dg_brush brush);

/* Clips, marks dirty and inks the 1s of a glyph: packed rows of (width + 7) / 8 bytes. Its top left
 * is at (x, y) in the picture, which may be any ints; its sides are 0 to DG_CANVAS_MAX_SIDE. */
void dg_paint_glyph(dg_canvas *canvas, int x, int y, const uint8_t *dots, int width, int height,
                    dg_ink ink);

#endif
