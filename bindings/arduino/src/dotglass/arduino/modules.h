/** The modules, as types. <dotglass/graphic_panels.h> and <dotglass/hd44780.h> describe them. */
#ifndef DOTGLASS_ARDUINO_MODULES_H
#define DOTGLASS_ARDUINO_MODULES_H

#include "board.h"

extern "C" const dg_panel dg_arduino_hd44780_8x2, dg_arduino_hd44780_16x2, dg_arduino_hd44780_16x4,
    dg_arduino_hd44780_20x2, dg_arduino_hd44780_20x4, dg_arduino_hd44780_40x2,
    dg_arduino_hd44780_40x4;

namespace dg
{

/** Any graphic panel row, with its size in dots, its driver, the state that the driver needs,
 *  and a smaller driver that will do where there is no shadow. */
template <const dg_panel &Row, int Width, int Height, const dg_driver &Driver,
          class DriverState = dg_graphic_state, const dg_driver &SmallDriver = Driver>
struct Graphic {
    enum { width = Width, height = Height };
    using State = DriverState;
    static const dg_panel *panel() { return &Row; }
    static const dg_driver *driver(bool shadow, bool /* checksums */)
    {
        return shadow ? &Driver : &SmallDriver;
    }
};

/** Its smaller driver takes no checksums. */
template <const dg_panel &Row, int Width, int Height>
struct Ks0108 : Graphic<Row, Width, Height, dg_driver_hd61202, dg_hd61202_state> {
    static const dg_driver *driver(bool shadow, bool checksums)
    {
        return shadow || checksums ? &dg_driver_hd61202 : &dg_driver_hd61202_small;
    }
};

namespace detail
{

// The row of a module that is never busy. The type lets I2c leave its pacing unlinked.
struct OledRow {
    const dg_panel *panel;
    operator const dg_panel *() const { return panel; }
};

template <const dg_panel &Row, int Width, int Height, const dg_driver &Driver = dg_driver_ssd1306,
          const dg_driver &SmallDriver = dg_driver_ssd1306_small>
struct Oled : Graphic<Row, Width, Height, Driver, dg_graphic_state, SmallDriver> {
    static OledRow panel() { return {&Row}; }
};

} // namespace detail

using Ssd1306_128x64 = detail::Oled<dg_panel_ssd1306_128x64, 128, 64>;
using Ssd1306_128x32 = detail::Oled<dg_panel_ssd1306_128x32, 128, 32>;
using Ssd1306_72x40 = detail::Oled<dg_panel_ssd1306_72x40, 72, 40>;
using Ssd1306_64x48 = detail::Oled<dg_panel_ssd1306_64x48, 64, 48>;
using Ssd1309_128x64 = detail::Oled<dg_panel_ssd1309_128x64, 128, 64>;
using Ssd1315_128x64 = detail::Oled<dg_panel_ssd1315_128x64, 128, 64>;
using Sh1106_128x64 =
    detail::Oled<dg_panel_sh1106_128x64, 128, 64, dg_driver_sh1106, dg_driver_sh1106_small>;
using Sh1107_128x128 = Graphic<dg_panel_sh1107_128x128, 128, 128, dg_driver_sh1107>;
using Sh1107_64x128 = Graphic<dg_panel_sh1107_64x128, 64, 128, dg_driver_sh1107>;
using St7565_128x64 = Graphic<dg_panel_st7565_128x64, 128, 64, dg_driver_st7565, dg_graphic_state,
                              dg_driver_st7565_small>;
using St7567_128x64 = Graphic<dg_panel_st7567_128x64, 128, 64, dg_driver_st7565, dg_graphic_state,
                              dg_driver_st7565_small>;
using Uc1701_128x64 = Graphic<dg_panel_uc1701_128x64, 128, 64, dg_driver_st7565, dg_graphic_state,
                              dg_driver_st7565_small>;
using Pcd8544_84x48 = Graphic<dg_panel_pcd8544_84x48, 84, 48, dg_driver_pcd8544>;
using St7920_128x64 = Graphic<dg_panel_st7920_128x64, 128, 64, dg_driver_st7920>;
using T6963c_240x128 = Graphic<dg_panel_t6963c_240x128, 240, 128, dg_driver_t6963c>;
using T6963c_240x64 = Graphic<dg_panel_t6963c_240x64, 240, 64, dg_driver_t6963c>;
using Sharp_144x168 = Graphic<dg_panel_sharp_144x168, 144, 168, dg_driver_sharp>;
using Sharp_400x240 = Graphic<dg_panel_sharp_400x240, 400, 240, dg_driver_sharp>;
using Ks0108_128x64 = Ks0108<dg_panel_ks0108_128x64, 128, 64>;
using Ks0108_192x64 = Ks0108<dg_panel_ks0108_192x64, 192, 64>;
using G1216 = Ks0108<dg_panel_g1216, 128, 64>;
using Nokia5110 = Pcd8544_84x48;

/** Any character panel row, with its size in cells. */
template <const dg_panel &Row, int Columns, int Rows> struct Character {
    enum { columns = Columns, rows = Rows };
    static const dg_panel *panel() { return &Row; }
    static bool hasSize(int across, int down) { return across == Columns && down == Rows; }
};

using Hd44780_8x2 = Character<dg_arduino_hd44780_8x2, 8, 2>;
using Hd44780_16x2 = Character<dg_arduino_hd44780_16x2, 16, 2>;
using Hd44780_16x4 = Character<dg_arduino_hd44780_16x4, 16, 4>;
using Hd44780_20x2 = Character<dg_arduino_hd44780_20x2, 20, 2>;
using Hd44780_20x4 = Character<dg_arduino_hd44780_20x4, 20, 4>;
using Hd44780_40x2 = Character<dg_arduino_hd44780_40x2, 40, 2>;
using Hd44780_40x4 = Character<dg_arduino_hd44780_40x4, 40, 4>;
using Aip31068_16x2 = Character<dg_panel_aip31068_16x2, 16, 2>;
using St7032_16x2 = Character<dg_panel_st7032_16x2, 16, 2>;
using St7036_16x3 = Character<dg_panel_st7036_16x3, 16, 3>;
using Us2066_20x4 = Character<dg_panel_us2066_20x4, 20, 4>;
using Ws0010_16x2 = Character<dg_panel_ws0010_16x2, 16, 2>;
using Ks0073_20x4 = Character<dg_panel_ks0073_20x4, 20, 4>;

/** One HD44780 behind glass of any size, which begin() gives. As with LiquidCrystal, the cells off
 *  the glass exist and can be scrolled in: the C API sees two rows of 40. */
struct AnyHd44780 : Hd44780_40x2 {
    static bool hasSize(int across, int down)
    {
        return down <= 4 && across <= (down > 2 ? 20 : 40);
    }
};

} // namespace dg

#endif
