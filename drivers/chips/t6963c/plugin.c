/* The T6963C panels by name, with their sheets. */
#include "core/arithmetic.h"
#include "drivers/chips/models.h"

#include <dotglass/graphic_drivers.h>
#include <dotglass/plugin.h>

#define PINS                                                                                       \
    "Their order varies: VSS, VDD, V0, /WR, /RD (high if unused), /CE, C/D, /RESET, DB0-DB7, FS "  \
    "(low), VEE"
#define VOLTAGE "Negative, often -9 to -15 V, and not always made on the board"
#define NOTES                                                                                      \
    "FS must be low: with 6-dot bytes the picture is squeezed. Wire /RD if you can, as no safe "   \
    "wait is known; without it, raise busy_ns if bytes go missing. Unverified: the RAM, taken as " \
    "8 KB, and the dot sizes."

static const dg_panel_sheet sheets[] = {
    {&dg_panel_t6963c_240x128, "Any module with a T6963C or RA6963", PINS, VOLTAGE, NOTES},
    {&dg_panel_t6963c_240x64, "Any module with a T6963C or RA6963", PINS, VOLTAGE, NOTES},
};

const dg_plugin dg_plugin_t6963c = {
    .struct_size = sizeof(dg_plugin),
    .abi_version = DG_ABI_VERSION,
    .driver = &dg_driver_t6963c,
    .model = &dg_t6963c_model,
    .sheets = sheets,
    .sheet_count = DG_COUNT(sheets),
};
