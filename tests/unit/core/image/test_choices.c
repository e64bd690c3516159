/* What is decided from the whole image: white icons, two colours, thresholds and bit order. */
#include <string.h>

#include "unit/core/image/reading.h"

#define CONFIG(...) (&(dg_image_config){.struct_size = sizeof(dg_image_config), __VA_ARGS__})
#define GREY_ALPHA "P7\nWIDTH 3\nHEIGHT 1\nDEPTH 2\nMAXVAL 255\nENDHDR\n"
#define ARRAY(name) "#define a_width 9\n#define a_height 1\nconst char " name "[] = {0xC1, 0x01};"

Test(choices, a_white_icon_is_its_shape)
{
    expect_image(BYTES(GREY_ALPHA "\xFF\xFF\0\0\xDC\x80"), NULL, "#.#\n");
    expect_image(BYTES(GREY_ALPHA "\xFF\xFF\0\0\xDC\x80"), CONFIG(.invert = true), ".#.\n");
    expect_image(BYTES(GREY_ALPHA "\xFF\xFF\0\0\xDC\x80"), CONFIG(.over_white = true), "...\n");
}

Test(choices, other_images_are_laid_over_white)
{
    expect_image(BYTES(GREY_ALPHA "\xFF\xFF\0\0\xDB\x80"), NULL, "...\n");
    expect_image(BYTES(GREY_ALPHA "\xFF\xFF\0\0\0\xFF"), NULL, "..#\n");
    expect_image(BYTES(GREY_ALPHA "\xFF\xFF\xFF\xFF\xFF\xFF"), NULL, "...\n");
}

Test(choices, two_colours_are_parted_and_not_dithered)
{
    expect_image(BYTES("P2 6 1 255 200 200 200 240 240 200 "), CONFIG(.dither = DG_DITHER_AUTO),
                 "###..#\n");
    expect_image(BYTES("P2 6 1 255 127 127 127 127 255 0 "), CONFIG(.dither = DG_DITHER_AUTO),
                 "#.#..#\n");
}

Test(choices, two_colours_are_scaled_by_a_whole_factor)
{
    const dg_image_config *config = CONFIG(.width = 8, .height = 5, .fit = DG_FIT_AUTO);
    expect_image(BYTES("P1 3 2 101 011 "), config,
                 ".##..##.\n"
                 ".##..##.\n"
                 "...####.\n"
                 "...####.\n"
                 "........\n");
    expect_image(BYTES("P1 9 3 111000111 111000111 111000111 "), config,
                 "........\n"
                 ".##..##.\n"
                 ".##..##.\n"
                 "........\n"
                 "........\n");
}

Test(choices, a_plain_border_gives_way_to_blocks_of_two_dots)
{
    expect_image(BYTES("P1 6 6 000000 000000 001000 000100 000000 000000 "),
                 CONFIG(.width = 8, .height = 8, .fit = DG_FIT_AUTO),
                 "........\n........\n"
                 "..##....\n..##....\n"
                 "....##..\n....##..\n"
                 "........\n........\n");
}

Test(choices, a_threshold_is_found_between_dark_and_light)
{
    const dg_image_config *config = CONFIG(.auto_threshold = true);
    expect_image(BYTES("P2 5 1 255 190 250 200 240 195 "), config, "#.#.#\n");
    expect_image(BYTES("P2 5 1 255 10 60 20 70 15 "), config, "#.#.#\n");
    expect_image(BYTES("P2 2 1 255 200 200 "), config, "..\n");
}

Test(choices, an_array_of_unknown_bit_order_warns)
{
    expect_image(BYTES(ARRAY("a_bits")), NULL, "#.....###\n");
    expect_image(BYTES(ARRAY("logo")), CONFIG(.bit_order = DG_ARRAY_LSB_FIRST), "#.....###\n");
    expect_image(BYTES(ARRAY("logo")), CONFIG(.bit_order = DG_ARRAY_MSB_FIRST), "##.....#.\n");
    cr_assert_null(dg_next_warning());
    expect_image(BYTES(ARRAY("logo")), NULL, "#.....###\n");
    const char *warning = dg_next_warning();
    cr_assert(warning && strstr(warning, "image in memory") && strstr(warning, "--bit-order"));
}

Test(choices, later_fields_need_the_size)
{
    expect_image(BYTES("P2 2 1 255 190 250 "), &(dg_image_config){.auto_threshold = true}, "..\n");
    CHECK_FAILS(read_through(BYTES("P1 1 1 1"), &(dg_image_config){.struct_size = 200}),
                DG_ERR_VERSION, "struct_size");
}
