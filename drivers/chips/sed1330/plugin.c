/* The SED1330 panels by name, with their sheets. */
#include "core/arithmetic.h"
#include "drivers/chips/sed1330/model.h"

#include <dotglass/plugin.h>
#include <dotglass/sed1330.h>
#include <stdlib.h>
#include <string.h>

#define PINS(fourth, from_20)                                                                      \
    "1 /RES, 2 /RD (E), 3 /WR (R/W), 4 " fourth ", 5 SEL1 (low for 8080, high for 6800), 6 /CS, "  \
    "7 A0, 8-15 D0-D7, 16 VDD, 17 VSS, 18 V0, 19 VLC, " from_20
#define USUAL_PINS PINS("SEL2 (low)", "20 FGND")
#define BOARD_PINS                                                                                 \
    "The board's CN1: 1 /RESET, 2 /RD (E), 3 /WR (R/W), 4 /CS, 5 A0, 6-13 D0-D7, 14 VDD, 15 VSS, " \
    "16 VLCD. Jumper J1: 1-2 for 8080, 2-3 for 6800"

#define VOLTS(cold, room, warm) "VDD - VLC: 0 C " cold " V, 25 C " room " V, 50 C " warm " V"
#define G121C_VOLTS                                                                                \
    "VDD - VLC: -20 C 22.0 V, -10 C 21.5 V, 0 C 21.1 V, 25 C 20.1 V, 50 C 18.7 V, 70 C 17.2 V"
#define G191D_VOLTS                                                                                \
    "VDD - VLC: -20 C 29.0 V, -10 C 27.3 V, 0 C 26.1 V, 25 C 23.0 V, 50 C 21.5 V, 70 C 20.0 V"
#define G2446_VOLTS VOLTS("13.8", "12.8", "11.8")
#define G242C_VOLTS VOLTS("18.0", "17.0", "16.2")
#define G321D_VOLTS VOLTS("23.0", "22.0", "20.8")
#define G324E_VOLTS VOLTS("24.0", "23.0", "22.1")

#define RESET_NOTE "Reset needs 0.8 VDD to be high."
#define SMALL_RAM_NOTES "Unverified: the RAM, taken as 8 KB. Raise ram_bytes if yours has more."
#define LARGE_RAM_NOTES                                                                            \
    "Unverified: the RAM, which is over 8 KB and taken as 32 KB. Only layers and virtual screens " \
    "use more than one picture's worth; lower ram_bytes if they overlap."

#define BUILT_IN(row, name, chip, pin_list, volts, cautions)                                       \
    {                                                                                              \
        &dg_panel_##row, "Seiko " name ", " chip " built in", pin_list, volts,                     \
            cautions " " RESET_NOTE                                                                \
    }
#define ON_BOARD(row, name, volts)                                                                 \
    {                                                                                              \
        &dg_panel_##row, "Seiko " name " on the LCDC-1330 board", BOARD_PINS, volts,               \
            "For the board with 32 KB of RAM. " RESET_NOTE                                         \
    }

static const dg_panel_sheet sheets[] = {
    BUILT_IN(g121c, "G121C", "SED1335", PINS("SEL2 (low)", "20 INH (high), 21 LED+, 22 LED-"),
             G121C_VOLTS, SMALL_RAM_NOTES),
    BUILT_IN(g2446, "G2446", "SED1330", USUAL_PINS, G2446_VOLTS, SMALL_RAM_NOTES),
    BUILT_IN(g242c, "G242C", "SED1330", USUAL_PINS, G242C_VOLTS, SMALL_RAM_NOTES),
    BUILT_IN(g321d, "G321D", "SED1330", USUAL_PINS, G321D_VOLTS, LARGE_RAM_NOTES),
    BUILT_IN(g324e, "G324E", "SED1330", PINS("NC", "20 FGND"), G324E_VOLTS,
             LARGE_RAM_NOTES " Its 6 MHz clock allows 63 frames a second at most."),
    ON_BOARD(g191c, "G191C", VOLTS("18.4", "17.4", "16.3")),
    ON_BOARD(g191d, "G191D", G191D_VOLTS),
    ON_BOARD(g2436, "G2436", VOLTS("13.0", "12.0", "10.5")),
    ON_BOARD(g321e, "G321E", VOLTS("22.8", "21.2", "20.3")),
    ON_BOARD(g648d, "G648D", VOLTS("23.5", "22.5", "20.5")),
    ON_BOARD(g649d, "G649D", VOLTS("23.0", "22.1", "20.3")),
    ON_BOARD(g121c_lcdc, "G121C", G121C_VOLTS),
    ON_BOARD(g2446_lcdc, "G2446", G2446_VOLTS),
    ON_BOARD(g242c_lcdc, "G242C", G242C_VOLTS),
    ON_BOARD(g321d_lcdc, "G321D", G321D_VOLTS),
    ON_BOARD(g324e_lcdc, "G324E", G324E_VOLTS),
};

/* Its row stands for the family: the sheet says nothing that depends on size. */
static const dg_panel_sheet any_size = {
    .panel = &dg_panel_g321e,
    .summary = "Any module with an SED1330, SED1335 or compatible",
    .notes = "Pins, drive voltage and dot size differ between makers: see the module's own sheet. "
             "Unverified: the clock, taken as 10 MHz, and the RAM, taken as 8 KB if the picture "
             "fits in that and else 32 KB. Correct them with clock_hz and ram_bytes.",
};

/* Reads up to nine digits and moves `*text` past them; -1 if there are none or more. */
static int read_side(const char **text)
{
    size_t digits = strspn(*text, "0123456789");
    int side = digits && digits < 10 ? (int)strtol(*text, NULL, 10) : -1;
    *text += digits;
    return side;
}

static dg_status make_panel(dg_panel *panel, const char *name, const dg_panel_sheet **sheet)
{
    static const char prefix[] = "sed1330-";
    if (strncmp(name, prefix, strlen(prefix)) != 0) {
        return DG_ERR_NOT_FOUND;
    }
    const char *rest = name + strlen(prefix);
    int width = read_side(&rest);
    int height = *rest++ == 'x' ? read_side(&rest) : -1;
    if (width < 0 || height < 0 || *rest) {
        return DG_ERR_NOT_FOUND;
    }
    if (sheet) {
        *sheet = &any_size;
    }
    return dg_sed1330_make_panel(panel, width, height);
}

const dg_plugin dg_plugin_sed1330 = {
    .struct_size = sizeof(dg_plugin),
    .abi_version = DG_ABI_VERSION,
    .driver = &dg_driver_sed1330,
    .model = &dg_sed1330_model,
    .sheets = sheets,
    .sheet_count = DG_COUNT(sheets),
    .make_panel = make_panel,
};
