/* Hardware scroll: the likeliest moves are priced against staying put. A fixed header moves with
 * the rest and is rewritten, so it is simply part of the price. */
#include "drivers/planner/plan.h"
#include "drivers/planner/search.h"
#include "drivers/planner/tiles.h"

enum {
    START_LINE_WRITES = 8,
    /* Off the page grid, later changes straddle two pages: worth some writes to avoid. */
    OFF_GRID_PENALTY = 3
};

/* Makes the plan that of a start line `rows` further on than the state's. */
static void move(dg_plan *plan, int rows)
{
    const dg_planner_state *state = plan->device->state;
    int height = dg_tile_height(plan->device->panel);
    int ring = plan->chip->ring_rows ? plan->chip->ring_rows : height;
    plan->start_line = dg_ring_row(state->start_line + rows, ring);
    plan->shadow_top = dg_ring_row(state->shadow_top + rows, height);
    plan->rows_unsent = height < ring ? rows : 0;
}

static uint32_t price(dg_plan *plan, int rows, uint32_t limit)
{
    move(plan, rows);
    uint32_t extra = (rows ? 2U : 0) + (plan->start_line & 7 ? OFF_GRID_PENALTY : 0U);
    return extra < limit ? extra + dg_plan_price(plan, limit - extra) : limit;
}

/* The shadow has no room for the rows of a tile that reach off the glass. */
static bool tiles_fit(const dg_panel *panel)
{
    bool fit = true;
    for (int i = 0; i < panel->tile_count; i++) {
        fit &= panel->tiles[i].y + panel->tile_height <= panel->height;
    }
    return fit;
}

/* Searches the band of the glass that the first tile is in. `sense` is -1 if it is upside down. */
static int choose(dg_plan *plan, int sense)
{
    const dg_panel *panel = plan->device->panel;
    int height = dg_tile_height(panel), moves[DG_SEARCH_GUESSES + 1], best = 0;
    size_t skipped = panel->tile_count ? panel->tiles[0].y * plan->stride : 0;
    dg_search pictures = {plan->frame->dots + skipped, plan->shadow + skipped, plan->stride, height,
                          dg_ring_row(sense * plan->shadow_top, height)};
    dg_search_shifts(&pictures, moves);
    /* A new picture is a chance to get back on the page grid. */
    moves[DG_SEARCH_GUESSES] =
        plan->chip->ring_rows && height >= 8 ? -sense * (plan->start_line & 7) : 0;
    uint32_t least = 0;
    for (int i = 0; i <= DG_SEARCH_GUESSES; i++) {
        int rows = sense * moves[i];
        if (rows && !(rows & (dg_max(plan->chip->scroll_step, 1) - 1))) {
            least = least ? least : 1 + price(plan, 0, UINT16_MAX);
            uint32_t writes = 1 + price(plan, rows, least - 1);
            if (writes < least) {
                least = writes;
                best = rows;
            }
        }
    }
    return best;
}

bool dg_plan_scroll(dg_plan *plan)
{
    dg_device *device = plan->device;
    const dg_panel *panel = device->panel;
    dg_planner_state *state = device->state;
    if (!plan->frame || !plan->frame->may_scroll || device->resume || state->rows_unsent ||
        !tiles_fit(panel)) {
        return true;
    }
    int sense = panel->tile_count && panel->tiles[0].flags & DG_TILE_MIRROR_Y ? -1 : 1;
    int rows = choose(plan, sense);
    if (rows && dg_device_room(device) < START_LINE_WRITES) {
        return false;
    }
    move(plan, rows);
    if (rows) {
        state->start_line = (uint16_t)plan->start_line;
        state->shadow_top = (uint16_t)plan->shadow_top;
        state->rows_unsent = (int16_t)plan->rows_unsent;
        device->report.scrolled = sense * rows;
        plan->chip->send_start_line(device);
    }
    return true;
}

dg_status dg_planner_scroll(dg_device *device, const dg_chip *chip, const dg_frame *frame)
{
    dg_plan plan;
    dg_plan_init(&plan, device, chip, frame);
    return dg_plan_scroll(&plan) ? dg_plan_send(&plan) : DG_PENDING;
}
