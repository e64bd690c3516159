/* Notices, as rows stream through, that an image has just two greys, as codes and pixel art do.
 * Such an image is kept at a bit a pixel, so that it can be scaled without blurring. */
#ifndef DG_IMAGE_TWO_TONE_H
#define DG_IMAGE_TWO_TONE_H

#include "core/image/orientation.h"

typedef struct dg_two_tone {
    int width, height; /* Upright. */
    int row_pixels;
    dg_steps steps;
    int count; /* Of greys so far. It stops at 3. */
    uint8_t greys[2];
    uint8_t *bits; /* Upright and unpadded: which grey each pixel has. */
} dg_two_tone;

/* The size is as stored. False if memory ran out; free it either way. */
bool dg_two_tone_init(dg_two_tone *tones, int width, int height, dg_orientation orientation);
void dg_two_tone_free(dg_two_tone *tones);
void dg_two_tone_push(dg_two_tone *tones, int y, const uint8_t *greys);

/* These three are for a whole image of two greys. */
uint8_t dg_two_tone_grey(const dg_two_tone *tones, int x, int y);
/* The side of the largest equal squares that it is made of, such as a QR code's modules. */
int dg_two_tone_block(const dg_two_tone *tones);
/* How many pixels deep its plain border is, on the thinnest side. */
int dg_two_tone_border(const dg_two_tone *tones);

#endif
