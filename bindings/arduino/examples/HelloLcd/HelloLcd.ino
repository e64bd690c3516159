// A 16x2 character LCD with an I2C backpack (on an Uno, SDA is A4 and SCL is A5).
#include <DotglassWire.h>

// Leave out ROM_LETTERS for accented and Cyrillic letters too, at the price of more flash.
dg::Lcd<dg::Hd44780_16x2, dg::Backpack, dg::ROM_LETTERS> lcd(0x27);
unsigned count;

void setup()
{
    while (!lcd.begin()) {
        delay(500); // No answer: check the wires, or try 0x3F.
    }
}

void loop()
{
    lcd.hold(); // Nothing is sent until show(), so clear() does not flicker.
    lcd.clear();
    lcd.print(F("21.5°C  "));
    lcd.print(count);
    lcd.drawBar(0, 1, 16, count % 81, 80);
    lcd.show();
    count++;
    delay(100);
}
