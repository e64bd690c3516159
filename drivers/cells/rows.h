/* The panel rows' initialisers, shared by the portable rows and the listed ones. */
#ifndef DG_HD44780_ROWS_H
#define DG_HD44780_ROWS_H

#include <dotglass/rom.h>

#define PARALLEL (DG_INTERFACE_6800 | DG_INTERFACE_4BIT)

/* Rows 2 and 3 continue the lines of rows 0 and 1, unless a second controller drives them. */
#define CHIPS_FOR(across, down) ((across) * (down) > 80 ? 2 : 1)
#define LOWER_ROWS_AT(across, down) (CHIPS_FOR(across, down) == 1 && (down) == 4 ? (across) : 0)

/* The look is the WH2004G1's: the families are controllers, with no glass of their own. */
#define CELLS(across, down, layout)                                                                \
    .struct_size = sizeof(dg_panel), .controller = "hd44780", .columns = (uint8_t)(across),        \
    .rows = (uint8_t)(down), .cell_width = 5, .cell_height = 8, .width = (uint16_t)((across)*5),   \
    .height = (uint16_t)((down)*8), .chips = CHIPS_FOR(across, down),                              \
    .flags = (uint8_t)((layout) | (CHIPS_FOR(across, down) - 1) * DG_PANEL_ENABLE_PER_CHIP),       \
    .row_address = {0, 0x40, (uint8_t)LOWER_ROWS_AT(across, down),                                 \
                    (uint8_t)(0x40 + LOWER_ROWS_AT(across, down))},                                \
    .look = {550, 550, 600, 600, 3550, 5350, 0x1C2438, 0xC6D0CC}

#define WAITS(busy, clear) .busy_ns = (busy), .clear_ns = (clear), .reset_wait_ns = 40000000

/* The HD44780U's figures at 2.7 V, which are safe at 5 V too. */
#define HD44780_CHIP                                                                               \
    .interfaces = PARALLEL, .clock_hz = 190000, .rom = &dg_rom_a00,                                \
    .timing = {                                                                                    \
        .cycle_ns = 1000, .pulse_ns = 450, .setup_ns = 60, .hold_ns = 20, WAITS(65000, 2200000)}

#define SED1278_CHIP                                                                               \
    .interfaces = PARALLEL, .clock_hz = 190000, .rom = &dg_rom_0a,                                 \
    .timing = {                                                                                    \
        .cycle_ns = 500, .pulse_ns = 220, .setup_ns = 40, .hold_ns = 10, WAITS(65000, 2200000)}

#endif
