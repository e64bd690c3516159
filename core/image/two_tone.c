#include "core/image/two_tone.h"

#include <stdlib.h>

#include "core/arithmetic.h"

bool dg_two_tone_init(dg_two_tone *tones, int width, int height, dg_orientation orientation)
{
    *tones = (dg_two_tone){
        .width = orientation.transpose ? height : width,
        .height = orientation.transpose ? width : height,
        .row_pixels = width,
        .steps = dg_orientation_steps(orientation, width, height),
        .bits = calloc((size_t)width * (size_t)height / 8 + 1, 1),
    };
    return tones->bits != NULL;
}

void dg_two_tone_free(dg_two_tone *tones)
{
    free(tones->bits);
    tones->bits = NULL;
}

void dg_two_tone_push(dg_two_tone *tones, int y, const uint8_t *greys)
{
    ptrdiff_t at = tones->steps.first + y * tones->steps.down;
    for (int x = 0; tones->bits && x < tones->row_pixels; x++, at += tones->steps.across) {
        if (tones->count == 0 || (tones->count == 1 && greys[x] != tones->greys[0])) {
            tones->greys[tones->count++] = greys[x];
        }
        if (greys[x] == tones->greys[0]) {
            continue;
        }
        if (greys[x] == tones->greys[1]) {
            tones->bits[at / 8] |= (uint8_t)(1 << at % 8);
        } else {
            tones->count = 3;
            dg_two_tone_free(tones);
        }
    }
}

uint8_t dg_two_tone_grey(const dg_two_tone *tones, int x, int y)
{
    const size_t at = (size_t)y * (size_t)tones->width + (size_t)x;
    return tones->greys[tones->bits[at / 8] >> at % 8 & 1];
}

static int common_divisor(int one, int other)
{
    while (other != 0) {
        const int rest = one % other;
        one = other;
        other = rest;
    }
    return one;
}

/* The grey changes only at multiples of the block's side. */
int dg_two_tone_block(const dg_two_tone *tones)
{
    int block = common_divisor(tones->width, tones->height);
    for (int y = 0; y < tones->height && block > 1; y++) {
        for (int x = 0; x < tones->width; x++) {
            const uint8_t grey = dg_two_tone_grey(tones, x, y);
            if (x > 0 && grey != dg_two_tone_grey(tones, x - 1, y)) {
                block = common_divisor(x, block);
            }
            if (y > 0 && grey != dg_two_tone_grey(tones, x, y - 1)) {
                block = common_divisor(y, block);
            }
        }
    }
    return block;
}

int dg_two_tone_border(const dg_two_tone *tones)
{
    const uint8_t corner = dg_two_tone_grey(tones, 0, 0);
    int border = tones->width;
    for (int y = 0; y < tones->height && border > 0; y++) {
        for (int x = 0; x < tones->width; x++) {
            if (dg_two_tone_grey(tones, x, y) != corner) {
                border = dg_min(border, dg_min(x, tones->width - 1 - x));
                border = dg_min(border, dg_min(y, tones->height - 1 - y));
            }
        }
    }
    return border;
}
