/* The instructions that the SSD1306, SH1106, SH1107 and ST7565 have in common. Parameters go as
 * instructions too, and the chips are never busy. */
#ifndef DG_PLANNER_PAGE_MODE_H
#define DG_PLANNER_PAGE_MODE_H

#include "drivers/chips/graphic_driver.h"

enum {
    DG_COLUMN_LOW = 0x00,
    DG_COLUMN_HIGH = 0x10,
    DG_START_LINE = 0x40,
    DG_CONTRAST = 0x81,
    DG_SEGMENT_ORDER = 0xA0, /* plus 1 to reverse it */
    DG_SHOW_RAM = 0xA4,
    DG_ALL_DOTS_ON = 0xA5,
    DG_INVERSE = 0xA6, /* plus 1 */
    DG_DISPLAY = 0xAE, /* plus 1 for on */
    DG_PAGE = 0xB0,
    DG_COMMON_ORDER = 0xC0, /* plus 8 to reverse it */
    /* The OLEDs alone. */
    DG_OLED_ROWS = 0xA8,
    DG_OLED_OFFSET = 0xD3,
    DG_OLED_CLOCK = 0xD5,
    DG_OLED_PRECHARGE = 0xD9,
    DG_OLED_COMMON_PADS = 0xDA,
    DG_OLED_DESELECT_LEVEL = 0xDB
};

enum { DG_PAGE_MODE_ROWS = 64 };

typedef struct dg_page_mode_state {
    dg_planner_state planner;
    uint8_t first_column, first_line; /* in RAM, of the glass as it is flipped */
} dg_page_mode_state;

void dg_page_mode_command(dg_device *device, uint8_t command);
void dg_page_mode_set(dg_device *device, uint8_t command, uint8_t parameter);
void dg_page_mode_commands(dg_device *device, const DG_FLASH uint8_t *commands, size_t count);
void dg_page_mode_send_start_line(dg_device *device);

/* Leaves the chip ready for an instruction. If `cold`, also resets it and hides the dots. */
void dg_page_mode_begin(dg_device *device, bool cold);

/* Sends the directions and start line of the panel, flipped as the settings say. */
void dg_page_mode_orient(dg_device *device, int ram_columns);

/* Tells an SSD1306 or SH1106 how many rows the glass has, and which pads they are on. */
void dg_page_mode_oled_rows(dg_device *device);

/* Blanks the glass through the driver's own send(), so that start() links no second layout. */
void dg_page_mode_blank(dg_device *device);

/* Refuses a glass that lies outside the RAM. */
dg_status dg_page_mode_check(const dg_panel *panel, int ram_columns);

/* The slots of a dg_driver. dg_page_mode_scroll() is send() with hardware scroll, and
 * dg_page_mode_send_small() is send() without the shadow. */
void dg_page_mode_describe(const dg_panel *panel, dg_abilities *abilities);
dg_status dg_page_mode_send(dg_device *device, const dg_frame *frame);
dg_status dg_page_mode_send_small(dg_device *device, const dg_frame *frame);
dg_status dg_page_mode_scroll(dg_device *device, const dg_frame *frame);
dg_status dg_page_mode_show(dg_device *device);

#endif
