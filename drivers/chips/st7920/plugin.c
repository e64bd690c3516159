/* The ST7920 panels by name, with their sheets. */
#include "core/arithmetic.h"
#include "drivers/chips/models.h"

#include <dotglass/graphic_drivers.h>
#include <dotglass/plugin.h>

static const dg_panel_sheet sheets[] = {{
    .panel = &dg_panel_st7920_128x64,
    .summary = "12864B LCD, and the RepRap full-graphic panel",
    .pins = "1 GND, 2 VCC, 3 V0, 4 RS (serial: select, active high), 5 R/W (data), 6 E (clock), "
            "7-14 DB0-DB7, 15 PSB (low for serial), 16 NC, 17 /RST, 18 VOUT, 19 A, 20 K",
    .voltage = "Set by a trimmer",
    .notes = "The pins and dot sizes are the usual ones. The serial link cannot share its clock "
             "and data with another device. Inputs need 0.7 VDD, which 3.3 V logic does not reach "
             "at 5 V. The waits are the data sheet's: many modules work with busy_ns=25000, three "
             "times as fast.",
}};

const dg_plugin dg_plugin_st7920 = {
    .struct_size = sizeof(dg_plugin),
    .abi_version = DG_ABI_VERSION,
    .driver = &dg_driver_st7920,
    .model = &dg_st7920_model,
    .sheets = sheets,
    .sheet_count = DG_COUNT(sheets),
};
