/* Triangles. A fill spans each row from the outline's outermost dot on the left to that on the
 * right. One side is a straight edge from the top corner to the bottom, and the other bends at the
 * middle corner. */
#include "core/draw/path.h"
#include "core/draw/slope.h"
#include "core/draw/word.h"

/* A corner, counted from the top left of the triangle's bounds. */
typedef struct corner {
    unsigned x, y;
} corner;

/* A thin line (see line.c), as the run of dots that it has in one row after another. */
typedef struct edge {
    corner upper, lower;
    unsigned across; /* This and the two below count columns from the upper corner. */
    dg_ramp end;     /* The run's far end, except in the last row. */
    unsigned past;   /* The dot after the run above. */
} edge;

/* A run starts where the one above ended, so below the edge's top, `y` must be a row early. */
DG_INLINE void start_edge(edge *side, corner upper, corner lower, unsigned y)
{
    const bool rightwards = upper.x < lower.x;
    const unsigned across = rightwards ? lower.x - upper.x : upper.x - lower.x;
    const unsigned down = lower.y - upper.y, bias = across < down ? down : across - rightwards;
    *side = (edge){upper, lower, across,
                   dg_ramp_start(across, down ? down : 1, bias / 2, y - upper.y), 0};
}

/* Widens `first` to `last` over the edge's run in the row `y`, and moves on to the next. */
DG_ALWAYS_INLINE void add_run(edge *side, unsigned y, unsigned *first, unsigned *last)
{
    const unsigned end = y == side->lower.y ? side->across : side->end.at.whole;
    const unsigned start = dg_min_unsigned(side->past, end), x = side->upper.x;
    *first = dg_min_unsigned(*first, x < side->lower.x ? x + start : x - end);
    *last = dg_max_unsigned(*last, x < side->lower.x ? x + end : x - start);
    side->past = end + 1;
    dg_ramp_step(&side->end);
}

/* The corners go from top to bottom. */
DG_INLINE void fill_rows(const dg_view *view, corner a, corner b, corner c, bool by_words)
{
    const unsigned skipped = view->y.skipped, bottom = skipped + dg_shown(&view->y) - 1;
    unsigned y = skipped - (skipped > 0); /* One row early: see start_edge(). */
    edge straight, bent;
    start_edge(&straight, a, c, y);
    start_edge(&bent, y > b.y ? b : a, y > b.y ? c : b, y);
    do {
        unsigned first = UINT_MAX, last = 0;
        add_run(&straight, y, &first, &last);
        add_run(&bent, y, &first, &last);
        if (y == b.y) {
            start_edge(&bent, b, c, y);
            add_run(&bent, y, &first, &last);
        }
        if (by_words) {
            dg_ink_spans(view->row + (ptrdiff_t)y * view->stride, view->x.from + (ptrdiff_t)first,
                         view->x.from + (ptrdiff_t)last, 0, 1, DG_INK_SET);
        } else if (y >= skipped) {
            dg_fill_run(view, view->y.from + (int)(y - skipped), first, last);
        }
    } while (y++ != bottom);
}

DG_INLINE void order_by_row(corner *upper, corner *lower)
{
    if (upper->y > lower->y) {
        corner first = *upper;
        *upper = *lower;
        *lower = first;
    }
}

void dg_fill_triangle(dg_canvas *canvas, int x0, int y0, int x1, int y1, int x2, int y2, dg_ink ink)
{
    const int left = dg_min(x0, dg_min(x1, x2)), top = dg_min(y0, dg_min(y1, y2));
    corner a = {dg_distance(left, x0), dg_distance(top, y0)};
    corner b = {dg_distance(left, x1), dg_distance(top, y1)};
    corner c = {dg_distance(left, x2), dg_distance(top, y2)};
    order_by_row(&a, &b);
    order_by_row(&b, &c);
    order_by_row(&a, &b);
    dg_view view;
    dg_place_span(&view.x, canvas->origin.x, left, 0,
                  dg_distance(left, dg_max(x0, dg_max(x1, x2))));
    dg_place_span(&view.y, canvas->origin.y, top, 0, c.y);
    if (!dg_claim(&view, canvas, dg_fill_brush(canvas, ink))) {
        return;
    }
    const bool whole = dg_shown(&view.x) > view.x.last && dg_shown(&view.y) > view.y.last;
    if (dg_takes_words(canvas) && whole && view.brush == DG_INK_SET) {
        fill_rows(&view, a, b, c, true);
    } else {
        fill_rows(&view, a, b, c, false);
    }
}

void dg_draw_triangle(dg_canvas *canvas, int x0, int y0, int x1, int y1, int x2, int y2, dg_ink ink)
{
    dg_point corners[] = {{x0, y0}, {x1, y1}, {x2, y2}};
    dg_path path = {.points = corners, .count = 3, .closed = true, .stroke.thickness = 1};
    dg_path_stroke(canvas, &path, dg_trace_thin, ink);
}
