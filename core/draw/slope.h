/* Exact slopes between any two points, in unsigned int. The products that they call for are twice
 * that wide, so values are kept as a whole part and a remainder, and only ever added to. */
#ifndef DG_CORE_DRAW_SLOPE_H
#define DG_CORE_DRAW_SLOPE_H

#include "core/draw/raster.h"

DG_INLINE unsigned dg_distance(int a, int b)
{
    return a < b ? (unsigned)b - (unsigned)a : (unsigned)a - (unsigned)b;
}

/* `from`, moved to a place that is known to be an int too. */
DG_INLINE int dg_move(int from, bool onwards, unsigned distance)
{
    return (int)(onwards ? (unsigned)from + distance : (unsigned)from - distance);
}

/* How far the picture coordinate `place` lies past origin + start. The sum may wrap on the way. */
DG_INLINE unsigned dg_offset_of(int place, int origin, int start)
{
    return (unsigned)place - (unsigned)origin - (unsigned)start;
}

/* Firmware multiplies halves, or it would link a 64-bit routine. */
DG_INLINE uint64_t dg_product(uint32_t a, uint32_t b)
{
    if (DG_FAST) {
        return (uint64_t)a * b;
    }
    uint32_t low = (a & UINT16_MAX) * (b & UINT16_MAX);
    uint32_t middle = (a >> 16) * (b & UINT16_MAX) + (low >> 16);
    uint32_t other = (a & UINT16_MAX) * (b >> 16) + (middle & UINT16_MAX);
    return (uint64_t)((a >> 16) * (b >> 16) + (middle >> 16) + (other >> 16)) << 32 |
           (uint32_t)(a * b);
}

/* whole + rest / divisor, for a divisor that its user knows. */
typedef struct dg_fraction {
    unsigned whole, rest;
} dg_fraction;

/* Adds amount / divisor, which is at most 1. */
DG_ALWAYS_INLINE void dg_fraction_add(dg_fraction *sum, unsigned amount, unsigned divisor)
{
    if (sum->rest >= divisor - amount) {
        sum->rest -= divisor;
        sum->whole++;
    }
    sum->rest += amount;
}

/* (count * amount + bias) / divisor, where `amount` is at most `divisor` and `bias` is less. */
dg_fraction dg_scale(unsigned count, unsigned amount, unsigned divisor, unsigned bias);

/* (steps * run + bias) / divisor, for one step after another. */
typedef struct dg_ramp {
    dg_fraction at, step;
    unsigned divisor;
} dg_ramp;

DG_INLINE void dg_ramp_start(dg_ramp *ramp, unsigned run, unsigned divisor, unsigned bias,
                             unsigned steps)
{
    ramp->step = (dg_fraction){run / divisor, run % divisor};
    ramp->at = steps ? dg_scale(steps, ramp->step.rest, divisor, bias % divisor)
                     : (dg_fraction){0, bias % divisor};
    ramp->at.whole += steps * ramp->step.whole + bias / divisor;
    ramp->divisor = divisor;
}

/* `unit` is what a carry adds to the whole part. */
DG_INLINE void dg_ramp_step(dg_ramp *ramp, unsigned unit)
{
    ramp->at.whole += ramp->step.whole;
    if (ramp->at.rest >= ramp->divisor - ramp->step.rest) {
        ramp->at.rest -= ramp->divisor;
        ramp->at.whole += unit;
    }
    ramp->at.rest += ramp->step.rest;
}

#endif
