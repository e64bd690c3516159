/* Thin solid lines, whose dots wide lines and the edges of triangles follow too.
 *
 * A line is walked along its longer (major) axis from the end with the lower coordinate, whichever
 * was given first. After t steps it has moved t * rise / length along the other (minor) axis,
 * rounded to the nearest dot, halves onwards. */
#include "core/draw/slope.h"

/* Places the span between `a` and `b`, and tells whether `a` is the lower. */
DG_SHARED bool place_ends(dg_span *span, int origin, int a, int b)
{
    dg_place_span(span, origin, dg_min(a, b), 0, dg_distance(a, b));
    return a < b;
}

/* For hosts. Dots are numbered through the canvas's memory, so that each step is one addition. */
DG_INLINE void ink_whole(const dg_canvas *canvas, dg_point at, ptrdiff_t wide, ptrdiff_t tall,
                         bool onwards, dg_ink ink)
{
    const ptrdiff_t length = tall > wide ? tall : wide, rise = tall > wide ? wide : tall;
    const ptrdiff_t down = 8 * (ptrdiff_t)canvas->stride;
    const ptrdiff_t ahead = tall > wide ? down : 1, across = tall > wide ? 1 : down;
    uint8_t *dots = dg_row(canvas, at.y);
    ptrdiff_t dot = at.x + (onwards ? 0 : rise * across), rest = length / 2 - length;
    for (ptrdiff_t steps = length; steps >= 0; steps--, dot += ahead) {
        dg_ink_dot(dots, dot, ink);
        if ((rest += rise) >= 0) {
            rest -= length;
            dot += onwards ? across : -across;
        }
    }
}

void dg_draw_line(dg_canvas *canvas, int x0, int y0, int x1, int y1, dg_ink ink)
{
    const dg_wide wide = dg_distance(x0, x1), tall = dg_distance(y0, y1);
    dg_point at;
    if (tall > 0 &&
        dg_claim_whole(canvas, dg_min(x0, x1), dg_min(y0, y1), wide + 1, tall + 1, &at)) {
        DG_FOR_INK(ink, ink_whole, canvas, at, (int)wide, (int)tall, (x0 < x1) == (y0 < y1));
        return;
    }
    dg_view view;
    const bool onwards = place_ends(&view.x, canvas->origin.x, x0, x1) ==
                         place_ends(&view.y, canvas->origin.y, y0, y1);
    if (!dg_claim(&view, canvas, ink)) {
        return;
    }
    const bool steep = view.y.last > view.x.last;
    const dg_span *major = steep ? &view.y : &view.x;
    const unsigned length = major->last, rise = steep ? view.x.last : view.y.last;
    if (rise == 0) {
        dg_fill_view(&view);
        return;
    }
    unsigned along = major->skipped;
    dg_fraction moved = dg_scale(along, rise, length, length / 2);
    for (unsigned steps = dg_shown(major); steps > 0; steps--, along++) {
        const unsigned across = onwards ? moved.whole : rise - moved.whole;
        dg_plot(&view, steep ? across : along, steep ? along : across);
        dg_fraction_add(&moved, rise, length);
    }
}
