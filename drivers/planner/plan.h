/* A plan is one pass over a controller's RAM, line by line, in spans of up to 64 bytes. For each
 * span the layout marks the bytes that have to go, and then makes them out of the dots.
 *
 * The shadow is a picture like the canvas, so that only what has changed is ever transposed. A
 * scroll does not move it: the rows of each tile are a ring that begins at `shadow_top`. */
#ifndef DG_PLANNER_PLAN_H
#define DG_PLANNER_PLAN_H

#include "core/arithmetic.h"
#include "core/display/flush_pass.h"

#include <dotglass/planner.h>

enum { DG_SPAN_BYTES = 64, DG_CHECKSUM_GROUP = 8 };

/* Before a span is `sent`, unmarks what its checksums show to be there; afterwards, keeps them. */
typedef void dg_checksum_filter(dg_plan *plan, bool sent);

/* Where the last run has left a chip's pointer. */
typedef struct dg_pointer {
    int16_t line, column;
} dg_pointer;

struct dg_plan {
    dg_run run; /* first, so that write() can find the plan; its chip and line are the span's */
    bool rewrite, pricing;
    uint8_t span_bytes; /* a power of two; spans begin at its multiples */
    int first, end;     /* the marked columns lie from `first` up to `end`, which is 0 if none */
    dg_device *device;
    const dg_chip *chip;
    const dg_frame *frame; /* its `dots` are NULL when blanking */
    uint8_t *shadow;
    size_t stride;     /* the shadow's */
    int width, height; /* the picture's, in dots */
    int start_line, shadow_top;
    int rows_unsent; /* that have scrolled in from off the glass: at its bottom, or top if < 0 */
    uint32_t room;
    dg_checksum_filter *filter;

    /* Set by the layout. */
    int first_line, end_line, columns;
    /* Marks those of the columns that are in the frame's area and, unless rewriting, differ. */
    void (*compare)(dg_plan *plan, int from, int to);
    /* Copies the columns' dots to the shadow, and gives their bytes. */
    const uint8_t *(*load)(dg_plan *plan, int from, int to);

    dg_pointer pointers[DG_PANEL_MAX_CHIPS];
    bool marks[DG_SPAN_BYTES]; /* these two go by dg_span_index() */
    uint8_t bytes[DG_SPAN_BYTES];
};

static inline unsigned dg_span_index(int column)
{
    return (unsigned)column % DG_SPAN_BYTES;
}

static inline void dg_plan_mark(dg_plan *plan, int column)
{
    plan->marks[dg_span_index(column)] = true;
}

/* Notes that there are marks from `first` up to `end`. */
static inline void dg_plan_note_marks(dg_plan *plan, int first, int end)
{
    plan->first = dg_min(plan->first, first);
    plan->end = dg_max(plan->end, end);
}

/* Brings `row`, which is less than one turn out, into a ring of `rows`. */
static inline int dg_ring_row(int row, int rows)
{
    return row < 0 ? row + rows : row >= rows ? row - rows : row;
}

/* Readies a plan for the glass. Its fields may be changed before it is run. */
void dg_plan_init(dg_plan *plan, dg_device *device, const dg_chip *chip, const dg_frame *frame);

/* Sends from `device->resume` on, or notes the place there and returns DG_PENDING. */
dg_status dg_plan_send(dg_plan *plan);

/* The writes that sending would take, or `limit` if that is less. */
uint32_t dg_plan_price(dg_plan *plan, uint32_t limit);

/* Moves the start line if that makes the plan cheaper, and the plan with it. False, with nothing
 * done, if the budget has no room for that. */
bool dg_plan_scroll(dg_plan *plan);

/* Fails the device, because a byte needs dots that the strip does not hold. */
void dg_plan_refuse_strip(const dg_plan *plan);

#endif
