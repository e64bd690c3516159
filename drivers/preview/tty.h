/* Borrows the user's terminal, and gives it back as it was however the process ends: by exit(), by
 * a signal that the program does not handle, or for a while by Ctrl-Z. */
#ifndef DG_PREVIEW_TTY_H
#define DG_PREVIEW_TTY_H

#include <dotglass/status.h>

/* Opens the terminal for keys that come one by one and unechoed, without blocking. Only one may be
 * borrowed at a time. */
dg_status dg_tty_borrow(int *file);

/* Also ends any scrolling region, and closes the file. */
void dg_tty_give_back(void);

/* Whether it is ours now, and not given back for an exit or a stop that is under way. */
bool dg_tty_is_borrowed(void);

/* Whether the process was stopped since the last call, so that the screen holds other things. */
bool dg_tty_was_stopped(void);

#endif
