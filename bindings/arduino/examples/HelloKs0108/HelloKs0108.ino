// A 128x64 KS0108 LCD on parallel pins, with R/W tied to ground.
#include <Dotglass.h>

// In the other tab, from: dotglass font sans9-ascii --pack -o sans9.c
extern "C" const dg_font sans9;

// DB0 to DB7, D/I, E, CS1 and CS2, reset. If the halves stay blank or are swapped, the selects are
// active low: use dg::G1216.
dg::Display<dg::Ks0108_128x64, dg::Pins6800> lcd({2, 3, 4, 5, 6, 7, 8, 9}, A0, A1, {A2, A3}, A4);
int angle;

void draw()
{
    lcd.drawRoundRect(0, 0, 128, 64, 6);
    lcd.drawText(8, 4, F("Hello, KS0108!"));
    lcd.drawArc(64, 41, 16, angle, 90);
}

void setup()
{
    lcd.begin();
    lcd.setFont(sans9);
}

void loop()
{
    lcd.paint(draw);
    angle = (angle + 30) % 360;
    delay(100);
}
