/* Glyphs are small and many, so they bypass dg_blit() and its options. Each column of source bytes
 * is inked from bottom to top, with its shift and its clipping mask worked out once. */
#include "core/draw/raster.h"

typedef struct column {
    ptrdiff_t pitch, stride; /* From row to row, in the glyph and in the canvas. */
    ptrdiff_t lowest;        /* From the glyph's top byte to its lowest that shows. */
    unsigned lift; /* Shifts a byte to its place in the two of the canvas's that it straddles. */
    unsigned set, flip; /* The ink as in dg_ink_box(), for what shows of those two. */
} column;

/* `second` is 1, or 0 if nothing shows in the second byte, which may lie outside the canvas. */
DG_ALWAYS_INLINE void ink_rows(uint8_t *to, size_t second, const uint8_t *from, const column *how,
                               bool flips)
{
    for (ptrdiff_t at = how->lowest;; to -= how->stride) {
        if (from[at]) {
            const unsigned pair = (unsigned)from[at] << how->lift;
            const unsigned set = pair & how->set, flip = flips ? pair & how->flip : 0;
            to[0] = (uint8_t)((to[0] | set >> 8) ^ flip >> 8);
            to[second] = (uint8_t)((to[second] | set) ^ flip);
        }
        at -= how->pitch;
        if (at < 0) {
            break;
        }
    }
}

DG_NEVER_INLINE void ink_column(uint8_t *to, size_t second, const uint8_t *from, const column *how)
{
    if (how->flip) {
        ink_rows(to, second, from, how, true);
    } else {
        ink_rows(to, second, from, how, false);
    }
}

/* start + length. A 16-bit int stops at its limit. With 32 bits, only an end far off the canvas can
 * wrap, and that leaves nothing to draw. */
DG_ALWAYS_INLINE int end_of(int start, int length)
{
    start = INT_MAX > INT16_MAX ? start : dg_min(start, INT16_MAX - length);
    return (int)((unsigned)start + (unsigned)length);
}

void dg_paint_glyph(dg_canvas *canvas, int x, int y, const uint8_t *dots, int width, int height,
                    dg_ink ink)
{
    dg_box box;
    if (!dg_claim(canvas, &box, x, y, end_of(x, width), end_of(y, height))) {
        return;
    }
    column how;
    how.pitch = (ptrdiff_t)DG_CANVAS_BYTES(width, 1);
    how.stride = canvas->stride;
    dots += (box.top - y) * how.pitch + ((box.left - x) >> 3);
    how.lowest = (box.bottom - box.top - 1) * how.pitch;
    uint8_t *row = dg_row(canvas, box.bottom - 1);
    for (int left = box.left, count; left < box.right; left += count, dots++) {
        const int skipped = (left - x) & 7, bit = left & 7;
        count = dg_min(8 - skipped, box.right - left);
        how.lift = (unsigned)(8 + skipped - bit);
        const unsigned mask = (0xFFFFU >> count ^ 0xFFFF) >> bit;
        how.set = ink == DG_INK_XOR ? 0 : mask;
        how.flip = ink == DG_INK_SET ? 0 : mask;
        ink_column(row + (left >> 3), (mask & 0xFF) != 0, dots, &how);
    }
}
