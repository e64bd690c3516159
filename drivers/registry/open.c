/* A display that owns its memory, bus, model and trace. */
#include "drivers/linux/open.h"
#include "core/display/host.h"
#include "core/os/names.h"
#include "core/os/spec.h"
#include "core/status.h"
#include "drivers/preview/trace_writer.h"
#include "drivers/registry/panel_string.h"
#include "drivers/registry/registry.h"

#include <dotglass/open.h>
#include <poll.h>
#include <stdlib.h>

typedef struct block {
    struct block *next;
    max_align_t bytes[];
} block;

typedef struct {
    dg_display display;
    dg_panel panel;
    const dg_rom *rom;
    dg_bus *opened_bus;
    dg_model *model;
    dg_output *trace;
    dg_tap tap;
    block *blocks;
} opened;

static opened *as_opened(dg_display *display)
{
    return display && display->flags & DG_DISPLAY_OPENED ? (opened *)display : NULL;
}

static void *allocate(opened *self, size_t size)
{
    block *added = size < SIZE_MAX - sizeof *added ? calloc(1, sizeof *added + size) : NULL;
    if (!added) {
        (void)dg_fail(DG_ERR_MEMORY, "out of memory for the %s display", self->panel.name);
        return NULL;
    }
    added->next = self->blocks;
    self->blocks = added;
    return added->bytes;
}

dg_status dg_display_allocate(dg_display *display, size_t size, void **memory)
{
    opened *self = as_opened(display);
    *memory = self ? allocate(self, size) : NULL;
    if (!self) {
        return DG_FAIL(DG_ERR_MEMORY,
                       "a display from dg_display_init needs to be given %zu bytes for that", size);
    }
    return *memory ? DG_OK : DG_ERR_MEMORY;
}

void dg_display_release(dg_display *display, void *memory)
{
    opened *self = as_opened(display);
    for (block **link = self ? &self->blocks : NULL; link && *link; link = &(*link)->next) {
        block *found = *link;
        if ((void *)found->bytes == memory) {
            *link = found->next;
            free(found);
            return;
        }
    }
}

static dg_status choose_panel(opened *self, const char *name, const dg_open_config *config)
{
    if (!name == !config->own_panel) {
        return DG_FAIL(DG_ERR_ARG, "a display needs either a panel's name or own_panel");
    }
    dg_status status = config->rom ? dg_rom_open(&self->rom, config->rom) : DG_OK;
    if (status != DG_OK) {
        return status;
    }
    if (name) {
        return dg_panel_find_with_rom(&self->panel, name, self->rom);
    }
    self->panel = *config->own_panel;
    return dg_panel_set_rom(&self->panel, self->rom);
}

/* "preview" is the bus that goes to a model alone; its options say how that is wired. */
static dg_status parse_preview(dg_spec *spec, dg_model_config *wiring)
{
    for (const char *key = NULL, *value = NULL; dg_spec_next(spec, &key, &value);) {
        unsigned flag = dg_same_name(key, "read")   ? DG_BUS_READS
                        : dg_same_name(key, "4bit") ? DG_BUS_4BIT
                                                    : 0;
        bool on = false;
        dg_status status =
            flag ? dg_spec_switch(key, value, &on)
                 : DG_FAIL(DG_ERR_ARG, "the preview bus has the options read and 4bit, not '%s'",
                           key);
        if (status != DG_OK) {
            return status;
        }
        wiring->bus_flags = on ? wiring->bus_flags | flag : wiring->bus_flags & ~flag;
    }
    return DG_OK;
}

static dg_status open_main_bus(opened *self, const dg_open_config *config, dg_bus **bus)
{
    if (config->own_bus) {
        *bus = config->own_bus;
        return config->bus
                   ? DG_FAIL(DG_ERR_ARG, "a display takes a bus string or own_bus, not both")
                   : dg_check_bus(*bus);
    }
    dg_spec spec;
    dg_status status = dg_spec_begin(&spec, "bus", config->bus ? config->bus : "preview");
    if (status == DG_OK && dg_same_name(spec.head, "preview")) {
        dg_model_config wiring = {0};
        status = parse_preview(&spec, &wiring);
        status = status == DG_OK ? dg_model_new(&self->model, &self->panel, &wiring) : status;
        *bus = status == DG_OK ? dg_model_bus(self->model) : NULL;
    } else if (status == DG_OK) {
        status = dg_bus_open(&self->opened_bus, config->bus, &self->panel);
        *bus = self->opened_bus;
    }
    return status;
}

