/* Panel strings: a name, then overrides. */
#ifndef DG_DRIVERS_PANEL_STRING_H
#define DG_DRIVERS_PANEL_STRING_H

#include "drivers/registry/panel_keys.h"

/* dg_panel_find(), with `rom`, unless NULL, in place of the panel's. */
dg_status dg_panel_find_with_rom(dg_panel *panel, const char *spec, const dg_rom *rom);

/* Writes the string from which dg_panel_find() makes `panel`. */
dg_status dg_panel_write_string(dg_output *output, const dg_panel *panel);

#endif
