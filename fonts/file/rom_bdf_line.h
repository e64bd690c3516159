/* A BDF file as lines of words. */
#ifndef DG_FONTS_ROM_BDF_LINE_H
#define DG_FONTS_ROM_BDF_LINE_H

#include "core/os/input.h"

#define DG_BDF_WORDS 5
#define DG_BDF_WORD_BYTES 64

/* Longer words, and words past the fifth, are cut off: only comments and properties need them. */
typedef struct dg_bdf_line {
    dg_input *input;
    size_t number, bytes_read;
    bool after_return;
    size_t count;
    char words[DG_BDF_WORDS][DG_BDF_WORD_BYTES];
} dg_bdf_line;

/* Moves to the next line that is neither blank nor a comment. `count` is 0 at the end. */
dg_status dg_bdf_next(dg_bdf_line *line);

/* Whether the line starts with `keyword`. */
bool dg_bdf_is(const dg_bdf_line *line, const char *keyword);

/* The `count` decimal numbers that follow the keyword. */
dg_status dg_bdf_numbers(const dg_bdf_line *line, int *numbers, size_t count);

/* Fails with DG_ERR_FORMAT, naming the file and the line. */
dg_status dg_bdf_fail(const dg_bdf_line *line, const char *format, ...) DG_PRINTF(2, 3);

#endif
