#include "core/arithmetic.h"
#include "core/text/unicode.h"

/* Ascending runs of code points: the first, how many follow it, and their kind. */
static const DG_FLASH struct run {
    uint16_t first;
    uint8_t more, kind;
} runs[] = {
    {0x0000, 0x1F, DG_CHAR_HIDDEN}, {0x007F, 0x20, DG_CHAR_HIDDEN}, {0x00A0, 0x00, DG_CHAR_SPACE},
    {0x00AD, 0x00, DG_CHAR_HIDDEN}, {0x0300, 0x6F, DG_CHAR_MARK},   {0x2000, 0x0A, DG_CHAR_SPACE},
    {0x200B, 0x04, DG_CHAR_HIDDEN}, {0x2028, 0x01, DG_CHAR_SPACE},  {0x202A, 0x04, DG_CHAR_HIDDEN},
    {0x202F, 0x00, DG_CHAR_SPACE},  {0x2060, 0x0F, DG_CHAR_HIDDEN}, {0x3000, 0x00, DG_CHAR_SPACE},
    {0xFE00, 0x0F, DG_CHAR_HIDDEN}, {0xFEFF, 0x00, DG_CHAR_HIDDEN},
};

dg_char_kind dg_char_kind_of(uint32_t code)
{
    const DG_FLASH struct run *run = runs, *last = &runs[DG_COUNT(runs) - 1];
    if (code > (unsigned)last->first + last->more) {
        return DG_CHAR_VISIBLE;
    }
    while ((unsigned)code > (unsigned)run->first + run->more) {
        run++;
    }
    return (unsigned)code >= run->first ? (dg_char_kind)run->kind : DG_CHAR_VISIBLE;
}
