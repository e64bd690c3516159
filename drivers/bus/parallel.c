/* The write-only 8-bit parallel bus, kept small for firmware. */
#include "drivers/bus/parallel.h"

void dg_parallel_step(dg_parallel_bus *self, uint32_t mask, uint32_t levels, uint32_t ns)
{
    if (self->status == DG_OK) {
        self->status = self->wiring.board->set_pins(self->wiring.context, mask, levels);
        dg_wiring_delay(&self->wiring, ns);
    }
}

void dg_parallel_end(dg_parallel_bus *self, uint32_t ns)
{
    const uint32_t active_low = DG_PIN_WR | DG_PIN_RD | DG_PIN_RESET;
    dg_parallel_step(self, DG_PINS_ENABLE | active_low, active_low, ns);
}

dg_status dg_parallel_write(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                            size_t count)
{
    dg_parallel_bus *self = (dg_parallel_bus *)bus;
    const dg_panel *panel = self->wiring.panel;
    dg_parallel_settle(self);
    uint32_t levels = dg_parallel_selects(panel, chips) | (dg_wiring_rs(panel, to) ? DG_PIN_RS : 0);
    uint32_t enable = dg_parallel_enables(panel, chips);
    while (count--) {
        dg_parallel_step(self, DG_PINS_ADDRESS | DG_PIN_DATA, levels | *bytes++, self->lead_ns);
        dg_parallel_step(self, enable | DG_PIN_WR, enable, panel->timing.pulse_ns);
        dg_parallel_end(self, panel->timing.hold_ns);
    }
    return self->status;
}

dg_status dg_parallel_reset(dg_bus *bus)
{
    /* This settles the strobes as well, and the driver's wait outlasts any write that it ends. */
    dg_parallel_bus *self = (dg_parallel_bus *)bus;
    self->status = DG_OK;
    dg_parallel_step(self, DG_PINS_ENABLE | DG_PIN_WR | DG_PIN_RD | DG_PIN_RESET,
                     DG_PIN_WR | DG_PIN_RD, self->wiring.panel->timing.reset_ns);
    dg_parallel_end(self, 0);
    return self->status;
}

const dg_bus_ops dg_parallel_ops = {.struct_size = sizeof(dg_bus_ops),
                                    .write = dg_parallel_write,
                                    .wait = dg_wiring_wait,
                                    .reset = dg_parallel_reset,
                                    .backlight = dg_wiring_backlight};

dg_status dg_parallel_bus_init_6800(dg_parallel_bus *parallel, const dg_panel *panel,
                                    const dg_board *board, void *context)
{
    return dg_parallel_init(parallel, panel, board, context, DG_INTERFACE_6800, &dg_parallel_ops);
}
