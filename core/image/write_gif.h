/* Writing a looping GIF, a frame at a time, in constant memory. */
#ifndef DG_IMAGE_WRITE_GIF_H
#define DG_IMAGE_WRITE_GIF_H

#include "core/image/raster.h"

typedef struct dg_gif_writer dg_gif_writer;

/* Fails as dg_output_open() does, or with DG_ERR_UNSUPPORTED in a build without giflib. */
dg_status dg_gif_writer_open(dg_gif_writer **writer, const char *path);

/* Writes the frame before this one, to stay for `previous_ms`, and holds this one back. The first
 * raster sets the size and the palette. */
dg_status dg_gif_writer_add(dg_gif_writer *writer, const dg_raster *raster, uint32_t previous_ms);

/* Both free the writer. */
dg_status dg_gif_writer_finish(dg_gif_writer *writer, uint32_t last_ms);
void dg_gif_writer_discard(dg_gif_writer *writer);

#endif
