#include "fonts/file/text_file.h"

#include "core/arithmetic.h"
#include "core/os/out_of_memory.h"
#include "fonts/file/recode.h"

#include <dotglass/text.h>
#include <stdlib.h>

typedef struct {
    char *bytes; /* With a NUL after them. */
    size_t size;
} buffer;

static bool starts_with(const buffer *text, const char *mark, size_t length)
{
    return text->size >= length && memcmp(text->bytes, mark, length) == 0;
}

static const char *marked_encoding(const buffer *file)
{
    static const struct {
        const char *mark, *encoding;
        size_t length;
    } marks[] = {{"\xEF\xBB\xBF", "UTF-8", 3},
                 {"\xFF\xFE\0\0", "UTF-32LE", 4},
                 {"\0\0\xFE\xFF", "UTF-32BE", 4},
                 {"\xFF\xFE", "UTF-16LE", 2},
                 {"\xFE\xFF", "UTF-16BE", 2}};
    for (size_t i = 0; i < DG_COUNT(marks); i++) {
        if (starts_with(file, marks[i].mark, marks[i].length)) {
            return marks[i].encoding;
        }
    }
    return NULL;
}

/* UTF-8 text has no zero bytes, while wider encodings have them in every space and line end. */
static const char *evident_encoding(const buffer *file)
{
    size_t zeros[4] = {0};
    for (size_t i = 0; i < file->size; i++) {
        zeros[i % 4] += file->bytes[i] == '\0';
    }
    size_t units = file->size / 4;
    if (units > 0 && file->size % 4 == 0 && (zeros[3] == units || zeros[0] == units) &&
        (zeros[3] == units ? zeros[2] : zeros[1]) > units / 2) {
        return zeros[3] == units ? "UTF-32LE" : "UTF-32BE";
    }
    size_t even = zeros[0] + zeros[2];
    size_t odd = zeros[1] + zeros[3];
    if (file->size % 2 != 0 || (even + odd) * 16 <= file->size) {
        return "UTF-8";
    }
    return odd > even ? "UTF-16LE" : "UTF-16BE";
}

static size_t line_at(const char *text, size_t offset)
{
    size_t line = 1;
    for (size_t i = 0; i < offset; i++) {
        line += text[i] == '\n' || (text[i] == '\r' && text[i + 1] != '\n');
    }
    return line;
}

static dg_status misread(const char *name, size_t line, char byte, const char *encoding)
{
    return DG_FAIL(DG_ERR_FORMAT,
                   "%s: line %zu: byte 0x%02X is not valid %s; if the file is in a legacy code "
                   "page, name it, as in --encoding cp1252",
                   name, line, (uint8_t)byte, encoding);
}

/* glibc's iconv passes code points beyond U+10FFFF. NULL if its output has none. */
static const char *beyond_unicode(const char *text)
{
    for (const uint8_t *at = (const uint8_t *)text; *at; at++) {
        if (at[0] > 0xF4 || (at[0] == 0xF4 && at[1] >= 0x90)) {
            return (const char *)at;
        }
    }
    return NULL;
}

static dg_status convert(buffer *text, const buffer *file, const char *encoding, const char *name)
{
    iconv_t converter;
    if (!dg_iconv_open(&converter, "UTF-8", encoding)) {
        return errno == ENOMEM ? dg_out_of_memory(name)
                               : DG_FAIL(DG_ERR_ARG,
                                         "unknown encoding '%s'; try cp1252, latin1 or another "
                                         "name from 'iconv --list'",
                                         encoding);
    }
    size_t in_left = file->size;
    size_t out_left = 4 * file->size + 16;
    char *from = file->bytes;
    char *to = text->bytes = calloc(out_left + 1, 1);
    dg_status status = to ? DG_OK : dg_out_of_memory(name);
    if (to) {
        iconv(converter, &from, &in_left, &to, &out_left);
        iconv(converter, NULL, NULL, &to, &out_left);
        text->size = (size_t)(to - text->bytes);
        const char *beyond = beyond_unicode(text->bytes);
        if (beyond) {
            size_t line = line_at(text->bytes, (size_t)(beyond - text->bytes));
            status = misread(name, line, *beyond, encoding);
        } else if (in_left > 0) {
            status = misread(name, line_at(text->bytes, text->size), *from, encoding);
        }
    }
    iconv_close(converter);
    return status;
}

/* Leaves LF line ends, and drops the marks that editors put at either end. */
static void tidy(buffer *text)
{
    const char *from = text->bytes;
    char *to = text->bytes;
    while (strncmp(from, "\xEF\xBB\xBF", 3) == 0) {
        from += 3;
    }
    for (; *from; from++) {
        if (*from != '\r' || from[1] != '\n') {
            *to++ = (char)(*from == '\r' ? '\n' : *from);
        }
    }
    to -= to > text->bytes && to[-1] == '\x1A';
    to -= to > text->bytes && to[-1] == '\n';
    *to = '\0';
}

static dg_status decode(buffer *text, const buffer *file, const char *encoding, const char *name)
{
    const char *marked = marked_encoding(file);
    if (marked || !encoding) {
        encoding = marked ? marked : evident_encoding(file);
    }
    dg_status status = convert(text, file, encoding, name);
    if (status == DG_OK && strlen(text->bytes) < text->size) {
        return DG_FAIL(DG_ERR_FORMAT,
                       "%s: line %zu: a NUL character shows that this is not %s text; if it is "
                       "text, name its encoding with --encoding",
                       name, line_at(text->bytes, strlen(text->bytes)), encoding);
    }
    return status;
}

dg_status dg_text_read(char **text, dg_input *input, const char *encoding)
{
    const char *name = dg_input_name(input);
    const char *kind = dg_input_kind(input);
    uint8_t *bytes = NULL;
    size_t size = 0;
    buffer decoded = {0};
    dg_status status = dg_input_slurp(input, DG_TEXT_MAX_FILE_BYTES, &bytes, &size);
    if (status == DG_OK) {
        status = decode(&decoded, &(buffer){(char *)bytes, size}, encoding, name);
    }
    if (status == DG_ERR_FORMAT && kind && memchr(bytes, 0, size)) {
        status = DG_FAIL(DG_ERR_FORMAT, "%s: not text, but %s", name, kind);
    }
    free(bytes);
    if (status == DG_OK) {
        tidy(&decoded);
    } else {
        free(decoded.bytes);
    }
    *text = status == DG_OK ? decoded.bytes : NULL;
    return status;
}

dg_status dg_text_load(char **text, const char *path, const char *encoding)
{
    if (!text) {
        return DG_FAIL(DG_ERR_ARG, "cannot load text: a pointer is NULL");
    }
    *text = NULL;
    dg_input *input = NULL;
    dg_status status = dg_input_open(&input, path);
    if (status == DG_OK) {
        status = dg_text_read(text, input, encoding);
    }
    dg_input_close(input);
    return status;
}

void dg_text_free(char *text)
{
    free(text);
}
