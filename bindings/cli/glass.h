/* What the drawing commands share: opening the display, flushing it, and showing the result. */
#ifndef DG_CLI_GLASS_H
#define DG_CLI_GLASS_H

#include "options.h"

const char *panel_string(const arguments *given);

dg_status open_display(dg_display **display, const arguments *given);
dg_status flush_frame(dg_display *display, const arguments *given);

/* Waits for --delay, or else for `usual_ms`. */
void pause_between_frames(const arguments *given, int usual_ms);

/* Whether the glass goes to the terminal, for want of a file or a real module. */
bool uses_terminal(const arguments *given);

/* Whether someone sees the frames as they pass, on a bus or in the terminal. */
bool is_watched(const arguments *given);

/* Saves the glass as -o says, or draws it in the terminal, or does nothing. */
dg_status show_glass(dg_model *model, const arguments *given);

/* Closes a display, which may be NULL, keeping its trace only if `status` is DG_OK. */
dg_status close_display(dg_display *display, dg_status status);

#endif
