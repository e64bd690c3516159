#include <stdlib.h>
#include <string.h>

#include "support/scratch.h"
#include "unit/drivers/preview/poster.h"

static void expect_file(const char *path, const char *want)
{
    char *bytes = test_read_file(path, NULL);
    cr_assert_str_eq(bytes, want);
    free(bytes);
}

Test(save, pbm_is_the_exact_dots_at_the_chosen_time_and_scale)
{
    dg_model *model = new_poster_model("#.b\n.h#\n", (dg_panel){0});
    const char *path = test_path("glass.Pbm");
    CHECK_OK(dg_preview_save(model, path, NULL));
    expect_file(path, "P4\n3 2\n\xA0\x60");
    CHECK_OK(dg_preview_save(model, path, &(dg_preview_config){.scale = 2, .at_ms = 540}));
    expect_file(path, "P4\n6 4\n\xC0\xC0\x0C\x0C");
    dg_model_free(model);
}

Test(save, an_existing_file_survives_each_refusal)
{
    dg_model *model = new_poster_model("#", (dg_panel){.width = 4000, .height = 8});
    const char *path = test_write_text("kept.pbm", "precious");
    CHECK_FAILS(dg_preview_save(NULL, path, NULL), DG_ERR_ARG, "no model");
    CHECK_FAILS(dg_preview_save(model, path, &(dg_preview_config){.scale = 33}), DG_ERR_ARG, "32");
    CHECK_FAILS(dg_preview_save(model, path, &(dg_preview_config){.scale = 32}), DG_ERR_LIMIT,
                "lower the scale");
    CHECK_FAILS(dg_preview_save(model, path, &(dg_preview_config){.struct_size = 1}),
                DG_ERR_VERSION, "struct_size");
    expect_file(path, "precious");
    path = test_write_text("kept.gif", "precious");
    CHECK_FAILS(dg_preview_save(model, path, NULL), DG_ERR_ARG, "kept.gif");
    expect_file(path, "precious");
    CHECK_FAILS(dg_preview_save(model, NULL, NULL), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_preview_save_memory(model, NULL, NULL, NULL), DG_ERR_ARG, "NULL");
    dg_model_free(model);
}

#ifdef DG_HAVE_PNG
#include <png.h>

#include "support/picture.h"

/* Light on dark, so there are no shadows and a pixel's blue is its share of ink. */
#define NEGATIVE .ink_rgb = 0xFFFFFF, .paper_rgb = 0x300000

typedef struct photo {
    int width, height;
    uint8_t *rgba;
    dg_point corner; /* Of the first dot, which the tests light. */
} photo;

static int blue_at(const photo *shot, int x, int y)
{
    return shot->rgba[((shot->corner.y + y) * shot->width + shot->corner.x + x) * 4 + 2];
}

static photo take_photo(const char *poster, dg_panel panel, dg_preview_config config)
{
    dg_model *model = new_poster_model(poster, panel);
    uint8_t *bytes;
    size_t size;
    CHECK_OK(dg_preview_save_memory(model, &bytes, &size, &config));
    png_image png = {.version = PNG_IMAGE_VERSION};
    cr_assert(png_image_begin_read_from_memory(&png, bytes, size));
    png.format = PNG_FORMAT_RGBA;
    photo shot = {
        (int)png.width, (int)png.height, malloc((size_t)png.width * png.height * 4), {0, 0}};
    cr_assert(png_image_finish_read(&png, NULL, shot.rgba, 0, NULL));
    while (shot.corner.x < shot.height - 1 && shot.corner.x < shot.width - 1 &&
           blue_at(&shot, 0, 0) != 255) {
        shot.corner.x = ++shot.corner.y;
    }
    dg_preview_free(bytes);
    dg_model_free(model);
    return shot;
}

Test(portrait, dots_have_the_panels_size_pitch_and_colours)
{
    const dg_panel panel = {.look = {300, 500, 400, 600, NEGATIVE}};
    photo shot = take_photo("#.\n.#\n", panel, (dg_preview_config){.scale = 8});
    cr_assert_eq(shot.width - 2 * shot.corner.x, 2 * 8);
    cr_assert_eq(shot.height - 2 * shot.corner.y, 2 * 12);
    cr_assert(blue_at(&shot, 5, 8) == 255 && blue_at(&shot, 8, 12) == 255, "lit dots");
    cr_assert(blue_at(&shot, 6, 0) == 0 && blue_at(&shot, 0, 10) == 0, "gaps");
    cr_assert(blue_at(&shot, 8, 0) > 8 && blue_at(&shot, 8, 0) < 32, "an unlit dot is faint");
    free(shot.rgba);
}

