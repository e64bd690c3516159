/* A Sharp memory LCD's link. A transfer can be a whole frame, far longer than the queue, so the
 * select is a pin that stays high across messages. */
#include "drivers/bus/serial.h"

static dg_status commit(dg_bus *bus, bool frame_done)
{
    dg_serial_bus *self = (dg_serial_bus *)bus;
    if (self->queued == 0) {
        return DG_OK;
    }
    return dg_serial_deselect(self, dg_serial_commit(bus, frame_done));
}

/* The queue is empty only between transfers: a full one goes out when the next byte comes. */
static dg_status write_bytes(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                             size_t count)
{
    (void)chips, (void)to;
    dg_serial_bus *self = (dg_serial_bus *)bus;
    for (size_t i = 0; i < count; i++) {
        dg_status status = DG_OK;
        if (self->queued == 0) {
            status = dg_serial_select(self);
        } else if (self->queued == self->queue_size) {
            status = dg_serial_commit(bus, false);
        }
        if (status != DG_OK) {
            return dg_serial_deselect(self, status);
        }
        self->queue[self->queued++] = bytes[i];
    }
    return DG_OK;
}

static const dg_bus_ops ops = {.struct_size = sizeof(dg_bus_ops),
                               .write = write_bytes,
                               .wait = dg_serial_stop_and_wait,
                               .commit = commit,
                               .backlight = dg_wiring_backlight};

dg_status dg_serial_bus_init_spi_plain(dg_serial_bus *serial, const dg_panel *panel,
                                       const dg_board *board, void *context,
                                       const dg_serial_config *config)
{
    if (board && !board->set_pins) {
        return DG_FAIL(DG_ERR_ARG, "this SPI bus needs the board's set_pins, for the select");
    }
    return dg_serial_init_spi(serial, &(dg_wiring){panel, board, context}, config, &ops,
                              DG_INTERFACE_SPI_PLAIN, 1);
}
