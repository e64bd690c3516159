/* A snapshot as pixels: a picture that looks like the module, or its bare dots. */
#ifndef DG_PREVIEW_RENDER_H
#define DG_PREVIEW_RENDER_H

#include <dotglass/preview.h>

#include "core/image/raster.h"
#include "drivers/preview/snapshot.h"

/* The size in pixels, as x and y, of the picture of the module. `scale` may be 0. */
dg_point dg_module_picture_size(const dg_appearance *appearance, int scale);

/* `*raster` reads from `snapshot`, and is for free(). `scale` may be 0.
 * DG_ERR_LIMIT for a picture too large for the image reader, or DG_ERR_MEMORY. */
dg_status dg_render_preview(dg_raster **raster, const dg_snapshot *snapshot, int scale, bool exact);

/* Copies a caller's config, which may be NULL, and checks its scale. */
dg_status dg_settle_preview_config(dg_preview_config *settled, const dg_preview_config *given);

#endif
