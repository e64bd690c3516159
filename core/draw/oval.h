/* Circles, rounded rectangles and ellipses: four equal corners round a core, painted row by row. */
#ifndef DG_CORE_DRAW_OVAL_H
#define DG_CORE_DRAW_OVAL_H

#include "core/draw/slope.h"

typedef struct dg_oval {
    dg_point anchor; /* Counted from the origin. */
    int offset;      /* From the anchor to the oval's top left, on both axes. */
    dg_point core;   /* From the core's top left dot to its bottom right one. */
    dg_point radius; /* Columns beside the core, and rows above and below it. */
} dg_oval;

/* Dots on each side of the core in the row `away` rows from it, if both radii were `inset` less.
 * -1 past the last row. */
typedef int dg_reach(const dg_oval *oval, int inset, unsigned away);
dg_reach dg_ellipse_reach;

/* The same for a circle, whose dots are those of the midpoint algorithm. */
int dg_circle_reach(int radius, unsigned away);

/* A thickness that leaves no hole in any oval. */
#define DG_FILLED ((dg_wide)INT_MAX + 1)

void dg_paint_oval(dg_canvas *canvas, const dg_oval *oval, dg_reach *reach_of, dg_wide thickness,
                   dg_brush brush);

#endif
