/** What every link and display needs from the Arduino core. */
#ifndef DOTGLASS_ARDUINO_BOARD_H
#define DOTGLASS_ARDUINO_BOARD_H

#include <Arduino.h>

#ifdef __AVR__
// These hold pointers to flash, which C++ cannot express. The link-time optimiser thus sees other
// types than in C, and must not conclude that the two sides use different memory.
struct __attribute__((may_alias)) dg_bitmap;
struct __attribute__((may_alias)) dg_bus;
struct __attribute__((may_alias)) dg_device;
struct __attribute__((may_alias)) dg_display;
struct __attribute__((may_alias)) dg_display_config;
struct __attribute__((may_alias)) dg_menu_item;
#endif

#include <dotglass/dotglass.h>

namespace dg
{

/** For a line that is tied high or low instead. */
constexpr uint8_t NO_PIN = 0xFF;

namespace detail
{

// On an AVR, panel rows are in flash, which C++ cannot read through a pointer.
inline uint8_t flashByte(const uint8_t *byte)
{
#ifdef __AVR__
    return pgm_read_byte(byte);
#else
    return *byte;
#endif
}

inline void setPin(uint8_t pin, bool high)
{
    if (pin != NO_PIN) {
        digitalWrite(pin, high ? HIGH : LOW);
    }
}

// Some cores forget a level that is set first; on the others it avoids a glitch.
inline void startPin(uint8_t pin, bool high)
{
    if (pin != NO_PIN) {
        setPin(pin, high);
        pinMode(pin, OUTPUT);
        setPin(pin, high);
    }
}

inline void delayNs(void *, uint32_t ns)
{
#ifdef __AVR__
    if (ns <= 1000) {
        return; // The calls before and after take longer.
    }
#endif
    // delayMicroseconds() has a short range, and shifts spare a slow division.
    constexpr uint32_t STEP_NS = 8000000;
    for (; ns > STEP_NS; ns -= STEP_NS) {
        delayMicroseconds(STEP_NS / 1000);
    }
    if (ns > 0) {
        unsigned us = static_cast<unsigned>(ns >> 10);
        delayMicroseconds(us + us / 32 + 2);
    }
}

// Gathers the bytes of a UTF-8 character, which Print hands over one by one.
class Utf8Bytes
{
  public:
    static bool isLead(uint8_t byte) { return byte >= 0xC2 && byte <= 0xF4; }

    // The code point of a whole character of two or more bytes; U+FFFD beyond 16 bits.
    static uint16_t decode(const char *text)
    {
        if (static_cast<uint8_t>(*text) >= 0xF0) {
            return 0xFFFD;
        }
        uint16_t code = *text & 0x1F;
        while (*++text) {
            code = static_cast<uint16_t>(code << 6 | (*text & 0x3F));
        }
        return code;
    }

    bool isContinuedBy(uint8_t byte) const { return count_ > 0 && (byte & 0xC0) == 0x80; }

    // Returns whether that completes the character.
    bool add(uint8_t byte)
    {
        text_[count_++] = static_cast<char>(byte);
        text_[count_] = '\0';
        uint8_t lead = static_cast<uint8_t>(text_[0]);
        // The lead starts with a 1 for each byte.
        return !isLead(lead) || (lead << count_ & 0x80) == 0;
    }

    bool isEmpty() const { return count_ == 0; }

    // The bytes so far, which stay good until the next add().
    const char *take()
    {
        count_ = 0;
        return text_;
    }

  private:
    char text_[5];
    uint8_t count_ = 0;
};

} // namespace detail

/** What graphic and character displays share. Calls that return a bool give false after a failure,
 *  which status() then tells; the next call that sends repairs the glass. */
class Device
{
  public:
    Device() = default;
    Device(const Device &) = delete;
    Device &operator=(const Device &) = delete;

    /** The display for the C API. It is ready once begin() has been called. */
    dg_display *handle() { return &display_; }

    /** The outcome of the latest call that sent anything. DG_ERR_BUS: the module did not answer. */
    dg_status status() const { return static_cast<dg_status>(status_); }

    /** Shows or hides the dots, keeping the picture. */
    bool setOn(bool on) { return isReady() && note(dg_display_set_on(&display_, on)); }

    /** The same, in the controller's state of least power. */
    bool setAsleep(bool asleep)
    {
        return isReady() && note(dg_display_set_asleep(&display_, asleep));
    }

    /** 0 to 255, where the controller has an instruction for it. */
    bool setContrast(uint8_t level)
    {
        return isReady() && note(dg_display_set_contrast(&display_, level));
    }

    /** Switches a backpack's backlight. */
    bool setBacklight(bool on)
    {
        return isReady() && note(dg_display_set_backlight(&display_, on));
    }

  protected:
    // A module that did not answer is ready too: each flush tries to start it again.
    bool isReady() const { return display_.driver != nullptr; }

    bool note(dg_status status)
    {
        status_ = static_cast<uint8_t>(status);
        return status == DG_OK;
    }

    dg_display display_ = {};

  private:
    uint8_t status_ = DG_ERR_ARG;
};

} // namespace dg

#endif
