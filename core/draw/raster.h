/* The ground that shapes and text stand on. A caller's coordinates may be any int, so each call
 * first claims a view: it places its bounds in the picture, clips them and marks them dirty. From
 * there on it counts from its own top left, and nothing can overflow. */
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

/* All but DG_OUT_OF_LINE imply static. Hosts always inline DG_INLINE and DG_SHARED; in firmware the
 * first is a hint, and the second has one copy. DG_FOR_INK calls such a function with the ink as
 * its last argument: on a host as a constant, so that each ink gets a loop of its own. */
#ifdef __GNUC__
#define DG_ALWAYS_INLINE static inline __attribute__((always_inline))
#define DG_OUT_OF_LINE __attribute__((noinline))
#else
#define DG_ALWAYS_INLINE static inline
#define DG_OUT_OF_LINE
#endif
#define DG_NEVER_INLINE static DG_OUT_OF_LINE
#if DG_FAST
#define DG_INLINE DG_ALWAYS_INLINE
#define DG_SHARED DG_ALWAYS_INLINE
#define DG_FOR_INK(ink, function, ...)                                                             \
    ((ink) == DG_INK_SET     ? function(__VA_ARGS__, DG_INK_SET)                                   \
     : (ink) == DG_INK_CLEAR ? function(__VA_ARGS__, DG_INK_CLEAR)                                 \
                             : function(__VA_ARGS__, DG_INK_XOR))
#else
#define DG_INLINE static inline
#define DG_SHARED DG_NEVER_INLINE
#define DG_FOR_INK(ink, function, ...) function(__VA_ARGS__, ink)
#endif

/* Walking the hidden part of a thin line or circle takes a moment at most with a 16-bit int, but
 * could take minutes with 32 bits. */
#define DG_SKIPS_HIDDEN (INT_MAX > INT16_MAX)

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
typedef uint_fast8_t dg_brush;
enum { DG_PATTERNED = 4 };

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
DG_INLINE int dg_place(int origin, int at, dg_wide offset)
{
    return dg_clamp_wide((dg_wide)origin + at + offset, -1, DG_CANVAS_MAX_SIDE);
}

/* A shape's extent on one axis. The shape numbers its own dots from 0 to `last`, which takes all of
 * an unsigned, and only what shows has picture coordinates. */
typedef struct dg_span {
    int from, to;     /* What shows, in the picture; `to` is excluded. */
    unsigned skipped; /* The number of the dot at `from`. */
    unsigned last;
} dg_span;

/* What shows of a shape, and how to ink it. */
typedef struct dg_view {
    dg_span x, y;
    const dg_canvas *canvas;
    uint8_t *row; /* The first that shows. */
    ptrdiff_t stride;
    dg_brush brush;
    unsigned set, flip; /* With the right two masks, (byte | set) ^ flip is any of the inks. */
} dg_view;

/* For a shape whose first dot is at origin + at + offset. */
void dg_place_span(dg_span *span, int origin, int at, int offset, unsigned last);

/* For one that is in picture coordinates already, and has no use for `last`. */
DG_ALWAYS_INLINE void dg_set_span(dg_span *span, int from, int to)
{
    span->from = from;
    span->to = to;
    span->skipped = 0;
}

DG_ALWAYS_INLINE unsigned dg_shown(const dg_span *span)
{
    return (unsigned)(span->to - span->from);
}

/* Clips the view's spans, fills in the rest of it and marks it dirty; false if nothing shows. */
bool dg_claim(dg_view *view, dg_canvas *canvas, dg_brush brush);

/* The same, after placing both spans for an area that counts from the origin. */
bool dg_claim_rect(dg_view *view, dg_canvas *canvas, const dg_rect *area, dg_brush brush);

/* These ink what shows of the whole shape, of its dot (x, y), and of its dots `first` to `last` in
 * the picture's row `y`. */
void dg_fill_view(const dg_view *view);
void dg_plot(const dg_view *view, unsigned x, unsigned y);
void dg_fill_run(const dg_view *view, int y, unsigned first, unsigned last);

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
    dg_box_grow(&canvas->dirty, at->x, at->y, (int)(x + width), (int)(y + height));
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

DG_INLINE unsigned dg_dot_mask(ptrdiff_t x)
{
    static const DG_FLASH uint8_t masks[] = {0x80, 0x40, 0x20, 0x10, 8, 4, 2, 1};
    return masks[x & 7];
}

DG_INLINE void dg_ink_dot(uint8_t *row, ptrdiff_t x, dg_ink ink)
{
    dg_ink_byte(row + (x >> 3), dg_dot_mask(x), ink);
}

/* Marks dirty and inks a dot of the picture that is within the clip. */
void dg_paint_dot(dg_canvas *canvas, int x, int y, dg_ink ink);

/* Clips, marks dirty and inks a box whose sides are picture coordinates from dg_place(). */
void dg_paint_box(dg_canvas *canvas, int left, int top, int right, int bottom, dg_brush brush);

/* Clips, marks dirty and inks the 1s of a glyph: packed rows of (width + 7) / 8 bytes. Its top left
 * is at (x, y) in the picture, and both that and its sides are within DG_CANVAS_MAX_SIDE of 0. */
void dg_paint_glyph(dg_canvas *canvas, int x, int y, const uint8_t *dots, int width, int height,
                    dg_ink ink);

#endif
