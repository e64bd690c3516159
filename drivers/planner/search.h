/* Guesses how far a picture has moved vertically. */
#ifndef DG_PLANNER_SEARCH_H
#define DG_PLANNER_SEARCH_H

#include <dotglass/driver.h>

enum { DG_SEARCH_MAX_ROWS = 256 };

/* The likeliest move of the frame's first `rows` rows, or 0, as past DG_SEARCH_MAX_ROWS. Row y was
 * at before + (before_top + y) % rows * frame->stride.
 *
 * A shift s says that row y resembles what row y + s was, so a positive one moves the picture up;
 * past 128 rows it is the shorter way round. It is a guess: check what it would cost. */
int dg_search_shift(const dg_frame *frame, int rows, const uint8_t *before, int before_top);

#endif
