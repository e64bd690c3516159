/* The byte-level decoders: the RW1063's SPI and I2C links, and a PCF8574's port. */
#include "module.h"

enum { SPI_MOST_HZ = 2080000, I2C_MOST_HZ = 400000, CO = 0x80, A0 = 0x40 };

/* Which of P0-P7 each signal is on, and the level that lights the backlight. */
static const struct {
    unsigned rs, rw, e, db4, backlight, lit;
} backpacks[] = {
    [DG_BACKPACK_YWROBOT] = {0, 1, 2, 4, 3, 1},
    [DG_BACKPACK_LCM1602] = {0, 1, 2, 4, 3, 0},
    [DG_BACKPACK_MJKDZ] = {6, 5, 4, 0, 7, 0},
    [DG_BACKPACK_LCDXIO] = {4, 5, 6, 0, 7, 0},
};

static void pass_clocks(wire_module *module, uint32_t hz, unsigned clocks)
{
    module->now_ns += clocks * UINT64_C(1000000000) / hz;
}

static void begin_message(wire_module *module, uint32_t hz, uint32_t most_hz, size_t count)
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

void wire_spi_message(wire_module *module, unsigned mode, uint32_t hz, const uint8_t *bytes,
                      size_t count)
{
    begin_message(module, hz, SPI_MOST_HZ, count);
    if (mode != 3) {
        wire_violate(module, "SPI mode %u is not mode 3", mode);
    }
    for (size_t i = 0; i < count; i++) {
        pass_clocks(module, hz, 8);
        wire_write(module, 1, module->pins & DG_PIN_RS, bytes[i]);
        module->ended_ns = module->now_ns;
    }
}

static void set_port(wire_module *module, unsigned port)
{
    unsigned map = module->backpack;
    uint32_t levels = (port >> backpacks[map].db4 & 0x0F) << 4;
    levels |= (port >> backpacks[map].rs & 1) * DG_PIN_RS;
    levels |= (port >> backpacks[map].rw & 1) * DG_PIN_RW;
    levels |= (port >> backpacks[map].e & 1) * DG_PIN_ENABLE;
    wire_set_pins(module, UINT32_MAX, levels);
    module->backlight = (port >> backpacks[map].backlight & 1) == backpacks[map].lit;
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
    begin_message(module, hz, I2C_MOST_HZ, count);
    pass_clocks(module, hz, 9); /* The address. */
    if (module->link == WIRE_I2C) {
        decode_controlled(module, hz, bytes, count, complete);
        return;
    }
    for (size_t i = 0; i < count; i++) {
        pass_clocks(module, hz, 9);
        set_port(module, bytes[i]);
    }
    module->interrupted |= !complete;
}
