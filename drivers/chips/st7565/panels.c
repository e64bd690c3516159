#include <dotglass/graphic_panels.h>

#include "drivers/chips/glass_colors.h"

#define ST7565_ROW                                                                                 \
    .struct_size = sizeof(dg_panel), .controller = "st7565", .width = 128, .height = 64,           \
    .chips = 1, .spi_hz = 10000000,                                                                \
    .timing = {.cycle_ns = 800,                                                                    \
               .setup_ns = 50,                                                                     \
               .hold_ns = 50,                                                                      \
               .reset_ns = 3000,                                                                   \
               .reset_wait_ns = 5000000}

enum {
    FIELDS = DG_SETUP_CONTRAST | DG_SETUP_BIAS | DG_SETUP_RATIO | DG_SETUP_LAYOUT | DG_SETUP_SUPPLY
};

const dg_panel dg_panel_st7565_128x64 = {
    ST7565_ROW,
    .name = "st7565-128x64",
    .interfaces = DG_INTERFACE_SPI,
    .setup = {FIELDS, .reverse_y = true, .contrast = 0x18, .bias = 1, .ratio = 7},
    .look = {450, 490, 475, 515, DG_BLACK_ON_WHITE},
};

const dg_panel dg_panel_st7567_128x64 = {
    ST7565_ROW,
    .name = "st7567-128x64",
    .interfaces = DG_INTERFACE_SPI | DG_INTERFACE_I2C,
    .i2c_address = 0x3F,
    .setup = {FIELDS, .first_column = 4, .reverse_x = true, .contrast = 0x0A, .bias = 1,
              .ratio = 3},
    .look = {330, 330, 360, 360, DG_BLACK_ON_WHITE},
};

const dg_panel dg_panel_uc1701_128x64 = {
    ST7565_ROW,
    .name = "uc1701-128x64",
    .interfaces = DG_INTERFACE_SPI,
    .setup = {FIELDS, .reverse_y = true, .contrast = 0x27, .ratio = 3},
    .look = {330, 360, 360, 390, DG_WHITE_ON_BLUE},
};
