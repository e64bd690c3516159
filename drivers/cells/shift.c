/* The display shift, which turns each line of DDRAM as a ring. */
#include "drivers/cells/engine.h"
#include "drivers/chips/hd44780/link.h"

/* Whether controller `index` has `address`, but no cell of the glass does. */
static bool is_hidden(const dg_panel *panel, int index, int address)
{
    int length = run_cells(panel);
    int runs = chip_cells(panel) / length;
    for (int run = index * runs; run < (index + 1) * runs; run++) {
        if (address >= panel->row_address[run] && address < panel->row_address[run] + length) {
            return false;
        }
    }
    dg_ram_lines lines = ram_lines(panel);
    return address / lines.step < lines.count && address % lines.step < lines.cells;
}

/* A repair rewrites only the cells of the glass, and a shift brings the others into view. */
static bool blank_hidden(dg_device *device, int index, dg_cell_chip *chip)
{
    for (; chip->blanked < DDRAM_ADDRESSES; chip->blanked++) {
        if (is_hidden(device->panel, index, chip->blanked)) {
            if (!has_room(device, RAM_WRITES)) {
                return false;
            }
            dg_cells_write_ram(device, index, DDRAM_AT | chip->blanked, ' ');
        }
    }
    return true;
}

static bool send_shift(dg_device *device, int index)
{
    dg_cells *cells = device->state;
    dg_cell_chip *chip = &cells->chips[index];
    int ring = ram_lines(device->panel).cells;
    while (chip->shift != cells->shift) {
        if (!blank_hidden(device, index, chip) || !has_room(device, 1)) {
            return false;
        }
        bool left = (cells->shift - chip->shift + ring) % ring <= ring / 2;
        dg_hd44780_instruct(device, 1U << index, left ? SHIFT_LEFT : SHIFT_RIGHT);
        chip->shift = (uint8_t)((chip->shift + (left ? 1 : ring - 1)) % ring);
    }
    return true;
}

dg_status dg_hd44780_set_shift(dg_display *display, int columns)
{
    dg_status status = dg_cells_check(display);
    if (status == DG_OK) {
        int ring = ram_lines(display->device.panel).cells;
        dg_cells_of(display)->shift = (uint8_t)((columns % ring + ring) % ring);
        dg_cells_of(display)->send_shift = send_shift;
    }
    return status;
}
