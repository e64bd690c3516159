#include "module.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The clock starts here, so that nothing seems to have changed just before. */
#define POWER_ON_NS 1000000

#define PARALLEL(...)                                                                              \
    {                                                                                              \
        __VA_ARGS__, .spi_hz = 0                                                                   \
    }

enum { MODE_0 = 1, MODE_3 = 8, RISING_EDGE = MODE_0 | MODE_3 };

static const wire_limits paged = PARALLEL(1000, 450, 450, 140, 10, 200, 10, 320, 20, 1000);
static const wire_limits sed1330 = PARALLEL(1000, 220, 0, 30, 10, 120, 10, 120, 50, 1000000);
static const wire_limits t6963c = PARALLEL(200, 80, 0, 100, 10, 80, 40, 150, 0, 1000);
static const wire_limits sed1278 = PARALLEL(500, 220, 0, 40, 10, 60, 10, 120, 20, 0);
static const wire_limits rw1063 = PARALLEL(500, 230, 0, 40, 10, 80, 10, 120, 20, 0);
static const wire_limits rw1063_spi = {.address_hold = 80, .spi_hz = 2080000, .spi_modes = MODE_3};
/* At 2.7 V. The SPI figures are for its relatives. */
static const wire_limits hd44780 = {1000, 450, 0,  60, 20,      195,
                                    10,   360, 20, 0,  1000000, RISING_EDGE};
static const wire_limits st7920 = PARALLEL(1200, 140, 0, 10, 20, 40, 20, 100, 20, 10000);
static const wire_limits st7920_spi = {.address_setup = 60,
                                       .address_hold = 60,
                                       .reset = 10000,
                                       .spi_hz = 2500000,
                                       .spi_modes = RISING_EDGE};
static const wire_limits sharp = {
    .address_setup = 3000, .address_hold = 1000, .spi_hz = 2000000, .spi_modes = MODE_0};
static const wire_limits ssd1306 = {.reset = 3000, .spi_hz = 10000000, .spi_modes = MODE_0};
static const wire_limits sh110x = {.reset = 10000, .spi_hz = 4000000, .spi_modes = MODE_0};
static const wire_limits st7565 = {.reset = 3000, .spi_hz = 10000000, .spi_modes = MODE_0};
static const wire_limits pcd8544 = {.reset = 100, .spi_hz = 4000000, .spi_modes = MODE_0};

static const struct {
    const char *name; /* How a panel's name begins, or else a controller. */
    const wire_limits *limits;
    wire_selects selects;
    const wire_limits *spi_limits; /* Where they differ. */
} datasheets[] = {
    {"ew13b10", &paged, WIRE_ACTIVE_HIGH, NULL},
    {"ks0108-128x64", &paged, WIRE_ACTIVE_HIGH, NULL},
    {"ks0108-192x64", &paged, WIRE_ENCODED, NULL},
    {"sed1278", &sed1278, WIRE_ENABLE_EACH, NULL},
    {"wh2004g1", &rw1063, WIRE_ENABLE_EACH, &rw1063_spi},
    {"hd61202", &paged, WIRE_ACTIVE_LOW, NULL},
    {"hd44102", &paged, WIRE_ACTIVE_HIGH, NULL},
    {"sed1330", &sed1330, WIRE_ACTIVE_LOW, NULL},
    {"t6963c", &t6963c, WIRE_ACTIVE_LOW, NULL},
    {"hd44780", &hd44780, WIRE_ENABLE_EACH, NULL},
    {"st7920", &st7920, WIRE_ENABLE_EACH, &st7920_spi},
    {"sharp", &sharp, WIRE_ACTIVE_HIGH, NULL},
    {"ssd1306", &ssd1306, WIRE_ACTIVE_LOW, NULL},
    {"sh110", &sh110x, WIRE_ACTIVE_LOW, NULL},
    {"st7565", &st7565, WIRE_ACTIVE_LOW, NULL},
    {"pcd8544", &pcd8544, WIRE_ACTIVE_LOW, NULL},
};

static dg_status power_on(wire_module *module, const dg_panel *row)
{
    module->powered_ns = module->now_ns;
    memset(module->registers, 0, sizeof module->registers);
    module->registers[0] = 0xFF;
    if (module->link == WIRE_MCP23008) {
        module->pins = DG_PIN_WR | DG_PIN_RD | DG_PIN_RESET;
    }
    if (module->link == WIRE_PCF8574) {
        module->pins |=
            0xF0 | DG_PIN_RS | DG_PIN_ENABLE | (module->chips > 1 ? 2 * DG_PIN_ENABLE : DG_PIN_RW);
        module->interrupted = true;
    }
    return dg_model_new(&module->model, row, &(dg_model_config){.instant_bus = true, .seed = 5});
}

void wire_cycle_power(wire_module *module)
{
    dg_panel row = *dg_model_panel(module->model);
    dg_model_free(module->model);
    if (power_on(module, &row) != DG_OK) {
        abort();
    }
}

dg_status wire_init(wire_module *module, const char *panel, wire_link link)
{
    *module = (wire_module){.link = link, .now_ns = POWER_ON_NS};
    module->pins = DG_PIN_WR | DG_PIN_RD | DG_PIN_RESET;
    dg_panel row;
    dg_status status = dg_panel_find(&row, panel);
    for (size_t i = 0; status == DG_OK && i < sizeof datasheets / sizeof *datasheets; i++) {
        const char *name = datasheets[i].name;
        if (!strncmp(name, row.name, strlen(name)) || !strcmp(name, row.controller)) {
            bool own_spi = wire_is_spi(link) && datasheets[i].spi_limits;
            module->limits = own_spi ? datasheets[i].spi_limits : datasheets[i].limits;
            module->selects =
                module->limits == &st7920_spi ? WIRE_ACTIVE_HIGH : datasheets[i].selects;
            module->chips = row.chips;
            module->status_high = module->limits == &t6963c;
            module->command_high = module->limits == &sed1330 || module->status_high;
            return power_on(module, &row);
        }
    }
    return status == DG_OK ? dg_fail(DG_ERR_NOT_FOUND, "no decoder for %s", panel) : status;
}

