/* The cell printer: turns UTF-8 into a symbol for each cell, for character modules and for the
 * SED1330's text layer. Its user says which characters it has, and what a symbol is. */
#ifndef DG_CELLS_PRINTER_H
#define DG_CELLS_PRINTER_H

#include <dotglass/display.h>

enum {
    DG_MOST_SYMBOLS = 4,
    DG_LAST_CUSTOM = 8 /* Characters 1 to this stand for the user's own patterns. */
};

typedef struct dg_printer dg_printer;

/* Gives the symbols that stand for `character`, and their count; 0 if it cannot. */
typedef int dg_speller(const dg_printer *printer, uint32_t character, int symbols[DG_MOST_SYMBOLS]);

struct dg_printer {
    dg_display *display;
    /* The symbol for a character, or -1. The symbols ' ' and '?' must show those. */
    int (*find)(const dg_printer *printer, uint32_t character);
    /* Shows a symbol at `column` and `row`, which may be anywhere. */
    void (*put)(const dg_printer *printer, int symbol);
    /* Each of these three may be NULL, and then is not linked. The first takes a character from
     * the text. The others are tried in turn on one that `find` lacks. */
    uint32_t (*next)(const dg_printer *printer, const char **text);
    dg_speller *spell, *fold;
    struct dg_missing *missing; /* Private: for the warning. */
    int column, row;
    int8_t across, down; /* The step from a cell to the next. */
};

/* Prints from the printer's place on, and leaves it after the last character. A line end returns
 * to where printing began, one row down, or one column right if the text runs up or down. */
dg_status dg_print_cells(dg_printer *printer, const char *text);

/* For `next`: a letter and the combining accents after it count as the accented letter. */
uint32_t dg_next_accented(const dg_printer *printer, const char **text);

/* For `spell`: the character itself, katakana for hiragana, voiced kana in two cells, or the letter
 * without its accents. */
dg_speller dg_spell_nearest;

/* For `fold`: a compatibility form, such as No for №. */
dg_speller dg_spell_folded;

#endif
