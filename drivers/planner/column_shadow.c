/* What a shadow adds to the layout whose bytes are columns. A page is compared as it lies in the
 * picture: the differences of its 8 rows, ORed together, are the marks. */
#include "drivers/planner/column_words.h"

#include <string.h>

/* The band's place in its tile, after the tile's scan rows have moved on by `rows`. */
static int moved_row(const dg_band *band, int rows)
{
    return band->y - band->tile->y + (band->tile->flags & DG_TILE_MIRROR_Y ? -rows : rows);
}

/* The shadow's byte at the band's top left. Cuts the band where a scroll has torn it. */
static uint8_t *find_in_shadow(const dg_plan *plan, dg_band *band)
{
    int row = dg_ring_row(moved_row(band, plan->shadow_top), plan->tile_height);
    band->rows = plan->rows_unsent ? 1 : dg_min(band->rows, plan->tile_height - row);
    return plan->shadow + (size_t)(band->tile->y + row) * plan->stride + (band->left >> 3);
}

/* Goes up each column of the band's bytes, and either copies its dots to the shadow at `old`, or
 * marks those that differ and returns whether any may. */
DG_INLINE bool visit_shadow(dg_plan *plan, const dg_band *band, uint8_t *old, bool copying)
{
    const ptrdiff_t stride = (ptrdiff_t)plan->stride, lowest = (band->rows - 1) * stride;
    int dots = band->right - (band->left & ~7);
    /* A word must fit in the rows of both pictures, and a strip down the glass has short ones. */
    if (DG_FAST && plan->frame->stride == plan->stride && stride >= DG_WORD_BYTES &&
        dots <= 8 * DG_WORD_BYTES) {
        return dg_visit_shadow_word(plan, band, old, copying);
    }
    const uint8_t *now = dg_frame_byte(plan->frame, band);
    uint8_t *marks = plan->marks;
    unsigned any = 0, mask = 0xFFU >> (band->left & 7);
    for (; dots > 0; dots -= 8, now++, old++, marks++, mask = 0xFF) {
        if (dots < 8) {
            mask &= ~(0xFFU >> dots);
        }
        unsigned differences = *marks;
        ptrdiff_t at = lowest;
        do {
            unsigned changed = old[at] ^ now[at];
            if (copying) {
                old[at] = (uint8_t)(old[at] ^ (changed & mask));
            } else {
                differences |= changed;
            }
        } while ((at -= stride) >= 0);
        any |= *marks = (uint8_t)differences;
    }
    return any;
}

static bool compare(dg_plan *plan, int from, int to)
{
    bool any = false;
    for (dg_band band = {.from = from, .to = to}; dg_next_band(plan, &band);) {
        if (!band.due) {
            continue;
        }
        if (plan->rewrite ||
            (unsigned)moved_row(&band, plan->rows_unsent) >= (unsigned)plan->tile_height) {
            memset(plan->marks, UINT8_MAX, sizeof plan->marks);
            return true;
        }
        any |= visit_shadow(plan, &band, find_in_shadow(plan, &band), false);
        plan->marks_reversed = band.mirrored;
        plan->mark_offset = (uint8_t)((band.left & 7) + (plan->marks_reversed ? to - 1 : -from));
    }
    return any;
}

static const uint8_t *load(dg_plan *plan, int from, int to)
{
    const uint8_t *bytes = dg_clear_columns(plan);
    for (dg_band band = {.from = from, .to = to}; dg_next_band(plan, &band);) {
        if (!plan->shadow) {
            dg_load_band_from_frame(plan, &band);
            continue;
        }
        uint8_t *old = find_in_shadow(plan, &band);
        if (band.due) {
            visit_shadow(plan, &band, old, true);
        }
        dg_transpose_band(plan, &band, old);
    }
    return bytes;
}

void dg_bytes_are_columns(dg_plan *plan)
{
    dg_lay_out_tiles(plan);
    plan->visit = dg_send_changes;
    plan->compare = compare;
    plan->load = load;
}
