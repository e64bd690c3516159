#include "core/draw/paint.h"

#include "core/draw/word.h"

static unsigned pattern_row(const dg_canvas *canvas, int y, dg_brush brush)
{
    return brush & DG_PATTERNED ? canvas->gaps[y & 7] ^ 0xFFU : 0xFFU;
}

static void paint_bytes(dg_canvas *canvas, const dg_bounds *box, dg_brush brush)
{
    for (int y = box->top; y <= box->bottom; y++) {
        uint8_t *byte = dg_row(canvas, y) + (box->left >> 3);
        unsigned mask = 0xFFU >> (box->left & 7);
        for (int rest = box->right - (box->left & ~7); rest >= 0; rest -= 8, mask = 0xFF) {
            if (rest < 8) {
                mask &= ~(0x7FU >> rest);
            }
            dg_ink_byte(byte++, mask & pattern_row(canvas, y, brush), dg_brush_ink(brush));
        }
    }
}

DG_INLINE void paint_words(dg_canvas *canvas, dg_bounds box, dg_brush brush, dg_ink ink)
{
    if (box.top == box.bottom || (brush & DG_PATTERNED)) {
        for (int y = box.top; y <= box.bottom; y++) {
            uint64_t pattern = pattern_row(canvas, y, brush) * (UINT64_MAX / 0xFF);
            dg_ink_patterned_spans(dg_row(canvas, y), box.left, box.right, 0, 1, pattern, ink);
        }
        return;
    }
    for (int y = box.top; y <= box.bottom; y += DG_BAND_ROWS) {
        size_t rows = (size_t)dg_min(box.bottom - y + 1, DG_BAND_ROWS);
        dg_ink_spans(dg_row(canvas, y), box.left, box.right, canvas->stride, rows, ink);
    }
}

void dg_paint(dg_canvas *canvas, int left, int top, int right, int bottom, dg_brush brush)
{
    dg_bounds box = {left, top, right, bottom};
    if (!dg_claim(canvas, &box)) {
        return;
    }
    if (dg_takes_words(canvas)) {
        DG_FOR_INK(dg_brush_ink(brush), paint_words, canvas, box, brush);
    } else {
        paint_bytes(canvas, &box, brush);
    }
}
