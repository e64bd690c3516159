/* Reading from the controllers: that they are there, and the picture in their RAM. */
#include "drivers/cells/engine.h"
#include "drivers/chips/hd44780/link.h"
#include "fonts/rom/contents.h"

/* Floating lines that read high stay busy, which times out. Those that read low look ready, but
 * give no address back. What a relative's status holds is not known for sure. */
dg_status dg_hd44780_check_presence(dg_device *device)
{
    if (dg_hd44780_chip_of(device->panel) != DG_CHIP_HD44780) {
        return DG_OK;
    }
    dg_hd44780_instruct(device, all_chips(device), DDRAM_AT + 1);
    dg_hd44780_await(device, all_chips(device));
    for (int index = 0; index < device->panel->chips; index++) {
        uint8_t status = 0;
        dg_device_read(device, 1U << index, DG_REGISTER_CONTROL, &status, 1);
        if (status == 0 && device->status == DG_OK) {
            return DG_FAIL(DG_ERR_BUS,
                           "%.23s: chip %d does not answer; check the module's power, E and R/W "
                           "wiring",
                           device->panel->name, index);
        }
    }
    return DG_OK;
}

static void read_ram(dg_device *device, unsigned chip, int pointer, uint8_t *bytes, int count)
{
    dg_hd44780_instruct(device, chip, (uint8_t)pointer);
    for (int index = 0; index < count; index++) {
        dg_hd44780_await(device, chip);
        dg_device_read(device, chip, DG_REGISTER_DATA, &bytes[index], 1);
    }
}

static void read_cell(dg_device *device, int column, int row, dg_canvas *glass)
{
    const dg_panel *panel = device->panel;
    int cell = row * panel->columns + column;
    unsigned chip = cell < chip_cells(panel) ? 1 : 2;
    uint8_t code = 0;
    uint8_t rows[TALL_ROWS] = {0};
    read_ram(device, chip, DDRAM_AT + address_of_cell(panel, (uint8_t)cell), &code, 1);
    if (code < SLOT_CODES) {
        read_ram(device, chip,
                 CGRAM_AT + code_of_slot(panel, slot_of_code(panel, code)) * SHORT_ROWS, rows,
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
    dg_cells *cells = device->state;
    const dg_panel *panel = device->panel;
    dg_hd44780_instruct(device, all_chips(device), display_control(device, DG_HD44780_CURSOR_OFF));
    for (int cell = 0; cell < panel->rows * panel->columns; cell++) {
        read_cell(device, cell % panel->columns, cell / panel->columns, glass);
    }
    /* Reading moved the address counter, and the cursor with it. */
    for (int index = 0; index < panel->chips; index++) {
        dg_cell_chip *chip = &cells->chips[index];
        if (chip->cursor != DG_HD44780_CURSOR_OFF) {
            dg_hd44780_instruct(device, 1U << index, chip->pointer);
        } else {
            chip->pointer = 0;
        }
    }
    return dg_hd44780_show(device);
}
