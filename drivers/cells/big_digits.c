/* Figures two or four rows high, tiled from few enough patterns to leave slots for other things. */
#include "drivers/cells/cells.h"

#include <string.h>

enum { FIGURE_COLUMNS = 3, FIGURE_COUNT = 12 };

static const char figures[FIGURE_COUNT + 1] = "0123456789- ";

/* A tile for each cell, four characters to a figure, in the order of `figures`. */
static const char two_rows[2][FIGURE_COUNT * 4 + 1] = {
    "#~# ~#  ==# ==# #_# #== #== ~~# #=# #=# ___     ",
    "#_# _#_ #__ __#   # __# #_#   # #_# __#         ",
};

static const char four_rows[4][FIGURE_COUNT * 4 + 1] = {
    "/^\\ v#  /^\\ /^\\ # # #^^ /^\\ ^^# /^\\ /^\\         ",
    "# #  #   v)  v) #v# #vv #vv  /) (v) (v# vvv     ",
    "# #  #  /^  v \\   # v # # #  #  / \\   #         ",
    "(v) v#v #vv (v)   # (v) (v)  #  (v) vv)         ",
};

static const struct {
    char name;
    uint8_t rows[SHORT_ROWS];
} tiles[] = {
    {'#', {0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F}},
    {'~', {0x1F, 0x1F, 0x1F, 0x00, 0x00, 0x00, 0x00, 0x00}},
    {'_', {0x00, 0x00, 0x00, 0x00, 0x00, 0x1F, 0x1F, 0x1F}},
    {'=', {0x1F, 0x1F, 0x1F, 0x00, 0x00, 0x00, 0x1F, 0x1F}},
    {'^', {0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x00, 0x00, 0x00}},
    {'v', {0x00, 0x00, 0x00, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F}},
    {'/', {0x03, 0x0F, 0x0F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F}},
    {'\\', {0x18, 0x1E, 0x1E, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F}},
    {'(', {0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x0F, 0x0F, 0x03}},
    {')', {0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1E, 0x1E, 0x18}},
    {'.', {0x00, 0x00, 0x00, 0x00, 0x0E, 0x0E, 0x0E, 0x00}},
};

static dg_cell tile(char name)
{
    dg_cell dots = 0;
    for (size_t index = 0; index < sizeof tiles / sizeof *tiles; index++) {
        for (int row = 0; tiles[index].name == name && row < SHORT_ROWS; row++) {
            dots |= pattern_of_row(row, tiles[index].rows[row]);
        }
    }
    return dots;
}

static bool is_mark(char character)
{
    return character == '.' || character == ':';
}

static void draw_figure(dg_display *display, int column, int row, char figure, int rows)
{
    int first = (int)(strchr(figures, figure) - figures) * (FIGURE_COLUMNS + 1);
    for (int y = 0; y < rows; y++) {
        const char *names = (rows == 2 ? two_rows[y] : four_rows[y]) + first;
        for (int x = 0; x < FIGURE_COLUMNS; x++) {
            dg_hd44780_draw_cell(display, column + x, row + y, tile(names[x]));
        }
    }
}

/* One column: a point, a colon, or for anything else the blank between two figures. */
static void draw_mark(dg_display *display, int column, int row, char mark, int rows)
{
    const dg_panel *panel = dg_display_panel(display);
    int code = dg_rom_code(panel->rom, '.');
    dg_cell dot = rows == 2 && code >= 0 ? dg_rom_dots(panel->rom, (uint8_t)code) : tile('.');
    for (int y = 0; y < rows; y++) {
        bool lit = mark == ':' ? y == rows / 2 || y == rows / 2 - 1 : mark == '.' && y == rows - 1;
        dg_hd44780_draw_cell(display, column, row + y, lit ? dot : 0);
    }
}

static dg_status check_figures(const dg_panel *panel, const char *text, int rows)
{
    if (!text || (rows != 2 && rows != 4)) {
        return DG_FAIL(DG_ERR_ARG, "big digits need a text, and 2 or 4 rows");
    }
    if (panel->rows == 1) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "big digits need a module of more than one row");
    }
    for (; *text; text++) {
        if (!is_mark(*text) && !strchr(figures, *text)) {
            return DG_FAIL(DG_ERR_ARG, "big digits have only 0-9, space, \"-\", \".\" and \":\"");
        }
    }
    return DG_OK;
}

dg_status dg_hd44780_big_digits(dg_display *display, int column, int row, const char *text,
                                int rows)
{
    dg_lcd *lcd;
    dg_status status = dg_hd44780_find(display, &lcd);
    if (status == DG_OK) {
        status = check_figures(dg_display_panel(display), text, rows);
    }
    if (status != DG_OK) {
        return status;
    }
    row = bounded(row);
    for (column = bounded(column); *text && column < FAR_CELLS; text++) {
        if (is_mark(*text)) {
            draw_mark(display, column++, row, *text, rows);
            continue;
        }
        draw_figure(display, column, row, *text, rows);
        column += FIGURE_COLUMNS;
        if (text[1] && !is_mark(text[1])) {
            draw_mark(display, column++, row, ' ', rows);
        }
    }
    return DG_OK;
}
