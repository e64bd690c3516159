/* The controllers that this process knows, in the order in which they win: the plugins that the
 * program registered, those on the search path, and the built-in ones. */
#ifndef DG_DRIVERS_PLUGIN_TABLE_H
#define DG_DRIVERS_PLUGIN_TABLE_H

#include <dotglass/plugin.h>

/* dg_plugin_register() for a plugin from the search path. */
dg_status dg_plugin_register_found(const dg_plugin *plugin);

/* Walks the table from a `*position` of 0, and gives NULL at its end. It passes over a plugin whose
 * controller belongs to an earlier one. */
const dg_plugin *dg_plugin_next(size_t *position);

/* The sheet that `plugin` lists under `name`, or NULL. */
const dg_panel_sheet *dg_plugin_sheet(const dg_plugin *plugin, const char *name);

/* Whether the row's name and controller end within their arrays. */
bool dg_panel_names_end(const dg_panel *panel);

#endif
