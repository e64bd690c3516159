/* Glyphs are small and many, so they bypass dg_blit() and its options. Each column of source bytes
 * is inked from top to bottom, with its shift and its clipping mask worked out once. */
#include "core/draw/raster.h"

/* A source byte straddles two of the canvas's. Only one that gets a dot is touched, since the other
 * may lie outside the canvas. `to` is where the first of the two would be in the top row. */
DG_INLINE void ink_column(uint8_t *dots, ptrdiff_t to, ptrdiff_t stride, const uint8_t *from,
                          size_t pitch, size_t end, unsigned lift, unsigned mask, dg_ink ink)
{
    for (size_t at = 0; at < end; at += pitch, to += stride) {
        const unsigned pair = (from[at] & mask) << lift;
        if (pair == 0) {
            continue;
        }
        if (pair >> 8) {
            dg_ink_byte(dots + to, pair >> 8, ink);
        }
        if (pair & 0xFF) {
            dg_ink_byte(dots + (to + 1), pair, ink);
        }
    }
}

void dg_paint_glyph(dg_canvas *canvas, int x, int y, const uint8_t *dots, int width, int height,
                    dg_ink ink)
{
    dg_box box;
    if (!dg_claim(canvas, &box, x, y, dg_min(x, DG_CANVAS_MAX_SIDE - width) + width,
                  dg_min(y, DG_CANVAS_MAX_SIDE - height) + height)) {
        return;
    }
    const size_t pitch = DG_CANVAS_BYTES(width, 1), end = (size_t)(box.bottom - box.top) * pitch;
    const int first = box.left - x, last = box.right - 1 - x;
    dots += (size_t)(box.top - y) * pitch;
    unsigned mask = 0xFFU >> (first & 7);
    for (int column = first >> 3; column <= last >> 3; column++, mask = 0xFF) {
        if (column == last >> 3) {
            mask &= ~(0x7FU >> (last & 7));
        }
        DG_FOR_INK(ink, ink_column, dg_row(canvas, box.top), (x >> 3) + column, canvas->stride,
                   dots + column, pitch, end, 8 - ((unsigned)x & 7), mask);
    }
}
