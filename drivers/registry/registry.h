/* Finds panels by name, and the plugin that drives a panel. */
#ifndef DG_DRIVERS_REGISTRY_H
#define DG_DRIVERS_REGISTRY_H

#include <dotglass/plugin.h>

/* The plugin that drives `panel`, once it has accepted the row. */
dg_status dg_plugin_for(const dg_panel *panel, const dg_plugin **plugin);

/* The row and sheet for a name without overrides. `*sheet` may come back NULL. */
dg_status dg_panel_by_name(dg_panel *panel, const char *name, const dg_panel_sheet **sheet);

#endif
