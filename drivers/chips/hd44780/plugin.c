/* The character panels by name, with their sheets. */
#include "drivers/cells/rows.h"
#include "drivers/chips/hd44780/model.h"

#include <dotglass/hd44780.h>
#include <dotglass/plugin.h>
#include <string.h>

#define USUAL_PINS "1 VSS, 2 VDD, 3 V0, 4 RS, 5 R/W, 6 E, 7-14 DB0-DB7, 15 A, 16 K"
#define FAMILY_NOTES                                                                               \
    "The pins are the usual ones, and the dot sizes and colours another module's: check your "     \
    "datasheet. Run dotglass check to identify the ROM."

#define SHEET(family, summary, voltage, label, across, down, layout)                               \
    {                                                                                              \
        &(const dg_panel){CELLS(across, down, layout), family##_CHIP, .name = {label}}, summary,   \
            CHIPS_FOR(across, down) == 1 ? USUAL_PINS                                              \
                                         : "E1 for the top two rows and E2 for the bottom two; "   \
                                           "the rest are shared, and their order varies",          \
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

static const dg_panel_sheet sheets[] = {
    {&dg_panel_wh2004g1, "Winstar character module, RW1063 on SPI",
     "1 VSS, 2 VDD, 3 VO, 4 RS, 5-11 not connected, 12 CSB, 13 SCLK, 14 SID, 15 A, 16 K",
     "25 C 4.2 V (3.9 to 4.5 V)",
     "The G1 is bonded for SPI alone; the row also serves the parallel WH2004G and the I2C "
     "WH2004G2. Its ROM is inferred to be 0A: run dotglass check."},
    FAMILY(HD44780),
    FAMILY(SED1278),
};

#define SHEET_COUNT (sizeof sheets / sizeof *sheets)

/* Reads up to four digits and moves `*text` past them; 0 if there are none. */
static int read_count(const char **text)
{
    int count = 0;
    for (; **text >= '0' && **text <= '9' && count < 1000; ++*text) {
        count = count * 10 + (**text - '0');
    }
    return count;
}

/* A listed module with the same controllers, whose sheet holds for `panel` too. */
static const dg_panel_sheet *family_sheet(const dg_panel *panel)
{
    const dg_panel_sheet *sheet = &sheets[1];
    while (sheet->panel->rom != panel->rom || sheet->panel->chips != panel->chips) {
        sheet++;
    }
    return sheet;
}

static dg_status make_panel(dg_panel *panel, const char *name, const dg_panel_sheet **sheet)
{
    const size_t prefix = strlen("hd44780-");
    unsigned flags = strncmp(name, "sed1278-", prefix) == 0 ? DG_HD44780_SED1278 : 0;
    if (!flags && strncmp(name, "hd44780-", prefix) != 0) {
        return DG_ERR_NOT_FOUND;
    }
    const char *rest = name + prefix;
    int columns = read_count(&rest);
    if (rest == name + prefix || *rest++ != 'x' || *rest == '\0') {
        return DG_ERR_NOT_FOUND;
    }
    int rows = read_count(&rest);
    if (strcmp(rest, "-linear") == 0) {
        flags |= DG_HD44780_LINEAR;
    } else if (*rest != '\0') {
        return DG_ERR_NOT_FOUND;
    }
    dg_status status = dg_hd44780_make_panel(panel, columns, rows, flags);
    if (status == DG_OK && sheet) {
        *sheet = family_sheet(panel);
    }
    return status;
}

const dg_plugin dg_plugin_hd44780 = {
    .struct_size = sizeof(dg_plugin),
    .abi_version = DG_ABI_VERSION,
    .driver = &dg_driver_hd44780,
    .model = &dg_hd44780_model,
    .sheets = sheets,
    .sheet_count = SHEET_COUNT,
    .make_panel = make_panel,
};
