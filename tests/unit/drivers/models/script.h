/* Plays short scripts of literal bytes into a model, by way of a trace.
 *
 *   AF       an instruction         =FF      data; =00*128 repeats it, and =80,00 is one line
 *   n3       a lone nibble          w50      a wait, in microseconds
 *   reset    a pulse                p50      a pause of that long after each line from here on */
#ifndef DG_TEST_SCRIPT_H
#define DG_TEST_SCRIPT_H

#include "support/check.h"

#include <dotglass/dotglass.h>

/* Plays `start` before each script from here on, on `panel`. */
void script_begin(const char *panel, const char *start);

/* The model after the script, which must be accepted. It lasts until the next call. */
dg_model *script_play(const char *script);

/* Exactly these dots must be set, as x,y with either a range: "0,0 5,0-7 2-9,8". */
void expect_dots(const char *script, const char *dots);

void expect_dot_count(const char *script, int count);
void expect_refusal(const char *script, const char *phrase);

/* There must be a warning with `phrase`, or none at all if that is NULL. */
void expect_warning(const char *script, const char *phrase);

/* The explanation must end with `words`, each line followed by a newline. */
void expect_words(const char *script, const char *words);

#endif
