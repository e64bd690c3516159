/* What changes cost. Rows are cut into bands wherever no downward run would bridge the gap, so each
 * band can take its own direction: a bar that grows and a line of text both go the cheap way. */
#include "drivers/chips/sed1330/planner.h"
#include "drivers/chips/sed1330/registers.h"
#include "drivers/planner/search.h"

#include <string.h>

typedef struct {
    uint32_t across, down;
    unsigned next_address; /* after the latest change, in RAM order */
    /* For each column, the row after its latest change. The low 8 bits do for an estimate. */
    uint8_t next_row[DG_SED1330_MAX_WIDTH / 8];
} tally;

static uint32_t lesser(uint32_t one, uint32_t other)
{
    return one < other ? one : other;
}

static bool row_changed(const screen_job *job, int y)
{
    int left = job->area.left;
    return memcmp(job_dots(job, left, y), job->screen->shadow + job_offset(job, left, y),
                  (size_t)(job->area.right - left)) != 0;
}

/* A changed byte costs itself, and the lesser of a jump and the bytes since the one before. */
static void price_row(const screen_job *job, int y, tally *sum, dg_box *box)
{
    int left = job->area.left;
    unsigned count = (unsigned)(job->area.right - left), offset = job_offset(job, left, y);
    const uint8_t *now = job_dots(job, left, y), *before = job->screen->shadow + offset;
    unsigned start = job->screen->address + offset, next = sum->next_address, first = 0;
    uint32_t across = 0, down = 0;
    while (now[first] == before[first]) {
        first++;
    }
    for (unsigned i = first; i < count; i++) {
        if (now[i] != before[i]) {
            unsigned gap = start + i - next;
            if (gap > NEAR_JUMP) {
                gap = ((start + i) ^ next) > UINT8_MAX ? FAR_JUMP : NEAR_JUMP;
            }
            across += 1 + gap;
            down += 1 + lesser((uint8_t)(y - sum->next_row[i]), FAR_JUMP);
            next = start + i + 1;
            sum->next_row[i] = (uint8_t)(y + 1);
        }
    }
    sum->across += across;
    sum->down += down;
    sum->next_address = next;
    int from = left + (int)first, to = left + (int)(next - start);
    box->left = (int16_t)(from < box->left ? from : box->left);
    box->right = (int16_t)(to > box->right ? to : box->right);
    box->bottom = (int16_t)(y + 1);
}

/* A band's rows are in order in RAM, so it stops where the ring wraps. */
static int band_limit(const screen_job *job, int y)
{
    int wrap = job->screen->rows - job->ring_top;
    return y < wrap && wrap < job->area.bottom ? wrap : job->area.bottom;
}

static void price_changes(const screen_job *job, int y, uint32_t limit, tally *sum, dg_box *box)
{
    *box = (dg_box){job->area.right, (int16_t)y, job->area.left, (int16_t)y};
    sum->next_address = UINT16_MAX - FAR_JUMP;
    memset(sum->next_row, (uint8_t)(y - FAR_JUMP), (size_t)(job->area.right - job->area.left));
    for (int end = band_limit(job, y);
         y < end && y - box->bottom < FAR_JUMP && lesser(sum->across, sum->down) < limit; y++) {
        if (row_changed(job, y)) {
            price_row(job, y, sum, box);
        }
    }
}

static void price_rewrite(const screen_job *job, int y, tally *sum, dg_box *box)
{
    *box = (dg_box){job->area.left, (int16_t)y, job->area.right, (int16_t)band_limit(job, y)};
    uint32_t columns = (uint32_t)(box->right - box->left), rows = (uint32_t)(box->bottom - y);
    uint32_t runs = columns == (uint32_t)job->pitch ? 1 : rows;
    uint32_t far_jumps = lesser(runs, 1 + (rows * (uint32_t)job->pitch >> 8));
    sum->across += columns * rows + runs * NEAR_JUMP + far_jumps;
    sum->down += columns * (rows + FAR_JUMP);
}

uint32_t dg_sed1330_find_band(const screen_job *job, int y, unsigned direction, uint32_t limit,
                              row_band *band)
{
    while (y < job->area.bottom && !job->rewrite && !row_changed(job, y)) {
        y++;
    }
    if (y >= job->area.bottom) {
        return 0;
    }
    tally sum;
    sum.across = direction != DG_SED1330_RIGHT;
    sum.down = direction != DG_SED1330_DOWN;
    if (job->rewrite) {
        price_rewrite(job, y, &sum, &band->box);
    } else {
        price_changes(job, y, limit, &sum, &band->box);
    }
    band->down = sum.down < sum.across;
    return lesser(sum.across, sum.down);
}

/* The writes for all of `job`; `limit` or more if it is that dear. */
static uint32_t price_job(const screen_job *job, uint32_t limit)
{
    uint32_t total = 0;
    row_band band = {.box.bottom = job->area.top};
    for (uint32_t cost = 1; cost && total < limit; total += cost) {
        cost = dg_sed1330_find_band(job, band.box.bottom,
                                    band.down ? DG_SED1330_DOWN : DG_SED1330_RIGHT, limit - total,
                                    &band);
    }
    return total;
}

static uint32_t differing_bytes(const uint8_t *one, const uint8_t *other, size_t count)
{
    const uint32_t low_bits = 0x7F7F7F7F, each_byte = 0x01010101;
    uint32_t total = 0;
    size_t at = 0;
    for (uint32_t words[2]; at + sizeof *words <= count; at += sizeof *words) {
        memcpy(&words[0], one + at, sizeof *words);
        memcpy(&words[1], other + at, sizeof *words);
        uint32_t bits = words[0] ^ words[1];
        /* A 1 in each byte that has any bit set; the product adds them up. */
        uint32_t flags = (((bits & low_bits) + low_bits) | bits) >> 7 & each_byte;
        total += flags * each_byte >> 24;
    }
    for (; at < count; at++) {
        total += one[at] != other[at];
    }
    return total;
}

/* Several times quicker than pricing, and never more than the price. */
static uint32_t count_changes(const screen_job *job, uint32_t limit)
{
    uint32_t total = 0;
    for (int y = 0; y < job->screen->rows && total < limit; y++) {
        if (row_changed(job, y)) {
            total += differing_bytes(job_dots(job, 0, y),
                                     job->screen->shadow + job_offset(job, 0, y), job->stride);
        }
    }
    return total;
}

int dg_sed1330_best_turn(const screen_job *job)
{
    dg_search pictures = {job->dots, job->screen->shadow, job->stride, job->screen->rows,
                                   job->ring_top};
    int turns[] = {dg_search_shift(&pictures)}, best = 0, count = !!turns[0];
    uint32_t staying = count ? count_changes(job, UINT32_MAX) : 0;
    /* Saving under an eighth of the bytes is worth neither the pricing nor the jump on the glass.
     */
    uint32_t fewest = staying - staying / 8;
    screen_job moved = *job;
    for (int i = 0; i < count; i++) {
        moved.ring_top = turned_top(job, turns[i]);
        uint32_t changes = count_changes(&moved, fewest);
        if (changes < fewest) {
            fewest = changes;
            best = turns[i];
        }
    }
    if (!best) {
        return 0;
    }
    moved.ring_top = turned_top(job, best);
    uint32_t price = price_job(&moved, UINT32_MAX) + RING_TURN_WRITES;
    return staying > price || price_job(job, price + 1) > price ? best : 0;
}
