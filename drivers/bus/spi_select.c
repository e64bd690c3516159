/* An active-high select, which few SPI ports can drive, is a pin of the board. `idle` says that it
 * is known to be low. */
#include "drivers/bus/serial.h"

static dg_status set_select(const dg_wiring *wiring, uint32_t level, uint32_t then_ns)
{
    const dg_board *board = wiring->board;
    dg_status status =
        board->set_pins ? board->set_pins(wiring->context, DG_PIN_SELECT, level) : DG_OK;
    dg_wiring_delay(wiring, then_ns);
    return status;
}

dg_status dg_serial_select(dg_serial_bus *self)
{
    /* Only a low select makes the chip forget a broken transfer. */
    dg_status status = self->idle ? DG_OK : dg_serial_deselect(self, DG_OK);
    if (status == DG_OK) {
        status = set_select(&self->wiring, DG_PIN_SELECT, self->wiring.panel->timing.setup_ns);
    }
    self->idle = false;
    if (status != DG_OK) {
        self->queued = 0;
    }
    return status;
}

dg_status dg_serial_deselect(dg_serial_bus *self, dg_status status)
{
    /* The hold time serves as the least time low, too. */
    uint32_t hold_ns = self->wiring.panel->timing.hold_ns;
    dg_wiring_delay(&self->wiring, hold_ns);
    dg_status lowered = set_select(&self->wiring, 0, hold_ns);
    self->idle = lowered == DG_OK;
    return status == DG_OK ? dg_serial_sent(self, lowered) : status;
}

bool dg_spi_selects_high(const dg_panel *panel)
{
    return panel->columns == 0 &&
           (panel->interfaces & (DG_INTERFACE_SPI_SYNC | DG_INTERFACE_SPI_PLAIN)) != 0;
}
