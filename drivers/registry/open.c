/* A display that owns its memory, bus, model and trace. */
#include "drivers/linux/open.h"
#include "core/arithmetic.h"
#include "core/display/host.h"
#include "core/os/config.h"
#include "drivers/preview/trace_writer.h"
#include "drivers/registry/model_bus_string.h"
#include "drivers/registry/panel_string.h"
#include "drivers/registry/registry.h"

#include <dotglass/open.h>
#include <dotglass/planner.h>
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
    dg_live *live;
    dg_model *model;
    dg_recording *recording;
    dg_output *trace;
    dg_trace_writer trace_writer;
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

static dg_status open_main_bus(opened *self, const dg_open_config *config, dg_bus **bus)
{
    if (config->own_bus) {
        *bus = config->own_bus;
        return config->bus
                   ? DG_FAIL(DG_ERR_ARG, "a display takes a bus string or own_bus, not both")
                   : dg_check_bus(*bus);
    }
    dg_model_bus_kind kind = DG_NO_MODEL_BUS;
    dg_live_config asked;
    dg_status status = dg_parse_model_bus(config->bus ? config->bus : "preview", &kind, &asked);
    if (kind == DG_LIVE_BUS) {
        status = status == DG_OK ? dg_live_open(&self->live, &self->panel, &asked) : status;
        *bus = status == DG_OK ? dg_live_bus(self->live) : NULL;
    } else if (kind == DG_PREVIEW_BUS) {
        status = status == DG_OK ? dg_model_new(&self->model, &self->panel, &asked.wiring) : status;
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
    if (status == DG_OK && config->record) {
        status = dg_recording_open(&self->recording, config->record, NULL);
    }
    status = status == DG_OK ? open_main_bus(self, config, bus) : status;
    dg_bus *copy = NULL;
    if (status == DG_OK && (config->preview || self->live || self->recording) && !self->model) {
        /* The real module answers the polls, so the model's clock means nothing. */
        dg_model_config wiring = {.ignore_timing = true, .bus_flags = (*bus)->flags};
        status = dg_model_new(&self->model, &self->panel, &wiring);
        copy = status == DG_OK ? dg_model_bus(self->model) : NULL;
    }
    if (status == DG_OK && (copy || self->trace || self->recording)) {
        status = dg_trace_writer_init(&self->trace_writer, &self->panel, *bus, copy, self->trace);
        self->trace_writer.recording = self->recording;
        self->trace_writer.recorded = self->model;
        *bus = &self->trace_writer.bus;
    }
    return status;
}

/* Enough for the canvas, or its strip, however it is turned later. */
static size_t canvas_bytes(const dg_panel *panel, int strip_rows)
{
    size_t whole = DG_TURNED_BYTES(panel->width, panel->height);
    int longer_side = dg_max(panel->width, panel->height);
    size_t strip = strip_rows > 0 && strip_rows < longer_side
                       ? DG_TURNED_BYTES(longer_side, strip_rows)
                       : whole;
    return strip < whole ? strip : whole;
}

static dg_status use_checksums(opened *self)
{
    const dg_panel *panel = &self->panel;
    /* Tiles may hide rows of their chips, which have checksums all the same. */
    size_t size = DG_CHECKSUM_BYTES(panel->width, panel->height) +
                  panel->tile_count * DG_CHECKSUM_BYTES(panel->tile_width, UINT8_MAX);
    uint16_t *checksums = allocate(self, size);
    return checksums ? dg_display_use_checksums(&self->display, checksums, size) : DG_ERR_MEMORY;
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
    bool shadowed = !config->no_shadow && !config->checksums;
    parts.shadow = shadowed ? allocate(self, parts.shadow_size) : NULL;
    if (!parts.dots || !parts.turn_buffer || !parts.state || (!parts.shadow && shadowed)) {
        return DG_ERR_MEMORY;
    }
    status = connect(self, config, &parts.bus);
    status = status == DG_OK ? dg_display_init(&self->display, &parts) : status;
    return status == DG_OK && config->checksums ? use_checksums(self) : status;
}

static void dismantle(opened *self)
{
    dg_bus_abandon(self->opened_bus);
    dg_live_close(self->live);
    dg_recording_abandon(self->recording);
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
    if (!display) {
        return DG_FAIL(DG_ERR_ARG, "dg_display_open needs somewhere to put the display");
    }
    *display = NULL;
    dg_open_config asked;
    dg_status status =
        dg_copy_config(&asked, sizeof asked, config, offsetof(dg_open_config, record));
    if (status != DG_OK) {
        return status;
    }
    opened *self = calloc(1, sizeof *self);
    if (!self) {
        return DG_FAIL(DG_ERR_MEMORY, "out of memory for a display");
    }
    status = start(self, panel, &asked);
    if (status != DG_OK) {
        dismantle(self);
        return status;
    }
    if (self->live) {
        dg_live_start_counting(self->live);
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
    dg_status gif_status = dg_recording_close(self->recording);
    self->recording = NULL;
    self->opened_bus = NULL;
    self->trace = NULL;
    dismantle(self);
    return gif_status != DG_OK ? gif_status : trace_status != DG_OK ? trace_status : bus_status;
}

void dg_display_abandon(dg_display *display)
{
    if (as_opened(display)) {
        dismantle(as_opened(display));
    }
}

dg_event dg_display_wait_event(dg_display *display, uint32_t timeout_ms)
{
    return dg_live_wait_event(as_opened(display) ? as_opened(display)->live : NULL, timeout_ms);
}

dg_model *dg_display_model(dg_display *display)
{
    return as_opened(display) ? as_opened(display)->model : NULL;
}
