/* Comparing two pictures at every shift would be too slow, so a few samples vote. Each band of rows
 * gives one probe: a small patch that has changed and holds a horizontal edge, so that blank,
 * repeated and fixed rows have no say. It votes for each place where it was before. */
#include "drivers/planner/search.h"

#include "drivers/planner/plan.h"

#include <string.h>

enum {
    BAND_ROWS = 4,
    PATCH_BYTES = 4, /* by two rows */
    SURE_VOTES = 3,  /* more, for a probe that matches in one place alone */
    LEAST_VOTES = 2,
    SPREAD = 157 /* the golden ratio of 256: its multiples cover the width evenly */
};

static const uint8_t *row_before(const dg_search *pictures, int y)
{
    int kept = dg_ring_row(y + pictures->before_top, pictures->rows);
    return pictures->before + (size_t)kept * pictures->stride;
}

/* Looks along row `y` from byte `x`, wrapping round, for a byte worth following; else `stride`. */
static size_t find_probe(const dg_search *pictures, size_t x, int y)
{
    size_t stride = pictures->stride;
    const uint8_t *row = pictures->now + (size_t)y * stride, *above = row - stride;
    const uint8_t *old = row_before(pictures, y), *old_above = row_before(pictures, y - 1);
    bool same = memcmp(row, old, stride) == 0 && memcmp(above, old_above, stride) == 0;
    for (size_t left = same ? 0 : stride; left > 0; left--) {
        if (row[x] != above[x] && row[x] != 0 && (row[x] != old[x] || above[x] != old_above[x])) {
            return x;
        }
        x = x + 1 < stride ? x + 1 : 0;
    }
    return stride;
}

static void vote(const dg_search *pictures, size_t x, int y, int places, uint8_t *votes)
{
    size_t stride = pictures->stride, size = stride - x < PATCH_BYTES ? stride - x : PATCH_BYTES;
    int rows = pictures->rows, matches = 0;
    const uint8_t *probe = pictures->now + (size_t)y * stride + x, *column = pictures->before + x;
    uint8_t key = *probe, *latest = NULL;
    DG_UNROLLED
    for (size_t at = 0, end = (size_t)rows * stride, kept = 0; kept < (size_t)rows;
         at += stride, kept++) {
        if (column[at] == key && memcmp(column + at, probe, size) == 0 &&
            memcmp(column + ((at ? at : end) - stride), probe - stride, size) == 0) {
            latest = &votes[dg_ring_row(dg_ring_row((int)kept - pictures->before_top, rows) - y,
                                        places)];
            *latest = (uint8_t)dg_min(*latest + 1, UINT8_MAX - SURE_VOTES);
            matches++;
        }
    }
    if (matches == 1) {
        *latest += SURE_VOTES;
    }
}

int dg_search_shift(const dg_search *pictures)
{
    size_t stride = pictures->stride;
    int rows = pictures->rows <= DG_SEARCH_MAX_ROWS ? pictures->rows : 0;
    int places = 2 * rows <= DG_SEARCH_MAX_ROWS ? 2 * rows : rows;
    uint8_t votes[DG_SEARCH_MAX_ROWS], spread = 0;
    memset(votes, 0, (size_t)places);
    for (int y = 1; y < rows; y++) {
        spread += SPREAD;
        size_t x = find_probe(pictures, spread * stride >> 8, y);
        if (x < stride) {
            vote(pictures, x, y, places, votes);
            y |= BAND_ROWS - 1;
        }
    }
    int best = 0;
    votes[0] = LEAST_VOTES - 1;
    for (int place = 1; place < places; place++) {
        best = votes[place] > votes[best] ? place : best;
    }
    return 2 * best > places ? best - places : best;
}
