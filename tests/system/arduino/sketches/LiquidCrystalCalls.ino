// A sketch for LiquidCrystal, but for its first two lines. Each delay() ends a frame.
#include <Dotglass.h>
dg::LiquidCrystal lcd(12, 11, 5, 4, 3, 2);

byte heart[8] = {0, 10, 31, 31, 14, 4, 0, 0};

void setup()
{
    lcd.createChar(0, heart);
    lcd.begin(20, 4);
    lcd.print("I ");
    lcd.write(byte(0));
    lcd.print(F(" café ż"));
    lcd.setCursor(0, 1);
    lcd.print(21.5, 1);
    lcd.print((char)223);
    lcd.print("C \xE4\xB1!");
    lcd.setCursor(17, 2);
    lcd.print("abcd");
    lcd.setCursor(5, 9);
    lcd.rightToLeft();
    lcd.print(123);
    delay(1);

    lcd.clear();
    lcd.print("This line is longer than 20");
    lcd.scrollDisplayLeft();
    lcd.scrollDisplayLeft();
    delay(1);

    lcd.clear();
    lcd.setCursor(4, 0);
    lcd.autoscroll();
    lcd.print("ab");
    lcd.noAutoscroll();
    lcd.cursor();
    delay(1);

    lcd.noCursor();
    lcd.clear();
    lcd.println(F("one"));
    lcd.println("two");
    delay(1);

    lcd.hold();
    lcd.clear();
    lcd.print("one\ntoo");
    lcd.show();
    delay(1);

    lcd.noDisplay();
    delay(1);
}

void loop()
{
}
