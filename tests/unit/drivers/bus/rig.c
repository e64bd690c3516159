#include "rig.h"

#include "support/check.h"
#include "support/picture.h"

#include <dotglass/draw.h>
#include <stdlib.h>

enum { MAPPED_BASE = 0x40, USUAL_QUEUE_SIZE = 32 };

/* Counts a call, and says whether it has its effect. */
static bool acts(rig *self)
{
    return ++self->calls != self->fail_at || self->fail_late;
}

static dg_status outcome(const rig *self)
{
    return self->calls == self->fail_at ? DG_ERR_BUS : DG_OK;
}

static dg_status set_pins(void *context, uint32_t mask, uint32_t levels)
{
    rig *self = context;
    if (acts(self)) {
        wire_set_pins(&self->module, mask, levels);
    }
    return outcome(self);
}

static void delay(void *context, uint32_t ns)
{
    ((rig *)context)->module.now_ns += ns;
}

static dg_status send_message(void *context, const uint8_t *bytes, size_t count)
{
    rig *self = context;
    size_t arriving = acts(self) ? count : 0;
    if (outcome(self) != DG_OK && arriving > 0) {
        arriving = 1 + self->fail_at * 7 % count;
    }
    if (wire_is_spi(self->setup.link)) {
        wire_spi_message(&self->module, self->panel.spi_mode, self->setup.hz, bytes, arriving,
                         outcome(self) == DG_OK);
    } else {
        wire_i2c_message(&self->module, self->setup.hz, bytes, arriving, outcome(self) == DG_OK);
    }
    return outcome(self);
}

static dg_status set_data_input(void *context, bool input)
{
    rig *self = context;
    if (acts(self)) {
        wire_set_listening(&self->module, input);
    }
    return outcome(self);
}

static dg_status get_data(void *context, uint8_t *levels)
{
    rig *self = context;
    if (acts(self)) {
        *levels = wire_get_data(&self->module) | self->reads_high;
    }
    return outcome(self);
}

static dg_status store(void *context, uintptr_t address, uint8_t byte)
{
    rig *self = context;
    if (acts(self)) {
        wire_bus_cycle(&self->module, (unsigned)address - MAPPED_BASE, false, byte);
    }
    return outcome(self);
}

static dg_status load(void *context, uintptr_t address, uint8_t *byte)
{
    rig *self = context;
    if (acts(self)) {
        *byte = wire_bus_cycle(&self->module, (unsigned)address - MAPPED_BASE, true, 0) |
                self->reads_high;
    }
    return outcome(self);
}

static const dg_board board = {.set_pins = set_pins,
                               .delay = delay,
                               .send = send_message,
                               .set_data_input = set_data_input,
                               .get_data = get_data};

static dg_status init_bus(rig *self)
{
    const rig_setup *setup = &self->setup;
    const dg_panel *panel = &self->panel;
    dg_serial_config serial = {0, setup->hz, self->queue, setup->queue_size, setup->backpack};
    dg_mapped_config mapped = {0, setup->reads, MAPPED_BASE, 1, 2, 4, store, load};
    switch (setup->link) {
    case WIRE_6800:
        return dg_parallel_bus_init_6800(&self->parallel, panel, &board, self);
    case WIRE_8080:
        return dg_parallel_bus_init_8080(&self->parallel, panel, &board, self);
    case WIRE_4BIT:
        return dg_parallel_bus_init_4bit(&self->parallel, panel, &board, self);
    case WIRE_MAPPED:
        return dg_mapped_bus_init(&self->mapped, panel, &board, self, &mapped);
    case WIRE_SPI:
        return dg_serial_bus_init_spi(&self->serial, panel, &board, self, &serial);
    case WIRE_I2C:
        return (setup->oled ? dg_serial_bus_init_oled_
                            : dg_serial_bus_init_i2c)(&self->serial, panel, &board, self, &serial);
    case WIRE_SPI_SYNC:
        return dg_serial_bus_init_spi_sync(&self->serial, panel, &board, self, &serial);
    case WIRE_SPI_PLAIN:
        return dg_serial_bus_init_spi_plain(&self->serial, panel, &board, self, &serial);
    case WIRE_SPI_9BIT:
        return dg_serial_bus_init_spi_9bit(&self->serial, panel, &board, self, &serial);
    case WIRE_MCP23008:
        return dg_serial_bus_init_mcp23008(&self->serial, panel, &board, self, &serial, NULL);
    default:
        return dg_serial_bus_init_pcf8574(&self->serial, panel, &board, self, &serial);
    }
}

void rig_init(rig *self, const rig_setup *setup)
{
    *self = (rig){.setup = *setup};
    self->setup.queue_size = setup->queue_size ? setup->queue_size : USUAL_QUEUE_SIZE;
    self->queue = malloc(self->setup.queue_size);
    CHECK_OK(wire_init(&self->module, setup->panel, setup->link));
    self->module.backpack = setup->link == WIRE_MCP23008 ? WIRE_ADAFRUIT : setup->backpack;
    self->panel = *dg_model_panel(self->module.model);
    CHECK_OK(init_bus(self));
    if (setup->reads && setup->link != WIRE_MAPPED) {
        CHECK_OK(dg_parallel_bus_allow_reads(&self->parallel));
    }
}

void rig_free(rig *self)
{
    CHECK_OK(dg_display_close(self->display));
    wire_free(&self->module);
    free(self->queue);
}

dg_status rig_start(rig *self)
{
    return dg_display_open(&self->display, NULL,
                           &(dg_open_config){.own_bus = &self->bus, .own_panel = &self->panel});
}

/* Three small shapes take at most 8 user-defined characters, and reach the first and last chip. */
static void draw_scene(dg_canvas *canvas, const dg_panel *panel, unsigned number)
{
    int shift = (int)(number % 4);
    dg_canvas_clear(canvas);
    dg_draw_line(canvas, 0, shift, 4, 7 - shift, DG_INK_SET);
    dg_draw_line(canvas, panel->width - 5 + shift, panel->height - 8, panel->width - 1,
                 panel->height - 1, DG_INK_SET);
    dg_draw_line(canvas, panel->width / 2 - 4, 1 + shift, panel->width / 2 + 3, 6, DG_INK_SET);
}

dg_status rig_show(rig *self, unsigned scene)
{
    draw_scene(dg_display_canvas(self->display), &self->panel, scene);
    return dg_display_flush(self->display);
}

void rig_expect_canvas(rig *self)
{
    int wrong =
        test_wrong_dots(dg_model_glass(self->module.model, 0), dg_display_canvas(self->display));
    if (*self->module.violation || wrong) {
        cr_assert_fail("%s on link %d%s, failing call %u%s: %d wrong dots; %s", self->setup.panel,
                       self->setup.link, self->setup.reads ? " with reads" : "", self->fail_at,
                       self->fail_late ? " late" : "", wrong, self->module.violation);
    }
}
