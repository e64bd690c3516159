/* The pin-level decoder. Pins that change in one call have no order, as on a Raspberry Pi. */
#include "module.h"

#define ENABLES (0xFFU * DG_PIN_ENABLE)
#define SELECTS (0xFFU * DG_PIN_SELECT)

static bool is_narrow(const wire_module *module)
{
    return module->link == WIRE_4BIT || wire_is_backpack(module->link);
}

static uint32_t wired_pins(const wire_module *module)
{
    uint32_t pins = module->limits->reset ? DG_PIN_RESET : 0;
    if (module->link == WIRE_MAPPED || module->link == WIRE_I2C) {
        return pins;
    }
    if (wire_is_spi(module->link)) {
        return pins | (module->link == WIRE_SPI ? DG_PIN_RS : 0) |
               (module->selects == WIRE_ACTIVE_HIGH ? DG_PIN_SELECT : 0);
    }
    pins |= (is_narrow(module) ? 0xF0 : DG_PIN_DATA) | DG_PIN_RS;
    pins |= module->link == WIRE_8080 ? DG_PIN_WR | DG_PIN_RD : DG_PIN_RW | DG_PIN_ENABLE;
    return pins | (module->selects == WIRE_ENABLE_EACH ? ENABLES : SELECTS);
}

/* The strobe pins that are active. */
static uint32_t strobes(const wire_module *module, uint32_t pins)
{
    return module->link == WIRE_8080 ? ~pins & (DG_PIN_WR | DG_PIN_RD) : pins & ENABLES;
}

static bool is_reading(const wire_module *module)
{
    return module->link == WIRE_8080 ? !(module->pins & DG_PIN_RD) : module->pins & DG_PIN_RW;
}

static unsigned addressed(const wire_module *module)
{
    return wire_chips(module, module->pins / DG_PIN_SELECT, module->pins / DG_PIN_ENABLE);
}

static void begin_strobe(wire_module *module)
{
    const wire_limits *limits = module->limits;
    wire_require_gap(module, module->address_ns, limits->address_setup, "address set-up");
    wire_require_gap(module, module->began_ns, limits->cycle, "the cycle");
    wire_require_gap(module, module->ended_ns, limits->rest, "the rest between strobes");
    module->began_ns = module->now_ns;
    if (!(module->pins & DG_PIN_RESET)) {
        wire_violate(module, "a strobe during reset");
    }
    if (strobes(module, module->pins) == (DG_PIN_WR | DG_PIN_RD)) {
        wire_violate(module, "/RD and /WR are both low");
    }
    if (is_reading(module) != module->listening) {
        wire_violate(module, "%s",
                     module->listening ? "a write while the data lines float"
                                       : "both sides drive the data lines");
    }
    if (is_reading(module)) {
        module->answer = wire_read(module, addressed(module), module->pins & DG_PIN_RS);
    }
}

static void end_strobe(wire_module *module)
{
    wire_require_gap(module, module->began_ns, module->limits->pulse, "the pulse");
    module->ended_ns = module->now_ns;
    if (!is_reading(module)) {
        wire_require_gap(module, module->data_ns, module->limits->data_setup, "data set-up");
        wire_write(module, addressed(module), module->pins & DG_PIN_RS, (uint8_t)module->pins);
    }
}

static void change_lines(wire_module *module, uint32_t changed, bool strobe_goes_on)
{
    const wire_limits *limits = module->limits;
    if (changed & (DG_PIN_RS | DG_PIN_RW | SELECTS)) {
        if (strobe_goes_on) {
            wire_violate(module, "the address changed during a strobe");
        }
        wire_require_gap(module, module->ended_ns, limits->address_hold, "address hold");
        module->address_ns = module->now_ns;
    }
    if (changed & DG_PIN_DATA) {
        wire_require_gap(module, module->ended_ns, limits->data_hold, "data hold");
        module->data_ns = module->now_ns;
    }
    if (changed & module->pins & DG_PIN_RESET) {
        module->reset_ns = module->now_ns;
    } else if (changed & DG_PIN_RESET) {
        wire_require_gap(module, module->reset_ns, limits->reset, "the reset pulse");
        wire_reset(module);
    }
}

void wire_set_pins(wire_module *module, uint32_t mask, uint32_t levels)
{
    uint32_t changed = (module->pins ^ levels) & mask & wired_pins(module);
    uint32_t before = strobes(module, module->pins);
    uint32_t after = strobes(module, module->pins ^ changed);
    if (before && after && before != after) {
        wire_violate(module, "one strobe overlaps another");
    }
    if (before && !after) {
        end_strobe(module);
        if (module->interrupted && (levels & DG_PIN_RW)) {
            module->ended_ns = 0; /* With R/W rising, the worst outcome is the write just made. */
        }
    }
    if (wire_is_spi(module->link) && (changed & module->pins & DG_PIN_SELECT)) {
        wire_spi_deselect(module);
    }
    module->interrupted = false;
    change_lines(module, changed, before && after);
    module->pins ^= changed;
    if (after && !before) {
        begin_strobe(module);
    }
}

void wire_set_listening(wire_module *module, bool listening)
{
    if (listening == module->listening) {
        return;
    }
    if (strobes(module, module->pins) || is_reading(module)) {
        wire_violate(module, "the data lines turned round during a strobe or with R/W high");
    }
    wire_require_gap(module, module->ended_ns,
                     listening ? module->limits->data_hold : module->limits->read_release,
                     listening ? "data hold" : "the release of the data lines");
    module->listening = listening;
    module->data_ns = module->now_ns;
}

uint8_t wire_get_data(wire_module *module)
{
    if (!strobes(module, module->pins) || !is_reading(module)) {
        wire_violate(module, "the data lines were sampled outside a read strobe");
    }
    wire_require_gap(module, module->began_ns, module->limits->read_delay, "the read delay");
    return is_narrow(module) ? module->answer | 0x0F : module->answer; /* Unwired pins float. */
}

uint8_t wire_bus_cycle(wire_module *module, unsigned address, bool reading, uint8_t byte)
{
    wire_require_gap(module, module->began_ns, module->limits->cycle, "the cycle");
    module->began_ns = module->now_ns;
    if (reading != ((address & 2) != 0)) {
        wire_violate(module, "R/W disagrees with the processor");
    }
    unsigned chips = wire_chips(module, address >> 2, address >> 2);
    if (reading) {
        return wire_read(module, chips, address & 1);
    }
    wire_write(module, chips, address & 1, byte);
    return byte;
}
