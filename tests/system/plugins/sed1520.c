/* The example plugin, linked in. */
#include "examples/sed1520/sed1520.h"
#include "support/check.h"
#include "support/flaky_bus.h"
#include "support/picture.h"

#include <dotglass/dotglass.h>

extern const dg_plugin dg_plugin_entry;

static dg_model *power_on(void)
{
    dg_model *model = NULL;
    CHECK_OK(dg_plugin_register(&dg_plugin_entry));
    CHECK_OK(dg_model_new(&model, &sed1520_122x32, NULL));
    return model;
}

static dg_status put(dg_model *model, unsigned chips, dg_register to, const char *bytes,
                     size_t count)
{
    dg_bus *bus = dg_model_bus(model);
    return bus->ops->write(bus, chips, to, (const uint8_t *)bytes, count);
}

Test(sed1520, the_model_follows_the_data_sheets_bytes)
{
    dg_model *model = power_on();
    CHECK_OK(put(model, 3, DG_REGISTER_CONTROL, "\xAF\xB9\xC9", 3));
    CHECK_OK(put(model, 1, DG_REGISTER_CONTROL, "\x3C", 1));
    CHECK_OK(put(model, 2, DG_REGISTER_CONTROL, "\x00", 1));
    CHECK_OK(put(model, 3, DG_REGISTER_DATA, "\x02\x0C", 2));
    test_expect_area(dg_model_glass(model, 0), (dg_rect){60, 0, 3, 3}, "##.\n..#\n..#\n");
    CHECK_FAILS(put(model, 1, DG_REGISTER_CONTROL, "\x50", 1), DG_ERR_PROTOCOL, "instruction 50");
    CHECK_OK(put(model, 1, DG_REGISTER_CONTROL, "\x4F", 1));
    CHECK_FAILS(put(model, 1, DG_REGISTER_DATA, "ab", 2), DG_ERR_PROTOCOL, "last column");
    dg_model_free(model);
}

Test(sed1520, the_driver_scrolls_and_repairs_a_fault_at_any_write)
{
    enum { SCROLL_WRITES = 1 + 2 * (2 + 61) };
    dg_model *model = power_on();
    flaky_bus flaky;
    flaky_bus_init(&flaky, dg_model_bus(model));
    dg_display *display = NULL;
    CHECK_OK(dg_display_open(&display, "sed1520-122x32", &(dg_open_config){.own_bus = &flaky.bus}));
    dg_canvas *canvas = dg_display_canvas(display);
    cr_assert_eq(test_wrong_dots(dg_model_glass(model, 0), canvas), 0);
    uint32_t seed = 5;
    for (long write = -3; write < SCROLL_WRITES - 8; write++) {
        dg_scroll(canvas, (dg_rect){0, 0, 122, 32}, 0, -8);
        for (int dot = 0; dot < 122 * 8; dot++) {
            dg_draw_dot(canvas, dot / 8, 24 + dot % 8,
                        test_random(&seed, 2) ? DG_INK_SET : DG_INK_CLEAR);
        }
        if (write > 0) {
            flaky.fail_at = flaky.writes + write;
            CHECK_FAILS(dg_display_flush(display), DG_ERR_BUS, "");
        }
        CHECK_OK(dg_display_flush(display));
        cr_assert_eq(test_wrong_dots(dg_model_glass(model, 0), canvas), 0);
        const dg_flush_report *sent = dg_display_report(display);
        cr_assert(write != 0 ||
                  (sent->scrolled == 8 && sent->commands + sent->data <= SCROLL_WRITES));
    }
    CHECK_OK(dg_display_close(display));
    dg_model_free(model);
    dg_panel panel;
    CHECK_FAILS(dg_panel_find(&panel, "sed1520-122x32,tile2=62:0:1:0:0"), DG_ERR_ARG, "122x32");
}

static dg_abilities stated;

static void describe_as_stated(const dg_panel *panel, dg_abilities *abilities)
{
    (void)panel;
    *abilities = stated;
}

Test(abilities, that_a_driver_cannot_have_are_refused)
{
    static const dg_driver_extension extension = {sizeof extension, describe_as_stated, NULL};
    static const dg_panel row = {.name = "mine-8x8",
                                 .controller = "mine",
                                 .width = 8,
                                 .height = 8,
                                 .chips = 1,
                                 .setup = {.fields = DG_SETUP_CONTRAST}};
    static const dg_panel_sheet sheet = {.panel = &row};
    static dg_driver driver;
    static const dg_plugin plugin = {sizeof plugin, DG_ABI_VERSION, &driver, NULL, &sheet, 1, NULL};
    driver = sed1520_driver;
    driver.controller = "mine";
    driver.check = NULL;
    driver.extension = &extension;
    CHECK_OK(dg_plugin_register(&plugin));

    dg_panel panel;
    stated = (dg_abilities){.planned = true, .most_contrast = 31};
    CHECK_OK(dg_panel_find(&panel, "mine-8x8,contrast=31"));
    CHECK_FAILS(dg_panel_find(&panel, "mine-8x8,contrast=32"), DG_ERR_ARG, "0 to 31, not 32");
    driver.show = NULL;
    CHECK_FAILS(dg_panel_find(&panel, "mine-8x8"), DG_ERR_ARG, "lacks show");
    driver.state_size--;
    CHECK_FAILS(dg_panel_find(&panel, "mine-8x8"), DG_ERR_ARG, "no room for its dg_planner_state");
    stated = (dg_abilities){.flips = true};
    driver.state_size = sizeof(dg_settings);
    CHECK_OK(dg_panel_find(&panel, "mine-8x8"));
    driver.state_size--;
    CHECK_FAILS(dg_panel_find(&panel, "mine-8x8"), DG_ERR_ARG, "no room for its dg_settings");
}
