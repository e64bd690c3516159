/* What the fuzz targets share. A target takes any bytes, and aborts if a promise is broken. */
#ifndef DG_TEST_FUZZ_H
#define DG_TEST_FUZZ_H

#include "core/os/input.h"

#include <dotglass/dotglass.h>

#define FUZZ_COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* The bytes that are left. Taking from an empty input gives zeros. */
typedef struct fuzz_input {
    const uint8_t *bytes;
    size_t size;
} fuzz_input;

/* Returns what the library made of the input as a whole. */
typedef dg_status fuzz_target(fuzz_input input);

#define FUZZ_TARGETS(X)                                                                            \
    X(bus) X(controls) X(draw) X(font) X(image) X(panel) X(psf) X(rom) X(text) X(trace) X(ui)
#define FUZZ_DECLARE(name) fuzz_target fuzz_##name;
FUZZ_TARGETS(FUZZ_DECLARE)

/* NULL if there is none. */
fuzz_target *fuzz_target_named(const char *name);

uint8_t fuzz_byte(fuzz_input *input);
/* Mostly near a small canvas, else anywhere, with a liking for the ends of the integer types. */
int fuzz_int(fuzz_input *input);
dg_rect fuzz_rect(fuzz_input *input);
/* Takes up to `count` bytes. */
fuzz_input fuzz_take(fuzz_input *input, size_t count);
/* Takes a line, which comes without its LF. */
fuzz_input fuzz_line(fuzz_input *input);

/* These two are for free(), and of the exact size, so that ASan sees a step past the end. */
char *fuzz_string(fuzz_input input);
void *fuzz_block(size_t size);

/* The input as a file, for dg_input_close(). */
dg_input *fuzz_file(fuzz_input input);

/* The arguments of a call, taken beforehand because compilers evaluate them in different orders. */
typedef struct fuzz_call {
    uint8_t kind, flags;
    int n[6];
    dg_rect area; /* The first four numbers. */
    char text[32];
} fuzz_call;

fuzz_call fuzz_next_call(fuzz_input *input);

_Noreturn void fuzz_broken(const char *promise, const char *detail, const char *file, int line);
#define FUZZ_CHECK(promise) ((promise) ? (void)0 : fuzz_broken(#promise, "", __FILE__, __LINE__))

void fuzz_check_ok(dg_status status, const char *call, const char *file, int line);
#define FUZZ_OK(call) fuzz_check_ok(call, #call, __FILE__, __LINE__)

bool fuzz_is_printable(const char *text);

/* Returns `status`. A failure must have its own message, which is one printable line. */
dg_status fuzz_explained(dg_status status);

/* Takes the warnings that wait. Each must be one printable line too. */
void fuzz_check_warnings(void);

/* canvas.c */

/* A copy with dots of its own, for fuzz_canvas_free(). */
dg_canvas fuzz_canvas_copy(const dg_canvas *canvas);
void fuzz_canvas_free(dg_canvas *canvas);
size_t fuzz_canvas_bytes(const dg_canvas *canvas);
bool fuzz_same_dots(const dg_canvas *one, const dg_canvas *other);
void fuzz_check_spare_bits(const dg_canvas *canvas);
/* The smallest rectangle round the set dots; all zeros if there is none. */
dg_rect fuzz_ink(const dg_canvas *canvas);
bool fuzz_rect_holds(dg_rect outer, dg_rect inner);

/* layout.c. Draws `text` in the style that `options` give, and holds it against its measure. */
dg_status fuzz_check_layout(const dg_font *font, const char *text, fuzz_input options);

#endif
