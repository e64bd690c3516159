/* Images in, and canvases and previews out. */
#include "core/os/output.h"
#include "sweep.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

TestSuite(pictures, .init = enter_scratch_folder);

enum { SIDE = 24, CHANNELS = 4 };

static uint8_t noise[SIDE][SIDE * CHANNELS];

static void write_png(const char *path, int interlace)
{
    png_bytep rows[SIDE];
    for (int y = 0; y < SIDE; y++) {
        rows[y] = noise[y];
    }
    dg_model_junk(noise, sizeof noise, &(uint32_t){1});
    FILE *file = fopen(path, "wb");
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, file);
    /* In several pieces, which makes zlib allocate its window too. */
    png_set_compression_buffer_size(png, 256);
    png_set_IHDR(png, info, SIDE, SIDE, 8, PNG_COLOR_TYPE_RGBA, interlace, 0, 0);
    png_set_rows(png, info, rows);
    png_write_png(png, info, PNG_TRANSFORM_IDENTITY, NULL);
    png_destroy_write_struct(&png, &info);
    cr_assert_eq(fclose(file), 0);
}

typedef struct {
    const char *path;
    const void *bytes; /* Without a path; with neither, the job takes `noise` as pixels. */
    size_t size;
    dg_image_config config;
} picture;

static dg_status convert(const void *subject, const char *out)
{
    const picture *in = subject;
    const dg_pixels pixels = {noise[0], SIDE, SIDE, CHANNELS, 0};
    dg_image *image = NULL;
    dg_canvas *sum = NULL;
    dg_status status = in->path    ? dg_image_open(&image, in->path, &in->config)
                       : in->bytes ? dg_image_open_memory(&image, in->bytes, in->size, &in->config)
                                   : dg_image_open_pixels(&image, &pixels, &in->config);
    cr_assert_eq(image != NULL, status == DG_OK);
    THEN(dg_canvas_new(&sum, 40, 30));
    for (const dg_canvas *frame = NULL; THEN(dg_image_next(image, &frame)) == DG_OK && frame;) {
        dg_bitmap dots = dg_canvas_bitmap(frame);
        dots.mask = in->config.mask ? dg_image_mask(image)->dots : NULL;
        dg_blit(sum, 0, 0, &dots, DG_BLIT_XOR);
    }
    THEN(dg_canvas_save(sum, out, DG_FORMAT_AUTO));
    dg_canvas_free(sum);
    dg_image_close(image);
    return status;
}

static void fail_conversions(picture in)
{
    fail_each_allocation(convert, &in, "out.pbm");
    in.config = (dg_image_config){
        .mask = true, .width = 40, .height = 30, .fit = DG_FIT_CONTAIN, .dither = DG_DITHER_FLOYD};
    fail_each_allocation(convert, &in, "out.pbm");
}

Test(pictures, from_png)
{
    for (int interlace = PNG_INTERLACE_NONE; interlace <= PNG_INTERLACE_ADAM7; interlace++) {
        write_png("in.png", interlace);
        fail_conversions((picture){.path = "in.png"});
    }
    size_t size = 0;
    char *bytes = test_read_file("in.png", &size);
    fail_conversions((picture){.bytes = bytes, .size = size});
    free(bytes);
}

Test(pictures, from_pnm_frames_xbm_and_pixels)
{
    test_write_text("in.pnm", "P1 2 2 1 0 0 1\nP2 3 1 9 0 4 9\nP6 1 2 255\nabc012");
    fail_conversions((picture){.path = "in.pnm"});
    test_write_text("in.xbm", "#define a_width 8\n#define a_height 2\n"
                              "static char a_bits[] = {0x0F, 0xA5};\n");
    fail_conversions((picture){.path = "in.xbm"});
    dg_model_junk(noise, sizeof noise, &(uint32_t){2});
    fail_conversions((picture){0});
}

#define SEEDS DG_SOURCE_DIR "/tests/fuzz/corpus/image/"

