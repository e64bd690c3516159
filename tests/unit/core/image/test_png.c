/* PNG of every type, made here with libpng, and saving canvases. */
#include <dotglass/draw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/scratch.h"
#include "unit/core/image/reading.h"

static dg_canvas *new_sample_canvas(void)
{
    dg_canvas *canvas;
    CHECK_OK(dg_canvas_new(&canvas, 10, 2));
    dg_fill_rect(canvas, (dg_rect){7, 1, 3, 1}, DG_INK_SET);
    return canvas;
}

Test(save, pbm_is_p4_and_other_types_are_refused)
{
    dg_canvas *canvas = new_sample_canvas();
    const char *path = test_path("a.PBM");
    size_t size;
    CHECK_OK(dg_canvas_save(canvas, path, DG_FORMAT_AUTO));
    char *bytes = test_read_file(path, &size);
    cr_assert_eq(size, 12);
    cr_assert_arr_eq(bytes, "P4\n10 2\n\0\0\x01\xC0", 12);
    free(bytes);

    CHECK_FAILS(dg_canvas_save(canvas, test_path("a.jpg"), DG_FORMAT_AUTO), DG_ERR_ARG, ".png or");
    CHECK_FAILS(dg_canvas_save(canvas, "png", DG_FORMAT_AUTO), DG_ERR_ARG, ".png or");
    CHECK_FAILS(dg_canvas_save(canvas, path, (dg_format)99), DG_ERR_ARG, "format");
    CHECK_FAILS(dg_canvas_save(NULL, path, DG_FORMAT_AUTO), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_canvas_save(canvas, test_path("no/a.pbm"), DG_FORMAT_AUTO), DG_ERR_IO, "a.pbm");
    canvas->rows = 1;
    CHECK_FAILS(dg_canvas_save(canvas, path, DG_FORMAT_AUTO), DG_ERR_ARG, "strip");
    dg_canvas_free(canvas);
}

#ifdef DG_HAVE_PNG
#include <png.h>

enum { MOST = 19 };

typedef struct png_kind {
    int color_type, depth;
    bool keyed; /* It has a tRNS chunk. */
} png_kind;

typedef struct png_file {
    char *bytes;
    size_t size;
} png_file;

/* What a test pixel is. CLEAR is stored as a dark colour, so ignoring its alpha shows. */
typedef enum shade { DARK, LIGHT, CLEAR } shade;

static shade shade_at(png_kind kind, int x, int y)
{
    const bool transparent = kind.keyed || (kind.color_type & PNG_COLOR_MASK_ALPHA) != 0;
    return (shade)((x * x + 5 * y + x * y / 3) % (transparent ? 3 : 2));
}

/* One byte for each sample up to 8 bits, which libpng packs; two for 16. */
static uint8_t *put_pixel(uint8_t *to, png_kind kind, shade pixel)
{
    const int most = (1 << kind.depth) - 1;
    const int grey = pixel == LIGHT ? most - most / 4 : pixel == DARK ? most / 3 : 0;
    const int colors =
        kind.color_type == PNG_COLOR_TYPE_RGB || kind.color_type == PNG_COLOR_TYPE_RGBA ? 3 : 1;
    const int channels = colors + ((kind.color_type & PNG_COLOR_MASK_ALPHA) != 0);
    for (int channel = 0; channel < channels; channel++) {
        int sample = kind.color_type == PNG_COLOR_TYPE_PALETTE ? (int)pixel : grey;
        if (channel == colors) {
            sample = pixel == CLEAR ? 0 : most;
        }
        if (kind.depth == 16) {
            *to++ = (uint8_t)(sample >> 8);
        }
        *to++ = (uint8_t)sample;
    }
    return to;
}

static png_file make_png(png_kind kind, int width, int height, int interlace)
{
    static const png_color palette[] = {{200, 0, 90}, {20, 230, 0}, {0, 0, 0}};
    static const png_byte alphas[] = {255, 255, 0};
    uint8_t samples[MOST][MOST * 8];
    png_bytep rows[MOST];
    for (int y = 0; y < height; y++) {
        uint8_t *to = rows[y] = samples[y];
        for (int x = 0; x < width; x++) {
            to = put_pixel(to, kind, shade_at(kind, x, y));
        }
    }
    png_file file;
    FILE *stream = open_memstream(&file.bytes, &file.size);
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, stream);
    png_set_IHDR(png, info, (png_uint_32)width, (png_uint_32)height, kind.depth, kind.color_type,
                 interlace, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    if (kind.color_type == PNG_COLOR_TYPE_PALETTE) {
        png_set_PLTE(png, info, palette, kind.depth == 1 ? 2 : 3);
    }
    if (kind.keyed) {
        png_set_tRNS(png, info, alphas, 3, &(png_color_16){0});
    }
    png_set_rows(png, info, rows);
    png_write_png(png, info, PNG_TRANSFORM_PACKING, NULL);
    png_destroy_write_struct(&png, &info);
    fclose(stream);
    return file;
}

