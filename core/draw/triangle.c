/* Triangles. A fill spans each row from the outline's outermost dot on the left to that on the
 * right. One side is a straight edge from the top corner to the bottom, and the other bends at the
 * middle corner, so the rows above that and those below are filled in turn. */
#include "core/draw/path.h"
#include "core/draw/slope.h"
#include "core/draw/word.h"

/* A corner, counted from the top left of the triangle's bounds. */
typedef struct corner {
    unsigned x, y;
} corner;

/* An edge's outermost dot in one row after another. */
typedef struct edge {
    dg_ramp moved; /* Its whole parts are the column, and wrap round to go leftwards. */
    unsigned way;  /* 1 or -1. */
    corner end;    /* The one that the ramp would overshoot. */
} edge;

/* Follows a thin line (see line.c) from the row `y` on. A shallow one has a run of dots in each
 * row, and the ramp gives the run's end. If the edge heads inwards we want its start instead, which
 * lags: it is the dot after the end of the run above. */
DG_INLINE void start_edge(edge *side, corner upper, corner lower, bool on_right, unsigned y)
{
    const bool rightwards = upper.x < lower.x;
    side->way = rightwards ? 1 : UINT_MAX;
    const unsigned across = side->way * (lower.x - upper.x), down = lower.y - upper.y;
    const bool steep = across < down, lags = !steep && rightwards != on_right;
    side->end = lags ? upper : lower;
    dg_ramp_start(&side->moved, across, down, steep ? down / 2 : (across - rightwards) / 2,
                  y - upper.y - (lags && y > upper.y));
    side->moved.at.whole = upper.x + side->way * (side->moved.at.whole + lags);
    side->moved.step.whole *= side->way;
}

DG_INLINE unsigned next_column(edge *side, unsigned y)
{
    if (y == side->end.y) {
        return side->end.x;
    }
    const unsigned x = side->moved.at.whole;
    dg_ramp_step(&side->moved, side->way);
    return x;
}

/* Fills the rows `y` to `last`, which all show. */
DG_INLINE void fill_rows(const dg_view *view, edge left, edge right, unsigned y, unsigned last,
                         bool by_words)
{
    const ptrdiff_t stride = view->stride, x = view->x.from;
    uint8_t *const top = view->row;
    do {
        const unsigned from = next_column(&left, y), to = next_column(&right, y);
        if (by_words) {
            dg_ink_spans(top + (ptrdiff_t)y * stride, x + (ptrdiff_t)from, x + (ptrdiff_t)to, 0, 1,
                         DG_INK_SET);
        } else {
            dg_fill_run(view, view->y.from + (int)(y - view->y.skipped), from, to);
        }
    } while (y++ != last);
}

/* Whether `b` lies to the left of the line from `a`, which is in row 0, down to `c`. */
static bool bends_left(corner a, corner b, corner c)
{
    return (uint64_t)b.x * c.y < (uint64_t)a.x * (c.y - b.y) + (uint64_t)c.x * b.y;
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
    if (c.y == 0) {
        dg_fill_view(&view);
        return;
    }
    const bool on_right = !bends_left(a, b, c);
    /* The middle corner's row goes with whichever of its edges reaches further out there. */
    const bool upper_has_it = b.y == c.y || (b.y > 0 && (on_right ? a.x > b.x : a.x < b.x));
    const unsigned last_shown = view.y.skipped + dg_shown(&view.y) - 1;
    for (int lower = b.y == 0; lower <= (b.y < c.y); lower++) {
        unsigned first = lower ? b.y + upper_has_it : 0, last = lower ? c.y : b.y - !upper_has_it;
        first = first > view.y.skipped ? first : view.y.skipped;
        last = last < last_shown ? last : last_shown;
        if (first <= last) {
            edge sides[2]; /* Left and right. */
            start_edge(&sides[on_right], lower ? b : a, lower ? c : b, on_right, first);
            start_edge(&sides[!on_right], a, c, !on_right, first);
            if (dg_takes_words(canvas) && view.brush == DG_INK_SET && dg_shows_whole(&view)) {
                fill_rows(&view, sides[0], sides[1], first, last, true);
            } else {
                fill_rows(&view, sides[0], sides[1], first, last, false);
            }
        }
    }
}

void dg_draw_triangle(dg_canvas *canvas, int x0, int y0, int x1, int y1, int x2, int y2, dg_ink ink)
{
    dg_point corners[] = {{x0, y0}, {x1, y1}, {x2, y2}};
    dg_path path = {.points = corners, .count = 3, .closed = true, .stroke.thickness = 1};
    dg_path_stroke(canvas, &path, dg_trace_thin, ink);
}
