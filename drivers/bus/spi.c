/* 4-line SPI. RS is a separate pin, so a message ends where it changes. */
#include "drivers/bus/serial.h"

static dg_status commit(dg_bus *bus, bool frame_done)
{
    dg_serial_bus *self = (dg_serial_bus *)bus;
    const dg_wiring *wiring = &self->wiring;
    if (self->queued == 0) {
        return DG_OK;
    }
    uint32_t rs = dg_wiring_rs(wiring->panel, (dg_register)self->reg) ? DG_PIN_RS : 0;
    dg_status status = wiring->board->set_pins(wiring->context, DG_PIN_RS, rs);
    if (status != DG_OK) {
        self->queued = 0;
        return status;
    }
    dg_wiring_delay(wiring, wiring->panel->timing.setup_ns);
    status = dg_serial_commit(bus, frame_done);
    /* The last clock edge samples RS. Half a clock covers its hold, which outlasts a strobe's. */
    dg_wiring_delay(wiring, wiring->panel->timing.hold_ns + self->byte_ns / 16);
    return status;
}

static dg_status write_bytes(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                             size_t count)
{
    (void)chips;
    dg_serial_bus *self = (dg_serial_bus *)bus;
    uint32_t cycle_ns = self->wiring.panel->timing.cycle_ns;
    dg_status status = to == self->reg ? DG_OK : commit(bus, false);
    self->reg = (uint8_t)to;
    for (size_t i = 0; i < count && status == DG_OK; i++) {
        status = dg_serial_put(self, bytes[i]);
        self->slack_ns = self->byte_ns;
        if (status == DG_OK && cycle_ns > self->byte_ns) {
            status = dg_serial_wait(bus, cycle_ns);
        }
    }
    return status;
}

static const dg_bus_ops ops = {.struct_size = sizeof(dg_bus_ops),
                               .write = write_bytes,
                               .wait = dg_serial_wait,
                               .reset = dg_serial_reset,
                               .commit = commit,
                               .backlight = dg_wiring_backlight};

dg_status dg_serial_bus_init_spi(dg_serial_bus *serial, const dg_panel *panel,
                                 const dg_board *board, void *context,
                                 const dg_serial_config *config)
{
    if (board && !board->set_pins) {
        return DG_FAIL(DG_ERR_ARG, "an SPI bus needs the board's set_pins, for RS");
    }
    return dg_serial_init_spi(serial, &(dg_wiring){panel, board, context}, config, &ops,
                              DG_INTERFACE_SPI, 1);
}
