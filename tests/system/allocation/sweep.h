/* Runs a job again and again, with memory or disk space ending a little later each time. */
#ifndef DG_TEST_SWEEP_H
#define DG_TEST_SWEEP_H

#include "support/check.h"
#include "support/scratch.h"

#include <dotglass/dotglass.h>

#define FONTS "/usr/share/fonts/"
#define DEJAVU FONTS "truetype/dejavu/DejaVuSans.ttf"
#define ROM_FILE DG_SOURCE_DIR "/tests/unit/fonts/rom/rom-1.0.0.bdf"

/* Makes `call` unless an earlier one has failed. */
#define THEN(call) (status = status == DG_OK ? (call) : status)

/* A job frees all that it made, and writes its result to `out` as its last act. */
typedef dg_status job_fn(const void *subject, const char *out);

/* A suite's .init, so that tests can use bare file names. */
void enter_scratch_folder(void);

/* Fails each allocation in turn: alone, and with all that follow it. The job must give its usual
 * result, or DG_ERR_MEMORY and a message while the file at `out` stays; and must leave no block,
 * descriptor or file behind. */
void fail_each_allocation(job_fn *job, const void *subject, const char *out);

/* The same for a disk that fills at the first, the last and other bytes of `out`, then for a device
 * that is full and for a pipe that nobody reads. */
void fail_writing(job_fn *job, const void *subject, const char *out);

/* Closes `display` after success and abandons it after a failure. */
dg_status finish_display(dg_display *display, dg_status status);

#endif
