/* An MCP23008 acts like a PCF8574 once it is set up, but each message begins with the number of its
 * port register. That byte is kept just before the queue. */
#include "drivers/bus/backpack.h"

enum { DIRECTIONS = 0x00, CONFIGURATION = 0x05, PORT = 0x09 };

const dg_backpack_pins dg_mcp23008_adafruit = {
    0x02, {0x04, 0x01}, {0x08, 0x10, 0x20, 0x40}, 0x80, false};

static dg_status set_register(const dg_wiring *wiring, uint8_t number, uint8_t value)
{
    return wiring->board->send(wiring->context, (const uint8_t[]){number, value}, 2);
}

static dg_status commit(dg_bus *bus, bool frame_done)
{
    (void)frame_done;
    enum { SAME_REGISTER = 0x20, ALL_OUTPUTS = 0x00 };
    dg_serial_bus *self = (dg_serial_bus *)bus;
    size_t count = self->queued;
    if (count == 0) {
        return DG_OK;
    }
    self->queued = 0;
    dg_status status = DG_OK;
    if (self->reg != PORT) {
        status = set_register(&self->wiring, CONFIGURATION, SAME_REGISTER);
        status = status == DG_OK ? set_register(&self->wiring, DIRECTIONS, ALL_OUTPUTS) : status;
    }
    if (status == DG_OK) {
        self->queue[-1] = PORT;
        status = self->wiring.board->send(self->wiring.context, self->queue - 1, count + 1);
    }
    self->reg = status == DG_OK ? PORT : 0;
    return dg_serial_sent(self, status);
}

/* Only start-up sends a lone nibble, and the chip may have lost its set-up with its power. */
static dg_status write_nibble(dg_bus *bus, unsigned chips, uint8_t digit)
{
    ((dg_serial_bus *)bus)->reg = 0;
    return dg_backpack_nibble(bus, chips, digit);
}

static const dg_bus_ops ops = {.struct_size = sizeof(dg_bus_ops),
                               .write = dg_backpack_write,
                               .wait = dg_backpack_wait,
                               .nibble = write_nibble,
                               .commit = commit,
                               .backlight = dg_backpack_backlight};

dg_status dg_serial_bus_init_mcp23008(dg_serial_bus *serial, const dg_panel *panel,
                                      const dg_board *board, void *context,
                                      const dg_serial_config *config, const dg_backpack_pins *pins)
{
    const dg_serial_kind kind = {.ops = &ops,
                                 .link = DG_INTERFACE_4BIT,
                                 .clocks_a_byte = 9,
                                 .shortest_message = 2,
                                 .usual_hz = DG_I2C_STANDARD_HZ,
                                 .most_hz = DG_I2C_FAST_HZ};
    dg_status status = dg_serial_init(serial, &(dg_wiring){panel, board, context}, config, &kind);
    if (status != DG_OK) {
        return status;
    }
    serial->queue++;
    serial->queue_size--;
    return dg_backpack_connect(serial, pins ? pins : &dg_mcp23008_adafruit);
}
