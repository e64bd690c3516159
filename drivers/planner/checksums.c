/* Checksums in place of a shadow. The layout marks all that is in the area, and this unmarks each
 * group of 8 bytes whose checksum is the one that was kept when the group was last sent. */
#include "drivers/planner/plan.h"

#include <string.h>

_Static_assert(sizeof(dg_checksum_filter *) <= sizeof((dg_planner_state *)0)->checksum_filter,
               "the state must hold the filter");

/* CRC-16 (CCITT), which tells any odd number of changed dots, any two, and any change within two
 * neighbouring bytes. It starts from the columns, as a strip or area may hold part of a group. */
static uint16_t checksum(const uint8_t *bytes, int from, int to)
{
    unsigned sum = dg_span_index(from) << 8 | dg_span_index(to);
    for (int i = 0; i < to - from; i++) {
        unsigned high = (sum >> 8 ^ bytes[i]) & UINT8_MAX;
        high ^= high >> 4;
        sum = sum << 8 ^ high << 12 ^ high << 5 ^ high;
    }
    return (uint16_t)sum;
}

static size_t groups_in(int columns)
{
    return ((size_t)columns + DG_CHECKSUM_GROUP - 1) / DG_CHECKSUM_GROUP;
}

/* One group a frame is sent whatever its checksum says, which heals a change that it has missed.
 * The turn passes backwards, so that a pass meets it once, and waits while the budget is short.
 * In a rewrite every group is due, and the last one keeps the turn. */
static bool is_due(dg_plan *plan, dg_planner_state *state, size_t group)
{
    int most_bytes = dg_min(dg_max(plan->chip->word_bytes, DG_CHECKSUM_GROUP), plan->columns);
    if (plan->frame->rewrite) {
        state->checksum_due = (uint16_t)group;
        return true;
    }
    if (group != state->checksum_due ||
        plan->room < (unsigned)(most_bytes + plan->chip->line_seek_cost)) {
        return false;
    }
    state->checksum_due = state->checksum_before;
    return true;
}

static void filter(dg_plan *plan, bool sent)
{
    dg_device *device = plan->device;
    dg_planner_state *state = device->state;
    uint16_t *sums = (uint16_t *)(void *)device->shadow;
    int first = plan->first, end = plan->end;
    const uint8_t *bytes = plan->load(plan, first, end);
    size_t lane = (size_t)plan->run.line * device->panel->chips + (size_t)plan->run.chip;
    size_t group = lane * groups_in(plan->columns) + (size_t)first / DG_CHECKSUM_GROUP;
    if (!sent) {
        plan->first = end;
        plan->end = 0;
    }
    for (int from = first, to = 0; from < end; from = to, group++) {
        to = dg_min((from | (DG_CHECKSUM_GROUP - 1)) + 1, end);
        uint16_t sum = checksum(bytes + (from - first), from, to);
        if (group >= state->checksum_count) {
            dg_device_note(device, DG_FAIL(DG_ERR_MEMORY, "panel %.23s needs more checksums",
                                           device->panel->name));
        } else if (sent) {
            sums[group] = sum;
        } else if (is_due(plan, state, group) || sums[group] != sum) {
            dg_plan_note_marks(plan, from, to);
        } else {
            memset(&plan->marks[dg_span_index(from)], false, (size_t)(to - from));
        }
        if (!sent) {
            state->checksum_before = (uint16_t)group;
        }
    }
}

dg_status dg_display_use_checksums(dg_display *display, uint16_t *checksums, size_t size)
{
    if (!display || !checksums || display->device.shadow) {
        return DG_FAIL(DG_ERR_ARG, "checksums need a buffer, and a display that has no shadow");
    }
    dg_device *device = &display->device;
    if (!dg_display_abilities(display).planned || display->flags & DG_DISPLAY_UNTURNABLE) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "this %s driver cannot use checksums",
                       display->driver->controller);
    }
    size_t needed = DG_CHECKSUM_BYTES(device->panel->width, device->panel->height);
    if (size < needed) {
        return DG_FAIL(DG_ERR_MEMORY, "the checksums need %zu bytes", needed);
    }
    dg_planner_state *state = device->state;
    dg_checksum_filter *function = filter;
    memcpy(state->checksum_filter, &function, sizeof function);
    size_t count = size / sizeof *checksums;
    state->checksum_count = (uint16_t)(count < UINT16_MAX ? count : UINT16_MAX);
    device->shadow = (uint8_t *)checksums;
    display->flags |= DG_DISPLAY_NO_SCROLL;
    dg_display_invalidate(display);
    return DG_OK;
}
