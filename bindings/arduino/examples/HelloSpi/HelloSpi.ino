// A Nokia 5110 LCD on SPI (on an Uno, the clock is pin 13 and data pin 11). It needs 3.3 V logic.
// Its whole picture fits in RAM, so draw at any time and then call show().
#include <DotglassSPI.h>

dg::Display<dg::Nokia5110, dg::Spi> lcd(10, 9, 8); // CS, D/C, reset.
unsigned count;

void setup()
{
    lcd.begin();
}

void loop()
{
    lcd.clear();
    lcd.print(F("Frame "));
    lcd.print(count++);
    lcd.show();
    delay(100);
}
