/* Any primitive as data: the library draws it, and a naive model says which dots it has. */
#ifndef DG_TEST_SHAPE_H
#define DG_TEST_SHAPE_H

#include <dotglass/draw.h>

typedef enum shape_kind {
    DOT,
    LINE,
    POLYLINE,
    POLYGON,
    TRIANGLE,
    RECT,
    ROUND_RECT,
    CIRCLE,
    ELLIPSE,
    ARC,
    PIE
} shape_kind;

enum { SHAPE_MOST_POINTS = 7 };

typedef struct shape {
    shape_kind kind;
    bool filled;
    dg_point points[SHAPE_MOST_POINTS]; /* The first is also the centre, or the area's top left. */
    size_t count;
    dg_stroke stroke;
    int width, height, radius, thickness, start, sweep;
} shape;

void shape_draw(dg_canvas *canvas, const shape *figure, dg_ink ink);

/* Whether the shape has the dot (x, y), worked out for that dot alone. */
bool shape_has(const shape *figure, int64_t x, int64_t y);

#endif
