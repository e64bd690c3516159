#include "core/os/input.h"
#include "core/os/out_of_memory.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BUFFER_BYTES = 16384, LONGEST_UTF8 = 4, NO_FILE = -1 };

typedef enum { AS_IT_IS, UTF16_LITTLE, UTF16_BIG } encoding;

typedef struct {
    size_t next, end;
    uint8_t bytes[BUFFER_BYTES];
} buffer;

struct dg_input {
    int file;
    const uint8_t *memory;
    size_t memory_left;
    bool ended;
    int read_error;     /* errno */
    const char *damage; /* why the text cannot be decoded */
    encoding encoding;
    buffer ready, utf16; /* `utf16` holds what has yet to be decoded into `ready` */
    char name[];
};

static dg_status input_new(dg_input **input, const char *name)
{
    size_t name_size = strlen(name) + 1;
    *input = calloc(1, sizeof **input + name_size);
    if (!*input) {
        return dg_out_of_memory(name);
    }
    (*input)->file = NO_FILE;
    memcpy((*input)->name, name, name_size);
    return DG_OK;
}

dg_status dg_input_open(dg_input **input, const char *path)
{
    *input = NULL;
    if (!path || !*path) {
        return DG_FAIL(DG_ERR_ARG, "the name of the file to read is empty");
    }
    bool standard = strcmp(path, "-") == 0;
    const char *name = standard ? "standard input" : path;
    int file =
        standard ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0) : open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        dg_status status = errno == ENOENT ? DG_ERR_NOT_FOUND : DG_ERR_IO;
        return DG_FAIL(status, "%s: cannot open: %s", name, strerror(errno));
    }
    dg_status status = input_new(input, name);
    if (status != DG_OK) {
        close(file);
        return status;
    }
    (*input)->file = file;
    return DG_OK;
}

dg_status dg_input_open_memory(dg_input **input, const void *bytes, size_t size, const char *name)
{
    dg_status status = input_new(input, name);
    if (status == DG_OK) {
        (*input)->memory = bytes;
        (*input)->memory_left = bytes ? size : 0;
    }
    return status;
}

void dg_input_close(dg_input *input)
{
    if (input && input->file != NO_FILE) {
        close(input->file);
    }
    free(input);
}

const char *dg_input_name(const dg_input *input)
{
    return input->name;
}

static size_t held(const buffer *from)
{
    return from->end - from->next;
}

static void compact(buffer *into)
{
    memmove(into->bytes, into->bytes + into->next, held(into));
    into->end -= into->next;
    into->next = 0;
}

static bool fetch(dg_input *input, buffer *into)
{
    if (input->ended) {
        return false;
    }
    compact(into);
    size_t count = BUFFER_BYTES - into->end;
    if (input->file != NO_FILE) {
        ssize_t got = -1;
        do {
            got = read(input->file, into->bytes + into->end, count);
        } while (got < 0 && errno == EINTR);
        input->read_error = got < 0 ? errno : 0;
        count = got < 0 ? 0 : (size_t)got;
    } else if (input->memory_left) {
        count = count < input->memory_left ? count : input->memory_left;
        memcpy(into->bytes + into->end, input->memory, count);
        input->memory += count;
        input->memory_left -= count;
    } else {
        count = 0;
    }
    into->end += count;
    input->ended = count == 0;
    return count != 0;
}

static bool take_utf16_unit(dg_input *input, uint32_t *unit)
{
    buffer *from = &input->utf16;
    while (held(from) < 2) {
        if (!fetch(input, from)) {
            if (held(from)) {
                input->damage = "the UTF-16 text ends in the middle of a character";
            }
            return false;
        }
    }
    const uint8_t *pair = from->bytes + from->next;
    bool big = input->encoding == UTF16_BIG;
    *unit = (uint32_t)pair[!big] << 8 | pair[big];
    from->next += 2;
    return true;
}

static bool decode_utf16_character(dg_input *input)
{
    uint32_t code = 0;
    if (input->damage || !take_utf16_unit(input, &code)) {
        return false;
    }
    if (code >= 0xD800 && code <= 0xDFFF) {
        uint32_t low = 0;
        if (code >= 0xDC00 || !take_utf16_unit(input, &low) || low < 0xDC00 || low > 0xDFFF) {
            input->damage = "the UTF-16 text holds half of a surrogate pair";
            return false;
        }
        code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
    }
    static const uint8_t lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    int trailing = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    buffer *into = &input->ready;
    into->bytes[into->end++] = (uint8_t)(lead[trailing] | code >> 6 * trailing);
    while (trailing--) {
        into->bytes[into->end++] = (uint8_t)(0x80 | (code >> 6 * trailing & 0x3F));
    }
    return true;
}

