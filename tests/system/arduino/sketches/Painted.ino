// HelloSpi's picture in any memory. run.py replaces the display.
#include <DotglassSPI.h>

dg::Display<dg::St7567_128x64, dg::Spi> lcd(10, 9, 8);
unsigned count;

void setup()
{
    lcd.begin();
}

void loop()
{
    lcd.paint([] { lcd.print(String(F("Frame ")) + count); });
    count++;
    delay(1);
}
