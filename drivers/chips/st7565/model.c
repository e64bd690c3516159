/* A model of the ST7565, ST7567 and UC1701. */
#include "drivers/chips/models.h"
#include "drivers/preview/model_parts.h"
#include "drivers/preview/serial_chip.h"

enum { COLUMNS = 132, RESET_CONTRAST = 0x20 };

static dg_status set_power(dg_serial_chip *chip, const uint8_t *bytes, const dg_strobe *strobe)
{
    chip->reg[REG_SUPPLY] = bytes[0] == 0x2F;
    dg_model_explain(strobe, "booster %s, regulator %s, follower %s", dg_on_off(bytes[0] & 4),
                     dg_on_off(bytes[0] & 2), dg_on_off(bytes[0] & 1));
    return DG_OK;
}

/* Unlike the pin, it leaves the segments' order, the power, inverse and display on. */
static dg_status soft_reset(dg_serial_chip *chip, const uint8_t *bytes, const dg_strobe *strobe)
{
    (void)bytes;
    uint8_t *reg = chip->reg;
    reg[REG_PAGE] = reg[REG_COLUMN] = reg[REG_START_COLUMN] = reg[REG_START_LINE] = 0;
    reg[REG_COMMONS_REVERSED] = false;
    reg[REG_CONTRAST] = RESET_CONTRAST;
    /* An I2C board pulses the pin by itself. */
    chip->was_reset |= (chip->panel->interfaces & DG_INTERFACE_I2C) != 0;
    dg_model_explain(strobe, "soft reset");
    return DG_OK;
}

static const dg_serial_instruction instructions[] = {
    SETS(0x20, 0x27, 0, REG_UNSEEN, 7, "regulator ratio"),
    RUNS(0x28, 0x2F, 0, set_power),
    SETS(0x40, 0x7F, 0, REG_START_LINE, 0x3F, "start line"),
    SETS(0x81, 0x81, 1, REG_CONTRAST, 0x3F, "contrast"),
    SETS(0xA2, 0xA3, 0, REG_UNSEEN, 1, "bias 1/9|bias 1/7"),
    SETS(0xAC, 0xAC, 0, REG_UNSEEN, 0, "indicator off"),
    SETS(0xAD, 0xAD, 1, REG_UNSEEN, 0, "indicator on"),
    SETS(0xB8, 0xBF, 0, REG_PAGE, 0x0F, "page"),
    RUNS(0xE0, 0xE0, 0, dg_serial_chip_modify),
    RUNS(0xE2, 0xE2, 0, soft_reset),
    RUNS(0xEE, 0xEE, 0, dg_serial_chip_modify),
    SETS(0xF8, 0xF8, 1, REG_UNSEEN, 3, "booster ratio"),
    SETS(0xFA, 0xFA, 1, REG_UNSEEN, 0, "the UC1701's temperature compensation"),
    END_OF_TABLE,
};

static void reset(uint8_t *reg)
{
    reg[REG_CONTRAST] = RESET_CONTRAST;
}

static void step_and_stop(uint8_t *reg)
{
    reg[REG_COLUMN] = (uint8_t)dg_min(reg[REG_COLUMN] + 1, COLUMNS - 1);
}

static void step_and_wrap(uint8_t *reg)
{
    reg[REG_COLUMN] = (uint8_t)((reg[REG_COLUMN] + 1) % COLUMNS);
}

/* The ninth page is for icons, which this glass lacks. */
#define DESIGN(chip_name, step_column)                                                             \
    {                                                                                              \
        .name = (chip_name), .columns = COLUMNS, .pages = 9, .commons = 64, .is_lcd = true,        \
        .tables = {instructions}, .supply_on = "2Fh", .reset = reset, .step = (step_column)        \
    }

static void power_on(void *state, const dg_panel *panel, uint32_t seed)
{
    static const dg_serial_design st7565 = DESIGN("ST7565", step_and_stop);
    static const dg_serial_design st7567 = DESIGN("ST7567", step_and_wrap);
    static const dg_serial_design uc1701 = DESIGN("UC1701", step_and_stop);
    const dg_serial_design *design = dg_panel_is_named(panel, "st7567")   ? &st7567
                                     : dg_panel_is_named(panel, "uc1701") ? &uc1701
                                                                          : &st7565;
    dg_serial_chip_power_on(state, design, panel, seed);
}

const dg_model_ops dg_st7565_model = DG_SERIAL_CHIP_MODEL(power_on);
