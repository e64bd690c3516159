/* The instructions, and one paced access. */
#ifndef DG_HD44780_LINK_H
#define DG_HD44780_LINK_H

#include "drivers/cells/state.h"

enum {
    CLEAR = 0x01,
    HOME = 0x02,
    COUNT_UP = 0x06,
    DISPLAY_OFF = 0x08, /* Either takes a dg_hd44780_cursor in its low bits. */
    DISPLAY_ON = 0x0C,
    SHIFT_LEFT = 0x18,
    SHIFT_RIGHT = 0x1C,
    FUNCTION_SET = 0x20,
    EIGHT_BIT = 0x10,
    TWO_LINES = 0x08,
    TALL_FONT = 0x04,
    CGRAM_AT = 0x40,
    DDRAM_AT = 0x80,
    BUSY_FLAG = 0x80
};

/* Writes a byte to the chips in the mask. A bus that reads polls before it; others wait after. */
void dg_hd44780_put(dg_device *device, unsigned chips, dg_register to, int byte);

static inline int display_control(const dg_device *device, int cursor)
{
    return (device->on ? DISPLAY_ON : DISPLAY_OFF) | cursor;
}

static inline int slot_pointer(const dg_panel *panel, int slot)
{
    return CGRAM_AT + slot * codes_per_slot(panel) * SHORT_ROWS;
}

#endif
