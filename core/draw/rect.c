/* Dots and rectangles. */
#include "core/draw/word.h"

void dg_draw_dot(dg_canvas *canvas, int x, int y, dg_ink ink)
{
    const dg_wide column = (dg_wide)canvas->origin.x + x, row = (dg_wide)canvas->origin.y + y;
    const dg_box *clip = &canvas->clip;
    if (column >= clip->left && column < clip->right && row >= clip->top && row < clip->bottom) {
        dg_box dot = dg_box_from((int)column, (int)row, (int)column + 1, (int)row + 1);
        dg_box_add(&canvas->dirty, &dot);
        dg_ink_dot(dg_row(canvas, (ptrdiff_t)row), (dg_dot_number)column, ink);
    }
}

DG_APART void paint_rect(dg_canvas *canvas, int x, int y, int width, int height, dg_brush brush)
{
    dg_paint_box(canvas, dg_place(canvas->origin.x, x, 0), dg_place(canvas->origin.y, y, 0),
                 dg_place(canvas->origin.x, x, width), dg_place(canvas->origin.y, y, height),
                 brush);
}

/* A host's way in: true, with the top left in the picture, for an area that needs no clipping. */
DG_INLINE bool claim_for_words(dg_canvas *canvas, dg_rect area, dg_point *at)
{
    if (!dg_takes_words(canvas) || area.width <= 0 || area.height <= 0 ||
        area.height > DG_BAND_ROWS) {
        return false;
    }
    *at = (dg_point){dg_place(canvas->origin.x, area.x, 0), dg_place(canvas->origin.y, area.y, 0)};
    return dg_claim_whole(canvas, at->x, at->y, area.width, area.height);
}

void dg_fill_rect(dg_canvas *canvas, dg_rect area, dg_ink ink)
{
    dg_point at;
    dg_brush brush = dg_fill_brush(canvas, ink);
    if ((brush & DG_PATTERNED) || !claim_for_words(canvas, area, &at)) {
        paint_rect(canvas, area.x, area.y, area.width, area.height, brush);
    } else if (area.height == 1) {
        DG_FOR_INK(ink, dg_ink_spans, dg_row(canvas, at.y), at.x, at.x + area.width - 1, 0, 1);
    } else {
        DG_FOR_INK(ink, dg_ink_spans, dg_row(canvas, at.y), at.x, at.x + area.width - 1,
                   canvas->stride, (size_t)area.height);
    }
}

void dg_draw_thick_rect(dg_canvas *canvas, dg_rect area, int thickness, dg_ink ink)
{
    const int side = dg_min(area.width, area.height);
    if (thickness < 1 || side <= thickness || side - thickness <= thickness) {
        paint_rect(canvas, area.x, area.y, thickness < 1 ? 0 : area.width, area.height, ink);
        return;
    }
    /* The outer and inner edges on each axis, in order. */
    int x[4], y[4];
    for (int i = 0; i < 4; i++) {
        int inset = i == 1 || i == 2 ? thickness : 0;
        x[i] = dg_place(canvas->origin.x, area.x, i < 2 ? inset : area.width - inset);
        y[i] = dg_place(canvas->origin.y, area.y, i < 2 ? inset : area.height - inset);
    }
    for (int i = 0; i < 4; i += 2) {
        dg_paint_box(canvas, x[0], y[i], x[3], y[i + 1], ink);
        dg_paint_box(canvas, x[i], y[1], x[i + 1], y[2], ink);
    }
}

DG_INLINE void ink_outline(const dg_canvas *canvas, dg_point at, int width, int height, dg_ink ink)
{
    const ptrdiff_t stride = canvas->stride, right = at.x + width - 1;
    uint8_t *row = dg_row(canvas, at.y);
    dg_ink_spans(row, at.x, right, (height - 1) * stride, 2, ink);
    for (; height > 2; height--) {
        row += stride;
        dg_ink_dot(row, at.x, ink);
        dg_ink_dot(row, right, ink);
    }
}

void dg_draw_rect(dg_canvas *canvas, dg_rect area, dg_ink ink)
{
    dg_point at;
    if (area.width > 1 && area.height > 1 && claim_for_words(canvas, area, &at)) {
        DG_FOR_INK(ink, ink_outline, canvas, at, area.width, area.height);
    } else {
        dg_draw_thick_rect(canvas, area, 1, ink);
    }
}
