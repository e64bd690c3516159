/* A canvas in a random state, and the byte-per-dot picture that it should come to hold. */
#ifndef DG_TEST_STAGE_H
#define DG_TEST_STAGE_H

#include "support/check.h"

#include <dotglass/draw.h>

typedef struct stage {
    dg_canvas canvas;
    uint8_t *block;         /* The dots end exactly where this does, and start unaligned. */
    uint8_t *before, *want; /* A byte a dot of the whole picture; 0 outside the rows held. */
    dg_rect clip;
    dg_point origin;
    dg_pattern pattern;
} stage;

/* `usual` times the number in the environment's DG_TEST_EFFORT, if there is one. */
uint32_t stage_rounds(uint32_t usual);

/* An int near 0, INT_MIN or INT_MAX, or one of any size. */
int extreme_int(uint32_t *seed);

/* `value`, cut to the range of an int. */
int cut_to_int(int64_t value);

/* Random dots, clip rectangle, origin and pattern; now and then a strip, if that is allowed. */
stage stage_open(uint32_t *seed, int width, int height, bool may_be_strip);

/* The same at a random size. */
stage stage_open_any(uint32_t *seed);

/* Drawing coordinates that are usually on or near the canvas, but anywhere at all if `wild`. */
dg_point stage_point(const stage *scene, uint32_t *seed, bool wild);

/* Inks a dot of `want`, unless the clip rectangle, the strip or the pattern hides it. */
void stage_ink(stage *scene, int x, int y, bool patterned, dg_ink ink);

/* Checks the dots, the spare bits and the dirty rectangle, and frees the stage. */
void stage_close(stage *scene, const char *what, uint32_t seed);

/* A blank canvas for one test, which needs no freeing. */
dg_canvas blank_canvas(int width, int height);

#endif
