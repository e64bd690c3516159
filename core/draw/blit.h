/* A blit that ignores the origin, for shapes that are built on dg_blit(). */
#ifndef DG_CORE_DRAW_BLIT_H
#define DG_CORE_DRAW_BLIT_H

#include <dotglass/draw.h>

/* dg_blit() to a place in picture coordinates. */
static inline void dg_blit_to_picture(dg_canvas *canvas, int x, int y, const dg_bitmap *bitmap,
                                      dg_blit_op op)
{
    dg_point origin = canvas->origin;
    canvas->origin = (dg_point){0};
    dg_blit(canvas, x, y, bitmap, op);
    canvas->origin = origin;
}

#endif
