#include <dotglass/graphic_panels.h>

#include "drivers/chips/glass_colors.h"

const dg_panel dg_panel_pcd8544_84x48 = {
    .struct_size = sizeof(dg_panel),
    .controller = "pcd8544",
    .name = "pcd8544-84x48",
    .width = 84,
    .height = 48,
    .chips = 1,
    .interfaces = DG_INTERFACE_SPI,
    .spi_hz = 4000000,
    .timing = {.cycle_ns = 2000,
               .setup_ns = 100,
               .hold_ns = 100,
               .reset_ns = 1000,
               .reset_wait_ns = 1000},
    .setup = {DG_SETUP_CONTRAST | DG_SETUP_BIAS, .contrast = 0x40, .bias = 3},
    .look = {330, 400, 355, 425, DG_BLACK_ON_GREY_GREEN},
};
