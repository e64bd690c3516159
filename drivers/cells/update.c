/* Sends what differs between a chip's plan and its RAM. Progress is in the record of the RAM, so a
 * flush that runs out of budget resumes by starting again. */
#include "drivers/chips/hd44780/link.h"

/* The most writes for one cell: hide the cursor, address, data. */
enum { CELL_WRITES = 3 };

typedef struct {
    dg_device *device;
    const dg_panel *panel;
    dg_chip *chip;
    unsigned mask;
} target;

static bool has_room(const target *to, int writes)
{
    return dg_device_room(to->device) >= (uint32_t)writes;
}

static void instruct(const target *to, int instruction)
{
    dg_hd44780_put(to->device, to->mask, DG_REGISTER_CONTROL, instruction);
}

static void set_cursor(const target *to, int cursor)
{
    if (to->chip->cursor != cursor) {
        instruct(to, display_control(to->device, cursor));
        to->chip->cursor = (uint8_t)cursor;
    }
}

static void point_at(const target *to, int pointer)
{
    if (to->chip->pointer != pointer) {
        instruct(to, pointer);
        to->chip->pointer = (uint8_t)pointer;
    }
}

/* `next` is where the address counter goes, or 0 where no datasheet promises that. */
static void write_ram(const target *to, int pointer, int byte, int next)
{
    set_cursor(to, DG_HD44780_CURSOR_OFF); /* It would follow the address counter about. */
    point_at(to, pointer);
    dg_hd44780_put(to->device, to->mask, DG_REGISTER_DATA, byte);
    to->chip->pointer = (uint8_t)next;
}

static int cell_pointer(const target *to, int cell)
{
    return cell < RAM_CELLS ? DDRAM_AT + address_of_index(to->panel, cell) : 0;
}

static void write_cell(const target *to, int cell, uint8_t code)
{
    dg_chip *chip = to->chip;
    int pointer = cell_pointer(to, cell);
    /* Stepping over one cell by rewriting it costs the same write as an address, and spares a
     * serial bus two changes of register. */
    if (cell > 0 && chip->pointer == cell_pointer(to, cell - 1)) {
        write_ram(to, chip->pointer, chip->ddram[cell - 1], pointer);
    }
    write_ram(to, pointer, code, cell_pointer(to, cell + 1));
    chip->ddram[cell] = code;
    chip->flags[cell] &= (uint8_t)~CELL_IN_DOUBT;
}

static bool cell_is_due(const dg_chip *chip, int cell)
{
    return chip->ddram[cell] != chip->codes[cell] || (chip->flags[cell] & CELL_IN_DOUBT);
}

static bool slot_is_due(const dg_chip *chip, int slot)
{
    return chip->cgram[slot] != chip->patterns[slot] || (chip->slots_in_doubt >> slot & 1);
}

/* All of a slot or none of it, so that no cell is left showing half of each pattern. */
static bool write_slot(const target *to, int slot)
{
    dg_chip *chip = to->chip;
    int rows = to->panel->cell_height;
    if (!has_room(to, rows + 2)) {
        return false;
    }
    dg_cell change = chip->cgram[slot] ^ chip->patterns[slot];
    if (chip->slots_in_doubt >> slot & 1) {
        change = ~(dg_cell)0;
    }
    for (int row = 0, pointer = slot_pointer(to->panel, slot); row < rows; row++, pointer++) {
        bool step_over = chip->pointer == pointer && row + 1 < rows && pattern_row(change, row + 1);
        if (pattern_row(change, row) || step_over) {
            write_ram(to, pointer, pattern_row(chip->patterns[slot], row),
                      pointer + 1 < DDRAM_AT ? pointer + 1 : 0);
        }
    }
    chip->cgram[slot] = chip->patterns[slot];
    chip->slots_in_doubt &= (uint8_t) ~(1U << slot);
    return true;
}

