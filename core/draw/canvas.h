/* What the rest of the library may do to a canvas beyond its public interface. */
#ifndef DG_CORE_DRAW_CANVAS_H
#define DG_CORE_DRAW_CANVAS_H

#include "core/box.h"

/* For a function of the display or its canvas. An AVR's link-time optimiser would else put in the
 * sketch's one address, and each access to a fixed address takes twice the flash. */
#ifdef __AVR__
#define DG_BY_POINTER __attribute__((noinline, noclone))
#else
#define DG_BY_POINTER
#endif

/* Makes `canvas` a strip that holds these rows, unclipped, not dirty, with solid fills and its
 * origin at the picture's top left. The dots are not touched. */
void dg_canvas_hold(dg_canvas *canvas, int top, int rows);

void dg_canvas_forget_dirty(dg_canvas *canvas);

static inline dg_box dg_canvas_held_box(const dg_canvas *canvas)
{
    return dg_box_from(0, canvas->top, canvas->width, canvas->top + canvas->rows);
}

/* Refuses a size that no canvas can have. */
static inline dg_status dg_canvas_check_size(int width, int height)
{
    if (width < 1 || width > DG_CANVAS_MAX_SIDE || height < 1 || height > DG_CANVAS_MAX_SIDE) {
        return DG_FAIL(DG_ERR_ARG, "a canvas cannot be %dx%d: each side must be 1 to %d dots",
                       width, height, DG_CANVAS_MAX_SIDE);
    }
    return DG_OK;
}

#endif
