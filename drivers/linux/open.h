/* Opens the bus that a bus string describes. docs/wiring.md has the syntax. */
#ifndef DG_BUS_OPEN_H
#define DG_BUS_OPEN_H

#include <dotglass/bus.h>

/* `panel` must outlive the bus. `*bus` is NULL after a failure. */
dg_status dg_bus_open(dg_bus **bus, const char *spec, const dg_panel *panel);

/* Frees the bus, even if its VCD file cannot be completed (DG_ERR_IO). NULL is harmless. */
dg_status dg_bus_close(dg_bus *bus);

/* Like dg_bus_close(), but drops the VCD file, so one that is at its path stays as it was. */
void dg_bus_abandon(dg_bus *bus);

#endif
