/** dotglass with the SPI links. Give dg::NO_PIN for a line that is not wired. */
#ifndef DOTGLASS_ARDUINO_SPI_H
#define DOTGLASS_ARDUINO_SPI_H

#include "Dotglass.h"

#include <SPI.h>

namespace dg
{

/** What the SPI links share. Each message is a transaction, so other devices can share the port. */
class SpiLink
{
  public:
    /** Another port than SPI. Call it before begin(). */
    void setPort(SPIClass &port) { port_ = &port; }

    /** A clock in hertz, instead of the fastest at which the module takes a stream. Call it before
     *  begin(). */
    void setClock(uint32_t hz) { hz_ = hz; }

  protected:
    using Init = dg_status (*)(dg_serial_bus *, const dg_panel *, const dg_board *, void *,
                               const dg_serial_config *);

    SpiLink(uint8_t select, uint8_t dc, uint8_t reset) : select_(select), dc_(dc), reset_(reset) {}

    dg_status start(const dg_panel *panel, unsigned link, Init init)
    {
        static const dg_board board = {0,    setPins, detail::delayNs, nullptr,
                                       send, nullptr, nullptr};
        hz_ = hz_ ? hz_ : dg_spi_streaming_hz(panel, link);
        settings_ = detail::flashByte(&panel->spi_mode) == 3
                        ? SPISettings(hz_, MSBFIRST, SPI_MODE3)
                        : SPISettings(hz_, MSBFIRST, SPI_MODE0);
        selectsHigh_ = dg_spi_selects_high(panel);
        port_->begin();
        detail::startPin(select_, !selectsHigh_);
        detail::startPin(dc_, false);
        detail::startPin(reset_, true);
        const dg_serial_config config = {0, hz_, queue_, sizeof queue_, DG_BACKPACK_YWROBOT};
        return init(&serial_, panel, &board, this, &config);
    }

    dg_bus *bus() { return &serial_.bus; }

  private:
    // The clock must have its idle level before the module is selected.
    void select(bool on)
    {
        if (on == selected_) {
            return;
        }
        selected_ = on;
        if (on) {
            port_->beginTransaction(settings_);
        }
        detail::setPin(select_, on == selectsHigh_);
        if (!on) {
            port_->endTransaction();
        }
    }

    static dg_status setPins(void *context, uint32_t mask, uint32_t levels)
    {
        SpiLink &self = *static_cast<SpiLink *>(context);
        if (mask & DG_PIN_RS) {
            detail::setPin(self.dc_, levels & DG_PIN_RS);
        }
        if (mask & DG_PIN_RESET) {
            detail::setPin(self.reset_, levels & DG_PIN_RESET);
        }
        if (mask & DG_PIN_SELECT) {
            self.select(levels & DG_PIN_SELECT);
        }
        return DG_OK;
    }

    static dg_status send(void *context, const uint8_t *bytes, size_t count)
    {
        SpiLink &self = *static_cast<SpiLink *>(context);
        self.select(true);
        while (count--) {
            self.port_->transfer(*bytes++);
        }
        self.select(self.selectsHigh_); // The bus lowers an active-high select itself.
        return DG_OK;
    }

    SPIClass *port_ = &SPI;
    SPISettings settings_;
    uint32_t hz_ = 0;
    uint8_t select_, dc_, reset_;
    bool selectsHigh_ = false, selected_ = false;
    dg_serial_bus serial_;
    uint8_t queue_[32];
};

/** 4-line SPI, with a D/C line: the OLEDs, the ST7565 family and the PCD8544. */
class Spi : public SpiLink
{
  public:
    Spi(uint8_t select, uint8_t dc, uint8_t reset = NO_PIN) : SpiLink(select, dc, reset) {}

  protected:
    dg_status connect(const dg_panel *panel)
    {
        return start(panel, DG_INTERFACE_SPI, dg_serial_bus_init_spi);
    }
};

/** The links that have no D/C line. */
template <unsigned Link, dg_status (*InitBus)(dg_serial_bus *, const dg_panel *, const dg_board *,
                                              void *, const dg_serial_config *)>
class SpiWithoutDc : public SpiLink
{
  public:
    explicit SpiWithoutDc(uint8_t select, uint8_t reset = NO_PIN) : SpiLink(select, NO_PIN, reset)
    {
    }

  protected:
    dg_status connect(const dg_panel *panel) { return start(panel, Link, InitBus); }
};

/** An ST7920, which cannot share the port; a US2066. */
using SpiSync = SpiWithoutDc<DG_INTERFACE_SPI_SYNC, dg_serial_bus_init_spi_sync>;

/** A Sharp memory LCD. */
using SpiPlain = SpiWithoutDc<DG_INTERFACE_SPI_PLAIN, dg_serial_bus_init_spi_plain>;

/** An AiP31068. */
using Spi9Bit = SpiWithoutDc<DG_INTERFACE_SPI_9BIT, dg_serial_bus_init_spi_9bit>;

} // namespace dg

#endif
