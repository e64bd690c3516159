/** The rows of the OLEDs and the small graphic LCDs. Firmware links only those that it names.
 *  docs/panels.md tells how to change a copy for a module that differs. */
#ifndef DOTGLASS_GRAPHIC_PANELS_H
#define DOTGLASS_GRAPHIC_PANELS_H

#include <dotglass/panel.h>

DG_BEGIN_DECLS

/* Controller "ssd1306". */
DG_API extern const dg_panel dg_panel_ssd1306_128x64; /**< The 0.96-inch OLED. */
DG_API extern const dg_panel dg_panel_ssd1306_128x32; /**< 0.91 inch. */
DG_API extern const dg_panel dg_panel_ssd1306_72x40;  /**< 0.42 inch. */
DG_API extern const dg_panel dg_panel_ssd1306_64x48;  /**< 0.66 inch. */
DG_API extern const dg_panel dg_panel_ssd1309_128x64; /**< 2.42 inches, with no charge pump. */
DG_API extern const dg_panel dg_panel_ssd1315_128x64; /**< Often sold as an SSD1306. */

/* Controllers "sh1106" and "sh1107". */
DG_API extern const dg_panel dg_panel_sh1106_128x64;  /**< The 1.3-inch OLED. */
DG_API extern const dg_panel dg_panel_sh1107_128x128; /**< 1.12 or 1.5 inches. */
DG_API extern const dg_panel dg_panel_sh1107_64x128;  /**< Sold as 128x64, lying on its side. */

/* Controller "st7565". */
DG_API extern const dg_panel dg_panel_st7565_128x64; /**< ERC12864. */
DG_API extern const dg_panel dg_panel_st7567_128x64; /**< JLX12864. */
DG_API extern const dg_panel dg_panel_uc1701_128x64; /**< The Mini12864 of 3D printers. */

/* Controller "pcd8544". */
DG_API extern const dg_panel dg_panel_pcd8544_84x48; /**< Nokia 5110. */

/* Controller "st7920". */
DG_API extern const dg_panel dg_panel_st7920_128x64; /**< 12864B, serial or parallel. */

/* Controller "t6963c", with its FS pin low for bytes of 8 dots. */
DG_API extern const dg_panel dg_panel_t6963c_240x128;
DG_API extern const dg_panel dg_panel_t6963c_240x64;

/* Controller "sharp": memory LCDs. */
DG_API extern const dg_panel dg_panel_sharp_144x168; /**< LS013B7DH05. */
DG_API extern const dg_panel dg_panel_sharp_400x240; /**< LS027B7DH01. */

DG_END_DECLS
#endif
