/* The little of Unicode that layout needs. */
#ifndef DG_TEXT_UNICODE_H
#define DG_TEXT_UNICODE_H

#include <dotglass/status.h>

#define DG_REPLACEMENT 0xFFFDu
#define DG_LAST_CODE 0x10FFFFu

/* Takes one code point from `*text`; at the NUL it returns 0 and steps over it. Each longest
 * ill-formed part gives one DG_REPLACEMENT, and never swallows the NUL. */
uint32_t dg_utf8_next(const char **text);

/* Whether a byte of UTF-8 is any but a character's first. */
static inline bool dg_continues_character(char byte)
{
    return ((uint8_t)byte & 0xC0) == 0x80;
}

typedef enum DG_BYTE_ENUM dg_char_kind {
    DG_CHAR_VISIBLE = 0,
    DG_CHAR_SPACE,  /* Drawn as U+0020 by a font that lacks it. */
    DG_CHAR_MARK,   /* It stands on the character before it. */
    DG_CHAR_HIDDEN, /* Controls (tab and line ends too), joiners, selectors and the like. */
} dg_char_kind;

/* The first knows only the marks from U+0300 to U+036F, and is much smaller. */
dg_char_kind dg_char_kind_of(uint32_t code);
dg_char_kind dg_char_kind_in_any_script(uint32_t code);

/* The Latin, Greek or Cyrillic letter that is `letter` with the combining `mark`, or 0. */
uint32_t dg_compose(uint32_t letter, uint32_t mark);

/* The letter without its accents or strokes, in the same script and case (U+0142 gives 'l', and
 * U+0451 gives U+0435); `code` itself if it has none. */
uint32_t dg_base_letter(uint32_t code);

/* The same with only one accent or stroke less. */
uint32_t dg_plainer_letter(uint32_t code);

/* Writes what may stand in for a character, and returns how many code points that is, or 0. Each
 * of them may have a fold of its own, for a font that lacks it too. */
enum { DG_FOLD_MOST = 4 };
int dg_fold(uint32_t code, uint32_t folded[DG_FOLD_MOST]);

#endif
