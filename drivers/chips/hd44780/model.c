/* A strict model of one or two HD44780s and their glass. It shares nothing with the driver. */
#include "drivers/chips/hd44780/model.h"

#include "fonts/rom/contents.h"

#include <string.h>

enum {
    SHORT_CLOCKS = 10,
    LONG_CLOCKS = 410,
    POWER_ON_NS = 10000000, /* The internal reset. */
    BLINK_MS = 410          /* Lit for this long, then not, at a typical oscillator. */
};

typedef struct {
    uint8_t ddram[128]; /* By address, so with holes. */
    uint8_t cgram[64];
    uint64_t ready_ns;
    int counter, shift;
    bool in_cgram, counts_up, shifts_on_write;
    bool lit, cursor, blink;
    bool four_bit, two_lines, tall;
    bool may_read; /* The data register holds the byte at `counter`. */
    /* The 4-bit transfer that awaits its low half. Its first strobe decides what it is. */
    bool half_done, half_is_read;
    dg_register half_register;
    uint8_t half_byte;
} controller;

typedef struct {
    const dg_panel *panel;
    controller chips[2];
} module;

static void power_on(void *state, const dg_panel *panel, uint32_t seed)
{
    module *lcd = state;
    *lcd = (module){.panel = panel};
    for (int index = 0; index < panel->chips; index++) {
        controller *chip = &lcd->chips[index];
        dg_model_junk(chip->ddram, sizeof chip->ddram, &seed);
        dg_model_junk(chip->cgram, sizeof chip->cgram, &seed);
        chip->counts_up = true;
        chip->ready_ns = POWER_ON_NS;
    }
}

static bool address_exists(const controller *chip, int address)
{
    return chip->two_lines ? address % 0x40 < 0x28 : address < 0x50;
}

/* The address `steps` further round the ring that `address` is in. */
static int around_line(const controller *chip, int address, int steps)
{
    if (!chip->two_lines) {
        return (address + steps) % 80;
    }
    return (address & 0x40) + (address % 0x40 + steps) % 40;
}

static void step_counter(controller *chip, bool up)
{
    if (chip->in_cgram) {
        chip->counter = (chip->counter + (up ? 1 : 63)) % 64;
        return;
    }
    if (!address_exists(chip, chip->counter)) {
        return;
    }
    int next = around_line(chip, chip->counter, up ? 1 : 79);
    bool wrapped = (up ? next : chip->counter) % 0x40 == 0;
    chip->counter = chip->two_lines && wrapped ? next ^ 0x40 : next;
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
}

/* Returns the oscillator clocks that it takes. */
static unsigned run_instruction(controller *chip, uint8_t byte)
{
    if (byte & 0x80) {
        point_at(chip, false, byte & 0x7F);
    } else if (byte & 0x40) {
        point_at(chip, true, byte & 0x3F);
    } else if (byte & 0x20) {
        chip->four_bit = !(byte & 0x10);
        chip->two_lines = byte & 0x08;
        chip->tall = (byte & 0x0C) == 0x04;
    } else if ((byte & 0x18) == 0x18) {
        shift_display(chip, !(byte & 0x04));
    } else if (byte & 0x10) {
        step_counter(chip, byte & 0x04);
        chip->may_read |= !chip->in_cgram;
    } else if (byte & 0x08) {
        chip->lit = byte & 0x04;
        chip->cursor = byte & 0x02;
        chip->blink = byte & 0x01;
    } else if (byte & 0x04) {
        chip->counts_up = byte & 0x02;
        chip->shifts_on_write = byte & 0x01;
    } else {
        if (byte == 0x01) {
            memset(chip->ddram, 0x20, sizeof chip->ddram);
            chip->counts_up = true;
        }
        point_at(chip, false, 0);
        chip->shift = 0;
        return LONG_CLOCKS;
    }
    return SHORT_CLOCKS;
}

static uint8_t *addressed_byte(controller *chip)
{
    return chip->in_cgram ? &chip->cgram[chip->counter] : &chip->ddram[chip->counter];
}

static void write_data(controller *chip, uint8_t byte)
{
    *addressed_byte(chip) = byte;
    step_counter(chip, chip->counts_up);
    if (chip->shifts_on_write && !chip->in_cgram) {
        shift_display(chip, chip->counts_up);
    }
    chip->may_read = false;
}

/* Carries out a whole transfer, once its last strobe has come. */
static dg_status execute(const module *lcd, controller *chip, bool is_read, const dg_strobe *access)
{
    unsigned clocks = SHORT_CLOCKS;
    if (access->reg == DG_REGISTER_DATA && is_read) {
        step_counter(chip, chip->counts_up);
    } else if (access->reg == DG_REGISTER_DATA) {
        write_data(chip, access->byte);
    } else if (is_read) {
        return DG_OK;
    } else if (access->byte == 0) {
        return dg_fail(DG_ERR_PROTOCOL, "hd44780: undefined instruction 00");
    } else {
        clocks = run_instruction(chip, access->byte);
    }
    chip->ready_ns = access->now_ns + clocks * UINT64_C(1000000000) / lcd->panel->clock_hz;
    return DG_OK;
}

