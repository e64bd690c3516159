/* The bring-up screens of `dotglass check`. */
#ifndef DG_CLI_SCREENS_H
#define DG_CLI_SCREENS_H

#include <dotglass/dotglass.h>

typedef struct {
    const char *name;
    dg_status (*draw)(dg_display *display); /* on a cleared canvas */
    const char *advice;                     /* what it should look like, and what faults do */
} screen;

/* Each list ends with one that has no name. */
const screen *graphic_screens(const dg_panel *panel);
extern const screen character_screens[];

/* Clears the canvas and draws a screen turned by `rotate`, unless it would then name the wrong data
 * lines or edges, or is made of a ROM's characters. */
dg_status draw_screen(const screen *shown, dg_display *display, int rotate);

#endif
