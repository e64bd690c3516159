/* What shows of a thin shape's bounds. A line or a circle is walked across it along one axis, so
 * its cost does not grow with how much of it lies outside. Arrays go by axis: x, then y. */
#ifndef DG_CORE_DRAW_VIEW_H
#define DG_CORE_DRAW_VIEW_H

#include "core/draw/slope.h"

typedef struct dg_view {
    dg_box box;
    dg_ink ink;
    const dg_canvas *canvas;
    unsigned start[2], size[2]; /* The start counts from the origin, and may have wrapped. */
} dg_view;

/* For the area from the dot `least` to the dot `most`, grown by `margin`. Marks what shows of it
 * dirty; false if nothing does. Leaves the ink as it is. */
bool dg_claim_view(dg_view *view, dg_canvas *canvas, const int least[2], const int most[2],
                   int margin);

/* Inks the dot that is `along` dots into the view on `axis`, if the coordinate `across`, which
 * counts from the origin on the other axis, is in the view too. */
void dg_ink_in_view(const dg_view *view, int axis, unsigned along, unsigned across);

#endif
