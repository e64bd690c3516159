#include <dotglass/graphic_panels.h>

#include "drivers/chips/glass_colors.h"

/* The select's set-up and hold are those of the slowest glass, the LS013B7DH03. */
#define SHARP_ROW                                                                                  \
    .struct_size = sizeof(dg_panel), .controller = "sharp", .chips = 1,                            \
    .interfaces = DG_INTERFACE_SPI_PLAIN,                                                          \
    .timing = {.cycle_ns = 4000, .setup_ns = 6000, .hold_ns = 2000, .reset_wait_ns = 100000}

const dg_panel dg_panel_sharp_144x168 = {
    SHARP_ROW,     .name = "sharp-144x168", .width = 144,
    .height = 168, .spi_hz = 1000000,       .look = {141, 141, 145, 145, DG_BLACK_ON_SILVER},
};

const dg_panel dg_panel_sharp_400x240 = {
    SHARP_ROW,     .name = "sharp-400x240", .width = 400,
    .height = 240, .spi_hz = 2000000,       .look = {143, 143, 147, 147, DG_BLACK_ON_SILVER},
};
