/** A graphic display with its buffers. */
#ifndef DOTGLASS_ARDUINO_DISPLAY_H
#define DOTGLASS_ARDUINO_DISPLAY_H

#include "drawing.h"

namespace dg
{

/** What a display keeps in RAM; use the names below. The canvas holds `Rows` rows, a multiple of 8,
 *  or the whole picture if that is 0. */
template <int Rows, bool KeepsShadow, bool KeepsChecksums, bool Rotates = false> struct Memory {
    static_assert(Rows >= 0 && Rows % 8 == 0, "a strip's rows must be a multiple of 8");
    enum { rows = Rows, shadow = KeepsShadow, checksums = KeepsChecksums, rotates = Rotates };
};

/** The whole picture: 1024 bytes for 128x64. show() sends the rectangle that was drawn in. */
using Whole = Memory<0, false, false>;

/** Twice that. Only the bytes that changed are sent. */
using Shadow = Memory<0, true, false>;

/** 128 bytes for a strip of 128x8. Draw with paint(), which sends everything. */
template <int Rows = 8> using Strips = Memory<Rows, false, false>;

/** A strip, and 256 bytes of checksums for 128x64. Only the parts that changed are sent. */
template <int Rows = 8> using Checksums = Memory<Rows, false, true>;

/** Any of those with a second canvas, for what the controller cannot turn or invert itself. */
template <class Kept> using Rotating = Memory<Kept::rows, Kept::shadow, Kept::checksums, true>;

namespace detail
{

// An Uno's stack and libraries need most of its RAM, so a display takes at most a third unasked.
#ifdef __AVR__
constexpr long SPARE_RAM = (RAMEND - RAMSTART + 1) / 3;
#else
constexpr long SPARE_RAM = 32768;
#endif

template <long PictureBytes>
using UsualMemory = Memory<PictureBytes <= SPARE_RAM ? 0 : 8, 2 * PictureBytes <= SPARE_RAM, false>;

} // namespace detail

/** Without `Kept` it has a Shadow if there is room, else the Whole picture, else Strips. */
template <class Module, class Link,
          class Kept = detail::UsualMemory<DG_CANVAS_BYTES(Module::width, Module::height)>>
class Display : public Link, public Drawing
{
  public:
    using Link::Link;

    /** Starts the module, blank and switched on. False if it did not answer, which only I2C can
     *  tell, or if it has no such link. */
    bool begin()
    {
        dg_status status = Link::connect(Module::panel());
        if (status != DG_OK) {
            return note(status);
        }
        uint8_t *dots = reinterpret_cast<uint8_t *>(words_) + CHECKSUM_BYTES;
        dg_display_config config = {};
        config.panel = Module::panel();
        config.driver = Module::driver(Kept::shadow, Kept::checksums);
        config.bus = Link::bus();
        config.dots = dots;
        config.dots_size = DOTS_BYTES;
        config.state = &state_;
        config.state_size = sizeof state_;
        config.shadow = Kept::shadow ? dots + DOTS_BYTES : nullptr;
        config.shadow_size = SHADOW_BYTES;
        config.turn_buffer = Kept::rotates ? dots + DOTS_BYTES + SHADOW_BYTES : nullptr;
        bool started = note(dg_display_init(&display_, &config));
        if (Kept::checksums && isReady()) {
            status = dg_display_use_checksums(&display_, words_, CHECKSUM_BYTES);
            return started && note(status);
        }
        return started;
    }

    /** Brings the glass up to date with what has been drawn. */
    bool show()
    {
        static_assert(
            !IN_STRIPS,
            "this display holds only a strip of the picture: draw it with paint(), not show()");
        return isReady() && note(dg_display_flush(&display_));
    }

    /** Turns the picture clockwise by a multiple of 90 degrees, and clears the canvas. False before
     *  begin(), or if the controller cannot and the memory is not Rotating. */
    bool setRotation(int degrees, bool mirror = false)
    {
        return isReady() &&
               note(Kept::rotates ? dg_display_set_orientation(&display_, degrees, mirror)
                                  : flip(degrees, mirror));
    }

    /** Shows every dot inverted. Like setRotation(), it may need Rotating memory. */
    bool setInverse(bool inverse)
    {
        return isReady() && note(dg_display_set_inverse(&display_, inverse));
    }

    /** A Sharp memory LCD is harmed unless this, show() or paint() is called every second. */
    bool alternateVcom() { return isReady() && note(dg_sharp_alternate_vcom(&display_)); }

  private:
    static constexpr int WIDTH = Module::width, HEIGHT = Module::height;
    static constexpr bool IN_STRIPS = Kept::rows > 0 && Kept::rows < HEIGHT;
    static constexpr int LONGEST_ROW = Kept::rotates && HEIGHT > WIDTH ? HEIGHT : WIDTH;
    static constexpr size_t DOTS_BYTES =
        IN_STRIPS ? DG_CANVAS_BYTES(LONGEST_ROW, Kept::rows) : DG_TURNED_BYTES(WIDTH, HEIGHT);
    static constexpr size_t SHADOW_BYTES = Kept::shadow ? DG_CANVAS_BYTES(WIDTH, HEIGHT) : 0;
    static constexpr size_t CHECKSUM_BYTES = Kept::checksums ? DG_CHECKSUM_BYTES(WIDTH, HEIGHT) : 0;

    // setRotation() by the controller alone, which links none of the code for a second canvas.
    dg_status flip(int degrees, bool mirror)
    {
        if (degrees % 180) {
            return degrees % 90 ? DG_ERR_ARG : DG_ERR_MEMORY;
        }
        const bool upsideDown = degrees % 360;
        dg_status status = dg_display_set_flip(&display_, upsideDown != mirror, upsideDown);
        if (status == DG_OK) {
            dg_canvas_clear(canvas());
        }
        return status;
    }

    typename Module::State state_;
    // The checksums, the canvas, the shadow and the second canvas, since no array may be empty.
    uint16_t words_[(CHECKSUM_BYTES + DOTS_BYTES * (Kept::rotates ? 2 : 1) + SHADOW_BYTES + 1) / 2];
};

} // namespace dg

#endif
