#include "support/check.h"

#include <dotglass/dotglass.h>
#include <stdio.h>
#include <string.h>

/* From the example plugin of release 1.0.0. */
extern const dg_plugin ssd1306_plugin;
extern const dg_driver ssd1306_driver;

Test(registering, adds_the_panels_once)
{
    dg_panel panel;
    CHECK_OK(dg_plugin_register(&ssd1306_plugin));
    CHECK_OK(dg_plugin_register(&ssd1306_plugin));
    CHECK_OK(dg_panel_find(&panel, "SSD1306-128x32,i2c_address=0x3d"));
    cr_expect(panel.height == 32 && panel.i2c_address == 0x3D);
    CHECK_FAILS(dg_panel_find(&panel, "ssd1306-128x32,height=40"), DG_ERR_ARG, "128x64");
    dg_plugin twin = ssd1306_plugin;
    CHECK_FAILS(dg_plugin_register(&twin), DG_ERR_ARG, "driver for ssd1306 already");
}

static int times_listed(const char *name)
{
    int count = 0;
    for (size_t i = 0; dg_panel_list(i); i++) {
        count += strcmp(dg_panel_list(i)->panel->name, name) == 0;
    }
    return count;
}

Test(registering, a_controller_replaces_the_built_in_one_with_its_panels)
{
    dg_panel panel;
    CHECK_OK(dg_panel_find(&panel, "ssd1306-72x40"));
    CHECK_OK(dg_plugin_register(&ssd1306_plugin));
    CHECK_FAILS(dg_panel_find(&panel, "ssd1306-72x40"), DG_ERR_NOT_FOUND, "unknown panel");
    cr_expect_eq(times_listed("ssd1306-128x64"), 1);
    dg_display *display = NULL;
    CHECK_OK(dg_display_open(&display, "ssd1306-128x64", NULL));
    cr_expect_eq(dg_panel_get_sheet(dg_display_panel(display)), &ssd1306_plugin.sheets[0]);
    CHECK_OK(dg_display_close(display));
}

Test(registering, a_panel_replaces_a_built_in_name_or_alias)
{
    static const dg_panel rows[] = {
        {.controller = "mine", .name = "ks0108-128x64", .width = 8, .height = 8, .chips = 1},
        {.controller = "mine", .name = "nokia5110", .width = 9, .height = 8, .chips = 1}};
    static const dg_panel_sheet sheets[] = {{.panel = &rows[0]}, {.panel = &rows[1]}};
    static dg_driver driver;
    driver = ssd1306_driver;
    driver.controller = "mine";
    driver.check = NULL;
    static const dg_plugin plugin = {sizeof plugin, DG_ABI_VERSION, &driver, NULL, sheets, 2, NULL};
    CHECK_OK(dg_plugin_register(&plugin));
    dg_panel panel;
    for (int i = 0; i < 2; i++) {
        CHECK_OK(dg_panel_find(&panel, rows[i].name));
        cr_expect(panel.width == rows[i].width && times_listed(rows[i].name) == 1);
    }
    CHECK_OK(dg_panel_find(&panel, "ks0108-192x64"));
}

Test(registering, refuses_what_is_incomplete_or_of_another_version)
{
    CHECK_FAILS(dg_plugin_register(NULL), DG_ERR_ARG, "NULL");
    dg_plugin plugin = ssd1306_plugin;
    plugin.abi_version++;
    CHECK_FAILS(dg_plugin_register(&plugin), DG_ERR_VERSION, "rebuild");
    plugin = ssd1306_plugin;
    plugin.model = &(dg_model_ops){.struct_size = sizeof(dg_model_ops)};
    CHECK_FAILS(dg_plugin_register(&plugin), DG_ERR_ARG, "power_on");
    plugin = ssd1306_plugin;
    plugin.driver = NULL;
    CHECK_FAILS(dg_plugin_register(&plugin), DG_ERR_ARG, "lacks its driver");
    dg_driver driver = ssd1306_driver;
    plugin.driver = &driver;
    driver.controller = "other";
    CHECK_FAILS(dg_plugin_register(&plugin), DG_ERR_ARG, "not of a other panel");
    driver.send = NULL;
    CHECK_FAILS(dg_plugin_register(&plugin), DG_ERR_ARG, "send");
    driver.extension = &driver;
    CHECK_FAILS(dg_plugin_register(&plugin), DG_ERR_VERSION, "extension");
    driver.abi_version++;
    CHECK_FAILS(dg_plugin_register(&plugin), DG_ERR_VERSION, "rebuild");
}

Test(opening, refuses_a_row_of_a_later_release)
{
    dg_panel panel = dg_panel_g1216;
    panel.extension = &panel;
    dg_display *display;
    CHECK_FAILS(dg_display_open(&display, NULL, &(dg_open_config){.own_panel = &panel}),
                DG_ERR_VERSION, "later release");
}

Test(registering, a_plugin_without_a_model_needs_a_bus)
{
    static dg_plugin plugin;
    plugin = ssd1306_plugin;
    plugin.model = NULL;
    CHECK_OK(dg_plugin_register(&plugin));
    dg_display *display = NULL;
    CHECK_FAILS(dg_display_open(&display, "ssd1306-128x64", NULL), DG_ERR_NOT_FOUND, "no preview");
    CHECK_OK(dg_display_open(&display, "ssd1306-128x64", &(dg_open_config){.bus = "null"}));
    CHECK_OK(dg_display_close(display));
}

Test(registering, stops_at_60_plugins)
{
    static char names[61][12];
    static dg_driver drivers[61];
    static dg_plugin plugins[61];
    for (int i = 0; i < 61; i++) {
        (void)snprintf(names[i], sizeof names[i], "chip%d", i);
        drivers[i] = ssd1306_driver;
        drivers[i].controller = names[i];
        plugins[i] = (dg_plugin){
            .struct_size = sizeof(dg_plugin), .abi_version = DG_ABI_VERSION, .driver = &drivers[i]};
        cr_assert_eq(dg_plugin_register(&plugins[i]), i < 60 ? DG_OK : DG_ERR_LIMIT);
    }
}
