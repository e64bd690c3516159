#include "drivers/registry/registry.h"

#include "core/display/host.h"
#include "core/os/lock.h"
#include "core/os/names.h"
#include "core/status.h"

#include <stdio.h>
#include <string.h>

enum { MOST_PLUGINS = 64 };

extern const dg_plugin dg_plugin_hd61202;
extern const dg_plugin dg_plugin_hd44102;
extern const dg_plugin dg_plugin_sed1330;
extern const dg_plugin dg_plugin_hd44780;

static const dg_plugin *plugins[MOST_PLUGINS] = {&dg_plugin_hd61202, &dg_plugin_hd44102,
                                                 &dg_plugin_sed1330, &dg_plugin_hd44780};

static const dg_plugin *registered(size_t index)
{
    dg_lock();
    const dg_plugin *plugin = index < MOST_PLUGINS ? plugins[index] : NULL;
    dg_unlock();
    return plugin;
}

/* NULL past the last. The search path is loaded once an index past the known ones is asked for. */
static const dg_plugin *plugin_at(size_t index)
{
    if (!registered(index)) {
        (void)dg_plugin_search();
    }
    return registered(index);
}

static const dg_panel_sheet *listed_sheet(const dg_plugin *plugin, const char *name)
{
    for (size_t i = 0; i < plugin->sheet_count; i++) {
        if (dg_same_name(plugin->sheets[i].panel->name, name)) {
            return &plugin->sheets[i];
        }
    }
    return NULL;
}

static bool names_end(const dg_panel *panel)
{
    return memchr(panel->name, 0, sizeof panel->name) &&
           memchr(panel->controller, 0, sizeof panel->controller);
}

static dg_status check_plugin(const dg_plugin *plugin)
{
    if (plugin->abi_version != DG_ABI_VERSION || plugin->struct_size < sizeof *plugin) {
        return DG_FAIL(DG_ERR_VERSION,
                       "the plugin is for ABI version %d with an entry of %d bytes, but this "
                       "release has version %d and %zu bytes; rebuild it",
                       plugin->abi_version, plugin->struct_size, DG_ABI_VERSION, sizeof *plugin);
    }
    if (!plugin->driver || (plugin->sheet_count && !plugin->sheets)) {
        return DG_FAIL(DG_ERR_ARG, "the plugin lacks its driver or its sheets");
    }
    const dg_model_ops *model = plugin->model;
    if (model && (model->struct_size < sizeof *model || !model->power_on || !model->write ||
                  !model->render)) {
        return DG_FAIL(DG_ERR_ARG,
                       "the plugin's model lacks struct_size, power_on, write or render");
    }
    dg_status status = dg_check_driver(plugin->driver);
    for (size_t i = 0; status == DG_OK && i < plugin->sheet_count; i++) {
        const dg_panel *panel = plugin->sheets[i].panel;
        if (!panel || !names_end(panel) ||
            strcmp(panel->controller, plugin->driver->controller) != 0) {
            status = DG_FAIL(DG_ERR_ARG, "sheet %zu of the plugin is not of a %s panel", i,
                             plugin->driver->controller);
        }
    }
    return status;
}

static dg_status check_no_clash(const dg_plugin *plugin, const dg_plugin *earlier)
{
    if (strcmp(plugin->driver->controller, earlier->driver->controller) == 0) {
        return DG_FAIL(DG_ERR_ARG, "there is a driver for %s already", plugin->driver->controller);
    }
    for (size_t i = 0; i < plugin->sheet_count; i++) {
        if (listed_sheet(earlier, plugin->sheets[i].panel->name)) {
            return DG_FAIL(DG_ERR_ARG, "there is a panel %s already",
                           plugin->sheets[i].panel->name);
        }
    }
    return DG_OK;
}

dg_status dg_plugin_register(const dg_plugin *plugin)
{
    dg_status status = plugin ? check_plugin(plugin) : DG_FAIL(DG_ERR_ARG, "the plugin is NULL");
    dg_lock();
    size_t index = 0;
    for (; status == DG_OK && index < MOST_PLUGINS && plugins[index] && plugins[index] != plugin;
         index++) {
        status = check_no_clash(plugin, plugins[index]);
    }
    if (status == DG_OK && index == MOST_PLUGINS) {
        status = DG_FAIL(DG_ERR_LIMIT, "there are %d controllers already", MOST_PLUGINS);
    }
    if (status == DG_OK) {
        plugins[index] = plugin;
    }
    dg_unlock();
    return status;
}

