/* A board that prints what happens on its pins as a bus trace. */
#ifndef TRACING_BOARD_H
#define TRACING_BOARD_H

#include "examples/firmware/board.h"

/* Starts a new trace, of `wired`. Without a call, it is of a G1216. */
void trace_panel(const dg_panel *wired);

/* Prints the time waited so far, then starts a line with `name`. */
void trace_event(const char *name);

void trace_hex(unsigned byte);

#endif
