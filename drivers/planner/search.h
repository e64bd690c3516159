/* Guesses how far a picture has moved vertically. */
#ifndef DG_PLANNER_SEARCH_H
#define DG_PLANNER_SEARCH_H

#include <dotglass/status.h>

enum { DG_SEARCH_MAX_ROWS = 256 };

/* Two row-major pictures of one size. */
typedef struct dg_search {
    const uint8_t *now;    /* row y is at now + y * stride */
    const uint8_t *before; /* row y is at before + (before_top + y) % rows * stride */
    size_t stride;
    int rows; /* past DG_SEARCH_MAX_ROWS nothing is found */
    int before_top;
} dg_search;

/* The likeliest move, or 0. A shift s says that row y of `now` resembles row y + s of `before`, so
 * a positive one moves the picture up; past 128 rows it is the shorter way round. Parts that stand
 * still do no harm. It is a guess: check what it would cost. */
int dg_search_shift(const dg_search *pictures);

#endif
