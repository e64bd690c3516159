/* The Sharp memory LCD panels by name, with their sheets. */
#include "core/arithmetic.h"
#include "drivers/chips/models.h"

#include <dotglass/graphic_drivers.h>
#include <dotglass/plugin.h>

#define PINS                                                                                       \
    "SCLK, SI (data), SCS (select, active high), EXTCOMIN, DISP (high), VDD, EXTMODE (low), VSS"
#define NOTES                                                                                      \
    "VCOM must alternate at least once a second, or the glass is harmed. On Linux it does while "  \
    "the display is open; firmware must keep flushing. To leave a picture on for longer, set "     \
    "EXTMODE high and clock EXTCOMIN. For other glass of up to 255 lines, change width and "       \
    "height."

static const dg_panel_sheet sheets[] = {
    {&dg_panel_sharp_144x168, "Sharp LS013B7DH05 memory LCD", PINS, NULL, NOTES},
    {&dg_panel_sharp_400x240, "Sharp LS027B7DH01 memory LCD", PINS, NULL, NOTES},
};

const dg_plugin dg_plugin_sharp = {
    .struct_size = sizeof(dg_plugin),
    .abi_version = DG_ABI_VERSION,
    .driver = &dg_driver_sharp,
    .model = &dg_sharp_model,
    .sheets = sheets,
    .sheet_count = DG_COUNT(sheets),
};
