/* A panel string on one line, then a byte of options, then changes to the row's numbers, as a C
 * program might make. An accepted row must work on its strict model. */
#include "fuzz.h"

#include "drivers/registry/panel_string.h"
#include "drivers/registry/registry.h"

#include <stdlib.h>
#include <string.h>

enum { READS = 1, FOUR_BITS = 2, NO_SHADOW = 4, STRIPS = 8, PICTURE = 16, CHECKSUMS = 32 };

/* A trace's first line gives the same row again. */
static void check_round_trip(const dg_panel *panel)
{
    dg_output *output = NULL;
    uint8_t *text = NULL;
    size_t size = 0;
    dg_panel again;
    FUZZ_OK(dg_output_open_memory(&output));
    FUZZ_OK(dg_panel_write_string(output, panel));
    FUZZ_OK(dg_output_take(output, &text, &size));
    FUZZ_OK(dg_panel_find(&again, (const char *)text));
    FUZZ_CHECK(memcmp(&again, panel, offsetof(dg_panel, i2c_address)) == 0);
    FUZZ_CHECK(panel->tile_count || memcmp(&again.setup, &panel->setup, sizeof again.setup) == 0);
    FUZZ_CHECK(again.rom == panel->rom && strcmp(again.name, panel->name) == 0);
    free(text);
}

/* Waits that the user made too short for the clock are what a strict model is there to refuse. */
static bool is_hurried(const dg_panel *panel, char *text)
{
    dg_panel listed;
    text[strcspn(text, ",")] = '\0';
    FUZZ_OK(dg_panel_find(&listed, text));
    const dg_panel_timing *ours = &panel->timing;
    const dg_panel_timing *usual = &listed.timing;
    return panel->clock_hz < listed.clock_hz || ours->cycle_ns < usual->cycle_ns ||
           ours->busy_ns < usual->busy_ns || ours->clear_ns < usual->clear_ns ||
           ours->reset_wait_ns < usual->reset_wait_ns;
}

typedef struct {
    const dg_panel *panel;
    int scrolled;
} scene;

/* A character module has few patterns, so it gets two dots in cells' corners. */
static void paint(dg_canvas *canvas, void *context)
{
    const scene *shown = context;
    dg_draw_dot(canvas, shown->scrolled ? 1 : 0, 0, DG_INK_SET);
    dg_draw_dot(canvas, canvas->width - 1, canvas->height - 1, DG_INK_SET);
    for (int y = 0; !shown->panel->columns && y < canvas->height; y++) {
        int row = y + shown->scrolled;
        dg_draw_line(canvas, row * 37 % canvas->width, y, row * row % canvas->width, y, DG_INK_XOR);
    }
}

static void check_frames(dg_display *display, dg_model *model, const dg_panel *panel,
                         bool bare_strips)
{
    dg_canvas *want = NULL;
    FUZZ_OK(dg_canvas_new(&want, panel->width, panel->height));
    for (scene shown = {panel, 0}; shown.scrolled <= 8; shown.scrolled += 8) {
        dg_canvas_clear(want);
        paint(want, &shown);
        dg_status status = fuzz_explained(dg_display_paint(display, paint, &shown));
        /* Without a shadow, strips cannot serve pages that straddle them. */
        if (status == DG_ERR_UNSUPPORTED && bare_strips && panel->tile_count) {
            break;
        }
        FUZZ_OK(status);
        FUZZ_CHECK(fuzz_same_dots(dg_model_glass(model, 0), want));
    }
    dg_canvas_free(want);
}

static void picture(dg_model *model)
{
    char *text = NULL;
    FUZZ_OK(dg_preview_terminal(model, &text, &(dg_terminal_config){.columns = 20}));
    dg_preview_free(text);
    const dg_panel *panel = dg_model_panel(model);
    if (panel->width * panel->height <= 2048) {
        uint8_t *png = NULL;
        size_t size = 0;
        (void)fuzz_explained(
            dg_preview_save_memory(model, &png, &size, &(dg_preview_config){.scale = 2}));
        dg_preview_free(png);
    }
}

static void drive(const dg_panel *panel, unsigned options, bool hurried)
{
    bool nibbles = options & FOUR_BITS && panel->columns &&
                   (!panel->extension || panel->interfaces & DG_INTERFACE_4BIT);
    const dg_model_config wiring = {.ignore_timing = hurried,
                                    .bus_flags = (options & READS ? DG_BUS_READS : 0U) |
                                                 (nibbles ? DG_BUS_4BIT : 0U)};
    dg_model *model = NULL;
    FUZZ_OK(dg_model_new(&model, panel, &wiring));
    const dg_open_config config = {.struct_size = sizeof config,
                                   .no_shadow = options & NO_SHADOW,
                                   .checksums = options & CHECKSUMS && !panel->columns,
                                   .strip_rows = options & STRIPS ? 8 : 0,
                                   .own_bus = dg_model_bus(model),
                                   .own_panel = panel};
    dg_display *display = NULL;
    FUZZ_OK(dg_display_open(&display, NULL, &config));
    check_frames(display, model, panel,
                 (config.no_shadow || config.checksums) && config.strip_rows);
    FUZZ_OK(dg_display_close(display));
    if (options & PICTURE) {
        picture(model);
    }
    dg_model_free(model);
}

/* Pairs of an offset and a byte reach odd rows far sooner than mutated text does. A set-up is left
 * to the keys, since the fields that its controller does not obey must stay 0. */
static dg_status change_row(dg_panel *panel, fuzz_input changes)
{
    const size_t tail = panel->tile_count ? offsetof(dg_panel, tiles) : offsetof(dg_panel, look);
    while (changes.size) {
        size_t at = fuzz_byte(&changes);
        uint8_t byte = fuzz_byte(&changes);
        if ((at >= offsetof(dg_panel, width) && at < offsetof(dg_panel, rom)) ||
            (at >= tail && at < offsetof(dg_panel, controller))) {
            ((uint8_t *)panel)[at] = byte;
        }
    }
    const dg_plugin *plugin = NULL;
    return fuzz_explained(dg_plugin_for(panel, &plugin));
}

dg_status fuzz_panel(fuzz_input input)
{
    char *text = fuzz_string(fuzz_line(&input));
    unsigned options = fuzz_byte(&input);
    dg_panel panel;
    dg_status status = fuzz_explained(dg_panel_find(&panel, text));
    if (status == DG_OK) {
        check_round_trip(&panel);
        status = change_row(&panel, input);
    }
    if (status == DG_OK) {
        drive(&panel, options, is_hurried(&panel, text));
    }
    free(text);
    return status;
}
