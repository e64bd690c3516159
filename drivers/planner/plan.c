/* Turns the marked bytes of each span into runs: whole words, with short gaps written through,
 * and no more than the budget allows. */
#include "drivers/planner/plan.h"

#include <string.h>

enum {
    /* On I2C a seek also ends one message and begins two, each with an address and control byte. */
    I2C_SEEK_BYTES = 4,
    /* A rewrite seeks this often, so that a stray byte shifts only a few lines. */
    LINES_BETWEEN_SEEKS = 8,
    NOWHERE = -2,
    /* dg_device.resume holds the line, then the chip, then the column. */
    RESUME_LINE = 17,
    RESUME_CHIP = 14
};

void dg_plan_init(dg_plan *plan, dg_device *device, const dg_chip *chip, const dg_frame *frame)
{
    const dg_planner_state *state = device->state;
    memset(plan, 0, sizeof *plan);
    plan->device = device;
    plan->chip = chip;
    plan->frame = frame;
    plan->width = device->panel->width;
    plan->height = device->panel->height;
    plan->stride = DG_CANVAS_BYTES(plan->width, 1);
    plan->span_bytes = DG_SPAN_BYTES;
    if (state) {
        plan->start_line = state->start_line;
        plan->shadow_top = state->shadow_top;
        plan->rows_unsent = state->rows_unsent;
        /* The public state structs are aligned for 32 bits only. */
        memcpy(&plan->filter, state->checksum_filter, sizeof plan->filter);
    }
    plan->shadow = plan->filter ? NULL : device->shadow;
    plan->rewrite = !plan->shadow || !frame || frame->rewrite;
}

void dg_plan_refuse_strip(const dg_plan *plan)
{
    dg_device_note(plan->device, DG_FAIL(DG_ERR_UNSUPPORTED,
                                         "panel %.23s has bytes or lines that straddle strips: "
                                         "give it a shadow or a whole canvas",
                                         plan->device->panel->name));
}

/* Writes `bytes` to the columns from `from` up to `to`. */
static void put_run(dg_plan *plan, const uint8_t *bytes, int from, int to)
{
    const dg_chip *chip = plan->chip;
    dg_run *run = &plan->run;
    dg_pointer *pointer = &plan->pointers[run->chip];
    unsigned cost = (unsigned)(to - from);
    run->seek = DG_SEEK_NONE;
    if (pointer->line != run->line) {
        run->seek = DG_SEEK_LINE;
        cost += chip->line_seek_cost;
    } else if (pointer->column != from) {
        run->seek = DG_SEEK_COLUMN;
        cost += chip->seek_cost;
    }
    plan->room -= cost;
    pointer->line = (int16_t)run->line;
    pointer->column = (int16_t)to;
    if (chip->runs_on && to == plan->columns &&
        (!plan->frame->rewrite || (run->line + 1) % LINES_BETWEEN_SEEKS)) {
        pointer->line++;
        pointer->column = 0;
    }
    if (!plan->pricing) {
        run->bytes = bytes;
        run->column = from;
        run->count = to - from;
        chip->write(plan->device, run);
    }
}

static const uint8_t *load(dg_plan *plan, int from, int to)
{
    return plan->pricing ? plan->bytes : plan->load(plan, from, to);
}

/* The longest gap that is no dearer to write through than to seek over. */
static int longest_bridge(const dg_plan *plan)
{
    if (plan->rewrite) {
        return 0;
    }
    return plan->chip->seek_cost + (plan->device->bus->flags & DG_BUS_I2C ? I2C_SEEK_BYTES : 0);
}

/* Writes through a short gap from the pointer to the first mark, even from the span before. */
static void bridge_to_first(dg_plan *plan, int span_start)
{
    const dg_pointer *pointer = &plan->pointers[plan->run.chip];
    int line = plan->run.line, from = pointer->column;
    int lines_back = line - pointer->line;
    if (lines_back != 0 && (lines_back != 1 || !plan->chip->runs_on || span_start)) {
        return;
    }
    int tail_end = lines_back ? plan->columns : dg_max(span_start, from);
    int gap = lines_back * plan->columns + plan->first - from;
    if (gap > longest_bridge(plan) || plan->room < (unsigned)(gap + DG_MIN_BUDGET)) {
        return;
    }
    if (from < tail_end) {
        plan->run.line = pointer->line;
        put_run(plan, load(plan, from, tail_end), from, tail_end);
        plan->run.line = line;
    }
    plan->first = lines_back ? 0 : tail_end;
}

