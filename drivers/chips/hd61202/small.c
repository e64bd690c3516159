/* The HD61202 in the least flash: one chip at a time, a dot at a time, with timed waits. */
#include <dotglass/hd61202.h>

#include "drivers/chips/hd61202/kind.h"

enum { DATA = DG_REGISTER_DATA << 8 };

/* `write` is an instruction, or DATA plus a byte. */
static void put(dg_device *device, unsigned chip, unsigned write)
{
    uint8_t byte = (uint8_t)write;
    dg_device_write(device, 1U << chip, (dg_register)(write >> 8), &byte, 1);
    dg_device_wait(device, device->panel->timing.busy_ns);
}

static dg_status start(dg_device *device, bool cold)
{
    /* With a shadow the display hands over the whole glass each time, and no budget would end. */
    if (device->shadow) {
        return DG_FAIL(DG_ERR_ARG,
                       "the small hd61202 driver takes no shadow; use dg_driver_hd61202");
    }
    if (cold) {
        dg_device_reset(device);
    }
    dg_device_wait(device, device->panel->timing.busy_ns);
    for (unsigned chip = device->panel->chips; chip-- > 0;) {
        /* 64 writes fill a page from any column. */
        for (unsigned left = cold * 8U * 64; left-- > 0;) {
            if (left % 64 == 63) {
                put(device, chip, DG_HD61202_SET_PAGE + left / 64);
            }
            put(device, chip, DATA);
        }
        put(device, chip, DG_HD61202_SET_START);
        put(device, chip, DG_HD61202_DISPLAY_OFF + (unsigned)device->on);
    }
    return DG_OK;
}

static dg_status show(dg_device *device)
{
    return start(device, false);
}

/* The 8 dots of column `x` from row `y` on, the first in bit 0, going down or up by `step`. */
static unsigned column_byte(const dg_frame *frame, int x, int y, int step)
{
    unsigned byte = 0, across = (unsigned)(x - frame->held.x);
    y -= frame->held.y;
    for (unsigned bit = 1; bit < DATA; bit <<= 1, y += step) {
        if ((unsigned)y < (unsigned)frame->held.height &&
            frame->dots[(unsigned)y * frame->stride + across / 8] << across % 8 & 0x80) {
            byte |= bit;
        }
    }
    return byte;
}

/* dg_device.resume is the next byte: 3 bits of tile, 3 of page within it, and 6 of column. */
static dg_status send(dg_device *device, const dg_frame *frame)
{
    uint32_t addressed = UINT32_MAX; /* the tile and page of the latest byte sent */
    for (uint32_t at; (at = device->resume) / 512 < device->panel->tile_count; device->resume++) {
        const dg_panel *panel = device->panel;
        const dg_tile *tile = &panel->tiles[at / 512];
        int column = (int)(at % 64), line = (int)(at / 8 & 56), step = 1;
        int x = panel->tile_width - 1 - column, y = panel->tile_height - 1 - line;
        if ((x | y) < 0) {
            continue;
        }
        if ((panel->tile_height | tile->y | tile->first_line) % 8) {
            return DG_FAIL(DG_ERR_UNSUPPORTED, "the small hd61202 driver needs tiles on the 8-row "
                                               "grid; use dg_driver_hd61202");
        }
        x = tile->x + (tile->flags & DG_TILE_MIRROR_X ? x : column);
        if (tile->flags & DG_TILE_MIRROR_Y) {
            step = -1;
        } else {
            y = line;
        }
        y += tile->y;
        if ((unsigned)((y | 7) - frame->area.y) >= (unsigned)frame->area.height + 7) {
            device->resume |= 63;
            continue;
        }
        if ((unsigned)(x - frame->area.x) >= (unsigned)frame->area.width) {
            continue;
        }
        unsigned write = DATA | column_byte(frame, x, y, step), chip = tile->chip;
        if (dg_device_room(device) < 3) {
            return DG_PENDING;
        }
        if (addressed != at / 64) {
            addressed = at / 64;
            put(device, chip, DG_HD61202_SET_PAGE + (unsigned)(tile->first_line + line) / 8);
            put(device, chip, DG_HD61202_SET_COLUMN + (unsigned)column);
        }
        put(device, chip, write);
    }
    return DG_OK;
}

const dg_driver dg_driver_hd61202_small = {
    .struct_size = sizeof(dg_driver),
    .abi_version = DG_ABI_VERSION,
    .controller = "hd61202",
#ifndef DG_FREESTANDING
    /* Firmware's rows are constants that a preview can check, and send() clips anyway. */
    .check = dg_hd61202_check,
#endif
    .start = start,
    .send = send,
    .show = show,
};
