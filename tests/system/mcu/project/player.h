/* Shows two frames on a module, and prints the trace and the canvas. */
#ifndef PLAYER_H
#define PLAYER_H

#include <dotglass/dotglass.h>

typedef struct {
    const dg_panel *panel;
    const dg_driver *driver;
    bool on_pins; /* Through the parallel bus, rather than a bus that only prints. */
} module;

typedef enum { SHADOW, STRIPS, STRIPS_WITH_CHECKSUMS } memory_choice;

void play(const module *shown_on, memory_choice choice);

/* Ends the program unless `status` is DG_OK. */
void expect_ok(dg_status status);

/* The program defines this. */
void draw_frame(dg_display *display, dg_canvas *canvas, int frame);

#endif
