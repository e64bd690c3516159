#include "core/draw/word.h"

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
#endif

bool dg_claim(dg_canvas *canvas, dg_box *box, int left, int top, int right, int bottom)
{
    left = dg_max(left, canvas->clip.left);
    top = dg_max(top, canvas->clip.top);
    right = dg_min(right, canvas->clip.right);
    bottom = dg_min(bottom, canvas->clip.bottom);
    if (left >= right || top >= bottom) {
        return false;
    }
    *box = dg_box_from(left, top, right, bottom);
    dg_box_add(&canvas->dirty, box);
    return true;
}

bool dg_box_place(dg_box *box, dg_point origin, const dg_rect *area, const dg_box *limit)
{
    *box = dg_box_from(dg_place(origin.x, area->x, 0), dg_place(origin.y, area->y, 0),
                       dg_place(origin.x, area->x, area->width),
                       dg_place(origin.y, area->y, area->height));
    return dg_box_clip(box, limit);
}

/* Goes down each column of bytes, so that its mask is made once. With the right two masks,
 * (byte | set) ^ flip is any of the inks. */
DG_NEVER_INLINE void ink_bytes(uint8_t *row, const dg_box *box, ptrdiff_t stride, int rows,
                               unsigned pattern, dg_ink ink)
{
    const unsigned set = ink == DG_INK_XOR ? 0 : pattern, flip = ink == DG_INK_SET ? 0 : pattern;
    const ptrdiff_t lowest = (rows - 1) * stride;
    uint8_t *byte = row + (box->left >> 3);
    unsigned mask = 0xFFU >> (box->left & 7);
    for (int dots = box->right - (box->left & ~7); dots > 0; dots -= 8, byte++, mask = 0xFF) {
        if (dots < 8) {
            mask &= ~(0xFFU >> dots);
        }
        ptrdiff_t at = lowest;
        do {
            byte[at] = (uint8_t)((byte[at] | (set & mask)) ^ (flip & mask));
            at -= stride;
        } while (at >= 0);
    }
}

void dg_ink_box(const dg_canvas *canvas, const dg_box *box, dg_brush brush)
{
    const dg_ink ink = dg_brush_ink(brush);
    for (int y = box->top, rows = 1; y < box->bottom; y += rows) {
        unsigned pattern = 0xFF;
        if (brush & DG_PATTERNED) {
            pattern ^= canvas->gaps[y & 7];
        } else {
            rows = DG_FAST ? dg_min(box->bottom - y, DG_BAND_ROWS) : box->bottom - y;
        }
        if (dg_takes_words(canvas)) {
            DG_FOR_INK(ink, dg_ink_patterned_spans, dg_row(canvas, y), box->left, box->right - 1,
                       canvas->stride, (size_t)rows, pattern * (UINT64_MAX / 0xFF));
        } else {
            ink_bytes(dg_row(canvas, y), box, canvas->stride, rows, pattern, ink);
        }
    }
}

void dg_paint_box(dg_canvas *canvas, int left, int top, int right, int bottom, dg_brush brush)
{
    dg_box box;
    if (dg_claim(canvas, &box, left, top, right, bottom)) {
        dg_ink_box(canvas, &box, brush);
    }
}
