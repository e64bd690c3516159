/* What the HD44780's relatives add to its instructions. Most have a second table of them, which a
 * spare bit of function set selects. */
#include "drivers/chips/hd44780/model.h"

static bool is_function_set(uint8_t code)
{
    return (code & 0xE0) == 0x20;
}

static void set_function(hd44780_controller *chip, const dg_strobe *strobe, int table)
{
    chip->four_bit = !(strobe->byte & 0x10);
    chip->two_lines = strobe->byte & 0x08;
    chip->extra.table = table;
    dg_model_explain(strobe, "%d-bit bus, %s, %s instructions%s", chip->four_bit ? 4 : 8,
                     chip->two_lines ? "two lines or more" : "one line",
                     table ? "extended" : "basic", chip->extra.inverse ? ", inverse" : "");
}

static bool run_st703x(hd44780_controller *chip, const dg_strobe *strobe, int table_bits)
{
    hd44780_extras *extra = &chip->extra;
    uint8_t code = strobe->byte;
    if (is_function_set(code)) {
        set_function(chip, strobe, code & table_bits);
    } else if (!extra->table || code < 0x10 || code >= 0x80) {
        return false;
    } else if (extra->table > 1) {
        dg_model_explain(strobe, "place of the double-height line");
    } else if (code < 0x20) {
        dg_model_explain(strobe, "bias 1/%d", code & 8 ? 4 : 5);
    } else if (code < 0x50) {
        extra->in_icons = true;
        dg_model_explain(strobe, "icon address %d", code & 0x0F);
    } else if (code < 0x60) {
        extra->contrast = (uint8_t)((code & 3) << 4 | (extra->contrast & 0x0F));
        extra->contrast_given = true;
        dg_model_explain(strobe, "icons %s, booster %s, contrast %d", dg_on_off(code & 8),
                         dg_on_off(code & 4), extra->contrast);
    } else if (code < 0x70) {
        extra->follower_on = code & 8;
        dg_model_explain(strobe, "follower %s, ratio %d", dg_on_off(code & 8), code & 7);
    } else {
        extra->contrast = (extra->contrast & 0x30) | (code & 0x0F);
        dg_model_explain(strobe, "contrast's low nibble %d", code & 0x0F);
    }
    return true;
}

/* The extended table of the KS0073, on which the US2066's is based. Clear is in both tables. */
static bool run_extended(hd44780_extras *extra, const dg_strobe *strobe)
{
    uint8_t code = strobe->byte;
    if (!extra->table || code < 0x02) {
        return false;
    }
    if ((code & 0xF8) == 0x08) {
        extra->four_lines = code & 1;
        dg_model_explain(strobe, "%s lines", code & 1 ? "three or four" : "one or two");
    } else if ((code & 0xC0) == 0x40) {
        extra->in_icons = true;
        dg_model_explain(strobe, "icon address %d", code & 0x0F);
    } else {
        dg_model_explain(strobe,
                         "extended setting of direction, power or scrolling (not pictured)");
    }
    return true;
}

static bool run_ks0073(hd44780_controller *chip, const dg_strobe *strobe)
{
    if (!is_function_set(strobe->byte)) {
        return run_extended(&chip->extra, strobe);
    }
    bool extended = strobe->byte & 4;
    chip->extra.inverse = extended ? chip->extra.inverse : strobe->byte & 1;
    set_function(chip, strobe, extended);
    return true;
}

/* NULL if the OLED table has no such instruction. Each takes one parameter. */
static const char *oled_setting(uint8_t code)
{
    static const struct {
        uint8_t code;
        const char *name;
    } settings[] = {{0x23, "fade or blink"}, {0x81, "contrast"},     {0xD5, "clock"},
                    {0xD9, "phase length"},  {0xDA, "segment pins"}, {0xDB, "deselect level"},
                    {0xDC, "VSL and GPIO"}};
    for (size_t i = 0; i < DG_COUNT(settings); i++) {
        if (settings[i].code == code) {
            return settings[i].name;
        }
    }
    return NULL;
}

