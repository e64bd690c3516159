/* The last step of reading an image: from the fitter's greys to dots. */
#ifndef DG_IMAGE_FRAME_H
#define DG_IMAGE_FRAME_H

#include "core/image/fitter.h"

/* Makes `*frame`, and `*mask` if the options ask for one. The caller frees them, even after a
 * failure. The fitter has had every row, and its greys are used up. */
dg_status dg_make_frame(dg_fitter *fitter, dg_canvas **frame, dg_canvas **mask);

#endif
