/* Sends what differs between a chip's plan and its RAM. Progress is in the record of the RAM, so a
 * flush that runs out of budget resumes by starting again.
 *
 * Rewriting a slot at once changes every cell that shows it. So cells leave a slot before it is
 * rewritten and enter it after, and none ever shows a pattern meant for another. */
#include "drivers/cells/engine.h"
#include "drivers/chips/hd44780/link.h"

typedef struct {
    dg_device *device;
    dg_cell_chip *chip;
    uint8_t index;
    uint8_t first; /* Its first cell, among those of the glass. */
    uint8_t due;   /* A bit for the code of each slot that has rows to be sent. */
} target;

static void set_cursor(dg_device *device, int index, uint8_t cursor)
{
    dg_cell_chip *chip = &((dg_cells *)device->state)->chips[index];
    if (chip->cursor != cursor) {
        chip->cursor = cursor;
        dg_hd44780_instruct(device, 1U << index, display_control(device, cursor));
    }
}

void dg_cells_write_ram(dg_device *device, int index, uint8_t pointer, uint8_t byte)
{
    dg_cell_chip *chip = &((dg_cells *)device->state)->chips[index];
    set_cursor(device, index, DG_HD44780_CURSOR_OFF); /* It would follow the address counter. */
    if (chip->pointer != pointer) {
        dg_hd44780_instruct(device, 1U << index, pointer);
    }
    dg_hd44780_put(device, 1U << index, DG_REGISTER_DATA, byte);
    /* The counter does not run on from the end of CGRAM into DDRAM. */
    chip->pointer = pointer + 1 == DDRAM_AT ? 0 : (uint8_t)(pointer + 1);
}

static uint8_t cell_pointer(const target *to, uint8_t cell)
{
    return DDRAM_AT | address_of_cell(to->device->panel, (uint8_t)(to->first + cell));
}

static void write_cell(const target *to, uint8_t cell, uint8_t code)
{
    dg_cell_chip *chip = to->chip;
    uint8_t pointer = cell_pointer(to, cell);
    /* Stepping over one cell by rewriting it costs the same write as an address, and spares a
     * serial bus two changes of register. */
    if (cell > 0 && chip->pointer + 1 == pointer && chip->shown[cell - 1] != UNKNOWN_CODE &&
        chip->pointer == cell_pointer(to, (uint8_t)(cell - 1))) {
        dg_cells_write_ram(to->device, to->index, chip->pointer, chip->shown[cell - 1]);
    }
    dg_cells_write_ram(to->device, to->index, pointer, code);
    chip->shown[cell] = code;
}

/* All of a slot or none of it, so that no cell is left showing half of each pattern. */
static bool write_slot(target *to, uint8_t code)
{
    uint8_t rows = to->device->panel->cell_height;
    if (!has_room(to->device, (uint8_t)(rows + 2))) {
        return false;
    }
    uint8_t *row = &to->chip->cgram[code * SHORT_ROWS];
    for (uint8_t pointer = (uint8_t)(CGRAM_AT + code * SHORT_ROWS); rows--; row++, pointer++) {
        bool step_over = to->chip->pointer == pointer && rows && (row[1] & ROW_DUE);
        if ((*row & ROW_DUE) || step_over) {
            *row &= FULL_ROW;
            dg_cells_write_ram(to->device, to->index, pointer, *row);
        }
    }
    to->due &= (uint8_t) ~(1U << code);
    return true;
}

static uint8_t slots_due(const target *to)
{
    uint8_t due = 0;
    for (uint8_t code = MAX_SLOTS; code-- > 0;) {
        uint8_t rows = 0;
        for (uint8_t row = SHORT_ROWS; row-- > 0;) {
            rows |= to->chip->cgram[code * SHORT_ROWS + row];
        }
        due = (uint8_t)(due << 1 | rows / ROW_DUE);
    }
    /* The last rows of a tall pattern lie where the next code's would. */
    return is_tall(to->device->panel) ? (due | due >> 1) & 0x55 : due;
}

/* A slot's code as a mask; 0 for any other code. */
static uint8_t slot_bit(uint8_t code)
{
    return (uint8_t)(code < MAX_SLOTS ? 1U << code : 0);
}

/* Writes the cells whose codes are ready. Others that must leave the slots `vacate` get a space. */
static bool write_cells(const target *to, uint8_t vacate)
{
    for (uint8_t cell = 0; cell < to->chip->count; cell++) {
        uint8_t code = to->chip->codes[cell];
        uint8_t shown = to->chip->shown[cell];
        if (code == shown) {
            continue;
        }
        bool ready = !(slot_bit(code) & to->due);
        if (ready || (slot_bit(shown) & vacate)) {
            if (!has_room(to->device, RAM_WRITES)) {
                return false;
            }
            write_cell(to, cell, ready ? code : ' ');
        }
    }
    return true;
}

/* Rewrites the due slots that their cells can leave at once; or, where slots wait for each other
 * in a circle, the lowest. */
static bool write_some_slots(target *to)
{
    uint8_t next = to->due;
    uint8_t occupied = 0;
    for (uint8_t cell = 0; cell < to->chip->count; cell++) {
        uint8_t code = to->chip->codes[cell];
        uint8_t to_leave = code == to->chip->shown[cell] ? 0 : slot_bit(to->chip->shown[cell]);
        occupied |= to_leave;
        if (slot_bit(code) & to->due) {
            next &= (uint8_t)~to_leave;
        }
    }
    next = next ? next : to->due & (uint8_t)-to->due;
    if ((next & occupied) && !write_cells(to, next)) {
        return false;
    }
    for (uint8_t code = 0; next; code++, next >>= 1) {
        if ((next & 1) && !write_slot(to, code)) {
            return false;
        }
    }
    return true;
}

static bool place_cursor(const target *to, const dg_cells *cells)
{
    uint8_t cell = (uint8_t)(cells->cursor_cell - to->first);
    uint8_t cursor = cell < to->chip->count ? cells->cursor : (uint8_t)DG_HD44780_CURSOR_OFF;
    uint8_t pointer = cursor == DG_HD44780_CURSOR_OFF ? to->chip->pointer : cell_pointer(to, cell);
    bool moves = to->chip->pointer != pointer;
    if (!has_room(to->device, (uint8_t)(moves + (to->chip->cursor != cursor)))) {
        return false;
    }
    if (moves) {
        to->chip->pointer = pointer;
        dg_hd44780_instruct(to->device, 1U << to->index, pointer);
    }
    set_cursor(to->device, to->index, cursor);
    return true;
}

dg_status dg_cells_send(dg_device *device)
{
    dg_cells *cells = device->state;
    target to = {.device = device, .chip = cells->chips};
    for (; to.index < device->panel->chips; to.index++, to.chip++) {
        bool going = !cells->send_shift || cells->send_shift(device, to.index);
        for (to.due = slots_due(&to); going && to.due;) {
            going = write_some_slots(&to);
        }
        if (!going || !write_cells(&to, 0) || !place_cursor(&to, cells)) {
            return DG_PENDING;
        }
        to.first = to.chip->count;
    }
    return DG_OK;
}
