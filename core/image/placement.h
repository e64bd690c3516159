/* Where an image goes in its frame, and how large. */
#ifndef DG_IMAGE_PLACEMENT_H
#define DG_IMAGE_PLACEMENT_H

#include <dotglass/image.h>

#include "core/image/two_tone.h"

typedef struct dg_placement {
    int frame_width, frame_height;
    dg_rect place; /* Within the frame. */
    bool scaled;
} dg_placement;

/* For an upright image of that size. The frame may come out too large for a canvas. */
dg_placement dg_place_image(const dg_image_config *config, int width, int height);

/* Scaling by whole numbers: a square of `block` pixels becomes `across` by `down` dots. */
typedef struct dg_whole_scale {
    int block, across, down;
} dg_whole_scale;

/* Moves `placement` to the largest whole scale that fits its frame. False if none does. */
bool dg_place_whole(dg_placement *placement, dg_whole_scale *scale, const dg_image_config *config,
                    const dg_two_tone *tones);

/* Row `y` of the place that dg_place_whole() chose. */
void dg_whole_scale_row(uint8_t *greys, int y, dg_rect place, dg_whole_scale scale,
                        const dg_two_tone *tones);

#endif
