/* Printing on a character module with its ROM and the user's patterns alone. */
#include "drivers/cells/letters.h"

int dg_cells_find_code(const dg_printer *printer, uint32_t character)
{
    const dg_panel *panel = printer->display->device.panel;
    if (character > DG_LAST_CUSTOM) {
        return dg_rom_own_code(panel->rom, character);
    }
    /* A C string cannot hold a 0, so 8 stands for slot 0, as it does in the controller. */
    int slot = (int)character % MAX_SLOTS;
    return dg_cells_of(printer->display)->reserved >> slot & 1 ? code_of_slot(panel, slot) : -1;
}

void dg_cells_put_code(const dg_printer *printer, int code)
{
    const DG_FLASH dg_cell_layer *layer = dg_cells_of(printer->display)->layer;
    /* A rotated canvas refuses a few of the user's patterns. */
    if (code >= SLOT_CODES ||
        layer->put_code(printer->display, printer->column, printer->row, (uint8_t)code) != DG_OK) {
        layer->put_character(printer->display, printer->column, printer->row,
                             (uint8_t)(code < SLOT_CODES ? '?' : code));
    }
}

dg_status dg_cells_print(dg_printer *printer, const char *text)
{
    dg_status status = dg_cells_check(printer->display);
    if (status != DG_OK) {
        return status;
    }
    dg_cells *cells = dg_cells_of(printer->display);
    printer->across = 1;
    status = dg_print_cells(printer, text);
    if (status == DG_OK) {
        cells->next_column = printer->column;
    }
    return status;
}

dg_status dg_hd44780_print_basic(dg_display *display, int column, int row, const char *text)
{
    dg_printer printer = {.display = display,
                          .find = dg_cells_find_code,
                          .put = dg_cells_put_code,
                          .column = column,
                          .row = row};
    return dg_cells_print(&printer, text);
}

dg_status dg_hd44780_put_char(dg_display *display, int column, int row, uint32_t code_point)
{
    dg_status status = dg_cells_check(display);
    if (status == DG_OK) {
        int code = dg_rom_own_code(display->device.panel->rom, code_point);
        dg_cells_of(display)->layer->put_character(display, column, row,
                                                   (uint8_t)(code < 0 ? '?' : code));
    }
    return status;
}

int dg_hd44780_next_column(const dg_display *display)
{
    return dg_cells_check(display) == DG_OK ? dg_cells_of(display)->next_column : 0;
}