static bool code_is_ready(const target *to, uint8_t code)
{
    int slot = slot_of_code(to->panel, code);
    return slot < 0 || !slot_is_due(to->chip, slot);
}

/* The slot that a cell shows now but is not to go on showing, as a mask; or 0. */
static unsigned slot_to_leave(const target *to, int cell)
{
    int shown = slot_of_code(to->panel, to->chip->ddram[cell]);
    return shown >= 0 && shown != slot_of_code(to->panel, to->chip->codes[cell]) ? 1U << shown : 0;
}

/* Writes the cells whose codes are ready. Others that must leave the slots `vacate` get a space. */
static bool write_cells(const target *to, unsigned vacate)
{
    const dg_chip *chip = to->chip;
    for (int cell = 0; cell < RAM_CELLS; cell++) {
        if (!cell_is_due(chip, cell)) {
            continue;
        }
        bool ready = code_is_ready(to, chip->codes[cell]);
        if (ready || (slot_to_leave(to, cell) & vacate)) {
            if (!has_room(to, CELL_WRITES)) {
                return false;
            }
            write_cell(to, cell, ready ? chip->codes[cell] : SPACE_CODE);
        }
    }
    return true;
}

/* The slots to rewrite next, and in `occupied` those that cells have yet to leave. */
static unsigned next_slots(const target *to, unsigned *occupied)
{
    unsigned due = 0;
    for (int slot = 0; slot < slot_count(to->panel); slot++) {
        due |= (unsigned)slot_is_due(to->chip, slot) << slot;
    }
    unsigned unblocked = due;
    *occupied = 0;
    for (int cell = 0; due && cell < RAM_CELLS; cell++) {
        unsigned slot = slot_to_leave(to, cell);
        *occupied |= slot;
        if (slot && !code_is_ready(to, to->chip->codes[cell])) {
            unblocked &= ~slot;
        }
    }
    /* Where slots wait for each other in a circle, spaces free the lowest. */
    return unblocked ? unblocked : due & (~due + 1);
}

/* Cells leave a slot before it is rewritten, so none ever shows a pattern meant for another. */
static bool write_slots(const target *to)
{
    unsigned occupied;
    for (unsigned next; (next = next_slots(to, &occupied)) != 0;) {
        if ((next & occupied) && !write_cells(to, next)) {
            return false;
        }
        for (int slot = 0; next >> slot; slot++) {
            if ((next >> slot & 1) && !write_slot(to, slot)) {
                return false;
            }
        }
    }
    return true;
}

static bool turn_ring(const target *to, int shift)
{
    int ring = ring_cells(to->panel);
    while (to->chip->shift != shift) {
        if (!has_room(to, 1)) {
            return false;
        }
        bool left = (shift - to->chip->shift + ring) % ring <= ring / 2;
        instruct(to, left ? SHIFT_LEFT : SHIFT_RIGHT);
        to->chip->shift = (uint8_t)((to->chip->shift + (left ? 1 : ring - 1)) % ring);
    }
    return true;
}

static bool place_cursor(const target *to, int cursor, int cell)
{
    bool moves = cursor != DG_HD44780_CURSOR_OFF && to->chip->pointer != cell_pointer(to, cell);
    if (!has_room(to, moves + (to->chip->cursor != cursor))) {
        return false;
    }
    if (moves) {
        point_at(to, cell_pointer(to, cell));
    }
    set_cursor(to, cursor);
    return true;
}

bool dg_hd44780_update(dg_device *device, int index)
{
    dg_lcd *lcd = device->state;
    const target to = {device, device->panel, &lcd->chips[index], 1U << index};
    int cursor = index == lcd->cursor_chip ? lcd->cursor : DG_HD44780_CURSOR_OFF;
    return turn_ring(&to, lcd->shift) && write_slots(&to) && write_cells(&to, 0) &&
           place_cursor(&to, cursor, lcd->cursor_index);
}
