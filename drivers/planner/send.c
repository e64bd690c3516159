/* The sweep: page by page, a few chips at a time, within the budget. */
#include "drivers/planner/lanes.h"
#include "drivers/planner/lines.h"
#include "drivers/planner/shift.h"

#include <string.h>

/* A sweep's place. */
typedef struct place {
    int first_chip, page, column;
} place;

/* One page of one chip: what it holds, what it should, and the columns to write. */
typedef struct change {
    uint64_t old[8], now[8], columns;
} change;

static int top_row(const dg_paged_link *link, int chip, int page)
{
    return 8 * page - link->state->start[chip];
}

static void find_change(const dg_paged_link *link, const dg_frame *frame, int chip, int page,
                        change *found)
{
    const dg_device *device = link->device;
    int row = top_row(link, chip, page);
    /* A byte may reach out of the area. The rest of it comes from the shadow, or from the frame. */
    dg_frame around = *frame;
    around.area = frame->held;
    if (device->shadow) {
        around = dg_paged_shadow(device);
    }
    memset(found->old, 0, sizeof found->old);
    (void)dg_paged_gather(device, chip, row, &around, found->old);
    memcpy(found->now, found->old, sizeof found->now);
    uint64_t touched = dg_paged_gather(device, chip, row, frame, found->now);
    found->columns = frame->rewrite ? touched : dg_paged_differences(found->old, found->now);
}

static int end_chip(const dg_paged_link *link, const place *at)
{
    int chips = link->device->panel->chips;
    return at->first_chip + DG_PAGED_LANES < chips ? at->first_chip + DG_PAGED_LANES : chips;
}

/* The column up to which the budget reaches in this page, even if no write can be shared. */
static int affordable_end(const dg_paged_link *link, const dg_frame *frame, const place *at)
{
    uint32_t room = dg_device_room(link->device);
    if (room >= DG_PAGED_LANES * DG_PAGED_LANE_WRITES) {
        return DG_PAGED_MAX_COLUMNS;
    }
    uint8_t costs[DG_PAGED_MAX_COLUMNS] = {0};
    for (int chip = at->first_chip; chip < end_chip(link, at); chip++) {
        change found;
        find_change(link, frame, chip, at->page, &found);
        dg_paged_cursor cursor = link->state->cursor[chip];
        for (int column = at->column; column < DG_PAGED_MAX_COLUMNS; column++) {
            if (found.columns << column >> 63) {
                dg_paged_write address[2];
                dg_paged_write *end =
                    dg_paged_address(&link->state->kind, &cursor, at->page, column, address);
                costs[column] = (uint8_t)(costs[column] + (end - address) + 1);
                cursor.column++;
            }
        }
    }
    int column = at->column;
    for (; column < DG_PAGED_MAX_COLUMNS && costs[column] <= room; column++) {
        room -= costs[column];
    }
    return column;
}

/* Sends the page's columns from `at->column` up to `end`. */
static void send_page(dg_paged_link *link, const dg_frame *frame, const place *at, int end)
{
    uint64_t window = dg_paged_columns_from(at->column) & ~dg_paged_columns_from(end);
    dg_paged_lane lanes[DG_PAGED_LANES];
    int count = 0;
    for (int chip = at->first_chip; chip < end_chip(link, at); chip++) {
        change found;
        find_change(link, frame, chip, at->page, &found);
        if (!(found.columns & window)) {
            continue;
        }
        dg_paged_plan_lane(&lanes[count++], link->state, chip, at->page, found.now,
                           found.columns & window, !frame->rewrite);
        if (link->device->shadow) {
            for (int i = 0; i < 8; i++) {
                found.old[i] ^= (found.old[i] ^ found.now[i]) & window;
            }
            dg_paged_scatter(link->device, chip, top_row(link, chip, at->page),
                             link->device->shadow, found.old);
        }
    }
    if (count) {
        link->state->wrote = true;
        dg_paged_send_lanes(link, lanes, count);
    }
}

/* dg_device.resume holds a place in its three low bytes, and this once the scroll is settled. */
enum { BEGUN = 1 << 24 };

static dg_status sweep(dg_paged_link *link, const dg_frame *frame)
{
    dg_device *device = link->device;
    uint32_t resume = device->resume;
    place at = {(uint8_t)(resume >> 16), (uint8_t)(resume >> 8), (uint8_t)resume};
    for (; at.first_chip < device->panel->chips; at.first_chip += DG_PAGED_LANES, at.page = 0) {
        for (; at.page < link->state->kind.lines / 8; at.page++, at.column = 0) {
            int end = affordable_end(link, frame, &at);
            send_page(link, frame, &at, end);
            if (end < DG_PAGED_MAX_COLUMNS) {
                device->resume = (uint32_t)(BEGUN | at.first_chip << 16 | at.page << 8 | end);
                return DG_PENDING;
            }
        }
    }
    return DG_OK;
}

/* Whether each page is 8 rows of one tile that begin at a multiple of 8 on the glass. */
static bool is_aligned(const dg_panel *panel)
{
    unsigned sizes = panel->tile_height;
    for (const dg_tile *tile = panel->tiles; tile < panel->tiles + panel->tile_count; tile++) {
        sizes |= tile->y | tile->first_line;
    }
    return sizes % 8 == 0;
}

dg_status dg_paged_send(dg_device *device, const dg_frame *frame)
{
    const dg_panel *panel = device->panel;
    bool is_strip = frame->held.width < panel->width || frame->held.height < panel->height;
    if (is_strip && !device->shadow && !is_aligned(panel)) {
        return DG_FAIL(DG_ERR_UNSUPPORTED,
                       "panel %.23s has pages that straddle strips: give it a shadow or a whole "
                       "canvas",
                       panel->name);
    }
    dg_paged_link link = dg_paged_open(device);
    if (frame->may_scroll && !device->resume && !dg_paged_shift(&link, frame)) {
        return DG_PENDING;
    }
    dg_status status = sweep(&link, frame);
    dg_paged_close(&link);
    return status;
}
