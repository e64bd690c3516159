/* Rows of dots to columns, for a canvas that is turned a quarter. */
#ifndef DG_CORE_TRANSPOSE_H
#define DG_CORE_TRANSPOSE_H

#include <stdint.h>

/* Mirrors 8 by 8 dots, leftmost in the top bit, in the diagonal from the top left. */
static inline void dg_transpose_tile(uint8_t tile[8])
{
    uint32_t top =
        (uint32_t)tile[0] << 24 | (uint32_t)tile[1] << 16 | (uint32_t)tile[2] << 8 | tile[3];
    uint32_t bottom =
        (uint32_t)tile[4] << 24 | (uint32_t)tile[5] << 16 | (uint32_t)tile[6] << 8 | tile[7];
    /* Trades the off-diagonal quarters of the whole, then of each quarter, and so on. */
    uint32_t traded = (top ^ bottom >> 4) & 0x0F0F0F0F;
    uint32_t halves[] = {top ^ traded, bottom ^ traded << 4};
    for (int i = 0; i < 2; i++, tile += 4) {
        uint32_t half = halves[i];
        traded = (half ^ half >> 14) & 0x0000CCCC;
        half ^= traded ^ traded << 14;
        traded = (half ^ half >> 7) & 0x00AA00AA;
        half ^= traded ^ traded << 7;
        tile[0] = (uint8_t)(half >> 24);
        tile[1] = (uint8_t)(half >> 16);
        tile[2] = (uint8_t)(half >> 8);
        tile[3] = (uint8_t)half;
    }
}

#endif
