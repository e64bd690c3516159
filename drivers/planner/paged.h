/* What the page controllers share. A chip's RAM is pages of bytes, each byte a column of 8 dots.
 * Scan row r shows RAM line (start + r) modulo the chip's lines, and tiles put scan rows on the
 * glass. The shadow is the picture on the glass, row-major, so it moves when the hardware scrolls.
 */
#ifndef DG_PAGED_H
#define DG_PAGED_H

#include <dotglass/display.h>

enum { DG_PAGED_MAX_COLUMNS = 64, DG_PAGED_MAX_LINES = 64, DG_PAGED_UNKNOWN = 0xFF };

/* One controller's geometry and instructions. */
typedef struct dg_paged_kind {
    uint8_t columns;
    uint8_t lines;      /* a power of two */
    uint8_t start_step; /* the lines that the start moves by: 1 or 8 */
    uint8_t display_off, display_on;
    uint8_t count_up;   /* 0: it always does */
    uint8_t set_page;   /* plus the page; 0: set_column carries the page */
    uint8_t set_column; /* plus the column, plus the page times page_weight */
    uint8_t page_weight;
    uint8_t set_start; /* plus the line times start_weight */
    uint8_t start_weight;
} dg_paged_kind;

typedef struct dg_paged_cursor {
    uint8_t page, column; /* or DG_PAGED_UNKNOWN */
} dg_paged_cursor;

/* Bytes only, so that it may live in the public state structs. */
typedef struct dg_paged_state {
    dg_paged_kind kind;
    dg_paged_cursor cursor[DG_PANEL_MAX_CHIPS];
    uint8_t start[DG_PANEL_MAX_CHIPS]; /* the RAM line that holds the picture's first scan row */
    uint8_t roll, roll_wanted;         /* the user's offset from that */
    bool wrote;                        /* since the chips were last seen to be on */
} dg_paged_state;

/* The slots of a dg_driver. */
dg_status dg_paged_check(const dg_panel *panel, const dg_paged_kind *kind);
dg_status dg_paged_start(dg_device *device, const dg_paged_kind *kind, bool cold);
dg_status dg_paged_send(dg_device *device, const dg_frame *frame);
dg_status dg_paged_finish(dg_device *device, bool whole);
dg_status dg_paged_show(dg_device *device);
dg_status dg_paged_read(dg_device *device, dg_canvas *glass);

/* The drivers' own functions. `steps` is in units of start_step. */
dg_status dg_paged_set_roll(dg_display *display, const dg_driver *driver, int steps);
dg_status dg_paged_read_status(dg_display *display, const dg_driver *driver, int chip,
                               uint8_t *bits);

/* Which way a growing start line moves the chip's picture: 1 for up, -1 for down, and 0 if the
 * glass hides some of its lines, whose contents the shadow does not know. */
int dg_paged_scroll_sense(const dg_panel *panel, const dg_paged_kind *kind, int chip);

#endif