Test(pictures, from_bmp_gif_and_jpeg)
{
    static const char *const seeds[] = {SEEDS "two_colours.bmp", SEEDS "masks.bmp",
                                        SEEDS "frames.gif", SEEDS "turned.jpg"};
    for (size_t i = 0; i < sizeof seeds / sizeof *seeds; i++) {
        size_t size = 0;
        char *seed = test_read_file(seeds[i], &size);
        const char *file = strchr(seed, '\n') + 1; /* The first line is the fuzzer's options. */
        picture in = {.bytes = file, .size = size - (size_t)(file - seed)};
        fail_conversions(in);
        in.config = (dg_image_config){.width = 40, .height = 30, .fit = DG_FIT_AUTO};
        fail_each_allocation(convert, &in, "out.pbm");
        free(seed);
    }
}

static dg_status record_frames(const void *panel, const char *out)
{
    const dg_preview_config config = {.struct_size = sizeof config, .scale = 2, .rotate = 90};
    dg_display *lcd = NULL;
    dg_recording *gif = NULL;
    dg_status status = dg_display_open(&lcd, panel, NULL);
    THEN(dg_recording_open(&gif, out, &config));
    for (int frame = 0; status == DG_OK && frame < 3; frame++) {
        dg_draw_circle(dg_display_canvas(lcd), 20, 15, 5 * frame, DG_INK_SET);
        THEN(dg_display_flush(lcd));
        THEN(dg_recording_add(gif, dg_display_model(lcd), 100));
    }
    status = finish_display(lcd, status);
    if (status == DG_OK) {
        return dg_recording_close(gif);
    }
    dg_recording_abandon(gif);
    return status;
}

Test(pictures, as_a_recording)
{
    fail_each_allocation(record_frames, "g1213", "out.gif");
}

/* Noise, so that even the PNG is several times the size of the output buffer. */
static dg_status save_noise(const void *format, const char *out)
{
    dg_canvas *canvas = NULL;
    dg_status status = dg_canvas_new(&canvas, 800, 400);
    if (status == DG_OK) {
        dg_model_junk(canvas->dots, DG_CANVAS_BYTES(800, 400), &(uint32_t){3});
    }
    THEN(dg_canvas_save(canvas, out, *(const dg_format *)format));
    dg_canvas_free(canvas);
    return status;
}

Test(pictures, of_a_canvas)
{
    for (dg_format format = DG_FORMAT_PNG; format <= DG_FORMAT_PBM; format++) {
        fail_each_allocation(save_noise, &format, "out");
        fail_writing(save_noise, &format, "out");
    }
}

static dg_model *model;

static dg_status preview_in_file(const void *config, const char *out)
{
    return dg_preview_save(model, out, config);
}

static dg_status keep(dg_status status, void *preview, size_t size, const char *out)
{
    dg_output *file = NULL;
    cr_assert_eq(preview != NULL, status == DG_OK);
    if (THEN(dg_output_open(&file, out)) == DG_OK) {
        dg_output_write(file, preview, size);
        status = dg_output_finish(file);
    }
    dg_preview_free(preview);
    return status;
}

static dg_status preview_in_memory(const void *config, const char *out)
{
    uint8_t *bytes = NULL;
    size_t size = 0;
    dg_status status = dg_preview_save_memory(model, &bytes, &size, config);
    return keep(status, bytes, size, out);
}

static dg_status preview_as_text(const void *config, const char *out)
{
    char *text = NULL;
    dg_status status = dg_preview_terminal(model, &text, config);
    return keep(status, text, text ? strlen(text) : 0, out);
}

Test(pictures, of_the_glass)
{
    static const dg_preview_config configs[] = {{.format = DG_FORMAT_PNG, .scale = 2},
                                                {.format = DG_FORMAT_PNG, .exact = true},
                                                {.format = DG_FORMAT_PBM, .scale = 8}};
    dg_display *display = NULL;
    CHECK_OK(dg_display_open(&display, "g1216", NULL));
    dg_fill_circle(dg_display_canvas(display), 64, 32, 30, DG_INK_SET);
    CHECK_OK(dg_display_flush(display));
    model = dg_display_model(display);
    for (int i = 0; i < 3; i++) {
        fail_each_allocation(preview_in_file, &configs[i], "out");
        fail_each_allocation(preview_in_memory, &configs[i], "out");
        fail_writing(preview_in_file, &configs[i], "out");
        dg_terminal_config terminal = {.color = i == 0, .columns = 40 * i};
        fail_each_allocation(preview_as_text, &terminal, "out");
    }
    CHECK_OK(dg_display_close(display));
}
