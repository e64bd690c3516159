#include <dotglass/graphic_panels.h>

#include "drivers/chips/glass_colors.h"

#define SH110X_ROW                                                                                 \
    .struct_size = sizeof(dg_panel), .chips = 1,                                                   \
    .interfaces = DG_INTERFACE_SPI | DG_INTERFACE_I2C, .spi_hz = 4000000, .i2c_address = 0x3C,     \
    .timing = {.cycle_ns = 2000,                                                                   \
               .setup_ns = 150,                                                                    \
               .hold_ns = 150,                                                                     \
               .reset_ns = 10000,                                                                  \
               .reset_wait_ns = 10000}

enum {
    SH1107_FIELDS = DG_SETUP_CONTRAST | DG_SETUP_LAYOUT,
    SH1106_FIELDS = SH1107_FIELDS | DG_SETUP_COMMONS | DG_SETUP_SUPPLY
};

const dg_panel dg_panel_sh1106_128x64 = {
    SH110X_ROW,
    .controller = "sh1106",
    .name = "sh1106-128x64",
    .width = 128,
    .height = 64,
    .setup = {SH1106_FIELDS, .first_column = 2, .reverse_x = true, .reverse_y = true,
              .contrast = 0xCF},
    .look = {210, 210, 230, 230, DG_WHITE_OLED},
};

const dg_panel dg_panel_sh1107_128x128 = {
    SH110X_ROW,
    .controller = "sh1107",
    .name = "sh1107-128x128",
    .width = 128,
    .height = 128,
    .setup = {SH1107_FIELDS, .contrast = 0x4F},
    .look = {190, 190, 210, 210, DG_WHITE_OLED},
};

const dg_panel dg_panel_sh1107_64x128 = {
    SH110X_ROW,
    .controller = "sh1107",
    .name = "sh1107-64x128",
    .width = 64,
    .height = 128,
    .setup = {SH1107_FIELDS, .first_line = 0x60, .contrast = 0x4F},
    .look = {210, 210, 230, 230, DG_WHITE_OLED},
};
