#include "fonts/file/freetype/bdf_writer.h"

#include "core/arithmetic.h"
#include "core/os/out_of_memory.h"

#include <dotglass/font.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define UNKNOWN_COUNT "0000000000"

/* A file at the limit must still pass, with the few lines that tidying adds. */
enum { MOST_BYTES = DG_FONT_MAX_BYTES + DG_FONT_MAX_BYTES / 4 };

static dg_status make_room(dg_bdf_writer *writer, size_t needed)
{
    if (needed > MOST_BYTES) {
        return DG_FAIL(DG_ERR_LIMIT, "%s: the font unpacks to over %ld bytes", writer->name,
                       DG_FONT_MAX_BYTES);
    }
    size_t capacity = (size_t)dg_min((int)(2 * needed), MOST_BYTES);
    uint8_t *larger = realloc(writer->text.bytes, capacity);
    if (!larger) {
        return dg_out_of_memory(writer->name);
    }
    writer->text.bytes = larger;
    writer->capacity = capacity;
    return DG_OK;
}

void dg_bdf_write_line(dg_bdf_writer *writer, const char *line)
{
    size_t length = strlen(line);
    size_t needed = writer->text.size + length + 1;
    if (writer->status == DG_OK && needed > writer->capacity) {
        writer->status = make_room(writer, needed);
    }
    if (writer->status == DG_OK) {
        memcpy(writer->text.bytes + writer->text.size, line, length + 1);
        writer->text.bytes[needed - 1] = '\n';
        writer->text.size = needed;
    }
}

void dg_bdf_print(dg_bdf_writer *writer, const char *format, ...)
{
    char lines[256];
    va_list values;
    va_start(values, format);
    (void)vsnprintf(lines, sizeof lines, format, values);
    va_end(values);
    dg_bdf_write_line(writer, lines);
}

void dg_bdf_start_glyph(dg_bdf_writer *writer)
{
    if (writer->glyphs++ == 0) {
        writer->count_at = writer->text.size + strlen("CHARS ");
        dg_bdf_write_line(writer, "CHARS " UNKNOWN_COUNT);
    }
    dg_bdf_write_line(writer, "STARTCHAR c");
}

dg_status dg_bdf_finish(dg_bdf_writer *writer, dg_status status, dg_font_bytes *file)
{
    if (status == DG_OK) {
        dg_bdf_write_line(writer, "ENDFONT");
        status = writer->status;
    }
    if (status == DG_OK && writer->glyphs == 0) {
        status = DG_FAIL(DG_ERR_FORMAT, "%s: the font has no characters", writer->name);
    }
    if (status != DG_OK) {
        free(writer->text.bytes);
        return status;
    }
    char count[sizeof UNKNOWN_COUNT];
    (void)snprintf(count, sizeof count, "%010u", (unsigned)writer->glyphs);
    memcpy(writer->text.bytes + writer->count_at, count, sizeof count - 1);
    free(file->bytes);
    *file = writer->text;
    return DG_OK;
}
