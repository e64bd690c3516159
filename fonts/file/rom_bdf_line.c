#include "fonts/file/rom_bdf_line.h"

#include "core/os/names.h"

#include <dotglass/rom.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LARGEST_NUMBER 0x10FFFF
#define DOS_END_OF_FILE 0x1A

/* The next byte, with each of CR, LF and CRLF as one LF. */
static int next_byte(dg_bdf_line *line)
{
    int byte = dg_input_byte(line->input);
    if (byte == '\n' && line->after_return) {
        line->bytes_read++;
        byte = dg_input_byte(line->input);
    }
    line->bytes_read += byte != DG_INPUT_END;
    line->after_return = byte == '\r';
    return line->after_return ? '\n' : byte;
}

static dg_status read_words(dg_bdf_line *line, bool *at_end)
{
    size_t length = 0;
    line->count = 0;
    memset(line->words, 0, sizeof line->words);
    int byte = next_byte(line);
    line->number += byte != DG_INPUT_END;
    for (; line->bytes_read <= DG_ROM_MAX_FILE_BYTES; byte = next_byte(line)) {
        if (byte == '\n' || byte == DG_INPUT_END) {
            *at_end = byte == DG_INPUT_END;
            return *at_end ? dg_input_status(line->input) : DG_OK;
        }
        if (byte == 0) {
            return dg_bdf_fail(line, "a zero byte; a ROM file is BDF text");
        }
        if (byte == ' ' || byte == '\t' || byte == '\f' || byte == DOS_END_OF_FILE) {
            length = 0;
            continue;
        }
        line->count += length == 0;
        if (line->count <= DG_BDF_WORDS && length < DG_BDF_WORD_BYTES - 1) {
            line->words[line->count - 1][length] = (char)byte;
        }
        length++;
    }
    return dg_fail(DG_ERR_LIMIT, "%s: longer than the %lu MiB that a ROM file may have",
                   dg_input_name(line->input), DG_ROM_MAX_FILE_BYTES >> 20);
}

dg_status dg_bdf_next(dg_bdf_line *line)
{
    for (bool at_end = false; !at_end;) {
        dg_status status = read_words(line, &at_end);
        if (status != DG_OK ||
            (line->count > 0 && !dg_bdf_is(line, "COMMENT") && line->words[0][0] != '#')) {
            return status;
        }
    }
    line->count = 0;
    line->words[0][0] = '\0';
    return DG_OK;
}

bool dg_bdf_is(const dg_bdf_line *line, const char *keyword)
{
    return dg_same_name(line->words[0], keyword);
}

dg_status dg_bdf_numbers(const dg_bdf_line *line, int *numbers, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const char *word = line->words[i + 1];
        char *end = NULL;
        long number = strtol(word, &end, 10);
        if (end == word || *end || number < -LARGEST_NUMBER || number > LARGEST_NUMBER ||
            strlen(word) == DG_BDF_WORD_BYTES - 1) {
            return dg_bdf_fail(line, "%s needs %zu small decimal number%s, not '%s'",
                               line->words[0], count, count == 1 ? "" : "s", word);
        }
        numbers[i] = (int)number;
    }
    return DG_OK;
}

dg_status dg_bdf_fail(const dg_bdf_line *line, const char *format, ...)
{
    char cause[320];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    return dg_fail(DG_ERR_FORMAT, "%s: line %zu: %s", dg_input_name(line->input), line->number,
                   cause);
}
