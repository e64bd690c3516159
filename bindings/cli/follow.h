/* dotglass text --follow: a stream of text, shown as it arrives. */
#ifndef DG_CLI_FOLLOW_H
#define DG_CLI_FOLLOW_H

#include "text_setup.h"

/* Runs until the input ends, a live view is closed, or SIGINT or SIGTERM comes. */
dg_status follow_text(text_fonts *fonts, const arguments *given);

#endif
