// An instrument's screen on an SSD1306 over I2C, drawn afresh for each frame. An Uno has no room
// for a copy of the glass, so checksums find what changed, and only that is sent.
#include <DotglassWire.h>

// In the other tab, from: dotglass font sans13 --chars 0-9: --pack -o clock_font.c
extern "C" const dg_font clock_font;

dg::Display<dg::Ssd1306_128x64, dg::I2c, dg::Checksums<16>> oled;
unsigned frame;
char clockText[] = "12:59:41";

void drawMenu()
{
    oled.drawText(2, 24, F("Setpoint"));
    oled.drawText(2, 34, F("Schedule"));
    oled.drawText(2, 44, F("Alarms"));
    oled.drawText(2, 54, F("Service"));
    oled.setInk(DG_INK_XOR);
    oled.fillRect(0, 24 + frame / 4 % 4 * 10, 54, 10);
    oled.setInk(DG_INK_SET);
}

void drawDial()
{
    static const int8_t tips[8][2] = {{-11, 4}, {-11, -2}, {-7, -9}, {-2, -11},
                                      {4, -11}, {9, -7},   {11, -2}, {11, 4}};
    const int8_t *tip = tips[frame / 2 % 8];
    oled.drawCircle(92, 49, 13);
    oled.drawLine(92, 49, 92 + tip[0], 49 + tip[1]);
}

void draw()
{
    oled.setFont(clock_font);
    oled.drawText(64 - oled.textWidth(clockText) / 2, 5, clockText);
    oled.setFont(dg_font_5x7_ascii);
    oled.drawText(1, 0, F("Boiler 2: running"));
    oled.drawRect(58, 25, 70, 9);
    oled.fillRect(60, 27, 1 + frame % 44 * 3 / 2, 5);
    drawMenu();
    drawDial();
}

void tick()
{
    frame++;
    for (int at = 7; at >= 3; at--) { // Seconds and minutes.
        if (clockText[at] != ':') {
            if (clockText[at]++ < "29:59:59"[at]) {
                return;
            }
            clockText[at] = '0';
        }
    }
}

void setup()
{
    oled.begin();
}

void loop()
{
    oled.paint(draw);
    tick();
    delay(100);
}
