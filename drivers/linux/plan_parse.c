/* The syntax of bus strings: KIND:DEVICE,KEY=VALUE,... */
#include "core/arithmetic.h"
#include "core/os/names.h"
#include "drivers/bus/backpack.h"
#include "drivers/linux/plan.h"

#include <stdio.h>
#include <string.h>

enum { GPIO = 1 << DG_KIND_GPIO, SPI = 1 << DG_KIND_SPI, I2C = 1 << DG_KIND_I2C };
enum { LAST_GPIO_LINE = 65535 };

typedef struct option option;
struct option {
    const char *key;
    dg_status (*take)(dg_bus_plan *plan, const option *self, const char *value);
    unsigned kinds;
    uint32_t pins; /* For take_lines(): the pins that the lines go to, in order. */
};

/* Indexed by dg_bus_kind. A display opens the last three itself; they are listed so that they can
 * be suggested for a misspelt name. */
static const char *const kinds[] = {"gpio",    "spi",    "i2c",      "null",
                                    "preview", "window", "terminal", NULL};

/* The first four are by dg_backpack. A chip's name stands for its usual board. */
static const char *const backpacks[] = {"ywrobot", "lcm1602",  "mjkdz",    "lcdxio",
                                        "pcf8574", "mcp23008", "adafruit", "widehk",
                                        "jeelabs", "none",     NULL};
enum { PCF8574 = DG_BACKPACK_LCDXIO + 1, MCP23008, ADAFRUIT, WIDEHK, JEELABS, NO_BACKPACK };

static const char *name_at(size_t index, const void *names)
{
    return ((const char *const *)names)[index];
}

/* `names` ends with NULL. */
static dg_status find_name(const char *what, const char *name, const char *const *names,
                           size_t *index)
{
    for (*index = 0; names[*index]; ++*index) {
        if (dg_same_name(name, names[*index])) {
            return DG_OK;
        }
    }
    dg_status status = dg_fail_unknown(what, name, name_at, names);
    return DG_FAIL(DG_ERR_ARG, "%s", dg_error_message(status));
}

static dg_status wire(dg_bus_plan *plan, int pin, uint32_t line)
{
    if (plan->pins >> pin & 1) {
        return DG_FAIL(DG_ERR_ARG, "rs and dc name the same pin; keep one");
    }
    for (int other = 0; other < DG_PIN_COUNT; other++) {
        if ((plan->pins >> other & 1) && plan->lines[other] == line) {
            return DG_FAIL(DG_ERR_ARG, "line %u is given twice; each pin needs its own", line);
        }
    }
    plan->pins |= 1U << pin;
    plan->lines[pin] = line;
    return DG_OK;
}

static dg_status take_lines(dg_bus_plan *plan, const option *self, const char *value)
{
    uint32_t lines[8];
    size_t count = 1;
    dg_status status =
        __builtin_popcount(self->pins) == 1
            ? dg_spec_number(self->key, value, LAST_GPIO_LINE, lines)
            : dg_spec_numbers(self->key, value, LAST_GPIO_LINE, lines, DG_COUNT(lines), &count);
    int pin = __builtin_ctz(self->pins);
    if (status == DG_OK && self->pins == DG_PIN_DATA) {
        if (count != 4 && count != 8) {
            return DG_FAIL(DG_ERR_ARG, "data needs 8 lines (DB0-DB7) or 4 (DB4-DB7), not %zu",
                           count);
        }
        pin = 8 - (int)count;
    }
    for (size_t i = 0; i < count && status == DG_OK; i++) {
        status = wire(plan, pin++, lines[i]);
    }
    return status;
}

static dg_status take_text(const option *self, const char *value, const char **text)
{
    *text = value;
    return value && *value
               ? DG_OK
               : DG_FAIL(DG_ERR_ARG, "%s needs a value after an equals sign", self->key);
}

static dg_status take_chip(dg_bus_plan *plan, const option *self, const char *value)
{
    return take_text(self, value, &plan->chip);
}

static dg_status take_vcd(dg_bus_plan *plan, const option *self, const char *value)
{
    return take_text(self, value, &plan->vcd);
}

static dg_status take_reads(dg_bus_plan *plan, const option *self, const char *value)
{
    return dg_spec_switch(self->key, value, &plan->reads);
}

static dg_status take_backlight_low(dg_bus_plan *plan, const option *self, const char *value)
{
    return dg_spec_switch(self->key, value, &plan->backlight_low);
}

static dg_status take_hz(dg_bus_plan *plan, const option *self, const char *value)
{
    dg_status status = dg_spec_number(self->key, value, UINT32_MAX, &plan->hz);
    plan->hz_given = plan->hz != 0;
    return status;
}

static dg_status take_max_write(dg_bus_plan *plan, const option *self, const char *value)
{
    dg_status status = dg_spec_number(self->key, value, DG_I2C_MESSAGE_BYTES, &plan->max_write);
    if (status == DG_OK && plan->max_write < 2) {
        return DG_FAIL(DG_ERR_ARG, "max_write is %s, but a message needs at least 2 bytes", value);
    }
    return status;
}

static dg_status take_address(dg_bus_plan *plan, const option *self, const char *value)
{
    dg_status status = dg_spec_number(self->key, value, 0xFF, &plan->address);
    if (status == DG_OK && (plan->address < 0x08 || plan->address > 0x77)) {
        return DG_FAIL(DG_ERR_ARG,
                       "addr=%s is no 7-bit I2C address (0x08 to 0x77); halve an 8-bit one", value);
    }
    return status;
}

