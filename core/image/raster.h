/* A picture that is drawn a row at a time, as its encoder asks. */
#ifndef DG_IMAGE_RASTER_H
#define DG_IMAGE_RASTER_H

#include <dotglass/canvas.h>
#include <string.h>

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

static inline size_t dg_raster_row_bytes(const dg_raster *raster)
{
    return raster->palette ? (size_t)raster->width : DG_CANVAS_BYTES(raster->width, 1);
}

static inline void dg_raster_draw_row(const dg_raster *raster, int y, uint8_t *row)
{
    memset(row, 0, dg_raster_row_bytes(raster));
    raster->draw_row(raster, y, row);
}

/* A dot of a whole canvas, which must hold it. */
static inline bool dg_raster_dot(const dg_canvas *canvas, int x, int y)
{
    return (canvas->dots[y * canvas->stride + x / 8] << (x % 8) & 0x80) != 0;
}

#endif
