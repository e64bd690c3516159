/* What the PCF8574 and MCP23008 backpacks share: each byte of a message sets the eight pins of a
 * port, which carry a 4-bit bus. These are their dg_bus_ops. */
#ifndef DG_BUS_BACKPACK_H
#define DG_BUS_BACKPACK_H

#include "drivers/bus/serial.h"

dg_status dg_backpack_write(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                            size_t count);
dg_status dg_backpack_wait(dg_bus *bus, uint32_t ns);
dg_status dg_backpack_nibble(dg_bus *bus, unsigned chips, uint8_t digit);
dg_status dg_backpack_backlight(dg_bus *bus, bool on);

/* Ends an init function, after dg_serial_init(). */
dg_status dg_backpack_connect(dg_serial_bus *self, const dg_backpack_pins *pins);

/* By dg_backpack. */
extern const dg_backpack_pins dg_pcf8574_boards[DG_BACKPACK_LCDXIO + 1];

extern const dg_backpack_pins dg_mcp23008_adafruit;

#endif
