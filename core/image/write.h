/* Writing pictures, a row at a time, to a file or to memory. */
#ifndef DG_IMAGE_WRITE_H
#define DG_IMAGE_WRITE_H

#include <dotglass/image.h>

#include "core/os/output.h"

typedef struct dg_raster {
    int width, height;
    /* `colors` entries of 0xTTRRGGBB, where TT is transparency; a row then has a byte a pixel.
     * NULL: a row has a bit a pixel, as in a canvas. */
    const uint32_t *palette;
    int colors;
    /* Fills the zeroed `row`. */
    void (*draw_row)(const struct dg_raster *raster, int y, uint8_t *row);
    const void *context;
} dg_raster;

/* A file if `path` is set. Otherwise memory, for free(). */
typedef struct dg_destination {
    const char *path;
    uint8_t **bytes;
    size_t *size;
} dg_destination;

/* Settles DG_FORMAT_AUTO, and refuses what this build cannot write. `path` may be NULL. */
dg_status dg_choose_format(const char *path, dg_format *format);

/* `format` comes from dg_choose_format(). Only PNG takes a palette. */
dg_status dg_write_raster(const dg_raster *raster, dg_destination to, dg_format format);

/* A whole canvas as black and white, each dot `scale` pixels on a side. */
dg_raster dg_canvas_raster(const dg_canvas *canvas, int scale);

/* `row` has room for a row. DG_ERR_MEMORY, without a message; the output keeps its own failures. */
dg_status dg_write_png(dg_output *output, const dg_raster *raster, uint8_t *row);

static inline size_t dg_raster_row_bytes(const dg_raster *raster)
{
    return raster->palette ? (size_t)raster->width : DG_CANVAS_BYTES(raster->width, 1);
}

/* A dot of a whole canvas, which must hold it. */
static inline bool dg_raster_dot(const dg_canvas *canvas, int x, int y)
{
    return (canvas->dots[y * canvas->stride + x / 8] << (x % 8) & 0x80) != 0;
}

#endif
