#include "glass.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { GIF_FRAME_MS = 100 };

static dg_status print_words(uint64_t line, const char *words, void *context)
{
    (void)context;
    if (printf("%5" PRIu64 "  %s\n", line, words) < 0) {
        return dg_fail(DG_ERR_IO, "standard output: cannot write: %s", strerror(errno));
    }
    return DG_OK;
}

static dg_status record(dg_model *model, void *given)
{
    return record_frame(model, given, GIF_FRAME_MS);
}

dg_status run_replay(const arguments *given)
{
    dg_replay_config config = {
        .struct_size = sizeof config,
        .on_words = given->number[OPTION_EXPLAIN] ? print_words : NULL,
        .ignore_timing = given->number[OPTION_IGNORE_TIMING],
        .panel = given->text[OPTION_PANEL],
        .rom = given->text[OPTION_ROM],
        .on_frame = record,
        .context = (void *)given,
    };
    dg_model *model = NULL;
    dg_status status = dg_trace_replay(&model, given->operands[0], &config);
    (void)fflush(stdout); /* The words come before any warning or error. */
    status = status == DG_OK ? show_glass(model, given) : status;
    dg_model_free(model);
    return close_display(NULL, status);
}
