#include "core/draw/word.h"

DG_SHARED int within_any_canvas(dg_wide place)
{
    return dg_clamp_wide(place, 0, DG_CANVAS_MAX_SIDE);
}

void dg_place_span(dg_span *span, int origin, int at, int offset, unsigned last)
{
    const dg_wide first = (dg_wide)origin + at + offset;
    span->last = last;
    span->from = within_any_canvas(first);
    span->skipped = (unsigned)span->from - (unsigned)first;
    span->to = within_any_canvas(first + last + 1);
}

DG_SHARED bool clip_span(dg_span *span, int from, int to)
{
    if (span->from < from) {
        span->skipped += (unsigned)from - (unsigned)span->from;
        span->from = from;
    }
    span->to = dg_min(span->to, to);
    return span->from < span->to;
}

bool dg_claim(dg_view *view, dg_canvas *canvas, dg_brush brush)
{
    view->canvas = canvas;
    view->brush = brush;
    view->set = brush & DG_INK_XOR ? 0 : UINT_MAX;
    view->flip = brush & (DG_INK_XOR | DG_INK_CLEAR) ? UINT_MAX : 0;
    view->stride = canvas->stride;
    if (!clip_span(&view->x, canvas->clip.left, canvas->clip.right) ||
        !clip_span(&view->y, canvas->clip.top, canvas->clip.bottom)) {
        return false;
    }
    view->row = dg_row(canvas, view->y.from);
    dg_box_grow(&canvas->dirty, view->x.from, view->y.from, view->x.to, view->y.to);
    return true;
}

bool dg_claim_rect(dg_view *view, dg_canvas *canvas, const dg_rect *area, dg_brush brush)
{
    if (area->width <= 0 || area->height <= 0) {
        return false;
    }
    dg_place_span(&view->x, canvas->origin.x, area->x, 0, (unsigned)area->width - 1);
    dg_place_span(&view->y, canvas->origin.y, area->y, 0, (unsigned)area->height - 1);
    return dg_claim(view, canvas, brush);
}

bool dg_box_place(dg_box *box, dg_point origin, const dg_rect *area, const dg_box *limit)
{
    *box = dg_box_from(dg_place(origin.x, area->x, 0), dg_place(origin.y, area->y, 0),
                       dg_place(origin.x, area->x, area->width),
                       dg_place(origin.y, area->y, area->height));
    return dg_box_clip(box, limit);
}

void dg_plot(const dg_view *view, unsigned x, unsigned y)
{
    x -= view->x.skipped;
    y -= view->y.skipped;
    if (x < dg_shown(&view->x) && y < dg_shown(&view->y)) {
        x += (unsigned)view->x.from;
        uint8_t *byte = view->row + (ptrdiff_t)y * view->stride + x / 8;
        const unsigned mask = 0x80U >> x % 8;
        *byte = (uint8_t)((*byte | (mask & view->set)) ^ (mask & view->flip));
    }
}

/* Inks `x` in `row` and in those below it, of which the lowest is `lowest` bytes on. It goes up
 * each column of bytes, so that its mask is made once. */
DG_NEVER_INLINE void ink_bytes(const dg_view *view, uint8_t *row, ptrdiff_t lowest,
                               const dg_span *x, uint_fast8_t pattern)
{
    uint_fast8_t mask = (uint_fast8_t)(pattern & 0xFFU >> (x->from & 7));
    lowest += x->from >> 3;
    for (int dots = x->to - (x->from & ~7); dots > 0; dots -= 8, lowest++, mask = pattern) {
        if (dots < 8) {
            mask = (uint_fast8_t)(mask & 0xFF00U >> dots);
        }
        const unsigned set = mask & view->set, flip = mask & view->flip;
        const ptrdiff_t stride = view->stride;
        ptrdiff_t at = lowest;
        do {
            row[at] = (uint8_t)((row[at] | set) ^ flip);
            at -= stride;
        } while (at >= 0);
    }
}

/* Inks `x` in `rows` rows from the picture's row `y` on, with the pattern of that row. */
DG_ALWAYS_INLINE void ink_rows(const dg_view *view, const dg_span *x, int y, int rows)
{
    const uint_fast8_t pattern =
        view->brush & DG_PATTERNED ? view->canvas->gaps[y & 7] ^ 0xFFU : 0xFF;
    uint8_t *row = view->row + (y - view->y.from) * view->stride;
    if (dg_takes_words(view->canvas)) {
        DG_FOR_INK(view->brush % DG_PATTERNED, dg_ink_patterned_spans, row, x->from, x->to - 1,
                   view->stride, (size_t)rows, pattern * (UINT64_MAX / 0xFF));
    } else {
        ink_bytes(view, row, (rows - 1) * view->stride, x, pattern);
    }
}

void dg_fill_view(const dg_view *view)
{
    int y = view->y.from;
    do {
        const int rows = view->brush & DG_PATTERNED ? 1 : dg_min(view->y.to - y, DG_BAND_ROWS);
        ink_rows(view, &view->x, y, rows);
        y += rows;
    } while (y < view->y.to);
}

void dg_fill_run(const dg_view *view, int y, unsigned first, unsigned last)
{
    const unsigned skipped = view->x.skipped, last_shown = skipped + dg_shown(&view->x) - 1;
    if (first <= last_shown && last >= skipped) {
        dg_span run;
        run.from = view->x.from + (int)(first > skipped ? first - skipped : 0);
        run.to = view->x.to - (int)(last < last_shown ? last_shown - last : 0);
        ink_rows(view, &run, y, 1);
    }
}

void dg_paint_box(dg_canvas *canvas, int left, int top, int right, int bottom, dg_brush brush)
{
    dg_view view;
    dg_set_span(&view.x, left, right);
    dg_set_span(&view.y, top, bottom);
    if (dg_claim(&view, canvas, brush)) {
        dg_fill_view(&view);
    }
}
