/* With no record of the glass there is nothing to plan: every page of the area is sent, a tile of
 * 8 by 8 dots at a time. That spares the smallest firmware the planner's flash. */
#include "drivers/planner/page_mode.h"

enum { SEEK_WRITES = 3 };

/* Turns the tile whose top left is the glass's dot (x, y) into column bytes. */
static void load_tile(const dg_frame *frame, int x, int y, uint8_t columns[8])
{
    size_t at = (size_t)(y - frame->held.y) * frame->stride + (size_t)(x - frame->held.x) / 8;
    for (int row = y; row < y + 8; row++, at += frame->stride) {
        uint8_t dots = row < frame->held.y + frame->held.height ? frame->dots[at] : 0;
        for (uint8_t *column = columns; column < columns + 8; column++) {
            *column = (uint8_t)(*column >> 1 | (dots & 0x80));
            dots = (uint8_t)(dots << 1);
        }
    }
}

dg_status dg_page_mode_send_direct(dg_device *device, const dg_frame *frame)
{
    const dg_rect *area = &frame->area;
    const int right = area->x + area->width;
    uint8_t columns[8] = {0};
    unsigned tile = 0;
    dg_run run;
    run.bytes = columns;
    for (int y = area->y & ~7; y < area->y + area->height; y += 8) {
        run.line = y >> 3;
        run.seek = DG_SEEK_LINE;
        for (run.column = area->x & ~7; run.column < right; run.column += 8, tile++) {
            if (tile < (unsigned)device->resume) {
                continue;
            }
            if (dg_device_room(device) < SEEK_WRITES + sizeof columns) {
                device->resume = tile;
                return DG_PENDING;
            }
            load_tile(frame, run.column, y, columns);
            run.count = right - run.column < 8 ? right - run.column : 8;
            dg_page_mode_write(device, &run);
            run.seek = DG_SEEK_NONE;
        }
    }
    return DG_OK;
}
