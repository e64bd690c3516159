/* Brings one screen's RAM up to date with the fewest writes. */
#ifndef DG_SED1330_PLANNER_H
#define DG_SED1330_PLANNER_H

#include "drivers/chips/sed1330/link.h"

/* A picture and the RAM that it goes to. Columns are bytes. */
typedef struct {
    const uint8_t *dots; /* at column `held_left` of row `held_top` */
    size_t stride;
    int held_left, held_top;
    dg_box area;
    const ram_screen *screen;
    int pitch, ring_top;
    bool rewrite; /* send all of `area`, and trust no shadow */
} screen_job;

static inline const uint8_t *job_dots(const screen_job *job, int column, int y)
{
    return job->dots + (size_t)(y - job->held_top) * job->stride + (column - job->held_left);
}

/* From the start of the screen's RAM, and of its shadow. */
static inline unsigned job_offset(const screen_job *job, int column, int y)
{
    return (unsigned)ring_row(y, job->ring_top, job->screen->rows) * (unsigned)job->pitch +
           (unsigned)column;
}

/* The ring's top after moving the picture up by `turn` rows, or down if that is negative. */
static inline int turned_top(const screen_job *job, int turn)
{
    int rows = job->screen->rows;
    return ring_row(turn < 0 ? turn + rows : turn, job->ring_top, rows);
}

/* The whole bytes that cover `area`, which is in dots. */
static inline dg_box byte_box(dg_rect area)
{
    return (dg_box){(int16_t)(area.x / 8), (int16_t)area.y,
                    (int16_t)((area.x + area.width + 7) / 8), (int16_t)(area.y + area.height)};
}

/* Finds the first band at or below row `y`, and its cheaper way given the cursor's `direction`.
 * Returns about how many writes it takes: 0 if there is none. Gives up at `limit` or more. */
uint32_t dg_sed1330_find_band(const screen_job *job, int y, unsigned direction, uint32_t limit,
                              row_band *band);

/* The rows by which to turn the ring so that `job`, a whole screen, costs least; often 0. */
int dg_sed1330_best_turn(const screen_job *job);

/* Sends `job`, from its start if `fresh`. False: the budget ran out, and the place is noted. */
bool dg_sed1330_sweep(dg_device *device, const screen_job *job, bool fresh);

#endif
