/* Where a chip whose bytes are columns shows its RAM. Scan row r shows RAM row `start_line` + r,
 * round the ring, and tiles put scan rows on the glass. */
#ifndef DG_PLANNER_TILES_H
#define DG_PLANNER_TILES_H

#include "drivers/planner/plan.h"

/* The glass row of the tile's scan row `row`, counted from its first. */
static inline int dg_tile_y(const DG_FLASH dg_tile *tile, int tile_height, int row)
{
    return tile->y + (tile->flags & DG_TILE_MIRROR_Y ? tile_height - 1 - row : row);
}

/* The steps of dg_bytes_are_columns(), for the plan's tile with its columns running rightwards.
 * The second makes the bytes in `blocks`, of the size of dg_plan.bytes, from the frame's dots in
 * `limit`, and returns where that of `from` is. */
dg_compare_fn dg_compare_page;
uint8_t *dg_transpose_page(const dg_plan *plan, const dg_rect *limit, int from, int to,
                           uint8_t *blocks);

/* Makes a layout of columns obey tiles that are mirrored left to right, or share a chip. */
void dg_add_tiles(dg_plan *plan);

/* For dg_chip.layout: dg_bytes_are_columns(), and then that. */
void dg_bytes_are_columns_in_tiles(dg_plan *plan);

/* Refuses a row whose tiles do not cover the glass once, with chips of `columns` by `rows` dots. */
dg_status dg_check_tiles(const dg_panel *panel, int columns, int rows);

#endif
