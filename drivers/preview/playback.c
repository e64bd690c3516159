#include "drivers/preview/playback.h"

#include "core/arithmetic.h"
#include "core/status.h"
#include "drivers/preview/model_control.h"
#include "drivers/registry/panel_string.h"

enum { BUSY_BIT = 0x80, CATCH_UP_STEP_NS = 20000, MOST_CATCH_UP_STEPS = 1000 };

dg_status dg_playback_begin(dg_playback *playback, const char *panel_string,
                            const dg_replay_config *config)
{
    *playback = (dg_playback){.config = config};
    const dg_rom *rom = NULL;
    dg_panel panel;
    dg_model_config wiring = {.ignore_timing = config->ignore_timing};
    dg_status status = config->rom ? dg_rom_open(&rom, config->rom) : DG_OK;
    status = status == DG_OK ? dg_panel_find_with_rom(&panel, panel_string, rom) : status;
    status = status == DG_OK ? dg_model_new(&playback->model, &panel, &wiring) : status;
    if (status != DG_OK) {
        dg_rom_close(rom);
        return status;
    }
    dg_model_keep_rom(playback->model, rom);
    playback->explainer = (dg_explainer){
        .on_words = config->on_words, .context = config->context, .names_chips = panel.chips > 1};
    dg_model_set_explainer(playback->model, config->on_words ? &playback->explainer : NULL);
    return dg_model_new(&playback->twin, &panel,
                        &(dg_model_config){.ignore_timing = true, .seed = 1});
}

/* A real bus may be slower than the model's clock. A chip that was seen ready has had its time. */
static dg_status play_status(dg_bus *bus, unsigned chips, uint8_t recorded)
{
    for (int step = 0;; step++) {
        uint8_t answer = 0;
        dg_status status = bus->ops->read(bus, chips, DG_REGISTER_CONTROL, &answer, 1);
        if (status != DG_OK || !(answer & ~recorded & BUSY_BIT) || step == MOST_CATCH_UP_STEPS) {
            return status;
        }
        (void)bus->ops->wait(bus, CATCH_UP_STEP_NS);
    }
}

static dg_status play(dg_model *model, dg_trace_event event, unsigned chips, uint32_t value)
{
    dg_bus *bus = dg_model_bus(model);
    uint8_t byte = (uint8_t)value;
    switch (event) {
    case DG_TRACE_CMD:
        return bus->ops->write(bus, chips, DG_REGISTER_CONTROL, &byte, 1);
    case DG_TRACE_DATA:
        return bus->ops->write(bus, chips, DG_REGISTER_DATA, &byte, 1);
    case DG_TRACE_STATUS:
        return play_status(bus, chips, byte);
    case DG_TRACE_READ:
        return bus->ops->read(bus, chips, DG_REGISTER_DATA, &byte, 1);
    case DG_TRACE_NIBBLE:
        return bus->ops->nibble(bus, chips, byte);
    case DG_TRACE_WAIT:
        return bus->ops->wait(bus, value);
    case DG_TRACE_RESET:
        return bus->ops->reset(bus);
    case DG_TRACE_LINE_END:
        return dg_model_end_transfer(model);
    default:
        return DG_OK;
    }
}

/* Waits and polls are left out: they would bury the rest. */
static void explain(dg_explainer *explainer, dg_trace_event event, unsigned chips, uint32_t value)
{
    if (event == DG_TRACE_CMD || event == DG_TRACE_DATA || event == DG_TRACE_NIBBLE) {
        dg_explainer_take(explainer, chips,
                          (uint8_t)(event == DG_TRACE_NIBBLE ? value << 4 : value));
    } else if (event == DG_TRACE_READ) {
        dg_explainer_take(explainer, chips, (uint8_t)value);
        dg_model_explain_ram(&(dg_strobe){.explainer = explainer}, "read");
    } else if (event == DG_TRACE_RESET || event == DG_TRACE_FRAME) {
        dg_explainer_tell(explainer, event == DG_TRACE_RESET ? "reset pulse" : "end of frame");
    }
}

dg_status dg_playback_event(dg_playback *playback, uint64_t line, dg_trace_event event,
                            unsigned chips, uint32_t value)
{
    const dg_replay_config *config = playback->config;
    playback->explainer.line = line;
    if (config->on_words) {
        explain(&playback->explainer, event, chips, value);
    }
    /* The twin is only for advice, so what it refuses does not count. */
    if (playback->twin && play(playback->twin, event, chips, value) != DG_OK) {
        dg_model_free(playback->twin);
        playback->twin = NULL;
    }
    dg_status status = playback->explainer.status;
    status = status == DG_OK ? play(playback->model, event, chips, value) : status;
    status = status == DG_OK ? playback->explainer.status : status;
    if (status == DG_OK && event == DG_TRACE_FRAME && config->on_frame) {
        dg_forget_message();
        status = config->on_frame(playback->model, config->context);
    }
    return status;
}

static void warn_of_junk(dg_model *model, dg_model *twin)
{
    const dg_canvas *one = dg_model_glass(model, 0), *other = dg_model_glass(twin, 0);
    int left = one->width, top = one->height, right = -1, bottom = -1;
    for (int y = 0; y < one->height; y++) {
        for (int x = 0; x < one->width; x++) {
            if (dg_canvas_get_dot(one, x, y) != dg_canvas_get_dot(other, x, y)) {
                left = dg_min(left, x);
                right = dg_max(right, x);
                top = dg_min(top, y);
                bottom = y;
            }
        }
    }
    if (right >= 0) {
        dg_warn("%s: junk shows within x %d-%d, y %d-%d, from RAM or a register that the trace "
                "never wrote",
                dg_model_panel(model)->name, left, right, top, bottom);
    }
}

dg_status dg_playback_end(dg_playback *playback, dg_status status, dg_model **model)
{
    if (playback->explainer.on_words) {
        dg_explainer_tell(&playback->explainer, NULL);
        dg_model_set_explainer(playback->model, NULL);
    }
    status = status == DG_OK ? playback->explainer.status : status;
    if (status == DG_OK) {
        dg_model_review(playback->model);
    }
    if (status == DG_OK && playback->twin) {
        warn_of_junk(playback->model, playback->twin);
    }
    dg_model_free(playback->twin);
    if (status != DG_OK) {
        dg_model_free(playback->model);
    }
    *model = status == DG_OK ? playback->model : NULL;
    return status;
}
