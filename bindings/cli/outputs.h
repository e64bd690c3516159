/* What -o and --trace name, and what may go with them. */
#ifndef DG_CLI_OUTPUTS_H
#define DG_CLI_OUTPUTS_H

#include "options.h"

bool writes_gif(const arguments *given);

/* Whether -o names a .c, .h or .xbm file. */
bool writes_source(const arguments *given);

/* Whether that file is to hold the image or text at its own size, rather than a panel's glass. */
bool keeps_own_size(const arguments *given);

/* How far the picture of the glass is turned. Only replay does that: the others turn the canvas. */
int picture_rotation(const arguments *given);

/* Fails if -o - would send a PNG to a terminal. */
dg_status check_picture_destination(const arguments *given);

/* Saves the dots as -o and --name say. */
dg_status export_dots(const dg_canvas *dots, const arguments *given);

/* The same for a text, unwrapped, in a bitmap that just holds its lines and all of their ink. */
dg_status export_label(const dg_font *font, const char *text, const dg_text_style *style,
                       const arguments *given);

/* Any failure of these two is wrong usage. */
dg_status check_output_options(const arguments *given);
/* Refuses -o and --trace if they name an input, or each other. */
dg_status check_overwriting(const arguments *given);

#endif
