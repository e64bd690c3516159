/* Canvases that the library allocates: one block, the dots behind the struct. */
#include "core/draw/canvas.h"

#include <stdlib.h>

dg_status dg_canvas_new(dg_canvas **canvas, int width, int height)
{
    if (!canvas) {
        return dg_fail(DG_ERR_ARG, "dg_canvas_new: the place for the canvas is NULL");
    }
    *canvas = NULL;
    dg_status status = dg_canvas_check_size(width, height);
    if (status != DG_OK) {
        return status;
    }
    size_t size = DG_CANVAS_BYTES(width, height);
    *canvas = calloc(1, sizeof **canvas + size);
    if (!*canvas) {
        return dg_fail(DG_ERR_MEMORY, "out of memory for a %dx%d canvas", width, height);
    }
    return dg_canvas_init(*canvas, width, height, *canvas + 1, size);
}

void dg_canvas_free(dg_canvas *canvas)
{
    free(canvas);
}
