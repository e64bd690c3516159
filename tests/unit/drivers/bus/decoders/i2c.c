/* The I2C links: a controller's own, and the ports of a PCF8574 and an MCP23008. */
#include "module.h"

enum { I2C_MOST_HZ = 400000, CO = 0x80, A0 = 0x40 };

/* Which of P0-P7 each signal is on, and the level that lights the backlight. R/W's pin is the
 * second E of a 40x4. */
static const struct {
    unsigned rs, rw, e, data[4], backlight, lit;
} backpacks[] = {
    [DG_BACKPACK_YWROBOT] = {0, 1, 2, {4, 5, 6, 7}, 3, 1},
    [DG_BACKPACK_LCM1602] = {0, 1, 2, {4, 5, 6, 7}, 3, 0},
    [DG_BACKPACK_MJKDZ] = {6, 5, 4, {0, 1, 2, 3}, 7, 0},
    [DG_BACKPACK_LCDXIO] = {4, 5, 6, {0, 1, 2, 3}, 7, 0},
    [WIRE_ADAFRUIT] = {1, 0, 2, {3, 4, 5, 6}, 7, 1},
    [WIRE_WIDEHK] = {4, 5, 7, {0, 1, 2, 3}, 6, 1},
    [WIRE_JEELABS] = {4, 5, 6, {0, 1, 2, 3}, 7, 1},
    [WIRE_HOME_MADE] = {7, 1, 0, {6, 5, 4, 3}, 2, 0},
};

static void pass_clocks(wire_module *module, uint32_t hz, unsigned clocks)
{
    module->now_ns += clocks * UINT64_C(1000000000) / hz;
}

static void set_port(wire_module *module, unsigned port)
{
    unsigned map = module->backpack;
    uint32_t levels = 0;
    for (unsigned line = 0; line < 4; line++) {
        levels |= (port >> backpacks[map].data[line] & 1) << (4 + line);
    }
    levels |= (port >> backpacks[map].rs & 1) * DG_PIN_RS;
    levels |=
        (port >> backpacks[map].rw & 1) * (module->chips > 1 ? 2U * DG_PIN_ENABLE : DG_PIN_RW);
    levels |= (port >> backpacks[map].e & 1) * DG_PIN_ENABLE;
    wire_set_pins(module, UINT32_MAX, levels);
    module->backlight = (port >> backpacks[map].backlight & 1) == backpacks[map].lit;
}

/* The first byte is a register's number, which then steps unless IOCON forbids it. */
static void decode_mcp23008(wire_module *module, uint32_t hz, const uint8_t *bytes, size_t count)
{
    enum { IODIR = 0, IOCON = 5, GPIO = 9, OLAT = 10, SEQOP = 0x20 };
    uint8_t *registers = module->registers;
    unsigned number = 0;
    for (size_t i = 0; i < count; i++) {
        pass_clocks(module, hz, 9);
        if (i == 0) {
            number = bytes[0];
        } else if (number > OLAT) {
            wire_violate(module, "an MCP23008 has no register %u", number);
        } else {
            unsigned before = registers[OLAT] & (0xFFU ^ registers[IODIR]);
            registers[number == GPIO ? OLAT : number] = bytes[i];
            number = registers[IOCON] & SEQOP ? number : (number + 1) % (OLAT + 1);
            unsigned after = registers[OLAT] & (0xFFU ^ registers[IODIR]);
            if (after != before) {
                set_port(module, after);
            }
        }
    }
}

static void decode_controlled(wire_module *module, uint32_t hz, const uint8_t *bytes, size_t count,
                              bool complete)
{
    bool expect_control = true;
    uint8_t control = 0;
    for (size_t i = 0; i < count; i++) {
        pass_clocks(module, hz, 9);
        if (!expect_control) {
            wire_write(module, 1, control & A0, bytes[i]);
            expect_control = control & CO;
            continue;
        }
        control = bytes[i];
        expect_control = false;
        if (control & ~(CO | A0)) {
            wire_violate(module, "%02x is no control byte", control);
        }
        if (complete && i + 1 == count) {
            wire_violate(module, "a message ends with a control byte");
        }
    }
}

void wire_i2c_message(wire_module *module, uint32_t hz, const uint8_t *bytes, size_t count,
                      bool complete)
{
    wire_begin_message(module, hz, I2C_MOST_HZ, count);
    pass_clocks(module, hz, 9); /* The address. */
    if (module->link == WIRE_I2C) {
        decode_controlled(module, hz, bytes, count, complete);
        return;
    }
    if (module->link == WIRE_MCP23008) {
        decode_mcp23008(module, hz, bytes, count);
    }
    for (size_t i = 0; module->link == WIRE_PCF8574 && i < count; i++) {
        pass_clocks(module, hz, 9);
        set_port(module, bytes[i]);
    }
    module->interrupted |= !complete;
}