static dg_status take_backpack(dg_bus_plan *plan, const option *self, const char *value)
{
    size_t index = 0;
    dg_status status = find_name(self->key, value ? value : backpacks[0], backpacks, &index);
    static const dg_backpack_pins widehk = {0x10, {0x80, 0x20}, {1, 2, 4, 8}, 0x40, false};
    static const dg_backpack_pins jeelabs = {0x10, {0x40, 0x20}, {1, 2, 4, 8}, 0x80, false};
    plan->link = index < NO_BACKPACK ? DG_INTERFACE_4BIT : DG_INTERFACE_I2C;
    plan->mcp23008 = index >= MCP23008 && index < NO_BACKPACK;
    if (!plan->mcp23008) {
        plan->backpack = dg_pcf8574_boards[index < PCF8574 ? index : DG_BACKPACK_YWROBOT];
    } else if (index <= ADAFRUIT) {
        plan->backpack = dg_mcp23008_adafruit;
    } else {
        plan->backpack = index == WIDEHK ? widehk : jeelabs;
    }
    return status;
}

static const option options[] = {
    {"data", take_lines, GPIO | I2C, DG_PIN_DATA},
    {"rs", take_lines, GPIO | SPI | I2C, DG_PIN_RS},
    {"dc", take_lines, GPIO | SPI, DG_PIN_RS},
    {"e", take_lines, GPIO | I2C, DG_PINS_ENABLE},
    {"rw", take_lines, GPIO, DG_PIN_RW},
    {"wr", take_lines, GPIO, DG_PIN_WR},
    {"rd", take_lines, GPIO, DG_PIN_RD},
    {"cs", take_lines, GPIO | SPI, DG_PINS_SELECT},
    {"read", take_reads, GPIO, 0},
    {"reset", take_lines, GPIO | SPI | I2C, DG_PIN_RESET},
    {"backlight", take_lines, GPIO | SPI | I2C, DG_PIN_BACKLIGHT},
    {"backlight_low", take_backlight_low, GPIO | SPI | I2C, 0},
    {"vcd", take_vcd, GPIO | SPI | I2C, 0},
    {"gpio", take_chip, SPI | I2C, 0},
    {"hz", take_hz, SPI | I2C, 0},
    {"addr", take_address, I2C, 0},
    {"max_write", take_max_write, I2C, 0},
    {"backpack", take_backpack, I2C, 0},
};

static dg_status take_options(dg_bus_plan *plan)
{
    const char *keys[DG_COUNT(options) + 1] = {NULL};
    const option *offered[DG_COUNT(options)];
    size_t count = 0;
    for (size_t i = 0; i < DG_COUNT(options); i++) {
        if (options[i].kinds >> plan->kind & 1) {
            offered[count] = &options[i];
            keys[count++] = options[i].key;
        }
    }
    char what[sizeof "gpio bus option"];
    (void)snprintf(what, sizeof what, "%s bus option", kinds[plan->kind]);

    const char *key = NULL;
    const char *value = NULL;
    uint32_t taken = 0;
    dg_status status = DG_OK;
    while (status == DG_OK && dg_spec_next(&plan->spec, &key, &value)) {
        size_t index = 0;
        if (count == 0) {
            return DG_FAIL(DG_ERR_ARG, "the null bus takes no options; remove '%s'", key);
        }
        if (find_name(what, key, keys, &index) != DG_OK || index >= count) {
            return DG_ERR_ARG;
        }
        if (taken >> index & 1) {
            return DG_FAIL(DG_ERR_ARG, "%s '%s' is given twice; keep one", what, key);
        }
        taken |= 1U << index;
        status = offered[index]->take(plan, offered[index], value);
    }
    return status;
}

/* Leaves `plan->spec` with the device, or an empty string, as its head. */
static dg_status take_kind(dg_bus_plan *plan, const char *text)
{
    dg_status status = dg_spec_begin(&plan->spec, "bus", text);
    if (status != DG_OK) {
        return status;
    }
    char name[DG_SPEC_MAX_BYTES];
    size_t index = 0;
    (void)snprintf(name, sizeof name, "%.*s", (int)strcspn(plan->spec.head, ":"), plan->spec.head);
    if (find_name("bus", name, kinds, &index) != DG_OK) {
        return DG_ERR_ARG;
    }
    if (index > DG_KIND_NULL) {
        return DG_FAIL(DG_ERR_ARG, "the %s bus has no device; write %s or %s,read", kinds[index],
                       kinds[index], kinds[index]);
    }
    plan->kind = (dg_bus_kind)index;

    const char *rest = text + strcspn(text, ":,");
    rest += *rest == ':';
    bool no_device = rest[strcspn(rest, "=,")] == '=' || plan->kind == DG_KIND_NULL;
    (void)snprintf(name, sizeof name, "%s%s", no_device ? "," : "", rest);
    return dg_spec_begin(&plan->spec, "bus", name);
}

dg_status dg_bus_plan_parse(dg_bus_plan *plan, const char *text, const dg_panel *panel)
{
    *plan = (dg_bus_plan){.chip = "", .backpack = dg_pcf8574_boards[DG_BACKPACK_YWROBOT]};
    dg_status status = take_kind(plan, text);
    if (status != DG_OK) {
        return status;
    }
    plan->device = plan->spec.head;
    plan->no_hardware = dg_same_name(plan->device, "none");
    if (plan->kind == DG_KIND_GPIO) {
        plan->chip = plan->device;
    }
    status = take_options(plan);
    return status == DG_OK ? dg_bus_plan_complete(plan, panel) : status;
}
