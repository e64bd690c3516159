/* Words of 9 bits over a port that sends bytes. What a chip makes of left-over bits is unknown, so
 * a message is always eight words in nine bytes. It starts out full of a harmless instruction, and
 * each real word is shifted in from the end; `queued` counts those. No pause is possible between
 * words, so the clock must be slow enough for the controller. */
#include "drivers/bus/serial.h"

enum { WORDS = 8, BYTES = 9, COUNT_UP = 0x06 /* The entry mode that start-up sets anyway. */ };

static void shift_in(uint8_t *message, bool rs, uint8_t byte)
{
    for (int i = 0; i < BYTES - 1; i++) {
        bool next_bit = i < BYTES - 2 ? message[i + 2] >= 0x80 : rs;
        message[i] = (uint8_t)(message[i + 1] << 1 | next_bit);
    }
    message[BYTES - 1] = byte;
}

static dg_status commit(dg_bus *bus, bool frame_done)
{
    dg_serial_bus *self = (dg_serial_bus *)bus;
    self->queued = self->queued ? BYTES : 0;
    return dg_serial_commit(bus, frame_done);
}

static dg_status write_bytes(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                             size_t count)
{
    (void)chips;
    dg_serial_bus *self = (dg_serial_bus *)bus;
    dg_status status = DG_OK;
    for (size_t i = 0; i < count && status == DG_OK; i++) {
        for (int word = 0; self->queued == 0 && word < WORDS; word++) {
            shift_in(self->queue, false, COUNT_UP);
        }
        shift_in(self->queue, to == DG_REGISTER_DATA, bytes[i]);
        self->slack_ns = self->byte_ns;
        status = ++self->queued == WORDS ? commit(bus, false) : DG_OK;
    }
    return status;
}

static const dg_bus_ops ops = {.struct_size = sizeof(dg_bus_ops),
                               .write = write_bytes,
                               .wait = dg_serial_wait,
                               .reset = dg_serial_reset,
                               .commit = commit,
                               .backlight = dg_wiring_backlight};

dg_status dg_serial_bus_init_spi_9bit(dg_serial_bus *serial, const dg_panel *panel,
                                      const dg_board *board, void *context,
                                      const dg_serial_config *config)
{
    uint32_t hz = panel ? dg_spi_streaming_hz(panel, DG_INTERFACE_SPI_9BIT) : 0;
    const dg_serial_kind kind = {.ops = &ops,
                                 .link = DG_INTERFACE_SPI_9BIT,
                                 .clocks_a_byte = 9,
                                 .shortest_message = BYTES,
                                 .usual_hz = hz,
                                 .most_hz = hz};
    return dg_serial_init(serial, &(dg_wiring){panel, board, context}, config, &kind);
}
