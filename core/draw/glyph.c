/* Glyphs are small and many, so they bypass dg_blit() and its options. Each column of source bytes
 * is inked from top to bottom, with its shift and its clipping mask worked out once. */
#include "core/draw/raster.h"

typedef struct column {
    dg_view view;
    size_t pitch;       /* The glyph's bytes in a row. */
    uint_fast8_t lift;  /* Shifts a byte into the two of the canvas's that it straddles. */
    unsigned set, flip; /* The ink as in dg_view, for what shows of those two. */
} column;

/* `second` is 1, or 0 if nothing shows in the second byte, which may lie outside the canvas. */
DG_NEVER_INLINE void ink_column(const column *how, uint8_t *to, size_t second, const uint8_t *from)
{
    for (unsigned rows = dg_shown(&how->view.y);; from += how->pitch, to += how->view.stride) {
        if (*from) {
            const unsigned dots = (unsigned)*from << how->lift;
            unsigned pair = (unsigned)to[0] << 8 | to[second];
            pair = (pair | (dots & how->set)) ^ (dots & how->flip);
            to[second] = (uint8_t)pair;
            to[0] = (uint8_t)(pair >> 8);
        }
        if (--rows == 0) {
            break;
        }
    }
}

/* start + length. A 16-bit int stops at its limit. With 32 bits, only an end far off the canvas can
 * wrap, and that leaves nothing to draw. */
DG_ALWAYS_INLINE int end_of(int start, int length)
{
    start = INT_MAX > INT16_MAX ? start : dg_min(start, INT16_MAX - length);
    return (int)((unsigned)start + (unsigned)length);
}

/* Inlined, its frame would join its caller's, and an AVR reaches only 63 bytes of one cheaply. */
DG_OUT_OF_LINE void dg_paint_glyph(dg_canvas *canvas, int x, int y, const uint8_t *dots, int width,
                                   int height, dg_ink ink)
{
    column how;
    dg_view *view = &how.view;
    dg_set_span(&view->x, x, end_of(x, width));
    dg_set_span(&view->y, y, end_of(y, height));
    how.pitch = DG_CANVAS_BYTES(width, 1);
    if (!dg_claim(view, canvas, ink)) {
        return;
    }
    dots += view->y.skipped * how.pitch + view->x.skipped / 8;
    int skipped = (int)(view->x.skipped % 8);
    for (int left = view->x.from, count; left < view->x.to; left += count, skipped = 0) {
        const int bit = left & 7;
        count = dg_min(8 - skipped, view->x.to - left);
        how.lift = (uint_fast8_t)(8 + skipped - bit);
        const unsigned mask = (0xFFFFU >> count ^ 0xFFFF) >> bit;
        how.set = view->set & mask;
        how.flip = view->flip & mask;
        ink_column(&how, view->row + (left >> 3), (mask & 0xFF) != 0, dots++);
    }
}
