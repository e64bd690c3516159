#include "drivers/registry/panel_string.h"

#include "core/os/spec.h"
#include "drivers/registry/registry.h"

#include <string.h>

/* A character panel's size follows from its cells, unless it was given too. */
static void size_from_cells(dg_panel *panel, const dg_panel *listed)
{
    int gap = (panel->flags & DG_PANEL_CELL_GAPS) != 0;
    if (panel->columns && panel->width == listed->width) {
        panel->width = (uint16_t)(panel->columns * (panel->cell_width + gap) - gap);
    }
    if (panel->rows && panel->height == listed->height) {
        panel->height = (uint16_t)(panel->rows * (panel->cell_height + gap) - gap);
    }
}

dg_status dg_panel_find_with_rom(dg_panel *panel, const char *spec, const dg_rom *rom)
{
    if (!panel || !spec) {
        return DG_FAIL(DG_ERR_ARG, "no panel was named");
    }
    dg_spec parts;
    dg_panel listed;
    const dg_panel_sheet *sheet = NULL;
    dg_status status = dg_spec_begin(&parts, "panel", spec);
    status = status == DG_OK ? dg_panel_by_name(&listed, parts.head, &sheet) : status;
    if (status != DG_OK) {
        return status;
    }
    dg_panel row = listed;
    for (const char *name = NULL, *value = NULL; dg_spec_next(&parts, &name, &value);) {
        status = dg_panel_set_key(&row, &listed, name, value, rom != NULL);
        if (status != DG_OK) {
            return DG_FAIL(DG_ERR_ARG, "panel %s: %s", listed.name, dg_error_message(status));
        }
    }
    size_from_cells(&row, &listed);
    const dg_plugin *plugin = NULL;
    status = dg_panel_set_rom(&row, rom);
    status = status == DG_OK ? dg_plugin_for(&row, &plugin) : status;
    if (status == DG_OK) {
        *panel = row;
    }
    return status;
}

dg_status dg_panel_find(dg_panel *panel, const char *spec)
{
    return dg_panel_find_with_rom(panel, spec, NULL);
}

/* Whether two rows agree in all that no key can change. */
static bool same_chip(const dg_panel *one, const dg_panel *other)
{
    return strcmp(one->controller, other->controller) == 0 && one->extension == other->extension &&
           dg_panel_setup_fields(one) == dg_panel_setup_fields(other);
}

/* A row of the user's own is told as changes to the first that has the same chip. */
static const dg_panel *nearest_listed(const dg_plugin *plugin, const dg_panel *panel)
{
    for (size_t i = 0; i < plugin->sheet_count; i++) {
        if (same_chip(plugin->sheets[i].panel, panel)) {
            return plugin->sheets[i].panel;
        }
    }
    return plugin->sheet_count ? plugin->sheets[0].panel : panel;
}

dg_status dg_panel_write_string(dg_output *output, const dg_panel *panel)
{
    const dg_plugin *plugin = NULL;
    dg_status status = dg_plugin_for(panel, &plugin);
    if (status != DG_OK) {
        return status;
    }
    dg_panel listed;
    const dg_panel_sheet *sheet = NULL;
    if (dg_panel_by_name(&listed, panel->name, &sheet) != DG_OK || !same_chip(&listed, panel)) {
        listed = *nearest_listed(plugin, panel);
    }
    if (!dg_panel_name_is_plain(listed.name)) {
        return DG_FAIL(DG_ERR_ARG, "a trace cannot name the panel '%s'", listed.name);
    }
    dg_output_print(output, "%s", listed.name);
    dg_panel_write_keys(output, panel, &listed);
    return DG_OK;
}
