#include "module.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The clock starts here, so that nothing seems to have changed just before. */
#define POWER_ON_NS 1000000

static const wire_limits paged_limits = {1000, 450, 450, 140, 10, 200, 10, 320, 20, 1000};
static const wire_limits sed1330_limits = {1000, 220, 0, 30, 10, 120, 10, 120, 50, 1000000};
static const wire_limits hd44780_limits = {1000, 450, 0, 60, 20, 195, 10, 360, 20, 0}; /* 2.7 V */
static const wire_limits sed1278_limits = {500, 220, 0, 40, 10, 60, 10, 120, 20, 0};
static const wire_limits rw1063_limits = {500, 230, 0, 40, 10, 80, 10, 120, 20, 0};
static const wire_limits rw1063_spi_limits = {.address_hold = 80};

static const struct {
    const char *name; /* How a panel's name begins, or else a controller. */
    const wire_limits *limits;
    wire_selects selects;
} datasheets[] = {
    {"ew13b10", &paged_limits, WIRE_ACTIVE_HIGH},   {"ks0108-192x64", &paged_limits, WIRE_ENCODED},
    {"sed1278", &sed1278_limits, WIRE_ENABLE_EACH}, {"wh2004g1", &rw1063_limits, WIRE_ENABLE_EACH},
    {"hd61202", &paged_limits, WIRE_ACTIVE_LOW},    {"hd44102", &paged_limits, WIRE_ACTIVE_HIGH},
    {"sed1330", &sed1330_limits, WIRE_ACTIVE_LOW},  {"hd44780", &hd44780_limits, WIRE_ENABLE_EACH},
};

static dg_status power_on(wire_module *module, const dg_panel *row)
{
    module->powered_ns = module->now_ns;
    if (module->link == WIRE_PCF8574) {
        module->pins |= 0xF0 | DG_PIN_RS | DG_PIN_RW | DG_PIN_ENABLE;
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
            module->limits = link == WIRE_SPI ? &rw1063_spi_limits : datasheets[i].limits;
            module->selects = datasheets[i].selects;
            module->chips = row.chips;
            module->command_high = module->limits == &sed1330_limits;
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

/* The model's bus, with its clock brought up to ours. */
static dg_bus *controller(wire_module *module)
{
    dg_bus *bus = dg_model_bus(module->model);
    for (uint64_t behind = module->now_ns - module->powered_ns - dg_model_clock_ns(module->model);
         behind > 0;) {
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
}

void wire_write(wire_module *module, unsigned chips, bool rs, uint8_t byte)
{
    dg_bus *bus = controller(module);
    dg_register to = rs == module->command_high ? DG_REGISTER_CONTROL : DG_REGISTER_DATA;
    module->writes++;
    note(module, bus->ops->write(bus, chips, to, &byte, 1));
}

uint8_t wire_read(wire_module *module, unsigned chips, bool rs)
{
    dg_bus *bus = controller(module);
    uint8_t byte = 0;
    module->reads++;
    note(module, bus->ops->read(bus, chips, rs ? DG_REGISTER_DATA : DG_REGISTER_CONTROL, &byte, 1));
    return byte;
}

void wire_reset(wire_module *module)
{
    dg_bus *bus = controller(module);
    module->resets++;
    note(module, bus->ops->reset(bus));
}
