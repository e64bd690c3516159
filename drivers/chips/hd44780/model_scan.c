/* From the RAM of an HD44780 or a relative to the glass. */
#include "drivers/chips/hd44780/model.h"
#include "fonts/rom/contents.h"

enum {
    CELL_WIDTH = 5,
    ALL_DOTS = 0x1F,
    BLINK_MS = 410 /* Lit for this long, then not, at a typical oscillator. */
};

static const hd44780_lines one_line = {1, 80, 0x80}, two_lines = {2, 40, 0x40},
                           three_lines = {3, 16, 0x10}, four_lines = {4, 20, 0x20};

/* As the glass is wired for them. */
static hd44780_lines wired_lines(const dg_panel *panel)
{
    dg_hd44780_chip kind = dg_hd44780_chip_of(panel);
    if (panel->rows > 2 && kind == DG_CHIP_ST7036) {
        return three_lines;
    }
    if (panel->rows > 2 && (kind == DG_CHIP_US2066 || kind == DG_CHIP_KS0073)) {
        return four_lines;
    }
    return panel->flags & DG_PANEL_ONE_LINE ? one_line : two_lines;
}

hd44780_lines dg_hd44780_model_lines(const dg_panel *panel, const hd44780_controller *chip)
{
    if (chip->extra.four_lines) {
        return four_lines;
    }
    /* A pin, and no instruction, gives an ST7036 its three lines. */
    if (wired_lines(panel).count == three_lines.count) {
        return three_lines;
    }
    return chip->two_lines ? two_lines : one_line;
}

static bool lacks_drive(const dg_panel *panel, const hd44780_controller *chip)
{
    dg_hd44780_chip kind = dg_hd44780_chip_of(panel);
    return chip->extra.power_off ||
           ((kind == DG_CHIP_ST7032 || kind == DG_CHIP_ST7036) && !chip->extra.follower_on);
}

/* Row `y` of the cell at `address`, leftmost dot in bit 4. */
static unsigned cell_row(const dg_panel *panel, const hd44780_controller *chip, int address, int y,
                         bool block)
{
    int last = chip->tall ? 10 : 7;
    if (y > last) {
        return 0;
    }
    /* The cursor follows the counter even into CGRAM, which is how a stray one comes to show. */
    if (address == chip->counter && ((chip->cursor && y == last) || (chip->blink && block))) {
        return ALL_DOTS;
    }
    uint8_t code = chip->ddram[address];
    if (code >= 0x10) {
        return dg_rom_row(panel->rom, code, (unsigned)y);
    }
    return chip->cgram[(code & (chip->tall ? 6 : 7)) * 8 + y];
}

static unsigned graphic_row(const hd44780_controller *chip, int column, int row, int y)
{
    unsigned dots = 0;
    for (int x = column * CELL_WIDTH; x < (column + 1) * CELL_WIDTH; x++) {
        dots = dots << 1 | (chip->graphic_ram[row % GRAPHIC_PAGES][x % GRAPHIC_COLUMNS] >> y & 1U);
    }
    return dots;
}

/* The address that the glass is wired to show at a cell, or -1 if its line is not driven. */
static int shown_address(const dg_panel *panel, const hd44780_controller *chip, int column, int row)
{
    hd44780_lines wired = wired_lines(panel), lines = dg_hd44780_model_lines(panel, chip);
    if (wired.count > 1 && (panel->flags & DG_PANEL_SPLIT_ROW) && column >= panel->columns / 2) {
        row = 1;
        column -= panel->columns / 2;
    }
    int line = panel->row_address[row] / wired.step;
    int cell = panel->row_address[row] % wired.step + column;
    return line < lines.count && cell < lines.cells
               ? line * lines.step + (cell + chip->shift) % lines.cells
               : -1;
}

static void render_cell(const dg_panel *panel, const hd44780_controller *chip, int column, int row,
                        bool block, dg_canvas *glass)
{
    int gap = (panel->flags & DG_PANEL_CELL_GAPS) ? 1 : 0;
    int address = shown_address(panel, chip, column, row);
    for (int y = 0; address >= 0 && y < panel->cell_height; y++) {
        unsigned dots = chip->extra.graphics ? graphic_row(chip, column, row, y)
                                             : cell_row(panel, chip, address, y, block);
        dots ^= chip->extra.inverse ? ALL_DOTS : 0;
        dg_model_drive_byte(glass, column * (CELL_WIDTH + gap),
                            row * (panel->cell_height + gap) + y, dots << (8 - CELL_WIDTH));
    }
}

void dg_hd44780_model_render(const void *state, uint32_t at_ms, dg_canvas *glass)
{
    const hd44780_module *lcd = state;
    const dg_panel *panel = lcd->panel;
    for (int row = 0; row < panel->rows; row++) {
        const hd44780_controller *chip = &lcd->chips[row * panel->chips / panel->rows];
        for (int column = 0; chip->lit && !lacks_drive(panel, chip) && column < panel->columns;
             column++) {
            render_cell(panel, chip, column, row, at_ms / BLINK_MS % 2 == 0, glass);
        }
    }
}

static void review_controller(const dg_panel *panel, const hd44780_controller *chip)
{
    int lines = dg_hd44780_model_lines(panel, chip).count, wired = wired_lines(panel).count;
    dg_review_display_on(panel, chip->lit, chip->was_lit, "0Ch");
    if (lines != wired) {
        dg_warn("%s: the controller is in its %d-line mode, but the glass is wired for %d; %s",
                panel->name, lines, wired,
                lines == 4 || wired == 4 ? "bit 0 of the extended 08h chooses four"
                                         : "bit 3 of function set chooses two");
    }
    if (chip->lit && lacks_drive(panel, chip)) {
        dg_warn("%s: the drive voltage is off, so the glass shows nothing; send %s", panel->name,
                chip->extra.power_off ? "17h" : "39h, the contrast by 5xh and 7xh, 6Ch and 38h");
    } else if (chip->extra.contrast_given && chip->extra.contrast == 0) {
        dg_warn("%s: the contrast is 0, so the glass is faint or blank", panel->name);
    }
    if (chip->half_done) {
        dg_warn("%s: the trace ends between two nibbles, so they may be out of step", panel->name);
    }
}

void dg_hd44780_model_review(const void *state)
{
    const hd44780_module *lcd = state;
    for (int index = 0; index < lcd->panel->chips; index++) {
        review_controller(lcd->panel, &lcd->chips[index]);
    }
}

int dg_hd44780_model_dimming(const void *state)
{
    const hd44780_module *lcd = state;
    const hd44780_extras *extra = &lcd->chips[0].extra;
    const bool dims = extra->contrast_given && dg_panel_is_named(lcd->panel, "us2066");
    return dims ? dg_oled_dimming(lcd->panel, extra->contrast) : 0;
}
