/* SPI with no register select: a sync byte says what follows, and each byte goes as two nibbles,
 * each with four zeros after it. An ST7920 takes a stream of bytes after one sync byte. A US2066
 * gets a message for each, with the lowest bit first. */
#include "core/arithmetic.h"
#include "drivers/bus/serial.h"

enum { SYNC_CONTROL = 0xF8, SYNC_DATA = 0xFA, SHORTEST_MESSAGE = 3 };

static dg_status commit(dg_bus *bus, bool frame_done)
{
    dg_serial_bus *self = (dg_serial_bus *)bus;
    if (self->queued == 0 || !dg_spi_selects_high(self->wiring.panel)) {
        return dg_serial_commit(bus, frame_done);
    }
    dg_status status = dg_serial_select(self);
    return status == DG_OK ? dg_serial_deselect(self, dg_serial_commit(bus, frame_done)) : status;
}

static dg_status write_byte(dg_serial_bus *self, dg_register to, uint8_t byte)
{
    bool character = self->wiring.panel->columns > 0;
    if (character || to != self->reg || self->queued + 2 > self->queue_size) {
        dg_status status = commit(&self->bus, false);
        if (status != DG_OK) {
            return status;
        }
    }
    if (self->queued == 0) {
        self->reg = (uint8_t)to;
        self->queue[self->queued++] = to == DG_REGISTER_DATA ? SYNC_DATA : SYNC_CONTROL;
    }
    byte = character ? dg_reverse_bits(byte) : byte;
    self->queue[self->queued++] = byte & 0xF0;
    self->queue[self->queued++] = (uint8_t)(byte << 4);
    self->slack_ns = 2 * self->byte_ns;
    return DG_OK;
}

static dg_status write_bytes(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                             size_t count)
{
    (void)chips;
    return dg_serial_write_each(bus, to, bytes, count, write_byte);
}

static const dg_bus_ops ops = {.struct_size = sizeof(dg_bus_ops),
                               .write = write_bytes,
                               .wait = dg_serial_wait,
                               .reset = dg_serial_reset,
                               .commit = commit,
                               .backlight = dg_wiring_backlight};

dg_status dg_serial_bus_init_spi_sync(dg_serial_bus *serial, const dg_panel *panel,
                                      const dg_board *board, void *context,
                                      const dg_serial_config *config)
{
    return dg_serial_init_spi(serial, &(dg_wiring){panel, board, context}, config, &ops,
                              DG_INTERFACE_SPI_SYNC, SHORTEST_MESSAGE);
}
