/* Triangles. A fill spans each row from the outline's outermost dot on the left to that on the
 * right. One side is a straight edge from the top corner to the bottom, and the other bends at the
 * middle corner, so the rows above that and those below are filled in turn. */
#include "core/draw/path.h"
#include "core/draw/slope.h"
#include "core/draw/word.h"

/* An edge's outermost dot in one row after another. All is counted from the origin. */
typedef struct edge {
    dg_ramp moved;   /* Its whole parts are the column, and wrap round to go leftwards. */
    unsigned way;    /* 1 or -1. */
    dg_point corner; /* The end that the ramp would overshoot. */
} edge;

/* Follows a thin line (see line.h) from the row `y` on. A shallow one has a run of dots in each
 * row, and the ramp gives the run's end. If the edge heads inwards we want its start instead, which
 * lags: it is the dot after the end of the run above. */
DG_INLINE void start_edge(edge *side, dg_point upper, dg_point lower, bool on_right, int y)
{
    const unsigned across = dg_distance(upper.x, lower.x), down = dg_distance(upper.y, lower.y);
    const bool rightwards = upper.x < lower.x, steep = across < down;
    const bool lags = !steep && rightwards != on_right;
    side->way = rightwards ? 1 : UINT_MAX;
    side->corner = lags ? upper : lower;
    dg_ramp_start(&side->moved, across, down, steep ? down / 2 : (across - rightwards) / 2,
                  dg_distance(upper.y, y) - (lags && y > upper.y));
    side->moved.at.whole = (unsigned)upper.x + side->way * (side->moved.at.whole + lags);
    side->moved.step.whole *= side->way;
}

DG_INLINE int next_column(edge *side, int y)
{
    if (y == side->corner.y) {
        return side->corner.x;
    }
    const int x = (int)side->moved.at.whole;
    dg_ramp_step(&side->moved, side->way);
    return x;
}

/* Fills the rows `y` to `last` within `box`, which is in the picture. */
DG_INLINE void fill_rows(const dg_canvas *canvas, const dg_box *box, edge left, edge right, int y,
                         int last, dg_brush brush, bool by_words)
{
    const dg_point origin = canvas->origin;
    const int least = box->left - origin.x, most = box->right - 1 - origin.x;
    const ptrdiff_t stride = canvas->stride;
    for (uint8_t *row = dg_row(canvas, y + origin.y);; y++, row += stride) {
        int from = dg_max(next_column(&left, y), least), to = dg_min(next_column(&right, y), most);
        if (from <= to && by_words) {
            dg_ink_spans(row, from + origin.x, to + origin.x, 0, 1, DG_INK_SET);
        } else if (from <= to) {
            dg_box span =
                dg_box_from(from + origin.x, y + origin.y, to + origin.x + 1, y + origin.y + 1);
            dg_ink_box(canvas, &span, brush);
        }
        if (y == last) {
            break;
        }
    }
}

/* Whether `b` lies to the left of the line from `a` down to `c`. */
static bool bends_left(dg_point a, dg_point b, dg_point c)
{
    if ((b.x < a.x) != (c.x < a.x)) {
        return b.x < a.x;
    }
    uint64_t bent = dg_product(dg_distance(a.x, b.x), dg_distance(a.y, c.y));
    uint64_t straight = dg_product(dg_distance(a.x, c.x), dg_distance(a.y, b.y));
    return b.x < a.x ? bent > straight : bent < straight;
}

DG_INLINE void order_by_row(dg_point *upper, dg_point *lower)
{
    if (upper->y > lower->y) {
        dg_point first = *upper;
        *upper = *lower;
        *lower = first;
    }
}

void dg_fill_triangle(dg_canvas *canvas, int x0, int y0, int x1, int y1, int x2, int y2, dg_ink ink)
{
    dg_point a = {x0, y0}, b = {x1, y1}, c = {x2, y2};
    order_by_row(&a, &b);
    order_by_row(&b, &c);
    order_by_row(&a, &b);
    dg_box box;
    const dg_point origin = canvas->origin;
    if (!dg_claim(canvas, &box, dg_place(origin.x, dg_min(x0, dg_min(x1, x2)), 0),
                  dg_place(origin.y, a.y, 0), dg_place(origin.x, dg_max(x0, dg_max(x1, x2)), 1),
                  dg_place(origin.y, c.y, 1))) {
        return;
    }
    const dg_brush brush = dg_fill_brush(canvas, ink);
    if (a.y == c.y) {
        dg_ink_box(canvas, &box, brush);
        return;
    }
    const bool on_right = !bends_left(a, b, c);
    /* The middle corner's row goes with whichever of its edges reaches further out there. */
    const bool upper_has_it = b.y == c.y || (a.y != b.y && (on_right ? a.x > b.x : a.x < b.x));
    const int top = box.top - canvas->origin.y, bottom = box.bottom - 1 - canvas->origin.y;
    for (int lower = a.y == b.y; lower <= (b.y < c.y); lower++) {
        int first = lower ? dg_max(top, b.y + upper_has_it) : top;
        int last = lower ? bottom : dg_min(bottom, b.y - !upper_has_it);
        if (first <= last) {
            edge sides[2]; /* Left and right. */
            start_edge(&sides[on_right], lower ? b : a, lower ? c : b, on_right, first);
            start_edge(&sides[!on_right], a, c, !on_right, first);
            if (dg_takes_words(canvas) && brush == DG_INK_SET) {
                fill_rows(canvas, &box, sides[0], sides[1], first, last, brush, true);
            } else {
                fill_rows(canvas, &box, sides[0], sides[1], first, last, brush, false);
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
