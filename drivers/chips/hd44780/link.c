/* Pacing, start-up and read-back. */
#include "drivers/chips/hd44780/link.h"

#include <string.h>

enum {
    FIRST_WAKE_NS = 4100000,
    START_STEP_NS = 100000,
    START_CLEAR_NS = 10000000,
    BUSY_TIMEOUT_NS = 50000000
};

static bool polls(const dg_device *device)
{
    return (device->bus->flags & DG_BUS_READS) != 0;
}

static uint32_t longer(uint32_t one, uint32_t other)
{
    return one > other ? one : other;
}

/* An HD44780U steps its address counter 1.5 clocks after its busy flag clears. The blind wait
 * covers 11.5 clocks, so a seventh of it covers those. */
static void await_ready(dg_device *device, unsigned chips)
{
    for (unsigned chip = 1; chip <= chips; chip <<= 1) {
        if (chips & chip) {
            dg_device_poll(device, chip, BUSY_FLAG,
                           longer(BUSY_TIMEOUT_NS, device->panel->timing.clear_ns));
        }
    }
    dg_device_wait(device, device->panel->timing.busy_ns / 7);
}

void dg_hd44780_put(dg_device *device, unsigned chips, dg_register to, int byte)
{
    const dg_panel_timing *timing = &device->panel->timing;
    if (polls(device)) {
        await_ready(device, chips);
    }
    dg_device_write(device, chips, to, &(uint8_t){(uint8_t)byte}, 1);
    if (!polls(device)) {
        bool slow = to == DG_REGISTER_CONTROL && byte <= HOME;
        dg_device_wait(device, slow ? timing->clear_ns : timing->busy_ns);
    }
}

/* The RW1063's serial start-up asks for longer waits than its instructions otherwise take. */
static void start_step(dg_device *device, unsigned chips, int instruction)
{
    dg_hd44780_put(device, chips, DG_REGISTER_CONTROL, instruction);
    dg_device_wait(device, instruction == CLEAR ? START_CLEAR_NS : START_STEP_NS);
}

/* Three 8-bit function sets reach 8-bit mode from any state: the first may only complete a stray
 * nibble, at worst as a slow "home". The busy flag means nothing until they are done. */
static void synchronise(dg_device *device, unsigned chips)
{
    const dg_panel *panel = device->panel;
    bool four_bit = (device->bus->flags & DG_BUS_4BIT) != 0;
    int function = FUNCTION_SET | (is_one_line(panel) ? 0 : TWO_LINES) |
                   (panel->cell_height == TALL_ROWS ? TALL_FONT : 0);
    uint8_t wake = (uint8_t)(function | EIGHT_BIT);
    dg_device_wait(device, longer(panel->timing.reset_wait_ns, panel->timing.clear_ns));
    for (int step = 0; step < 3; step++) {
        if (four_bit) {
            dg_device_nibble(device, chips, wake >> 4);
        } else {
            dg_device_write(device, chips, DG_REGISTER_CONTROL, &wake, 1);
        }
        dg_device_wait(device, step == 0 ? longer(FIRST_WAKE_NS, panel->timing.clear_ns)
                                         : longer(START_STEP_NS, panel->timing.busy_ns));
    }
    if (four_bit) {
        dg_device_nibble(device, chips, FUNCTION_SET >> 4);
        dg_device_wait(device, panel->timing.busy_ns);
    }
    start_step(device, chips, four_bit ? function : wake);
}

static void clear_ram(dg_device *device, unsigned chips)
{
    start_step(device, chips, DISPLAY_OFF);
    start_step(device, chips, CLEAR);
    start_step(device, chips, COUNT_UP);
    start_step(device, chips, CGRAM_AT);
    for (int row = 0; row < MAX_SLOTS * SHORT_ROWS; row++) {
        dg_hd44780_put(device, chips, DG_REGISTER_DATA, 0);
    }
}

