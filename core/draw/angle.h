/* Trigonometry in whole degrees, without floating point. */
#ifndef DG_CORE_DRAW_ANGLE_H
#define DG_CORE_DRAW_ANGLE_H

#include <dotglass/status.h>

/* The same direction, as 0 to 359. */
static inline int dg_within_turn(int degrees)
{
    return (degrees % 360 + 360) % 360;
}

/* Both are scaled by 32768, and take any angle. */
int32_t dg_sine(int degrees);
int32_t dg_cosine(int degrees);

#endif
