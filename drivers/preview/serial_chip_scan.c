/* From a serial page controller's RAM to the glass. A panel row does not say how the glass is
 * bonded, but which settings show an upright picture. So each dot is first traced back to its pad
 * on the chip under those settings, and then from the pad to RAM under the settings that the chip
 * has. */
#include "drivers/preview/serial_chip.h"

#include "drivers/preview/model_parts.h"

enum { NO_LINE = -1, PADS_A_SIDE = 32 };

/* The glass, along the scan (commons) and across it (segments). */
typedef struct {
    int rows;      /* that an upright picture scans */
    int first_row; /* at the glass's edge */
    int first_segment, segments;
    bool commons_reversed, segments_reversed;
} bonding;

static bonding bonding_of(const dg_serial_chip *chip)
{
    const dg_panel *panel = chip->panel;
    const dg_panel_setup *setup = &panel->setup;
    const dg_serial_design *design = chip->design;
    if (design->columns_are_commons) {
        return (bonding){.rows = setup->first_column ? design->commons : panel->width,
                         .first_row = setup->first_column,
                         .segments = 8 * design->pages,
                         .commons_reversed = setup->reverse_x,
                         .segments_reversed = setup->reverse_y};
    }
    return (bonding){.rows = panel->height,
                     .first_segment = setup->first_column,
                     .segments = design->columns,
                     .commons_reversed = setup->reverse_y,
                     .segments_reversed = setup->reverse_x};
}

static int upright_pads(const dg_panel *panel)
{
    return panel->setup.sequential_commons ? 0 : PADS_ALTERNATE;
}

/* The common that drives the pad which `common` has on the upright glass. */
static int common_on_same_pad(const dg_serial_chip *chip, int common)
{
    if (!(chip->panel->setup.fields & DG_SETUP_COMMONS)) {
        return common;
    }
    int pad = upright_pads(chip->panel) ? common / 2 + PADS_A_SIDE * (common % 2) : common;
    pad ^= chip->reg[REG_PADS] & PADS_SWAPPED ? PADS_A_SIDE : 0;
    return chip->reg[REG_PADS] & PADS_ALTERNATE ? pad % PADS_A_SIDE * 2 + pad / PADS_A_SIDE : pad;
}

static int oled_scan_row(const dg_serial_chip *chip, const bonding *glass, int row)
{
    const uint8_t *reg = chip->reg;
    int ring = chip->design->commons - 1, offset = chip->panel->setup.first_line;
    int common = (glass->commons_reversed ? glass->rows - 1 - row + offset : row - offset) & ring;
    common = common_on_same_pad(chip, common);
    row = reg[REG_COMMONS_REVERSED] ? reg[REG_LAST_ROW] - ((common - reg[REG_OFFSET]) & ring)
                                    : (common + reg[REG_OFFSET]) & ring;
    return row < 0 || row > reg[REG_LAST_ROW] ? NO_LINE : row >> reg[REG_ZOOM];
}

/* Pins set how many rows an LCD scans, and it has no offset. */
static int lcd_scan_row(const dg_serial_chip *chip, const bonding *glass, int row)
{
    row -= chip->panel->setup.first_line;
    bool turned = chip->reg[REG_COMMONS_REVERSED] != glass->commons_reversed;
    return (turned ? glass->rows - 1 - row : row) & (chip->design->commons - 1);
}

/* The line of RAM that the glass shows `place` dots along the scan. */
static int line_at(const dg_serial_chip *chip, const bonding *glass, int place)
{
    int row = glass->first_row + place;
    row = chip->design->is_lcd ? lcd_scan_row(chip, glass, row) : oled_scan_row(chip, glass, row);
    return row == NO_LINE ? NO_LINE : (row + chip->reg[REG_START_LINE]) % chip->design->commons;
}

static bool lacks_supply(const dg_serial_chip *chip)
{
    const dg_panel_setup *setup = &chip->panel->setup;
    return setup->fields & DG_SETUP_SUPPLY && !setup->external_supply && !chip->reg[REG_SUPPLY];
}

static bool lacks_reference(const dg_serial_chip *chip)
{
    return chip->panel->setup.internal_reference && !chip->reg[REG_REFERENCE];
}

