/* The one place that writes users' files: whole or not at all. */
#ifndef DG_CORE_OUTPUT_H
#define DG_CORE_OUTPUT_H

#include <dotglass/status.h>

typedef struct dg_output dg_output;

/* Writes go to a temporary file beside `path`; "-" (standard output), pipes and devices are written
 * directly. Fails with DG_ERR_IO or DG_ERR_MEMORY. */
dg_status dg_output_open(dg_output **output, const char *path);
/* Collects the bytes for dg_output_take(). */
dg_status dg_output_open_memory(dg_output **output);

/* The first failure is kept for dg_output_flush() and dg_output_finish(). A closed pipe is such
 * a failure, not a signal. */
void dg_output_write(dg_output *output, const void *bytes, size_t count);
void dg_output_print(dg_output *output, const char *format, ...) DG_PRINTF(2, 3);
/* Hands what is buffered to the system, and returns the first failure. */
dg_status dg_output_flush(dg_output *output);

/* Each of these three frees `output`. */
/* Puts the file in place. After a failure, a file that was at the path is as it was. */
dg_status dg_output_finish(dg_output *output);
/* The collected bytes, with a NUL after them, for free(). */
dg_status dg_output_take(dg_output *output, uint8_t **bytes, size_t *size);
/* Leaves no trace. NULL is harmless. */
void dg_output_discard(dg_output *output);

#endif
