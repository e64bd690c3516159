/* Models of the SH1106 and SH1107. */
#include "drivers/chips/models.h"
#include "drivers/preview/model_parts.h"
#include "drivers/preview/serial_chip.h"

static dg_status refuse_ssd1306(dg_serial_chip *chip, const uint8_t *bytes, const dg_strobe *strobe)
{
    (void)strobe;
    return DG_REFUSE(chip->panel,
                     "%02Xh is an undefined instruction on the %s, which has no window; this "
                     "firmware is for an SSD1306",
                     bytes[0], chip->design->name);
}

/* Libraries send these chips a few of the SSD1306's instructions, and modules put up with it. What
 * was meant as their parameter is then an instruction too. */
static const dg_serial_instruction sh1106_instructions[] = {
    SETS(0x20, 0x20, 0, REG_UNSEEN, 0, "ignored: the SSD1306's addressing mode"),
    SETS(0x30, 0x33, 0, REG_UNSEEN, 3, "pump voltage"),
    SETS(0x40, 0x7F, 0, REG_START_LINE, 0x3F, "start line"),
    SETS(0xDA, 0xDA, 1, REG_PADS, 0x10, "common pads sequential|common pads alternating"),
    END_OF_TABLE,
};

static dg_status set_mode(dg_serial_chip *chip, const uint8_t *bytes, const dg_strobe *strobe)
{
    bool vertical = bytes[0] & 1;
    chip->reg[REG_MODE] = vertical ? MODE_VERTICAL : MODE_PAGE;
    dg_model_explain(strobe, "%s addressing", vertical ? "vertical" : "page");
    return DG_OK;
}

static const dg_serial_instruction sh1107_instructions[] = {
    RUNS(0x20, 0x21, 0, set_mode),
    SETS(0x40, 0x40, 0, REG_UNSEEN, 0, "ignored: the SH1106's start line"),
    SETS(0xA8, 0xA8, 1, REG_LAST_ROW, 0x7F, "multiplex ratio, last row"),
    SETS(0xB0, 0xBF, 0, REG_PAGE, 0x0F, "page"),
    SETS(0xD3, 0xD3, 1, REG_OFFSET, 0x7F, "display offset"),
    SETS(0xDA, 0xDA, 0, REG_UNSEEN, 0, "ignored: the SH1106's common pads"),
    SETS(0xDC, 0xDC, 1, REG_START_LINE, 0x7F, "start line"),
    END_OF_TABLE,
};

static const dg_serial_instruction shared_instructions[] = {
    RUNS(0x21, 0x22, 0, refuse_ssd1306),
    SETS(0x2E, 0x2E, 0, REG_UNSEEN, 0, "ignored: the SSD1306's end of scrolling"),
    SETS(0x8D, 0x8D, 0, REG_UNSEEN, 0, "ignored: the SSD1306's charge pump"),
    SETS(0xAD, 0xAD, 1, REG_SUPPLY, 1, "converter off|converter on"),
    RUNS(0xE0, 0xE0, 0, dg_serial_chip_modify),
    RUNS(0xEE, 0xEE, 0, dg_serial_chip_modify),
    END_OF_TABLE,
};

static void reset(uint8_t *reg)
{
    reg[REG_CONTRAST] = 0x80;
    reg[REG_PADS] = PADS_ALTERNATE;
    reg[REG_SUPPLY] = true;
}

static void step_sh1106(uint8_t *reg)
{
    reg[REG_COLUMN]++;
}

static void step_sh1107(uint8_t *reg)
{
    if (reg[REG_MODE] == MODE_VERTICAL) {
        reg[REG_PAGE] = (reg[REG_PAGE] + 1) & 0x0F;
    } else {
        reg[REG_COLUMN] = (reg[REG_COLUMN] + 1) & 0x7F;
    }
}

static void power_on_sh1106(void *state, const dg_panel *panel, uint32_t seed)
{
    static const dg_serial_design design = {
        .name = "SH1106",
        .columns = 132,
        .pages = 8,
        .commons = 64,
        .tables = {sh1106_instructions, shared_instructions, dg_oled_instructions},
        .supply_on = "ADh 8Bh",
        .reset = reset,
        .step = step_sh1106,
    };
    dg_serial_chip_power_on(state, &design, panel, seed);
}

static void power_on_sh1107(void *state, const dg_panel *panel, uint32_t seed)
{
    static const dg_serial_design design = {
        .name = "SH1107",
        .columns = 128,
        .pages = 16,
        .commons = 128,
        .columns_are_commons = true,
        .tables = {sh1107_instructions, shared_instructions, dg_oled_instructions},
        .supply_on = "ADh 8Bh",
        .reset = reset,
        .step = step_sh1107,
    };
    dg_serial_chip_power_on(state, &design, panel, seed);
}

const dg_model_ops dg_sh1106_model = DG_SERIAL_CHIP_MODEL(power_on_sh1106);
const dg_model_ops dg_sh1107_model = DG_SERIAL_CHIP_MODEL(power_on_sh1107);
