#include "fuzz.h"

#include "core/status.h"
#include "core/text/unicode.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

fuzz_target *fuzz_target_named(const char *name)
{
#define ROW(name) {#name, fuzz_##name},
    static const struct {
        const char *name;
        fuzz_target *run;
    } targets[] = {FUZZ_TARGETS(ROW)};
    for (size_t i = 0; i < FUZZ_COUNT(targets); i++) {
        if (strcmp(name, targets[i].name) == 0) {
            return targets[i].run;
        }
    }
    return NULL;
}

fuzz_input fuzz_take(fuzz_input *input, size_t count)
{
    fuzz_input part = {input->bytes, count < input->size ? count : input->size};
    input->bytes += part.size;
    input->size -= part.size;
    return part;
}

uint8_t fuzz_byte(fuzz_input *input)
{
    fuzz_input part = fuzz_take(input, 1);
    return part.size ? *part.bytes : 0;
}

int fuzz_int(fuzz_input *input)
{
    enum { FIRST_NEGATIVE = 0xA0, FIRST_WIDE = 0xC0, FIRST_EDGE = 0xE0 };
    static const int edges[] = {INT_MAX, INT_MIN, INT16_MAX,  INT16_MIN,
                                1 << 16, 1 << 30, -(1 << 30), 360};
    int tag = fuzz_byte(input);
    if (tag < FIRST_WIDE) {
        return tag < FIRST_NEGATIVE ? tag : tag - FIRST_WIDE;
    }
    if (tag >= FIRST_EDGE) {
        static const int nudges[] = {0, 1, -1, 40};
        return (int)((unsigned)edges[tag % 8] + (unsigned)nudges[tag / 8 % 4]);
    }
    uint32_t bits = 0;
    for (int i = 0; i < 4; i++) {
        bits = bits << 8 | fuzz_byte(input);
    }
    return (int)((int32_t)bits / ((int64_t)1 << (tag - FIRST_WIDE)));
}

dg_rect fuzz_rect(fuzz_input *input)
{
    dg_rect area;
    area.x = fuzz_int(input);
    area.y = fuzz_int(input);
    area.width = fuzz_int(input);
    area.height = fuzz_int(input);
    return area;
}

fuzz_input fuzz_line(fuzz_input *input)
{
    const uint8_t *end = memchr(input->bytes, '\n', input->size);
    fuzz_input line = fuzz_take(input, end ? (size_t)(end - input->bytes) : input->size);
    (void)fuzz_byte(input);
    return line;
}

void *fuzz_block(size_t size)
{
    void *block = calloc(size ? size : 1, 1);
    FUZZ_CHECK(block);
    return block;
}

char *fuzz_string(fuzz_input input)
{
    size_t length = strnlen((const char *)input.bytes, input.size);
    return memcpy(fuzz_block(length + 1), input.bytes, length);
}

dg_input *fuzz_file(fuzz_input input)
{
    dg_input *file = NULL;
    FUZZ_OK(dg_input_open_memory(&file, input.bytes, input.size, "input"));
    return file;
}

fuzz_call fuzz_next_call(fuzz_input *input)
{
    fuzz_call call = {.kind = fuzz_byte(input)};
    call.flags = fuzz_byte(input);
    for (size_t i = 0; i < FUZZ_COUNT(call.n); i++) {
        call.n[i] = fuzz_int(input);
    }
    call.area = (dg_rect){call.n[0], call.n[1], call.n[2], call.n[3]};
    fuzz_input text = fuzz_take(input, fuzz_byte(input) % sizeof call.text);
    memcpy(call.text, text.bytes, text.size);
    return call;
}

void fuzz_broken(const char *promise, const char *detail, const char *file, int line)
{
    (void)fprintf(stderr, "%s:%d: broken promise: %s\n%s\n", file, line, promise, detail);
    abort();
}

void fuzz_check_ok(dg_status status, const char *call, const char *file, int line)
{
    if (status != DG_OK) {
        fuzz_broken(call, dg_error_message(status), file, line);
    }
}

bool fuzz_is_printable(const char *text)
{
    while (*text) {
        const char *start = text;
        uint32_t code = dg_utf8_next(&text);
        bool invalid = code == DG_REPLACEMENT && strncmp(start, "\xEF\xBF\xBD", 3) != 0;
        if (invalid || code < ' ' || (code >= 0x7F && code < 0xA0)) {
            return false;
        }
    }
    return true;
}

dg_status fuzz_explained(dg_status status)
{
    const char *message = dg_recorded_message(status);
    if (status != DG_OK && !(message && fuzz_is_printable(message))) {
        fuzz_broken("a failure is explained in one printable line", dg_error_message(status),
                    __FILE__, __LINE__);
    }
    return status;
}

void fuzz_check_warnings(void)
{
    for (const char *warning = NULL; (warning = dg_next_warning());) {
        FUZZ_CHECK(fuzz_is_printable(warning));
    }
}
