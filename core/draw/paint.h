/* The ground that every primitive stands on: placing, clipping and inking a box of dots. */
#ifndef DG_CORE_DRAW_PAINT_H
#define DG_CORE_DRAW_PAINT_H

#include "core/draw/raster.h"

/* A DG_TEMPLATE is copied into its caller even in a build for size, where the constants that it is
 * given cut most of it away. */
#ifdef __GNUC__
#define DG_TEMPLATE static inline __attribute__((always_inline))
#else
#define DG_TEMPLATE static inline
#endif

#define DG_RARELY(condition) (condition)

DG_INLINE dg_ink dg_brush_ink(dg_brush brush)
{
    return (dg_ink)(brush & ~(unsigned)DG_PATTERNED);
}

/* A build for size does not look, since going through a solid pattern draws the same dots. */
DG_INLINE bool dg_may_have_pattern(const dg_canvas *canvas)
{
    uint64_t gaps = 1;
    if (DG_FAST) {
        memcpy(&gaps, canvas->gaps, sizeof gaps);
    }
    return gaps != 0;
}

/* The dots from (left, top) to (right, bottom) in picture coordinates, both included. */
typedef struct dg_bounds {
    int left, top, right, bottom;
} dg_bounds;

/* Where `area`, which must not be empty, lies when counted from `origin`. */
DG_INLINE dg_bounds dg_place_rect(dg_point origin, dg_rect area)
{
    return (dg_bounds){dg_place(origin.x, area.x, 0), dg_place(origin.y, area.y, 0),
                       dg_place(origin.x, area.x, area.width - 1),
                       dg_place(origin.y, area.y, area.height - 1)};
}

/* Cuts `bounds` to `box`; false if nothing is left. */
DG_INLINE bool dg_cut(dg_bounds *bounds, const dg_box *box)
{
    bounds->left = dg_max(bounds->left, box->left);
    bounds->top = dg_max(bounds->top, box->top);
    bounds->right = dg_min(bounds->right, box->right - 1);
    bounds->bottom = dg_min(bounds->bottom, box->bottom - 1);
    return bounds->left <= bounds->right && bounds->top <= bounds->bottom;
}

DG_INLINE bool dg_box_holds(const dg_box *box, int64_t left, int64_t top, int64_t right,
                            int64_t bottom)
{
    return left >= box->left && right < box->right && top >= box->top && bottom < box->bottom;
}

DG_INLINE dg_box dg_rows_held(const dg_canvas *canvas)
{
    return (dg_box){0, canvas->top, canvas->width, (int16_t)(canvas->top + canvas->rows)};
}

/* Grows the dirty box over `bounds`, which lie within the rows held. A clean box is all zeros. */
DG_INLINE void dg_touch(dg_canvas *canvas, dg_bounds bounds)
{
    dg_box *dirty = &canvas->dirty;
    if (DG_RARELY(bounds.right >= dirty->right)) {
        if (dirty->right == 0) {
            dirty->left = dirty->top = DG_CANVAS_MAX_SIDE;
        }
        dirty->right = (int16_t)(bounds.right + 1);
    }
    if (DG_RARELY(bounds.bottom >= dirty->bottom)) {
        dirty->bottom = (int16_t)(bounds.bottom + 1);
    }
    if (DG_RARELY(bounds.left < dirty->left)) {
        dirty->left = (int16_t)bounds.left;
    }
    if (DG_RARELY(bounds.top < dirty->top)) {
        dirty->top = (int16_t)bounds.top;
    }
}

DG_INLINE unsigned dg_dot_mask(ptrdiff_t x)
{
    static const uint8_t masks[] = {0x80, 0x40, 0x20, 0x10, 8, 4, 2, 1};
    return DG_FAST ? masks[x & 7] : 0x80U >> (x & 7);
}

/* The way into a fast path: if this box, in picture coordinates, needs no clipping, marks it dirty
 * and returns true. */
DG_INLINE bool dg_claim_whole(dg_canvas *canvas, int64_t left, int64_t top, int64_t right,
                              int64_t bottom)
{
    if (!DG_FAST || !dg_box_holds(&canvas->clip, left, top, right, bottom)) {
        return false;
    }
    dg_touch(canvas, (dg_bounds){(int)left, (int)top, (int)right, (int)bottom});
    return true;
}

/* Clips `bounds`, marks what is left dirty, and returns whether anything is. */
DG_INLINE bool dg_claim(dg_canvas *canvas, dg_bounds *bounds)
{
    if (!dg_cut(bounds, &canvas->clip)) {
        return false;
    }
    dg_touch(canvas, *bounds);
    return true;
}

/* Clips, marks dirty and inks a box in picture coordinates, with all four sides included. */
void dg_paint(dg_canvas *canvas, int left, int top, int right, int bottom, dg_brush brush);

#endif
