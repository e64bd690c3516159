// An SSD1306 OLED on I2C (on an Uno, SDA is A4 and SCL is A5), drawn in strips to save RAM.
#include <DotglassWire.h>

dg::Display<dg::Ssd1306_128x64, dg::I2c, dg::Strips<>> oled;
unsigned count;

void draw()
{
    oled.println(F("Hello, OLED!"));
    oled.print(count);
    oled.drawLine(0, 20, 127, 20);
    oled.fillRect(8, 30, 48, 26);
    oled.drawCircle(96, 42, 18);
}

void setup()
{
    while (!oled.begin()) {
        delay(500); // No answer: check the wires, or try oled(0x3D).
    }
}

void loop()
{
    oled.paint(draw);
    count++;
    delay(100);
}
