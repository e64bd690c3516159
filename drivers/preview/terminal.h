/* The glass as text. */
#ifndef DG_PREVIEW_TERMINAL_H
#define DG_PREVIEW_TERMINAL_H

#include "drivers/preview/snapshot.h"

/* As dg_preview_terminal(), in at most `columns` and `lines`, where 0 is no limit. */
dg_status dg_snapshot_text(char **text, const dg_snapshot *snapshot, bool color, int columns,
                           int lines);

#endif
