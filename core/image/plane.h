/* One channel of an image, cropped or scaled as its rows stream through, and kept upright. So the
 * memory that an image needs follows the size of its frame, not its own. */
#ifndef DG_IMAGE_PLANE_H
#define DG_IMAGE_PLANE_H

#include <dotglass/canvas.h>

#include "core/image/scaler.h"
#include "core/image/two_tone.h"

typedef struct dg_plane_shape {
    int width, height; /* The image's, as stored. */
    dg_orientation orientation;
    int kept_width, kept_height; /* Upright. */
    bool scaled;                 /* Otherwise the upright top left is kept. */
    bool count_tones;
} dg_plane_shape;

typedef struct dg_plane {
    uint8_t *row;  /* The caller fills this, then pushes. NULL: the plane is not in use. */
    uint8_t *kept; /* The result: upright rows, unpadded. */
    dg_two_tone tones;

    dg_rect window; /* What is kept of the stored rows, after any scaling. */
    dg_steps steps;
    dg_scaler scaler;
    uint8_t *scaled_row; /* NULL unless it is scaled. */
    int rows_pushed, rows_scaled;
} dg_plane;

/* False if memory ran out; free it either way. */
bool dg_plane_init(dg_plane *plane, const dg_plane_shape *shape);
void dg_plane_free(dg_plane *plane);
void dg_plane_push(dg_plane *plane);

#endif
