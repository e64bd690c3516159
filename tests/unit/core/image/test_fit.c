/* Placing, scaling, masks and dithering. */
#include <limits.h>
#include <string.h>

#include "core/image/scaler.h"
#include "unit/core/image/reading.h"

#define CHECKER "P1 2 2 10 01"

Test(fit, none_starts_at_the_top_left_and_crops)
{
    expect_image(BYTES(CHECKER), &(dg_image_config){.width = 3, .height = 3}, "#..\n.#.\n...\n");
    expect_image(BYTES(CHECKER), &(dg_image_config){.width = 1}, "#\n.\n");
}

Test(fit, contain_enlarges_and_centres)
{
    expect_image(BYTES(CHECKER),
                 &(dg_image_config){.width = 14, .height = 4, .fit = DG_FIT_CONTAIN},
                 ".....##.......\n"
                 ".....##.......\n"
                 ".......##.....\n"
                 ".......##.....\n");
}

Test(fit, contain_shrinks_and_invert_leaves_the_surround_blank)
{
    const dg_image_config config = {.width = 2, .height = 3, .fit = DG_FIT_CONTAIN, .invert = true};
    expect_image(BYTES("P1 4 2 1101 1000"), &config, "..\n.#\n..\n");
}

Test(fit, a_side_of_0_follows_the_shape)
{
    expect_image(BYTES("P1 2 1 10"), &(dg_image_config){.height = 2, .fit = DG_FIT_CONTAIN},
                 "##..\n##..\n");
    expect_image(BYTES("P1 9 1 111111111"), &(dg_image_config){.width = 2, .fit = DG_FIT_CONTAIN},
                 "##\n");
}

Test(fit, tall_dots_need_fewer_rows)
{
    dg_image_config config = {
        .width = 4, .height = 4, .fit = DG_FIT_CONTAIN, .pitch_x = 300, .pitch_y = 600};
    expect_image(BYTES(CHECKER), &config, "....\n##..\n..##\n....\n");
    config.pitch_y = INT_MAX;
    expect_image(BYTES("P1 1 1 1"), &config, "....\n####\n....\n....\n");
}

Test(fit, a_bilevel_image_of_the_frames_size_passes_unchanged)
{
    enum { WIDTH = 37, HEIGHT = 11 };
    uint8_t greys[WIDTH * HEIGHT];
    uint32_t seed = 1;
    for (size_t i = 0; i < sizeof greys; i++) {
        greys[i] = (uint8_t)(255 * test_random(&seed, 2));
    }
    for (int form = 0; form < 18; form++) {
        const dg_image_config config = {.width = WIDTH,
                                        .height = HEIGHT,
                                        .fit = (dg_fit)(form % 2),
                                        .dither = (dg_dither)(form / 2 % 3),
                                        .threshold = 1 + form / 6 * 127,
                                        .pitch_x = 43,
                                        .pitch_y = 51};
        dg_image *image;
        CHECK_OK(dg_image_open_pixels(&image, &(dg_pixels){greys, WIDTH, HEIGHT, 1, 0}, &config));
        const dg_canvas *frame = first_frame(image);
        int wrong = 0;
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            wrong += test_dot(frame, i % WIDTH, i / WIDTH) != (greys[i] == 0);
        }
        cr_assert_eq(wrong, 0, "form %d", form);
        dg_image_close(image);
    }
}

Test(fit, transparency_is_laid_over_white_or_kept)
{
    /* Opaque black and white; dark grey at 55% and black at 45%; then a byte of padding. */
    static const uint8_t rows[] = {0, 255, 255, 255, 9, 60, 140, 0, 115, 9};
    const dg_pixels pixels = {rows, 2, 2, 2, 5};
    dg_image *image;
    CHECK_OK(dg_image_open_pixels(&image, &pixels, NULL));
    test_expect_picture(first_frame(image), "#.\n..\n");
    cr_assert_null(dg_image_mask(image));
    dg_image_close(image);

    dg_image_config config = {.width = 6, .height = 4, .fit = DG_FIT_CONTAIN, .mask = true};
    CHECK_OK(dg_image_open_pixels(&image, &pixels, &config));
    test_expect_picture(first_frame(image), ".##...\n.##...\n.##...\n.##...\n");
    test_expect_picture(dg_image_mask(image), ".####.\n.####.\n.##...\n.##...\n");
    dg_image_close(image);

    config = (dg_image_config){.mask = true, .invert = true};
    CHECK_OK(dg_image_open_pixels(&image, &pixels, &config));
    test_expect_picture(first_frame(image), ".#\n..\n");
    dg_image_close(image);
}

enum { MOST = 9 };

