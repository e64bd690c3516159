/* The glass on standard output, as text. */
#ifndef DG_CLI_TERMINAL_H
#define DG_CLI_TERMINAL_H

#include "options.h"

/* Draws a frame over the one before, as far down as the window reaches. Does nothing unless
 * standard output is a terminal that can move its cursor. */
dg_status draw_passing_frame(dg_model *model, const arguments *given);

/* Draws the whole glass, or what the window had no room for after draw_passing_frame(). */
dg_status draw_last_frame(dg_model *model, const arguments *given);

/* Prints the library's waiting warnings to standard error. */
void print_warnings(void);

/* Fails if anything that was printed did not arrive. */
dg_status flush_standard_output(void);

#endif
