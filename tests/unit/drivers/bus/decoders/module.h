/* A module as its connector sees it. Decoders turn pin levels and serial bytes into accesses to a
 * controller model, and note the first thing that the datasheets do not allow. They take their
 * limits and polarities from the datasheets, not from the panel's row. Nothing here takes any time
 * unless the wire does: the caller moves `now_ns`. */
#ifndef DG_TEST_WIRE_MODULE_H
#define DG_TEST_WIRE_MODULE_H

#include <dotglass/model.h>
#include <dotglass/wiring.h>

typedef enum wire_link {
    WIRE_6800,
    WIRE_8080,
    WIRE_4BIT,
    WIRE_MAPPED,
    WIRE_SPI,
    WIRE_I2C,
    WIRE_PCF8574,
    WIRE_MCP23008,
    WIRE_SPI_SYNC,
    WIRE_SPI_PLAIN,
    WIRE_SPI_9BIT
} wire_link;

/* Backpacks beyond dg_backpack. The last is RS P7, E P0, DB4-DB7 P6 down to P3, light P2 low. */
enum { WIRE_ADAFRUIT = DG_BACKPACK_LCDXIO + 1, WIRE_WIDEHK, WIRE_JEELABS, WIRE_HOME_MADE };

typedef enum wire_selects {
    WIRE_ACTIVE_LOW,
    WIRE_ACTIVE_HIGH,
    WIRE_ENCODED,
    WIRE_ENABLE_EACH
} wire_selects;

/* The least times, in nanoseconds. */
typedef struct wire_limits {
    unsigned cycle, pulse, rest;
    unsigned address_setup, address_hold, data_setup, data_hold;
    unsigned read_delay, read_release, reset;
    unsigned spi_hz, spi_modes; /* The fastest clock, and a mask of the modes that will do. */
} wire_limits;

typedef struct wire_module {
    dg_model *model;
    wire_link link;
    const wire_limits *limits;
    wire_selects selects;
    unsigned chips;
    bool command_high, status_high;
    uint64_t now_ns, powered_ns;
    char violation[300]; /* Empty while all is well. */
    unsigned writes, reads, resets, messages, message_bytes, longest_message;

    uint32_t pins;    /* dg_pin levels. */
    bool listening;   /* The board's data pins are inputs. */
    bool interrupted; /* Power-on or a broken message left a backpack's strobe to end anyhow. */
    uint8_t answer;
    uint8_t pair; /* An ST7920's two nibbles. */
    bool half_paired;
    uint64_t address_ns, data_ns, began_ns, ended_ns, reset_ns;

    unsigned backpack;
    bool backlight;
    uint8_t registers[11]; /* An MCP23008's. */

    unsigned shifted, bit_count; /* SPI: the latest bits, and how many are of this word. */
    bool synchronised, sync_rs, in_transfer;
} wire_module;

static inline bool wire_is_backpack(wire_link link)
{
    return link == WIRE_PCF8574 || link == WIRE_MCP23008;
}

static inline bool wire_is_spi(wire_link link)
{
    return link == WIRE_SPI || link >= WIRE_SPI_SYNC;
}

/* Powers up a module of the named panel. Free it with wire_free(). */
dg_status wire_init(wire_module *module, const char *panel, wire_link link);
void wire_free(wire_module *module);

/* The module, and its backpack if any, lose power and come back just now. */
void wire_cycle_power(wire_module *module);

void wire_violate(wire_module *module, const char *format, ...) DG_PRINTF(2, 3);
void wire_require_gap(wire_module *module, uint64_t since_ns, unsigned least_ns, const char *what);

/* The chips that select and enable lines at these levels address. */
unsigned wire_chips(const wire_module *module, unsigned selects, unsigned enables);

/* One access by the controller, now. */
void wire_write(wire_module *module, unsigned chips, bool rs, uint8_t byte);
uint8_t wire_read(wire_module *module, unsigned chips, bool rs);
void wire_reset(wire_module *module);
void wire_end_transfer(wire_module *module);

/* Counts a serial message and checks its clock. */
void wire_begin_message(wire_module *module, uint32_t hz, uint32_t most_hz, size_t count);

/* pins.c */
void wire_set_pins(wire_module *module, uint32_t mask, uint32_t levels);
void wire_set_listening(wire_module *module, bool listening);
uint8_t wire_get_data(wire_module *module);

/* A processor's bus cycle, with RS on A0, R/W on A1 and the selects or enables from A2. */
uint8_t wire_bus_cycle(wire_module *module, unsigned address, bool reading, uint8_t byte);

/* spi.c and i2c.c. Both let the message's time pass, up to the edge that latches its last byte.
 * `complete` is false if a fault cut it short. */
void wire_spi_message(wire_module *module, unsigned mode, uint32_t hz, const uint8_t *bytes,
                      size_t count, bool complete);
void wire_i2c_message(wire_module *module, uint32_t hz, const uint8_t *bytes, size_t count,
                      bool complete);

void wire_spi_deselect(wire_module *module);

#endif
