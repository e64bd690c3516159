#include <dotglass/hd61202.h>

#include "drivers/chips/glass_colors.h"
#include "drivers/planner/paged_panels.h"

/* An unknown KS0108B module may run as slowly as this, and is then busy for 3 periods. */
enum { SLOWEST_HZ = 50000, SLOWEST_BUSY_NS = 60000 };

#define HD61202_ROW                                                                                \
    .struct_size = sizeof(dg_panel), .controller = "hd61202", .interfaces = DG_INTERFACE_6800,     \
    .tile_width = 64

const dg_panel dg_panel_g1213 = {
    HD61202_ROW,
    .name = "g1213",
    .width = 128,
    .height = 32,
    .chips = 1,
    .select_lines = 1,
    .select_idle = 1,
    .select = {0},
    .tile_count = 2,
    .tile_height = 32,
    .tiles = {{.x = 0}, {.x = 64, .first_line = 32}},
    .timing = DG_PAGED_TIMING(DG_PAGED_SEIKO_BUSY_NS),
    .clock_hz = DG_PAGED_SEIKO_HZ,
    .look = {400, 480, 430, 510, DG_PAGED_BLUE_ON_GREY},
};

const dg_panel dg_panel_g1216 = {
    HD61202_ROW,
    .name = "g1216",
    .width = 128,
    .height = 64,
    .chips = 2,
    .select_lines = 2,
    .select_idle = 3,
    .select = {2, 1},
    .tile_count = 2,
    .tile_height = 64,
    .tiles = {{.x = 0}, {.x = 64, .chip = 1}},
    .timing = DG_PAGED_TIMING(DG_PAGED_SEIKO_BUSY_NS),
    .clock_hz = DG_PAGED_SEIKO_HZ,
    .look = {400, 400, 430, 430, DG_PAGED_BLUE_ON_GREY},
};

const dg_panel dg_panel_ew13b10 = {
    HD61202_ROW,
    .name = "ew13b10",
    .width = 128,
    .height = 64,
    .chips = 2,
    .select_lines = 2,
    .select = {1, 2},
    .tile_count = 2,
    .tile_height = 64,
    .tiles = {{.x = 0}, {.x = 64, .chip = 1}},
    .timing = DG_PAGED_TIMING(SLOWEST_BUSY_NS),
    .clock_hz = SLOWEST_HZ,
    .look = {480, 480, 510, 510, DG_PAGED_DARK_ON_YELLOW_GREEN},
};

const dg_panel dg_panel_ks0108_128x64 = {
    HD61202_ROW,
    .name = "ks0108-128x64",
    .width = 128,
    .height = 64,
    .chips = 2,
    .select_lines = 2,
    .select = {1, 2},
    .tile_count = 2,
    .tile_height = 64,
    .tiles = {{.x = 0}, {.x = 64, .chip = 1}},
    .timing = DG_PAGED_TIMING(SLOWEST_BUSY_NS),
    .clock_hz = SLOWEST_HZ,
    .look = {480, 480, 520, 520, DG_WHITE_ON_BLUE},
};

const dg_panel dg_panel_ks0108_192x64 = {
    HD61202_ROW,
    .name = "ks0108-192x64",
    .width = 192,
    .height = 64,
    .flags = DG_PANEL_ENCODED_SELECTS,
    .chips = 3,
    .select_lines = 2,
    .select_idle = 3,
    .select = {0, 1, 2},
    .tile_count = 3,
    .tile_height = 64,
    .tiles = {{.x = 0}, {.x = 64, .chip = 1}, {.x = 128, .chip = 2}},
    .timing = DG_PAGED_TIMING(SLOWEST_BUSY_NS),
    .clock_hz = SLOWEST_HZ,
    .look = {480, 480, 510, 510, DG_PAGED_DARK_ON_YELLOW_GREEN},
};
