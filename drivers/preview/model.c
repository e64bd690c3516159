/* What all models share: the bus interface, the virtual clock and how chips are addressed. */
#include "core/arithmetic.h"
#include "core/status.h"
#include "drivers/preview/model_control.h"
#include "drivers/registry/registry.h"

#include <dotglass/rom.h>
#include <stdlib.h>
#include <string.h>

/* Longer than any instruction or reset takes. */
#define AMPLE_NS UINT64_C(1000000000)

struct dg_model {
    dg_bus bus;
    dg_panel panel;
    dg_model_config config;
    dg_model_ops ops; /* a copy, in which the slots that an older plugin lacks are NULL */
    dg_explainer *explainer;
    dg_canvas *glass;
    const dg_rom *kept_rom;
    uint64_t clock_ns;
    uint64_t skipped_ns; /* time that the controller alone is given, to ignore timing */
    max_align_t state[];
};

static uint64_t controller_time(dg_model *model, uint32_t access_ns)
{
    model->clock_ns += model->config.instant_bus ? 0 : access_ns;
    /* The odd part keeps polls from always meeting a periodic status in the same phase. */
    model->skipped_ns += model->config.ignore_timing ? AMPLE_NS + 7919 : 0;
    return model->clock_ns + model->skipped_ns;
}

static dg_status check_chips(const dg_model *model, unsigned chips, bool reading)
{
    const dg_panel *panel = &model->panel;
    if (!chips || chips >> panel->chips) {
        return DG_FAIL(DG_ERR_PROTOCOL, "%s has %d chip%s, so the chip mask %x is wrong",
                       panel->name, panel->chips, panel->chips == 1 ? "" : "s", chips);
    }
    bool several = (chips & (chips - 1)) != 0;
    if (several && reading) {
        return DG_FAIL(DG_ERR_PROTOCOL, "%s: a read from several chips at once (mask %x)",
                       panel->name, chips);
    }
    if (several && panel->flags & DG_PANEL_ENCODED_SELECTS) {
        return DG_FAIL(DG_ERR_PROTOCOL,
                       "%s: encoded selects cannot address several chips (mask %x)", panel->name,
                       chips);
    }
    return DG_OK;
}

static dg_strobe next_strobe(dg_model *model, unsigned chips, dg_register reg)
{
    return (dg_strobe){.now_ns = controller_time(model, model->panel.timing.cycle_ns),
                       .chips = chips,
                       .reg = reg,
                       .four_lines = model->bus.flags & DG_BUS_4BIT,
                       .explainer = model->explainer};
}

static dg_status write_strobe(dg_model *model, unsigned chips, dg_register to, unsigned byte)
{
    dg_strobe strobe = next_strobe(model, chips, to);
    strobe.byte = (uint8_t)byte;
    return model->ops.write(model->state, &strobe);
}

static dg_status model_write(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                             size_t count)
{
    dg_model *model = (dg_model *)bus;
    dg_status status = check_chips(model, chips, false);
    for (size_t i = 0; status == DG_OK && i < count; i++) {
        if (bus->flags & DG_BUS_4BIT) {
            status = write_strobe(model, chips, to, bytes[i] & 0xF0U);
            status =
                status == DG_OK ? write_strobe(model, chips, to, (unsigned)bytes[i] << 4) : status;
        } else {
            status = write_strobe(model, chips, to, bytes[i]);
        }
    }
    return status;
}

/* A plain HD44780 takes nibbles whatever its row lists, but not all of its relatives do. */
static dg_status check_four_bits(const dg_panel *panel)
{
    if (!(panel->interfaces & DG_INTERFACE_4BIT) && (!panel->columns || panel->extension)) {
        return DG_FAIL(DG_ERR_PROTOCOL, "%s has no 4-bit interface", panel->name);
    }
    return DG_OK;
}

static dg_status model_nibble(dg_bus *bus, unsigned chips, uint8_t digit)
{
    dg_model *model = (dg_model *)bus;
    dg_status status = check_chips(model, chips, false);
    status = status == DG_OK ? check_four_bits(&model->panel) : status;
    if (status != DG_OK) {
        return status;
    }
    bus->flags |= DG_BUS_4BIT;
    return write_strobe(model, chips, DG_REGISTER_CONTROL, (unsigned)digit << 4);
}

static dg_status read_strobe(dg_model *model, unsigned chips, dg_register from, uint8_t *byte)
{
    dg_strobe strobe = next_strobe(model, chips, from);
    dg_status status = model->ops.read(model->state, &strobe);
    *byte = strobe.byte;
    return status;
}

static dg_status model_read(dg_bus *bus, unsigned chips, dg_register from, uint8_t *bytes,
                            size_t count)
{
    dg_model *model = (dg_model *)bus;
    dg_status status = model->ops.read
                           ? check_chips(model, chips, true)
                           : DG_FAIL(DG_ERR_PROTOCOL, "%s cannot be read", model->panel.name);
    for (size_t i = 0; status == DG_OK && i < count; i++) {
        status = read_strobe(model, chips, from, &bytes[i]);
        if (status == DG_OK && bus->flags & DG_BUS_4BIT) {
            uint8_t second = 0;
            status = read_strobe(model, chips, from, &second);
            bytes[i] = (uint8_t)((bytes[i] & 0xF0) | second >> 4);
        }
    }
    return status;
}

