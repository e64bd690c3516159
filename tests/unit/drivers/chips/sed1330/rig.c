#include "rig.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static dg_bus *inner(dg_bus *bus)
{
    return dg_model_bus(((rig *)bus)->model);
}

static dg_status noted_write(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                             size_t count)
{
    rig *self = (rig *)bus;
    dg_status status = DG_OK;
    size_t used = strlen(self->log);
    for (size_t i = 0; i < count && status == DG_OK; i++) {
        if (used + 5 < sizeof self->log) {
            used += (size_t)sprintf(self->log + used, "%s%s%02X", used ? " " : "",
                                    to == DG_REGISTER_CONTROL ? "c" : "", bytes[i]);
        }
        status = inner(bus)->ops->write(inner(bus), chips, to, &bytes[i], 1);
        if (self->watch) {
            self->watch(self->context, self->model, to, bytes[i]);
        }
    }
    return status;
}

static dg_status passed_wait(dg_bus *bus, uint32_t ns)
{
    return inner(bus)->ops->wait(inner(bus), ns);
}

static dg_status passed_read(dg_bus *bus, unsigned chips, dg_register from, uint8_t *bytes,
                             size_t count)
{
    return inner(bus)->ops->read(inner(bus), chips, from, bytes, count);
}

static dg_status passed_reset(dg_bus *bus)
{
    return inner(bus)->ops->reset(inner(bus));
}

dg_model *new_model(const char *panel, unsigned bus_flags)
{
    dg_panel row;
    dg_model *model = NULL;
    CHECK_OK(dg_panel_find(&row, panel));
    CHECK_OK(dg_model_new(&model, &row, &(dg_model_config){.bus_flags = bus_flags, .seed = 7}));
    return model;
}

void rig_wire(rig *self, const char *panel, unsigned bus_flags)
{
    static const dg_bus_ops ops = {.struct_size = sizeof ops,
                                   .write = noted_write,
                                   .wait = passed_wait,
                                   .read = passed_read,
                                   .reset = passed_reset};
    *self = (rig){.bus = {&ops, bus_flags}, .model = new_model(panel, bus_flags)};
    flaky_bus_init(&self->flaky, &self->bus);
}

void rig_open(rig *self, const char *panel, unsigned bus_flags, dg_open_config config)
{
    rig_wire(self, panel, bus_flags);
    config.own_bus = &self->flaky.bus;
    CHECK_OK(dg_display_open(&self->display, panel, &config));
}

void rig_close(rig *self)
{
    CHECK_OK(dg_display_close(self->display));
    dg_model_free(self->model);
}

uint32_t rig_writes(const rig *self)
{
    return dg_display_report(self->display)->commands + dg_display_report(self->display)->data;
}

uint32_t rig_flush(rig *self)
{
    CHECK_OK(dg_display_flush(self->display));
    return rig_writes(self);
}

void rig_expect_flush(rig *self, const char *want)
{
    self->log[0] = '\0';
    (void)rig_flush(self);
    cr_expect_str_eq(self->log, want, "wrote \"%s\", not \"%s\"", self->log, want);
}

void rig_flush_in_steps(rig *self, uint32_t budget)
{
    dg_status status = DG_PENDING;
    for (int call = 0; status == DG_PENDING; call++) {
        status = dg_display_flush_budget(self->display, budget);
        if (rig_writes(self) > budget || call > 20000) {
            cr_assert_fail("call %d wrote %u of %u", call, rig_writes(self), budget);
        }
    }
    CHECK_OK(status);
}

void rig_expect_glass(rig *self, const dg_canvas *want)
{
    const dg_canvas *glass = dg_model_glass(self->model, 0);
    if (glass->width != want->width || glass->height != want->height ||
        memcmp(glass->dots, want->dots, DG_CANVAS_BYTES(want->width, want->height)) != 0) {
        cr_assert_fail("%s: %d wrong dots after %ld frames", dg_model_panel(self->model)->name,
                       test_wrong_dots(glass, want), self->flaky.frames);
    }
}

void scribble(dg_canvas *canvas, uint32_t *seed)
{
    for (int shapes = 1 + test_random(seed, 5); shapes; shapes--) {
        int x = test_random(seed, canvas->width), y = test_random(seed, canvas->height);
        int across = 1 + test_random(seed, canvas->width), down = 1 + test_random(seed, 60);
        switch (test_random(seed, 4)) {
        case 0:
            dg_draw_dot(canvas, x, y, DG_INK_XOR);
            break;
        case 1:
            dg_fill_rect(canvas, (dg_rect){x, y, 1 + across % 12, down}, DG_INK_XOR);
            break;
        case 2:
            dg_draw_line(canvas, x, y, across, down, DG_INK_XOR);
            break;
        default:
            dg_fill_rect(canvas, (dg_rect){x - across / 2, y, across, down / 4}, DG_INK_XOR);
        }
    }
}

void roll(dg_canvas *canvas, int rows, uint32_t *seed)
{
    int count = abs(rows) < canvas->height ? abs(rows) : canvas->height;
    size_t stride = (size_t)canvas->stride, kept = (size_t)(canvas->height - count) * stride;
    uint8_t *moved = canvas->dots + (size_t)count * stride;
    memmove(rows > 0 ? canvas->dots : moved, rows > 0 ? moved : canvas->dots, kept);
    uint8_t *row = canvas->dots + (rows > 0 ? kept : 0);
    for (; count; count--, row += stride) {
        dg_model_junk(row, stride, seed);
        row[stride - 1] &= (uint8_t)(0xFF << (-canvas->width & 7));
    }
    *seed |= 1;
    dg_canvas_mark_dirty(canvas, (dg_rect){0, 0, canvas->width, canvas->height});
}

const char *panel_name(size_t index)
{
    static const char *const made[] = {"sed1330-1x1", "sed1330-101x37", "sed1330-640x256", NULL};
    const dg_panel_sheet *sheet = NULL;
    for (size_t i = 0; (sheet = dg_panel_list(i)); i++) {
        if (strcmp(sheet->panel->controller, "sed1330") == 0 && index-- == 0) {
            return sheet->panel->name;
        }
    }
    return made[index];
}

dg_status raw_send(dg_model *model, const char *bytes)
{
    dg_bus *bus = dg_model_bus(model);
    dg_status status = DG_OK;
    for (char *end = NULL; status == DG_OK && *bytes; bytes = end + (*end == ' ')) {
        bool instruction = *bytes == 'c';
        uint8_t byte = (uint8_t)strtoul(bytes + instruction, &end, 16);
        status =
            bus->ops->write(bus, 1, instruction ? DG_REGISTER_CONTROL : DG_REGISTER_DATA, &byte, 1);
    }
    return status;
}

dg_status raw_read(dg_model *model, dg_register from, uint8_t *bytes, size_t count)
{
    return dg_model_bus(model)->ops->read(dg_model_bus(model), 1, from, bytes, count);
}

void raw_fill(dg_model *model, unsigned address, uint8_t byte, size_t count)
{
    char start[32];
    (void)snprintf(start, sizeof start, "c4C c46 %02X %02X c42", address & 0xFF, address >> 8);
    CHECK_OK(raw_send(model, start));
    dg_bus *bus = dg_model_bus(model);
    while (count--) {
        CHECK_OK(bus->ops->write(bus, 1, DG_REGISTER_DATA, &byte, 1));
    }
}
