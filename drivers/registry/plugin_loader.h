#ifndef DG_DRIVERS_PLUGIN_LOADER_H
#define DG_DRIVERS_PLUGIN_LOADER_H

/* Loads the plugins on the search path, the first time. Returns why one was refused, or NULL. */
const char *dg_plugin_search(void);

#endif
