/* The panel rows that modules.h adds. They are in C, as C++ cannot put them in an AVR's flash. */
#include <dotglass/hd44780.h>
#include <dotglass/rom.h>

#define ROW(columns, rows)                                                                         \
    const DG_FLASH dg_panel dg_arduino_hd44780_##columns##x##rows =                                \
        DG_HD44780_PANEL(columns, rows, &dg_rom_a00_codes)

ROW(8, 2);
ROW(16, 2);
ROW(16, 4);
ROW(20, 2);
ROW(20, 4);
ROW(40, 2);
ROW(40, 4);
