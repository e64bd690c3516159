/* Glyphs are small and many, so they bypass dg_blit() and its options. Each column of source bytes
 * is inked from top to bottom, with its shift and its clipping mask worked out once. */
#include "core/draw/raster.h"

/* A source byte straddles two of the canvas's. Only one that gets a dot is touched, since the other
 * may lie outside the canvas. */
DG_INLINE void ink_glyph(const dg_canvas *canvas, const dg_box *box, int x, const uint8_t *top_row,
                         size_t pitch, dg_ink ink)
{
    const unsigned lift = 8 - ((unsigned)x & 7);
    const ptrdiff_t stride = canvas->stride;
    const int first = box->left - x, last = box->right - 1 - x;
    unsigned mask = 0xFFU >> (first & 7);
    for (int column = first >> 3; column <= last >> 3; column++, mask = 0xFF) {
        if (column == last >> 3) {
            mask &= ~(0x7FU >> (last & 7));
        }
        uint8_t *row = dg_row(canvas, box->top);
        ptrdiff_t to = (x >> 3) + column;
        size_t from = (size_t)column;
        for (int rows = box->bottom - box->top; rows > 0; rows--, from += pitch, to += stride) {
            unsigned pair = (top_row[from] & mask) << lift;
            if (pair >> 8) {
                dg_ink_byte(row + to, pair >> 8, ink);
            }
            if (pair & 0xFF) {
                dg_ink_byte(row + (to + 1), pair, ink);
            }
        }
    }
}

void dg_paint_glyph(dg_canvas *canvas, int x, int y, const uint8_t *dots, int width, int height,
                    dg_ink ink)
{
    const dg_box *clip = &canvas->clip;
    int left = dg_max(x, clip->left), right = dg_min(x, clip->right - width) + width;
    int top = dg_max(y, clip->top), bottom = dg_min(y, clip->bottom - height) + height;
    if (left < right && top < bottom) {
        dg_box box = dg_box_from(left, top, right, bottom);
        size_t pitch = DG_CANVAS_BYTES(width, 1);
        dg_mark_dirty(canvas, &box);
        DG_FOR_INK(ink, ink_glyph, canvas, &box, x, dots + (size_t)(top - y) * pitch, pitch);
    }
}
