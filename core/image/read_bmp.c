/* BMP: a file header, an information header of one of several sizes, perhaps colour masks and a
 * palette, and then rows that are padded to four bytes and usually run from the bottom up. */
#include <string.h>

#include "core/arithmetic.h"
#include "core/image/read.h"

enum { FILE_HEADER = 14, OS2_HEADER = 12, INFO_HEADER = 40, OS2_V2_HEADER = 64, V5_HEADER = 124 };
enum { PLAIN = 0, RLE8 = 1, RLE4 = 2, MASKS = 3, HOLDS_JPEG = 4, HOLDS_PNG = 5, ALPHA_MASKS = 6 };
enum { END_OF_ROW = 0, END_OF_IMAGE = 1, JUMP = 2 };
enum { RGBA = 4, MOST_COLORS = 256, WHITE = 255 };

typedef struct bmp {
    dg_input *input;
    dg_fitter *fitter;
    dg_status status; /* The first failure, after which every read gives zeros. */
    uint64_t at;
    uint32_t pixels_at, header_size;
    uint32_t width, height, bits, compression, colors;
    uint32_t masks[RGBA];
    uint8_t palette[MOST_COLORS][3];
} bmp;

static void refuse(bmp *file, const char *cause)
{
    if (file->status == DG_OK) {
        file->status = dg_fail_damaged(file->input, "BMP", cause);
    }
}

/* A little-endian number. */
static uint32_t take(bmp *file, unsigned bytes)
{
    uint32_t number = 0;
    for (unsigned i = 0; i < bytes && file->status == DG_OK; i++, file->at++) {
        const int byte = dg_input_byte(file->input);
        if (byte == DG_INPUT_END) {
            file->status = dg_fail_truncated(file->input, "BMP");
            return 0;
        }
        number |= (uint32_t)byte << 8 * i;
    }
    return number;
}

static void skip_to(bmp *file, uint64_t place)
{
    while (file->at < place && file->status == DG_OK) {
        take(file, 1);
    }
}

static void read_info(bmp *file)
{
    const unsigned side_bytes = file->header_size == OS2_HEADER ? 2 : 4;
    file->width = take(file, side_bytes);
    file->height = take(file, side_bytes);
    const bool top_down = file->height > INT32_MAX; /* A negative height. */
    file->height = top_down ? 0 - file->height : file->height;
    file->fitter->orientation.flip_y = !top_down;
    take(file, 2);
    file->bits = take(file, 2);
    if (file->header_size >= INFO_HEADER) {
        file->compression = take(file, 4);
        skip_to(file, FILE_HEADER + 32);
        file->colors = take(file, 4);
        take(file, 4);
    }
    if (file->width > INT32_MAX) {
        refuse(file, "its width is negative");
    }
}

static void check_encoding(bmp *file)
{
    const uint32_t bits = file->bits;
    const uint32_t compression = file->compression;
    const bool masked = compression == MASKS || compression == ALPHA_MASKS;
    if (file->status != DG_OK) {
        return;
    }
    if (compression == HOLDS_JPEG || compression == HOLDS_PNG || compression > ALPHA_MASKS ||
        (masked && file->header_size == OS2_V2_HEADER)) {
        file->status = DG_FAIL(DG_ERR_FORMAT,
                               "%s: cannot read a BMP image with compression %u; save it "
                               "uncompressed, or as PNG",
                               file->fitter->name, (unsigned)compression);
    } else if (bits != 1 && bits != 2 && bits != 4 && (bits == 0 || bits > 32 || bits % 8 != 0)) {
        refuse(file, "its pixels are not of 1, 2, 4, 8, 16, 24 or 32 bits");
    } else if ((compression == RLE8 && bits != 8) || (compression == RLE4 && bits != 4) ||
               (masked && bits < 16)) {
        refuse(file, "its compression does not go with its depth");
    }
}

/* The masks end the longer headers, and follow the usual one. */
static void read_masks(bmp *file)
{
    static const uint32_t five_bits_each[RGBA] = {0x7C00, 0x3E0, 0x1F};
    static const uint32_t a_byte_each[RGBA] = {0xFF0000, 0xFF00, 0xFF};
    memcpy(file->masks, file->bits == 16 ? five_bits_each : a_byte_each, sizeof file->masks);
    if (file->compression != MASKS && file->compression != ALPHA_MASKS) {
        return;
    }
    const bool alpha =
        file->compression == ALPHA_MASKS || file->header_size >= INFO_HEADER + sizeof file->masks;
    for (int channel = 0; channel < (alpha ? RGBA : 3); channel++) {
        file->masks[channel] = take(file, 4);
    }
    if ((file->masks[0] | file->masks[1] | file->masks[2]) == 0) {
        refuse(file, "its colour masks are empty");
    }
}

static void read_palette(bmp *file)
{
    const unsigned entry_bytes = file->header_size == OS2_HEADER ? 3 : 4;
    const int64_t most = INT64_C(1) << file->bits;
    const int64_t room = ((int64_t)file->pixels_at - (int64_t)file->at) / entry_bytes;
    const int64_t stated = file->colors != 0 ? dg_min64(file->colors, most) : most;
    file->colors = (uint32_t)dg_clamp64(room, 0, stated);
    for (uint32_t index = 0; index < file->colors; index++) {
        const uint32_t color = take(file, entry_bytes);
        for (int channel = 0; channel < 3; channel++) {
            file->palette[index][channel] = (uint8_t)(color >> (16 - 8 * channel));
        }
    }
}

