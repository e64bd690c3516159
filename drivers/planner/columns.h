/* What the layouts whose bytes are columns share. */
#ifndef DG_PLANNER_COLUMNS_H
#define DG_PLANNER_COLUMNS_H

#include "drivers/planner/plan.h"

/* Bits of some columns of a page, whose rows lie one below the other in the picture. Mostly that is
 * all 8, but a scroll, a tile's edge or the area's can cut a page into several bands. */
typedef struct dg_band {
    bool due;      /* it is in the plan's tile and in the frame's area */
    bool mirrored; /* left to right */
    int from, to;  /* the columns */
    int at, rows;  /* `at` is its first bit, plus 8 for each tile before its own */
    const DG_FLASH dg_tile *tile;
    int left, right, y;
} dg_band;

/* The glass row of the tile's scan row `row`, counted from its first. */
static inline int dg_tile_y(const DG_FLASH dg_tile *tile, int tile_height, int row)
{
    return tile->y + (tile->flags & DG_TILE_MIRROR_Y ? tile_height - 1 - row : row);
}

/* Moves on to the next band of the plan's page; false after the last. Start from zeros but for
 * `from` and `to`. */
bool dg_next_band(const dg_plan *plan, dg_band *band);

/* The frame's byte at the top left of a band that it holds. */
static inline const uint8_t *dg_frame_byte(const dg_frame *frame, const dg_band *band)
{
    return frame->dots + (size_t)(band->y - frame->held.y) * frame->stride +
           ((band->left - frame->held.x) >> 3);
}

/* Blanks the plan's `bytes` for dg_transpose_band(), and returns where the first column is. */
static inline const uint8_t *dg_clear_columns(dg_plan *plan)
{
    memset(plan->bytes, 0, sizeof plan->bytes);
    return plan->bytes + DG_LOAD_MARGIN;
}

/* Adds the band, whose top left is in the byte at `dots`, to the plan's `bytes`. */
void dg_transpose_band(dg_plan *plan, const dg_band *band, const uint8_t *dots);

/* The same from the frame. Fails the device if that does not hold the band. */
void dg_load_band_from_frame(dg_plan *plan, const dg_band *band);

/* Sets the plan's lines and tiles. */
void dg_lay_out_tiles(dg_plan *plan);

/* Refuses a row whose tiles do not cover the glass once, with chips of `columns` by `rows` dots. */
dg_status dg_check_tiles(const dg_panel *panel, int columns, int rows);

#endif
