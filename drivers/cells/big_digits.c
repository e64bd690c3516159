/* Figures two or four rows high, tiled from few enough patterns to leave slots for other things. */
#include "core/arithmetic.h"
#include "drivers/cells/engine.h"
#include "fonts/rom/contents.h"

#include <limits.h>

enum { FIGURE_COLUMNS = 3, FIGURE_COUNT = 12 };

static const DG_FLASH char figures[FIGURE_COUNT + 1] = "0123456789- ";

/* A tile for each cell, four characters to a figure, in the order of `figures`. */
static const DG_FLASH char two_rows[2][FIGURE_COUNT * 4 + 1] = {
    "#~# ~#  ==# ==# #_# #== #== ~~# #=# #=# ___     ",
    "#_# _#_ #__ __#   # __# #_#   # #_# __#         ",
};

static const DG_FLASH char four_rows[4][FIGURE_COUNT * 4 + 1] = {
    "/^\\ v#  /^\\ /^\\ # # #^^ /^\\ ^^# /^\\ /^\\         ",
    "# #  #   v)  v) #v# #vv #vv  /) (v) (v# vvv     ",
    "# #  #  /^  v \\   # v # # #  #  / \\   #         ",
    "(v) v#v #vv (v)   # (v) (v)  #  (v) vv)         ",
};

static const DG_FLASH struct {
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

/* Far outside any glass, yet safe to add a figure to. */
enum { FAR_CELLS = INT_MAX / 2 };

/* An unknown name gives a blank. */
static void draw_tile(dg_display *display, int column, int row, char name)
{
    uint8_t rows[TALL_ROWS] = {0};
    for (size_t index = 0; index < DG_COUNT(tiles); index++) {
        for (int y = 0; tiles[index].name == name && y < SHORT_ROWS; y++) {
            rows[y] = tiles[index].rows[y];
        }
    }
    dg_cells_of(display)->layer->put_tile(display, column, row, rows);
}

/* FIGURE_COUNT if it is none. */
static int figure_index(char character)
{
    int index = 0;
    while (index < FIGURE_COUNT && figures[index] != character) {
        index++;
    }
    return index;
}

static bool is_mark(char character)
{
    return character == '.' || character == ':';
}

static void draw_figure(dg_display *display, int column, int row, char figure, int rows)
{
    int first = figure_index(figure) * (FIGURE_COLUMNS + 1);
    for (int y = 0; y < rows; y++) {
        const DG_FLASH char *names = (rows == 2 ? two_rows[y] : four_rows[y]) + first;
        for (int x = 0; x < FIGURE_COLUMNS; x++) {
            draw_tile(display, column + x, row + y, names[x]);
        }
    }
}

/* One column: a point, a colon, or for anything else the blank between two figures. */
static void draw_mark(dg_display *display, int column, int row, char mark, int rows)
{
    int point = rows == 2 ? dg_rom_own_code(display->device.panel->rom, '.') : -1;
    for (int y = 0; y < rows; y++) {
        bool lit = mark == ':' ? y == rows / 2 || y == rows / 2 - 1 : mark == '.' && y == rows - 1;
        if (lit && point >= 0) {
            dg_cells_of(display)->layer->put_character(display, column, row + y, (uint8_t)point);
        } else {
            draw_tile(display, column, row + y, lit ? '.' : ' ');
        }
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
        if (!is_mark(*text) && figure_index(*text) == FIGURE_COUNT) {
            return DG_FAIL(DG_ERR_ARG, "big digits have only 0-9, space, \"-\", \".\" and \":\"");
        }
    }
    return DG_OK;
}

dg_status dg_hd44780_big_digits(dg_display *display, int column, int row, const char *text,
                                int rows)
{
    dg_status status = dg_cells_check(display);
    if (status == DG_OK) {
        status = check_figures(dg_display_panel(display), text, rows);
    }
    if (status != DG_OK) {
        return status;
    }
    row = dg_min(row, FAR_CELLS);
    for (; *text && column < FAR_CELLS; text++) {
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
