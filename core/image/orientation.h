/* How a file's rows lie in the upright picture: EXIF's orientations, and BMP's bottom-up rows. */
#ifndef DG_IMAGE_ORIENTATION_H
#define DG_IMAGE_ORIENTATION_H

#include <dotglass/status.h>

/* To stand the picture upright, flip it as stored, and then transpose it. */
typedef struct dg_orientation {
    bool flip_x, flip_y, transpose;
} dg_orientation;

/* Stored pixel (x, y) is number first + x * across + y * down of the upright picture. */
typedef struct dg_steps {
    ptrdiff_t first, across, down;
} dg_steps;

/* `width` and `height` are as stored. */
static inline dg_steps dg_orientation_steps(dg_orientation orientation, int width, int height)
{
    dg_steps steps = {0, orientation.transpose ? height : 1, orientation.transpose ? 1 : width};
    if (orientation.flip_x) {
        steps.first += (width - 1) * steps.across;
        steps.across = -steps.across;
    }
    if (orientation.flip_y) {
        steps.first += (height - 1) * steps.down;
        steps.down = -steps.down;
    }
    return steps;
}

#endif
