#include <dotglass/hd44102.h>

#include "drivers/planner/paged_panels.h"

const dg_panel dg_panel_f1016 = {
    .struct_size = sizeof(dg_panel),
    .controller = "hd44102",
    .name = "f1016",
    .width = 100,
    .height = 64,
    .interfaces = DG_INTERFACE_6800,
    .chips = 4,
    .select_lines = 4,
    .select = {1, 2, 4, 8},
    .tile_count = 4,
    .tile_width = 50,
    .tile_height = 32,
    .tiles = {{0, 0, .chip = 0}, {50, 0, .chip = 1}, {0, 32, .chip = 2}, {50, 32, .chip = 3}},
    .timing = DG_PAGED_TIMING(DG_PAGED_SEIKO_BUSY_NS),
    .clock_hz = DG_PAGED_SEIKO_HZ,
    .look = {850, 850, 900, 900, DG_PAGED_DARK_ON_YELLOW_GREEN},
};