static void doubt_ram(dg_chip *chip)
{
    for (int cell = 0; cell < RAM_CELLS; cell++) {
        chip->flags[cell] |= CELL_IN_DOUBT;
    }
    chip->slots_in_doubt = UINT8_MAX;
}

dg_status dg_hd44780_start(dg_device *device, bool cold)
{
    dg_lcd *lcd = device->state;
    unsigned chips = (1U << device->panel->chips) - 1;
    synchronise(device, chips);
    if (cold) {
        clear_ram(device, chips);
    }
    start_step(device, chips, display_control(device, DG_HD44780_CURSOR_OFF));
    if (!cold) {
        start_step(device, chips, COUNT_UP);
        start_step(device, chips, HOME); /* The only way to a known shift. */
    }
    for (dg_chip *chip = lcd->chips; chip < lcd->chips + device->panel->chips; chip++) {
        chip->pointer = 0;
        chip->cursor = DG_HD44780_CURSOR_OFF;
        chip->shift = 0;
        if (cold) {
            memset(chip->codes, SPACE_CODE, sizeof chip->codes);
            memset(chip->ddram, SPACE_CODE, sizeof chip->ddram);
        } else {
            doubt_ram(chip);
        }
    }
    return DG_OK;
}

dg_status dg_hd44780_show(dg_device *device)
{
    const dg_lcd *lcd = device->state;
    for (int index = 0; index < device->panel->chips; index++) {
        dg_hd44780_put(device, 1U << index, DG_REGISTER_CONTROL,
                       display_control(device, lcd->chips[index].cursor));
    }
    return DG_OK;
}

static void read_ram(dg_device *device, unsigned chip, int pointer, uint8_t *bytes, int count)
{
    dg_hd44780_put(device, chip, DG_REGISTER_CONTROL, pointer);
    for (int index = 0; index < count; index++) {
        await_ready(device, chip);
        dg_device_read(device, chip, DG_REGISTER_DATA, &bytes[index], 1);
    }
}

static void read_cell(dg_device *device, int column, int row, dg_canvas *glass)
{
    const dg_panel *panel = device->panel;
    dg_place place = place_of_cell(panel, column, row);
    uint8_t code = 0;
    uint8_t rows[TALL_ROWS] = {0};
    read_ram(device, 1U << place.chip, DDRAM_AT + address_of_index(panel, place.index), &code, 1);
    if (code < SLOT_CODES) {
        read_ram(device, 1U << place.chip, slot_pointer(panel, slot_of_code(panel, code)), rows,
                 panel->cell_height);
    }
    for (int y = 0; y < panel->cell_height; y++) {
        unsigned dots = code < SLOT_CODES ? rows[y] : dg_rom_row(panel->rom, code, (unsigned)y);
        uint8_t *line = glass->dots + (row * row_pitch(panel) + y) * glass->stride;
        for (int dot = 0, x = column * column_pitch(panel); dot < CELL_WIDTH; dot++, x++) {
            line[x / 8] |= (uint8_t)((dots >> (CELL_WIDTH - 1 - dot) & 1) << (7 - x % 8));
        }
    }
}

dg_status dg_hd44780_read(dg_device *device, dg_canvas *glass)
{
    dg_lcd *lcd = device->state;
    const dg_panel *panel = device->panel;
    unsigned chips = (1U << panel->chips) - 1;
    dg_hd44780_put(device, chips, DG_REGISTER_CONTROL,
                   display_control(device, DG_HD44780_CURSOR_OFF));
    for (int cell = 0; cell < panel->rows * panel->columns; cell++) {
        read_cell(device, cell % panel->columns, cell / panel->columns, glass);
    }
    /* Reading moved the address counter, and the cursor with it. */
    for (int index = 0; index < panel->chips; index++) {
        dg_chip *chip = &lcd->chips[index];
        if (chip->cursor != DG_HD44780_CURSOR_OFF) {
            dg_hd44780_put(device, 1U << index, DG_REGISTER_CONTROL, chip->pointer);
        } else {
            chip->pointer = 0;
        }
    }
    return dg_hd44780_show(device);
}
