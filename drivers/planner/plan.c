/* Walks the RAM, and sends runs of bytes for as long as the budget allows. */
#include "drivers/planner/plan.h"

#include <string.h>

void dg_plan_init(dg_plan *plan, dg_device *device, const dg_chip *chip, const dg_frame *frame)
{
    const dg_planner_state *state = device->state;
    const dg_panel *panel = device->panel;
    memset(plan, 0, sizeof *plan);
    plan->device = device;
    plan->chip = chip;
    plan->frame = frame;
    plan->end_column = DG_CANVAS_MAX_SIDE;
    if (frame) {
        plan->rewrite = frame->rewrite;
        plan->first_column = frame->area.x;
        plan->end_column = frame->area.x + frame->area.width;
    }
    plan->shadow = device->shadow;
    plan->width = plan->columns = panel->width;
    plan->height = plan->tile_height = panel->height;
    plan->stride = DG_CANVAS_BYTES(plan->width, 1);
    plan->span_bytes = DG_SPAN_BYTES;
    plan->grain = 1;
    plan->room = dg_device_room(device);
    if (state) {
        plan->start_line = state->start_line;
        plan->shadow_top = state->shadow_top;
        plan->rows_unsent = state->rows_unsent;
    }
}

void dg_plan_refuse_strip(const dg_plan *plan)
{
    dg_device_note(plan->device, DG_FAIL(DG_ERR_UNSUPPORTED,
                                         "panel %.23s has bytes or lines that straddle strips: "
                                         "give it a shadow or a whole canvas",
                                         plan->device->panel->name));
}

/* Visits the area's spans in the plan's line and tile, from `column` on. Returns the column at
 * which the room ran out, or DG_NOWHERE. */
static int visit_spans(dg_plan *plan, int column)
{
    const int end = dg_min(plan->end_column, plan->columns);
    for (column = dg_max(column, plan->first_column); column < end;) {
        int reached = plan->visit(plan, column, dg_min((column | (plan->span_bytes - 1)) + 1, end));
        if (reached == column || plan->device->status != DG_OK) {
            return column;
        }
        column = reached;
    }
    return DG_NOWHERE;
}

/* Takes the tiles in turn for each line, so that the writes to their chips can be interleaved. A
 * place is the number of such a turn, in its upper half, and a column. */
static bool walk(dg_plan *plan, uint32_t *place)
{
    const unsigned resumed = (unsigned)(*place >> 16);
    unsigned turn = (unsigned)plan->first_line;
    plan->pointer_line = DG_NOWHERE;
    for (plan->run.line = plan->first_line; plan->run.line < plan->end_line; turn++) {
        int stop =
            turn < resumed ? DG_NOWHERE : visit_spans(plan, turn == resumed ? (uint16_t)*place : 0);
        if (stop != DG_NOWHERE) {
            *place = ((uint32_t)turn << 16) + (unsigned)stop;
            return false;
        }
        if (!plan->next_tile || !plan->next_tile(plan)) {
            plan->run.line++;
        }
    }
    return true;
}

void dg_plan_put(dg_plan *plan, const uint8_t *bytes, int from, int to)
{
    dg_run *run = &plan->run;
    run->bytes = bytes;
    uint_fast8_t seek_cost = 0;
    run->seek = DG_SEEK_NONE;
    if (plan->pointer_line != run->line) {
        run->seek = DG_SEEK_LINE;
        seek_cost = plan->chip->line_seek_cost;
    } else if (run->column + run->count != from) {
        run->seek = DG_SEEK_COLUMN;
        seek_cost = plan->chip->seek_cost;
    }
    run->column = from;
    run->count = to - from;
    plan->room -= (unsigned)run->count + seek_cost;
    if (!plan->dry) {
        plan->chip->write(plan->device, run);
    }
    plan->pointer_line = run->line;
}

/* No later seek costs more than the gap that it skips, so one is all that has to be allowed for. */
int dg_plan_load(dg_plan *plan, int from, int to)
{
    int fitting = (int)(plan->room < INT8_MAX ? plan->room : INT8_MAX) - plan->chip->line_seek_cost;
    if (fitting < to - from) {
        to = dg_max((from + fitting) & -plan->grain, from);
    }
    plan->run.bytes = plan->bytes;
    if (from < to && plan->before_runs) {
        plan->before_runs(plan, from);
    }
    if (from < to && !plan->dry) {
        plan->run.bytes = plan->load(plan, from, to);
    }
    return to;
}

static int blank(dg_plan *plan, int from, int to)
{
    dg_plan_put(plan, plan->bytes, from, to);
    return to;
}

dg_status dg_plan_send(dg_plan *plan, uint32_t *place)
{
    dg_planner_state *state = plan->device->state;
    plan->chip->layout(plan);
    if (state && state->checksum_count) {
        dg_checksum_filter filter = {
            .stored = {state->checksum_filter[0], state->checksum_filter[1]}};
        filter.add(plan);
    }
    if (!plan->frame) {
        plan->visit = blank;
    }
    if (!walk(plan, place)) {
        return DG_PENDING;
    }
    if (state) {
        state->rows_unsent = 0;
    }
    return DG_OK;
}

dg_status dg_planner_send(dg_device *device, const dg_chip *chip, const dg_frame *frame)
{
    if (!dg_chip_is_sound(device, chip, false)) {
        return DG_PENDING;
    }
    dg_plan plan;
    dg_plan_init(&plan, device, chip, frame);
    return dg_plan_send(&plan, &device->resume);
}
