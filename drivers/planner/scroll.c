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

/* Makes the plan that of a start line `rows` further on than the state's. */
static void move(dg_plan *plan, int rows)
{
    const dg_planner_state *state = plan->device->state;
    int ring = dg_max((int)plan->chip->ring_rows, plan->tile_height);
    plan->start_line = dg_ring_row(state->start_line + rows, ring);
    plan->shadow_top = dg_ring_row(state->shadow_top + rows, plan->tile_height);
    plan->rows_unsent = plan->tile_height < ring ? rows : 0;
}

static unsigned cost_after(dg_plan *plan, int rows, unsigned limit)
{
    move(plan, rows);
    return dg_plan_cost(plan, limit) +
           (plan->chip->ring_rows && plan->start_line & 7 ? OFF_GRID_COST : 0U);
}

/* Not inlined, so that the plan and the search are not on the stack together. */
DG_NEVER_INLINE bool move_if_cheaper(dg_device *device, const dg_chip *chip, const dg_frame *frame,
                                     int rows)
{
    dg_plan plan;
    dg_plan_init(&plan, device, chip, frame);
    chip->layout(&plan);
    const bool has_room = plan.room >= START_LINE_WRITES;
    unsigned staying = cost_after(&plan, 0, INT16_MAX);
    if (cost_after(&plan, rows, staying) + MOVE_COST >= staying) {
        return true;
    }
    if (!has_room) {
        return false;
    }
    dg_planner_state *state = device->state;
    state->start_line = (uint16_t)plan.start_line;
    state->shadow_top = (uint16_t)plan.shadow_top;
    state->rows_unsent = (int16_t)plan.rows_unsent;
    device->report.scrolled = rows;
    chip->send_start_line(device);
    return true;
}

bool dg_follow_scrolling(dg_device *device, const dg_chip *chip, const dg_frame *frame)
{
    const dg_panel *panel = device->panel;
    const dg_planner_state *state = device->state;
    if (!frame || !frame->may_scroll || device->resume || state->rows_unsent) {
        return true;
    }
    const int height = (int)panel->height, rows = panel->tile_count ? panel->tile_height : height;
    /* The shadow has no room for the rows of a tile that reach off the glass. */
    if (rows < 8 || (rows != height && 2 * rows != height)) {
        return true;
    }
    int guess = dg_search_shift(frame, rows, device->shadow, state->shadow_top);
    if (!guess || (chip->scroll_step && guess & (chip->scroll_step - 1))) {
        /* Any other change is a chance to get back on the page grid. */
        guess = chip->ring_rows ? -(state->start_line & 7) : 0;
    }
    return !guess || move_if_cheaper(device, chip, frame, guess);
}

dg_status dg_planner_scroll(dg_device *device, const dg_chip *chip, const dg_frame *frame)
{
    return dg_chip_is_sound(device, chip, true) && dg_follow_scrolling(device, chip, frame)
               ? dg_planner_send(device, chip, frame)
               : DG_PENDING;
}
