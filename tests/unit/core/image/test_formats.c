/* PNM and XBM, and files that are no image. */
#include <string.h>
#include <unistd.h>

#include "support/scratch.h"
#include "unit/core/image/reading.h"

static const char picture[] = "#..\n"
                              ".##\n";

#define XBM_HEAD "#define a_width 3\n#define a_height 2\nstatic char a_bits[] = "

typedef struct sample {
    const char *bytes;
    size_t size;
} sample;

static const sample clean_files[] = {
    {BYTES("P1\n3 2\n1 0 0\n0 1 1")},
    {BYTES("P2\n3 2\n9\n0 9 5\n8 4 1")},
    {BYTES("P3\n3 2\n1\n0 0 0 1 1 1 0 1 0\n1 1 0 1 0 0 0 0 1")},
    {BYTES("P4\n3 2\n\x9F\x60")},
    {BYTES("P5\n3 2\n255\n\x00\xFF\x80\xC0\x7F\x0A")},
    {BYTES("P5\n3 2\n1000\n\0\0\x03\xE8\x02\x00\x03\x00\x01\xF0\x00\xFF")},
    {BYTES("P6\n3 2\n1\n\0\0\0\1\1\1\0\1\0\1\1\0\1\0\0\0\0\1")},
    {BYTES("P7\nWIDTH 3\nHEIGHT 2\nDEPTH 2\nMAXVAL 1\nTUPLTYPE BLACKANDWHITE_ALPHA\nENDHDR\n"
           "\0\1\1\1\0\0\1\0\0\1\0\1")},
    {BYTES(XBM_HEAD "{0x01, 0x06}")},
};

Test(formats, each_type_gives_the_picture)
{
    for (size_t i = 0; i < sizeof clean_files / sizeof *clean_files; i++) {
        expect_image(clean_files[i].bytes, clean_files[i].size, NULL, picture);
    }
}

Test(formats, truncation_anywhere_is_an_error)
{
    for (size_t i = 0; i < sizeof clean_files / sizeof *clean_files; i++) {
        for (size_t size = 0; size < clean_files[i].size; size++) {
            CHECK_FAILS(read_through(clean_files[i].bytes, size, NULL), DG_ERR_FORMAT,
                        size < 7 ? "image in memory" : "truncated");
        }
    }
}

Test(formats, truncation_below_the_crop_is_still_an_error)
{
    const dg_image_config one_row = {.width = 3, .height = 1};
    CHECK_FAILS(read_through(BYTES("P4\n3 2\n\x80"), &one_row), DG_ERR_FORMAT, "truncated PBM");
}

Test(formats, files_as_people_save_them)
{
    static const sample files[] = {
        {BYTES("\xEF\xBB\xBFP1\r\n# note\r\n\r\n3\t2 # size\r\n100\r\n# row\r\n011\r\n\r\n\x1A")},
        {BYTES("\n# made by a script\nP1\r3 2\r100\r011\r# end")},
        {BYTES("P4\r\n3 2\r\n\x80\x60\r\n")},
        {BYTES("P4 3 2#note\n\x80\x60")},
        {BYTES("P7\r\n#x\r\nWIDTH 3\r\nHEIGHT 2\r\nDEPTH 1\r\nMAXVAL 1\r\nENDHDR\r\n\0\1\1\1\0\0")},
        {BYTES("\xEF\xBB\xBF/* { 7 } */\r\n#define a_width 3 // w\r\n\r\n#define a_height 2\r\n"
               "#define a_x_hot 1\r\nstatic unsigned char a_bits[] = {\r\n0XF9, /* , */ 0xfE,};")},
        {BYTES("#ifndef LOGO_H\n#define LOGO_H\n#include <stdint.h>\n#define my-logo.xbm_WIDTH 3\n"
               "#define height 2\nconst uint8_t bits[2] PROGMEM = {0b1, 6u};\n#endif\n")},
        {BYTES(XBM_HEAD "{B00000001, B110};")},
        {BYTES("#define a_width 3\n#define a_height 2\nstatic short a_bits[] = {0xff01, 0x6};")},
    };
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        expect_image(files[i].bytes, files[i].size, NULL, picture);
    }
}

Test(formats, utf16_of_either_order)
{
    static const char *const texts[] = {"P1\r\n3 2\r\n100 011\r\n", XBM_HEAD "{1,6};"};
    for (int form = 0; form < 8; form++) {
        const int big = form & 1;
        const char *text = texts[form >> 1 & 1];
        char wide[256] = {big ? '\xFE' : '\xFF', big ? '\xFF' : '\xFE'};
        size_t size = 2;
        for (; *text != '\0'; size += 2) {
            wide[size + (size_t)big] = *text++;
        }
        const size_t mark_left_off = form < 4 ? 0 : 2;
        expect_image(wide + mark_left_off, size - mark_left_off, NULL, picture);
    }
}

Test(formats, binary_pixels_may_look_like_blanks_or_comments)
{
    expect_image(BYTES("P4\n8 2\n\n#"), NULL, "....#.#.\n..#...##\n");
    expect_image(BYTES("P4\n8 1\r\n"), NULL, "....#.#.\n");
}

