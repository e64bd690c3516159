/* The instructions and the bus of one or two HD44780s. It shares nothing with the driver. */
#include "drivers/chips/hd44780/model.h"

#include <string.h>

enum {
    SHORT_CLOCKS = 10,
    LONG_CLOCKS = 410,
    WS0010_CLEAR_NS = 6200000,
    WS0010_ZEROS_TO_ALIGN = 5,
    POWER_ON_NS = 10000000, /* The internal reset. */
    /* A row has the slowest clock. The typical one is this much faster. */
    SLOWEST_KHZ = 190,
    TYPICAL_KHZ = 270
};

typedef hd44780_controller controller;
typedef hd44780_module module;

static void power_on(void *state, const dg_panel *panel, uint32_t seed)
{
    module *lcd = state;
    *lcd = (module){.panel = panel};
    for (int index = 0; index < panel->chips; index++) {
        controller *chip = &lcd->chips[index];
        dg_model_junk(chip->ddram, sizeof chip->ddram, &seed);
        dg_model_junk(chip->cgram, sizeof chip->cgram, &seed);
        dg_model_junk(chip->graphic_ram, sizeof chip->graphic_ram, &seed);
        chip->counts_up = true;
        chip->busy = (dg_busy){POWER_ON_NS, POWER_ON_NS};
    }
}

static bool counter_exists(const module *lcd, const controller *chip)
{
    hd44780_lines lines = dg_hd44780_model_lines(lcd->panel, chip);
    return chip->in_cgram ||
           (chip->counter / lines.step < lines.count && chip->counter % lines.step < lines.cells);
}

/* The end of each line leads to the start of the next. */
static void step_counter(const module *lcd, controller *chip, bool up)
{
    if (chip->in_cgram) {
        chip->counter = (chip->counter + (up ? 1 : 63)) % 64;
    } else if (counter_exists(lcd, chip)) {
        hd44780_lines lines = dg_hd44780_model_lines(lcd->panel, chip);
        int cells = lines.count * lines.cells;
        int cell = chip->counter / lines.step * lines.cells + chip->counter % lines.step;
        cell = (cell + (up ? 1 : cells - 1)) % cells;
        chip->counter = cell / lines.cells * lines.step + cell % lines.cells;
    }
}

static void shift_display(controller *chip, bool left)
{
    chip->shift = (chip->shift + (left ? 1 : 79)) % 80;
}

static void point_at(controller *chip, bool cgram, int address)
{
    chip->in_cgram = cgram;
    chip->counter = address;
    chip->may_read = true;
    chip->extra.in_icons = false;
}

static void run_instruction(const module *lcd, controller *chip, const dg_strobe *strobe)
{
    uint8_t byte = strobe->byte;
    if (byte >= 0x40) {
        point_at(chip, byte < 0x80, byte & (byte < 0x80 ? 0x3F : 0x7F));
        dg_model_explain(strobe, "%s address %02Xh", chip->in_cgram ? "CGRAM" : "DDRAM",
                         chip->counter);
    } else if (byte & 0x20) {
        chip->four_bit = !(byte & 0x10);
        chip->two_lines = byte & 0x08;
        chip->tall = (byte & 0x0C) == 0x04;
        dg_model_explain(strobe, "%d-bit bus, %s, 5x%d font", chip->four_bit ? 4 : 8,
                         chip->two_lines ? "two lines" : "one line", chip->tall ? 10 : 8);
    } else if ((byte & 0x18) == 0x18) {
        shift_display(chip, !(byte & 0x04));
        dg_model_explain(strobe, "shift the display %s", byte & 0x04 ? "right" : "left");
    } else if (byte & 0x10) {
        step_counter(lcd, chip, byte & 0x04);
        chip->may_read |= !chip->in_cgram;
        dg_model_explain(strobe, "move the cursor %s", byte & 0x04 ? "right" : "left");
    } else if (byte & 0x08) {
        chip->lit = byte & 0x04;
        chip->was_lit |= chip->lit;
        chip->cursor = byte & 0x02;
        chip->blink = byte & 0x01;
        dg_model_explain(strobe, "display %s, cursor %s, blink %s", dg_on_off(chip->lit),
                         dg_on_off(chip->cursor), dg_on_off(chip->blink));
    } else if (byte & 0x04) {
        chip->counts_up = byte & 0x02;
        chip->shifts_on_write = byte & 0x01;
        dg_model_explain(strobe, "count %s%s", chip->counts_up ? "up" : "down",
                         chip->shifts_on_write ? " and shift the display" : "");
    } else if (byte) {
        if (byte == 0x01) {
            memset(chip->ddram, 0x20, sizeof chip->ddram);
            memset(chip->graphic_ram, 0, sizeof chip->graphic_ram);
            chip->counts_up = true;
        }
        point_at(chip, false, 0);
        chip->shift = chip->extra.graphic_column = chip->extra.graphic_page = 0;
        dg_model_explain(strobe, byte == 0x01 ? "clear" : "home");
    } else {
        /* No data sheet has 00h, but start-ups that work send it. */
        dg_model_explain(strobe, "no operation");
    }
}

