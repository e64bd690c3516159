/* A serial page controller as its bus sees it. */
#include "drivers/preview/serial_chip.h"

#include "drivers/preview/model_parts.h"

#include <string.h>

/* The data sheets keep the nibbles for page mode, but u8g2 relies on them in every mode. */
static dg_status set_column_nibble(dg_serial_chip *chip, const uint8_t *bytes,
                                   const dg_strobe *strobe)
{
    bool high = bytes[0] & 0x10;
    int kept = high ? 0x0F : 0xF0;
    int sent = high ? bytes[0] << 4 & (chip->design->columns > 128 ? 0xF0 : 0x70) : bytes[0];
    chip->reg[REG_COLUMN] = (uint8_t)((chip->reg[REG_COLUMN] & kept) | sent);
    chip->reg[REG_START_COLUMN] = (uint8_t)((chip->reg[REG_START_COLUMN] & kept) | sent);
    chip->column_addressed = true;
    chip->window_ignored = false;
    dg_model_explain(strobe, "column's %s nibble %d", high ? "high" : "low", bytes[0] & 0x0F);
    return DG_OK;
}

dg_status dg_serial_chip_modify(dg_serial_chip *chip, const uint8_t *bytes, const dg_strobe *strobe)
{
    if (bytes[0] == 0xE0) {
        chip->reg[REG_SAVED_COLUMN] = chip->reg[REG_COLUMN];
        dg_model_explain(strobe, "start read-modify-write");
    } else {
        chip->reg[REG_COLUMN] = chip->reg[REG_SAVED_COLUMN];
        dg_model_explain(strobe, "end read-modify-write, back at column %d", chip->reg[REG_COLUMN]);
    }
    return DG_OK;
}

static const dg_serial_instruction shared_instructions[] = {
    RUNS(0x00, 0x1F, 0, set_column_nibble),
    SETS(0xA0, 0xA1, 0, REG_SEGMENTS_REVERSED, 1, "segments in order|segments reversed"),
    SETS(0xA4, 0xA5, 0, REG_ALL_LIT, 1, "show RAM|all dots on"),
    SETS(0xA6, 0xA7, 0, REG_INVERSE, 1, "normal, not inverse|inverse"),
    SETS(0xAE, 0xAF, 0, REG_ON, 1, "display off|display on"),
    SETS(0xB0, 0xB7, 0, REG_PAGE, 7, "page"),
    SETS(0xC0, 0xCF, 0, REG_COMMONS_REVERSED, 8, "commons in order|commons reversed"),
    SETS(0xE3, 0xE3, 0, REG_UNSEEN, 0, "no operation"),
    END_OF_TABLE,
};

const dg_serial_instruction dg_oled_instructions[] = {
    SETS(0x81, 0x81, 1, REG_CONTRAST, 0xFF, "contrast"),
    SETS(0xA8, 0xA8, 1, REG_LAST_ROW, 0x3F, "multiplex ratio, last row"),
    SETS(0xD3, 0xD3, 1, REG_OFFSET, 0x3F, "display offset"),
    SETS(0xD5, 0xD5, 1, REG_UNSEEN, 0, "clock frequency and divider"),
    SETS(0xD9, 0xD9, 1, REG_UNSEEN, 0, "precharge period"),
    SETS(0xDA, 0xDA, 1, REG_PADS, 0x30,
         "common pads sequential|common pads alternating|"
         "common pads sequential, sides swapped|common pads alternating, sides swapped"),
    SETS(0xDB, 0xDB, 1, REG_UNSEEN, 0, "deselect level (VCOMH)"),
    END_OF_TABLE,
};

static void reset_registers(dg_serial_chip *chip)
{
    memset(chip->reg, 0, sizeof chip->reg);
    chip->reg[REG_MODE] = MODE_PAGE;
    chip->reg[REG_LAST_ROW] = (uint8_t)(chip->design->commons - 1);
    chip->design->reset(chip->reg);
    chip->byte_count = 0;
}

void dg_serial_chip_power_on(dg_serial_chip *chip, const dg_serial_design *design,
                             const dg_panel *panel, uint32_t seed)
{
    chip->design = design;
    chip->panel = panel;
    dg_model_junk(chip->dots, sizeof chip->dots, &seed);
    reset_registers(chip);
}

void dg_serial_chip_reset(void *state, uint64_t now_ns)
{
    (void)now_ns;
    dg_serial_chip *chip = state;
    reset_registers(chip);
    chip->was_reset = true;
}

static const dg_serial_instruction *find_in(const dg_serial_instruction *table, uint8_t code)
{
    for (; table && table->first <= table->last; table++) {
        if (code >= table->first && code <= table->last) {
            return table;
        }
    }
    return NULL;
}

static const dg_serial_instruction *find_instruction(const dg_serial_design *design, uint8_t code)
{
    const dg_serial_instruction *found = NULL;
    for (size_t i = 0; !found && i < MOST_TABLES; i++) {
        found = find_in(design->tables[i], code);
    }
    return found ? found : find_in(shared_instructions, code);
}

