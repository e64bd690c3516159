/* Our own glyphs on a character module, for what its ROM lacks. */
#ifndef DG_CELLS_LETTERS_H
#define DG_CELLS_LETTERS_H

#include "drivers/cells/engine.h"
#include "drivers/cells/printer.h"
#include "fonts/rom/contents.h"

/* A character module's symbols are its codes, and from this on our glyphs. */
enum { FIRST_GLYPH = DG_ROM_CODES };

/* How a letter reads when it gets no slot, from best to worst. */
typedef enum dg_letter_need {
    LETTER_HAS_BASE,     /* l for ł, or Т for т. */
    LETTER_HAS_LIKENESS, /* 3 for З. */
    LETTER_HAS_SOUND,    /* F for Ф. */
    LETTER_HAS_NOTHING   /* A question mark. */
} dg_letter_need;

/* What the picture mapper asks of our glyphs. Printing installs it, so that a program which only
 * draws links none of them. `glyph` is a symbol from FIRST_GLYPH on. */
typedef struct dg_letters {
    /* The ROM's symbol for a character, or else ours. -1 if neither has it. */
    int (*symbol)(const dg_panel *panel, uint32_t character);
    void (*pattern)(const dg_panel *panel, int glyph, uint8_t rows[TALL_ROWS]);
    /* The glyph that has this pattern, or -1. */
    int (*recognise)(const dg_panel *panel, const uint8_t rows[TALL_ROWS]);
    /* The symbol of its base letter, which may have a base in turn; or -1. */
    int (*base)(const dg_panel *panel, int glyph);
    /* The ASCII character for it when no base letter can be shown, and how well that reads. */
    uint8_t (*stand_in)(int glyph, dg_letter_need *need);
} dg_letters;

extern const DG_FLASH dg_letters dg_own_letters;

/* The steps that dg_hd44780_print() shares with dg_hd44780_print_basic(). */
int dg_cells_find_code(const dg_printer *printer, uint32_t character);
void dg_cells_put_code(const dg_printer *printer, int code);
dg_status dg_cells_print(dg_printer *printer, const char *text);

#endif
