/* Text files as people save them. */
#ifndef DG_FONTS_TEXT_FILE_H
#define DG_FONTS_TEXT_FILE_H

#include "core/os/input.h"

/* dg_text_load() from any input, memory included. */
dg_status dg_text_read(char **text, dg_input *input, const char *encoding);

#endif
