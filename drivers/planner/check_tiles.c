/* The rules that a row's tiles must keep. */
#include "drivers/planner/columns.h"

#include "core/arithmetic.h"

static bool overlap(int a, int b, int size)
{
    return a < b + size && b < a + size;
}

static dg_status check_tile(const dg_panel *panel, int rows, int index)
{
    const DG_FLASH dg_tile *tile = &panel->tiles[index];
    if (tile->x >= panel->width || tile->y >= panel->height) {
        return DG_FAIL(DG_ERR_ARG, "panel %.23s: the tile at %d:%d starts outside its %dx%d dots",
                       panel->name, tile->x, tile->y, panel->width, panel->height);
    }
    if (tile->chip >= panel->chips || tile->first_line + panel->tile_height > rows ||
        tile->flags > (DG_TILE_MIRROR_X | DG_TILE_MIRROR_Y)) {
        return DG_FAIL(DG_ERR_ARG,
                       "panel %.23s: the tile at %d:%d needs a chip of 0 to %d, a first line of 0 "
                       "to %d and flags of 0 to 3",
                       panel->name, tile->x, tile->y, panel->chips - 1, rows - panel->tile_height);
    }
    for (const DG_FLASH dg_tile *other = &panel->tiles[0]; other < tile; other++) {
        if (overlap(tile->x, other->x, panel->tile_width) &&
            overlap(tile->y, other->y, panel->tile_height)) {
            return DG_FAIL(DG_ERR_ARG, "panel %.23s: the tiles at %d:%d and %d:%d overlap",
                           panel->name, other->x, other->y, tile->x, tile->y);
        }
        if (tile->chip == other->chip &&
            overlap(tile->first_line, other->first_line, panel->tile_height)) {
            return DG_FAIL(DG_ERR_ARG,
                           "panel %.23s: the tiles at %d:%d and %d:%d show the same lines of chip "
                           "%d; give one another chip or first line",
                           panel->name, other->x, other->y, tile->x, tile->y, tile->chip);
        }
    }
    return DG_OK;
}

static dg_status check_sizes(const dg_panel *panel, int columns, int rows)
{
    if (panel->chips - 1U >= DG_PANEL_MAX_CHIPS || panel->tile_count - 1U >= DG_PANEL_MAX_TILES) {
        return DG_FAIL(DG_ERR_ARG, "panel %.23s needs 1 to %d chips and 1 to %d tiles", panel->name,
                       DG_PANEL_MAX_CHIPS, DG_PANEL_MAX_TILES);
    }
    if (panel->tile_width - 1U >= (unsigned)columns || panel->tile_height - 1U >= (unsigned)rows) {
        return DG_FAIL(DG_ERR_ARG, "panel %.23s: a tile must be 1x1 to %dx%d dots, not %dx%d",
                       panel->name, columns, rows, panel->tile_width, panel->tile_height);
    }
    if (panel->columns || panel->rows) {
        return DG_FAIL(DG_ERR_ARG, "panel %.23s is graphic, so its columns and rows must be 0",
                       panel->name);
    }
    if (!panel->clock_hz) {
        return DG_FAIL(DG_ERR_ARG, "panel %.23s needs a clock_hz above 0", panel->name);
    }
    return DG_OK;
}

dg_status dg_check_tiles(const dg_panel *panel, int columns, int rows)
{
    dg_status status = check_sizes(panel, columns, rows);
    uint32_t covered = 0;
    for (int i = 0; status == DG_OK && i < panel->tile_count; i++) {
        status = check_tile(panel, rows, i);
        covered += (uint32_t)dg_min(panel->tile_width, panel->width - panel->tiles[i].x) *
                   (uint32_t)dg_min(panel->tile_height, panel->height - panel->tiles[i].y);
    }
    if (status == DG_OK && covered != (uint32_t)panel->width * panel->height) {
        return DG_FAIL(DG_ERR_ARG, "panel %.23s: its tiles leave part of the %dx%d dots uncovered",
                       panel->name, panel->width, panel->height);
    }
    return status;
}
