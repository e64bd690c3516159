/* Takes an image's rows from a decoder, and reduces them to greys of the size that the frame needs.
 * Some choices depend on the whole image, so dots are made afterwards, by dg_make_frame(). */
#ifndef DG_IMAGE_FITTER_H
#define DG_IMAGE_FITTER_H

#include "core/image/placement.h"
#include "core/image/plane.h"

typedef struct dg_fitter {
    dg_image_config config;
    const char *name;           /* For messages. */
    dg_orientation orientation; /* A decoder may set this before it begins. */
    int width, height;          /* The image's, as stored. 0 until it has begun. */
    uint8_t *pixels;            /* For the decoder: room for a row of four channels. */

    dg_placement placement;
    dg_plane_shape shape;
    dg_plane grey;       /* The image laid over white. */
    dg_plane alpha;      /* For a mask. */
    dg_plane silhouette; /* The image as if it were black, while it may be a white icon. */
    bool shows_white, shows_color, has_transparency;
    bool out_of_memory;
} dg_fitter;

/* DG_ERR_FORMAT or DG_ERR_LIMIT for a size that dg_fitter_begin() would refuse. */
dg_status dg_fitter_check_size(const dg_fitter *fitter, uint32_t width, uint32_t height);

/* Gets ready for an image of that size, or refuses the size. */
dg_status dg_fitter_begin(dg_fitter *fitter, uint32_t width, uint32_t height);

/* The next row, in 1 to 4 channels as in dg_pixels. All rows have alpha, or none. */
void dg_fitter_push(dg_fitter *fitter, const uint8_t *pixels, int channels);

/* For a decoder that has to hold rows back: the fewest channels that give the same frame, and
 * `count` pixels reduced to them, `step` pixels apart. */
int dg_fitter_kept_channels(int channels);
void dg_fitter_reduce(dg_fitter *fitter, uint8_t *kept, int step, const uint8_t *pixels,
                      int channels, int count);

/* After the last row: the plane that holds the picture. */
dg_plane *dg_fitter_picture(dg_fitter *fitter);

static inline dg_status dg_fitter_fail_memory(const dg_fitter *fitter)
{
    return DG_FAIL(DG_ERR_MEMORY, "%s: out of memory for the image", fitter->name);
}

/* Frees all, leaving the fitter ready to begin again. */
void dg_fitter_reset(dg_fitter *fitter);

#endif
