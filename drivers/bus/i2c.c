/* A controller's own I2C link. A message is any number of pairs (a control byte with Co set, and
 * one byte), then a control byte without Co and a run of bytes up to the STOP. */
#include "drivers/bus/serial.h"

enum { CONTROL_ONE_BYTE = 0x80, CONTROL_RS = 0x40 };

/* For dg_serial_bus.reg: the next byte cannot join the last run. */
enum { RUN_ENDED = 0xFF };

static bool needs_a_run(const dg_serial_bus *self, dg_register to)
{
    return self->queued == 0 || self->queued == self->queue_size || (uint8_t)to != self->reg;
}

static void begin_run(dg_serial_bus *self, dg_register to, size_t at)
{
    self->reg = (uint8_t)to;
    self->control_at = at;
    self->queued = at + 1;
    self->queue[at] = to == DG_REGISTER_DATA ? CONTROL_RS : 0;
}

/* Adds to the last run, or else begins a message. */
static dg_status queue_byte(dg_serial_bus *self, dg_register to, uint8_t byte)
{
    if (needs_a_run(self, to)) {
        dg_status status = self->bus.ops->commit(&self->bus, false);
        if (status != DG_OK) {
            return status;
        }
        begin_run(self, to, 0);
    }
    self->queue[self->queued++] = byte;
    return DG_OK;
}

/* Makes pairs of the last run and begins another in the same message, if that costs no more than a
 * new message's address and there is room. */
static void pair_up(dg_serial_bus *self, dg_register to)
{
    size_t end = self->queued;
    size_t length = end - self->control_at - 1; /* huge if the queue is empty */
    if (length > 2 || end + length >= self->queue_size) {
        return;
    }
    uint8_t *run = self->queue + self->control_at;
    run[0] |= CONTROL_ONE_BYTE;
    if (length == 2) {
        run[3] = run[2];
        run[2] = run[0];
        end++;
    }
    begin_run(self, to, end);
}

/* Within a run, bytes are one byte's time apart. A control byte between them doubles that. */
static dg_status pace_byte(dg_serial_bus *self, dg_register to, uint8_t byte)
{
    if (self->slack_ns < self->byte_ns) {
        self->reg = RUN_ENDED;
    }
    if (needs_a_run(self, to)) {
        pair_up(self, to);
    }
    dg_status status = queue_byte(self, to, byte);
    self->slack_ns = 2 * self->byte_ns;
    uint32_t cycle_ns = self->wiring.panel->timing.cycle_ns;
    return status == DG_OK && cycle_ns > self->byte_ns ? dg_serial_wait(&self->bus, cycle_ns)
                                                       : status;
}

static dg_status write_paced(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                             size_t count)
{
    (void)chips;
    return dg_serial_write_each(bus, to, bytes, count, pace_byte);
}

dg_status dg_serial_bus_init_i2c(dg_serial_bus *serial, const dg_panel *panel,
                                 const dg_board *board, void *context,
                                 const dg_serial_config *config)
{
    static const dg_bus_ops ops = {.struct_size = sizeof ops,
                                   .write = write_paced,
                                   .wait = dg_serial_wait,
                                   .commit = dg_serial_commit,
                                   .reset = dg_serial_reset,
                                   .backlight = dg_wiring_backlight};
    bool character = panel && panel->columns > 0;
    const dg_serial_kind kind = {.ops = &ops,
                                 .link = DG_INTERFACE_I2C,
                                 .clocks_a_byte = 9,
                                 .shortest_message = 2,
                                 .usual_hz = DG_I2C_FAST_HZ,
                                 .most_hz = character ? DG_I2C_FAST_HZ : DG_I2C_FAST_PLUS_HZ};
    return dg_serial_init(serial, &(dg_wiring){panel, board, context}, config, &kind);
}

static dg_status write_unpaced(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                               size_t count)
{
    (void)chips;
    return dg_serial_write_each(bus, to, bytes, count, queue_byte);
}

static dg_status no_reset_line(dg_bus *bus)
{
    (void)bus;
    return DG_OK;
}

dg_status dg_serial_bus_init_oled_(dg_serial_bus *serial, const dg_panel *panel,
                                   const dg_board *board, void *context,
                                   const dg_serial_config *config)
{
    static const dg_bus_ops ops = {.struct_size = sizeof ops,
                                   .write = write_unpaced,
                                   .wait = dg_serial_stop_and_wait,
                                   .commit = dg_serial_send_queue,
                                   .reset = no_reset_line};
    if (config->hz < DG_SERIAL_MIN_HZ || config->hz > DG_I2C_FAST_PLUS_HZ) {
        return DG_FAIL(DG_ERR_ARG, "hz is %lu, which I2C does not take", (unsigned long)config->hz);
    }
    serial->bus.ops = &ops;
    serial->bus.flags = DG_BUS_I2C;
    serial->wiring = (dg_wiring){panel, board, context};
    serial->queue = config->queue;
    serial->queue_size = config->queue_size;
    serial->queued = 0;
    return DG_OK;
}