/* Whether a transfer may begin. */
static dg_status admit(const controller *chip, bool is_read, const dg_strobe *strobe)
{
    bool data = strobe->reg == DG_REGISTER_DATA;
    if (strobe->now_ns < chip->ready_ns && (data || !is_read)) {
        return dg_fail(DG_ERR_PROTOCOL, "hd44780: %s while busy; wait %llu ns more",
                       is_read ? "read" : "write",
                       (unsigned long long)(chip->ready_ns - strobe->now_ns));
    }
    if (data && !chip->in_cgram && !address_exists(chip, chip->counter)) {
        return dg_fail(DG_ERR_PROTOCOL, "hd44780: data at undefined address %02x in %s mode",
                       (unsigned)chip->counter, chip->two_lines ? "two-line" : "one-line");
    }
    if (data && is_read && !chip->may_read) {
        return dg_fail(DG_ERR_PROTOCOL, "hd44780: data read without setting an address first");
    }
    return DG_OK;
}

static uint8_t answer(controller *chip, const dg_strobe *strobe)
{
    if (strobe->reg == DG_REGISTER_DATA) {
        return *addressed_byte(chip);
    }
    return (uint8_t)((strobe->now_ns < chip->ready_ns ? 0x80 : 0) | chip->counter);
}

/* The second strobe of a 4-bit transfer. Nothing makes it match the first, nor realigns them. */
static dg_status take_low_half(const module *lcd, controller *chip, bool is_read, dg_strobe *strobe)
{
    dg_strobe whole = {.now_ns = strobe->now_ns, .reg = chip->half_register};
    /* Pull-ups hold the lines high if the host reads where the controller does too. */
    whole.byte = (uint8_t)((chip->half_byte & 0xF0) | (is_read ? 0x0F : strobe->byte >> 4));
    if (is_read) {
        strobe->byte = chip->half_is_read ? (uint8_t)(chip->half_byte << 4) : 0xF0;
    }
    chip->half_done = false;
    return execute(lcd, chip, chip->half_is_read, &whole);
}

static dg_status take_strobe(const module *lcd, controller *chip, bool is_read, dg_strobe *strobe)
{
    if (chip->half_done) {
        return take_low_half(lcd, chip, is_read, strobe);
    }
    dg_status status = admit(chip, is_read, strobe);
    if (status != DG_OK) {
        return status;
    }
    if (is_read) {
        strobe->byte = answer(chip, strobe);
    }
    if (!chip->four_bit) {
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

static dg_status write_strobe(void *state, const dg_strobe *strobe)
{
    module *lcd = state;
    dg_status status = DG_OK;
    for (int index = 0; index < lcd->panel->chips && status == DG_OK; index++) {
        if (strobe->chips >> index & 1) {
            dg_strobe own = *strobe;
            status = take_strobe(lcd, &lcd->chips[index], false, &own);
        }
    }
    return status;
}

static dg_status read_strobe(void *state, dg_strobe *strobe)
{
    module *lcd = state;
    return take_strobe(lcd, &lcd->chips[strobe->chips == 2], true, strobe);
}

/* Row `y` of the cell at `address`, leftmost dot in bit 4. */
static unsigned cell_row(const module *lcd, const controller *chip, int address, int y, bool block)
{
    int last = chip->tall ? 10 : 7;
    if (y > last) {
        return 0;
    }
    /* The cursor follows the counter even into CGRAM, which is how a stray one comes to show. */
    if (address == chip->counter && ((chip->cursor && y == last) || (chip->blink && block))) {
        return 0x1F;
    }
    uint8_t code = chip->ddram[address];
    if (code >= 0x10) {
        return dg_rom_row(lcd->panel->rom, code, (unsigned)y);
    }
    return chip->cgram[(code & (chip->tall ? 6 : 7)) * 8 + y];
}

/* The address that the glass is wired to show at a cell, or -1 if its line is not driven. */
static int shown_address(const dg_panel *panel, const controller *chip, int column, int row)
{
    bool wired_two_lines = !(panel->flags & DG_PANEL_ONE_LINE);
    if (wired_two_lines && (panel->flags & DG_PANEL_SPLIT_ROW) && column >= panel->columns / 2) {
        row = 1;
        column -= panel->columns / 2;
    }
    int home = panel->row_address[row] + column;
    bool driven = wired_two_lines ? chip->two_lines || home < 0x40 : !chip->two_lines || home < 40;
    return chip->lit && driven ? around_line(chip, home, chip->shift) : -1;
}

static void light_dots(dg_canvas *glass, int x, int y, unsigned dots)
{
    for (unsigned dot = 0x10; dot != 0; dot >>= 1, x++) {
        if (dots & dot) {
            glass->dots[y * glass->stride + x / 8] |= (uint8_t)(0x80 >> x % 8);
        }
    }
}

static void render(const void *state, uint32_t at_ms, dg_canvas *glass)
{
    const module *lcd = state;
    const dg_panel *panel = lcd->panel;
    int gap = (panel->flags & DG_PANEL_CELL_GAPS) ? 1 : 0;
    bool block = at_ms / BLINK_MS % 2 == 0;
    for (int row = 0; row < panel->rows; row++) {
        const controller *chip = &lcd->chips[row * panel->chips / panel->rows];
        for (int column = 0; column < panel->columns; column++) {
            int address = shown_address(panel, chip, column, row);
            for (int y = 0; address >= 0 && y < panel->cell_height; y++) {
                light_dots(glass, column * (5 + gap), row * (panel->cell_height + gap) + y,
                           cell_row(lcd, chip, address, y, block));
            }
        }
    }
}

const dg_model_ops dg_hd44780_model = {
    .struct_size = sizeof(dg_model_ops),
    .state_size = sizeof(module),
    .power_on = power_on,
    .write = write_strobe,
    .read = read_strobe,
    .render = render,
};