dg_status dg_model_end_transfer(dg_model *model)
{
    dg_strobe strobe = {
        .now_ns = model->clock_ns + model->skipped_ns, .chips = 1, .explainer = model->explainer};
    return model->ops.end_transfer ? model->ops.end_transfer(model->state, &strobe) : DG_OK;
}

/* A transfer that a failing bus cut short ends here too, as the repair begins. That must go on. */
static dg_status model_commit(dg_bus *bus, bool frame_done)
{
    (void)frame_done;
    dg_status status = dg_model_end_transfer((dg_model *)bus);
    if (status != DG_OK) {
        dg_warn("%s", dg_error_message(status));
    }
    return DG_OK;
}

static dg_status model_wait(dg_bus *bus, uint32_t ns)
{
    ((dg_model *)bus)->clock_ns += ns;
    return model_commit(bus, false);
}

static dg_status model_reset(dg_bus *bus)
{
    dg_model *model = (dg_model *)bus;
    uint64_t now_ns = controller_time(model, model->panel.timing.reset_ns);
    if (model->ops.reset) {
        model->ops.reset(model->state, now_ns);
    }
    return DG_OK;
}

/* Accepted, though not pictured, so that a program runs unchanged as a preview. */
static dg_status model_backlight(dg_bus *bus, bool on)
{
    (void)bus, (void)on;
    return DG_OK;
}

static const dg_bus_ops model_bus = {
    .struct_size = sizeof model_bus,
    .write = model_write,
    .wait = model_wait,
    .read = model_read,
    .nibble = model_nibble,
    .reset = model_reset,
    .commit = model_commit,
    .backlight = model_backlight,
};

dg_status dg_model_new(dg_model **model, const dg_panel *panel, const dg_model_config *config)
{
    static const dg_model_config usual = {0};
    if (!model) {
        return DG_FAIL(DG_ERR_ARG, "dg_model_new needs somewhere to put the model");
    }
    *model = NULL;
    config = config ? config : &usual;
    const dg_plugin *plugin = NULL;
    dg_status status = DG_CHECK_SIZE(config);
    status = status == DG_OK ? dg_plugin_for(panel, &plugin) : status;
    if (status != DG_OK) {
        return status;
    }
    if (!plugin->model) {
        return DG_FAIL(DG_ERR_NOT_FOUND,
                       "the %s plugin has no model, so %s has no preview; give a bus",
                       panel->controller, panel->name);
    }
    if (config->bus_flags & DG_BUS_4BIT && check_four_bits(panel) != DG_OK) {
        return DG_FAIL(DG_ERR_ARG, "%s", dg_error_message(DG_ERR_PROTOCOL));
    }
    dg_model *made = calloc(1, sizeof *made + plugin->model->state_size);
    if (!made || dg_canvas_new(&made->glass, panel->width, panel->height) != DG_OK) {
        free(made);
        return DG_FAIL(DG_ERR_MEMORY, "out of memory for a model of %s", panel->name);
    }
    made->bus = (dg_bus){&model_bus, config->bus_flags};
    made->panel = *panel;
    made->config = *config;
    memcpy(&made->ops, plugin->model, (size_t)dg_min(plugin->model->struct_size, sizeof made->ops));
    made->ops.power_on(made->state, &made->panel, config->seed);
    *model = made;
    return DG_OK;
}

void dg_model_free(dg_model *model)
{
    if (model) {
        dg_canvas_free(model->glass);
        dg_rom_close(model->kept_rom);
    }
    free(model);
}

void dg_model_keep_rom(dg_model *model, const dg_rom *rom)
{
    model->kept_rom = rom;
}

void dg_model_set_explainer(dg_model *model, dg_explainer *explainer)
{
    model->explainer = explainer;
}

void dg_model_review(const dg_model *model)
{
    if (model->ops.review) {
        model->ops.review(model->state);
    }
}

int dg_model_dimming(const dg_model *model)
{
    return model->ops.dimming ? dg_clamp(model->ops.dimming(model->state), 0, 256) : 0;
}

dg_bus *dg_model_bus(dg_model *model)
{
    return &model->bus;
}

const dg_panel *dg_model_panel(const dg_model *model)
{
    return &model->panel;
}

uint64_t dg_model_clock_ns(const dg_model *model)
{
    return model->clock_ns;
}

const dg_canvas *dg_model_glass(dg_model *model, uint32_t at_ms)
{
    dg_canvas_clear(model->glass);
    model->ops.render(model->state, at_ms, model->glass);
    return model->glass;
}

void dg_model_junk(void *bytes, size_t count, uint32_t *seed)
{
    for (size_t i = 0; i < count; i++) {
        /* A counter, scrambled, so that every seed works, 0 too. */
        uint32_t mixed = *seed += 0x9E3779B9U;
        mixed = (mixed ^ mixed >> 15) * 0x2C1B3C6DU;
        mixed = (mixed ^ mixed >> 12) * 0x297A2D39U;
        ((uint8_t *)bytes)[i] = (uint8_t)(mixed >> 24);
    }
}
