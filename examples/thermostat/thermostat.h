/* A thermostat's settings and screens. It needs no heap and no operating system, so the same two
 * files serve main.c at the desk and the Arduino library's Thermostat sketch. */
#ifndef THERMOSTAT_H
#define THERMOSTAT_H

#include <dotglass/dotglass.h>

DG_BEGIN_DECLS

/* `knob`: the events come from a rotary encoder. */
dg_status thermostat_start(bool knob);

/* Lets five minutes pass in a simulated room. */
void thermostat_step(void);

/* Up and down change the target, and select opens the settings. */
void thermostat_handle(dg_event event);

/* For dg_display_paint(): from 128x64, from 320x240, and on a character module, for which the
 * context is the display. Firmware links only the fonts of the one that it names. */
dg_paint_fn thermostat_paint_small, thermostat_paint_large, thermostat_paint_cells;

DG_END_DECLS
#endif
