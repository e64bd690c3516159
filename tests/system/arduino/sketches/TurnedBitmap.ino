// A bitmap from flash, and a character that the font lacks, in strips that are turned.
#include <DotglassWire.h>

dg::Display<dg::Ssd1306_128x64, dg::I2c, dg::Rotating<dg::Strips<>>> oled;
const uint8_t dots[] PROGMEM = {0x80, 0x80, 0x61, 0x00, 0x1E, 0x00};

void setup()
{
    oled.begin();
    oled.setRotation(90);
}

void loop()
{
    oled.paint([] {
        oled.print(F("Up€"));
        oled.drawBitmap(20, 30, dots, 9, 3);
    });
    delay(1);
}
