/* What the HD61202 and HD44102 share: several chips to a module, each busy for a while after every
 * access, with one-byte instructions and the same status bits. */
#ifndef DG_PLANNER_PAGED_H
#define DG_PLANNER_PAGED_H

#include "drivers/planner/plan.h"

/* One controller's facts and instructions. It is also its driver's extension. */
typedef struct dg_paged_kind {
    dg_driver_extension extension;
    uint8_t display_off; /* plus 1 for on */
    uint8_t count_up;    /* 0: it always does */
    uint8_t set_page;    /* plus the page; 0: set_column carries the page */
    uint8_t set_column;  /* plus the column, plus the page times page_weight */
    uint8_t page_weight;
    uint8_t set_start; /* plus the line times start_weight */
    uint8_t start_weight;
    dg_chip chip;
} dg_paged_kind;

/* The dg_chip of a kind, less its geometry and costs. */
#define DG_PAGED_CHIP                                                                              \
    .struct_size = sizeof(dg_chip), .layout = dg_bytes_are_columns, .write = dg_paged_queue_run,   \
    .send_start_line = dg_paged_send_start_lines

typedef struct dg_paged_state {
    dg_planner_state planner;
    bool rolls_due;                   /* they have changed since they were sent */
    int8_t rolls[DG_PANEL_MAX_CHIPS]; /* the user's start line, which may go backwards */
} dg_paged_state;

static inline const dg_paged_kind *dg_paged_kind_of(const dg_device *device)
{
    return ((const dg_display *)device)->driver->extension; /* The device is its first member. */
}

/* A write: an instruction, or a data byte plus DG_PAGED_DATA. */
enum { DG_PAGED_DATA = DG_REGISTER_DATA << 8 };

/* Writes to `chips`: after polling them on a bus that reads, and else before a timed wait. */
void dg_paged_put(dg_device *device, unsigned chips, unsigned write);

/* Reads a byte from a chip once it is ready. */
uint8_t dg_paged_get(dg_device *device, int chip, dg_register from);

void dg_paged_queue_run(dg_device *device, const dg_run *run);
void dg_paged_send_start_lines(dg_device *device);

/* The slots of a dg_driver. */
void dg_paged_describe(const dg_panel *panel, dg_abilities *abilities);
dg_status dg_paged_start(dg_device *device, bool cold);
dg_status dg_paged_send(dg_device *device, const dg_frame *frame);
dg_status dg_paged_finish(dg_device *device, bool whole);
dg_status dg_paged_show(dg_device *device);

/* The drivers' own functions. `steps` is in units of the kind's scroll_step. */
dg_status dg_paged_set_roll(dg_display *display, const dg_driver *driver, int steps);
dg_status dg_paged_read_status(dg_display *display, const dg_driver *driver, int chip,
                               uint8_t *bits);

#endif
