/* The picture that looks like the module. */
#ifndef DG_PREVIEW_PORTRAIT_H
#define DG_PREVIEW_PORTRAIT_H

#include "core/image/write.h"
#include "drivers/preview/appearance.h"

/* Writes it as a PNG. `half_tone` marks the dots that flicker too fast to see. `scale` may be 0. */
dg_status dg_write_portrait(const dg_panel *panel, const dg_canvas *glass,
                            const dg_canvas *half_tone, int scale, dg_destination to);

/* DG_ERR_LIMIT for a picture too large for the image reader. */
dg_status dg_check_preview_size(const dg_raster *raster, int scale);

#endif
