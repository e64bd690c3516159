/* The one place that reads users' files: buffered, from a path, standard input or memory. */
#ifndef DG_CORE_INPUT_H
#define DG_CORE_INPUT_H

#include <dotglass/status.h>

#define DG_INPUT_END (-1)
#define DG_INPUT_PEEK_MAX 512

typedef struct dg_input dg_input;

/* "-" is standard input. Fails with DG_ERR_NOT_FOUND, DG_ERR_IO or DG_ERR_MEMORY. */
dg_status dg_input_open(dg_input **input, const char *path);
/* `bytes` must outlive the input. `name` is copied, for messages. */
dg_status dg_input_open_memory(dg_input **input, const void *bytes, size_t size, const char *name);
void dg_input_close(dg_input *input);

/* The path, or "standard input". */
const char *dg_input_name(const dg_input *input);

/* From here on, drops a byte-order mark and turns UTF-16 (marked, or evident from its zero bytes)
 * into UTF-8. Other bytes pass as they are. Call it before reading; peeking first is fine. */
void dg_input_decode_text(dg_input *input);

/* The next byte, or DG_INPUT_END at the end or after a failure. Blocks for one byte only. */
int dg_input_byte(dg_input *input);
/* Returns less than `count` only at the end or after a failure. */
size_t dg_input_read(dg_input *input, void *bytes, size_t count);
/* Points at the next `count` (up to DG_INPUT_PEEK_MAX) bytes without taking them, and returns how
 * many of them there are. */
size_t dg_input_peek(dg_input *input, const uint8_t **bytes, size_t count);
/* Like dg_input_peek(), for as many bytes as have arrived. It waits for the first alone. */
size_t dg_input_peek_arrived(dg_input *input, const uint8_t **bytes);
/* DG_OK at a true end; otherwise why reading stopped, with its message recorded anew. */
dg_status dg_input_status(const dg_input *input);

/* All that is left, with a NUL after it, for free(). DG_ERR_LIMIT past `limit` bytes. */
dg_status dg_input_slurp(dg_input *input, size_t limit, uint8_t **bytes, size_t *size);

/* What the next bytes look like, such as "a JPEG image" or "a TrueType font"; NULL if unknown. */
const char *dg_input_kind(dg_input *input);

#endif
