/* A controller's own I2C link. A message is any number of pairs (a control byte with Co set, and
 * one byte), then a control byte without Co and a run of bytes up to the STOP. */
#include "drivers/bus/serial.h"

enum { CONTROL_ONE_BYTE = 0x80, CONTROL_RS = 0x40 };

enum {
    CLOCKS_A_BYTE = 9,
    QUICKEST_BYTE_NS = DG_NS_PER_SECOND / DG_I2C_FAST_PLUS_HZ * CLOCKS_A_BYTE
};

/* For dg_serial_bus.reg: the next byte cannot join the last run. */
enum { RUN_ENDED = 0xFF };

/* Makes pairs of the last run, if that costs no more than a new message's address and leaves room
 * for another run. Returns where that one can begin, or 0 if it needs a new message. */
static size_t pair_up(dg_serial_bus *self)
{
    size_t end = self->queued;
    size_t length = end - self->control_at - 1; /* huge if the queue is empty */
    if (length > 2 || end + length >= self->queue_size) {
        return 0;
    }
    uint8_t *run = self->queue + self->control_at;
    run[0] |= CONTROL_ONE_BYTE;
    if (length == 2) {
        run[3] = run[2];
        run[2] = run[0];
        end++;
    }
    return end;
}

static dg_status queue_byte(dg_serial_bus *self, dg_register to, uint8_t byte)
{
    size_t end = self->queued;
    if (end == 0 || end == self->queue_size || (uint8_t)to != self->reg) {
        end = pair_up(self);
        dg_status status = end ? DG_OK : dg_serial_commit(&self->bus, false);
        if (status != DG_OK) {
            return status;
        }
        self->reg = (uint8_t)to;
        self->control_at = end;
        self->queue[end++] = to == DG_REGISTER_DATA ? CONTROL_RS : 0;
    }
    self->queue[end] = byte;
    self->queued = end + 1;
    return DG_OK;
}

/* Within a run, bytes are one byte's time apart. A control byte between them doubles that. */
static dg_status pace_byte(dg_serial_bus *self, dg_register to, uint8_t byte)
{
    if (self->slack_ns < self->byte_ns) {
        self->reg = RUN_ENDED;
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

static dg_status write_unpaced(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                               size_t count)
{
    (void)chips;
    return dg_serial_write_each(bus, to, bytes, count, queue_byte);
}

static dg_status init(dg_serial_bus *serial, const dg_wiring *wiring,
                      const dg_serial_config *config, const dg_bus_ops *ops)
{
    bool character = wiring->panel && wiring->panel->columns > 0;
    const dg_serial_kind kind = {.ops = ops,
                                 .link = DG_INTERFACE_I2C,
                                 .clocks_a_byte = CLOCKS_A_BYTE,
                                 .shortest_message = 2,
                                 .usual_hz = DG_I2C_FAST_HZ,
                                 .most_hz = character ? DG_I2C_FAST_HZ : DG_I2C_FAST_PLUS_HZ};
    return dg_serial_init(serial, wiring, config, &kind);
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
    return init(serial, &(dg_wiring){panel, board, context}, config, &ops);
}

dg_status dg_serial_bus_init_i2c_small(dg_serial_bus *serial, const dg_panel *panel,
                                       const dg_board *board, void *context,
                                       const dg_serial_config *config)
{
    static const dg_bus_ops ops = {.struct_size = sizeof ops,
                                   .write = write_unpaced,
                                   .wait = dg_serial_stop_and_wait,
                                   .commit = dg_serial_commit};
    if (panel && panel->timing.cycle_ns > QUICKEST_BYTE_NS) {
        return DG_FAIL(DG_ERR_UNSUPPORTED,
                       "a cycle_ns above %d needs the pacing of dg_serial_bus_init_i2c",
                       QUICKEST_BYTE_NS);
    }
    return init(serial, &(dg_wiring){panel, board, context}, config, &ops);
}
