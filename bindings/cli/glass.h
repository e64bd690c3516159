/* What the drawing commands share: opening the display, flushing it, and showing the result. */
#ifndef DG_CLI_GLASS_H
#define DG_CLI_GLASS_H

#include "options.h"

const char *panel_string(const arguments *given);

dg_status open_display(dg_display **display, const arguments *given);

/* Adds the glass to the GIF that -o names, if it does, to stay for --delay or else `usual_ms`.
 * 0 is real time. */
dg_status record_frame(dg_model *model, const arguments *given, uint32_t usual_ms);

/* Flushes and records a frame. */
dg_status flush_frame(dg_display *display, const arguments *given, uint32_t usual_ms);

/* The same for one of many, which the terminal then shows in place of the one before. */
dg_status pass_frame(dg_display *display, const arguments *given, uint32_t usual_ms);

/* Waits for --delay or else for `usual_ms`, or until a key in a live view. False if that closed. */
bool pause_between_frames(dg_display *display, const arguments *given, uint32_t usual_ms);

/* Whether the glass goes to the terminal, for want of a file or a real module. */
bool uses_terminal(const arguments *given);

/* Whether the bus is "window" or "terminal". */
bool has_live_view(const arguments *given);

/* Whether someone sees the frames as they pass, on a bus or in the terminal. */
bool is_watched(const arguments *given);

/* Saves the glass as -o says, or draws it in the terminal, or does nothing. */
dg_status show_glass(dg_model *model, const arguments *given);

/* Leaves a live view open until the user closes it, unless `status`, which it returns, failed. */
dg_status hold_live_view(dg_display *display, const arguments *given, dg_status status);

/* Closes a display, which may be NULL, keeping its trace only if `status` is DG_OK. */
dg_status close_display(dg_display *display, dg_status status);

#endif