static bool refill(dg_input *input)
{
    if (input->encoding == AS_IT_IS) {
        return fetch(input, &input->ready);
    }
    if (input->ready.end > BUFFER_BYTES - LONGEST_UTF8) {
        compact(&input->ready);
    }
    return decode_utf16_character(input);
}

size_t dg_input_peek(dg_input *input, const uint8_t **bytes, size_t count)
{
    count = count < DG_INPUT_PEEK_MAX ? count : DG_INPUT_PEEK_MAX;
    while (held(&input->ready) < count && refill(input)) {
    }
    *bytes = input->ready.bytes + input->ready.next;
    return count < held(&input->ready) ? count : held(&input->ready);
}

size_t dg_input_peek_arrived(dg_input *input, const uint8_t **bytes)
{
    return dg_input_peek(input, bytes, held(&input->ready) ? held(&input->ready) : 1);
}

void dg_input_decode_text(dg_input *input)
{
    if (input->encoding != AS_IT_IS) {
        return;
    }
    const uint8_t *start = NULL;
    size_t count = dg_input_peek(input, &start, 4);
    if (count == 4 && (!memcmp(start, "\xFF\xFE\0\0", 4) || !memcmp(start, "\0\0\xFE\xFF", 4))) {
        input->damage = "the text is UTF-32; save it as UTF-8";
        input->encoding = UTF16_LITTLE;
    } else if (count >= 3 && !memcmp(start, "\xEF\xBB\xBF", 3)) {
        input->ready.next += 3;
    } else if (count >= 2 && (!memcmp(start, "\xFF\xFE", 2) || !memcmp(start, "\xFE\xFF", 2))) {
        input->encoding = start[0] == 0xFE ? UTF16_BIG : UTF16_LITTLE;
        input->ready.next += 2;
    } else if (count >= 2 && count % 2 == 0 && !start[0] != !start[1]) {
        input->encoding = start[1] ? UTF16_BIG : UTF16_LITTLE;
    }
    if (input->encoding != AS_IT_IS) {
        input->utf16 = input->ready;
        input->ready.next = input->ready.end = 0;
    }
}

int dg_input_byte(dg_input *input)
{
    if (!held(&input->ready) && !refill(input)) {
        return DG_INPUT_END;
    }
    return input->ready.bytes[input->ready.next++];
}

size_t dg_input_read(dg_input *input, void *bytes, size_t count)
{
    size_t done = 0;
    while (done < count && (held(&input->ready) || refill(input))) {
        size_t step = count - done < held(&input->ready) ? count - done : held(&input->ready);
        memcpy((uint8_t *)bytes + done, input->ready.bytes + input->ready.next, step);
        input->ready.next += step;
        done += step;
    }
    return done;
}

dg_status dg_input_status(const dg_input *input)
{
    if (input->read_error) {
        return DG_FAIL(DG_ERR_IO, "%s: cannot read: %s", input->name, strerror(input->read_error));
    }
    return input->damage ? DG_FAIL(DG_ERR_FORMAT, "%s: %s", input->name, input->damage) : DG_OK;
}

/* Whether the size of the file shows, with nothing read, that over `limit` bytes are left. */
static bool is_evidently_longer(const dg_input *input, size_t limit)
{
    struct stat file;
    return input->encoding == AS_IT_IS && input->file != NO_FILE &&
           fstat(input->file, &file) == 0 && S_ISREG(file.st_mode) &&
           file.st_size - lseek(input->file, 0, SEEK_CUR) + (off_t)held(&input->ready) >
               (off_t)limit;
}

static dg_status fail_length(const dg_input *input, size_t limit)
{
    return DG_FAIL(DG_ERR_LIMIT, "%s: longer than the limit of %zu bytes", input->name, limit);
}

dg_status dg_input_slurp(dg_input *input, size_t limit, uint8_t **bytes, size_t *size)
{
    uint8_t *all = NULL;
    size_t length = 0;
    dg_status status = is_evidently_longer(input, limit) ? fail_length(input, limit) : DG_OK;
    for (size_t capacity = BUFFER_BYTES; status == DG_OK; capacity *= 2) {
        capacity = capacity > limit ? limit + 1 : capacity;
        uint8_t *larger = realloc(all, capacity);
        if (!larger) {
            status = dg_out_of_memory(input->name);
            break;
        }
        all = larger;
        length += dg_input_read(input, all + length, capacity - length);
        status = dg_input_status(input);
        if (length > limit) {
            status = fail_length(input, limit);
        } else if (length < capacity) {
            all[length] = '\0';
            break;
        }
    }
    if (status != DG_OK) {
        free(all);
    }
    *bytes = status == DG_OK ? all : NULL;
    *size = status == DG_OK ? length : 0;
    return status;
}
