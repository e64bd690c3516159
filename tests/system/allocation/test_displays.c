/* Displays, models, layouts, ROM files, traces, replays and pin records. */
#include "support/heap.h"
#include "support/picture.h"
#include "sweep.h"

#include <stdio.h>

TestSuite(displays, .init = enter_scratch_folder);

typedef struct {
    const char *panel;
    dg_open_config config;
} setup;

static const setup setups[] = {
    {"g1216", {0}},
    {"f1016", {.bus = "preview,read", .no_shadow = true}},
    {"g2446", {.bus = "null", .preview = true, .strip_rows = 16}},
    {"wh2004g1", {.bus = "i2c:none", .preview = true}},
    {"hd44780-16x2", {.bus = "preview,4bit", .rom = ROM_FILE}},
};
enum { SETUPS = sizeof setups / sizeof *setups };

static void paint_disc(dg_canvas *canvas, void *context)
{
    (void)context;
    dg_fill_circle(canvas, 20, 8, 7, DG_INK_SET);
}

static dg_status show_disc(const char *panel, const dg_open_config *config)
{
    dg_display *display = NULL;
    dg_status status = dg_display_open(&display, panel, config);
    cr_assert_eq(display != NULL, status == DG_OK);
    THEN(dg_display_paint(display, paint_disc, NULL));
    return finish_display(display, status);
}

static dg_status record_trace(const void *subject, const char *out)
{
    setup traced = *(const setup *)subject;
    traced.config.trace = out;
    return show_disc(traced.panel, &traced.config);
}

Test(displays, with_a_trace)
{
    for (int i = 0; i < SETUPS; i++) {
        fail_each_allocation(record_trace, &setups[i], "out.trace");
        fail_writing(record_trace, &setups[i], "out.trace");
    }
}

static dg_status record_pins(const void *subject, const char *out)
{
    char bus[64];
    (void)snprintf(bus, sizeof bus, "%s:none,vcd=%s", (const char *)subject, out);
    return show_disc("wh2004g1", &(dg_open_config){.bus = bus, .preview = true});
}

Test(displays, with_a_record_of_the_pins)
{
    static const char *const kinds[] = {"gpio", "spi", "i2c"};
    for (int i = 0; i < 3; i++) {
        fail_each_allocation(record_pins, kinds[i], "out.vcd");
        fail_writing(record_pins, kinds[i], "out.vcd");
    }
}

static dg_status save_glass(dg_model *model, dg_status status, const char *out)
{
    cr_assert_eq(model != NULL, status == DG_OK);
    THEN(dg_preview_save(model, out, NULL));
    dg_model_free(model);
    return status;
}

static dg_status replay(const void *rom, const char *out)
{
    dg_model *model = NULL;
    dg_status status = dg_trace_replay(&model, "in.trace", &(dg_replay_config){.rom = rom});
    return save_glass(model, status, out);
}

Test(displays, replayed)
{
    for (int i = 0; i < SETUPS; i++) {
        CHECK_OK(record_trace(&setups[i], "in.trace"));
        fail_each_allocation(replay, setups[i].config.rom, "out.pbm");
    }
}

static dg_status power_on(const void *name, const char *out)
{
    dg_panel panel;
    dg_model *model = NULL;
    dg_status status = dg_panel_find(&panel, name);
    THEN(dg_model_new(&model, &panel, NULL));
    return save_glass(model, status, out);
}

Test(displays, as_bare_models)
{
    for (int i = 0; i < SETUPS; i++) {
        fail_each_allocation(power_on, setups[i].panel, "out.pbm");
    }
}

static dg_status use_every_layout(const void *panel, const char *out)
{
    dg_display *display = NULL;
    dg_status status = dg_display_open(&display, panel, &(dg_open_config){.trace = out});
    for (int mode = DG_SED1330_TEXT_8X16; status == DG_OK && mode >= 0; mode--) {
        dg_sed1330_layout layout = {.mode = (dg_sed1330_mode)mode, .width = 72};
        THEN(dg_sed1330_set_layout(display, &layout));
        THEN(dg_display_paint(display, paint_disc, NULL));
    }
    return finish_display(display, status);
}

Test(displays, with_layers)
{
    fail_each_allocation(use_every_layout, "sed1330-64x32", "out.trace");
}

Test(displays, keep_their_layout_if_the_next_finds_no_memory)
{
    dg_display *display = NULL;
    dg_sed1330_layout layout = {.mode = DG_SED1330_TWO_LAYERS};
    CHECK_OK(dg_display_open(&display, "sed1330-64x32", NULL));
    CHECK_OK(dg_sed1330_set_layout(display, &layout));
    dg_canvas *back = dg_sed1330_canvas(display, 1);
    paint_disc(back, NULL);
    layout.mode = DG_SED1330_THREE_LAYERS;
    test_heap.fail_at = test_heap.calls + 1;
    CHECK_FAILS(dg_sed1330_set_layout(display, &layout), DG_ERR_MEMORY, "out of memory");
    CHECK_OK(dg_display_flush(display));
    cr_expect(test_dot(back, 20, 8));
    cr_expect_eq(test_wrong_dots(dg_model_glass(dg_display_model(display), 0), back), 0);
    CHECK_OK(dg_display_close(display));
}

Test(displays, allocate_nothing_once_they_are_open)
{
    for (int i = 0; i < SETUPS; i++) {
        dg_display *display = NULL;
        setup traced = setups[i];
        traced.config.trace = "out.trace";
        CHECK_OK(dg_display_open(&display, traced.panel, &traced.config));
        long before = test_heap.calls;
        for (int turn = 0; turn < 8; turn++) {
            CHECK_OK(dg_display_set_orientation(display, 90 * turn, turn >= 4));
            dg_display_invalidate(display);
            CHECK_OK(dg_display_paint(display, paint_disc, NULL));
        }
        cr_expect_eq(test_heap.calls, before, "%s", traced.panel);
        CHECK_OK(dg_display_close(display));
    }
}
