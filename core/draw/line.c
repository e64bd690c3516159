/* Thin solid lines, whose dots wide lines and the edges of triangles follow too.
 *
 * A line is walked along its longer (major) axis from the end with the lower coordinate, whichever
 * was given first. After t steps it has moved t * rise / length along the other (minor) axis,
 * rounded to the nearest dot, halves onwards. */
#include "core/draw/slope.h"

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
    const int left = dg_min(x0, x1), top = dg_min(y0, y1);
    const unsigned wide = dg_distance(x0, x1), tall = dg_distance(y0, y1);
    const bool onwards = (x0 < x1 ? y0 : y1) == top;
    dg_point at;
    if (tall > 0 && dg_claim_whole(canvas, left, top, (dg_wide)wide + 1, (dg_wide)tall + 1, &at)) {
        DG_FOR_INK(ink, ink_whole, canvas, at, (int)wide, (int)tall, onwards);
        return;
    }
    dg_view view;
    dg_place_span(&view.x, canvas->origin.x, left, 0, wide);
    dg_place_span(&view.y, canvas->origin.y, top, 0, tall);
    if (!dg_claim(&view, canvas, ink)) {
        return;
    }
    const bool steep = tall > wide;
    const dg_span *major = steep ? &view.y : &view.x;
    const unsigned length = steep ? tall : wide, rise = steep ? wide : tall;
    if (rise == 0) {
        dg_fill_view(&view);
        return;
    }
    unsigned along = DG_SKIPS_HIDDEN ? major->skipped : 0;
    const unsigned end = DG_SKIPS_HIDDEN ? along + dg_shown(major) : length + 1;
    dg_fraction moved = dg_scale(along, rise, length, length / 2);
    do {
        const unsigned across = onwards ? moved.whole : rise - moved.whole;
        dg_plot(&view, steep ? across : along, steep ? along : across);
        dg_fraction_add(&moved, rise, length);
    } while (++along != end);
}
