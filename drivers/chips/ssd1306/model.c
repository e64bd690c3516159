/* A model of the SSD1306, SSD1309 and SSD1315. */
#include "drivers/chips/models.h"
#include "drivers/preview/model_parts.h"
#include "drivers/preview/serial_chip.h"

#include <string.h>

enum { COLUMNS = 128, PAGES = 8, FEWEST_ROWS = 16 };

static dg_status set_window(dg_serial_chip *chip, const uint8_t *bytes, const dg_strobe *strobe)
{
    uint8_t *reg = chip->reg;
    bool columns = bytes[0] == 0x21;
    uint8_t mask = columns ? COLUMNS - 1 : PAGES - 1;
    reg[columns ? REG_LEFT : REG_TOP] = bytes[1] & mask;
    reg[columns ? REG_RIGHT : REG_BOTTOM] = bytes[2] & mask;
    dg_model_explain(strobe, "window's %s %d to %d", columns ? "columns" : "pages", bytes[1] & mask,
                     bytes[2] & mask);
    if (reg[REG_MODE] == MODE_PAGE) {
        chip->window_ignored = true;
    } else if (columns) {
        reg[REG_COLUMN] = reg[REG_START_COLUMN] = reg[REG_LEFT];
    } else {
        reg[REG_PAGE] = reg[REG_TOP];
    }
    return DG_OK;
}

static dg_status set_rows(dg_serial_chip *chip, const uint8_t *bytes, const dg_strobe *strobe)
{
    int rows = (bytes[1] & 0x3F) + 1;
    if (rows < FEWEST_ROWS) {
        return DG_REFUSE(chip->panel, "A8h %02Xh asks for %d rows, but the least is %d", bytes[1],
                         rows, FEWEST_ROWS);
    }
    chip->reg[REG_LAST_ROW] = (uint8_t)(rows - 1);
    dg_model_explain(strobe, "multiplex ratio: %d rows", rows);
    return DG_OK;
}

static dg_status set_up_scroll(dg_serial_chip *chip, const uint8_t *bytes, const dg_strobe *strobe)
{
    int first = bytes[2] % PAGES, last = bytes[4] % PAGES;
    chip->reg[REG_SCROLL_PAGES] = (uint8_t)(0xFF << first & 0xFF >> (PAGES - 1 - last));
    dg_model_explain(strobe, "set up continuous scrolling of pages %d to %d, %s%s", first, last,
                     bytes[0] > 0x27 ? "up and " : "",
                     bytes[0] == 0x26 || bytes[0] == 0x29 ? "right" : "left");
    return DG_OK;
}

/* How far RAM moves depends on the chip's own clock, so the model leaves it and notes the pages. */
static dg_status start_scroll(dg_serial_chip *chip, const uint8_t *bytes, const dg_strobe *strobe)
{
    (void)bytes;
    chip->reg[REG_SCROLLING] = true;
    chip->reg[REG_STALE_PAGES] |= chip->reg[REG_SCROLL_PAGES];
    dg_model_explain(strobe, "start scrolling");
    return DG_OK;
}

/* The column that leaves is taken to come back at the other side; no data sheet says. */
static void roll_columns(dg_serial_chip *chip, const uint8_t *bytes, const uint8_t *columns,
                         const dg_strobe *strobe)
{
    bool right = bytes[0] == 0x2C, reversed = chip->reg[REG_SEGMENTS_REVERSED];
    int first = columns[0] % COLUMNS, last = columns[1] % COLUMNS;
    for (int line = bytes[2] % PAGES * 8; first < last && line < bytes[4] % PAGES * 8 + 8; line++) {
        uint8_t *dots = &chip->dots[line][reversed ? COLUMNS - 1 - last : first];
        size_t moved = (size_t)(last - first);
        bool upwards = right != reversed;
        uint8_t leaving = dots[upwards ? moved : 0];
        memmove(dots + upwards, dots + !upwards, moved);
        dots[upwards ? 0 : moved] = leaving;
    }
    dg_model_explain(strobe, "move pages %d to %d, columns %d to %d, one column %s",
                     bytes[2] % PAGES, bytes[4] % PAGES, first, last, right ? "right" : "left");
}

static dg_status roll_ssd1306(dg_serial_chip *chip, const uint8_t *bytes, const dg_strobe *strobe)
{
    roll_columns(chip, bytes, bytes + 5, strobe);
    return DG_OK;
}

static dg_status roll_ssd1309(dg_serial_chip *chip, const uint8_t *bytes, const dg_strobe *strobe)
{
    roll_columns(chip, bytes, bytes + 6, strobe);
    return DG_OK;
}

