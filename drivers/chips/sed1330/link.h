/* Instructions to the controller, with a record of its cursor and of its sleep. */
#ifndef DG_SED1330_LINK_H
#define DG_SED1330_LINK_H

#include "drivers/chips/sed1330/state.h"

enum {
    THE_CHIP = 1,
    SYSTEM_SET = 0x40,
    MWRITE = 0x42,
    MREAD = 0x43,
    SCROLL = 0x44,
    CSRW = 0x46,
    CSRR = 0x47,
    CSRDIR = 0x4C, /* plus a dg_sed1330_direction */
    SLEEP_IN = 0x53,
    DISPLAY_OFF = 0x58,
    DISPLAY_ON = 0x59,
    HDOT_SCR = 0x5A,
    OVLAY = 0x5B,
    CGRAM_ADR = 0x5C,
    CSRFORM = 0x5D
};

/* SYSTEM SET's first parameter. */
uint8_t dg_sed1330_system_mode(const ram_plan *plan);

/* Ends sleep, leaving the display off. */
void dg_sed1330_wake(dg_device *device);

/* The budget's writes that are left once the controller is awake. */
uint32_t dg_sed1330_room(const dg_device *device);

/* Wakes the controller if it sleeps, then sends an instruction and its parameters. */
void dg_sed1330_command(dg_device *device, unsigned code, const uint8_t *parameters, size_t count);

/* The writes that dg_sed1330_aim() would take. */
uint32_t dg_sed1330_aim_cost(const chip_record *chip, unsigned address, unsigned direction);

/* Sets the cursor's address and direction, sending only what differs. */
void dg_sed1330_aim(dg_device *device, unsigned address, unsigned direction);

/* Writes RAM at the cursor, which must step right or down. */
void dg_sed1330_write(dg_device *device, const uint8_t *bytes, size_t count);

#endif
