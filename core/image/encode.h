/* The encoders. Each writes one raster, for which `row` has room for a row. The output keeps its
 * own failures, so all that they can return is DG_ERR_MEMORY, without a message. */
#ifndef DG_IMAGE_ENCODE_H
#define DG_IMAGE_ENCODE_H

#include <dotglass/image.h>

#include "core/image/raster.h"
#include "core/os/output.h"

dg_status dg_write_png(dg_output *output, const dg_raster *raster, uint8_t *row);

/* DG_FORMAT_C, DG_FORMAT_C_HEADER or DG_FORMAT_XBM. `name` is a C identifier. */
void dg_write_source(dg_output *output, const dg_raster *raster, uint8_t *row, dg_format format,
                     const char *name);

#endif