static int wrong_dots(png_file file, png_kind kind, bool mask)
{
    dg_image *image;
    CHECK_OK(dg_image_open_memory(&image, file.bytes, file.size, &(dg_image_config){.mask = mask}));
    const dg_canvas *frame = first_frame(image);
    int wrong = 0;
    for (int y = 0; y < frame->height; y++) {
        for (int x = 0; x < frame->width; x++) {
            wrong += test_dot(frame, x, y) != (shade_at(kind, x, y) == DARK);
            wrong +=
                mask && test_dot(dg_image_mask(image), x, y) == (shade_at(kind, x, y) == CLEAR);
        }
    }
    dg_image_close(image);
    return wrong;
}

Test(png, every_type_depth_and_interlace)
{
    static const png_kind kinds[] = {
        {0, 1, false},  {0, 2, false}, {0, 4, false}, {0, 8, false}, {0, 16, false}, {0, 2, true},
        {0, 4, true},   {0, 8, true},  {0, 16, true}, {2, 8, false}, {2, 16, false}, {2, 8, true},
        {2, 16, true},  {3, 1, false}, {3, 2, true},  {3, 4, false}, {3, 8, true},   {4, 8, false},
        {4, 16, false}, {6, 8, false}, {6, 16, false}};
    static const dg_point sizes[] = {{1, 1}, {1, 6}, {2, 3}, {4, 1}, {5, 5}, {MOST, 10}, {9, MOST}};
    for (size_t kind = 0; kind < sizeof kinds / sizeof *kinds; kind++) {
        for (size_t form = 0; form < 2 * sizeof sizes / sizeof *sizes; form++) {
            png_file file =
                make_png(kinds[kind], sizes[form / 2].x, sizes[form / 2].y, form % 2 != 0);
            const int wrong =
                wrong_dots(file, kinds[kind], false) + wrong_dots(file, kinds[kind], true);
            cr_assert_eq(wrong, 0, "kind %zu, form %zu", kind, form);
            free(file.bytes);
        }
    }
}

Test(png, truncation_or_a_changed_byte_anywhere_is_an_error)
{
    for (int interlace = 0; interlace < 2; interlace++) {
        png_file file = make_png((png_kind){PNG_COLOR_TYPE_PALETTE, 4, true}, 9, 9, interlace);
        for (size_t at = 4; at < file.size; at++) {
            CHECK_FAILS(read_through(file.bytes, at, NULL), DG_ERR_FORMAT, "truncated PNG");
            file.bytes[at] ^= 0x10;
            CHECK_FAILS(read_through(file.bytes, file.size, NULL), DG_ERR_FORMAT, "PNG image");
            file.bytes[at] ^= 0x10;
        }
        free(file.bytes);
    }
}

Test(png, another_png_is_a_frame_and_other_trailing_bytes_are_not)
{
    png_file file = make_png((png_kind){PNG_COLOR_TYPE_GRAY, 1, false}, 2, 1, PNG_INTERLACE_NONE);
    char twice[400] = {0};
    memcpy(twice, file.bytes, file.size);
    expect_image(twice, sizeof twice, NULL, "#.\n");

    dg_image *image;
    memcpy(twice + file.size, file.bytes, file.size);
    CHECK_OK(dg_image_open_memory(&image, twice, 2 * file.size, NULL));
    test_expect_picture(first_frame(image), "#.\n");
    test_expect_picture(first_frame(image), "#.\n");
    dg_image_close(image);
    free(file.bytes);
}

Test(save, png_has_one_bit_a_dot_and_reads_back)
{
    enum { DEPTH_AT = 24 };
    dg_canvas *canvas = new_sample_canvas();
    size_t size;
    CHECK_OK(dg_canvas_save(canvas, test_path("a.Png"), DG_FORMAT_AUTO));
    char *bytes = test_read_file(test_path("a.Png"), &size);
    cr_assert_eq(bytes[DEPTH_AT], 1);
    expect_image(bytes, size, NULL, "..........\n.......###\n");
    CHECK_FAILS(dg_canvas_save(canvas, "/dev/full", DG_FORMAT_PNG), DG_ERR_IO, "/dev/full");
    free(bytes);
    dg_canvas_free(canvas);
}

#else

Test(png, a_build_without_libpng_says_so)
{
    dg_canvas *canvas = new_sample_canvas();
    CHECK_FAILS(read_through(BYTES("\x89PNG\r\n"), NULL), DG_ERR_UNSUPPORTED, "libpng");
    CHECK_FAILS(dg_canvas_save(canvas, test_path("a.png"), DG_FORMAT_AUTO), DG_ERR_UNSUPPORTED,
                "libpng");
    dg_canvas_free(canvas);
}

#endif
