/* What the driver's table shares with its own functions. */
#ifndef DG_SED1330_DRIVER_H
#define DG_SED1330_DRIVER_H

#include "drivers/chips/sed1330/state.h"

dg_status dg_sed1330_check(const dg_panel *panel);

/* Makes `plan` one blank layer of the glass's size. */
void dg_sed1330_plain_plan(const dg_device *device, ram_plan *plan);

/* Turns the ring of screen 0 if that makes `frame` cheaper. False if the budget has no room. */
bool dg_sed1330_follow_scrolling(dg_device *device, const dg_frame *frame);

/* Sends `frame` to a screen, from its start if `fresh`. False: the budget ran out,
 * and the place is noted. */
bool dg_sed1330_send_screen(dg_device *device, int index, const dg_frame *frame, bool fresh);

/* Reads the first `columns` bytes of the first `rows` rows of a screen, packed together. */
void dg_sed1330_read_screen(dg_device *device, int index, uint8_t *bytes, int columns, int rows);

/* The writes that fit in a line's retrace on this bus, which must be able to read. */
int dg_sed1330_time_retrace(dg_device *device);

/* Writes data bytes during line retraces alone. The bus must be able to read. */
void dg_sed1330_write_paced(dg_device *device, const uint8_t *bytes, size_t count);

#endif
