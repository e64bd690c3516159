/* What the drivers of <dotglass/graphic_drivers.h> share. Their modules have one chip. */
#ifndef DG_CHIPS_GRAPHIC_DRIVER_H
#define DG_CHIPS_GRAPHIC_DRIVER_H

#include "core/display/host.h"
#include "core/status.h"
#include "drivers/planner/plan.h"

#include <dotglass/graphic_drivers.h>

enum { DG_THE_CHIP = 1 };

/* The fields that are alike in every such dg_driver. */
#define DG_GRAPHIC_DRIVER(name, abilities)                                                         \
    .struct_size = sizeof(dg_driver), .abi_version = DG_ABI_VERSION,                               \
    .state_size = sizeof(dg_graphic_state), .controller = DG_DRIVER_NAME(name),                    \
    .extension = &(abilities)

/* Refuses a glass that does not lie within a RAM of `columns` by `rows` dots. */
static inline dg_status dg_check_glass_fits(const dg_panel *panel, int columns, int rows)
{
    if (panel->chips != 1 || panel->tile_count || panel->columns) {
        return DG_FAIL(DG_ERR_ARG, "panel %.23s must have one chip, and no tiles or cells",
                       panel->name);
    }
    if ((int)panel->width > columns || (int)panel->height > rows) {
        return DG_FAIL(DG_ERR_ARG, "panel %.23s is %dx%d dots, but its %.11s has room for %dx%d",
                       panel->name, panel->width, panel->height, panel->controller, columns, rows);
    }
    return DG_OK;
}

#endif