static dg_status run_us2066(const dg_panel *panel, hd44780_controller *chip,
                            const dg_strobe *strobe, bool *taken)
{
    hd44780_extras *extra = &chip->extra;
    uint8_t code = strobe->byte, awaited = extra->awaited;
    bool in_oled_table = extra->table && extra->oled_table;
    extra->awaited = 0;
    *taken = true;
    if (oled_setting(awaited)) {
        extra->contrast_given |= awaited == 0x81;
        extra->contrast = awaited == 0x81 ? code : extra->contrast;
        dg_model_explain(strobe, "%s %d", oled_setting(awaited), code);
    } else if (in_oled_table ? oled_setting(code) != NULL
                             : extra->table && (code == 0x71 || code == 0x72)) {
        extra->awaited = code;
    } else if (is_function_set(code)) {
        bool extended = code & 2;
        extra->inverse = extended ? code & 1 : extra->inverse;
        set_function(chip, strobe, extended);
    } else if (extra->table && (code & 0xFE) == 0x78) {
        extra->oled_table = code & 1;
        dg_model_explain(strobe, "%s the OLED instructions", code & 1 ? "enter" : "leave");
    } else if (in_oled_table) {
        return DG_REFUSE(
            panel, "%02Xh is an undefined instruction in the OLED set; 78h leaves that", code);
    } else {
        *taken = run_extended(extra, strobe);
    }
    return DG_OK;
}

static bool run_ws0010(hd44780_controller *chip, const dg_strobe *strobe)
{
    hd44780_extras *extra = &chip->extra;
    uint8_t code = strobe->byte;
    if ((code & 0xF3) == 0x13) {
        extra->graphics = code & 8;
        extra->power_off = !(code & 4);
        dg_model_explain(strobe, "%s mode, power %s", code & 8 ? "graphic" : "text",
                         dg_on_off(code & 4));
    } else if (extra->graphics && code >= 0x80) {
        extra->graphic_column = (code & 0x7F) % GRAPHIC_COLUMNS;
        dg_model_explain(strobe, "column %d", extra->graphic_column);
    } else if (extra->graphics && code >= 0x40) {
        extra->graphic_page = code & 1;
        dg_model_explain(strobe, "page %d", extra->graphic_page);
    } else if (is_function_set(code) && chip->four_bit && strobe->four_lines && code < 0x38) {
        /* 38h or five zero nibbles bring it back to 8 bits, and the usual 33h does not. */
        chip->two_lines = code & 0x08;
        dg_model_explain(strobe, "4-bit bus, %s, font %d", code & 8 ? "two lines" : "one line",
                         code & 3);
    } else {
        return false;
    }
    return true;
}

static dg_status take_data(const dg_panel *panel, hd44780_controller *chip, const dg_strobe *strobe,
                           bool *taken)
{
    hd44780_extras *extra = &chip->extra;
    *taken = true;
    if (oled_setting(extra->awaited)) {
        return DG_REFUSE(panel,
                         "data while %02Xh awaits a parameter, which is sent as an instruction",
                         extra->awaited);
    }
    if (extra->awaited) {
        dg_model_explain(strobe,
                         extra->awaited == 0x71 ? "regulator" : "choice of ROM and CGRAM size");
        extra->awaited = 0;
    } else if (extra->in_icons) {
        dg_model_explain_ram(strobe, "icons");
    } else if (extra->graphics) {
        dg_model_explain_ram(strobe, "page %d, column %d", extra->graphic_page,
                             extra->graphic_column);
        chip->graphic_ram[extra->graphic_page][extra->graphic_column] = strobe->byte;
        extra->graphic_column = (extra->graphic_column + 1) % GRAPHIC_COLUMNS;
    } else {
        *taken = false;
    }
    return DG_OK;
}

dg_status dg_hd44780_model_variant(const dg_panel *panel, hd44780_controller *chip,
                                   const dg_strobe *strobe, bool *taken)
{
    if (strobe->reg == DG_REGISTER_DATA) {
        return take_data(panel, chip, strobe, taken);
    }
    switch (dg_hd44780_chip_of(panel)) {
    case DG_CHIP_ST7032:
        *taken = run_st703x(chip, strobe, 1);
        break;
    case DG_CHIP_ST7036:
        *taken = run_st703x(chip, strobe, 3);
        break;
    case DG_CHIP_US2066:
        return run_us2066(panel, chip, strobe, taken);
    case DG_CHIP_WS0010:
        *taken = run_ws0010(chip, strobe);
        break;
    case DG_CHIP_KS0073:
        *taken = run_ks0073(chip, strobe);
        break;
    default:
        break;
    }
    return DG_OK;
}
