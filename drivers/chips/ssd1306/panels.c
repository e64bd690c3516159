#include <dotglass/graphic_panels.h>

#include "drivers/chips/glass_colors.h"

#define SSD1306_ROW                                                                                \
    .struct_size = sizeof(dg_panel), .controller = "ssd1306", .chips = 1,                          \
    .interfaces = DG_INTERFACE_SPI | DG_INTERFACE_I2C, .spi_hz = 10000000, .i2c_address = 0x3C,    \
    .timing = {                                                                                    \
        .cycle_ns = 800, .setup_ns = 20, .hold_ns = 20, .reset_ns = 3000, .reset_wait_ns = 3000}

/* The SSD1309 has neither a charge pump nor a current reference of its own. */
enum {
    SSD1309_FIELDS = DG_SETUP_CONTRAST | DG_SETUP_LAYOUT | DG_SETUP_COMMONS,
    SSD1306_FIELDS = SSD1309_FIELDS | DG_SETUP_SUPPLY | DG_SETUP_CURRENT
};

#define UPRIGHT .reverse_x = true, .reverse_y = true

const dg_panel dg_panel_ssd1306_128x64 = {
    SSD1306_ROW,
    .name = "ssd1306-128x64",
    .width = 128,
    .height = 64,
    .setup = {SSD1306_FIELDS, UPRIGHT, .contrast = 0xCF},
    .look = {150, 150, 170, 170, DG_WHITE_OLED},
};

const dg_panel dg_panel_ssd1306_128x32 = {
    SSD1306_ROW,
    .name = "ssd1306-128x32",
    .width = 128,
    .height = 32,
    .setup = {SSD1306_FIELDS, UPRIGHT, .contrast = 0x8F, .sequential_commons = true},
    .look = {159, 159, 175, 175, DG_BLUE_OLED},
};

const dg_panel dg_panel_ssd1306_72x40 = {
    SSD1306_ROW,
    .name = "ssd1306-72x40",
    .width = 72,
    .height = 40,
    .setup = {SSD1306_FIELDS, .first_column = 28, UPRIGHT, .contrast = 0xAF,
              .internal_reference = true},
    .look = {108, 110, 128, 130, DG_WHITE_OLED},
};

const dg_panel dg_panel_ssd1306_64x48 = {
    SSD1306_ROW,
    .name = "ssd1306-64x48",
    .width = 64,
    .height = 48,
    .setup = {SSD1306_FIELDS, .first_column = 32, UPRIGHT, .contrast = 0xCF},
    .look = {190, 190, 210, 210, DG_BLUE_OLED},
};

const dg_panel dg_panel_ssd1309_128x64 = {
    SSD1306_ROW,
    .name = "ssd1309-128x64",
    .width = 128,
    .height = 64,
    .setup = {SSD1309_FIELDS, UPRIGHT, .contrast = 0x6F},
    .look = {400, 400, 430, 430, DG_YELLOW_OLED},
};

const dg_panel dg_panel_ssd1315_128x64 = {
    SSD1306_ROW,
    .name = "ssd1315-128x64",
    .width = 128,
    .height = 64,
    .setup = {SSD1306_FIELDS, UPRIGHT, .contrast = 0xCF},
    .look = {150, 150, 170, 170, DG_WHITE_OLED},
};
