/* A model of the PCD8544. */
#include "drivers/chips/models.h"
#include "drivers/preview/model_parts.h"

enum { COLUMNS = 84, PAGES = 6, MOST_SAFE_VOLTAGE = 0x5A };

/* The bits of display control. FLIPS alone turns every dot on. */
enum { FLIPS = 1, SHOWS_RAM = 4 };

typedef struct {
    uint8_t page, column, display, voltage;
    bool awake, vertical, extended;
} registers;

typedef struct {
    const dg_panel *panel;
    registers reg;
    bool was_on, was_reset;
    uint8_t ram[PAGES][COLUMNS];
} pcd8544;

static void power_on(void *state, const dg_panel *panel, uint32_t seed)
{
    pcd8544 *chip = state;
    chip->panel = panel;
    dg_model_junk(chip->ram, sizeof chip->ram, &seed);
}

static void reset(void *state, uint64_t now_ns)
{
    (void)now_ns;
    pcd8544 *chip = state;
    chip->reg = (registers){0};
    chip->was_reset = true;
}

static dg_status refuse_undefined(const pcd8544 *chip, uint8_t code)
{
    return DG_REFUSE(chip->panel,
                     "%02Xh is an undefined instruction in the %s set; %s selects the other", code,
                     chip->reg.extended ? "extended" : "basic", chip->reg.extended ? "20h" : "21h");
}

static dg_status run_basic(pcd8544 *chip, const dg_strobe *strobe)
{
    static const char *const displays[] = {"blank", "all dots on", [SHOWS_RAM] = "display on",
                                           "display on, inverse"};
    uint8_t code = strobe->byte;
    if (code >= 0x80 && code < 0x80 + COLUMNS) {
        chip->reg.column = code & 0x7F;
        dg_model_explain(strobe, "column %d", chip->reg.column);
    } else if (code >= 0x40 && code < 0x40 + PAGES) {
        chip->reg.page = code & 7;
        dg_model_explain(strobe, "page %d", chip->reg.page);
    } else if (code >= 0x40) {
        return DG_REFUSE(chip->panel, "%02Xh is an address beyond the %d pages of %d columns", code,
                         PAGES, COLUMNS);
    } else if ((code & ~(SHOWS_RAM | FLIPS)) == 0x08) {
        chip->reg.display = code & (SHOWS_RAM | FLIPS);
        chip->was_on |= chip->reg.display != 0;
        dg_model_explain(strobe, "%s", displays[chip->reg.display]);
    } else {
        return refuse_undefined(chip, code);
    }
    return DG_OK;
}

static dg_status run_extended(pcd8544 *chip, const dg_strobe *strobe)
{
    uint8_t code = strobe->byte;
    if (code >= 0x80) {
        chip->reg.voltage = code & 0x7F;
        dg_model_explain(strobe, "contrast %d (drive voltage)", chip->reg.voltage);
    } else if ((code & 0xF8) == 0x10) {
        dg_model_explain(strobe, "bias %d", code & 7);
    } else if ((code & 0xFC) == 0x04) {
        dg_model_explain(strobe, "temperature slope %d", code & 3);
    } else if ((code & 0xF8) == 0x08) {
        /* Reserved, but the most copied start-up has it, and modules put up with it. */
        dg_model_explain(strobe, "ignored: display control is in the basic set");
    } else {
        return refuse_undefined(chip, code);
    }
    return DG_OK;
}

/* Either pointer carries into the other. */
static void step(registers *reg)
{
    int place = reg->vertical ? reg->column * PAGES + reg->page : reg->page * COLUMNS + reg->column;
    place = (place + 1) % (PAGES * COLUMNS);
    reg->page = (uint8_t)(reg->vertical ? place % PAGES : place / COLUMNS);
    reg->column = (uint8_t)(reg->vertical ? place / PAGES : place % COLUMNS);
}

static dg_status write_strobe(void *state, const dg_strobe *strobe)
{
    pcd8544 *chip = state;
    registers *reg = &chip->reg;
    if (strobe->reg == DG_REGISTER_DATA) {
        dg_model_explain_ram(strobe, "page %d, column %d", reg->page, reg->column);
        chip->ram[reg->page][reg->column] = strobe->byte;
        step(reg);
    } else if ((strobe->byte & 0xF8) == 0x20) {
        reg->awake = !(strobe->byte & 4);
        reg->vertical = strobe->byte & 2;
        reg->extended = strobe->byte & 1;
        dg_model_explain(strobe, "%s, %s addressing, %s set", reg->awake ? "active" : "power down",
                         reg->vertical ? "vertical" : "horizontal",
                         reg->extended ? "extended" : "basic");
    } else if (strobe->byte == 0) {
        dg_model_explain(strobe, "no operation");
    } else {
        return reg->extended ? run_extended(chip, strobe) : run_basic(chip, strobe);
    }
    return DG_OK;
}

static void render(const void *state, uint32_t at_ms, dg_canvas *glass)
{
    (void)at_ms;
    const pcd8544 *chip = state;
    const registers *reg = &chip->reg;
    for (int y = 0; reg->awake && reg->voltage && y < 8 * PAGES; y++) {
        for (int x = 0; x < COLUMNS; x++) {
            bool set = reg->display & SHOWS_RAM && chip->ram[y / 8][x] >> y % 8 & 1;
            if (set != (reg->display & FLIPS)) {
                dg_model_drive(glass, x, y);
            }
        }
    }
}

static void review(const void *state)
{
    const pcd8544 *chip = state;
    const char *name = chip->panel->name;
    dg_review_display_on(chip->panel, chip->reg.awake && chip->reg.display, chip->was_on,
                         "20h 0Ch");
    if (chip->reg.display == FLIPS) {
        dg_warn("%s: all dots are on, whatever RAM holds; send 0Ch", name);
    }
    if (chip->reg.voltage == 0) {
        dg_warn(
            "%s: the contrast is 0, so the glass stays blank; send 21h, then 80h + the contrast",
            name);
    } else if (chip->reg.voltage > MOST_SAFE_VOLTAGE) {
        dg_warn("%s: the contrast is %d; above %d the drive passes the chip's limit of 8.5 V", name,
                chip->reg.voltage, MOST_SAFE_VOLTAGE);
    }
    if (!chip->was_reset) {
        dg_warn("%s: the trace has no reset pulse, which the PCD8544 needs after power-on", name);
    }
}

const dg_model_ops dg_pcd8544_model = {
    .struct_size = sizeof(dg_model_ops),
    .state_size = sizeof(pcd8544),
    .power_on = power_on,
    .write = write_strobe,
    .reset = reset,
    .render = render,
    .review = review,
};
