/* A plan is one pass over a controller's RAM, line by line, in spans of up to 64 bytes. The layout
 * makes bytes out of dots. The least that a plan does is to send each span of the frame's area
 * (plan.c). With a shadow or checksums, it first marks the bytes that differ (marks.c).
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
    DG_NOWHERE = -2,
    /* A rewrite seeks this often, so that a stray byte shifts only a few lines. */
    DG_LINES_BETWEEN_SEEKS = 8,
    /* Bytes of the picture that a span of columns can touch, as a tile may begin inside one. */
    DG_MARK_BYTES = DG_SPAN_BYTES / 8 + 1,
    /* A byte of the picture may reach this far past either end of the columns that are loaded. */
    DG_LOAD_MARGIN = 7
};

/* These take the columns from `from` up to `to` of the plan's line and tile. */

/* Deals with them, and returns how far there was room for. */
typedef int dg_visit_fn(dg_plan *plan, int from, int to);

/* Marks those that are in the frame's area and, unless rewriting, differ from the shadow. False if
 * there are none. */
typedef bool dg_compare_fn(dg_plan *plan, int from, int to);

/* Gives the bytes of those that are about to be sent, and copies their dots to the shadow. */
typedef const uint8_t *dg_load_fn(dg_plan *plan, int from, int to);

/* Small fields come first, where a small processor reaches them in one instruction. */
struct dg_plan {
    dg_run run; /* first, so that write() can find the plan; its chip and line are the span's */
    bool rewrite;
    bool dry;            /* runs are only counted */
    uint8_t span_bytes;  /* a power of two; spans begin at its multiples */
    uint8_t grain;       /* likewise; a budget cuts runs at its multiples */
    uint8_t tile_count;  /* without tiles, the glass is one */
    bool marks_reversed; /* the marks lie as the picture does, and the tile is mirrored */
    uint8_t mark_offset; /* see dg_mark_index() */
    dg_device *device;
    const dg_chip *chip;
    const dg_frame *frame; /* NULL blanks the RAM */
    int width, height;     /* the picture's, in dots */
    int columns;           /* a line's bytes */
    int start_line;
    int pointer_line; /* where the last run has left the controller's pointer */
    dg_count room;

    /* Set by the layout. Checksums put themselves in front of `compare` and `load`. */
    int first_line, end_line;
    int first_column, end_column; /* at first the area's, in dots */
    dg_visit_fn *visit;
    dg_load_fn *load;
    /* Optional. Moves on to the line's next tile, or else back to the first and returns false. */
    bool (*next_tile)(dg_plan *plan);
    const DG_FLASH dg_tile *tiles, *tile;
    int tile_height;

    /* For finding changes. */
    uint8_t *shadow;
    size_t stride; /* the shadow's */
    int shadow_top;
    int rows_unsent; /* that have scrolled in from off the glass: at its bottom, or top if < 0 */
    dg_compare_fn *compare; /* NULL where every column of every line is in the area */
    void (*before_runs)(dg_plan *plan, int from); /* optional */
    dg_compare_fn *layout_compare;
    dg_load_fn *layout_load;
    uint8_t marks[DG_MARK_BYTES];

    uint8_t bytes[DG_SPAN_BYTES + 2 * DG_LOAD_MARGIN];
};

/* How the state holds the function that adds checksums to a plan, so that only their users link
 * it. The public state structs are aligned for 32 bits only. */
typedef union dg_checksum_filter {
    void (*add)(dg_plan *plan);
    uint32_t stored[2];
} dg_checksum_filter;

/* A column's bit in `marks`, from the top of the first byte. The offset is kept modulo 256. */
static inline unsigned dg_mark_index(const dg_plan *plan, int column)
{
    return (unsigned)(plan->mark_offset + (plan->marks_reversed ? -column : column)) % 256U;
}

static inline bool dg_is_marked(const dg_plan *plan, int column)
{
    unsigned index = dg_mark_index(plan, column);
    return plan->marks[index / 8] << index % 8 & 0x80;
}

static inline void dg_toggle_mark(dg_plan *plan, int column)
{
    unsigned index = dg_mark_index(plan, column);
    plan->marks[index / 8] = (uint8_t)(plan->marks[index / 8] ^ 0x80 >> index % 8);
}

/* Brings `row`, which is less than one turn out, into a ring of `rows`. */
static inline int dg_ring_row(int row, int rows)
{
    return row < 0 ? row + rows : row >= rows ? row - rows : row;
}

/* dg_bytes_are_columns() in less flash, for drivers without a start line. The first is for one chip
 * without tiles, and only it takes checksums. With a shadow they fail the device with DG_ERR_ARG.
 */
void dg_bytes_are_plain_pages(dg_plan *plan);
void dg_bytes_are_tiled_pages(dg_plan *plan);

/* Fails the device if a plugin's dg_chip is incomplete. Firmware's are constants. */
#ifdef DG_FREESTANDING
#define dg_chip_is_sound(device, chip, scrolls) true
#else
bool dg_chip_is_sound(dg_device *device, const dg_chip *chip, bool scrolls);
#endif

/* Readies a plan for the glass. Its fields may be changed before it is sent. */
void dg_plan_init(dg_plan *plan, dg_device *device, const dg_chip *chip, const dg_frame *frame);

/* Sends the columns that `compare` marks. */
dg_visit_fn dg_send_changes;

/* Points `run.bytes` at as many of the columns as the budget has room for. */
dg_visit_fn dg_plan_load;

/* Sends from `*place` on, which starts as 0, or notes the place there and returns DG_PENDING. */
dg_status dg_plan_send(dg_plan *plan, uint32_t *place);

/* Writes `bytes` to the columns from `from` up to `to`, seeking if need be. */
void dg_plan_put(dg_plan *plan, const uint8_t *bytes, int from, int to);

/* How many writes sending would take, or `limit` if that is less or about the same. It leaves the
 * plan `dry`. */
unsigned dg_plan_cost(dg_plan *plan, unsigned limit);

/* Fails the device, because a byte needs dots that the strip does not hold. */
void dg_plan_refuse_strip(const dg_plan *plan);

/* Moves the start line if that makes `frame` cheaper. False, with nothing done, if the budget has
 * no room for that. */
bool dg_follow_scrolling(dg_device *device, const dg_chip *chip, const dg_frame *frame);

#endif
