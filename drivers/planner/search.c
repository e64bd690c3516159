/* Comparing two pictures at every shift would be too slow, so samples vote. Each pair of rows gives
 * one probe: a byte that differs from the one above it, so that blank and repeated rows have no
 * say. Unless those two are where they were, they vote for each shift that finds them. */
#include "drivers/planner/search.h"

#include "drivers/planner/plan.h"

#include <string.h>

enum {
    TRIES_A_ROW = 4,
    TRIES_A_PROBE = 2 * TRIES_A_ROW,
    SPREAD = 157 /* the golden ratio of 256: its multiples cover the width evenly */
};

typedef struct ballot {
    size_t stride;
    int rows, before_top, shifts;
    uint8_t votes[DG_SEARCH_MAX_ROWS]; /* for each shift, the negative ones last */
} ballot;

/* `kept` is where the picture before has a match for row `y`. */
DG_NEVER_INLINE void vote(ballot *box, int kept, int y)
{
    int shift = kept - box->before_top - y + (kept < box->before_top ? box->rows : 0);
    box->votes[shift < 0 ? shift + box->shifts : shift]++;
}

/* `above` is the probe's upper byte, and `column` the top of its column in the picture before. */
DG_NEVER_INLINE void probe(ballot *box, const uint8_t *above, const uint8_t *column, int y)
{
    const size_t stride = box->stride;
    const uint8_t key = above[stride];
    const uint8_t *same = column + (size_t)dg_ring_row(y + box->before_top, box->rows) * stride;
    if (same > column && *same == key && *(same - stride) == *above) {
        box->votes[0]++;
        return;
    }
    DG_UNROLLED
    for (int kept = 1, rows = box->rows; kept < rows; kept++) {
        column += stride;
        if (*column == key && *(column - stride) == *above) {
            vote(box, kept, y);
        }
    }
}

int dg_search_shift(const dg_frame *frame, int rows, const uint8_t *before, int before_top)
{
    ballot box;
    memset(&box, 0, sizeof box);
    box.stride = frame->stride;
    box.rows = rows <= DG_SEARCH_MAX_ROWS ? rows : 0;
    box.before_top = before_top;
    box.shifts = 2 * rows <= DG_SEARCH_MAX_ROWS ? 2 * rows : box.rows;
    for (int i = TRIES_A_ROW; i < TRIES_A_ROW * box.rows; i++) {
        const int y = i / TRIES_A_ROW;
        const size_t x = (uint8_t)((unsigned)i * SPREAD) * box.stride >> 8;
        const uint8_t *above = frame->dots + (size_t)(y - 1) * box.stride + x;
        if (above[0] != above[box.stride]) {
            probe(&box, above, before + x, y);
            i |= TRIES_A_PROBE - 1;
        }
    }
    /* A wrong guess costs only time, and what seems to stay put may just repeat, as prefixes do. */
    box.votes[0] /= 4;
    const uint8_t *most = box.votes;
    for (const uint8_t *votes = most; votes < box.votes + box.shifts; votes++) {
        most = *votes > *most ? votes : most;
    }
    const int best = (int)(most - box.votes);
    return 2 * best > box.shifts ? best - box.shifts : best;
}
