/* The keys of a panel string, each of which stands for a field of the row. */
#ifndef DG_DRIVERS_PANEL_KEYS_H
#define DG_DRIVERS_PANEL_KEYS_H

#include "core/os/output.h"

#include <dotglass/panel.h>
#include <dotglass/rom.h>

/* Obeys one key in a copy of the row `listed`. With `rom_given`, the key "rom" is passed over. */
dg_status dg_panel_set_key(dg_panel *panel, const dg_panel *listed, const char *name,
                           const char *value, bool rom_given);

/* Writes ",KEY=VALUE" for each key in which `panel` differs from `listed`. */
void dg_panel_write_keys(dg_output *output, const dg_panel *panel, const dg_panel *listed);

/* Gives `panel` that ROM, unless it is NULL. Fails if the panel has no use for one. */
dg_status dg_panel_set_rom(dg_panel *panel, const dg_rom *rom);

/* The dg_setup_field that the row's controller obeys. */
unsigned dg_panel_setup_fields(const dg_panel *panel);

/* Whether a panel string can hold `name`. */
bool dg_panel_name_is_plain(const char *name);

#endif
