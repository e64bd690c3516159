#include "fonts/file/freetype/font_bytes.h"

#include "core/os/out_of_memory.h"
#include "fonts/file/freetype/arena.h"

#include <dotglass/font.h>
#include <stdlib.h>
#include <string.h>

#include FT_GZIP_H

enum { SHORTEST_GZIP = 18, BEST_DEFLATE_RATIO = 1032 };

static bool starts_with(const dg_font_bytes *file, const char *signature, size_t length)
{
    return file->size >= length && memcmp(file->bytes, signature, length) == 0;
}

typedef struct {
    dg_arena *arena;
    dg_font_bytes packed, plain;
    const char *name;
} gzip_job;

static dg_status inflate_all(void *job)
{
    gzip_job *gzip = job;
    FT_ULong got = gzip->plain.size;
    FT_Error error = FT_Gzip_Uncompress(&gzip->arena->callbacks, gzip->plain.bytes, &got,
                                        gzip->packed.bytes, gzip->packed.size);
    if (FT_ERROR_BASE(error) == FT_Err_Unimplemented_Feature) {
        return DG_FAIL(DG_ERR_UNSUPPORTED, "%s: this FreeType has no zlib; gunzip the font first",
                       gzip->name);
    }
    return error || got != gzip->plain.size
               ? DG_FAIL(DG_ERR_FORMAT, "%s: the gzip data is truncated or damaged", gzip->name)
               : DG_OK;
}

static dg_status unpack(dg_font_bytes *file, const char *name)
{
    size_t size = file->size < SHORTEST_GZIP ? 0 : dg_little_endian(file, file->size - 4, 4);
    if (size == 0 || size / BEST_DEFLATE_RATIO > file->size) {
        return DG_FAIL(DG_ERR_FORMAT, "%s: the gzip data is truncated or empty", name);
    }
    if (size > DG_FONT_MAX_BYTES) {
        return DG_FAIL(DG_ERR_LIMIT, "%s: the gzip data is truncated, or unpacks to over %ld bytes",
                       name, DG_FONT_MAX_BYTES);
    }
    gzip_job gzip = {dg_arena_new(), *file, {malloc(size), size}, name};
    dg_status status = gzip.arena && gzip.plain.bytes
                           ? dg_arena_run(gzip.arena, inflate_all, &gzip, name)
                           : dg_out_of_memory(name);
    dg_arena_free(gzip.arena);
    free(file->bytes);
    *file = gzip.plain;
    return status;
}

static uint64_t larger(uint64_t one, uint64_t other)
{
    return one > other ? one : other;
}

/* FreeType skips an OpenType table that runs past the end, and then draws blanks. */
static uint64_t opentype_extent(const dg_font_bytes *file, size_t header)
{
    uint64_t end = header + 12 + 16 * (uint64_t)dg_big_endian(file, header + 4, 2);
    uint64_t extent = end;
    for (size_t record = header + 12; record < end && record < file->size; record += 16) {
        uint64_t offset = dg_big_endian(file, record + 8, 4);
        extent = larger(extent, offset + dg_big_endian(file, record + 12, 4));
    }
    return extent;
}

static uint64_t pcf_extent(const dg_font_bytes *file)
{
    enum { ACCELERATORS = 0x002, BDF_ACCELERATORS = 0x100, WITH_INK_BOUNDS = 0x100 };
    uint64_t end = 8 + 16 * (uint64_t)dg_little_endian(file, 4, 4);
    uint64_t extent = end;
    for (size_t record = 8; record < end && record < file->size; record += 16) {
        uint32_t type = dg_little_endian(file, record, 4);
        uint64_t size = dg_little_endian(file, record + 8, 4);
        if (type == ACCELERATORS || type == BDF_ACCELERATORS) {
            /* bdftopcf declares 100 bytes for these, and writes fewer. */
            size = dg_little_endian(file, record + 4, 4) & WITH_INK_BOUNDS ? 72 : 48;
        }
        extent = larger(extent, dg_little_endian(file, record + 12, 4) + size);
    }
    return extent;
}

/* The size that a binary font's own header promises; 0 for any other file. */
static uint64_t promised_size(const dg_font_bytes *file)
{
    if (starts_with(file, "\0\1\0\0", 4) || starts_with(file, "OTTO", 4) ||
        starts_with(file, "true", 4)) {
        return opentype_extent(file, 0);
    }
    if (starts_with(file, "ttcf", 4)) {
        return larger(16, opentype_extent(file, dg_big_endian(file, 12, 4)));
    }
    if (starts_with(file, "wOFF", 4) || starts_with(file, "wOF2", 4)) {
        return larger(12, dg_big_endian(file, 8, 4));
    }
    return starts_with(file, "\1fcp", 4) ? pcf_extent(file) : 0;
}

/* A FON file is a Windows program with fonts as its resources. A FNT file is one of those alone. */
static bool is_windows_font(const dg_font_bytes *file)
{
    size_t header = dg_little_endian(file, 0x3C, 4);
    uint32_t kind = starts_with(file, "MZ", 2) ? dg_big_endian(file, header, 2) : 0;
    bool is_fnt = (starts_with(file, "\0\2", 2) || starts_with(file, "\0\3", 2)) &&
                  dg_little_endian(file, 2, 4) == file->size;
    return is_fnt || kind == ('N' << 8 | 'E') || kind == ('P' << 8 | 'E');
}

static dg_status refuse(const dg_font_bytes *file, const char *name)
{
    dg_input *input = NULL;
    dg_status status = dg_input_open_memory(&input, file->bytes, file->size, name);
    if (status == DG_OK) {
        const char *kind = dg_input_kind(input);
        status = DG_FAIL(DG_ERR_FORMAT, "%s: not a TTF, OTF, BDF, PCF, OTB, PSF or FON font%s%s",
                         name, kind ? ", but " : "", kind ? kind : "");
    }
    dg_input_close(input);
    return status;
}

static dg_status check(dg_font_bytes *file, dg_bdf_line *line, const char *name)
{
    uint64_t promised = promised_size(file);
    if (promised > file->size) {
        return DG_FAIL(DG_ERR_FORMAT,
                       "%s: the font is truncated: it has %zu bytes of at least %llu", name,
                       file->size, (unsigned long long)promised);
    }
    if (file->size == 0) {
        return DG_FAIL(DG_ERR_FORMAT, "%s: the file is empty, so it is not a font", name);
    }
    if (promised || is_windows_font(file)) {
        return DG_OK;
    }
    dg_status status = dg_is_psf(file) ? dg_psf_to_bdf(file, name) : dg_bdf_tidy(file, line, name);
    return status == DG_ERR_NOT_FOUND ? refuse(file, name) : status;
}

dg_status dg_font_bytes_read(dg_font_bytes *file, dg_bdf_line *line, dg_input *input)
{
    const char *name = dg_input_name(input);
    dg_status status = dg_input_slurp(input, DG_FONT_MAX_BYTES, &file->bytes, &file->size);
    if (status == DG_OK && starts_with(file, "\x1F\x8B", 2)) {
        status = unpack(file, name);
    }
    if (status == DG_OK) {
        status = check(file, line, name);
    }
    if (status != DG_OK) {
        free(file->bytes);
        *file = (dg_font_bytes){0};
    }
    return status;
}
