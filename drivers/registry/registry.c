#include "drivers/registry/registry.h"

#include "core/arithmetic.h"
#include "core/display/host.h"
#include "core/os/names.h"
#include "core/status.h"
#include "drivers/registry/plugin_loader.h"
#include "drivers/registry/plugin_table.h"

#include <dotglass/planner.h>
#include <stdio.h>
#include <string.h>

/* Names that people know. One that ends in a dash stands for a family, and a size follows it. */
static const struct {
    const char *known, *ours;
} aliases[] = {
    {"1602", "hd44780-16x2"}, {"2004", "hd44780-20x4"}, {"nokia5110", "pcd8544-84x48"},
    {"sed1335-", "sed1330-"}, {"ra8835-", "sed1330-"},  {"ra6963-", "t6963c-"},
};

static const dg_plugin *next_plugin(size_t *position)
{
    (void)dg_plugin_search();
    return dg_plugin_next(position);
}

static dg_status check_row(const dg_panel *panel)
{
    if (!dg_panel_names_end(panel)) {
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
    size_t position = 0;
    const dg_plugin *plugin = next_plugin(&position);
    for (; plugin && index; index--) {
        plugin = next_plugin(&position);
    }
    return plugin ? plugin->driver->controller : NULL;
}

/* The display trusts what a driver says of itself, so a slip there would end in a crash. */
static dg_status check_abilities(const dg_driver *driver, const dg_panel *panel)
{
    const dg_driver_extension *extension = driver->extension;
    if (!extension || !extension->describe) {
        return DG_OK;
    }
    dg_abilities can = {.least_budget = DG_MIN_BUDGET};
    extension->describe(panel, &can);
    size_t state = extension->state_bytes ? extension->state_bytes(panel) : driver->state_size;
    bool shows = can.most_contrast || can.inverts || can.sleeps;
    if ((can.planned && state < sizeof(dg_planner_state)) ||
        ((shows || can.flips) && state < sizeof(dg_settings))) {
        return DG_FAIL(DG_ERR_ARG, "the %s driver's state_size of %zu has no room for its %s",
                       driver->controller, state, can.planned ? "dg_planner_state" : "dg_settings");
    }
    if (shows && !driver->show) {
        return DG_FAIL(DG_ERR_ARG,
                       "the %s driver states contrast, inverse or sleep, but lacks show",
                       driver->controller);
    }
    if (can.most_contrast && !panel->tile_count && panel->setup.contrast > can.most_contrast) {
        return DG_FAIL(DG_ERR_ARG, "panel %s takes a contrast of 0 to %d, not %d", panel->name,
                       can.most_contrast, panel->setup.contrast);
    }
    return DG_OK;
}

dg_status dg_plugin_for(const dg_panel *panel, const dg_plugin **plugin)
{
    dg_status status = panel ? dg_check_panel(panel) : DG_FAIL(DG_ERR_ARG, "the panel is NULL");
    status = status == DG_OK ? check_row(panel) : status;
    if (status != DG_OK) {
        return status;
    }
    for (size_t position = 0; (*plugin = next_plugin(&position));) {
        const dg_driver *driver = (*plugin)->driver;
        if (strcmp(driver->controller, panel->controller) == 0) {
            dg_forget_message();
            status = driver->check ? driver->check(panel) : DG_OK;
            return status == DG_OK ? check_abilities(driver, panel) : status;
        }
    }
    (void)dg_fail_unknown("controller", panel->controller, controller_at, NULL);
    return DG_ERR_NOT_FOUND;
}

/* Whether a plugin that comes before `owner` lists a panel of that name too. */
static bool name_is_taken(const dg_plugin *owner, const char *name)
{
    const dg_plugin *plugin = NULL;
    for (size_t position = 0; (plugin = next_plugin(&position)) && plugin != owner;) {
        if (dg_plugin_sheet(plugin, name)) {
            return true;
        }
    }
    return false;
}

/* A place in the list of panels. Zeros are its start. */
typedef struct {
    const dg_plugin *plugin;
    size_t position, sheet;
} list_walk;

static const dg_panel_sheet *next_sheet(list_walk *walk)
{
    do {
        while (walk->plugin && walk->sheet < walk->plugin->sheet_count) {
            const dg_panel_sheet *sheet = &walk->plugin->sheets[walk->sheet++];
            if (!name_is_taken(walk->plugin, sheet->panel->name)) {
                return sheet;
            }
        }
        walk->sheet = 0;
    } while ((walk->plugin = next_plugin(&walk->position)));
    return NULL;
}

const dg_panel_sheet *dg_panel_list(size_t index)
{
    list_walk walk = {0};
    const dg_panel_sheet *sheet = next_sheet(&walk);
    for (; sheet && index > 0; index--) {
        sheet = next_sheet(&walk);
    }
    return sheet;
}

/* The names are asked for in order, so the walk goes on from the last. */
static const char *panel_name_at(size_t index, const void *context)
{
    list_walk *walk = *(list_walk *const *)context;
    if (index == 0) {
        *walk = (list_walk){0};
    }
    const dg_panel_sheet *sheet = next_sheet(walk);
    return sheet ? sheet->panel->name : NULL;
}

/* A family has too many members to list, so its name without a size gets the rule. */
static dg_status fail_unknown_panel(const char *name)
{
    const dg_plugin *plugin = NULL;
    for (size_t position = 0; (plugin = next_plugin(&position));) {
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
    list_walk *const walk = &(list_walk){0};
    return dg_fail_unknown("panel", name, panel_name_at, &walk);
}

static dg_status find_row(dg_panel *panel, const char *name, const dg_panel_sheet **sheet)
{
    const dg_plugin *plugin = NULL;
    for (size_t position = 0; (plugin = next_plugin(&position));) {
        *sheet = dg_plugin_sheet(plugin, name);
        if (*sheet) {
            *panel = *(*sheet)->panel;
            return DG_OK;
        }
        *panel = (dg_panel){0};
        dg_status status =
            plugin->make_panel ? plugin->make_panel(panel, name, sheet) : DG_ERR_NOT_FOUND;
        if (status != DG_ERR_NOT_FOUND) {
            return status;
        }
    }
    return DG_ERR_NOT_FOUND;
}

static dg_status find_alias(dg_panel *panel, const char *name, const dg_panel_sheet **sheet)
{
    for (size_t i = 0; i < DG_COUNT(aliases); i++) {
        size_t length = strlen(aliases[i].known);
        if (strncmp(name, aliases[i].known, length) == 0 &&
            (name[length] == '\0' || name[length - 1] == '-')) {
            char ours[2 * sizeof panel->name];
            (void)snprintf(ours, sizeof ours, "%s%s", aliases[i].ours, name + length);
            return find_row(panel, ours, sheet);
        }
    }
    return DG_ERR_NOT_FOUND;
}

dg_status dg_panel_by_name(dg_panel *panel, const char *name, const dg_panel_sheet **sheet)
{
    char lower[sizeof panel->name] = "";
    for (size_t i = 0; strlen(name) < sizeof lower && name[i]; i++) {
        lower[i] = dg_lower(name[i]);
    }
    dg_status status = lower[0] ? find_row(panel, lower, sheet) : DG_ERR_NOT_FOUND;
    status = status == DG_ERR_NOT_FOUND ? find_alias(panel, lower, sheet) : status;
    if (status != DG_ERR_NOT_FOUND) {
        return status;
    }
    const char *refusal = dg_plugin_search();
    status = fail_unknown_panel(name);
    if (refusal) {
        (void)dg_fail(status, "%s (a plugin was refused: %s)", dg_error_message(status), refusal);
    }
    return DG_ERR_NOT_FOUND;
}

const dg_panel_sheet *dg_panel_get_sheet(const dg_panel *panel)
{
    dg_panel listed;
    const dg_panel_sheet *sheet = NULL;
    bool found = panel && dg_panel_names_end(panel) &&
                 dg_panel_by_name(&listed, panel->name, &sheet) == DG_OK;
    return found ? sheet : NULL;
}
