/* The character panels by name, with their sheets. */
#include "core/arithmetic.h"
#include "drivers/chips/hd44780/model.h"
#include "drivers/chips/hd44780/rows.h"

#include <dotglass/plugin.h>
#include <string.h>

#define USUAL_PINS "1 VSS, 2 VDD, 3 V0, 4 RS, 5 R/W, 6 E, 7-14 DB0-DB7, 15 A, 16 K"
#define FAMILY_NOTES                                                                               \
    "The pins are the usual ones, and the dot sizes and colours another module's: check your "     \
    "datasheet. Run dotglass check to identify the ROM."

#define SHEET(family, summary, voltage, label, across, down, layout)                               \
    {                                                                                              \
        &(const dg_panel){CELLS(across, down, layout), family##_CHIP, .name = {label}}, summary,   \
            (across) * (down) <= 80 ? USUAL_PINS                                                   \
                                    : "E1 for the top two rows and E2 for the bottom two; "        \
                                      "the rest are shared, and their order varies",               \
            voltage, FAMILY_NOTES                                                                  \
    }

#define HD44780(size, across, down, layout, kind)                                                  \
    SHEET(HD44780, "Hitachi HD44780U or compatible" kind, NULL, "hd44780-" size, across, down,     \
          layout)

#define SED1278(size, across, down, layout, kind)                                                  \
    SHEET(SED1278, "Epson SED1278" kind, "3.0 V to VDD; the glass decides", "sed1278-" size,       \
          across, down, layout)

#define FAMILY(member)                                                                             \
    member("8x1", 8, 1, DG_PANEL_ONE_LINE, ""),                                                    \
        member("16x1", 16, 1, DG_PANEL_SPLIT_ROW, ", addressed as 8+8"),                           \
        member("16x1-linear", 16, 1, DG_PANEL_ONE_LINE, ", addressed as one run"),                 \
        member("80x1", 80, 1, DG_PANEL_ONE_LINE, ""), member("8x2", 8, 2, 0, ""),                  \
        member("16x2", 16, 2, 0, ""), member("20x2", 20, 2, 0, ""), member("24x2", 24, 2, 0, ""),  \
        member("40x2", 40, 2, 0, ""), member("16x4", 16, 4, 0, ""), member("20x4", 20, 4, 0, ""),  \
        member("40x4", 40, 4, 0, ", two controllers")

#define UNCHECKED " The ROM is inferred and the dot sizes are typical: run dotglass check."
#define ST703X_NOTES                                                                               \
    "Set for 3.3 V; at 5 V add external_supply and bias=1. The contrast is set by command only, "  \
    "so if the glass is blank or dark try contrast=0 to 63, then ratio=0 to 7." UNCHECKED

static const dg_panel_sheet sheets[] = {
    {&dg_panel_wh2004g1, "Winstar character module, RW1063 on SPI",
     "1 VSS, 2 VDD, 3 VO, 4 RS, 5-11 not connected, 12 CSB, 13 SCLK, 14 SID, 15 A, 16 K",
     "25 C 4.2 V (3.9 to 4.5 V)",
     "The G1 is bonded for SPI alone; the row also serves the parallel WH2004G and the I2C "
     "WH2004G2. Its ROM is inferred to be 0A: run dotglass check."},
    FAMILY(HD44780),
    FAMILY(SED1278),
    {&dg_panel_aip31068_16x2, "AiP31068, as on the Grove 16x2", "Grove: SCL, SDA, VCC, GND", NULL,
     "A read can hang the module, so do not probe it with i2cdetect -r. An RGB backlight is "
     "another chip, which dotglass does not drive." UNCHECKED},
    {&dg_panel_st7032_16x2, "Sitronix ST7032, as on the AQM1602 and AQM0802",
     "They vary; keep /RST high", "Made by the chip", ST703X_NOTES},
    {&dg_panel_st7036_16x3, "Sitronix ST7036, as on the EA DOGM163, 162 and 081",
     "They vary; keep /RESET high", "Made by the chip", ST703X_NOTES},
    {&dg_panel_us2066_20x4, "US2066 or SSD1311 character OLED",
     "They vary; BS0-BS2 choose the link; keep /RES high", NULL,
     "Start-up selects ROM C." UNCHECKED},
    {&dg_panel_ws0010_16x2, "Winstar WEH character OLED, WS0010",
     "1 VSS, 2 VDD, 4 RS, 5 R/W, 6 E, 7-14 DB0-DB7", NULL,
     "Start-up selects the English and Japanese ROM, and text mode." UNCHECKED},
    {&dg_panel_ks0073_20x4, "Samsung KS0073 or HD66710, as on the EA DIP204",
     "1 VSS, 2 VDD, 3 VEE, 4 RS, 5 R/W, 6 E, 7-14 DB0-DB7; keep RES high", NULL,
     "Its four rows are four lines of RAM, unlike an HD44780's." UNCHECKED},
};

/* Reads up to four digits and moves `*text` past them; 0 if there are none. */
static int read_count(const char **text)
{
    int count = 0;
    for (; **text >= '0' && **text <= '9' && count < 1000; ++*text) {
        count = count * 10 + (**text - '0');
    }
    return count;
}

/* The first listed module whose name starts with the `length` bytes of `name`, and which has that
 * many controllers if any has. NULL if there is none. */
static const dg_panel_sheet *family_sheet(const char *name, size_t length, int chips)
{
    const dg_panel_sheet *found = NULL;
    for (const dg_panel_sheet *sheet = sheets; sheet < sheets + DG_COUNT(sheets); sheet++) {
        if (strncmp(sheet->panel->name, name, length) == 0 &&
            (!found || (found->panel->chips != chips && sheet->panel->chips == chips))) {
            found = sheet;
        }
    }
    return found;
}

static dg_status make_panel(dg_panel *panel, const char *name, const dg_panel_sheet **sheet)
{
    const size_t prefix = strcspn(name, "-") + 1;
    const dg_panel_sheet *family = name[prefix - 1] ? family_sheet(name, prefix, 1) : NULL;
    if (!family) {
        return DG_ERR_NOT_FOUND;
    }
    const char *rest = name + prefix;
    int columns = read_count(&rest);
    if (rest == name + prefix || *rest++ != 'x' || *rest == '\0') {
        return DG_ERR_NOT_FOUND;
    }
    int rows = read_count(&rest);
    bool linear = strcmp(rest, "-linear") == 0;
    if (!linear && *rest != '\0') {
        return DG_ERR_NOT_FOUND;
    }
    *panel = *family->panel;
    dg_status status =
        dg_hd44780_resize_panel(panel, columns, rows, linear ? DG_HD44780_LINEAR : 0);
    if (status == DG_OK && sheet) {
        *sheet = family_sheet(name, prefix, panel->chips);
    }
    return status;
}

const dg_plugin dg_plugin_hd44780 = {
    .struct_size = sizeof(dg_plugin),
    .abi_version = DG_ABI_VERSION,
    .driver = &dg_driver_hd44780,
    .model = &dg_hd44780_model,
    .sheets = sheets,
    .sheet_count = DG_COUNT(sheets),
    .make_panel = make_panel,
};