/* The plain way: repeat each pixel until both sizes divide, then average whole blocks. */
static int block_average(uint8_t source[MOST][MOST], dg_point from, dg_point to, int x, int y)
{
    int sum = 0;
    for (int fine_y = y * from.y; fine_y < (y + 1) * from.y; fine_y++) {
        for (int fine_x = x * from.x; fine_x < (x + 1) * from.x; fine_x++) {
            sum += source[fine_y / to.y][fine_x / to.x];
        }
    }
    return (sum + from.x * from.y / 2) / (from.x * from.y);
}

Test(scaler, equals_the_average_of_each_area)
{
    uint32_t seed = 7;
    for (int round = 0; round < 400; round++) {
        const dg_point from = {1 + test_random(&seed, MOST), 1 + test_random(&seed, MOST)};
        const dg_point to = {1 + test_random(&seed, MOST), 1 + test_random(&seed, MOST)};
        uint8_t source[MOST][MOST];
        for (int i = 0; i < MOST * MOST; i++) {
            source[i / MOST][i % MOST] = (uint8_t)test_random(&seed, 256);
        }
        dg_scaler scaler;
        cr_assert(dg_scaler_init(&scaler, from.x, from.y, to.x, to.y));
        int rows = 0;
        int wrong = 0;
        for (int y = 0; y < from.y; y++) {
            dg_scaler_push(&scaler, source[y]);
            for (uint8_t row[MOST]; dg_scaler_pull(&scaler, row); rows++) {
                for (int x = 0; x < to.x; x++) {
                    wrong += row[x] != block_average(source, from, to, x, rows);
                }
            }
        }
        cr_assert(rows == to.y && wrong == 0, "round %d", round);
        dg_scaler_free(&scaler);
    }
}

/* The ink in a square of one grey, in 256ths. */
static int ink_share(int grey, dg_dither dither, int threshold)
{
    enum { SIDE = 64 };
    uint8_t greys[SIDE];
    uint8_t dots[SIDE / 8];
    int16_t errors[SIDE];
    memset(greys, grey, sizeof greys);
    memset(errors, 0x55, sizeof errors);
    const dg_dither_config config = {.dither = dither, .threshold = threshold, .errors = errors};
    int ink = 0;
    for (int y = 0; y < SIDE; y++) {
        CHECK_OK(dg_dither_row(dots, y, greys, SIDE, &config));
        for (int x = 0; x < SIDE; x++) {
            ink += dots[x / 8] >> x % 8 & 1;
        }
    }
    return ink * 256 / (SIDE * SIDE);
}

Test(dither, ink_follows_darkness)
{
    for (dg_dither dither = DG_DITHER_ORDERED; dither <= DG_DITHER_FLOYD; dither++) {
        for (int grey = 0; grey <= 255; grey += 5) {
            const int miss = ink_share(grey, dither, 0) - (255 - grey);
            cr_assert(miss >= -4 && miss <= 4, "dither %d, grey %d: %d", dither, grey, miss);
        }
        const int at_threshold = ink_share(60, dither, 60);
        cr_assert(at_threshold >= 124 && at_threshold <= 132);
    }
}

Test(dither, ordered_mid_grey_is_a_checkerboard)
{
    const dg_image_config config = {
        .width = 4, .height = 4, .fit = DG_FIT_CONTAIN, .dither = DG_DITHER_ORDERED};
    expect_image(BYTES("P2 1 1 255 128"), &config, ".#.#\n#.#.\n.#.#\n#.#.\n");
}

Test(dither, invert_turns_every_dot_of_every_method)
{
    static const uint8_t greys[] = {90, 160, 128, 40, 200, 255, 0, 130, 110, 70};
    for (dg_dither dither = DG_DITHER_NONE; dither <= DG_DITHER_FLOYD; dither++) {
        int16_t errors[10];
        uint8_t plain[2], inverted[2];
        dg_dither_config config = {.dither = dither, .errors = errors};
        CHECK_OK(dg_dither_row(plain, 0, greys, 10, &config));
        config.invert = true;
        CHECK_OK(dg_dither_row(inverted, 0, greys, 10, &config));
        cr_assert((plain[0] ^ inverted[0]) == 0xFF && (plain[1] ^ inverted[1]) == 0xC0);
    }
}

Test(dither, threshold_and_invert_keep_the_spare_bits_clear)
{
    static const uint8_t greys[] = {0, 99, 100, 127, 128, 255, 0, 0, 0, 255};
    uint8_t dots[2];
    CHECK_OK(dg_dither_row(dots, 0, greys, 10, NULL));
    cr_assert_arr_eq(dots, "\xF3\x80", 2);
    CHECK_OK(
        dg_dither_row(dots, 0, greys, 10, &(dg_dither_config){.threshold = 100, .invert = true}));
    cr_assert_arr_eq(dots, "\x3C\x40", 2);
    CHECK_FAILS(dg_dither_row(dots, 0, greys, 10, &(dg_dither_config){.dither = DG_DITHER_FLOYD}),
                DG_ERR_ARG, "errors");
    CHECK_FAILS(dg_dither_row(dots, -1, greys, 10, NULL), DG_ERR_ARG, "row");
}
