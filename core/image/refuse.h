/* Telling the user why a file is no image that we read, and what to do about it. */
#ifndef DG_IMAGE_REFUSE_H
#define DG_IMAGE_REFUSE_H

#include "core/os/input.h"

/* DG_ERR_FORMAT for what comes next in `input`. `kind` is dg_input_kind() of the file's start. */
dg_status dg_refuse_image(dg_input *input, const char *kind, uint64_t frames_read);

#endif
