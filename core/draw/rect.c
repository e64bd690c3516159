/* Dots and rectangles. */
#include "core/draw/word.h"

DG_OUT_OF_LINE void dg_paint_dot(dg_canvas *canvas, int x, int y, dg_ink ink)
{
    dg_box_grow(&canvas->dirty, x, y, x + 1, y + 1);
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
        dg_ink_dot(dg_row(canvas, (ptrdiff_t)row), (ptrdiff_t)column, ink);
    } else {
        dg_paint_dot(canvas, (int)column, (int)row, ink);
    }
}

/* For hosts. */
DG_INLINE void ink_whole(uint8_t *row, ptrdiff_t x, ptrdiff_t stride, dg_rect area, dg_ink ink)
{
    if (area.width == 1) {
        for (ptrdiff_t at = (area.height - 1) * stride; at >= 0; at -= stride) {
            dg_ink_byte(row + (x >> 3) + at, dg_dot_mask(x), ink);
        }
    } else if (area.height == 1) {
        dg_ink_spans(row, x, x + area.width - 1, 0, 1, ink);
    } else {
        dg_ink_spans(row, x, x + area.width - 1, stride, (size_t)area.height, ink);
    }
}

void dg_fill_rect(dg_canvas *canvas, dg_rect area, dg_ink ink)
{
    const dg_brush brush = dg_fill_brush(canvas, ink);
    dg_point at;
    dg_view view;
    if (dg_takes_words(canvas) && brush == ink && area.width > 0 &&
        (unsigned)area.height - 1 < DG_BAND_ROWS &&
        dg_claim_whole(canvas, area.x, area.y, area.width, area.height, &at)) {
        DG_FOR_INK(ink, ink_whole, dg_row(canvas, at.y), at.x, canvas->stride, area);
    } else if (dg_claim_rect(&view, canvas, &area, brush)) {
        dg_fill_view(&view);
    }
}

static void paint_frame(dg_canvas *canvas, const dg_rect *area, int thickness, dg_ink ink)
{
    const int width = area->width, height = area->height;
    const int left = dg_min(thickness, width), right = dg_min(thickness, width - left);
    const int top = dg_min(thickness, height), bottom = dg_min(thickness, height - top);
    const int between = height - top - bottom;
    const dg_rect sides[] = {{0, 0, width, top},
                             {0, height - bottom, width, bottom},
                             {0, top, left, between},
                             {width - right, top, right, between}};
    for (const dg_rect *side = sides; side < sides + DG_COUNT(sides); side++) {
        dg_view view;
        dg_place_span(&view.x, canvas->origin.x, area->x, side->x, (unsigned)side->width - 1);
        dg_place_span(&view.y, canvas->origin.y, area->y, side->y, (unsigned)side->height - 1);
        if (side->width > 0 && side->height > 0 && dg_claim(&view, canvas, ink)) {
            dg_fill_view(&view);
        }
    }
}

void dg_draw_thick_rect(dg_canvas *canvas, dg_rect area, int thickness, dg_ink ink)
{
    paint_frame(canvas, &area, dg_max(thickness, 0), ink);
}

/* For hosts. */
DG_INLINE void ink_outline(uint8_t *row, ptrdiff_t x, ptrdiff_t stride, dg_rect area, dg_ink ink)
{
    dg_ink_spans(row, x, x + area.width - 1, (area.height - 1) * stride, 2, ink);
    for (ptrdiff_t at = (area.height - 2) * stride; at > 0; at -= stride) {
        dg_ink_dot(row + at, x, ink);
        dg_ink_dot(row + at, x + area.width - 1, ink);
    }
}

void dg_draw_rect(dg_canvas *canvas, dg_rect area, dg_ink ink)
{
    dg_point at;
    if (dg_takes_words(canvas) && area.width > 1 && area.height > 1 &&
        dg_claim_whole(canvas, area.x, area.y, area.width, area.height, &at)) {
        DG_FOR_INK(ink, ink_outline, dg_row(canvas, at.y), at.x, canvas->stride, area);
    } else {
        paint_frame(canvas, &area, 1, ink);
    }
}
