/* A plan is one pass over a controller's RAM, line by line, in spans of up to 64 bytes. For each
 * span the layout marks the bytes that have to go, and then makes them out of the dots.
 *
 * The shadow is a picture like the canvas, so that only what has changed is ever transposed. A
 * scroll does not move it: the rows of each tile are a ring that begins at `shadow_top`. */
#ifndef DG_PLANNER_PLAN_H
#define DG_PLANNER_PLAN_H

#include "core/arithmetic.h"
#include "core/display/flush_pass.h"
#include "core/draw/raster.h"

#include <dotglass/planner.h>

/* Before a hot loop: hosts unroll it. */
#if DG_FAST && __GNUC__ >= 8
#define DG_UNROLLED _Pragma("GCC unroll 8")
#else
#define DG_UNROLLED
#endif

enum {
    DG_SPAN_BYTES = 64,
    /* A rewrite seeks this often, so that a stray byte shifts only a few lines. */
    DG_LINES_BETWEEN_SEEKS = 8,
    /* Bytes of the picture that a span of columns can touch, as a tile may begin inside one. */
    DG_SPAN_BLOCKS = DG_SPAN_BYTES / 8 + 1
};

/* Marks those of the columns that are in the frame's area and, unless rewriting, differ from the
 * shadow. False if it knows that there are none. */
typedef bool dg_compare_fn(dg_plan *plan, int from, int to);

/* Gives the bytes of columns that are about to be sent, and copies their dots to the shadow. */
typedef const uint8_t *dg_load_fn(dg_plan *plan, int from, int to);

/* Deals with the marks from `from`, the first, up to `to`, and returns how far there was room for:
 * 0 if for none. */
typedef int dg_visit_fn(dg_plan *plan, int from, int to);

/* Small fields come first, where a Cortex-M0 reaches them in one instruction. */
struct dg_plan {
    dg_run run; /* first, so that write() can find the plan; its chip and line are the span's */
    bool rewrite;
    uint8_t span_bytes; /* a power of two; spans begin at its multiples */
    uint8_t grain;      /* likewise; a budget cuts runs at its multiples */
    dg_device *device;
    const dg_chip *chip;
    const dg_frame *frame;        /* its `dots` are NULL when blanking, which loads nothing */
    const DG_FLASH dg_tile *tile; /* the span's; without tiles, the glass is one */
    uint8_t *shadow;
    size_t stride;     /* the shadow's */
    int width, height; /* the picture's, in dots */
    int tile_width, tile_height;
    int start_line, shadow_top;
    int rows_unsent; /* that have scrolled in from off the glass: at its bottom, or top if < 0 */
    int pointer_line, pointer_column; /* where the last run has left the controller's pointer */
    int mark_origin; /* plus a column, gives its bit in `marks`, from the top of the first byte */
    uint32_t room;

    /* Set by the layout. Checksums put themselves in front of its two functions. */
    int first_line, end_line, columns;
    void (*before_runs)(dg_plan *plan, int first); /* optional */
    void (*visit_rows)(const dg_plan *plan, const dg_rect *limit, int left, int right, uint8_t *out,
                       bool comparing); /* of a page */
    dg_compare_fn *compare, *layout_compare;
    dg_load_fn *load, *layout_load;

    uint8_t marks[DG_SPAN_BLOCKS];
    uint8_t bytes[8 * DG_SPAN_BLOCKS];
};

/* How the state holds the function that adds checksums to a plan, so that only their users link
 * it. The public state structs are aligned for 32 bits only. */
typedef union dg_checksum_filter {
    void (*add)(dg_plan *plan);
    uint32_t stored[2];
} dg_checksum_filter;

static inline bool dg_is_marked(const dg_plan *plan, int column)
{
    unsigned index = (unsigned)(plan->mark_origin + column);
    return plan->marks[index / 8] << index % 8 & 0x80;
}

static inline void dg_toggle_mark(dg_plan *plan, int column)
{
    unsigned index = (unsigned)(plan->mark_origin + column);
    plan->marks[index / 8] = (uint8_t)(plan->marks[index / 8] ^ 0x80 >> index % 8);
}

/* The first column from `from` on that is `marked`, or that is not; else `to`. */
int dg_find_mark(const dg_plan *plan, int from, int to, bool marked);

/* Brings `row`, which is less than one turn out, into a ring of `rows`. */
static inline int dg_ring_row(int row, int rows)
{
    return row < 0 ? row + rows : row >= rows ? row - rows : row;
}

/* The dots that a load takes from the frame. With a shadow, the rest of a byte comes from that. */
static inline const dg_rect *dg_plan_source(const dg_plan *plan)
{
    return plan->shadow ? &plan->frame->area : &plan->frame->held;
}

/* dg_bytes_are_columns() in less flash. With a shadow, it fails the device with DG_ERR_ARG. */
void dg_bytes_are_columns_without_shadow(dg_plan *plan);

/* The frame that blanks the glass. It is made on the stack, since an AVR keeps constants in RAM. */
#define DG_BLANK_FRAME                                                                             \
    ((dg_frame){.area = {0, 0, DG_CANVAS_MAX_SIDE, DG_CANVAS_MAX_SIDE}, .rewrite = true})

/* Fails the device if a plugin's dg_chip is incomplete. Firmware's are constants. */
#ifdef DG_FREESTANDING
#define dg_chip_is_sound(device, chip) true
#else
bool dg_chip_is_sound(dg_device *device, const dg_chip *chip);
#endif

/* Readies a plan for the glass. Its fields may be changed before it is run. */
void dg_plan_init(dg_plan *plan, dg_device *device, const dg_chip *chip, const dg_frame *frame);

/* Visits each span with marks, from `*place` on. False if the room ran out, at `*place`. */
bool dg_plan_walk(dg_plan *plan, uint32_t *place, dg_visit_fn *visit);

/* Sends from `*place` on, which starts as 0, or notes the place there and returns DG_PENDING. */
dg_status dg_plan_send(dg_plan *plan, uint32_t *place);

/* Writes `bytes` to the columns from `from` up to `to`, seeking if need be. */
void dg_plan_put(dg_plan *plan, const uint8_t *bytes, int from, int to);

/* About how many writes sending would take, or `limit` if that is less. */
unsigned dg_plan_cost(dg_plan *plan, unsigned limit);

/* Fails the device, because a byte needs dots that the strip does not hold. */
void dg_plan_refuse_strip(const dg_plan *plan);

/* Moves the start line if that makes `frame` cheaper. False, with nothing done, if the budget has
 * no room for that. */
bool dg_follow_scrolling(dg_device *device, const dg_chip *chip, const dg_frame *frame);

#endif
