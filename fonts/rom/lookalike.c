/* Characters that a ROM can show with the dots of others. */
#include "fonts/rom/contents.h"
#include "fonts/rom/lookalike_table.h"

#define FULL_WIDTH_OFFSET 0xFEE0U
#define HALF_WIDTH_PAGE 0xFF00U

int32_t dg_packed_find(const DG_FLASH uint32_t *entries, size_t count, unsigned value_bits,
                       uint32_t key)
{
    size_t low = 0;
    while (low < count) {
        size_t middle = (low + count) / 2;
        uint32_t found = entries[middle] >> value_bits;
        if (found == key) {
            return (int32_t)(entries[middle] ^ found << value_bits);
        }
        if (found < key) {
            low = middle + 1;
        } else {
            count = middle;
        }
    }
    return -1;
}

uint32_t dg_lookalike(uint32_t code_point)
{
    if (code_point >= FULL_WIDTH_OFFSET + '!' && code_point <= FULL_WIDTH_OFFSET + '~') {
        return code_point - FULL_WIDTH_OFFSET;
    }
    int32_t other = dg_packed_find(dg_lookalikes, dg_lookalike_count, 16, code_point);
    return other < 0 ? 0 : (uint32_t)other;
}

uint32_t dg_split_kana(uint32_t code_point, uint32_t *mark)
{
    int32_t parts = dg_packed_find(dg_voiced_kana, dg_voiced_kana_count, 16, code_point);
    if (parts < 0) {
        return 0;
    }
    *mark = HALF_WIDTH_PAGE | ((uint32_t)parts & 0xFF);
    return HALF_WIDTH_PAGE | (uint32_t)parts >> 8;
}
