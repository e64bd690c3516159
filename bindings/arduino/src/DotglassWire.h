/** dotglass with the I2C links. Each sets Wire's clock before it sends. */
#ifndef DOTGLASS_ARDUINO_WIRE_H
#define DOTGLASS_ARDUINO_WIRE_H

#include "Dotglass.h"

#include <Wire.h>

namespace dg
{

/** What the I2C links share. A message has at most `QueueBytes`; every core's Wire takes 32. */
template <size_t QueueBytes, uint32_t Hz> class WireLink
{
  protected:
    WireLink(uint8_t address, TwoWire &wire) : wire_(wire), address_(address) {}

    static const dg_board *board()
    {
        static const dg_board callbacks = {0,    nullptr, detail::delayNs, nullptr,
                                           send, nullptr, nullptr};
        return &callbacks;
    }

    dg_serial_config start()
    {
        wire_.begin();
        return {0, Hz, queue_, QueueBytes, DG_BACKPACK_YWROBOT};
    }

    static dg_status send(void *context, const uint8_t *bytes, size_t count)
    {
        WireLink &self = *static_cast<WireLink *>(context);
        self.wire_.setClock(Hz); // Another library may have changed it.
        self.wire_.beginTransmission(self.address_);
        bool taken = self.wire_.write(bytes, count) == count;
        return self.wire_.endTransmission() == 0 && taken ? DG_OK : DG_ERR_BUS;
    }

    void *context() { return this; }
    dg_bus *bus() { return &serial_.bus; }

    TwoWire &wire_;
    uint8_t address_;
    dg_serial_bus serial_;
    uint8_t queue_[QueueBytes];
};

/** A controller's own I2C link, as on a four-pin OLED. Address 0 is the module's usual one. */
template <uint32_t Hz> class I2cAt : public WireLink<32, Hz>
{
  public:
    explicit I2cAt(uint8_t address = 0, TwoWire &wire = Wire) : WireLink<32, Hz>(address, wire) {}

  protected:
    dg_status connect(const dg_panel *panel) { return connectBy(dg_serial_bus_init_i2c, panel); }
    dg_status connect(detail::OledRow row) { return connectBy(dg_serial_bus_init_oled_, row); }

  private:
    dg_status connectBy(decltype(dg_serial_bus_init_i2c) initBus, const dg_panel *panel)
    {
        if (!this->address_) {
            this->address_ = detail::flashByte(&panel->i2c_address);
        }
        const dg_serial_config config = this->start();
        return initBus(&this->serial_, panel, this->board(), this->context(), &config);
    }
};

using I2c = I2cAt<400000>;

/** A character module behind a PCF8574. Most answer at 0x27 or 0x3F, and have the usual pins. */
class Backpack : public WireLink<8, 100000>
{
  public:
    explicit Backpack(uint8_t address = 0x27, TwoWire &wire = Wire) : WireLink(address, wire) {}

    /** For a board that is wired otherwise. Call it before begin(). */
    void setPins(const dg_backpack_pins &pins) { pins_ = pins; }

  protected:
    dg_status connect(const dg_panel *panel)
    {
        const dg_serial_config config = start();
        return dg_serial_bus_init_pcf8574_pins(&serial_, panel, board(), context(), &config,
                                               &pins_);
    }

    dg_backpack_pins pins_ = {0x01, {0x04, 0x02}, {0x10, 0x20, 0x40, 0x80}, 0x08, false};
};

/** The same behind an MCP23008. The usual pins are those of Adafruit's backpack. */
class Mcp23008Backpack : public Backpack
{
  public:
    explicit Mcp23008Backpack(uint8_t address = 0x20, TwoWire &wire = Wire)
        : Backpack(address, wire)
    {
        setPins({0x02, {0x04, 0x01}, {0x08, 0x10, 0x20, 0x40}, 0x80, false});
    }

  protected:
    dg_status connect(const dg_panel *panel)
    {
        const dg_serial_config config = start();
        return dg_serial_bus_init_mcp23008(&serial_, panel, board(), context(), &config, &pins_);
    }
};

namespace detail
{

template <Letters Wanted> class SizedLcd : public Lcd<AnyHd44780, Backpack, Wanted>
{
  public:
    SizedLcd(uint8_t address, uint8_t columns, uint8_t rows)
        : Lcd<AnyHd44780, Backpack, Wanted>(address)
    {
        this->setSize(columns, rows);
    }

    bool init() { return this->beginAsSized(); }
};

} // namespace detail

/** Takes the place of the LiquidCrystal_I2C class, with the same arguments. */
using LiquidCrystal_I2C = detail::SizedLcd<ALL_LETTERS>;

/** The same with ROM_LETTERS, in about half the flash. */
namespace rom
{
using LiquidCrystal_I2C = detail::SizedLcd<ROM_LETTERS>;
} // namespace rom

} // namespace dg

#endif
