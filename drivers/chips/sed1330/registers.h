/* The controller's registers, worked out from the plan and sent when they differ.
 * The functions that return bool give false if the budget ran out first. */
#ifndef DG_SED1330_REGISTERS_H
#define DG_SED1330_REGISTERS_H

#include "drivers/chips/sed1330/link.h"

/* TC/R must exceed C/R by LEAST_RETRACE. Each of its units takes CLOCKS_PER_BYTE. */
enum { LEAST_RETRACE = 4, CLOCKS_PER_BYTE = 9 };

/* SCROLL with SAD1 and SL1 alone. */
enum { RING_TURN_WRITES = 4 };

/* C/R and TC/R. */
unsigned dg_sed1330_last_byte(const dg_device *device);
unsigned dg_sed1330_line_time(const dg_device *device);

/* SYSTEM SET, whatever state the controller is in. The settings are left for later, so that a
 * repair fits the smallest budget. */
void dg_sed1330_send_system(dg_device *device);

/* Sends the settings if dg_sed1330_send_system() has left any. */
bool dg_sed1330_restore_settings(dg_device *device);

/* Makes the glass follow the planner's start line. The caller has found the room. */
void dg_sed1330_turn_ring(dg_device *device);

/* Views, the split, the overlay, the cursor's form and the user glyphs' address. */
bool dg_sed1330_send_settings(dg_device *device);

/* Leaves the controller as it should be between accesses: cursor parked, shown or not, asleep. */
bool dg_sed1330_settle(dg_device *device);

#endif