Test(formats, damage_is_named)
{
    static const char *const cases[][2] = {
        {"", "empty"},
        {"hello", "not a PNG, JPEG, GIF, BMP, PNM or XBM"},
        {"<?xml version='1.0'?>\n<svg/>", "rsvg-convert"},
        {"<!-- A logo. -->\n<svg/>", "rsvg-convert"},
        {"RIFF....WEBP", "a WebP image; convert it"},
        {"/* XPM */\nstatic char *a[] = {", "an XPM image"},
        {"P1 -3 2 ", "whole number"},
        {"P1 3.5 2 ", "whole number"},
        {"P1 0 2 ", "is 0"},
        {"P1 1 1 2", "neither 0 nor 1"},
        {"P1 1 1 1 0", "image 1 is followed by"},
        {"P2 1 1 0 0", "maxval"},
        {"P2 1 1 65536 0", "maxval"},
        {"P2 1 1 9 10", "above its maxval"},
        {"P5 1 1 9 A", "above its maxval"},
        {"P7\nWIDTH 1\nHEIGHT 1\nDEPTH 5\nMAXVAL 1\nENDHDR\n", "depth"},
        {"P7\nTUPLTYPE CMYK\n", "CMYK"},
        {"P7 332\n", "unknown line"},
        {XBM_HEAD "{1};", "too short"},
        {XBM_HEAD "{1,2,3};", "too long"},
        {XBM_HEAD "{1 2};", "comma"},
        {XBM_HEAD "{1,0x100};", "no number"},
        {XBM_HEAD "{1,0xZ};", "no number"},
        {XBM_HEAD "{1,B12};", "no number"},
        {"// 3x2px\nconst uint8_t a[] PROGMEM = {1,6};", "a C array has no size"},
        {XBM_HEAD "{1,6};\nconst char *all[1] = {a_bits};", "leave out other arrays"},
        {"#define a_width 3\nchar a[] = {1};", "NAME_height"},
        {"#define a_width x\n", "no whole number"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        CHECK_FAILS(read_through(cases[i][0], strlen(cases[i][0]), NULL), DG_ERR_FORMAT,
                    cases[i][1]);
    }
}

Test(formats, sizes_past_the_limits_are_refused_from_the_header)
{
    const dg_image_config small = {.width = 8, .height = 8};
    CHECK_FAILS(read_through(BYTES("P4 65536 1 "), &small), DG_ERR_LIMIT, "65535 on a side");
    CHECK_FAILS(read_through(BYTES("P4 20000 10001 "), &small), DG_ERR_LIMIT, "200 megapixels");
    CHECK_FAILS(read_through(BYTES("P4 18446744073709551617 1 "), &small), DG_ERR_LIMIT, "large");
    CHECK_FAILS(read_through(BYTES("P4 40000 1 "), NULL), DG_ERR_LIMIT, "give a width");
}

Test(formats, frames_follow_each_other_and_a_failure_is_final)
{
    dg_image *image;
    const dg_canvas *frame;
    const char *path = test_write_text("film.pbm", "P4 2 1 \x80P1 1 2 0 1\nP4 8 8 \xFF");
    CHECK_OK(dg_image_open(&image, path, NULL));
    test_expect_picture(first_frame(image), "#.\n");
    test_expect_picture(first_frame(image), ".\n#\n");
    CHECK_FAILS(dg_image_next(image, &frame), DG_ERR_FORMAT, "film.pbm: truncated PBM");
    CHECK_FAILS(dg_image_next(image, &frame), DG_ERR_FORMAT, "film.pbm");
    cr_assert_null(frame);
    dg_image_close(image);
}

Test(formats, a_live_stream_gives_each_frame_before_the_next_is_sent, .timeout = 20)
{
    int ends[2];
    dg_image *image;
    const dg_canvas *frame;
    cr_assert_eq(pipe(ends), 0);
    cr_assert_eq(dup2(ends[0], STDIN_FILENO), STDIN_FILENO);
    CHECK_OK(dg_image_open(&image, "-", NULL));
    for (int count = 0; count < 3; count++) {
        cr_assert_eq(write(ends[1], BYTES("P4\n3 2\n\x80\x60")), 9);
        test_expect_picture(first_frame(image), picture);
    }
    close(ends[1]);
    CHECK_OK(dg_image_next(image, &frame));
    cr_assert_null(frame);
    dg_image_close(image);
}

Test(formats, missing_and_unreadable_files_are_named)
{
    dg_image *image;
    const dg_canvas *frame;
    CHECK_FAILS(dg_image_open(&image, test_path("none.png"), NULL), DG_ERR_NOT_FOUND, "none.png");
    cr_assert_null(image);
    dg_status status = dg_image_open(&image, test_path("."), NULL);
    status = status == DG_OK ? dg_image_next(image, &frame) : status;
    CHECK_FAILS(status, DG_ERR_IO, "directory");
    dg_image_close(image);
}

Test(formats, bad_arguments_are_refused)
{
    static const struct {
        dg_image_config config;
        const char *phrase;
    } cases[] = {{{.width = -1}, "a side"},         {{.height = DG_CANVAS_MAX_SIDE + 1}, "a side"},
                 {{.fit = (dg_fit)3}, "fit"},       {{.dither = (dg_dither)4}, "dither"},
                 {{.threshold = 256}, "threshold"}, {{.pitch_y = -1}, "pitch"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        CHECK_FAILS(read_through("", 0, &cases[i].config), DG_ERR_ARG, cases[i].phrase);
    }
    dg_image *image;
    const uint8_t grey = 0;
    CHECK_FAILS(read_through("", 0, &(dg_image_config){.struct_size = 999}), DG_ERR_VERSION, "999");
    CHECK_FAILS(dg_image_open(&image, NULL, NULL), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_image_open(NULL, "a", NULL), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_image_open_pixels(&image, NULL, NULL), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_image_open_pixels(&image, &(dg_pixels){&grey, 1, 1, 5, 0}, NULL), DG_ERR_ARG,
                "channels");
    CHECK_FAILS(dg_image_open_pixels(&image, &(dg_pixels){&grey, 2, 1, 1, 1}, NULL), DG_ERR_ARG,
                "stride");
    cr_assert_null(image);
    CHECK_FAILS(dg_image_next(NULL, NULL), DG_ERR_ARG, "NULL");
    cr_assert_null(dg_image_mask(NULL));
}
