/* A font file's bytes, made fit for FreeType: unpacked, tidied and known to be whole. */
#ifndef DG_FONTS_FONT_BYTES_H
#define DG_FONTS_FONT_BYTES_H

#include "core/os/input.h"

typedef struct dg_font_bytes {
    uint8_t *bytes; /* For free(). */
    size_t size;
} dg_font_bytes;

/* The line that a BDF font declares. Where it leaves a half out, FreeType's versions take different
 * defaults, so it is settled here. */
typedef struct dg_bdf_line {
    bool known;
    int ascent, descent;
} dg_bdf_line;

/* `file` is empty after a failure. `line` is left alone unless the file is BDF. */
dg_status dg_font_bytes_read(dg_font_bytes *file, dg_bdf_line *line, dg_input *input);

/* bdf.c. Replaces BDF text as people save it with the form that FreeType reads rightly, and refuses
 * what FreeType would quietly pad. DG_ERR_NOT_FOUND, with no message, if it is not BDF at all. */
dg_status dg_bdf_tidy(dg_font_bytes *file, dg_bdf_line *line, const char *name);

/* psf.c. Replaces a file for which dg_is_psf() holds with BDF text. */
bool dg_is_psf(const dg_font_bytes *file);
dg_status dg_psf_to_bdf(dg_font_bytes *file, const char *name);

/* The big-endian number in `count` bytes at `offset`; 0 beyond the end. */
static inline uint32_t dg_big_endian(const dg_font_bytes *file, size_t offset, size_t count)
{
    uint32_t number = 0;
    if (offset <= file->size && count <= file->size - offset) {
        for (size_t i = 0; i < count; i++) {
            number = number << 8 | file->bytes[offset + i];
        }
    }
    return number;
}

/* The same, little-endian. `count` is from 1 to 4. */
static inline uint32_t dg_little_endian(const dg_font_bytes *file, size_t offset, size_t count)
{
    return __builtin_bswap32(dg_big_endian(file, offset, count)) >> 8 * (4 - count);
}

#endif
