#include <dotglass/graphic_panels.h>

#include "drivers/chips/glass_colors.h"

/* The data sheet's figures at 2.7 V and the slowest oscillator. */
const dg_panel dg_panel_st7920_128x64 = {
    .struct_size = sizeof(dg_panel),
    .controller = "st7920",
    .name = "st7920-128x64",
    .width = 128,
    .height = 64,
    .chips = 1,
    .interfaces = DG_INTERFACE_6800 | DG_INTERFACE_4BIT | DG_INTERFACE_SPI_SYNC,
    .spi_mode = 3,
    .spi_hz = 1000000,
    .clock_hz = 470000,
    .timing = {.cycle_ns = 1800,
               .pulse_ns = 320,
               .setup_ns = 60,
               .hold_ns = 60,
               .busy_ns = 83000,
               .clear_ns = 1900000,
               .reset_ns = 10000,
               .reset_wait_ns = 40000000},
    .look = {480, 480, 520, 520, DG_WHITE_ON_BLUE},
};