void dg_serial_chip_render(const void *state, uint32_t at_ms, dg_canvas *glass)
{
    (void)at_ms;
    const dg_serial_chip *chip = state;
    const uint8_t *reg = chip->reg;
    if (!reg[REG_ON] || lacks_supply(chip) || lacks_reference(chip)) {
        return;
    }
    const bonding bonded = bonding_of(chip);
    bool sideways = chip->design->columns_are_commons;
    for (int along = 0; along < (sideways ? glass->width : glass->height); along++) {
        int line = line_at(chip, &bonded, along);
        for (int across = 0; line != NO_LINE && across < (sideways ? glass->height : glass->width);
             across++) {
            int segment = (bonded.first_segment + across) % bonded.segments;
            segment = bonded.segments_reversed ? bonded.segments - 1 - segment : segment;
            if (reg[REG_ALL_LIT] || (chip->dots[line][segment] & 1) != reg[REG_INVERSE]) {
                dg_model_drive(glass, sideways ? along : across, sideways ? across : along);
            }
        }
    }
}

int dg_serial_chip_dimming(const void *state)
{
    const dg_serial_chip *chip = state;
    return chip->design->is_lcd ? 0 : dg_oled_dimming(chip->panel, chip->reg[REG_CONTRAST]);
}

static void review_power(const dg_serial_chip *chip)
{
    const char *name = chip->panel->name;
    dg_review_display_on(chip->panel, chip->reg[REG_ON], chip->was_on, "AFh");
    if (lacks_supply(chip)) {
        dg_warn("%s: the %s, so the glass shows nothing; send %s", name,
                chip->design->is_lcd ? "booster, regulator and follower are not all on"
                                     : "charge pump is off",
                chip->design->supply_on);
    }
    if (lacks_reference(chip)) {
        dg_warn("%s: this board has no reference resistor, so the glass stays dark; send ADh 30h",
                name);
    }
    if (chip->reg[REG_CONTRAST] == 0) {
        dg_warn("%s: the contrast is 0, so the glass is %s; 81h sets it", name,
                chip->design->is_lcd ? "faint or blank" : "dim");
    }
    if (chip->design->is_lcd && !chip->was_reset) {
        dg_warn("%s: the trace has no reset pulse, which the %s needs after power-on", name,
                chip->design->name);
    }
}

static void review_scan(const dg_serial_chip *chip)
{
    const dg_panel *panel = chip->panel;
    const uint8_t *reg = chip->reg;
    const bonding bonded = bonding_of(chip);
    if ((reg[REG_SEGMENTS_REVERSED] == bonded.segments_reversed) !=
        (reg[REG_COMMONS_REVERSED] == bonded.commons_reversed)) {
        dg_warn("%s: the picture is mirrored; this glass is upright with %02Xh and %02Xh",
                panel->name, 0xA0 + bonded.segments_reversed, 0xC0 + 8 * bonded.commons_reversed);
    }
    if (panel->setup.fields & DG_SETUP_COMMONS && reg[REG_PADS] != upright_pads(panel)) {
        dg_warn("%s: rows are interleaved or lost; this glass needs DAh %02Xh", panel->name,
                0x10 * upright_pads(panel) + 2);
    }
    if (reg[REG_LAST_ROW] + 1 < bonded.rows) {
        dg_warn("%s: only %d rows are scanned; this glass needs A8h %02Xh", panel->name,
                reg[REG_LAST_ROW] + 1, bonded.rows - 1);
    }
    if (reg[REG_ON] && reg[REG_ALL_LIT]) {
        dg_warn("%s: all dots are on, whatever RAM holds; send A4h", panel->name);
    }
    if (reg[REG_SCROLLING]) {
        dg_warn("%s: continuous scrolling is on, and the picture is the one that it starts from",
                panel->name);
    } else if (reg[REG_STALE_PAGES]) {
        dg_warn(
            "%s: RAM was not rewritten after continuous scrolling, so a module shows it displaced",
            panel->name);
    }
}

void dg_serial_chip_review(const void *state)
{
    const dg_serial_chip *chip = state;
    if (chip->byte_count) {
        dg_warn("%s: the trace ends while %02Xh awaits a parameter", chip->panel->name,
                chip->bytes[0]);
    }
    review_power(chip);
    review_scan(chip);
}
