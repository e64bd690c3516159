/* When a picture moves up or down, moving the controller's start line can spare most of the writes.
 * search.c guesses the move, and a dry run of the plan counts the writes with it and without. A
 * fixed header moves with the rest and has to be rewritten, so it is simply part of the cost. */
#include "drivers/planner/plan.h"
#include "drivers/planner/search.h"

enum {
    START_LINE_WRITES = 8, /* at most */
    MOVE_COST = 2,
    /* Off the page grid, later changes straddle two pages: worth some writes to avoid. */
    OFF_GRID_COST = 3
};

static unsigned count_bits(uint32_t bits)
{
    if (DG_FAST) {
        bits -= bits >> 1 & 0x55555555;
        bits = (bits & 0x33333333) + (bits >> 2 & 0x33333333);
        return (unsigned)(((bits + (bits >> 4)) & 0x0F0F0F0F) * 0x01010101 >> 24);
    }
    unsigned count = 0;
    for (; bits; bits &= bits - 1) {
        count++;
    }
    return count;
}

/* A marked byte costs itself and the gap after it, or a seek if that is less. So the cost is the
 * count of marks after each is smeared over a seek's length. */
static int count_cost(dg_plan *plan, int from, int to)
{
    unsigned cost = (unsigned)plan->chip->line_seek_cost - plan->chip->seek_cost;
    uint32_t marks = 0; /* three bytes at a time, after the byte before them */
    DG_UNROLLED
    for (const uint8_t *next = plan->marks; next < plan->marks + DG_SPAN_BLOCKS; next += 3) {
        uint32_t smeared = marks =
            marks << 24 | (uint32_t)next[0] << 16 | (uint32_t)next[1] << 8 | next[2];
        if (!marks) {
            continue;
        }
        for (int left = plan->chip->seek_cost; left > 0; left--) {
            smeared |= smeared >> 1;
        }
        cost += count_bits(smeared << 8);
    }
    if (plan->chip->runs_on && from == 0 && cost > (unsigned)to) {
        cost = (unsigned)to; /* a full line needs no seek */
    }
    if (cost >= plan->room) {
        return 0;
    }
    plan->room -= cost;
    return to;
}

unsigned dg_plan_cost(dg_plan *plan, unsigned limit)
{
    uint32_t place = 0;
    plan->room = limit;
    plan->chip->layout(plan);
    return dg_plan_walk(plan, &place, count_cost) ? limit - (unsigned)plan->room : limit;
}

/* Makes the plan that of a start line `rows` further on than the state's. */
static void move(dg_plan *plan, int rows)
{
    const dg_planner_state *state = plan->device->state;
    int ring = dg_max((int)plan->chip->ring_rows, plan->tile_height);
    plan->start_line = dg_ring_row(state->start_line + rows, ring);
    plan->shadow_top = dg_ring_row(state->shadow_top + rows, plan->tile_height);
    plan->rows_unsent = plan->tile_height < ring ? rows : 0;
}

/* Not inlined, so that the plan and the search are not on the stack together. */
DG_NEVER_INLINE bool take_cheapest(dg_device *device, const dg_chip *chip, const dg_frame *frame,
                                   int guess)
{
    dg_planner_state *state = device->state;
    dg_plan plan;
    dg_plan_init(&plan, device, chip, frame);
    /* A new picture is a chance to get back on the page grid. */
    int moves[] = {0, guess, chip->ring_rows ? -(state->start_line & 7) : 0}, best = 0;
    unsigned least = INT16_MAX;
    for (size_t i = 0; (moves[1] || moves[2]) && i < DG_COUNT(moves); i++) {
        if (i == 0 || moves[i]) {
            move(&plan, moves[i]);
            unsigned cost = dg_plan_cost(&plan, least) + (i ? MOVE_COST : 0U) +
                            (chip->ring_rows && plan.start_line & 7 ? OFF_GRID_COST : 0U);
            if (cost < least) {
                least = cost;
                best = moves[i];
            }
        }
    }
    if (!best || dg_device_room(device) < START_LINE_WRITES) {
        return !best;
    }
    move(&plan, best);
    state->start_line = (uint16_t)plan.start_line;
    state->shadow_top = (uint16_t)plan.shadow_top;
    state->rows_unsent = (int16_t)plan.rows_unsent;
    device->report.scrolled = best;
    chip->send_start_line(device);
    return true;
}

bool dg_follow_scrolling(dg_device *device, const dg_chip *chip, const dg_frame *frame)
{
    const dg_panel *panel = device->panel;
    const dg_planner_state *state = device->state;
    int height = (int)panel->height, rows = panel->tile_count ? panel->tile_height : height;
    /* The shadow has no room for the rows of a tile that reach off the glass. */
    bool tiles_fit = rows >= 8 && (rows == height || 2 * rows == height);
    if (!frame || !frame->may_scroll || device->resume || state->rows_unsent || !tiles_fit) {
        return true;
    }
    dg_search pictures = {frame->dots, device->shadow, frame->stride, rows, state->shadow_top};
    int guess = dg_search_shift(&pictures);
    return take_cheapest(device, chip, frame,
                         guess & (dg_max(chip->scroll_step, 1) - 1) ? 0 : guess);
}

dg_status dg_planner_scroll(dg_device *device, const dg_chip *chip, const dg_frame *frame)
{
    if (!dg_chip_is_sound(device, chip)) {
        return DG_PENDING;
    }
#ifndef DG_FREESTANDING
    if (!device->state || !chip->send_start_line) {
        dg_device_note(
            device,
            DG_FAIL(
                DG_ERR_ARG,
                "dg_planner_scroll needs a dg_planner_state and the dg_chip's send_start_line"));
        return DG_PENDING;
    }
#endif
    return dg_follow_scrolling(device, chip, frame) ? dg_planner_send(device, chip, frame)
                                                    : DG_PENDING;
}
