#include "drivers/cells/printer.h"

#include "core/text/layout.h"
#include "core/text/unicode.h"

#include <limits.h>

enum { TAB_CELLS = 4, SOFT_HYPHEN = 0xAD };

static int step(int place, int by)
{
    return place == (by < 0 ? INT_MIN : INT_MAX) ? place : place + by;
}

/* Gives one symbol for a character that has none of its own, or none if it takes no room. */
static int stand_in(const dg_printer *printer, uint32_t character, int *symbol)
{
    dg_char_kind kind = character == '\t' ? DG_CHAR_SPACE : dg_char_kind_of(character);
#ifndef DG_FREESTANDING
    if (character <= DG_LAST_CUSTOM) {
        dg_warn("\\x%02x in the text means a pattern of your own, but none is defined for it",
                (unsigned)character);
    } else if (kind == DG_CHAR_VISIBLE) {
        dg_list_as_missing(printer->missing, character);
    }
#endif
    uint8_t shown = kind == DG_CHAR_SPACE ? ' ' : '?';
    *symbol = printer->find(printer, shown);
    *symbol = *symbol < 0 ? shown : *symbol;
    return kind == DG_CHAR_SPACE || kind == DG_CHAR_VISIBLE;
}

static int spell(const dg_printer *printer, uint32_t character, int *symbols)
{
    if (character == SOFT_HYPHEN) {
        return 0;
    }
    symbols[0] = printer->find(printer, character);
    int count = symbols[0] >= 0;
    if (!count && printer->spell) {
        count = printer->spell(printer, character, symbols);
    }
    if (!count && printer->fold) {
        count = printer->fold(printer, character, symbols);
    }
    return count ? count : stand_in(printer, character, symbols);
}

static void print_text(dg_printer *printer, const char *text)
{
    int *along = printer->down ? &printer->row : &printer->column;
    int *line = printer->down ? &printer->column : &printer->row;
    const int start = *along;
    for (uint8_t printed = 0; *text;) {
        uint32_t character = printer->next ? printer->next(printer, &text) : dg_utf8_next(&text);
        if (character == '\n' || (character == '\r' && *text != '\n')) {
            *line = step(*line, 1);
            *along = start;
            printed = 0;
            continue;
        }
        int symbols[DG_MOST_SYMBOLS];
        int count = spell(printer, character, symbols);
        bool tab = character == '\t';
        count = tab ? TAB_CELLS - printed % TAB_CELLS : count;
        for (int index = 0; index < count; index++, printed++) {
            printer->put(printer, symbols[tab ? 0 : index]);
            *along = step(*along, printer->across + printer->down);
        }
    }
}

dg_status dg_print_cells(dg_printer *printer, const char *text)
{
    if (!text) {
        return DG_FAIL(DG_ERR_ARG, "the text to print is NULL");
    }
#ifdef DG_FREESTANDING
    print_text(printer, text);
#else
    uint32_t codes[DG_MISSING_NAMED + 1];
    dg_missing missing = {codes, DG_MISSING_NAMED + 1, 0};
    printer->missing = &missing;
    print_text(printer, text);
    printer->missing = NULL;
    if (missing.count > 0) {
        dg_warn_of_missing(&missing);
    }
#endif
    return DG_OK;
}
