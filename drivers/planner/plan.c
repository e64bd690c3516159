/* Walks the RAM, and turns the marked bytes of each span into runs: with short gaps written
 * through, and no more than the budget allows. */
#include "drivers/planner/plan.h"

#include <string.h>

enum {
    /* On I2C a seek also ends one message and begins two, each with an address and control byte. */
    I2C_SEEK_BYTES = 4,
    NOWHERE = -2,
    /* A place holds the line, then the tile, then the column. */
    PLACE_LINE = 17,
    PLACE_TILE = 14
};

void dg_plan_init(dg_plan *plan, dg_device *device, const dg_chip *chip, const dg_frame *frame)
{
    const dg_planner_state *state = device->state;
    const dg_panel *panel = device->panel;
    memset(plan, 0, sizeof *plan);
    plan->device = device;
    plan->chip = chip;
    plan->frame = frame;
    plan->rewrite = frame->rewrite;
    plan->shadow = device->shadow;
    plan->width = plan->tile_width = panel->width;
    plan->height = plan->tile_height = panel->height;
    if (panel->tile_count) {
        plan->tile_width = panel->tile_width;
        plan->tile_height = panel->tile_height;
    }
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

static int leading_zeros(uint8_t bits)
{
#if DG_FAST && defined(__GNUC__)
    return __builtin_clz(bits) - __builtin_clz(UINT8_MAX);
#else
    int count = 0;
    for (; bits < 0x80; bits = (uint8_t)(bits << 1)) {
        count++;
    }
    return count;
#endif
}

int dg_find_mark(const dg_plan *plan, int from, int to, bool marked)
{
    while (from < to) {
        unsigned index = (unsigned)(plan->mark_origin + from);
        uint8_t rest = (uint8_t)((plan->marks[index / 8] ^ (marked ? 0 : UINT8_MAX)) << index % 8);
        if (rest) {
            from += leading_zeros(rest);
            break;
        }
        from += 8 - (int)(index % 8);
    }
    return dg_min(from, to);
}

/* Takes the tiles in turn for each span, so that the writes to their chips can be interleaved. */
bool dg_plan_walk(dg_plan *plan, uint32_t *place, dg_visit_fn *visit)
{
    static const DG_FLASH dg_tile whole_glass = {0};
    const dg_panel *panel = plan->device->panel;
    int column = (int)(*place % (1U << PLACE_TILE));
    unsigned tile = (*place >> PLACE_TILE) % DG_PANEL_MAX_TILES;
    plan->run.line = dg_max((int)(*place >> PLACE_LINE), plan->first_line);
    while (plan->run.line < plan->end_line) {
        int start = column & -plan->span_bytes;
        int end = dg_min(start + plan->span_bytes, plan->columns);
        plan->tile = &whole_glass;
        if (panel->tile_count) {
            plan->tile = &panel->tiles[tile];
            plan->pointer_line = NOWHERE;
        }
        plan->run.chip = plan->tile->chip;
        memset(plan->marks, 0, sizeof plan->marks);
        int first = plan->compare(plan, column, end) ? dg_find_mark(plan, column, end, true) : end;
        int reached = first < end ? visit(plan, first, end) : end;
        if (!reached || plan->device->status != DG_OK) {
            *place = (uint32_t)plan->run.line << PLACE_LINE | (uint32_t)tile << PLACE_TILE |
                     (uint32_t)column;
            return false;
        }
        column = reached;
        if (reached == end && ++tile < panel->tile_count) {
            column = start;
        } else if (reached == end) {
            tile = 0;
            if (end == plan->columns) {
                plan->run.line++;
                column = 0;
            }
        }
    }
    return true;
}

void dg_plan_put(dg_plan *plan, const uint8_t *bytes, int from, int to)
{
    dg_run *run = &plan->run;
    int cost = to - from;
    run->bytes = bytes;
    run->column = from;
    run->count = cost;
    run->seek = DG_SEEK_NONE;
    if (plan->pointer_line != run->line) {
        run->seek = DG_SEEK_LINE;
        cost += plan->chip->line_seek_cost;
    } else if (plan->pointer_column != from) {
        run->seek = DG_SEEK_COLUMN;
        cost += plan->chip->seek_cost;
    }
    plan->room -= (unsigned)cost;
    plan->pointer_line = run->line;
    plan->pointer_column = to;
    plan->chip->write(plan->device, run);
}

static int send_marked(dg_plan *plan, int first, int to)
{
    int end = to;
    while (!dg_is_marked(plan, end - 1)) {
        end--;
    }
    /* No later seek costs more than the gap that it skips, so this many columns always fit. */
    int fitting = (int)(plan->room < INT8_MAX ? plan->room : INT8_MAX) - plan->chip->line_seek_cost;
    if (fitting < end - first) {
        to = end = (first + fitting) & -plan->grain;
        if (end <= first) {
            return 0;
        }
    }
    if (plan->before_runs) {
        plan->before_runs(plan, first);
    }
    const uint8_t *bytes = plan->frame->dots ? plan->load(plan, first, end) : plan->bytes;
    int longest_gap =
        plan->chip->seek_cost + (plan->device->bus->flags & DG_BUS_I2C ? I2C_SEEK_BYTES : 0);
    for (int start = first, next = first; next < end;) {
        int stop = dg_find_mark(plan, next, end, false);
        next = dg_find_mark(plan, stop, end, true);
        if (next == end || next - stop > longest_gap) {
            dg_plan_put(plan, bytes + (start - first), start, stop);
            start = next;
        }
    }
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
    plan->pointer_line = NOWHERE;
    if (!dg_plan_walk(plan, place, send_marked)) {
        return DG_PENDING;
    }
    if (state) {
        state->rows_unsent = 0;
    }
    return DG_OK;
}

#ifndef DG_FREESTANDING
static dg_status check_chip(const dg_chip *chip)
{
    if (!chip || chip->struct_size != sizeof *chip) {
        return DG_FAIL(
            DG_ERR_VERSION,
            "set the dg_chip's struct_size to sizeof(dg_chip), which is %zu in this release",
            sizeof *chip);
    }
    if (!chip->layout || !chip->write) {
        return DG_FAIL(DG_ERR_ARG, "a dg_chip needs a layout and a write function");
    }
    if (chip->word_bytes & (chip->word_bytes - 1) || chip->word_bytes > DG_WHOLE_LINE ||
        chip->line_seek_cost < chip->seek_cost) {
        return DG_FAIL(DG_ERR_ARG, "a dg_chip's word_bytes must be a power of two up to 64, and "
                                   "its line_seek_cost at least its seek_cost");
    }
    if (chip->layout == dg_bytes_are_columns && (chip->word_bytes > 1 || chip->fold_rows)) {
        return DG_FAIL(DG_ERR_ARG, "a dg_chip's word_bytes and fold_rows need dg_bytes_are_rows");
    }
    return DG_OK;
}

bool dg_chip_is_sound(dg_device *device, const dg_chip *chip)
{
    dg_status status = device->status == DG_OK ? check_chip(chip) : (dg_status)device->status;
    dg_device_note(device, status);
    return status == DG_OK;
}
#endif

dg_status dg_planner_send(dg_device *device, const dg_chip *chip, const dg_frame *frame)
{
    if (!dg_chip_is_sound(device, chip)) {
        return DG_PENDING;
    }
    dg_plan plan;
    dg_plan_init(&plan, device, chip, frame ? frame : &DG_BLANK_FRAME);
    return dg_plan_send(&plan, &device->resume);
}
