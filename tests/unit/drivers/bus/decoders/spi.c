/* The SPI links, bit by bit. */
#include "module.h"

static void take_byte(wire_module *module, bool rs, unsigned byte)
{
    wire_write(module, 1, rs, (uint8_t)byte);
    module->ended_ns = module->now_ns;
}

static unsigned lowest_bit_first(unsigned nibble)
{
    return (nibble >> 3 & 1) | (nibble >> 1 & 2) | (nibble << 1 & 4) | (nibble << 3 & 8);
}

/* Five ones begin a sync byte wherever they come; R/W, RS and a zero follow. */
static void take_sync_bit(wire_module *module)
{
    unsigned bits = module->shifted;
    if ((bits & 0xF9) == 0xF8) {
        module->synchronised = true;
        module->sync_rs = bits & 2;
        module->bit_count = 0;
        if (bits & 4) {
            wire_violate(module, "a sync byte asks for a read");
        }
    } else if (module->bit_count == 16) {
        module->bit_count = 0;
        unsigned first = bits >> 12 & 15;
        unsigned second = bits >> 4 & 15;
        if (!module->synchronised || (bits & 0x0F0F)) {
            wire_violate(module, "%04x is no pair of nibbles after a sync byte", bits & 0xFFFF);
        }
        take_byte(module, module->sync_rs,
                  module->selects == WIRE_ACTIVE_HIGH
                      ? first << 4 | second
                      : lowest_bit_first(second) << 4 | lowest_bit_first(first));
    }
}

static void take_bit(wire_module *module, unsigned bit)
{
    module->shifted = module->shifted << 1 | bit;
    module->bit_count++;
    if (module->link == WIRE_SPI_SYNC) {
        take_sync_bit(module);
    } else if (module->bit_count == (module->link == WIRE_SPI_9BIT ? 9 : 8)) {
        module->bit_count = 0;
        bool rs =
            module->link == WIRE_SPI_9BIT ? module->shifted & 0x100 : module->pins & DG_PIN_RS;
        take_byte(module, rs || module->link == WIRE_SPI_PLAIN, module->shifted & 0xFF);
    }
}

void wire_spi_deselect(wire_module *module)
{
    module->bit_count = module->shifted = 0;
    module->synchronised = false;
    if (module->link == WIRE_SPI_PLAIN) {
        wire_end_transfer(module);
    }
}

void wire_spi_message(wire_module *module, unsigned mode, uint32_t hz, const uint8_t *bytes,
                      size_t count, bool complete)
{
    wire_begin_message(module, hz, module->limits->spi_hz, count);
    if (!(module->limits->spi_modes >> mode & 1)) {
        wire_violate(module, "the chip does not take SPI mode %u", mode);
    }
    bool pin_selects = module->selects == WIRE_ACTIVE_HIGH;
    if (pin_selects && !(module->pins & DG_PIN_SELECT)) {
        wire_violate(module, "the clock runs while the select is low");
    }
    if (pin_selects) {
        wire_require_gap(module, module->address_ns, module->limits->address_setup,
                         "select set-up");
    }
    uint64_t began_ns = module->now_ns;
    for (size_t bit = 0; bit < 8 * count; bit++) {
        module->now_ns = began_ns + (bit + 1) * UINT64_C(1000000000) / hz;
        take_bit(module, bytes[bit / 8] >> (7 - bit % 8) & 1U);
    }
    module->interrupted |= !complete;
    if (!pin_selects) {
        if (complete && module->bit_count) {
            wire_violate(module, "a message ends inside a word");
        }
        wire_spi_deselect(module);
    }
}
