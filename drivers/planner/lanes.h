/* A lane is the list of writes that brings one page of one chip up to date. */
#ifndef DG_PAGED_LANES_H
#define DG_PAGED_LANES_H

#include "drivers/planner/link.h"

/* The chips that are served side by side. More would cost stack and hide little more time. */
enum { DG_PAGED_LANES = 4 };

/* A jump stands for at least one column, so only the first address makes a lane longer. */
enum { DG_PAGED_LANE_WRITES = DG_PAGED_MAX_COLUMNS + 2 };

/* The rounds that a lane may stand by for one shared write. More use up its slack for little. */
enum { DG_PAGED_LOOKAHEAD = 8 };

enum { DG_PAGED_END = UINT16_MAX };

typedef struct dg_paged_lane {
    const dg_paged_write *next;
    unsigned chip_mask;
    int length;
    int slack; /* the rounds that it may stand by for without ending last */
    dg_paged_write writes[DG_PAGED_LANE_WRITES + DG_PAGED_LOOKAHEAD]; /* then end marks */
} dg_paged_lane;

/* Lists the fewest writes that store `columns`, not 0, of `lines` in a page, and moves the chip's
 * cursor past them. If `may_bridge`, `lines` is also right in the columns between those. */
void dg_paged_plan_lane(dg_paged_lane *lane, dg_paged_state *state, int chip, int page,
                        const uint64_t lines[8], uint64_t columns, bool may_bridge);

/* Sends 1 to DG_PAGED_LANES lanes, of different chips, in the time that the longest one takes. */
void dg_paged_send_lanes(dg_paged_link *link, dg_paged_lane *lanes, int count);

#endif
