#include "sed1520.h"

#include <dotglass/plugin.h>

static const dg_panel_sheet sheet = {
    .panel = &sed1520_122x32,
    .summary = "12232 LCD with an oscillator of its own",
    .pins = "Their order varies: VSS, VDD, V0, A0 (RS), E1, E2, R/W, DB0-DB7, RES",
    .notes = "RES must go from low to high after power-on, and stay high, to choose the 6800 bus.",
};

/* The name that dotglass looks for. To link several plugins into one program, give each another
 * and call dg_plugin_register(). */
DG_API const dg_plugin dg_plugin_entry = {
    .struct_size = sizeof(dg_plugin),
    .abi_version = DG_ABI_VERSION,
    .driver = &sed1520_driver,
    .model = &sed1520_model,
    .sheets = &sheet,
    .sheet_count = 1,
};
