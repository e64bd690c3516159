/* The character panels' rows, in any size. */
#include "drivers/cells/layout.h"
#include "drivers/chips/hd44780/rows.h"
#include "drivers/chips/panel_name.h"

#include <string.h>

const dg_panel dg_panel_wh2004g1 = {
    CELLS(20, 4, 0),
    WINSTAR_LOOK,
    .name = "wh2004g1",
    .interfaces = DG_INTERFACE_SPI | DG_INTERFACE_I2C | PARALLEL,
    .spi_mode = 3,
    .spi_hz = 2000000,
    .i2c_address = 0x3C,
    .clock_hz = 380000,
    .rom = &dg_rom_0a,
    .timing = {.cycle_ns = 500,
               .pulse_ns = 230,
               .setup_ns = 40,
               .hold_ns = 10,
               WAITS(32000, 1200000, 40)},
};

const dg_panel dg_panel_aip31068_16x2 = {CELLS(16, 2, 0), AIP31068_CHIP, .name = "aip31068-16x2"};
const dg_panel dg_panel_st7032_16x2 = {CELLS(16, 2, 0), ST7032_CHIP, .name = "st7032-16x2"};
const dg_panel dg_panel_ws0010_16x2 = {CELLS(16, 2, 0), WS0010_CHIP, .name = "ws0010-16x2"};
const dg_panel dg_panel_st7036_16x3 = {CELLS_IN_LINES(16, 3, 0x10), ST7036_CHIP,
                                       .name = "st7036-16x3"};
const dg_panel dg_panel_us2066_20x4 = {CELLS_IN_LINES(20, 4, 0x20), US2066_CHIP,
                                       .name = "us2066-20x4"};
const dg_panel dg_panel_ks0073_20x4 = {CELLS_IN_LINES(20, 4, 0x20), KS0073_CHIP,
                                       .name = "ks0073-20x4"};

#ifndef __AVR__
/* Keeps the name up to its first hyphen, and adds the size. */
static void name_by_size(dg_panel *panel)
{
    size_t length = 0;
    while (panel->name[length] && panel->name[length] != '-' &&
           length < sizeof panel->name - sizeof "-16x1-linear") {
        length++;
    }
    memset(panel->name + length, 0, sizeof panel->name - length);
    panel->name[length] = '-';
    char *end = dg_append_size(panel->name, panel->columns, panel->rows);
    if (panel->columns == 16 && is_one_line(panel) && !panel->extension) {
        memcpy(end, "-linear", sizeof "-linear");
    }
}

static dg_status check_size(const dg_panel *panel, int columns, int rows, unsigned flags)
{
    dg_ram_lines many = many_lines(panel);
    if (rows > 2 && many.count) {
        if (rows > many.count || columns < 1 || columns > many.cells) {
            return DG_FAIL(DG_ERR_ARG,
                           "no such module has %dx%d cells: give 1 or 2 rows, or up to %d of up "
                           "to %d columns",
                           columns, rows, many.count, many.cells);
        }
    } else if ((rows != 1 && rows != 2 && rows != 4) || columns < 1 ||
               columns > (rows == 1 ? RAM_CELLS : LINE_CELLS)) {
        return DG_FAIL(DG_ERR_ARG,
                       "no character module has %dx%d cells: give 1 row of up to 80 columns, or 2 "
                       "or 4 rows of up to 40",
                       columns, rows);
    }
    if (columns * rows > RAM_CELLS && panel->interfaces != PARALLEL) {
        return DG_FAIL(DG_ERR_ARG, "%dx%d cells take two controllers, and a serial link has one",
                       columns, rows);
    }
    if ((flags & (DG_HD44780_LINEAR | DG_HD44780_TALL)) && rows != 1) {
        return DG_FAIL(DG_ERR_ARG, "a linear or tall module has 1 row, not %d", rows);
    }
    if ((flags & DG_HD44780_TALL) && panel->extension) {
        return DG_FAIL(DG_ERR_ARG, "this controller has no tall font");
    }
    return DG_OK;
}

static void address_rows(dg_panel *panel)
{
    int own_lines = panel->rows > 2 ? many_lines(panel).step : 0;
    int lower_rows = panel->rows == 4 && panel->chips == 1 ? panel->columns : 0;
    for (int row = 0; row < 4; row++) {
        panel->row_address[row] =
            (uint8_t)(own_lines ? row * own_lines : row % 2 * SECOND_LINE + row / 2 * lower_rows);
    }
}

dg_status dg_hd44780_resize_panel(dg_panel *panel, int columns, int rows, unsigned flags)
{
    const unsigned known = DG_HD44780_GAPS | DG_HD44780_LINEAR | DG_HD44780_TALL;
    if (!panel || !panel->columns || (flags & ~known)) {
        return DG_FAIL(DG_ERR_ARG, "resizing needs a character panel and known flags");
    }
    dg_status status = check_size(panel, columns, rows, flags);
    if (status != DG_OK) {
        return status;
    }
    /* The HD44780 drives 8 columns, so its usual 16x1 is folded to spare a second chip. */
    bool split =
        columns == 16 && !panel->extension && !(flags & (DG_HD44780_LINEAR | DG_HD44780_TALL));
    panel->columns = (uint8_t)columns;
    panel->rows = (uint8_t)rows;
    panel->chips = columns * rows > RAM_CELLS ? 2 : 1;
    panel->flags = (uint8_t)((rows > 1 ? 0
                              : split  ? DG_PANEL_SPLIT_ROW
                                       : DG_PANEL_ONE_LINE) |
                             (flags & DG_HD44780_GAPS ? DG_PANEL_CELL_GAPS : 0) |
                             (panel->chips > 1 ? DG_PANEL_ENABLE_PER_CHIP : 0));
    panel->cell_height = flags & DG_HD44780_TALL ? TALL_ROWS : SHORT_ROWS;
    panel->width = (uint16_t)canvas_width(panel);
    panel->height = (uint16_t)canvas_height(panel);
    address_rows(panel);
    name_by_size(panel);
    return DG_OK;
}

dg_status dg_hd44780_make_panel(dg_panel *panel, int columns, int rows, unsigned flags)
{
    if (!panel) {
        return DG_FAIL(DG_ERR_ARG, "dg_hd44780_make_panel needs a panel to fill");
    }
    dg_panel made = flags & DG_HD44780_SED1278
                        ? (dg_panel){CELLS(16, 2, 0), SED1278_CHIP, .name = "sed1278"}
                        : (dg_panel){CELLS(16, 2, 0), HD44780_CHIP, .name = "hd44780"};
    dg_status status =
        dg_hd44780_resize_panel(&made, columns, rows, flags & ~(unsigned)DG_HD44780_SED1278);
    if (status == DG_OK) {
        *panel = made;
    }
    return status;
}
#endif
