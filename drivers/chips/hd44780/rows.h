/* The panel rows' initialisers, shared by the portable rows and the listed ones. */
#ifndef DG_HD44780_ROWS_H
#define DG_HD44780_ROWS_H

#include "drivers/chips/hd44780/variant.h"

#include <dotglass/hd44780.h>
#include <dotglass/rom.h>

#define PARALLEL (DG_INTERFACE_6800 | DG_INTERFACE_4BIT)

#define CELLS(across, down, layout)                                                                \
    DG_HD44780_CELLS_(across, down, layout), DG_HD44780_LINES_(across, down)

/* For a relative that gives each of three or four rows a line of its own, `step` apart. */
#define CELLS_IN_LINES(across, down, step)                                                         \
    DG_HD44780_CELLS_(across, down, 0), .row_address = {0, step, 2 * (step), 3 * (step)}

#define WAITS(busy, clear, power)                                                                  \
    .busy_ns = (busy), .clear_ns = (clear), .reset_wait_ns = (power)*UINT32_C(1000000)

/* The HD44780U's at 2.7 V. The relatives get them too, for want of their own. */
#define SAFE_STROBES .cycle_ns = 1000, .pulse_ns = 450, .setup_ns = 60, .hold_ns = 20

/* The HD44780 and the SED1278 borrow this: they are controllers, with no glass of their own. */
#define WINSTAR_LOOK .look = {550, 550, 600, 600, 3550, 5350, 0x1C2438, 0xC6D0CC}

#define HD44780_CHIP DG_HD44780_CHIP_, .rom = &dg_rom_a00, WINSTAR_LOOK

#define SED1278_CHIP                                                                               \
    .interfaces = PARALLEL, .clock_hz = 190000, .rom = &dg_rom_0a, WINSTAR_LOOK,                   \
    .timing = {.cycle_ns = 500,                                                                    \
               .pulse_ns = 220,                                                                    \
               .setup_ns = 40,                                                                     \
               .hold_ns = 10,                                                                      \
               WAITS(65000, 2200000, 40)}

#define AIP31068_CHIP                                                                              \
    .extension = &dg_variant_aip31068, .interfaces = DG_INTERFACE_I2C | DG_INTERFACE_SPI_9BIT,     \
    .i2c_address = 0x3E, .spi_hz = 1000000, .clock_hz = 190000, .rom = &dg_rom_0a,                 \
    .timing = {SAFE_STROBES, WAITS(65000, 2200000, 50)},                                           \
    .look = {550, 650, 600, 700, 3550, 5950, 0xE6EEFF, 0x2148D0}

#define ST703X_CHIP(address, its_contrast, its_ratio)                                              \
    .interfaces = DG_INTERFACE_I2C | DG_INTERFACE_SPI | PARALLEL, .i2c_address = (address),        \
    .spi_mode = 3, .spi_hz = 1000000, .clock_hz = 380000, .rom = &dg_rom_jis,                      \
    .timing = {SAFE_STROBES, WAITS(32000, 1200000, 40)},                                           \
    .setup = {.fields = DG_SETUP_CONTRAST | DG_SETUP_BIAS | DG_SETUP_RATIO | DG_SETUP_SUPPLY,      \
              .contrast = (its_contrast),                                                          \
              .ratio = (its_ratio)}

#define ST7032_CHIP                                                                                \
    .extension = &dg_variant_st7032, ST703X_CHIP(0x3E, 0x28, 4),                                   \
    .look = {550, 600, 600, 650, 3550, 5650, 0x20262A, 0xB6BEAE}

/* The drive is the EA DOGM163's at 3.3 V. */
#define ST7036_CHIP                                                                                \
    .extension = &dg_variant_st7036, ST703X_CHIP(0x3C, 0x12, 6),                                   \
    .look = {460, 460, 500, 500, 2950, 4450, 0x14181C, 0xD8E0DC}

#define US2066_CHIP                                                                                \
    .extension = &dg_variant_us2066,                                                               \
    .interfaces = DG_INTERFACE_I2C | DG_INTERFACE_SPI_SYNC | DG_INTERFACE_6800,                    \
    .i2c_address = 0x3C, .spi_mode = 3, .spi_hz = 1000000, .clock_hz = 190000, .rom = &dg_rom_jis, \
    .timing = {SAFE_STROBES, WAITS(65000, 2200000, 100)},                                          \
    .setup = {.fields = DG_SETUP_CONTRAST, .contrast = 0x7F},                                      \
    .look = {540, 550, 600, 600, 3550, 5350, 0x58C8FF, 0x080A0C}

#define WS0010_CHIP                                                                                \
    .extension = &dg_variant_ws0010, .interfaces = PARALLEL, .clock_hz = 190000,                   \
    .rom = &dg_rom_jis, .timing = {SAFE_STROBES, WAITS(65000, 6500000, 500)},                      \
    .look = {550, 650, 600, 700, 3600, 6300, 0xF6DC28, 0x0C0A08}

#define KS0073_CHIP                                                                                \
    .extension = &dg_variant_ks0073, .interfaces = PARALLEL, .clock_hz = 190000,                   \
    .rom = &dg_rom_iso646, .timing = {SAFE_STROBES, WAITS(65000, 2200000, 40)},                    \
    .look = {410, 430, 450, 470, 2700, 4200, 0x18281C, 0xA8C848}

#endif
