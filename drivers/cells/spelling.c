/* What the cell printer shows for a character that a module lacks. */
#include "core/text/unicode.h"
#include "drivers/cells/printer.h"
#include "fonts/rom/contents.h"

enum { HIRAGANA_TO_KATAKANA = 0x60 };

uint32_t dg_next_accented(const dg_printer *printer, const char **text)
{
    uint32_t letter = dg_utf8_next(text);
    for (const char *rest = *text;; *text = rest) {
        uint32_t mark = dg_utf8_next(&rest);
        /* A mark that the module has, such as kana's for voicing, takes a cell. */
        if (dg_char_kind_of(mark) != DG_CHAR_MARK || printer->find(printer, mark) >= 0) {
            return letter;
        }
        uint32_t composed = dg_compose(letter, mark);
        letter = composed ? composed : letter;
    }
}

static bool is_hiragana(uint32_t character)
{
    return character >= 0x3041 && character <= 0x3096;
}

int dg_spell_nearest(const dg_printer *printer, uint32_t character, int symbols[DG_MOST_SYMBOLS])
{
    symbols[0] = printer->find(printer, character);
    if (symbols[0] >= 0) {
        return 1;
    }
    character += is_hiragana(character) ? HIRAGANA_TO_KATAKANA : 0;
    uint32_t mark = 0;
    uint32_t kana = dg_split_kana(character, &mark);
    symbols[0] = printer->find(printer, kana ? kana : dg_base_letter(character));
    symbols[1] = kana ? printer->find(printer, mark) : 0;
    return symbols[0] < 0 || symbols[1] < 0 ? 0 : kana ? 2 : 1;
}

int dg_spell_folded(const dg_printer *printer, uint32_t character, int symbols[DG_MOST_SYMBOLS])
{
    _Static_assert((int)DG_FOLD_MOST <= DG_MOST_SYMBOLS, "each piece of a fold needs a cell");
    uint32_t pieces[DG_FOLD_MOST];
    int count = dg_fold(character, pieces);
    for (int index = 0; index < count; index++) {
        int piece[DG_MOST_SYMBOLS];
        if (dg_spell_nearest(printer, pieces[index], piece) != 1) {
            return 0;
        }
        symbols[index] = piece[0];
    }
    return count;
}
