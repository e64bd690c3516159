/** Drawing and printing on a graphic display. Places are in dots from the top left, and everything
 *  clips. <dotglass/draw.h> and <dotglass/text.h> say more, and have more for canvas(). */
#ifndef DOTGLASS_ARDUINO_DRAWING_H
#define DOTGLASS_ARDUINO_DRAWING_H

#include "board.h"

#include <alloca.h>

namespace dg
{

namespace detail
{

struct Pen {
    const dg_font *font;
    dg_point cursor;
    uint8_t ink;
};

// As a first base it lies within the 63 bytes that an AVR reaches cheaply.
struct Printing {
    Pen pen_ = {&dg_font_5x7_ascii, {0, 0}, DG_INK_SET};
    Utf8Bytes character_;
};

} // namespace detail

class Drawing : private detail::Printing, public Device, public Print
{
  public:
    /** The canvas for the C API. */
    dg_canvas *canvas() { return dg_display_canvas(&display_); }

    int width() { return canvas()->width; }
    int height() { return canvas()->height; }

    /** Blanks the canvas, and puts the cursor at its top left. */
    void clear()
    {
        dg_canvas_clear(canvas());
        setCursor(0, 0);
    }

    /** DG_INK_SET, DG_INK_CLEAR or DG_INK_XOR, for all that is drawn or printed next. */
    void setInk(dg_ink ink) { pen_.ink = static_cast<uint8_t>(ink); }

    /** One of <dotglass/fonts.h>, or one from `dotglass font`. At first it is dg_font_5x7_ascii. */
    void setFont(const dg_font &font) { pen_.font = &font; }

    /** Where print() puts the top left of its next character. */
    void setCursor(int x, int y) { pen_.cursor = {x, y}; }
    int getCursorX() const { return pen_.cursor.x; }
    int getCursorY() const { return pen_.cursor.y; }

    /** For print(), which takes UTF-8, and neither wraps nor kerns. A new line starts at x = 0. */
    size_t write(uint8_t byte) override
    {
        if (!character_.isEmpty() && !character_.isContinuedBy(byte)) {
            printCharacter();
        }
        if (byte == '\n') {
            setCursor(0, onward(pen_.cursor.y, pen_.font->ascent + pen_.font->descent));
        } else if (character_.add(byte)) {
            printCharacter();
        }
        return 1;
    }
    using Print::write;

    /** Draws UTF-8 with its top left at (x, y). It is quicker than print(), and kerns. */
    void drawText(int x, int y, const char *text)
    {
        dg_draw_text(canvas(), x, y, pen_.font, text, ink());
    }
    void drawText(int x, int y, const String &text) { drawText(x, y, text.c_str()); }
    void drawText(int x, int y, const __FlashStringHelper *text)
    {
        drawText(x, y, copy(text, alloca(sizeOf(text))));
    }

    /** How far drawText() reaches to the right, for centring. */
    int textWidth(const char *text) const { return dg_text_width(pen_.font, text); }
    int textWidth(const String &text) const { return textWidth(text.c_str()); }
    int textWidth(const __FlashStringHelper *text) const
    {
        return textWidth(copy(text, alloca(sizeOf(text))));
    }

    void drawDot(int x, int y) { dg_draw_dot(canvas(), x, y, ink()); }

    void drawLine(int x0, int y0, int x1, int y1) { dg_draw_line(canvas(), x0, y0, x1, y1, ink()); }

    void drawRect(int x, int y, int width, int height)
    {
        dg_draw_rect(canvas(), {x, y, width, height}, ink());
    }
    void fillRect(int x, int y, int width, int height)
    {
        dg_fill_rect(canvas(), {x, y, width, height}, ink());
    }

    void drawRoundRect(int x, int y, int width, int height, int radius)
    {
        dg_draw_round_rect(canvas(), {x, y, width, height}, radius, ink());
    }
    void fillRoundRect(int x, int y, int width, int height, int radius)
    {
        dg_fill_round_rect(canvas(), {x, y, width, height}, radius, ink());
    }

    void drawCircle(int x, int y, int radius) { dg_draw_circle(canvas(), x, y, radius, ink()); }
    void fillCircle(int x, int y, int radius) { dg_fill_circle(canvas(), x, y, radius, ink()); }

    void drawEllipse(int x, int y, int width, int height)
    {
        dg_draw_ellipse(canvas(), {x, y, width, height}, ink());
    }
    void fillEllipse(int x, int y, int width, int height)
    {
        dg_fill_ellipse(canvas(), {x, y, width, height}, ink());
    }

    void drawTriangle(int x0, int y0, int x1, int y1, int x2, int y2)
    {
        dg_draw_triangle(canvas(), x0, y0, x1, y1, x2, y2, ink());
    }
    void fillTriangle(int x0, int y0, int x1, int y1, int x2, int y2)
    {
        dg_fill_triangle(canvas(), x0, y0, x1, y1, x2, y2, ink());
    }

    /** Angles are degrees, clockwise from three o'clock. */
    void drawArc(int x, int y, int radius, int start, int sweep)
    {
        dg_draw_arc(canvas(), x, y, radius, start, sweep, ink());
    }

    /** Draws the 1s of a bitmap, such as `dotglass image -o icon.c` writes. */
    void drawBitmap(int x, int y, const dg_bitmap &bitmap)
    {
        dg_blit(canvas(), x, y, &bitmap, static_cast<dg_blit_op>(ink()));
    }

    /** The same for an array of bytes, which on an AVR must be PROGMEM. */
    void drawBitmap(int x, int y, const uint8_t *dots, int width, int height,
                    dg_bit_order order = DG_MSB_FIRST)
    {
        dg_bitmap bitmap = {};
        bitmap.dots = dots;
        bitmap.width = width;
        bitmap.height = height;
        bitmap.order = order;
        drawBitmap(x, y, bitmap);
    }

    /** Calls `draw` on a blank canvas, once for each strip, and sends the picture. It must draw the
     *  same each time, so each call starts with the cursor at the top left, and with the font and
     *  ink that were set before. */
    bool paint(void (*draw)())
    {
        setCursor(0, 0);
        Scene scene = {this, draw, pen_};
        return isReady() && note(dg_display_paint(&display_, paintStrip, &scene));
    }

  private:
    static constexpr int FAR_OUT = 30000;

    using Pen = detail::Pen;

    struct Scene {
        Drawing *drawing;
        void (*draw)();
        Pen pen;
    };

    static void paintStrip(dg_canvas *, void *context)
    {
        const Scene &scene = *static_cast<Scene *>(context);
        scene.draw();
        scene.drawing->pen_ = scene.pen;
    }

    // A cursor that has left the canvas stays out, however much is printed.
    static int onward(int place, int step) { return place < FAR_OUT ? place + step : place; }

    static size_t sizeOf(const __FlashStringHelper *text)
    {
        return strlen_P(reinterpret_cast<const char *>(text)) + 1;
    }

    static const char *copy(const __FlashStringHelper *text, void *room)
    {
        return strcpy_P(static_cast<char *>(room), reinterpret_cast<const char *>(text));
    }

    dg_ink ink() const { return static_cast<dg_ink>(pen_.ink); }

    void printCharacter()
    {
        const char *text = character_.take();
        int advance =
            dg_draw_character_(canvas(), pen_.cursor.x, pen_.cursor.y, pen_.font, text, ink());
        pen_.cursor.x = onward(pen_.cursor.x, advance);
    }
};

} // namespace dg

#endif
