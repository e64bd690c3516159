/* The instructions, paced accesses and start-up. */
#ifndef DG_HD44780_LINK_H
#define DG_HD44780_LINK_H

#include "drivers/cells/layout.h"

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

/* Writes a byte to the chips in the mask. It polls before that, or else waits after. */
void dg_hd44780_put(dg_device *device, unsigned chips, dg_register to, uint8_t byte);

void dg_hd44780_instruct(dg_device *device, unsigned chips, uint8_t instruction);

/* Waits until the chips in the mask can be read or written, on a bus that reads. */
void dg_hd44780_await(dg_device *device, unsigned chips);

/* On a bus that reads, fails with DG_ERR_BUS if a chip is absent. It moves the address counter. */
dg_status dg_hd44780_check_presence(dg_device *device);

/* The function set for the panel and its bus. */
uint8_t dg_hd44780_function(const dg_device *device);

static inline unsigned all_chips(const dg_device *device)
{
    return device->panel->chips > 1 ? 3 : 1;
}

static inline bool has_room(const dg_device *device, uint8_t writes)
{
    return dg_device_room(device) >= writes;
}

static inline uint8_t display_control(const dg_device *device, uint8_t cursor)
{
    return (uint8_t)((device->on ? DISPLAY_ON : DISPLAY_OFF) | cursor);
}

/* What the two drivers share. Starting sets the registers from any state; cold, it also clears all
 * RAM. Reading back needs the ROM's dots. */
dg_status dg_hd44780_check(const dg_panel *panel);
void dg_hd44780_describe(const dg_panel *panel, dg_abilities *abilities);
dg_status dg_hd44780_start(dg_device *device, bool cold);
dg_status dg_hd44780_show(dg_device *device);
dg_status dg_hd44780_read(dg_device *device, dg_canvas *glass);

#endif
