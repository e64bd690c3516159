/* For hosts: inking 64 dots at a time. A word may start at any byte, but never leaves its row. */
#ifndef DG_CORE_DRAW_WORD_H
#define DG_CORE_DRAW_WORD_H

#include "core/draw/raster.h"

/* Loops run down a column of words, so tall areas go in bands that stay in the cache. */
enum { DG_WORD_BYTES = 8, DG_BAND_ROWS = DG_FAST ? 256 : INT_MAX };

DG_INLINE bool dg_takes_words(const dg_canvas *canvas)
{
    return DG_FAST && canvas->stride >= DG_WORD_BYTES;
}

/* Converts, either way, between a word in memory order and one with its leftmost dot on top. */
DG_INLINE uint64_t dg_word_swap(uint64_t word)
{
#if defined(__GNUC__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    return __builtin_bswap64(word);
#else
    uint8_t bytes[DG_WORD_BYTES];
    memcpy(bytes, &word, sizeof bytes);
    for (size_t i = 0; i < sizeof bytes; i++) {
        word = word << 8 | bytes[i];
    }
    return word;
#endif
}

DG_INLINE uint64_t dg_word_load(const uint8_t *at)
{
    uint64_t word;
    memcpy(&word, at, sizeof word);
    return word;
}

DG_INLINE void dg_word_store(uint8_t *at, uint64_t word)
{
    memcpy(at, &word, sizeof word);
}

/* `mask` is in memory order. */
DG_INLINE void dg_ink_word(uint8_t *at, uint64_t mask, dg_ink ink)
{
    uint64_t word = dg_word_load(at);
    dg_word_store(at, ink == DG_INK_SET     ? word | mask
                      : ink == DG_INK_CLEAR ? word & ~mask
                                            : word ^ mask);
}

DG_INLINE void dg_ink_word_column(uint8_t *at, uint64_t mask, ptrdiff_t step, size_t count,
                                  dg_ink ink)
{
    mask = dg_word_swap(mask);
    ptrdiff_t offset = 0;
    for (size_t odd = count % 4; odd > 0; odd--, offset += step) {
        dg_ink_word(at + offset, mask, ink);
    }
    for (size_t fours = count / 4; fours > 0; fours--, offset += 4 * step) {
        uint8_t *first = at + offset;
        dg_ink_word(first, mask, ink);
        dg_ink_word(first + step, mask, ink);
        dg_ink_word(first + 2 * step, mask, ink);
        dg_ink_word(first + 3 * step, mask, ink);
    }
}

/* Inks from `left` to `right`, both included, in `count` rows that lie `step` bytes apart.
 * `pattern` has its leftmost dot on top and repeats every byte. */
DG_INLINE void dg_ink_patterned_spans(uint8_t *row, ptrdiff_t left, ptrdiff_t right, ptrdiff_t step,
                                      size_t count, uint64_t pattern, dg_ink ink)
{
    uint64_t mask = pattern & UINT64_MAX << (~right & 7);
    ptrdiff_t at = (right >> 3) - (DG_WORD_BYTES - 1);
    for (; at > left >> 3; at -= DG_WORD_BYTES) {
        dg_ink_word_column(row + at, mask, step, count, ink);
        mask = pattern;
    }
    /* Words end at the right, so only the leftmost can stick out of the row. */
    if (at < 0) {
        mask <<= -8 * at;
        at = 0;
    }
    dg_ink_word_column(row + at, mask & UINT64_MAX >> (left - 8 * at), step, count, ink);
}

DG_INLINE void dg_ink_spans(uint8_t *row, ptrdiff_t left, ptrdiff_t right, ptrdiff_t step,
                            size_t count, dg_ink ink)
{
    dg_ink_patterned_spans(row, left, right, step, count, UINT64_MAX, ink);
}

#endif
