/* Reading on a parallel bus. The board and the module must never drive the data lines at once. */
#include "drivers/bus/parallel.h"

static void turn_data_lines(dg_parallel_bus *self, bool input)
{
    if (self->status == DG_OK) {
        self->status = self->wiring.board->set_data_input(self->wiring.context, input);
        self->listening = input || self->status != DG_OK;
    }
}

/* Takes the data lines back after a read, even one that failed half-way. */
static dg_status stop_listening(dg_parallel_bus *self)
{
    dg_parallel_settle(self);
    if (self->listening) {
        dg_parallel_step(self, DG_PIN_RW, 0, self->lead_ns);
        turn_data_lines(self, false);
    }
    return self->status;
}

static uint8_t read_strobe(dg_parallel_bus *self, unsigned chips, uint32_t rs)
{
    uint8_t levels = 0;
    const dg_panel *panel = self->wiring.panel;
    uint32_t enable = dg_parallel_enables(panel, chips);
    dg_parallel_step(self, DG_PINS_ADDRESS, dg_parallel_selects(panel, chips) | rs | DG_PIN_RW,
                     self->lead_ns);
    dg_parallel_step(self, enable | DG_PIN_RD, enable, panel->timing.pulse_ns);
    if (self->status == DG_OK) {
        self->status = self->wiring.board->get_data(self->wiring.context, &levels);
    }
    dg_parallel_end(self, panel->timing.hold_ns);
    return levels;
}

static dg_status read_bytes(dg_bus *bus, unsigned chips, dg_register from, uint8_t *bytes,
                            size_t count)
{
    dg_parallel_bus *self = (dg_parallel_bus *)bus;
    uint32_t rs = dg_wiring_read_rs(self->wiring.panel, from) ? DG_PIN_RS : 0;
    dg_parallel_settle(self);
    turn_data_lines(self, true);
    for (size_t i = 0; i < count; i++) {
        bytes[i] = read_strobe(self, chips, rs);
        if (bus->flags & DG_BUS_4BIT) {
            bytes[i] = (uint8_t)((bytes[i] & 0xF0) | read_strobe(self, chips, rs) >> 4);
        }
    }
    return self->status == DG_OK ? stop_listening(self) : self->status;
}

static dg_status write_bytes(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                             size_t count)
{
    dg_status status = stop_listening((dg_parallel_bus *)bus);
    if (status != DG_OK) {
        return status;
    }
    return bus->flags & DG_BUS_4BIT ? dg_parallel_write_nibbles(bus, chips, to, bytes, count)
                                    : dg_parallel_write(bus, chips, to, bytes, count);
}

static dg_status write_nibble(dg_bus *bus, unsigned chips, uint8_t digit)
{
    dg_status status = stop_listening((dg_parallel_bus *)bus);
    return status == DG_OK ? dg_parallel_nibble(bus, chips, digit) : status;
}

static const dg_bus_ops ops = {.struct_size = sizeof(dg_bus_ops),
                               .write = write_bytes,
                               .wait = dg_wiring_wait,
                               .read = read_bytes,
                               .nibble = write_nibble,
                               .reset = dg_parallel_reset,
                               .backlight = dg_wiring_backlight};

dg_status dg_parallel_bus_allow_reads(dg_parallel_bus *parallel)
{
    const dg_board *board = parallel ? parallel->wiring.board : NULL;
    if (!board || !board->set_data_input || !board->get_data) {
        return DG_FAIL(DG_ERR_ARG, "reading needs an initialised bus whose board has "
                                   "set_data_input and get_data");
    }
    parallel->bus.ops = &ops;
    parallel->bus.flags |= DG_BUS_READS;
    return DG_OK;
}
