#include "drivers/bus/serial.h"

dg_status dg_serial_sent(dg_serial_bus *self, dg_status status)
{
    if (status != DG_OK) {
        /* Any part of the message may have arrived, and the driver's wait for it is lost. */
        self->idle = false;
        dg_wiring_delay(&self->wiring, dg_wiring_longest_ns(self->wiring.panel));
    }
    return status;
}

dg_status dg_serial_send_queue(dg_bus *bus, bool frame_done)
{
    (void)frame_done;
    dg_serial_bus *self = (dg_serial_bus *)bus;
    size_t count = self->queued;
    if (count == 0) {
        return DG_OK;
    }
    self->queued = 0;
    return self->wiring.board->send(self->wiring.context, self->queue, count);
}

dg_status dg_serial_commit(dg_bus *bus, bool frame_done)
{
    return dg_serial_sent((dg_serial_bus *)bus, dg_serial_send_queue(bus, frame_done));
}

dg_status dg_serial_put(dg_serial_bus *self, uint8_t byte)
{
    dg_status status =
        self->queued < self->queue_size ? DG_OK : self->bus.ops->commit(&self->bus, false);
    if (status == DG_OK) {
        self->queue[self->queued++] = byte;
    }
    return status;
}

dg_status dg_serial_stop_and_wait(dg_bus *bus, uint32_t ns)
{
    dg_status status = bus->ops->commit(bus, false);
    dg_wiring_delay(dg_wiring_of(bus), ns);
    return status;
}

dg_status dg_serial_wait(dg_bus *bus, uint32_t ns)
{
    dg_serial_bus *self = (dg_serial_bus *)bus;
    if (ns <= self->slack_ns) {
        self->slack_ns -= ns;
        return DG_OK;
    }
    ns -= self->slack_ns;
    self->slack_ns = 0;
    return dg_serial_stop_and_wait(bus, ns);
}

dg_status dg_serial_reset(dg_bus *bus)
{
    dg_status status = bus->ops->commit(bus, false);
    ((dg_serial_bus *)bus)->slack_ns = 0;
    return status == DG_OK ? dg_wiring_reset(bus) : status;
}

static dg_status check(const dg_wiring *wiring, const dg_serial_config *config,
                       const dg_serial_kind *kind)
{
    if (!config || !wiring->board->send) {
        return DG_FAIL(DG_ERR_ARG, "a serial bus needs a config and the board's send");
    }
    if (DG_CHECK_SIZE(config) != DG_OK) {
        return DG_ERR_VERSION;
    }
    if (!config->queue || config->queue_size < kind->shortest_message) {
        return DG_FAIL(DG_ERR_ARG, "this serial bus needs a queue_size of at least %u and a queue",
                       kind->shortest_message);
    }
    const dg_panel *panel = wiring->panel;
    bool two_enables = kind->link == DG_INTERFACE_4BIT && (panel->flags & DG_PANEL_ENABLE_PER_CHIP);
    if (panel->chips != 1 && !(panel->chips == 2 && two_enables)) {
        return DG_FAIL(
            DG_ERR_UNSUPPORTED,
            "the panel has %u chips, more than this serial bus reaches; use gpio:", panel->chips);
    }
    return DG_OK;
}

dg_status dg_serial_init(dg_serial_bus *self, const dg_wiring *wiring,
                         const dg_serial_config *config, const dg_serial_kind *kind)
{
    dg_status status = dg_wiring_check(self, wiring->panel, wiring->board, kind->link);
    if (status == DG_OK) {
        status = check(wiring, config, kind);
    }
    if (status != DG_OK) {
        return status;
    }
    uint32_t hz = config->hz ? config->hz : kind->usual_hz;
    if (hz < DG_SERIAL_MIN_HZ || hz > kind->most_hz) {
        return DG_FAIL(DG_ERR_ARG, "hz is %lu, but this link to the panel takes %d to %lu",
                       (unsigned long)hz, DG_SERIAL_MIN_HZ, (unsigned long)kind->most_hz);
    }
    unsigned flags = (kind->link == DG_INTERFACE_4BIT ? DG_BUS_4BIT : 0U) |
                     (kind->link == DG_INTERFACE_I2C ? DG_BUS_I2C : 0U);
    *self = (dg_serial_bus){.bus = {kind->ops, flags},
                            .wiring = *wiring,
                            .queue = config->queue,
                            .queue_size = config->queue_size,
                            .byte_ns = DG_NS_PER_SECOND / hz * kind->clocks_a_byte};
    return DG_OK;
}

dg_status dg_serial_init_spi(dg_serial_bus *self, const dg_wiring *wiring,
                             const dg_serial_config *config, const dg_bus_ops *ops, uint8_t link,
                             uint8_t shortest_message)
{
    uint32_t hz = wiring->panel ? wiring->panel->spi_hz : 0;
    const dg_serial_kind kind = {.ops = ops,
                                 .link = link,
                                 .clocks_a_byte = 8,
                                 .shortest_message = shortest_message,
                                 .usual_hz = hz,
                                 .most_hz = hz ? hz : DG_NS_PER_SECOND};
    return dg_serial_init(self, wiring, config, &kind);
}

uint32_t dg_spi_streaming_hz(const dg_panel *panel, unsigned link)
{
    if (!panel || panel->timing.busy_ns == 0) {
        return panel ? panel->spi_hz : 0;
    }
    unsigned clocks = link == DG_INTERFACE_SPI_SYNC ? 16 : link == DG_INTERFACE_SPI_9BIT ? 9 : 8;
    uint32_t hz = DG_NS_PER_SECOND / ((panel->timing.busy_ns - 1) / clocks + 1);
    return hz < panel->spi_hz ? hz : panel->spi_hz;
}