static uint8_t *addressed_byte(controller *chip)
{
    return chip->in_cgram ? &chip->cgram[chip->counter] : &chip->ddram[chip->counter];
}

static void write_data(const module *lcd, controller *chip, const dg_strobe *strobe)
{
    uint8_t byte = strobe->byte;
    if (chip->in_cgram) {
        dg_model_explain_ram(strobe, "CGRAM address %02Xh", chip->counter);
    } else if (byte >= ' ' && byte < 0x7E) {
        dg_model_explain(strobe, "'%c' at %02Xh", byte, chip->counter);
    } else {
        dg_model_explain(strobe, "%s at %02Xh",
                         byte < 0x10 ? "a pattern from CGRAM" : "a character", chip->counter);
    }
    *addressed_byte(chip) = byte;
    step_counter(lcd, chip, chip->counts_up);
    if (chip->shifts_on_write && !chip->in_cgram) {
        shift_display(chip, chip->counts_up);
    }
    chip->may_read = false;
}

static void become_busy(controller *chip, const dg_strobe *strobe, uint64_t slowest_ns)
{
    chip->busy = dg_busy_for(strobe, slowest_ns * SLOWEST_KHZ / TYPICAL_KHZ, slowest_ns);
}

static dg_status write_byte(const module *lcd, controller *chip, const dg_strobe *strobe)
{
    bool taken = false;
    dg_status status = dg_hd44780_model_variant(lcd->panel, chip, strobe, &taken);
    if (status != DG_OK || taken) {
        return status;
    }
    if (strobe->reg == DG_REGISTER_DATA) {
        write_data(lcd, chip, strobe);
        return DG_OK;
    }
    run_instruction(lcd, chip, strobe);
    bool is_ws0010 = dg_hd44780_chip_of(lcd->panel) == DG_CHIP_WS0010;
    if (is_ws0010 && strobe->byte == 0x01) {
        become_busy(chip, strobe, WS0010_CLEAR_NS);
    } else if (!is_ws0010 && strobe->byte >= 0x01 && strobe->byte <= 0x03) {
        become_busy(chip, strobe, dg_clocks_ns(lcd->panel, LONG_CLOCKS));
    }
    return DG_OK;
}

/* Carries out a whole transfer, once its last strobe has come. */
static dg_status execute(const module *lcd, controller *chip, bool is_read, const dg_strobe *access)
{
    if (is_read && access->reg == DG_REGISTER_CONTROL) {
        return DG_OK;
    }
    become_busy(chip, access, dg_clocks_ns(lcd->panel, SHORT_CLOCKS));
    if (is_read) {
        step_counter(lcd, chip, chip->counts_up);
        return DG_OK;
    }
    return write_byte(lcd, chip, access);
}

/* Whether a transfer may begin. */
static dg_status admit(const module *lcd, const controller *chip, bool is_read,
                       const dg_strobe *strobe)
{
    if (is_read && strobe->reg == DG_REGISTER_CONTROL) {
        return DG_OK;
    }
    dg_status status = dg_busy_check(&chip->busy, lcd->panel, (int)(chip - lcd->chips), strobe);
    if (status != DG_OK || strobe->reg == DG_REGISTER_CONTROL) {
        return status;
    }
    bool goes_elsewhere = chip->extra.awaited || chip->extra.in_icons || chip->extra.graphics;
    if (!counter_exists(lcd, chip) && (is_read || !goes_elsewhere)) {
        return DG_REFUSE(lcd->panel, "data at undefined address %02x in %d-line mode",
                         (unsigned)chip->counter, dg_hd44780_model_lines(lcd->panel, chip).count);
    }
    if (is_read && !chip->may_read) {
        return DG_REFUSE(lcd->panel, "%s", "data read without setting an address first");
    }
    return DG_OK;
}

