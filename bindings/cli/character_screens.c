#include "screens.h"

static dg_status put_codes(dg_display *display, const uint8_t *codes, int count)
{
    dg_status status = DG_OK;
    for (int i = 0; status == DG_OK && i < count && i < dg_display_panel(display)->columns; i++) {
        status = dg_hd44780_put_code(display, i, 0, codes[i]);
    }
    return status;
}

static dg_status draw_slots(dg_display *display)
{
    const dg_panel *panel = dg_display_panel(display);
    dg_status status = DG_OK;
    for (int column = 0; status == DG_OK && column < panel->columns; column++) {
        status = dg_hd44780_vbar(display, (dg_rect){column, 0, 1, panel->rows}, column + 1, 0,
                                 panel->columns);
    }
    return status;
}

/* Between them these have each of DB0 to DB6 both high and low, and every ROM shows them. */
static dg_status draw_bits(dg_display *display)
{
    static const uint8_t codes[] = {'0', '1', '2', '4', '8', 'A', 'P', 'a'};
    return put_codes(display, codes, sizeof codes);
}

/* Raw codes, so that the module gets the same bytes whichever ROM is assumed. */
static dg_status draw_rom(dg_display *display)
{
    static const uint8_t codes[] = {'7', ' ', 0x7E, ' ', 0xE0, ' ', 0xE1};
    return put_codes(display, codes, sizeof codes);
}

static dg_status draw_layout(dg_display *display)
{
    const dg_panel *panel = dg_display_panel(display);
    dg_status status = DG_OK;
    for (int cell = 0; status == DG_OK && cell < panel->columns * panel->rows; cell++) {
        int column = cell % panel->columns;
        int row = cell / panel->columns;
        bool edge = column == 0 || column == panel->columns - 1;
        status =
            dg_hd44780_put_code(display, column, row, edge ? '1' + row : 'a' + (column - 1) % 26);
    }
    return status;
}

const screen character_screens[] = {
    {"slots", draw_slots,
     "A dark ramp rises from left to right.\n"
     "Blank, or a row of blocks: adjust the contrast, then check RS and E.\n"
     "An ST7032 or ST7036 has no potentiometer: try --panel NAME,contrast=0 to 63."},
    {"bits", draw_bits,
     "The top row reads 01248APa.\n"
     "If 1, 2, 4 or 8 reads 0, DB0, DB1, DB2 or DB3 is stuck low (DB4 to DB7 on a 4-bit bus).\n"
     "Other wrong characters are a line stuck high, or two lines swapped."},
    {"rom", draw_rom,
     "Find the line that the module shows:\n"
     "  7 → α ä  --rom 0a, if the 7's top is a plain bar\n"
     "  7 → α ä  --rom a00, if one dot hangs below the left end of that bar\n"
     "  7 ~ à á  --rom a02\n"
     "  7 ~ β γ  --rom 0b\n"
     "  7 ↵ Д Ц  --rom 0h\n"
     "Anything else: --rom safe, or a BDF file of your own. An ST7032, ST7036, US2066, WS0010 or\n"
     "KS0073 has a ROM of its own: keep the default.\n"
     "Only the module can tell: a preview shows the ROM that it was given."},
    {"layout", draw_layout,
     "Each row has its number at both ends, counting from 1 at the top, and the alphabet between.\n"
     "Rows out of order or shifted: correct them with --panel NAME,row_address=A:B:C:D.\n"
     "A 16x1 with a blank right half is of the other kind: see dotglass panels."},
    {0},
};
