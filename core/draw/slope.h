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

/* whole + rest / divisor, for a divisor that its user knows. */
typedef struct dg_fraction {
    unsigned whole, rest;
} dg_fraction;

/* Adds amount / divisor, which is at most 1. */
DG_ALWAYS_INLINE void dg_fraction_add(dg_fraction *sum, unsigned amount, unsigned divisor)
{
    const unsigned room = divisor - amount;
    if (sum->rest < room) {
        sum->rest += amount;
    } else {
        sum->rest -= room;
        sum->whole++;
    }
}

/* (count * amount + bias) / divisor, where `amount` is at most `divisor` and `bias` is less. */
dg_fraction dg_scale(unsigned count, unsigned amount, unsigned divisor, unsigned bias);

/* (steps * run + bias) / divisor, for one step after another. */
typedef struct dg_ramp {
    dg_fraction at, step;
    unsigned divisor;
} dg_ramp;

DG_INLINE dg_ramp dg_ramp_start(unsigned run, unsigned divisor, unsigned bias, unsigned steps)
{
    const dg_fraction step = {run / divisor, run % divisor};
    const dg_fraction at = steps ? dg_scale(steps, step.rest, divisor, bias % divisor)
                                 : (dg_fraction){0, bias % divisor};
    return (dg_ramp){{at.whole + steps * step.whole + bias / divisor, at.rest}, step, divisor};
}

DG_INLINE void dg_ramp_step(dg_ramp *ramp)
{
    ramp->at.whole += ramp->step.whole;
    dg_fraction_add(&ramp->at, ramp->step.rest, ramp->divisor);
}

#endif