Test(portrait, all_dots_are_alike_at_any_scale)
{
    const dg_panel panel = {.look = {400, 480, 430, 510, NEGATIVE}};
    for (int scale = 1; scale <= 9; scale++) {
        photo shot = take_photo("#########\n", panel, (dg_preview_config){.scale = scale});
        int unlike = 0;
        for (int x = scale; x < 9 * scale; x++) {
            unlike += blue_at(&shot, x, 0) != blue_at(&shot, x - scale, 0);
        }
        cr_assert(unlike == 0 && blue_at(&shot, 0, 0) == 255, "scale %d", scale);
        free(shot.rgba);
    }
}

Test(portrait, cells_are_a_cell_pitch_apart_with_or_without_gaps_in_the_canvas)
{
    dg_panel panel = {.columns = 2,
                      .rows = 1,
                      .cell_width = 2,
                      .cell_height = 1,
                      .look = {500, 500, 500, 500, 1750, 0, NEGATIVE}};
    const dg_preview_config config = {.scale = 4};
    photo packed = take_photo("###.\n", panel, config);
    panel.flags = DG_PANEL_CELL_GAPS;
    photo spaced = take_photo("####.\n", panel, config);
    cr_assert(blue_at(&packed, 7, 0) == 255 && blue_at(&packed, 14, 0) == 255);
    cr_assert(blue_at(&packed, 8, 0) == 0 && blue_at(&packed, 13, 0) == 0);
    cr_assert(packed.width == spaced.width && packed.height == spaced.height);
    cr_assert_eq(memcmp(packed.rgba, spaced.rgba, (size_t)(packed.width * packed.height * 4)), 0);
    free(packed.rgba);
    free(spaced.rgba);
}

Test(portrait, half_tone_is_grey_and_a_slow_blink_never_is)
{
    static const uint32_t times[] = {0, 40, 400, 409, 410, 420, 4000000000U};
    for (size_t i = 0; i < sizeof times / sizeof *times; i++) {
        photo shot = take_photo("#hb\n", (dg_panel){.look = {NEGATIVE}},
                                (dg_preview_config){.scale = 1, .at_ms = times[i]});
        cr_assert_eq(blue_at(&shot, 1, 0), 128, "at %u ms", times[i]);
        cr_assert(times[i] < 410 ? blue_at(&shot, 2, 0) == 255 : blue_at(&shot, 2, 0) < 32);
        free(shot.rgba);
    }
}

Test(portrait, absurd_looks_and_cells_still_give_a_modest_picture)
{
    static const uint16_t values[] = {0, 1, 2, 500, 65535};
    uint32_t seed = 5;
    for (int round = 0; round < 40; round++) {
        uint16_t pick[6];
        for (int i = 0; i < 6; i++) {
            pick[i] = values[test_random(&seed, 5)];
        }
        const dg_panel panel = {
            .columns = (uint8_t)test_random(&seed, 4),
            .rows = (uint8_t)test_random(&seed, 3),
            .cell_width = (uint8_t)test_random(&seed, 4),
            .cell_height = 2,
            .look = {pick[0], pick[1], pick[2], pick[3], pick[4], pick[5], 0xFF0000FF, 0}};
        photo shot = take_photo("#..#\n.##.\n", panel, (dg_preview_config){0});
        cr_assert(shot.width < 400 && shot.height < 600, "round %d", round);
        cr_assert_eq(blue_at(&shot, 0, 0), 255, "round %d", round);
        free(shot.rgba);
    }
}

Test(portrait, a_look_of_zeros_shows_dark_dots_with_shadows)
{
    photo shot = take_photo("#.\n..\n", (dg_panel){0}, (dg_preview_config){.scale = 8});
    shot.corner = (dg_point){shot.width / 2 - 8, shot.height / 2 - 8};
    cr_assert_lt(blue_at(&shot, 3, 3), blue_at(&shot, 12, 12) / 2);
    cr_assert_lt(blue_at(&shot, 8, 8), blue_at(&shot, 12, 12));
    free(shot.rgba);
}

Test(save, an_exact_png_reads_back_as_the_dots)
{
    dg_model *model = new_poster_model("#..\n.##\n", (dg_panel){0});
    dg_image *image;
    const dg_canvas *frame;
    CHECK_OK(dg_preview_save(model, test_path("a.png"), &(dg_preview_config){.exact = true}));
    CHECK_OK(dg_image_open(&image, test_path("a.png"), NULL));
    CHECK_OK(dg_image_next(image, &frame));
    test_expect_picture(frame, "#..\n.##\n");
    dg_image_close(image);
    dg_model_free(model);
}
#endif
