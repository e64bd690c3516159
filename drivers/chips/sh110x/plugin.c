/* The SH1106 and SH1107 panels by name, with their sheets. */
#include "core/arithmetic.h"
#include "drivers/chips/models.h"

#include <dotglass/graphic_drivers.h>
#include <dotglass/plugin.h>

#define CONVERTER "Made by the chip's converter, or on the board"

static const dg_panel_sheet sh1106_sheets[] = {
    {&dg_panel_sh1106_128x64, "1.3-inch OLED", DG_OLED_PINS, CONVERTER,
     "If columns are lost at one edge, try first_column=0 or 4, or ssd1306-128x64. " DG_OLED_NOTES},
};

static const dg_panel_sheet sh1107_sheets[] = {
    {&dg_panel_sh1107_128x128, "1.12-inch or 1.5-inch OLED", DG_OLED_PINS, CONVERTER,
     "If the picture wraps round sideways, add first_column=96. Unverified: the timing, taken from "
     "the SH1106. " DG_OLED_NOTES},
    {&dg_panel_sh1107_64x128, "1.3-inch OLED, sold as 128x64", DG_OLED_PINS, CONVERTER,
     "Rotate the display by 90 degrees to draw on it as 128x64. Unverified: the timing, taken from "
     "the SH1106. " DG_OLED_NOTES},
};

const dg_plugin dg_plugin_sh1106 = {
    .struct_size = sizeof(dg_plugin),
    .abi_version = DG_ABI_VERSION,
    .driver = &dg_driver_sh1106,
    .model = &dg_sh1106_model,
    .sheets = sh1106_sheets,
    .sheet_count = DG_COUNT(sh1106_sheets),
};

const dg_plugin dg_plugin_sh1107 = {
    .struct_size = sizeof(dg_plugin),
    .abi_version = DG_ABI_VERSION,
    .driver = &dg_driver_sh1107,
    .model = &dg_sh1107_model,
    .sheets = sh1107_sheets,
    .sheet_count = DG_COUNT(sh1107_sheets),
};
