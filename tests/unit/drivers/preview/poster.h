/* A model for preview tests: its glass shows a poster, whatever the panel's shape and look. */
#ifndef DG_TEST_PREVIEW_POSTER_H
#define DG_TEST_PREVIEW_POSTER_H

#include <dotglass/preview.h>

#include "support/check.h"

/* `poster` has a line a row: '#' is lit, 'h' blinks at 16 Hz, and 'b' goes out after 410 ms.
 * The panel's sizes are taken from it unless they are set. */
dg_model *new_poster_model(const char *poster, dg_panel panel);

#endif
