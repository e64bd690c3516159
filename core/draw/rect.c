/* Dots and rectangles. */
#include "core/draw/word.h"

DG_NEVER_INLINE void ink_clean_dot(dg_canvas *canvas, int x, int y, dg_ink ink)
{
    dg_box dot = dg_box_from(x, y, x + 1, y + 1);
    dg_box_add(&canvas->dirty, &dot);
    dg_ink_dot(dg_row(canvas, y), x, ink);
}

#define HOLDS(box, x, y)                                                                           \
    ((x) >= (box).left && (x) < (box).right && (y) >= (box).top && (y) < (box).bottom)

void dg_draw_dot(dg_canvas *canvas, int x, int y, dg_ink ink)
{
    const dg_wide column = (dg_wide)canvas->origin.x + x, row = (dg_wide)canvas->origin.y + y;
    if (!HOLDS(canvas->clip, column, row)) {
        return;
    }
    if (DG_FAST && HOLDS(canvas->dirty, (int16_t)column, (int16_t)row)) {
        dg_ink_dot(dg_row(canvas, (ptrdiff_t)row), (dg_dot_number)column, ink);
    } else {
        ink_clean_dot(canvas, (int)column, (int)row, ink);
    }
}

DG_NEVER_INLINE void paint_rect(dg_canvas *canvas, const dg_rect *area, dg_brush brush)
{
    const dg_point *origin = &canvas->origin;
    dg_paint_box(canvas, dg_place(origin->x, area->x, 0), dg_place(origin->y, area->y, 0),
                 dg_place(origin->x, area->x, area->width),
                 dg_place(origin->y, area->y, area->height), brush);
}

/* For hosts. Its copies below are each compiled for their own shape. */
DG_INLINE void fill_words(dg_canvas *canvas, dg_rect area, int width, int height, dg_ink ink)
{
    dg_point at;
    if (dg_claim_whole(canvas, area.x, area.y, width, height, &at)) {
        DG_FOR_INK(ink, dg_ink_spans, dg_row(canvas, at.y), at.x, at.x + width - 1, canvas->stride,
                   (size_t)height);
    } else {
        paint_rect(canvas, &(dg_rect){area.x, area.y, width, height}, ink);
    }
}

DG_NEVER_INLINE void fill_row(dg_canvas *canvas, dg_rect area, dg_ink ink)
{
    fill_words(canvas, area, area.width, 1, ink);
}

DG_NEVER_INLINE void fill_column(dg_canvas *canvas, dg_rect area, dg_ink ink)
{
    fill_words(canvas, area, 1, area.height, ink);
}

DG_NEVER_INLINE void fill_box(dg_canvas *canvas, dg_rect area, dg_ink ink)
{
    fill_words(canvas, area, area.width, area.height, ink);
}

void dg_fill_rect(dg_canvas *canvas, dg_rect area, dg_ink ink)
{
    const dg_brush brush = dg_fill_brush(canvas, ink);
    if (!dg_takes_words(canvas) || brush != ink || area.width <= 0 ||
        (unsigned)area.height - 1 >= DG_BAND_ROWS) {
        paint_rect(canvas, &area, brush);
    } else {
        (area.height == 1 ? fill_row : area.width == 1 ? fill_column : fill_box)(canvas, area, ink);
    }
}

/* The outer and inner edges of a frame on one axis, in order. The inner ones may meet. */
static void place_edges(int edges[4], int origin, int start, int length, int thickness)
{
    const int inner = dg_min(thickness, length);
    const int offsets[4] = {0, inner, dg_max(length - inner, inner), length};
    for (int i = 0; i < 4; i++) {
        edges[i] = dg_place(origin, start, offsets[i]);
    }
}

static void paint_frame(dg_canvas *canvas, const dg_rect *area, int thickness, dg_ink ink)
{
    int x[4], y[4];
    place_edges(x, canvas->origin.x, area->x, area->width, thickness);
    place_edges(y, canvas->origin.y, area->y, area->height, thickness);
    for (int i = 0; i < 4 && area->width > 0 && area->height > 0; i += 2) {
        dg_paint_box(canvas, x[0], y[i], x[3], y[i + 1], ink);
        dg_paint_box(canvas, x[i], y[1], x[i + 1], y[2], ink);
    }
}

void dg_draw_thick_rect(dg_canvas *canvas, dg_rect area, int thickness, dg_ink ink)
{
    if (thickness > 0) {
        paint_frame(canvas, &area, thickness, ink);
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
    if (dg_takes_words(canvas) && area.width > 1 && area.height > 1 &&
        dg_claim_whole(canvas, area.x, area.y, area.width, area.height, &at)) {
        DG_FOR_INK(ink, ink_outline, canvas, at, area.width, area.height);
    } else {
        paint_frame(canvas, &area, 1, ink);
    }
}
