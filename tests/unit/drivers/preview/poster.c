#include "unit/drivers/preview/poster.h"

#include <dotglass/draw.h>
#include <dotglass/plugin.h>
#include <string.h>

static const char *current_poster;

static void power_on(void *state, const dg_panel *panel, uint32_t seed)
{
    (void)panel;
    (void)seed;
    *(const char **)state = current_poster;
}

static dg_status ignore_write(void *state, const dg_strobe *strobe)
{
    (void)state;
    (void)strobe;
    return DG_OK;
}

static void render(const void *state, uint32_t at_ms, dg_canvas *glass)
{
    const bool first_half = (uint64_t)at_ms * 32 / 1000 % 2 == 0;
    dg_point at = {0, 0};
    for (const char *dot = *(const char *const *)state; *dot != '\0'; dot++) {
        if (*dot == '#' || (*dot == 'h' && first_half) || (*dot == 'b' && at_ms < 410)) {
            dg_fill_rect(glass, (dg_rect){at.x, at.y, 1, 1}, DG_INK_SET);
        }
        at = *dot == '\n' ? (dg_point){0, at.y + 1} : (dg_point){at.x + 1, at.y};
    }
}

static dg_status start(dg_device *device, bool cold)
{
    (void)cold;
    return device->status;
}

static dg_status send(dg_device *device, const dg_frame *frame)
{
    (void)frame;
    return device->status;
}

dg_model *new_poster_model(const char *poster, dg_panel panel)
{
    static const dg_driver driver = {sizeof driver, DG_ABI_VERSION, .controller = "poster",
                                     .start = start, .send = send};
    static const dg_model_ops ops = {sizeof ops, sizeof poster, .power_on = power_on,
                                     .write = ignore_write, .render = render};
    static const dg_plugin plugin = {sizeof plugin, DG_ABI_VERSION, .driver = &driver,
                                     .model = &ops};
    if (panel.width == 0) {
        panel.width = (uint16_t)strcspn(poster, "\n");
        panel.height = (uint16_t)(strlen(poster) / (panel.width + 1U));
    }
    panel.chips = 1;
    memcpy(panel.controller, "poster", sizeof "poster");
    current_poster = poster;
    dg_model *model;
    CHECK_OK(dg_plugin_register(&plugin));
    CHECK_OK(dg_model_new(&model, &panel, NULL));
    return model;
}
