/* A controller's own I2C link. A message is any number of pairs (a control byte with Co set, and
 * one byte), then a control byte without Co and a run of bytes up to the STOP. */
#include "drivers/bus/serial.h"

enum { CONTROL_ONE_BYTE = 0x80, CONTROL_RS = 0x40 };

/* Makes pairs of the last run, if that costs no more than a new message's address and leaves room
 * for another run. */
static bool pair_up(dg_serial_bus *self)
{
    uint8_t *run = self->queue + self->control_at;
    size_t length = self->queued - self->control_at - 1;
    if (self->queued == 0 || length > 2 || self->queued + length >= self->queue_size) {
        return false;
    }
    run[0] |= CONTROL_ONE_BYTE;
    if (length == 2) {
        run[3] = run[2];
        run[2] = run[0];
        self->queued++;
    }
    return true;
}

/* Queues a control byte, with room after it. It also doubles the time between two bytes. */
static dg_status begin_run(dg_serial_bus *self, dg_register to)
{
    dg_status status = pair_up(self) ? DG_OK : dg_serial_commit(&self->bus, false);
    if (status != DG_OK) {
        return status;
    }
    self->reg = (uint8_t)to;
    self->control_at = self->queued;
    return dg_serial_put(self, to == DG_REGISTER_DATA ? CONTROL_RS : 0);
}

static dg_status write_byte(dg_serial_bus *self, dg_register to, uint8_t byte)
{
    bool run_goes_on = self->queued > 0 && self->queued < self->queue_size && to == self->reg &&
                       self->slack_ns >= self->byte_ns;
    dg_status status = run_goes_on ? DG_OK : begin_run(self, to);
    if (status == DG_OK) {
        status = dg_serial_put(self, byte);
    }
    self->slack_ns = 2 * self->byte_ns;
    uint32_t cycle_ns = self->wiring.panel->timing.cycle_ns;
    return status == DG_OK && cycle_ns > self->byte_ns ? dg_serial_wait(&self->bus, cycle_ns)
                                                       : status;
}

static dg_status write_bytes(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                             size_t count)
{
    (void)chips;
    dg_status status = DG_OK;
    for (size_t i = 0; i < count && status == DG_OK; i++) {
        status = write_byte((dg_serial_bus *)bus, to, bytes[i]);
    }
    return status;
}

static const dg_bus_ops ops = {.struct_size = sizeof(dg_bus_ops),
                               .write = write_bytes,
                               .wait = dg_serial_wait,
                               .reset = dg_serial_reset,
                               .commit = dg_serial_commit,
                               .backlight = dg_wiring_backlight};

dg_status dg_serial_bus_init_i2c(dg_serial_bus *serial, const dg_panel *panel,
                                 const dg_board *board, void *context,
                                 const dg_serial_config *config)
{
    bool character = panel && panel->columns > 0;
    const dg_serial_kind kind = {.ops = &ops,
                                 .link = DG_INTERFACE_I2C,
                                 .clocks_a_byte = 9,
                                 .shortest_message = 2,
                                 .usual_hz = DG_I2C_FAST_HZ,
                                 .most_hz = character ? DG_I2C_FAST_HZ : DG_I2C_FAST_PLUS_HZ};
    return dg_serial_init(serial, &(dg_wiring){panel, board, context}, config, &kind);
}
