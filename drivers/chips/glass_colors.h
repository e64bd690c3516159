/* How the usual kinds of glass look in a preview, for a dg_panel_look. */
#ifndef DG_DRIVERS_GLASS_COLORS_H
#define DG_DRIVERS_GLASS_COLORS_H

#define DG_WHITE_OLED .ink_rgb = 0xE4F4FF, .paper_rgb = 0x06080B
#define DG_BLUE_OLED .ink_rgb = 0x5CC8FF, .paper_rgb = 0x06080B
#define DG_YELLOW_OLED .ink_rgb = 0xFFD63C, .paper_rgb = 0x06080B
#define DG_WHITE_ON_BLUE .ink_rgb = 0xE6EEFF, .paper_rgb = 0x1E3CD2
#define DG_BLACK_ON_WHITE .ink_rgb = 0x1A1E26, .paper_rgb = 0xDCE4E8
#define DG_BLACK_ON_SILVER .ink_rgb = 0x16181A, .paper_rgb = 0xC4C8C6
#define DG_BLACK_ON_GREY_GREEN .ink_rgb = 0x222A24, .paper_rgb = 0xA4B49C
#define DG_DARK_ON_YELLOW_GREEN .ink_rgb = 0x1E2C28, .paper_rgb = 0xA9BC5A

#endif
