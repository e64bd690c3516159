/** dotglass for Arduino, with displays on plain pins. For I2C include <DotglassWire.h> instead, and
 *  for SPI <DotglassSPI.h>: a sketch then links only the port library that it uses.
 *
 *      dg::Display<dg::Ssd1306_128x64, dg::I2c> oled;
 *      dg::Lcd<dg::Hd44780_16x2, dg::Pins> lcd(12, 11, 5, 4, 3, 2);
 *
 *  The first type is the module and the second its link, whose constructor takes the arguments. */
#ifndef DOTGLASS_ARDUINO_H
#define DOTGLASS_ARDUINO_H

#include "dotglass/arduino/display.h"
#include "dotglass/arduino/lcd.h"
#include "dotglass/arduino/modules.h"
#include "dotglass/arduino/pins.h"

namespace dg
{

/** Takes the place of the LiquidCrystal class, with the same arguments. */
using LiquidCrystal = Lcd<AnyHd44780, Pins>;

/** The same with ROM_LETTERS, in about half the flash. */
namespace rom
{
using LiquidCrystal = Lcd<AnyHd44780, Pins, ROM_LETTERS>;
} // namespace rom

} // namespace dg

#endif
