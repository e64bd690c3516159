/* Makes bytes that are columns. Each bit of a page is a row of the picture, whose set dots are
 * dealt out to the columns, so blank parts cost little. */
#include "drivers/planner/columns.h"

#include "drivers/planner/column_words.h"

/* Sets `bit` in each column for which `dots` has a dot. */
static inline void deal_out(uint8_t dots, uint8_t *column, int step, uint8_t bit)
{
    for (; dots; dots = (uint8_t)(dots << 1), column += step) {
        if (dots & 0x80) {
            *column |= bit;
        }
    }
}

void dg_transpose_band(dg_plan *plan, const dg_band *band, const uint8_t *dots)
{
    const size_t stride = plan->stride;
    uint8_t *columns = plan->bytes + DG_LOAD_MARGIN - (band->left & 7);
    int step = 1;
    if (band->mirrored) {
        columns = plan->bytes + DG_LOAD_MARGIN + band->to - band->from - 1 + (band->left & 7);
        step = -1;
    }
    for (int x = band->left & ~7; x < band->right; x += 8, dots++, columns += 8 * step) {
        if (DG_FAST && step == 1) {
            dg_transpose_word(columns, dots, stride, band);
            continue;
        }
        const uint8_t *row = dots;
        uint8_t bit = (uint8_t)(1 << (band->at & 7));
        for (uint_fast8_t rows = (uint_fast8_t)band->rows; rows > 0;
             rows--, row += stride, bit = (uint8_t)(bit << 1)) {
            deal_out(*row, columns, step, bit);
        }
    }
}