static dg_status connect(opened *self, const dg_open_config *config, dg_bus **bus)
{
    dg_status status = config->trace ? dg_output_open(&self->trace, config->trace) : DG_OK;
    status = status == DG_OK ? open_main_bus(self, config, bus) : status;
    dg_bus *copy = NULL;
    if (status == DG_OK && config->preview && !self->model) {
        /* The real module answers the polls, so the model's clock means nothing. */
        dg_model_config wiring = {.ignore_timing = true, .bus_flags = (*bus)->flags};
        status = dg_model_new(&self->model, &self->panel, &wiring);
        copy = status == DG_OK ? dg_model_bus(self->model) : NULL;
    }
    if (status == DG_OK && (copy || self->trace)) {
        status = dg_tap_init(&self->tap, &self->panel, *bus, copy, self->trace);
        *bus = &self->tap.bus;
    }
    return status;
}

/* Enough for the canvas, or its strip, however it is turned later. */
static size_t canvas_bytes(const dg_panel *panel, int strip_rows)
{
    size_t whole = DG_TURNED_BYTES(panel->width, panel->height);
    int longer_side = panel->width > panel->height ? panel->width : panel->height;
    size_t strip = strip_rows > 0 && strip_rows < longer_side
                       ? DG_TURNED_BYTES(longer_side, strip_rows)
                       : whole;
    return strip < whole ? strip : whole;
}

static dg_status start(opened *self, const char *name, const dg_open_config *config)
{
    const dg_plugin *plugin = NULL;
    dg_status status = choose_panel(self, name, config);
    status = status == DG_OK ? dg_plugin_for(&self->panel, &plugin) : status;
    if (status != DG_OK) {
        return status;
    }
    dg_display_config parts = {
        .no_scroll = config->no_scroll,
        .panel = &self->panel,
        .driver = plugin->driver,
        .dots_size = canvas_bytes(&self->panel, config->strip_rows),
        .state_size = plugin->driver->state_size,
        .shadow_size = DG_CANVAS_BYTES(self->panel.width, self->panel.height),
    };
    parts.dots = allocate(self, parts.dots_size);
    parts.turn_buffer = allocate(self, parts.dots_size);
    parts.state = allocate(self, parts.state_size);
    parts.shadow = config->no_shadow ? NULL : allocate(self, parts.shadow_size);
    if (!parts.dots || !parts.turn_buffer || !parts.state ||
        (!parts.shadow && !config->no_shadow)) {
        return DG_ERR_MEMORY;
    }
    status = connect(self, config, &parts.bus);
    return status == DG_OK ? dg_display_init(&self->display, &parts) : status;
}

static void dismantle(opened *self)
{
    dg_bus_abandon(self->opened_bus);
    dg_output_discard(self->trace);
    dg_model_free(self->model);
    dg_rom_close(self->rom);
    for (block *next = NULL; self->blocks; self->blocks = next) {
        next = self->blocks->next;
        free(self->blocks);
    }
    free(self);
}

dg_status dg_display_open(dg_display **display, const char *panel, const dg_open_config *config)
{
    static const dg_open_config usual = {0};
    if (!display) {
        return DG_FAIL(DG_ERR_ARG, "dg_display_open needs somewhere to put the display");
    }
    *display = NULL;
    config = config ? config : &usual;
    dg_status status = DG_CHECK_SIZE(config);
    if (status != DG_OK) {
        return status;
    }
    opened *self = calloc(1, sizeof *self);
    if (!self) {
        return DG_FAIL(DG_ERR_MEMORY, "out of memory for a display");
    }
    status = start(self, panel, config);
    if (status != DG_OK) {
        dismantle(self);
        return status;
    }
    self->display.flags |= DG_DISPLAY_OPENED;
    *display = &self->display;
    return DG_OK;
}

dg_status dg_display_close(dg_display *display)
{
    opened *self = as_opened(display);
    if (!self) {
        return DG_OK;
    }
    dg_status bus_status = dg_bus_close(self->opened_bus);
    dg_status trace_status = self->trace ? dg_output_finish(self->trace) : DG_OK;
    self->opened_bus = NULL;
    self->trace = NULL;
    dismantle(self);
    return trace_status != DG_OK ? trace_status : bus_status;
}

void dg_display_abandon(dg_display *display)
{
    if (as_opened(display)) {
        dismantle(as_opened(display));
    }
}

dg_event dg_display_wait_event(dg_display *display, uint32_t timeout_ms)
{
    (void)display;
    (void)poll(NULL, 0, timeout_ms < INT32_MAX ? (int)timeout_ms : INT32_MAX);
    return DG_EVENT_NONE;
}

dg_model *dg_display_model(dg_display *display)
{
    return as_opened(display) ? as_opened(display)->model : NULL;
}
