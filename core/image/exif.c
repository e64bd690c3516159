/* EXIF is a small TIFF file: a byte order, the offset of a directory, and there a count of 12-byte
 * entries, each a tag, a type, a count and a value. */
#include "core/image/exif.h"

#include <string.h>

#include "core/arithmetic.h"

enum { PREFIX_BYTES = 6, ENTRY_BYTES = 12, ORIENTATION_TAG = 0x0112, TYPE_LONG = 4 };

typedef struct {
    const uint8_t *bytes;
    size_t size;
} tiff;

/* 0 beyond the end. */
static uint32_t number_at(tiff file, uint64_t at, unsigned length)
{
    const bool big_endian = file.bytes[0] == 'M';
    uint32_t number = 0;
    for (unsigned i = 0; i < length && at + length <= file.size; i++) {
        number = number << 8 | file.bytes[at + (big_endian ? i : length - 1 - i)];
    }
    return number;
}

bool dg_exif_orientation(const uint8_t *bytes, size_t size, dg_orientation *orientation)
{
    static const dg_orientation by_value[] = {
        [2] = {.flip_x = true},
        [3] = {.flip_x = true, .flip_y = true},
        [4] = {.flip_y = true},
        [5] = {.transpose = true},
        [6] = {.transpose = true, .flip_y = true},
        [7] = {.transpose = true, .flip_x = true, .flip_y = true},
        [8] = {.transpose = true, .flip_x = true},
    };
    if (size <= PREFIX_BYTES || memcmp(bytes, "Exif", sizeof "Exif") != 0) {
        return false;
    }
    const tiff file = {bytes + PREFIX_BYTES, size - PREFIX_BYTES};
    const uint64_t directory = number_at(file, 4, 4);
    for (uint64_t index = 0; index < number_at(file, directory, 2); index++) {
        const uint64_t entry = directory + 2 + index * ENTRY_BYTES;
        const unsigned length = number_at(file, entry + 2, 2) == TYPE_LONG ? 4 : 2;
        const uint32_t value = number_at(file, entry + 8, length);
        if (number_at(file, entry, 2) == ORIENTATION_TAG && value < DG_COUNT(by_value)) {
            *orientation = by_value[value];
            return true;
        }
    }
    return false;
}