static dg_status check_row(const dg_panel *panel)
{
    if (!names_end(panel)) {
        return DG_FAIL(DG_ERR_ARG, "a panel's name or controller is too long");
    }
    if (panel->width < 1 || panel->width > DG_CANVAS_MAX_SIDE || panel->height < 1 ||
        panel->height > DG_CANVAS_MAX_SIDE) {
        return DG_FAIL(DG_ERR_ARG, "panel %s cannot be %dx%d dots", panel->name, panel->width,
                       panel->height);
    }
    if (panel->chips < 1 || panel->chips > DG_PANEL_MAX_CHIPS || panel->select_lines > 8 ||
        panel->tile_count > DG_PANEL_MAX_TILES || panel->spi_mode > 3 ||
        panel->i2c_address > 0x7F) {
        return DG_FAIL(
            DG_ERR_ARG,
            "panel %s needs 1 to %d chips, up to 8 select lines and %d tiles, SPI mode 0 "
            "to 3 and a 7-bit I2C address",
            panel->name, DG_PANEL_MAX_CHIPS, DG_PANEL_MAX_TILES);
    }
    return DG_OK;
}

static const char *controller_at(size_t index, const void *context)
{
    (void)context;
    const dg_plugin *plugin = plugin_at(index);
    return plugin ? plugin->driver->controller : NULL;
}

dg_status dg_plugin_for(const dg_panel *panel, const dg_plugin **plugin)
{
    dg_status status = panel ? dg_check_panel(panel) : DG_FAIL(DG_ERR_ARG, "the panel is NULL");
    status = status == DG_OK ? check_row(panel) : status;
    if (status != DG_OK) {
        return status;
    }
    for (size_t i = 0; (*plugin = plugin_at(i)); i++) {
        const dg_driver *driver = (*plugin)->driver;
        if (strcmp(driver->controller, panel->controller) == 0) {
            dg_forget_message();
            return driver->check ? driver->check(panel) : DG_OK;
        }
    }
    (void)dg_fail_unknown("controller", panel->controller, controller_at, NULL);
    return DG_ERR_NOT_FOUND;
}

const dg_panel_sheet *dg_panel_list(size_t index)
{
    const dg_plugin *plugin = NULL;
    for (size_t i = 0; (plugin = plugin_at(i)); i++) {
        if (index < plugin->sheet_count) {
            return &plugin->sheets[index];
        }
        index -= plugin->sheet_count;
    }
    return NULL;
}

static const char *panel_name_at(size_t index, const void *context)
{
    (void)context;
    const dg_panel_sheet *sheet = dg_panel_list(index);
    return sheet ? sheet->panel->name : NULL;
}

/* A family has too many members to list, so its name without a size gets the rule. */
static dg_status fail_unknown_panel(const char *name)
{
    const dg_plugin *plugin = NULL;
    for (size_t i = 0; (plugin = plugin_at(i)); i++) {
        const char *family = strcasestr(name, plugin->driver->controller);
        if (family && !strpbrk(family + strlen(plugin->driver->controller), "0123456789") &&
            plugin->make_panel && plugin->sheet_count) {
            const dg_panel *first = plugin->sheets[0].panel;
            dg_panel made = {0};
            const dg_panel_sheet *sheet = NULL;
            char example[64];
            (void)snprintf(example, sizeof example, "%s-%dx%d", first->controller,
                           first->columns ? first->columns : first->width,
                           first->columns ? first->rows : first->height);
            if (plugin->make_panel(&made, example, &sheet) == DG_OK) {
                return dg_fail(DG_ERR_NOT_FOUND,
                               "unknown panel '%s'; give its size in %s, as in %s", name,
                               first->columns ? "characters" : "dots", example);
            }
        }
    }
    return dg_fail_unknown("panel", name, panel_name_at, NULL);
}

dg_status dg_panel_by_name(dg_panel *panel, const char *name, const dg_panel_sheet **sheet)
{
    char lower[sizeof panel->name] = "";
    for (size_t i = 0; strlen(name) < sizeof lower && name[i]; i++) {
        lower[i] = dg_lower(name[i]);
    }
    const dg_plugin *plugin = NULL;
    for (size_t i = 0; lower[0] && (plugin = plugin_at(i)); i++) {
        *sheet = listed_sheet(plugin, lower);
        if (*sheet) {
            *panel = *(*sheet)->panel;
            return DG_OK;
        }
        *panel = (dg_panel){0};
        dg_status status =
            plugin->make_panel ? plugin->make_panel(panel, lower, sheet) : DG_ERR_NOT_FOUND;
        if (status != DG_ERR_NOT_FOUND) {
            return status;
        }
    }
    const char *refusal = dg_plugin_search();
    dg_status status = fail_unknown_panel(name);
    if (refusal) {
        (void)dg_fail(status, "%s (a plugin was refused: %s)", dg_error_message(status), refusal);
    }
    return DG_ERR_NOT_FOUND;
}

const dg_panel_sheet *dg_panel_get_sheet(const dg_panel *panel)
{
    dg_panel listed;
    const dg_panel_sheet *sheet = NULL;
    bool found =
        panel && names_end(panel) && dg_panel_by_name(&listed, panel->name, &sheet) == DG_OK;
    return found ? sheet : NULL;
}
