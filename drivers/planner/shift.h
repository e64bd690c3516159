#ifndef DG_PAGED_SHIFT_H
#define DG_PAGED_SHIFT_H

#include "drivers/planner/link.h"

/* Moves the start line of each chip for which that makes `frame` cheaper to send, and the shadow
 * with it. False, with nothing done, if the budget has no room for that. */
bool dg_paged_shift(dg_paged_link *link, const dg_frame *frame);

#endif
