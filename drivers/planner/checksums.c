/* Checksums in place of a shadow. The layout marks all that is in the area, and this unmarks each
 * group of 8 bytes whose checksum is the one that was kept when the group was last sent. */
#include "drivers/planner/plan.h"

#include <string.h>

enum { GROUP_BYTES = 8 };

/* CRC-16 (CCITT), which tells any odd number of changed dots, any two, and any change within two
 * neighbouring bytes. It starts from the columns, as a strip or area may hold part of a group. */
static uint16_t checksum(const uint8_t *bytes, int from, int to)
{
    unsigned sum = (unsigned)from << 8 ^ (unsigned)to;
    for (int i = 0; i < to - from; i++) {
        unsigned high = (sum >> 8 ^ bytes[i]) & UINT8_MAX;
        high ^= high >> 4;
        sum = sum << 8 ^ high << 12 ^ high << 5 ^ high;
    }
    return (uint16_t)sum;
}

static size_t group_at(const dg_plan *plan, int column)
{
    size_t chip_line = (size_t)plan->run.line * plan->device->panel->chips + (size_t)plan->run.chip;
    size_t groups = ((size_t)plan->columns + GROUP_BYTES - 1) / GROUP_BYTES;
    return chip_line * groups + (size_t)column / GROUP_BYTES;
}

/* A group is a whole word where that is longer. */
static int group_end(const dg_plan *plan, int column, int end)
{
    return dg_min((column | (plan->grain - 1)) + 1, end);
}

static uint16_t *checksums_of(const dg_plan *plan)
{
    return (uint16_t *)(void *)plan->device->shadow;
}

/* One group a frame is sent whatever its checksum says, which heals a change that it has missed.
 * Next due is the group before it, so that a pass, which goes forwards, meets only one. A group
 * stays due while the budget has no room for it. */
static bool is_due(const dg_plan *plan, size_t group, int count)
{
    dg_planner_state *state = plan->device->state;
    bool due = group == state->checksum_due &&
               plan->room >= (unsigned)(count + plan->chip->line_seek_cost);
    if (plan->frame->rewrite) {
        state->checksum_due = (uint16_t)group; /* all are sent, and the last is due next */
    } else if (due) {
        state->checksum_due = state->checksum_before;
    }
    state->checksum_before = (uint16_t)group;
    return due || plan->frame->rewrite;
}

static bool compare(dg_plan *plan, int from, int to)
{
    const dg_planner_state *state = plan->device->state;
    if (!plan->layout_compare) {
        memset(plan->marks, UINT8_MAX, sizeof plan->marks);
    } else if (!plan->layout_compare(plan, from, to)) {
        return false;
    }
    while (!dg_is_marked(plan, from)) {
        from++;
    }
    while (!dg_is_marked(plan, to - 1)) {
        to--;
    }
    if (group_at(plan, to - 1) >= state->checksum_count) {
        dg_device_note(plan->device,
                       DG_FAIL(DG_ERR_MEMORY, "the tiles of panel %.23s need more checksums",
                               plan->device->panel->name));
        return false;
    }
    const uint8_t *bytes = plan->layout_load(plan, from, to);
    for (int start = from, end = 0; start < to; start = end) {
        size_t group = group_at(plan, start);
        end = group_end(plan, start, to);
        if (is_due(plan, group, end - start) ||
            checksums_of(plan)[group] != checksum(bytes + (start - from), start, end)) {
            continue;
        }
        for (int column = start; column < end; column++) {
            dg_toggle_mark(plan, column);
        }
    }
    return true;
}

static const uint8_t *load(dg_plan *plan, int from, int to)
{
    const uint8_t *bytes = plan->layout_load(plan, from, to);
    for (int start = from, end = 0; start < to; start = end) {
        end = group_end(plan, start, to);
        checksums_of(plan)[group_at(plan, start)] = checksum(bytes + (start - from), start, end);
    }
    return bytes;
}

static void add_checksums(dg_plan *plan)
{
    plan->shadow = NULL;
    plan->visit = dg_send_changes;
    plan->rewrite = true;
    plan->grain = (uint8_t)dg_max(plan->grain, GROUP_BYTES);
    plan->layout_compare = plan->compare;
    plan->layout_load = plan->load;
    plan->compare = compare;
    plan->load = load;
}

dg_status dg_display_use_checksums(dg_display *display, uint16_t *checksums, size_t size)
{
    if (!display || !checksums || display->device.shadow) {
        return DG_FAIL(DG_ERR_ARG, "checksums need a buffer, and a display that has no shadow");
    }
    dg_device *device = &display->device;
    if (!dg_display_abilities(display).planned || display->flags & DG_DISPLAY_HAS_LAYERS) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "this %s driver cannot use checksums",
                       display->driver->controller);
    }
    size_t needed = DG_CHECKSUM_BYTES(device->panel->width, device->panel->height);
    if (size < needed) {
        return DG_FAIL(DG_ERR_MEMORY, "the checksums need %zu bytes", needed);
    }
    dg_planner_state *state = device->state;
    dg_checksum_filter filter = {.stored = {0}};
    filter.add = add_checksums;
    memcpy(state->checksum_filter, filter.stored, sizeof filter.stored);
    size_t count = size / sizeof *checksums;
    state->checksum_count = (uint16_t)(count < UINT16_MAX ? count : UINT16_MAX);
    device->shadow = (uint8_t *)checksums;
    display->flags |= DG_DISPLAY_NO_SCROLL;
    dg_display_invalidate(display);
    return DG_OK;
}