void wire_free(wire_module *module)
{
    dg_model_free(module->model);
}

void wire_violate(wire_module *module, const char *format, ...)
{
    if (!*module->violation) {
        va_list arguments;
        va_start(arguments, format);
        (void)vsnprintf(module->violation, sizeof module->violation, format, arguments);
        va_end(arguments);
    }
}

void wire_require_gap(wire_module *module, uint64_t since_ns, unsigned least_ns, const char *what)
{
    if (module->now_ns - since_ns < least_ns) {
        wire_violate(module, "%s is %u ns, below %u", what, (unsigned)(module->now_ns - since_ns),
                     least_ns);
    }
}

void wire_begin_message(wire_module *module, uint32_t hz, uint32_t most_hz, size_t count)
{
    module->messages++;
    module->message_bytes += (unsigned)count;
    if (count > module->longest_message) {
        module->longest_message = (unsigned)count;
    }
    if (hz > most_hz) {
        wire_violate(module, "the clock is %u Hz, above %u", hz, most_hz);
    }
}

unsigned wire_chips(const wire_module *module, unsigned selects, unsigned enables)
{
    unsigned all = (1U << module->chips) - 1;
    switch (module->selects) {
    case WIRE_ACTIVE_LOW:
        return ~selects & all;
    case WIRE_ACTIVE_HIGH:
        return selects & all;
    case WIRE_ENCODED:
        return 1U << (selects & 3) & all;
    default:
        return module->chips == 1 ? 1 : enables & all;
    }
}

/* The model's bus, with its clock brought up to ours, unless that would end a Sharp transfer. */
static dg_bus *controller(wire_module *module)
{
    dg_bus *bus = dg_model_bus(module->model);
    for (uint64_t behind = module->now_ns - module->powered_ns - dg_model_clock_ns(module->model);
         behind > 0 && !module->in_transfer;) {
        uint32_t step = behind < UINT32_MAX ? (uint32_t)behind : UINT32_MAX;
        (void)bus->ops->wait(bus, step);
        behind -= step;
    }
    return bus;
}

static void note(wire_module *module, dg_status status)
{
    if (status != DG_OK) {
        wire_violate(module, "%s", dg_error_message(status));
    }
    /* A link has to suit the slowest chip too, of which a model only warns. */
    for (const char *warning = NULL; (warning = dg_next_warning());) {
        if (strstr(warning, "slowest")) {
            wire_violate(module, "%s", warning);
        }
    }
}

/* The models of the ST7920 and the HD44780's relatives tell nibbles from a serial link's bytes by
 * the model's bus, which takes lone nibbles of instructions alone. So those of data and of reads
 * are paired here. */
static bool pairs_nibbles(const wire_module *module)
{
    const dg_panel *panel = dg_model_panel(module->model);
    return (module->link == WIRE_4BIT || wire_is_backpack(module->link)) &&
           (!panel->columns || panel->extension);
}

static dg_status write_nibble(wire_module *module, dg_bus *bus, dg_register to, uint8_t byte)
{
    if (to == DG_REGISTER_CONTROL) {
        return bus->ops->nibble(bus, 1, byte >> 4);
    }
    module->pair = (uint8_t)(module->pair << 4 | byte >> 4);
    module->half_paired = !module->half_paired;
    return module->half_paired ? DG_OK : bus->ops->write(bus, 1, to, &module->pair, 1);
}

static uint8_t read_nibble(wire_module *module, dg_bus *bus, dg_register from)
{
    module->half_paired = !module->half_paired;
    if (module->half_paired) {
        note(module, bus->ops->read(bus, 1, from, &module->pair, 1));
    }
    return (uint8_t)(module->half_paired ? module->pair : module->pair << 4);
}

void wire_write(wire_module *module, unsigned chips, bool rs, uint8_t byte)
{
    dg_bus *bus = controller(module);
    dg_register to = rs == module->command_high ? DG_REGISTER_CONTROL : DG_REGISTER_DATA;
    module->writes++;
    module->in_transfer = module->link == WIRE_SPI_PLAIN;
    note(module, pairs_nibbles(module) ? write_nibble(module, bus, to, byte)
                                       : bus->ops->write(bus, chips, to, &byte, 1));
}

uint8_t wire_read(wire_module *module, unsigned chips, bool rs)
{
    dg_bus *bus = controller(module);
    uint8_t byte = 0;
    module->reads++;
    dg_register from = rs == module->status_high ? DG_REGISTER_CONTROL : DG_REGISTER_DATA;
    if (pairs_nibbles(module)) {
        return read_nibble(module, bus, from);
    }
    note(module, bus->ops->read(bus, chips, from, &byte, 1));
    return byte;
}

void wire_reset(wire_module *module)
{
    dg_bus *bus = controller(module);
    module->resets++;
    note(module, bus->ops->reset(bus));
}

void wire_end_transfer(wire_module *module)
{
    dg_bus *bus = dg_model_bus(module->model);
    module->in_transfer = false;
    dg_status status = bus->ops->commit(bus, false);
    note(module, module->interrupted ? DG_OK : status);
}
