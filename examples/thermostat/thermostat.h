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

/* Firmware saves flash with copies of these that hold only the characters in use, and saves
 * more with no `axis`, which leaves the chart a bare line. */
typedef struct thermostat_fonts {
    const dg_font *text, *digits, *icons, *axis; /* sans7, digits24, icons8 and 3x5. */
} thermostat_fonts;

/* The screens, for dg_display_paint(). Firmware links only the one that it names. */
void thermostat_paint_small(dg_canvas *canvas, void *fonts);   /* For 128x64. */
void thermostat_paint_large(dg_canvas *canvas, void *unused);  /* For 320x240. */
void thermostat_paint_cells(dg_canvas *unused, void *display); /* For a character module. */

DG_END_DECLS
#endif
