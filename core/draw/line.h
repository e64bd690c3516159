/* The dots of a thin line, which wide lines and the edges of triangles follow too.
 *
 * A line is walked along its longer (major) axis from the end with the lower coordinate, whichever
 * was given first. After t steps it has moved t * rise / length along the other (minor) axis,
 * rounded to the nearest dot, halves onwards. */
#ifndef DG_CORE_DRAW_LINE_H
#define DG_CORE_DRAW_LINE_H

#include "core/draw/slope.h"

typedef struct dg_thin_line {
    int major, minor;      /* Where it starts. */
    unsigned length, rise; /* How far it goes along each axis. */
    bool onwards;          /* Its minor coordinate grows. */
    bool steep;            /* The major axis is y. */
    bool reversed;         /* It starts at the second point given. */
} dg_thin_line;

DG_INLINE void dg_line_between(dg_thin_line *line, int x0, int y0, int x1, int y1)
{
    unsigned across = dg_distance(x0, x1), down = dg_distance(y0, y1);
    line->steep = down > across;
    line->length = line->steep ? down : across;
    line->rise = line->steep ? across : down;
    line->reversed = line->steep ? y0 > y1 : x0 > x1;
    line->onwards = (x0 < x1) == (y0 < y1);
    int x = line->reversed ? x1 : x0, y = line->reversed ? y1 : y0;
    line->major = line->steep ? y : x;
    line->minor = line->steep ? x : y;
}

/* Converts, either way, between a box in the picture and one with the line's major axis as x. */
DG_INLINE dg_box dg_line_box(const dg_thin_line *line, const dg_box *box)
{
    return line->steep ? (dg_box){box->top, box->left, box->bottom, box->right} : *box;
}

#endif
