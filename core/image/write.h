/* Writing pictures, a row at a time, to a file or to memory. */
#ifndef DG_IMAGE_WRITE_H
#define DG_IMAGE_WRITE_H

#include <dotglass/image.h>

#include "core/image/raster.h"
#include "core/os/output.h"

/* A file if `path` is set. Otherwise memory, for free(). */
typedef struct dg_destination {
    const char *path;
    uint8_t **bytes;
    size_t *size;
    const char *name; /* Of the bitmap in C source. NULL: from the path. */
} dg_destination;

/* Settles DG_FORMAT_AUTO, and refuses what this build cannot write. `path` may be NULL. */
dg_status dg_choose_format(const char *path, dg_format *format);

/* `format` comes from dg_choose_format(). Only PNG takes a palette. */
dg_status dg_write_raster(const dg_raster *raster, dg_destination to, dg_format format);

/* A whole canvas as black and white, each dot `scale` pixels on a side. */
dg_raster dg_canvas_raster(const dg_canvas *canvas, int scale);

#endif