static const dg_serial_instruction ssd1306_instructions[] = {
    SETS(0x20, 0x20, 1, REG_MODE, 3,
         "horizontal addressing|vertical addressing|page addressing|invalid addressing mode"),
    RUNS(0x21, 0x22, 2, set_window),
    SETS(0x23, 0x23, 1, REG_UNSEEN, 0, "fade or blink"),
    RUNS(0x26, 0x27, 6, set_up_scroll),
    RUNS(0x29, 0x2A, 5, set_up_scroll),
    RUNS(0x2C, 0x2D, 6, roll_ssd1306),
    SETS(0x2E, 0x2E, 0, REG_SCROLLING, 0, "stop scrolling"),
    RUNS(0x2F, 0x2F, 0, start_scroll),
    SETS(0x40, 0x7F, 0, REG_START_LINE, 0x3F, "start line"),
    SETS(0x8D, 0x8D, 1, REG_SUPPLY, 0x04, "charge pump off|charge pump on"),
    SETS(0xA3, 0xA3, 2, REG_UNSEEN, 0, "area of vertical scrolling"),
    RUNS(0xA8, 0xA8, 1, set_rows),
    SETS(0xAD, 0xAD, 1, REG_REFERENCE, 0x10,
         "external current reference|internal current reference"),
    SETS(0xD6, 0xD6, 1, REG_ZOOM, 1, "normal height|double height"),
    END_OF_TABLE,
};

static const dg_serial_instruction ssd1309_instructions[] = {
    RUNS(0x26, 0x27, 7, set_up_scroll),
    RUNS(0x29, 0x2A, 7, set_up_scroll),
    RUNS(0x2C, 0x2D, 7, roll_ssd1309),
    SETS(0x8D, 0x8D, 1, REG_UNSEEN, 0, "ignored: the SSD1306's charge pump"),
    SETS(0xD6, 0xD6, 1, REG_UNSEEN, 0, "ignored: the SSD1306's double height"),
    SETS(0xDC, 0xDC, 1, REG_UNSEEN, 0, "GPIO pin"),
    SETS(0xFD, 0xFD, 1, REG_LOCKED, 0x04, "unlock|lock"),
    END_OF_TABLE,
};

static const dg_serial_instruction ssd1315_instructions[] = {
    RUNS(0x29, 0x2A, 7, set_up_scroll),
    END_OF_TABLE,
};

static void reset(uint8_t *reg)
{
    reg[REG_CONTRAST] = 0x7F;
    reg[REG_PADS] = PADS_ALTERNATE;
    reg[REG_RIGHT] = COLUMNS - 1;
    reg[REG_BOTTOM] = PAGES - 1;
}

/* True if the pointer was at `last`, and so went back to `first`. */
static bool step_within(uint8_t *pointer, uint8_t first, uint8_t last, int count)
{
    bool wraps = *pointer == last;
    *pointer = (uint8_t)(wraps ? first : (*pointer + 1) % count);
    return wraps;
}

static bool step_column(uint8_t *reg)
{
    return step_within(&reg[REG_COLUMN], reg[REG_LEFT], reg[REG_RIGHT], COLUMNS);
}

static bool step_page(uint8_t *reg)
{
    return step_within(&reg[REG_PAGE], reg[REG_TOP], reg[REG_BOTTOM], PAGES);
}

static void step(uint8_t *reg)
{
    if (reg[REG_MODE] == MODE_PAGE) {
        step_within(&reg[REG_COLUMN], reg[REG_START_COLUMN], COLUMNS - 1, COLUMNS);
    } else if (reg[REG_MODE] == MODE_HORIZONTAL && step_column(reg)) {
        step_page(reg);
    } else if (reg[REG_MODE] == MODE_VERTICAL && step_page(reg)) {
        step_column(reg);
    }
}

#define DESIGN(chip_name, own_instructions)                                                        \
    {                                                                                              \
        .name = (chip_name), .columns = COLUMNS, .pages = PAGES, .commons = 64,                    \
        .tables = {own_instructions, ssd1306_instructions, dg_oled_instructions},                  \
        .supply_on = "8Dh 14h", .reset = reset, .step = step                                       \
    }

static void power_on(void *state, const dg_panel *panel, uint32_t seed)
{
    static const dg_serial_design ssd1306 = DESIGN("SSD1306", NULL);
    static const dg_serial_design ssd1309 = DESIGN("SSD1309", ssd1309_instructions);
    static const dg_serial_design ssd1315 = DESIGN("SSD1315", ssd1315_instructions);
    const dg_serial_design *with_pump = dg_panel_is_named(panel, "ssd1315") ? &ssd1315 : &ssd1306;
    dg_serial_chip_power_on(state, panel->setup.fields & DG_SETUP_SUPPLY ? with_pump : &ssd1309,
                            panel, seed);
}

const dg_model_ops dg_ssd1306_model = DG_SERIAL_CHIP_MODEL(power_on);
