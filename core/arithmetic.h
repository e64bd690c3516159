/* The library's small arithmetic. The 64-bit forms are for hosts and for settling a caller's range
 * on entry: in a loop, a small processor pays for them in flash and time. */
#ifndef DG_CORE_ARITHMETIC_H
#define DG_CORE_ARITHMETIC_H

#include <stdint.h>

#define DG_COUNT(array) (sizeof(array) / sizeof *(array))

static inline int dg_min(int one, int other)
{
    return one < other ? one : other;
}

static inline int dg_max(int one, int other)
{
    return one > other ? one : other;
}

static inline unsigned dg_min_unsigned(unsigned one, unsigned other)
{
    return one < other ? one : other;
}

static inline unsigned dg_max_unsigned(unsigned one, unsigned other)
{
    return one > other ? one : other;
}

static inline int dg_clamp(int value, int low, int high)
{
    return value < low ? low : value > high ? high : value;
}

/* Bit 0 trades places with bit 7, bit 1 with bit 6, and so on. */
static inline uint8_t dg_reverse_bits(uint8_t byte)
{
    unsigned bits = (byte & 0x0FU) << 4 | (unsigned)byte >> 4;
    bits = (bits & 0x33) << 2 | (bits >> 2 & 0x33);
    return (uint8_t)((bits & 0x55) << 1 | (bits >> 1 & 0x55));
}

static inline int64_t dg_min64(int64_t one, int64_t other)
{
    return one < other ? one : other;
}

static inline int64_t dg_max64(int64_t one, int64_t other)
{
    return one > other ? one : other;
}

static inline int64_t dg_clamp64(int64_t value, int64_t low, int64_t high)
{
    return value < low ? low : value > high ? high : value;
}

#endif
