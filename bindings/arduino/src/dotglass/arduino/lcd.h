/** A character display, with the calls of Arduino's LiquidCrystal. Only cells that change are sent.
 *  <dotglass/hd44780.h> has more for handle(); call show() after those. */
#ifndef DOTGLASS_ARDUINO_LCD_H
#define DOTGLASS_ARDUINO_LCD_H

#include "board.h"

namespace dg
{

/** Which characters of UTF-8 an Lcd can print. */
enum Letters {
    ALL_LETTERS, /**< What the ROM lacks is made as a custom character, while those last. */
    ROM_LETTERS  /**< Only the ROM's, such as ° and ä, for much less flash. Others show as "?". */
};

template <class Module, class Link, Letters Wanted = ALL_LETTERS>
class Lcd : public Link, public Device, public Print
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
        dg_display_config config = {};
        config.panel = Module::panel();
        config.driver = &dg_driver_hd44780_text;
        config.bus = Link::bus();
        config.state = state_;
        config.state_size = sizeof state_;
        place_ = {0, 0};
        shift_ = 0;
        return note(dg_display_init(&display_, &config));
    }

    /** The same with the glass's size; false if the module's type cannot have that. As with
     *  LiquidCrystal, custom characters outlast it. */
    bool begin(uint8_t columns, uint8_t rows)
    {
        if (!Module::hasSize(columns, rows)) {
            return note(DG_ERR_ARG);
        }
        setSize(columns, rows);
        if (!isReady()) {
            return begin();
        }
        dg_display_invalidate(&display_);
        clear();
        return show();
    }

    /** Keeps the glass as it is until show(), so that clear() and printing anew do not flicker.
     *  Otherwise each call shows at once. */
    void hold() { held_ = true; }

    bool show()
    {
        held_ = false;
        return send();
    }

    void clear()
    {
        dg_hd44780_clear(&display_);
        step_ = 1;
        home();
    }

    void home()
    {
        if (shift_) {
            shiftBy_(*this, -shift_);
        }
        setCursor(0, 0);
    }

    void setCursor(uint8_t column, uint8_t row)
    {
        endCharacter();
        moveTo(column, row < rows_ ? row : rows_ - 1);
        send();
    }

    /** For print(). Valid UTF-8 is a character, and any other byte is the ROM's code, as in
     *  write(0xDF). 0 to 7 are those of createChar(). A line end moves to the next row. */
    size_t write(uint8_t byte) override
    {
        take(byte);
        return send();
    }

    size_t write(const uint8_t *bytes, size_t count) override
    {
        for (size_t i = 0; i < count; i++) {
            take(bytes[i]);
        }
        return send() ? count : 0;
    }

    // Without these, write(0) could mean a null string.
    size_t write(int code) { return write(static_cast<uint8_t>(code)); }
    size_t write(unsigned code) { return write(static_cast<uint8_t>(code)); }
    size_t write(long code) { return write(static_cast<uint8_t>(code)); }
    size_t write(unsigned long code) { return write(static_cast<uint8_t>(code)); }
    using Print::write;

    size_t print(const __FlashStringHelper *text)
    {
        size_t count = 0;
        for (const char *at = reinterpret_cast<const char *>(text); pgm_read_byte(at); count++) {
            take(pgm_read_byte(at++));
        }
        return send() ? count : 0;
    }
    size_t println(const __FlashStringHelper *text)
    {
        size_t count = print(text);
        return count + println();
    }
    using Print::print;
    using Print::println;

    /** Defines character `slot`, 0 to 7, by 8 rows with the leftmost dot in bit 4. */
    void createChar(uint8_t slot, const uint8_t *rows)
    {
        if (!isReady()) {
            begin(); // Sketches often define characters first.
        }
        dg_hd44780_reserve(&display_, slot & 7, rows, 8);
        send();
    }

    /** Fills `width` cells from the left, to the nearest dot: wholly if `value` is `most`. */
    void drawBar(int column, int row, int width, int value, int most = 100)
    {
        dg_hd44780_hbar(&display_, {column, row, width, 1}, value, 0, most);
        send();
    }

    void display() { setOn(true); }
    void noDisplay() { setOn(false); }
    void backlight() { setBacklight(true); }
    void noBacklight() { setBacklight(false); }
    void cursor() { setStyle(style_ | DG_HD44780_CURSOR_LINE); }
    void noCursor() { setStyle(style_ & DG_HD44780_CURSOR_BLINK); }
    void blink() { setStyle(style_ | DG_HD44780_CURSOR_BLINK); }
    void noBlink() { setStyle(style_ & DG_HD44780_CURSOR_LINE); }
    void leftToRight() { step_ = 1; }
    void rightToLeft() { step_ = -1; }
    void noAutoscroll() { autoscrolls_ = false; }

    void autoscroll()
    {
        shiftBy_ = shiftBy;
        autoscrolls_ = true;
    }

    void scrollDisplayLeft()
    {
        shiftBy(*this, 1);
        send();
    }
    void scrollDisplayRight()
    {
        shiftBy(*this, -1);
        send();
    }

  protected:
    void setSize(uint8_t columns, uint8_t rows)
    {
        columns_ = columns;
        rows_ = rows ? rows : 1;
    }

    bool beginAsSized() { return begin(columns_, rows_); }

  private:
    static constexpr int LINE_CELLS = 40;
    static constexpr bool WHOLE_LINES = Module::columns == LINE_CELLS;

    struct Place {
        uint8_t column, row;
    };

    bool send()
    {
        if (held_ || !isReady()) {
            return held_;
        }
        if (placeCursor_) {
            placeCursor_(*this);
        }
        return note(dg_hd44780_text_flush(&display_));
    }

    static void placeCursor(Lcd &lcd)
    {
        const bool onGlass = lcd.place_.column < Module::columns;
        dg_hd44780_set_cursor(&lcd.display_, lcd.place_.column, lcd.place_.row,
                              static_cast<dg_hd44780_cursor>(onGlass ? lcd.style_ : 0));
    }

    void setStyle(int style)
    {
        placeCursor_ = placeCursor;
        style_ = static_cast<uint8_t>(style);
        send();
    }

    static void shiftBy(Lcd &lcd, int columns)
    {
        lcd.shiftBy_ = shiftBy;
        lcd.shift_ = static_cast<int8_t>((lcd.shift_ + columns) % LINE_CELLS);
        dg_hd44780_set_shift(&lcd.display_, lcd.shift_);
    }

    void moveTo(uint8_t column, uint8_t row)
    {
        row_ = row;
        place_ = {column, row};
        if (WHOLE_LINES && row >= Module::rows) { // It continues the line two rows up.
            place_ = {static_cast<uint8_t>(column + columns_), static_cast<uint8_t>(row - 2)};
        }
    }

    // The controller's two lines of 40 cells run into each other. A narrower panel just clips.
    void moveOn()
    {
        if (WHOLE_LINES && place_.column == (step_ > 0 ? LINE_CELLS - 1 : 0)) {
            place_ = {static_cast<uint8_t>(LINE_CELLS - 1 - place_.column),
                      static_cast<uint8_t>(place_.row ^ 1)};
        } else if (place_.column < UINT8_MAX) {
            place_.column = static_cast<uint8_t>(place_.column + step_);
        }
    }

    void putCode(uint8_t code)
    {
        if (dg_hd44780_put_code(&display_, place_.column, place_.row,
                                code < 16 ? code & 7 : code)) {
            dg_hd44780_put_code(&display_, place_.column, place_.row, ' ');
        }
        moveOn();
        if (autoscrolls_) {
            shiftBy_(*this, step_);
        }
    }

    // A byte that may begin UTF-8 could be the last, so it shows as a code until the rest has come.
    void take(uint8_t byte)
    {
        if (character_.isContinuedBy(byte)) {
            if (character_.add(byte)) {
                replaceLead(character_.take());
            }
            return;
        }
        endCharacter();
        if (byte == '\n') {
            moveTo(0, row_ + 1 < rows_ ? row_ + 1 : 0);
        } else if (byte != '\r') {
            if (detail::Utf8Bytes::isLead(byte)) {
                lead_ = place_;
                character_.add(byte);
            }
            putCode(byte);
        }
    }

    void replaceLead(const char *text)
    {
        if (Wanted == ROM_LETTERS) {
            dg_hd44780_put_char(&display_, lead_.column, lead_.row,
                                detail::Utf8Bytes::decode(text));
            return;
        }
        dg_hd44780_print(&display_, lead_.column, lead_.row, text);
        for (int cells = dg_hd44780_next_column(&display_) - lead_.column; cells > 1; cells--) {
            moveOn();
        }
    }

    // Bytes that turned out to be no UTF-8 are codes after all.
    void endCharacter()
    {
        if (!character_.isEmpty()) {
            for (const char *rest = character_.take() + 1; *rest; rest++) {
                putCode(static_cast<uint8_t>(*rest));
            }
        }
    }

    // Set on first use, so that other sketches do not link them.
    void (*shiftBy_)(Lcd &, int) = nullptr;
    void (*placeCursor_)(Lcd &) = nullptr;

    Place place_ = {0, 0}, lead_ = {0, 0};
    uint8_t columns_ = Module::columns, rows_ = Module::rows, row_ = 0, style_ = 0;
    int8_t step_ = 1, shift_ = 0;
    bool held_ = false, autoscrolls_ = false;
    detail::Utf8Bytes character_;
    alignas(void *) uint8_t state_[DG_HD44780_TEXT_STATE_BYTES(Module::columns, Module::rows)];
};

} // namespace dg

#endif
