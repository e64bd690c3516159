/* A bus string, parsed and checked against its panel. Making one touches no device or file. */
#ifndef DG_BUS_PLAN_H
#define DG_BUS_PLAN_H

#include "core/os/spec.h"
#include "drivers/bus/wiring.h"

#define DG_I2C_MESSAGE_BYTES 2048 /* Well within an adapter's time-out of a second. */
#define DG_PIN_COUNT 32
#define DG_PIN_BACKLIGHT (1U << 29) /* After the last dg_pin. */

typedef enum dg_bus_kind { DG_KIND_GPIO, DG_KIND_SPI, DG_KIND_I2C, DG_KIND_NULL } dg_bus_kind;

/* Its strings point into `spec`, so it must not be copied. */
typedef struct dg_bus_plan {
    dg_bus_kind kind;
    unsigned link;      /* One dg_interface. Over I2C, DG_INTERFACE_4BIT means a backpack. */
    const char *device; /* The SPI or I2C node. */
    const char *chip;   /* The GPIO chip's path or label. Empty: a Raspberry Pi's header. */
    const char *vcd;    /* NULL: none is saved. */
    bool no_hardware, reads, backlight_low, hz_given;
    bool selects_high;            /* SPI: the select is a GPIO line, or tied high. */
    uint32_t pins;                /* Those that are wired to GPIO lines. */
    uint32_t lines[DG_PIN_COUNT]; /* The GPIO line for each bit of `pins`. */
    uint32_t first_levels;        /* Everything at rest, and the backlight on. */
    uint32_t hz, address;
    uint32_t max_write; /* The longest I2C message. 0: as the adapter allows. */
    bool mcp23008;      /* The backpack's chip; else a PCF8574. */
    dg_backpack_pins backpack;
    dg_spec spec;
} dg_bus_plan;

/* Fails with DG_ERR_ARG, DG_ERR_LIMIT or DG_ERR_UNSUPPORTED. */
dg_status dg_bus_plan_parse(dg_bus_plan *plan, const char *text, const dg_panel *panel);

/* The parser's second half: chooses what the string left open, and refuses what cannot work. */
dg_status dg_bus_plan_complete(dg_bus_plan *plan, const dg_panel *panel);

#endif