static uint8_t answer(controller *chip, const dg_strobe *strobe)
{
    if (strobe->reg == DG_REGISTER_DATA) {
        return *addressed_byte(chip);
    }
    return (uint8_t)((strobe->now_ns < chip->busy.slowest_ns ? 0x80 : 0) | chip->counter);
}

/* The second strobe of a 4-bit transfer. Nothing makes it match the first, nor realigns them. */
static dg_status take_low_half(const module *lcd, controller *chip, bool is_read, dg_strobe *strobe)
{
    dg_strobe whole = *strobe;
    whole.reg = chip->half_register;
    /* Pull-ups hold the lines high if the host reads where the controller does too. */
    whole.byte = (uint8_t)((chip->half_byte & 0xF0) | (is_read ? 0x0F : strobe->byte >> 4));
    if (is_read) {
        strobe->byte = chip->half_is_read ? (uint8_t)(chip->half_byte << 4) : 0xF0;
    }
    chip->half_done = false;
    return execute(lcd, chip, chip->half_is_read, &whole);
}

/* The relatives' serial links carry whole bytes, whatever function set says. */
static bool takes_nibbles(const module *lcd, const controller *chip, const dg_strobe *strobe)
{
    return chip->four_bit &&
           (strobe->four_lines || dg_hd44780_chip_of(lcd->panel) == DG_CHIP_HD44780);
}

static dg_status take_strobe(const module *lcd, controller *chip, bool is_read, dg_strobe *strobe)
{
    if (chip->half_done) {
        return take_low_half(lcd, chip, is_read, strobe);
    }
    dg_status status = admit(lcd, chip, is_read, strobe);
    if (status != DG_OK) {
        return status;
    }
    if (is_read) {
        strobe->byte = answer(chip, strobe);
    }
    if (!takes_nibbles(lcd, chip, strobe)) {
        return execute(lcd, chip, is_read, strobe);
    }
    chip->half_done = true;
    chip->half_is_read = is_read;
    chip->half_register = strobe->reg;
    chip->half_byte = strobe->byte;
    if (is_read) {
        strobe->byte &= 0xF0;
    }
    return DG_OK;
}

static void align_ws0010(controller *chip, const dg_strobe *strobe)
{
    bool zero = strobe->four_lines && strobe->reg == DG_REGISTER_CONTROL && strobe->byte == 0;
    chip->extra.zero_nibbles =
        zero ? dg_min(chip->extra.zero_nibbles + 1, WS0010_ZEROS_TO_ALIGN) : 0;
    if (chip->extra.zero_nibbles == WS0010_ZEROS_TO_ALIGN) {
        chip->four_bit = chip->half_done = false;
    }
}

static dg_status write_strobe(void *state, const dg_strobe *strobe)
{
    module *lcd = state;
    dg_strobe own = *strobe;
    dg_status status = DG_OK;
    for (int index = 0; index < lcd->panel->chips && status == DG_OK; index++) {
        if (strobe->chips >> index & 1) {
            status = take_strobe(lcd, &lcd->chips[index], false, &own);
            own.explainer = NULL; /* Once is enough. */
            if (dg_hd44780_chip_of(lcd->panel) == DG_CHIP_WS0010) {
                align_ws0010(&lcd->chips[index], strobe);
            }
        }
    }
    return status;
}

static dg_status read_strobe(void *state, dg_strobe *strobe)
{
    module *lcd = state;
    return take_strobe(lcd, &lcd->chips[strobe->chips == 2], true, strobe);
}

const dg_model_ops dg_hd44780_model = {
    .struct_size = sizeof(dg_model_ops),
    .state_size = sizeof(module),
    .power_on = power_on,
    .write = write_strobe,
    .read = read_strobe,
    .render = dg_hd44780_model_render,
    .review = dg_hd44780_model_review,
    .dimming = dg_hd44780_model_dimming,
};
