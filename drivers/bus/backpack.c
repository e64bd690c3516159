#include "drivers/bus/backpack.h"

/* A wait of up to this many bytes is padded, which is cheaper than ending the message. */
#define MOST_IDLE_BYTES 4

static dg_status set_port(dg_serial_bus *self, unsigned port)
{
    self->port = (uint8_t)port;
    return dg_serial_put(self, self->port);
}

static unsigned enables(const dg_serial_bus *self, unsigned chips)
{
    const uint8_t *enable = self->pins->enable;
    return (chips & 1 ? enable[0] : 0U) |
           (chips & 2 && self->wiring.panel->chips > 1 ? enable[1] : 0U);
}

/* A PCF8574 powers up all high, and a port is unknown after a failure. E must fall before R/W. */
static dg_status settle(dg_serial_bus *self)
{
    if (self->idle) {
        return DG_OK;
    }
    self->idle = true;
    unsigned light = self->port & self->pins->backlight;
    dg_status status = set_port(self, ~(enables(self, 3) | self->pins->backlight) | light);
    if (status == DG_OK) {
        status = set_port(self, light);
    }
    self->slack_ns = 0;
    return status == DG_OK ? dg_serial_wait(&self->bus, dg_wiring_longest_ns(self->wiring.panel))
                           : status;
}

static dg_status write_nibble(dg_serial_bus *self, unsigned chips, dg_register to, unsigned digit)
{
    const dg_backpack_pins *pins = self->pins;
    dg_status status = settle(self);
    unsigned port = (self->port & pins->backlight) | (to == DG_REGISTER_DATA ? pins->rs : 0U);
    for (int line = 0; line < 4; line++, digit >>= 1) {
        port |= digit & 1 ? pins->data[line] : 0U;
    }
    if (status == DG_OK && ((self->port ^ port) & pins->rs)) {
        status = set_port(self, port); /* RS has to be steady before E rises. */
    }
    if (status == DG_OK) {
        status = set_port(self, port | enables(self, chips));
    }
    self->slack_ns = self->byte_ns;
    return status == DG_OK ? set_port(self, port) : status;
}

dg_status dg_backpack_write(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                            size_t count)
{
    dg_status status = DG_OK;
    for (size_t i = 0; i < count && status == DG_OK; i++) {
        status = write_nibble((dg_serial_bus *)bus, chips, to, bytes[i] >> 4U);
        if (status == DG_OK) {
            status = write_nibble((dg_serial_bus *)bus, chips, to, bytes[i]);
        }
    }
    return status;
}

dg_status dg_backpack_nibble(dg_bus *bus, unsigned chips, uint8_t digit)
{
    /* Start-up must work from any state, and the port may have lost power unnoticed. */
    ((dg_serial_bus *)bus)->idle = false;
    return write_nibble((dg_serial_bus *)bus, chips, DG_REGISTER_CONTROL, digit);
}

dg_status dg_backpack_wait(dg_bus *bus, uint32_t ns)
{
    dg_serial_bus *self = (dg_serial_bus *)bus;
    dg_status status = DG_OK;
    if (self->queued > 0 && ns <= self->slack_ns + MOST_IDLE_BYTES * self->byte_ns) {
        for (; status == DG_OK && self->slack_ns < ns; self->slack_ns += self->byte_ns) {
            status = set_port(self, self->port);
        }
    }
    return status == DG_OK ? dg_serial_wait(bus, ns) : status;
}

dg_status dg_backpack_backlight(dg_bus *bus, bool on)
{
    dg_serial_bus *self = (dg_serial_bus *)bus;
    unsigned pin = self->pins->backlight;
    dg_status status = settle(self);
    if (status == DG_OK) {
        status =
            set_port(self, on != self->pins->backlight_low ? self->port | pin : self->port & ~pin);
    }
    return status == DG_OK ? bus->ops->commit(bus, false) : status;
}

static bool are_distinct(const dg_backpack_pins *pins, unsigned chips)
{
    const uint8_t needed[] = {pins->data[0], pins->data[1],   pins->data[2],  pins->data[3],
                              pins->rs,      pins->enable[0], pins->enable[1]};
    unsigned used = pins->backlight;
    for (unsigned i = 0; i < 5 + chips; i++) {
        if (!needed[i] || (used & needed[i])) {
            return false;
        }
        used |= needed[i];
    }
    return true;
}

dg_status dg_backpack_connect(dg_serial_bus *self, const dg_backpack_pins *pins)
{
    if (!pins || !are_distinct(pins, self->wiring.panel->chips)) {
        return DG_FAIL(DG_ERR_ARG,
                       "a backpack needs a port pin of its own for each of RS, DB4 to DB7 and %s",
                       self->wiring.panel->chips > 1 ? "the panel's two E lines" : "E");
    }
    self->pins = pins;
    self->port = pins->backlight_low ? 0 : pins->backlight;
    return DG_OK;
}