static void put_marked(dg_plan *plan, int word)
{
    int first = plan->first, end = plan->end, bridge = longest_bridge(plan);
    const uint8_t *bytes = load(plan, first, end);
    for (int from = first, to = first, column = first; from < end; column++) {
        if (column < end && !plan->marks[dg_span_index(column)]) {
            continue;
        }
        int start = column & -word;
        if (column >= end || (to > from && start - to > bridge)) {
            put_run(plan, bytes + (from - first), from, to);
            from = column < end ? start : end;
        }
        to = dg_min(start + word, end);
    }
}

/* Sends the span's columns from `from` up to `to`, and returns how far the budget reached. */
static int send_span(dg_plan *plan, int from, int to)
{
    plan->first = to;
    plan->end = 0;
    plan->compare(plan, from, to);
    if (plan->end && plan->filter) {
        plan->filter(plan, false);
    }
    if (!plan->end) {
        return to;
    }
    int word = dg_max(plan->chip->word_bytes, 1);
    plan->first &= -word;
    plan->end = dg_min((plan->end + word - 1) & -word, to);
    bridge_to_first(plan, from & -plan->span_bytes);
    /* No later seek costs more than the gap that it skips, so this many columns always fit. */
    int fitting = (int)(plan->room < INT8_MAX ? plan->room : INT8_MAX) - plan->chip->line_seek_cost;
    if (fitting < plan->end - plan->first) {
        to = plan->end =
            (plan->first + fitting) & -dg_max(word, plan->filter ? DG_CHECKSUM_GROUP : 1);
    }
    if (plan->first < plan->end) {
        put_marked(plan, word);
        if (plan->filter) {
            plan->filter(plan, true);
        }
    } else {
        to = from;
    }
    memset(plan->marks, false, sizeof plan->marks);
    return to;
}

/* Takes the chips in turn for each span, so that their writes can be interleaved. */
static bool walk(dg_plan *plan, uint32_t *place)
{
    dg_run *run = &plan->run;
    int chips = plan->device->panel->chips, column = (int)(*place % (1U << RESUME_CHIP));
    for (int chip = 0; chip < DG_PANEL_MAX_CHIPS; chip++) {
        plan->pointers[chip].line = NOWHERE;
    }
    plan->chip->layout(plan);
    run->chip = (int)(*place >> RESUME_CHIP) % DG_PANEL_MAX_CHIPS;
    run->line = dg_max((int)(*place >> RESUME_LINE), plan->first_line);
    while (run->line < plan->end_line) {
        int start = column & -plan->span_bytes;
        int end = dg_min(start + plan->span_bytes, plan->columns);
        int reached = send_span(plan, column, end);
        if (reached == column || plan->device->status != DG_OK) {
            *place = (uint32_t)run->line << RESUME_LINE | (uint32_t)run->chip << RESUME_CHIP |
                     (uint32_t)column;
            return false;
        }
        column = reached;
        if (reached == end && ++run->chip < chips) {
            column = start;
        } else if (reached == end) {
            run->chip = 0;
            if (end == plan->columns) {
                run->line++;
                column = 0;
            }
        }
    }
    return true;
}

uint32_t dg_plan_price(dg_plan *plan, uint32_t limit)
{
    uint32_t place = 0;
    plan->pricing = true;
    plan->room = limit;
    return walk(plan, &place) ? limit - plan->room : limit;
}

dg_status dg_plan_send(dg_plan *plan)
{
    dg_device *device = plan->device;
    dg_planner_state *state = device->state;
    const dg_frame blank = {.area = {0, 0, plan->width, plan->height}, .rewrite = true};
    if (!plan->frame) {
        plan->frame = &blank;
    }
    plan->pricing = false;
    plan->room = dg_device_room(device);
    bool done = walk(plan, &device->resume);
    plan->frame = NULL;
    if (done && state) {
        state->rows_unsent = 0;
    }
    return done ? DG_OK : DG_PENDING;
}

dg_status dg_planner_send(dg_device *device, const dg_chip *chip, const dg_frame *frame)
{
    dg_plan plan;
    dg_plan_init(&plan, device, chip, frame);
    return dg_plan_send(&plan);
}
