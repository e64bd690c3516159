/* For hosts: the loops over a band, 64 dots at a time. */
#ifndef DG_PLANNER_COLUMN_WORDS_H
#define DG_PLANNER_COLUMN_WORDS_H

#include "core/draw/word.h"
#include "drivers/planner/columns.h"

/* Adds a byte of each of the band's rows to 8 columns. The product is 8 copies of a byte, each a
 * bit further on, so that the top of its byte k is dot k. */
DG_INLINE void dg_transpose_word(uint8_t *columns, const uint8_t *dots, size_t stride,
                                 const dg_band *band)
{
    uint64_t word = 0;
    DG_UNROLLED
    for (size_t row = 0; row < (size_t)band->rows; row++) {
        word = word >> 1 | (dots[row * stride] * 0x8040201008040201 & 0x8080808080808080);
    }
    word >>= 8 - band->rows - (band->at & 7);
    dg_ink_word(columns, dg_word_swap(__builtin_bswap64(word)), DG_INK_SET);
}

/* Marks or copies a band of up to a word, which may begin early so as to end within its row. */
DG_INLINE bool dg_visit_shadow_word(dg_plan *plan, const dg_band *band, uint8_t *old, bool copying)
{
    const size_t stride = plan->stride;
    const int early = dg_max((band->left >> 3) + DG_WORD_BYTES - (int)stride, 0);
    const uint64_t mask = dg_word_swap(UINT64_MAX << (64 - (band->right - band->left)) >>
                                       (8 * early + (band->left & 7)));
    const uint8_t *now = dg_frame_byte(plan->frame, band) - early;
    old -= early;
    uint64_t differences = 0;
    for (size_t at = 0, end = (size_t)band->rows * stride; at < end; at += stride) {
        const uint64_t word = dg_word_load(old + at), changed = word ^ dg_word_load(now + at);
        differences |= changed;
        if (copying) {
            dg_word_store(old + at, word ^ (changed & mask));
        }
    }
    if (!copying) {
        dg_ink_word(plan->marks, dg_word_swap(dg_word_swap(differences & mask) << 8 * early),
                    DG_INK_SET);
    }
    return differences & mask;
}

#endif
