/* dg_box is the library's one internal rectangle: right and bottom are excluded, and sides are 0
 * to DG_CANVAS_MAX_SIDE. Boxes go by pointer, since a small processor copies them with memcpy(). */
#ifndef DG_CORE_BOX_H
#define DG_CORE_BOX_H

#include "core/arithmetic.h"

#include <dotglass/canvas.h>

static inline dg_box dg_box_from(int left, int top, int right, int bottom)
{
    return (dg_box){(int16_t)left, (int16_t)top, (int16_t)right, (int16_t)bottom};
}

static inline bool dg_box_is_empty(const dg_box *box)
{
    return box->left >= box->right || box->top >= box->bottom;
}

/* Shrinks `box` to its part inside `limit`; false if that is empty. */
static inline bool dg_box_clip(dg_box *box, const dg_box *limit)
{
    box->left = (int16_t)dg_max(box->left, limit->left);
    box->top = (int16_t)dg_max(box->top, limit->top);
    box->right = (int16_t)dg_min(box->right, limit->right);
    box->bottom = (int16_t)dg_min(box->bottom, limit->bottom);
    return !dg_box_is_empty(box);
}

/* Grows `box` over an area that is not empty. A box that holds nothing yet is all zeros. */
static inline void dg_box_grow(dg_box *box, int left, int top, int right, int bottom)
{
    if (right > box->right) {
        if (box->right == 0) {
            box->left = box->top = DG_CANVAS_MAX_SIDE;
        }
        box->right = (int16_t)right;
    }
    if (bottom > box->bottom) {
        box->bottom = (int16_t)bottom;
    }
    if (left < box->left) {
        box->left = (int16_t)left;
    }
    if (top < box->top) {
        box->top = (int16_t)top;
    }
}

static inline void dg_box_add(dg_box *box, const dg_box *part)
{
    dg_box_grow(box, part->left, part->top, part->right, part->bottom);
}

/* All zeros if the box is empty. */
static inline dg_rect dg_box_rect(const dg_box *box)
{
    if (dg_box_is_empty(box)) {
        return (dg_rect){0};
    }
    return (dg_rect){box->left, box->top, box->right - box->left, box->bottom - box->top};
}

/* Sets `box` to the part of `area`, counted from `origin`, that lies inside `limit`; false if that
 * is empty. Any int is safe. */
bool dg_box_place(dg_box *box, dg_point origin, const dg_rect *area, const dg_box *limit);

#endif
