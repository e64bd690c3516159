#include "drivers/registry/plugin_table.h"

#include "core/display/host.h"
#include "core/os/lock.h"
#include "core/os/names.h"

#include <string.h>

enum { MOST_PLUGINS = 60 };

extern const dg_plugin dg_plugin_hd61202;
extern const dg_plugin dg_plugin_hd44102;
extern const dg_plugin dg_plugin_sed1330;
extern const dg_plugin dg_plugin_hd44780;
extern const dg_plugin dg_plugin_ssd1306;
extern const dg_plugin dg_plugin_sh1106;
extern const dg_plugin dg_plugin_sh1107;
extern const dg_plugin dg_plugin_st7565;
extern const dg_plugin dg_plugin_pcd8544;
extern const dg_plugin dg_plugin_st7920;
extern const dg_plugin dg_plugin_t6963c;
extern const dg_plugin dg_plugin_sharp;

static const dg_plugin *const built_in[] = {
    &dg_plugin_hd61202, &dg_plugin_hd44102, &dg_plugin_sed1330, &dg_plugin_hd44780,
    &dg_plugin_ssd1306, &dg_plugin_sh1106,  &dg_plugin_sh1107,  &dg_plugin_st7565,
    &dg_plugin_pcd8544, &dg_plugin_st7920,  &dg_plugin_t6963c,  &dg_plugin_sharp,
};

typedef struct {
    const dg_plugin *plugins[MOST_PLUGINS];
    size_t count;
} plugin_list;

static plugin_list registered, found;

const dg_panel_sheet *dg_plugin_sheet(const dg_plugin *plugin, const char *name)
{
    for (size_t i = 0; i < plugin->sheet_count; i++) {
        if (dg_same_name(plugin->sheets[i].panel->name, name)) {
            return &plugin->sheets[i];
        }
    }
    return NULL;
}

bool dg_panel_names_end(const dg_panel *panel)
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
    if (model && (model->struct_size < offsetof(dg_model_ops, end_transfer) || !model->power_on ||
                  !model->write || !model->render)) {
        return DG_FAIL(DG_ERR_ARG,
                       "the plugin's model lacks struct_size, power_on, write or render");
    }
    dg_status status = dg_check_driver(plugin->driver);
    for (size_t i = 0; status == DG_OK && i < plugin->sheet_count; i++) {
        const dg_panel *panel = plugin->sheets[i].panel;
        if (!panel || !dg_panel_names_end(panel) ||
            strcmp(panel->controller, plugin->driver->controller) != 0) {
            status = DG_FAIL(DG_ERR_ARG, "sheet %zu of the plugin is not of a %s panel", i,
                             plugin->driver->controller);
        }
    }
    return status;
}

static bool same_controller(const dg_plugin *one, const dg_plugin *other)
{
    return strcmp(one->driver->controller, other->driver->controller) == 0;
}

static dg_status check_no_clash(const dg_plugin *plugin, const dg_plugin *earlier)
{
    if (same_controller(plugin, earlier)) {
        return DG_FAIL(DG_ERR_ARG, "there is a driver for %s already", plugin->driver->controller);
    }
    for (size_t i = 0; i < plugin->sheet_count; i++) {
        if (dg_plugin_sheet(earlier, plugin->sheets[i].panel->name)) {
            return DG_FAIL(DG_ERR_ARG, "there is a panel %s already",
                           plugin->sheets[i].panel->name);
        }
    }
    return DG_OK;
}

static dg_status add_to(plugin_list *list, const dg_plugin *plugin)
{
    dg_status status = plugin ? check_plugin(plugin) : DG_FAIL(DG_ERR_ARG, "the plugin is NULL");
    dg_lock();
    size_t index = 0;
    for (; status == DG_OK && index < list->count && list->plugins[index] != plugin; index++) {
        status = check_no_clash(plugin, list->plugins[index]);
    }
    if (status == DG_OK && index == MOST_PLUGINS) {
        status = DG_FAIL(DG_ERR_LIMIT, "there are %d plugins already", MOST_PLUGINS);
    }
    if (status == DG_OK && index == list->count) {
        list->plugins[list->count++] = plugin;
    }
    dg_unlock();
    return status;
}

dg_status dg_plugin_register(const dg_plugin *plugin)
{
    return add_to(&registered, plugin);
}

dg_status dg_plugin_register_found(const dg_plugin *plugin)
{
    return add_to(&found, plugin);
}

static const dg_plugin *entry_at(size_t position)
{
    if (position < registered.count) {
        return registered.plugins[position];
    }
    position -= registered.count;
    if (position < found.count) {
        return found.plugins[position];
    }
    position -= found.count;
    return position < sizeof built_in / sizeof(const dg_plugin *) ? built_in[position] : NULL;
}

static bool is_overridden(size_t position)
{
    for (size_t earlier = 0; earlier < position; earlier++) {
        if (same_controller(entry_at(earlier), entry_at(position))) {
            return true;
        }
    }
    return false;
}

const dg_plugin *dg_plugin_next(size_t *position)
{
    dg_lock();
    while (entry_at(*position) && is_overridden(*position)) {
        ++*position;
    }
    const dg_plugin *plugin = entry_at((*position)++);
    dg_unlock();
    return plugin;
}
