#include <string.h>

#include "unit/core/image/reading.h"

#define WHITE_THEN_BLACK "\xFF\xFF\xFF\0\0\0\0\0"

typedef struct {
    uint8_t bytes[256];
    size_t size;
} bmp;

static void put_number(bmp *file, size_t at, int32_t number)
{
    for (size_t i = 0; i < 4; i++) {
        file->bytes[at + i] = (uint8_t)((uint32_t)number >> 8 * i);
    }
}

/* The usual 40-byte header, then a palette or masks, then the pixels. */
static bmp make(int width, int height, int bits, int compression, const char *table,
                size_t table_size, const char *pixels, size_t pixels_size)
{
    bmp file = {"BM", 54 + table_size + pixels_size};
    put_number(&file, 10, 54 + (int)table_size);
    put_number(&file, 14, 40);
    put_number(&file, 18, width);
    put_number(&file, 22, height);
    put_number(&file, 26, bits << 16 | 1);
    put_number(&file, 30, compression);
    memcpy(file.bytes + 54, table, table_size);
    memcpy(file.bytes + 54 + table_size, pixels, pixels_size);
    return file;
}

static void expect(bmp file, const char *want)
{
    expect_image(file.bytes, file.size, NULL, want);
    for (size_t size = 0; size < file.size; size++) {
        CHECK_FAILS(read_through(file.bytes, size, NULL), DG_ERR_FORMAT, "");
    }
}

static void expect_refusal(bmp file, dg_status status, const char *phrase)
{
    CHECK_FAILS(read_through(file.bytes, file.size, NULL), status, phrase);
}

Test(bmp, every_depth_gives_the_same_dots)
{
    const char *want = "#..\n.##\n";
    expect(make(3, 2, 1, 0, BYTES(WHITE_THEN_BLACK), BYTES("\x60\0\0\0\x80\0\0\0")), want);
    expect(make(3, -2, 1, 0, BYTES(WHITE_THEN_BLACK), BYTES("\x80\0\0\0\x60\0\0\0")), want);
    expect(make(3, 2, 2, 0, BYTES(WHITE_THEN_BLACK), BYTES("\x14\0\0\0\x40\0\0\0")), want);
    expect(make(3, 2, 4, 0, BYTES(WHITE_THEN_BLACK), BYTES("\x01\x10\0\0\x10\0\0\0")), want);
    expect(make(3, 2, 8, 0, BYTES(WHITE_THEN_BLACK), BYTES("\0\1\1\0\1\0\0\0")), want);
    /* Pure red and blue are dark, and pure green is light. */
    expect(make(3, 1, 16, 0, BYTES(""), BYTES("\0\x7C\xE0\x03\x1F\0\0\0")), "#.#\n");
    expect(make(3, 1, 16, 3, BYTES("\0\xF8\0\0\xE0\x07\0\0\x1F\0\0\0"),
                BYTES("\0\xF8\xE0\x07\xE0\x03\0\0")),
           "#.#\n");
    expect(make(2, 1, 24, 0, BYTES(""), BYTES("\xFF\x80\0\0\x80\xFF\0\0")), "#.\n");
    expect(make(2, 1, 32, 0, BYTES(""), BYTES("\xFF\x80\0\0\0\x80\xFF\0")), "#.\n");
    expect(make(2, 1, 32, 6, BYTES("\0\0\xFF\0\0\xFF\0\0\xFF\0\0\0\0\0\0\xFF"),
                BYTES("\0\0\0\0\0\0\0\xFF")),
           ".#\n");
}

Test(bmp, runs_literals_and_jumps)
{
    expect(make(5, 3, 8, 1, BYTES(WHITE_THEN_BLACK),
                BYTES("\2\1\0\3\0\1\1\0\0\0"
                      "\0\2\3\1\1\1\0\1")),
           "...#.\n"
           ".....\n"
           "##.##\n");
    expect(make(8, 1, 4, 2, BYTES(WHITE_THEN_BLACK), BYTES("\3\x10\0\5\x11\0\x10\0\0\1")),
           "#.###..#\n");
}

Test(bmp, damage_is_named)
{
    expect_refusal(make(-1, 1, 24, 0, BYTES(""), BYTES("abcd")), DG_ERR_FORMAT, "negative");
    expect_refusal(make(1, 0, 24, 0, BYTES(""), BYTES("abcd")), DG_ERR_FORMAT, "is 0");
    expect_refusal(make(1, INT32_MIN, 24, 0, BYTES(""), BYTES("")), DG_ERR_LIMIT, "too large");
    expect_refusal(make(65536, 1, 24, 0, BYTES(""), BYTES("")), DG_ERR_LIMIT, "too large");
    expect_refusal(make(1, 1, 7, 0, BYTES(""), BYTES("abcd")), DG_ERR_FORMAT, "bits");
    expect_refusal(make(1, 1, 24, 1, BYTES(""), BYTES("abcd")), DG_ERR_FORMAT, "its depth");
    expect_refusal(make(1, 1, 0, 5, BYTES(""), BYTES("abcd")), DG_ERR_FORMAT, "compression 5");
    expect_refusal(make(1, 1, 8, 0, BYTES(WHITE_THEN_BLACK), BYTES("\2\0\0\0")), DG_ERR_FORMAT,
                   "not in the palette");
    expect_refusal(make(1, 1, 8, 1, BYTES(WHITE_THEN_BLACK), BYTES("\6\1\0\1")), DG_ERR_FORMAT,
                   "beyond the image");
}
