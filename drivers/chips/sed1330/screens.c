/* Sends a screen through the planner. The cursor can also step down, which suits a change that is
 * tall and narrow, so this adds a layout whose lines are columns of bytes, and takes the cheaper.
 */
#include "drivers/chips/sed1330/driver.h"
#include "drivers/chips/sed1330/registers.h"
#include "drivers/planner/plan.h"

enum { SEEK_WRITES = 4 }; /* CSRW, its two bytes and MWRITE */

typedef struct screen_plan {
    dg_plan plan;
    unsigned address;
} screen_plan;

static void write_run(dg_device *device, const dg_run *run)
{
    const screen_plan *screen = (const screen_plan *)run; /* The run is the plan's first member. */
    bool down = !screen->plan.chip->runs_on;
    unsigned row = (unsigned)(down ? run->column : run->line);
    unsigned column = (unsigned)(down ? run->line : run->column);
    if (run->seek && screen->plan.frame && screen->plan.frame->rewrite && !column &&
        row % DG_LINES_BETWEEN_SEEKS == 0) {
        state_of(device)->chip.cursor_known = false;
    }
    dg_sed1330_aim(device, screen->address + row * plan_of(device)->pitch + column,
                   down ? DG_SED1330_DOWN : DG_SED1330_RIGHT);
    dg_sed1330_write(device, run->bytes, (size_t)run->count);
}

/* Goes down a column of bytes, through the rows of RAM that are in the area, and marks them or
 * loads them. The shadow is an image of RAM. */
static inline void visit_down(dg_plan *plan, int from, int to, bool loading)
{
    const dg_frame frame = *plan->frame;
    const uint8_t *now = frame.dots + (plan->run.line - frame.held.x / 8);
    uint8_t *old = plan->shadow ? plan->shadow + plan->run.line : NULL;
    size_t pitch = plan->stride;
    bool all = plan->rewrite;
    for (int row = from; row < to;) {
        /* The rows up to `end` are on one side of the place where the ring wraps. */
        int shift = (row < plan->start_line ? plan->height : 0) - plan->start_line;
        int end = row < plan->start_line ? dg_min(plan->start_line, to) : to;
        int stop = dg_min(end, frame.area.y + frame.area.height - shift);
        for (row = dg_max(row, frame.area.y - shift); row < stop; row++) {
            uint8_t byte = now[(size_t)(row + shift - frame.held.y) * frame.stride];
            if (loading) {
                *(old ? &old[(size_t)row * pitch] : &plan->bytes[row - from]) = byte;
            } else if (all || byte != old[(size_t)row * pitch]) {
                dg_toggle_mark(plan, row);
            }
        }
        row = end;
    }
}

static bool compare_down(dg_plan *plan, int from, int to)
{
    visit_down(plan, from, to, false);
    return true;
}

/* Without a shadow the ring never turns, so the rows between two marks are in the area. */
static const uint8_t *load_down(dg_plan *plan, int from, int to)
{
    visit_down(plan, from, to, true);
    for (int row = from; plan->shadow && row < to; row++) {
        plan->bytes[row - from] = plan->shadow[(size_t)row * plan->stride + (size_t)plan->run.line];
    }
    return plan->bytes;
}

static void lines_are_byte_columns(dg_plan *plan)
{
    const dg_rect *area = &plan->frame->area;
    plan->first_line = area->x / 8;
    plan->end_line = (area->x + area->width + 7) / 8;
    plan->columns = plan->end_column = plan->height;
    plan->first_column = 0;
    plan->visit = dg_send_changes;
    plan->compare = compare_down;
    plan->load = load_down;
    plan->before_runs = NULL;
}

#define CURSOR                                                                                     \
    .struct_size = sizeof(dg_chip), .seek_cost = SEEK_WRITES, .line_seek_cost = SEEK_WRITES,       \
    .write = write_run

static const dg_chip across = {CURSOR, .layout = dg_bytes_are_rows, .runs_on = true,
                               .send_start_line = dg_sed1330_turn_ring};
static const dg_chip downwards = {CURSOR, .layout = lines_are_byte_columns};

static bool is_cheaper_down(dg_plan *plan)
{
    const driver_state *state = state_of(plan->device);
    /* Checksums are kept of rows, and whole rows are what the cursor is made for. */
    if (state->planner.checksum_count || !plan->frame ||
        (plan->rewrite && plan->frame->area.width >= plan->width)) {
        return false;
    }
    plan->chip = &across;
    unsigned least = dg_plan_cost(plan, UINT16_MAX);
    plan->chip = &downwards;
    return least && dg_plan_cost(plan, least) < least;
}

bool dg_sed1330_follow_scrolling(dg_device *device, const dg_frame *frame)
{
    return dg_follow_scrolling(device, &across, frame);
}

bool dg_sed1330_send_screen(dg_device *device, int index, const dg_frame *frame, bool fresh)
{
    driver_state *state = state_of(device);
    const ram_screen *screen = &state->plan.screens[index];
    screen_plan sending;
    dg_plan *plan = &sending.plan;
    dg_plan_init(plan, device, &across, frame);
    sending.address = screen->address;
    plan->shadow = screen->shadow;
    plan->stride = state->plan.pitch;
    plan->height = screen->rows;
    if (index) {
        plan->start_line = plan->shadow_top = 0;
    }
    if (fresh) {
        state->place = 0;
        state->down = is_cheaper_down(plan);
    }
    plan->dry = false;
    plan->chip = state->down ? &downwards : &across;
    uint32_t room = dg_sed1330_room(device);
    bool turns = state->chip.direction != (state->down ? DG_SED1330_DOWN : DG_SED1330_RIGHT);
    plan->room = room - (room && turns);
    return dg_plan_send(plan, &state->place) == DG_OK;
}