static void read_headers(bmp *file)
{
    skip_to(file, FILE_HEADER - 4);
    file->pixels_at = take(file, 4);
    file->header_size = take(file, 4);
    read_info(file);
    check_encoding(file);
    read_masks(file);
    skip_to(file, FILE_HEADER + (uint64_t)file->header_size);
    if (file->bits <= 8) {
        read_palette(file);
    }
    if (file->pixels_at < file->at) {
        refuse(file, "its pixels start inside its header");
    }
    if (file->status == DG_OK) {
        file->status = dg_fitter_begin(file->fitter, file->width, file->height);
    }
    skip_to(file, file->pixels_at);
}

static void put_indexed(bmp *file, uint32_t x, uint32_t index)
{
    if (index >= file->colors) {
        refuse(file, "a pixel's colour is not in the palette");
    } else if (x < file->width) {
        memcpy(file->fitter->pixels + 3 * (size_t)x, file->palette[index], 3);
    }
}

/* `count` palette numbers from column `x`, packed from the top bit down. */
static void read_indexes(bmp *file, uint32_t x, uint32_t count)
{
    uint32_t byte = 0;
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t used = i * file->bits % 8;
        byte = used == 0 ? take(file, 1) : byte;
        put_indexed(file, x + i, (byte << used & 0xFF) >> (8 - file->bits));
    }
}

static void read_colors(bmp *file, int channels)
{
    uint8_t *to = file->fitter->pixels;
    for (uint32_t x = 0; x < file->width; x++) {
        const uint32_t pixel = take(file, file->bits / 8);
        for (int channel = 0; channel < channels; channel++) {
            const uint64_t mask = file->masks[channel];
            *to++ = (uint8_t)(mask == 0 ? 0 : ((pixel & mask) * WHITE + mask / 2) / mask);
        }
    }
}

static void read_rows(bmp *file)
{
    const int channels = file->masks[3] != 0 ? RGBA : 3;
    const uint64_t row_bytes = ((uint64_t)file->width * file->bits + 31) / 32 * 4;
    for (uint32_t y = 0; y < file->height && file->status == DG_OK; y++) {
        const uint64_t end = file->at + row_bytes;
        if (file->bits <= 8) {
            read_indexes(file, 0, file->width);
        } else {
            read_colors(file, channels);
        }
        skip_to(file, end);
        dg_fitter_push(file->fitter, file->fitter->pixels, channels);
    }
}

/* Pixels that a run-length image passes over have the palette's first colour. */
static void start_row(bmp *file)
{
    for (uint32_t x = 0; x < file->width; x++) {
        put_indexed(file, x, 0);
    }
}

static void finish_rows(bmp *file, uint32_t *y, uint32_t count)
{
    for (; count > 0 && *y < file->height; count--, ++*y) {
        dg_fitter_push(file->fitter, file->fitter->pixels, 3);
        start_row(file);
    }
}

/* Pairs of bytes: a count and its colour, or 0 and then an escape or a count of literal pixels. */
static void read_runs(bmp *file)
{
    uint32_t x = 0;
    uint32_t y = 0;
    start_row(file);
    while (file->status == DG_OK) {
        const uint32_t count = take(file, 1);
        const uint32_t value = take(file, 1);
        if (count > 0) {
            for (uint32_t i = 0; i < count; i++) {
                put_indexed(file, x++, file->bits == 8 ? value : i % 2 ? value & 15 : value >> 4);
            }
        } else if (value == END_OF_ROW) {
            finish_rows(file, &y, 1);
            x = 0;
        } else if (value == END_OF_IMAGE) {
            finish_rows(file, &y, file->height);
            return;
        } else if (value == JUMP) {
            x += take(file, 1);
            finish_rows(file, &y, take(file, 1));
        } else {
            read_indexes(file, x, value);
            x += value;
            take(file, (unsigned)(file->at - file->pixels_at) % 2);
        }
        /* Some writers encode a row's padding too. */
        if (x > file->width + 32 / file->bits || (y == file->height && count > 0)) {
            refuse(file, "a run goes beyond the image");
        }
    }
}

bool dg_sees_bmp(dg_input *input)
{
    const uint8_t *bytes;
    if (!dg_scan_sees(input, "BM") ||
        dg_input_peek(input, &bytes, FILE_HEADER + 4) < FILE_HEADER + 4) {
        return false;
    }
    const uint8_t size = bytes[FILE_HEADER];
    return (size == OS2_HEADER || (size >= INFO_HEADER && size <= V5_HEADER)) &&
           memcmp(bytes + FILE_HEADER + 1, "\0\0\0", 3) == 0;
}

dg_status dg_read_bmp(dg_input *input, dg_fitter *fitter)
{
    bmp file = {.input = input, .fitter = fitter};
    read_headers(&file);
    if (file.status == DG_OK && (file.compression == RLE8 || file.compression == RLE4)) {
        read_runs(&file);
    } else if (file.status == DG_OK) {
        read_rows(&file);
    }
    return file.status;
}
