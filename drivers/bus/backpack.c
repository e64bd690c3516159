#include "drivers/bus/backpack.h"

/* A wait of up to this many bytes is padded, which is cheaper than ending the message. */
#define MOST_IDLE_BYTES 4

static dg_status set_port(dg_serial_bus *self, uint8_t port)
{
    self->port = port;
    return dg_serial_put(self, port);
}

static uint8_t enables(const dg_serial_bus *self, uint8_t chips)
{
    const uint8_t *enable = self->pins->enable;
    uint8_t pins = chips & 1 ? enable[0] : 0;
    return chips & 2 && self->wiring.panel->chips > 1 ? pins | enable[1] : pins;
}

/* A PCF8574 powers up all high, and a port is unknown after a failure. E must fall before R/W. */
static dg_status settle(dg_serial_bus *self)
{
    if (self->idle) {
        return DG_OK;
    }
    self->idle = true;
    uint8_t light = self->port & self->pins->backlight;
    dg_status status =
        set_port(self, (uint8_t)(~(enables(self, 3) | self->pins->backlight) | light));
    if (status == DG_OK) {
        status = set_port(self, light);
    }
    self->slack_ns = 0;
    return status == DG_OK ? dg_serial_wait(&self->bus, dg_wiring_longest_ns(self->wiring.panel))
                           : status;
}

static dg_status write_nibble(dg_serial_bus *self, uint8_t chips, dg_register to, uint8_t digit)
{
    dg_status status = settle(self);
    if (status != DG_OK) {
        return status;
    }
    const dg_backpack_pins *pins = self->pins;
    uint8_t port = self->port & pins->backlight;
    port |= to == DG_REGISTER_DATA ? pins->rs : 0;
    for (const uint8_t *pin = pins->data; pin < pins->data + 4; pin++, digit >>= 1) {
        port |= digit & 1 ? *pin : 0;
    }
    if ((self->port ^ port) & pins->rs) {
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
        status = write_nibble((dg_serial_bus *)bus, (uint8_t)chips, to, bytes[i] >> 4U);
        if (status == DG_OK) {
            status = write_nibble((dg_serial_bus *)bus, (uint8_t)chips, to, bytes[i]);
        }
    }
    return status;
}

dg_status dg_backpack_nibble(dg_bus *bus, unsigned chips, uint8_t digit)
{
    /* Start-up must work from any state, and the port may have lost power unnoticed. */
    ((dg_serial_bus *)bus)->idle = false;
    return write_nibble((dg_serial_bus *)bus, (uint8_t)chips, DG_REGISTER_CONTROL, digit);
}

dg_status dg_backpack_wait(dg_bus *bus, uint32_t ns)
{
    dg_serial_bus *self = (dg_serial_bus *)bus;
    while (self->queued > 0 && self->slack_ns < ns && ns / MOST_IDLE_BYTES <= self->byte_ns) {
        self->slack_ns += self->byte_ns;
        dg_status status = set_port(self, self->port);
        if (status != DG_OK) {
            return status;
        }
    }
    return dg_serial_wait(bus, ns);
}

dg_status dg_backpack_backlight(dg_bus *bus, bool on)
{
    dg_serial_bus *self = (dg_serial_bus *)bus;
    uint8_t pin = self->pins->backlight;
    self->port |= pin;
    self->port ^= on == self->pins->backlight_low ? pin : 0;
    dg_status status = self->idle ? set_port(self, self->port) : settle(self);
    return status == DG_OK ? bus->ops->commit(bus, false) : status;
}

static bool are_distinct(const dg_backpack_pins *pins, uint8_t chips)
{
    uint8_t used = pins->backlight;
    for (uint8_t i = 0; i < 5 + chips; i++) {
        uint8_t pin = i < 4 ? pins->data[i] : i == 4 ? pins->rs : pins->enable[i - 5];
        if (!pin || (used & pin)) {
            return false;
        }
        used |= pin;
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
