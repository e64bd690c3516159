/* Hardware scroll. Each chip decides for itself, so one half of the glass can scroll beside a
 * half that stands still. Fixed headers are simply part of the price. */
#include "drivers/planner/shift.h"

#include "core/display/scroll.h"
#include "drivers/planner/lines.h"

enum {
    /* Below this many writes for a chip, a search could save next to nothing. */
    LEAST_WORTH_A_SEARCH = 6,
    /* Off the page grid, later changes straddle two pages: worth some writes to avoid. */
    OFF_GRID_PENALTY = 3
};

typedef struct choice {
    int price; /* writes */
    int lines; /* to add to the start line */
    int rows;  /* by which that moves the glass up */
} choice;

static int count_bits(uint64_t bits)
{
    bits -= bits >> 1 & UINT64_C(0x5555555555555555);
    bits = (bits & UINT64_C(0x3333333333333333)) + (bits >> 2 & UINT64_C(0x3333333333333333));
    bits = (bits + (bits >> 4)) & UINT64_C(0x0F0F0F0F0F0F0F0F);
    return (int)(bits * UINT64_C(0x0101010101010101) >> 56);
}

/* The writes for the chip's pages after adding `lines` to its start; any figure from `limit` up if
 * it comes to that. */
static int price(const dg_paged_link *link, const dg_frame *frame, int chip, int lines, int limit)
{
    const dg_paged_kind *kind = &link->state->kind;
    dg_frame shadow = dg_paged_shadow(link->device);
    int start = link->state->start[chip];
    int writes = (lines != 0) + ((start + lines) % 8 ? OFF_GRID_PENALTY : 0);
    for (int line = 0; line < kind->lines && writes < limit; line += 8) {
        uint64_t old[8] = {0}, now[8] = {0};
        (void)dg_paged_gather(link->device, chip, line - start, &shadow, old);
        (void)dg_paged_gather(link->device, chip, line - start - lines, frame, now);
        uint64_t columns = dg_paged_differences(old, now);
        if (columns) {
            /* A byte for each column and an address before each run. */
            writes += count_bits(columns | columns << 1) + (kind->set_page != 0);
        }
    }
    return writes;
}

static void consider(const dg_paged_link *link, const dg_frame *frame, int chip, int rows,
                     choice *best)
{
    const dg_paged_kind *kind = &link->state->kind;
    int sense = dg_paged_scroll_sense(link->device->panel, kind, chip);
    int lines = (int)((unsigned)(rows * sense) & (kind->lines - 1U));
    if (lines && lines != best->lines && !(lines & (kind->start_step - 1))) {
        int writes = price(link, frame, chip, lines, best->price);
        if (writes < best->price) {
            *best = (choice){writes, lines, rows};
        }
    }
}

static void move_shadow(const dg_paged_link *link, int chip, int lines)
{
    dg_frame shadow = dg_paged_shadow(link->device);
    uint64_t all[DG_PAGED_MAX_LINES] = {0};
    int count = link->state->kind.lines;
    for (int row = 0; row < count; row += 8) {
        (void)dg_paged_gather(link->device, chip, row + lines, &shadow, all + row);
    }
    for (int row = 0; row < count; row += 8) {
        dg_paged_scatter(link->device, chip, row, link->device->shadow, all + row);
    }
}

/* Fills `choices` and returns the mask of the chips that are to move. */
static unsigned choose(const dg_paged_link *link, const dg_frame *frame, choice *choices)
{
    const dg_panel *panel = link->device->panel;
    int shifts[DG_SCROLL_MAX_SHIFTS], count = -1;
    unsigned moving = 0;
    for (int chip = 0; chip < panel->chips; chip++) {
        choice *best = &choices[chip];
        *best = (choice){price(link, frame, chip, 0, INT16_MAX), 0, 0};
        if (best->price < LEAST_WORTH_A_SEARCH) {
            continue;
        }
        if (count < 0) {
            dg_scroll_pictures pictures = {frame->dots, link->device->shadow, frame->stride,
                                           panel->height, 0};
            count = dg_scroll_propose(&pictures, shifts);
        }
        for (int i = 0; i < count; i++) {
            consider(link, frame, chip, shifts[i], best);
        }
        /* A new picture is a chance to get back on the grid. */
        int sense = dg_paged_scroll_sense(panel, &link->state->kind, chip);
        consider(link, frame, chip, -(link->state->start[chip] % 8) * sense, best);
        moving |= best->lines ? 1U << chip : 0;
    }
    return moving;
}

bool dg_paged_shift(dg_paged_link *link, const dg_frame *frame)
{
    dg_device *device = link->device;
    dg_paged_state *state = link->state;
    choice choices[DG_PANEL_MAX_CHIPS];
    unsigned moving = choose(link, frame, choices);
    if (moving && dg_device_room(device) < device->panel->chips) {
        return false;
    }
    for (int chip = device->panel->chips - 1; chip >= 0; chip--) {
        if (moving >> chip & 1) {
            move_shadow(link, chip, choices[chip].lines);
            state->start[chip] =
                (uint8_t)((state->start[chip] + choices[chip].lines) & (state->kind.lines - 1));
            device->report.scrolled = choices[chip].rows;
        }
    }
    dg_paged_put_starts(link, moving);
    return true;
}
