/* The PCD8544 panels by name, with their sheets. */
#include "core/arithmetic.h"
#include "drivers/chips/models.h"

#include <dotglass/graphic_drivers.h>
#include <dotglass/plugin.h>

static const dg_panel_sheet sheets[] = {{
    .panel = &dg_panel_pcd8544_84x48,
    .summary = "Nokia 5110 LCD",
    .pins =
        "Their order varies: RST, CE (select), DC, DIN (data), CLK, VCC (2.7 to 3.3 V), LIGHT, GND",
    .voltage = "Made by the chip: 3.06 V + 0.06 V x contrast. Keep contrast at 90 or less",
    .notes = "Wire RST: without a pulse within 100 ms of power, the chip may be harmed. If the "
             "glass is faint or dark, change contrast, or try bias=4,contrast=48. The dot sizes "
             "are typical ones.",
}};

const dg_plugin dg_plugin_pcd8544 = {
    .struct_size = sizeof(dg_plugin),
    .abi_version = DG_ABI_VERSION,
    .driver = &dg_driver_pcd8544,
    .model = &dg_pcd8544_model,
    .sheets = sheets,
    .sheet_count = DG_COUNT(sheets),
};