static void explain_setting(const dg_serial_instruction *known, int value, const dg_strobe *strobe)
{
    const char *words = known->words;
    if (known->mask && !strchr(words, '|')) {
        dg_model_explain(strobe, "%s %d", words, value);
        return;
    }
    for (; value > 0; value--) {
        words = strchr(words, '|') + 1;
    }
    dg_model_explain(strobe, "%.*s", (int)strcspn(words, "|"), words);
}

static dg_status take_instruction(dg_serial_chip *chip, const dg_strobe *strobe)
{
    uint8_t code = chip->byte_count ? chip->bytes[0] : strobe->byte;
    const dg_serial_instruction *known = find_instruction(chip->design, code);
    if (!known) {
        return DG_REFUSE(chip->panel, "%02Xh is an undefined instruction on the %s", code,
                         chip->design->name);
    }
    chip->bytes[chip->byte_count++] = strobe->byte;
    if (chip->byte_count <= known->parameters) {
        return DG_OK;
    }
    chip->byte_count = 0;
    if (known->run) {
        return known->run(chip, chip->bytes, strobe);
    }
    int lowest_bit = known->mask ? known->mask & -known->mask : 1;
    int value = (chip->bytes[known->parameters ? 1 : 0] & known->mask) / lowest_bit;
    chip->reg[known->target] = (uint8_t)value;
    chip->was_on |= chip->reg[REG_ON];
    explain_setting(known, value, strobe);
    return DG_OK;
}

static dg_status check_data(const dg_serial_chip *chip)
{
    const uint8_t *reg = chip->reg;
    if (chip->byte_count) {
        return DG_REFUSE(chip->panel,
                         "data while %02Xh awaits a parameter; parameters are sent as "
                         "instructions, with D/C low",
                         chip->bytes[0]);
    }
    if (reg[REG_SCROLLING]) {
        return DG_REFUSE(chip->panel, "%s",
                         "data during continuous scrolling, which garbles RAM; send 2Eh first");
    }
    if (reg[REG_MODE] > MODE_PAGE) {
        return DG_REFUSE(chip->panel, "data in addressing mode %d, which does not exist",
                         reg[REG_MODE]);
    }
    if (reg[REG_PAGE] >= chip->design->pages ||
        (chip->column_addressed && reg[REG_COLUMN] >= chip->design->columns)) {
        return DG_REFUSE(chip->panel,
                         "data for page %d, column %d, but the %s has %d pages of %d columns",
                         reg[REG_PAGE], reg[REG_COLUMN], chip->design->name, chip->design->pages,
                         chip->design->columns);
    }
    return DG_OK;
}

/* The order of the segments acts here, as a byte is stored, and not on what RAM already holds. */
static void store(dg_serial_chip *chip, uint8_t byte)
{
    const dg_serial_design *design = chip->design;
    int segments = design->columns_are_commons ? 8 * design->pages : design->columns;
    for (int bit = 0; bit < 8; bit++) {
        int x = chip->reg[REG_COLUMN], y = 8 * chip->reg[REG_PAGE] + bit;
        int line = design->columns_are_commons ? x : y;
        int segment = design->columns_are_commons ? y : x;
        segment = chip->reg[REG_SEGMENTS_REVERSED] ? segments - 1 - segment : segment;
        chip->dots[line][segment] = byte >> bit & 1;
    }
}

static dg_status take_data(dg_serial_chip *chip, const dg_strobe *strobe)
{
    uint8_t *reg = chip->reg;
    dg_status status = check_data(chip);
    if (status != DG_OK) {
        return status;
    }
    if (chip->column_addressed && reg[REG_COLUMN] != reg[REG_START_COLUMN]) {
        dg_warn("%s: one nibble of a column was sent alone, and what the other then is differs "
                "between chips; send both",
                chip->panel->name);
    }
    if (chip->window_ignored && reg[REG_MODE] == MODE_PAGE) {
        dg_warn("%s: 21h and 22h set a window in page mode, which ignores it; send 20h 00h first",
                chip->panel->name);
    }
    chip->column_addressed = chip->window_ignored = false;
    dg_model_explain_ram(strobe, "page %d, column %d", reg[REG_PAGE], reg[REG_COLUMN]);
    if (reg[REG_COLUMN] >= chip->design->columns) {
        dg_warn("%s: data ran past the last column, and was dropped: the %s never moves on to the "
                "next page",
                chip->panel->name, chip->design->name);
        return DG_OK;
    }
    store(chip, strobe->byte);
    reg[REG_STALE_PAGES] &= (uint8_t) ~(1U << reg[REG_PAGE]);
    chip->design->step(reg);
    return DG_OK;
}

dg_status dg_serial_chip_write(void *state, const dg_strobe *strobe)
{
    dg_serial_chip *chip = state;
    bool is_data = strobe->reg == DG_REGISTER_DATA;
    if (chip->reg[REG_LOCKED] && (is_data || (!chip->byte_count && strobe->byte != 0xFD))) {
        return DG_REFUSE(chip->panel, "%s", "a write while the chip is locked; FDh 12h unlocks it");
    }
    return is_data ? take_data(chip, strobe) : take_instruction(chip, strobe);
}
