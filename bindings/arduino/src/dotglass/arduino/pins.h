/** Parallel links on any digital pins. They only write: tie R/W low, or /RD high. */
#ifndef DOTGLASS_ARDUINO_PINS_H
#define DOTGLASS_ARDUINO_PINS_H

#include "board.h"

namespace dg
{

/** What the parallel links share. */
class PinLink
{
  public:
    /** The second E of a 40x4. Call it before begin(). */
    void setSecondEnable(uint8_t pin) { pins_[ENABLE_BIT + 1] = pin; }

  protected:
    using Init = dg_status (*)(dg_parallel_bus *, const dg_panel *, const dg_board *, void *);

    // Where each signal is in dg_pin.
    enum { RS_BIT = 8, RW_BIT, WR_BIT, RESET_BIT = 12, ENABLE_BIT, SELECT_BIT = 21, BITS = 25 };

    PinLink(Init init, const uint8_t (&data)[8], uint8_t rs) : init_(init)
    {
        memset(pins_, NO_PIN, sizeof pins_);
        memcpy(pins_, data, sizeof data);
        pins_[RS_BIT] = rs;
    }

    dg_status connect(const dg_panel *panel)
    {
        static const dg_board board = {0,       setPins, detail::delayNs, nullptr,
                                       nullptr, nullptr, nullptr};
        levels_ = DG_PIN_WR | DG_PIN_RESET;
        for (uint8_t bit = 0; bit < BITS; bit++) {
            detail::startPin(pins_[bit], levels_ >> bit & 1);
        }
        return init_(&parallel_, panel, &board, this);
    }

    dg_bus *bus() { return &parallel_.bus; }

    uint8_t pins_[BITS];

  private:
    // A byte of pins at a time, since most have not changed and wide shifts are slow on an AVR.
    static dg_status setPins(void *context, uint32_t mask, uint32_t levels)
    {
        PinLink &self = *static_cast<PinLink *>(context);
        uint32_t changed = (self.levels_ ^ levels) & mask & ((UINT32_C(1) << BITS) - 1);
        self.levels_ ^= changed;
        for (uint8_t first = 0; changed; first += 8, changed >>= 8, levels >>= 8) {
            const uint8_t *pin = self.pins_ + first;
            for (uint8_t left = changed & 0xFF, high = levels & 0xFF; left;
                 left >>= 1, high >>= 1) {
                if (left & 1) {
                    detail::setPin(*pin, high & 1);
                }
                pin++;
            }
        }
        return DG_OK;
    }

    Init init_;
    uint32_t levels_;
    dg_parallel_bus parallel_;
};

/** A character module or an ST7920, with the arguments of LiquidCrystal's four constructors. */
class Pins : public PinLink
{
  public:
    Pins(uint8_t rs, uint8_t enable, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
        : Pins(rs, NO_PIN, enable, d4, d5, d6, d7)
    {
    }

    Pins(uint8_t rs, uint8_t rw, uint8_t enable, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
        : PinLink(dg_parallel_bus_init_4bit, {NO_PIN, NO_PIN, NO_PIN, NO_PIN, d4, d5, d6, d7}, rs)
    {
        pins_[RW_BIT] = rw;
        pins_[ENABLE_BIT] = enable;
    }

    Pins(uint8_t rs, uint8_t enable, uint8_t d0, uint8_t d1, uint8_t d2, uint8_t d3, uint8_t d4,
         uint8_t d5, uint8_t d6, uint8_t d7)
        : Pins(rs, NO_PIN, enable, d0, d1, d2, d3, d4, d5, d6, d7)
    {
    }

    Pins(uint8_t rs, uint8_t rw, uint8_t enable, uint8_t d0, uint8_t d1, uint8_t d2, uint8_t d3,
         uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
        : PinLink(dg_parallel_bus_init_6800, {d0, d1, d2, d3, d4, d5, d6, d7}, rs)
    {
        pins_[RW_BIT] = rw;
        pins_[ENABLE_BIT] = enable;
    }
};

/** A KS0108 or its kin: DB0 to DB7, D/I, E, up to four select lines in braces, and reset. */
class Pins6800 : public PinLink
{
  public:
    struct Selects {
        Selects(uint8_t first = NO_PIN, uint8_t second = NO_PIN, uint8_t third = NO_PIN,
                uint8_t fourth = NO_PIN)
            : pins{first, second, third, fourth}
        {
        }
        uint8_t pins[4];
    };

    Pins6800(const uint8_t (&data)[8], uint8_t rs, uint8_t enable, Selects selects,
             uint8_t reset = NO_PIN)
        : PinLink(dg_parallel_bus_init_6800, data, rs)
    {
        pins_[ENABLE_BIT] = enable;
        pins_[RESET_BIT] = reset;
        memcpy(pins_ + SELECT_BIT, selects.pins, sizeof selects.pins);
    }
};

/** A T6963C or SED1330: D0 to D7, C/D or A0, /WR, the select, and reset. */
class Pins8080 : public PinLink
{
  public:
    Pins8080(const uint8_t (&data)[8], uint8_t rs, uint8_t write, uint8_t select = NO_PIN,
             uint8_t reset = NO_PIN)
        : PinLink(dg_parallel_bus_init_8080, data, rs)
    {
        pins_[WR_BIT] = write;
        pins_[SELECT_BIT] = select;
        pins_[RESET_BIT] = reset;
    }
};

} // namespace dg

#endif
