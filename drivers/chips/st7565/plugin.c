/* The ST7565, ST7567 and UC1701 panels by name, with their sheets. */
#include "core/arithmetic.h"
#include "drivers/chips/models.h"

#include <dotglass/graphic_drivers.h>
#include <dotglass/plugin.h>

#define PINS                                                                                       \
    "Their order varies: VDD (3.3 V), GND, SCL (clock), SI (data), CS, A0 or RS, RST, and the "    \
    "backlight"
#define VOLTAGE "Made by the chip, as bias, ratio and contrast say"
#define NOTES                                                                                      \
    "Modules differ. If the glass is blank or all dark, change ratio and contrast; if the "        \
    "picture is mirrored or 4 columns off, reverse_x, reverse_y and first_column. Wire RST: the "  \
    "chip needs a pulse. The dot sizes are typical ones."

static const dg_panel_sheet sheets[] = {
    {&dg_panel_st7565_128x64, "ERC12864 LCD", PINS, VOLTAGE, NOTES},
    {&dg_panel_st7567_128x64, "JLX12864 LCD and its like", PINS, VOLTAGE,
     NOTES " Only the ST7567S has I2C, at 0x3C to 0x3F."},
    {&dg_panel_uc1701_128x64, "Mini12864 LCD of 3D printers", PINS, VOLTAGE, NOTES},
};

const dg_plugin dg_plugin_st7565 = {
    .struct_size = sizeof(dg_plugin),
    .abi_version = DG_ABI_VERSION,
    .driver = &dg_driver_st7565,
    .model = &dg_st7565_model,
    .sheets = sheets,
    .sheet_count = DG_COUNT(sheets),
};
