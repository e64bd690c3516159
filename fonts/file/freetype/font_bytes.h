/* A font file's bytes, made fit for FreeType: unpacked, tidied and known to be whole. */
#ifndef DG_FONTS_FONT_BYTES_H
#define DG_FONTS_FONT_BYTES_H

#include "core/os/input.h"

typedef struct dg_font_bytes {
    uint8_t *bytes; /* For free(). */
    size_t size;
} dg_font_bytes;

/* `file` is empty after a failure. */
dg_status dg_font_bytes_read(dg_font_bytes *file, dg_input *input);

/* Replaces BDF text as people save it with the form that FreeType reads rightly, and refuses what
 * FreeType would quietly pad. DG_ERR_NOT_FOUND, with no message, if it is not BDF at all. */
dg_status dg_bdf_tidy(dg_font_bytes *file, const char *name);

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

#endif
