/* Opens images, tells their formats apart, and steps from frame to frame. */
#include <stdlib.h>
#include <string.h>

#include "core/image/frame.h"
#include "core/image/read.h"
#include "core/image/refuse.h"
#include "core/os/config.h"

/* The formats with a binary signature. PNM and XBM may be mixed in a file, and may be UTF-16. */
typedef enum { AS_TEXT, AS_PNG, AS_JPEG, AS_GIF, AS_BMP } image_format;

struct dg_image {
    dg_input *input; /* NULL for pixels in memory. */
    dg_pixels pixels;
    dg_fitter fitter;
    dg_canvas *frame, *mask;
    uint32_t duration_ms;
    uint64_t frames_read;
    dg_status failure;
    image_format format;
    bool ended; /* What follows is not to be shown. */
    dg_gif *gif;
    const char *kind; /* What the file's first bytes look like, if known. */
};

static dg_status check_config(const dg_image_config *config)
{
    if (config->width < 0 || config->width > DG_CANVAS_MAX_SIDE || config->height < 0 ||
        config->height > DG_CANVAS_MAX_SIDE) {
        return DG_FAIL(DG_ERR_ARG, "the frame is %dx%d dots, but a side must be 0 to %d",
                       config->width, config->height, DG_CANVAS_MAX_SIDE);
    }
    if ((unsigned)config->fit > DG_FIT_AUTO) {
        return DG_FAIL(DG_ERR_ARG, "fit is %d, which is no dg_fit", (int)config->fit);
    }
    if ((unsigned)config->bit_order > DG_ARRAY_MSB_FIRST) {
        return DG_FAIL(DG_ERR_ARG, "bit_order is %d, which is no dg_array_order",
                       (int)config->bit_order);
    }
    if (config->pitch_x < 0 || config->pitch_y < 0) {
        return DG_FAIL(DG_ERR_ARG, "the dot pitch is negative");
    }
    /* Dithering one pixel checks the remaining options. */
    const uint8_t grey = 0;
    uint8_t dots;
    int16_t error;
    const dg_dither_config dither = {
        .dither = config->dither, .threshold = config->threshold, .errors = &error};
    return dg_dither_row(&dots, 0, &grey, 1, &dither);
}

static dg_status new_image(dg_image **image, const void *source, const dg_image_config *config)
{
    if (image) {
        *image = NULL;
    }
    if (!image || !source) {
        return DG_FAIL(DG_ERR_ARG, "cannot open an image: a pointer is NULL");
    }
    dg_image_config settled;
    dg_status status =
        dg_copy_config(&settled, sizeof settled, config, offsetof(dg_image_config, bit_order));
    status = status == DG_OK ? check_config(&settled) : status;
    if (status != DG_OK) {
        return status;
    }
    *image = calloc(1, sizeof **image);
    if (!*image) {
        return DG_FAIL(DG_ERR_MEMORY, "out of memory for an image");
    }
    (*image)->fitter = (dg_fitter){.config = settled, .name = "pixels in memory"};
    return DG_OK;
}

static dg_status finish_opening(dg_image **image, dg_status status)
{
    if (status != DG_OK) {
        dg_image_close(*image);
        *image = NULL;
    } else if ((*image)->input) {
        (*image)->fitter.name = dg_input_name((*image)->input);
    }
    return status;
}

dg_status dg_image_open(dg_image **image, const char *path, const dg_image_config *config)
{
    const dg_status status = new_image(image, path, config);
    return status != DG_OK ? status : finish_opening(image, dg_input_open(&(*image)->input, path));
}

dg_status dg_image_open_memory(dg_image **image, const void *bytes, size_t size,
                               const dg_image_config *config)
{
    bytes = size == 0 ? "" : bytes;
    const dg_status status = new_image(image, bytes, config);
    if (status != DG_OK) {
        return status;
    }
    return finish_opening(image,
                          dg_input_open_memory(&(*image)->input, bytes, size, "image in memory"));
}

static dg_status adopt_pixels(dg_image *image, const dg_pixels *pixels)
{
    if (pixels->width < 1 || pixels->height < 1 || pixels->channels < 1 || pixels->channels > 4) {
        return DG_FAIL(DG_ERR_ARG,
                       "the pixels are %dx%d in %d channels, but need sides from 1 and 1 to 4 "
                       "channels",
                       pixels->width, pixels->height, pixels->channels);
    }
    const size_t row_bytes = (size_t)pixels->width * (size_t)pixels->channels;
    if (pixels->stride != 0 && pixels->stride < row_bytes) {
        return DG_FAIL(DG_ERR_ARG, "the pixels' stride is %zu, but a row takes %zu bytes",
                       pixels->stride, row_bytes);
    }
    image->pixels = *pixels;
    image->pixels.stride = pixels->stride != 0 ? pixels->stride : row_bytes;
    return DG_OK;
}

dg_status dg_image_open_pixels(dg_image **image, const dg_pixels *pixels,
                               const dg_image_config *config)
{
    const dg_status status = new_image(image, pixels && pixels->bytes ? pixels : NULL, config);
    return status != DG_OK ? status : finish_opening(image, adopt_pixels(*image, pixels));
}

static void drop_frame(dg_image *image)
{
    dg_canvas_free(image->frame);
    dg_canvas_free(image->mask);
    image->frame = image->mask = NULL;
    image->duration_ms = 0;
}

void dg_image_close(dg_image *image)
{
    if (image) {
        drop_frame(image);
        dg_gif_close(image->gif);
        dg_input_close(image->input);
        free(image);
    }
}

static dg_status read_pixels(dg_image *image)
{
    const dg_pixels *pixels = &image->pixels;
    if (image->frames_read > 0) {
        return DG_OK;
    }
    const dg_status status =
        dg_fitter_begin(&image->fitter, (uint32_t)pixels->width, (uint32_t)pixels->height);
    for (int y = 0; status == DG_OK && y < pixels->height; y++) {
        dg_fitter_push(&image->fitter, pixels->bytes + (size_t)y * pixels->stride,
                       pixels->channels);
    }
    return status;
}

static bool sees_pnm(dg_input *input)
{
    const uint8_t *bytes;
    return dg_scan_sees(input, "P") && dg_input_peek(input, &bytes, 2) == 2 && bytes[1] >= '1' &&
           bytes[1] <= '7';
}

/* Guessing a kind or an encoding looks far ahead, which would stall a live stream of small frames.
 * Files that begin with their signature need neither guess. */
static image_format identify(dg_image *image)
{
    dg_input *input = image->input;
    const image_format format = dg_scan_sees(input, "\x89PNG")        ? AS_PNG
                                : dg_scan_sees(input, "\xFF\xD8\xFF") ? AS_JPEG
                                : dg_scan_sees(input, "GIF8")         ? AS_GIF
                                : dg_sees_bmp(input)                  ? AS_BMP
                                                                      : AS_TEXT;
    if (format == AS_TEXT && !sees_pnm(input)) {
        image->kind = dg_scan_sees(input, "/* XPM */") ? "an XPM image" : dg_input_kind(input);
        dg_input_decode_text(input);
    }
    return format;
}

/* Skips what may stand between images, up to an XBM's "#define" or anything unknown. */
static int skip_filler(dg_input *input)
{
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    static const char dos_end_of_file[] = "\x1A";
    for (;;) {
        const int byte = dg_scan_skip_c_blanks(input);
        if (byte == '#' && !dg_scan_sees(input, "#define")) {
            dg_scan_skip_line(input);
        } else if (!dg_scan_take(input, ";") && !dg_scan_take(input, byte_order_mark) &&
                   !dg_scan_take(input, dos_end_of_file)) {
            return byte;
        }
    }
}

static dg_status read_text(dg_image *image)
{
    dg_input *input = image->input;
    const bool at_end = skip_filler(input) == DG_INPUT_END;
    if (sees_pnm(input)) {
        return dg_read_pnm(input, &image->fitter);
    }
    if (dg_scan_take(input, "#define")) {
        return dg_read_xbm(input, &image->fitter);
    }
    const dg_status status = dg_input_status(input);
    if (status != DG_OK || (at_end && image->frames_read > 0)) {
        return status;
    }
    return dg_refuse_image(input, image->kind, image->frames_read);
}

static dg_status read_gif(dg_image *image)
{
    dg_status status = DG_OK;
    while (status == DG_OK && image->fitter.width == 0 &&
           (image->gif || dg_scan_sees(image->input, "GIF8"))) {
        status = dg_read_gif(&image->gif, image->input, &image->fitter, &image->duration_ms);
    }
    return status;
}

/* At the file's end, the fitter does not begin. Programs append all sorts to a binary image, so
 * only another of its kind is a frame. */
static dg_status read_file(dg_image *image)
{
    dg_input *input = image->input;
    dg_fitter *fitter = &image->fitter;
    if (image->frames_read == 0) {
        image->format = identify(image);
    }
    switch (image->format) {
    case AS_PNG:
        return dg_scan_sees(input, "\x89") ? dg_read_png(input, fitter) : dg_input_status(input);
    case AS_JPEG:
        return !image->ended && dg_scan_sees(input, "\xFF\xD8")
                   ? dg_read_jpeg(input, fitter, &image->ended)
                   : dg_input_status(input);
    case AS_BMP:
        return dg_sees_bmp(input) ? dg_read_bmp(input, fitter) : dg_input_status(input);
    case AS_GIF:
        return read_gif(image);
    default:
        return read_text(image);
    }
}

dg_status dg_image_next(dg_image *image, const dg_canvas **frame)
{
    if (frame) {
        *frame = NULL;
    }
    if (!image || !frame) {
        return DG_FAIL(DG_ERR_ARG, "cannot read a frame: a pointer is NULL");
    }
    if (image->failure != DG_OK) {
        return DG_FAIL(image->failure, "%s: reading has already failed", image->fitter.name);
    }
    drop_frame(image);
    image->failure = image->input ? read_file(image) : read_pixels(image);
    if (image->failure == DG_OK && image->fitter.width != 0) {
        image->failure = dg_make_frame(&image->fitter, &image->frame, &image->mask);
    }
    dg_fitter_reset(&image->fitter);
    if (image->failure != DG_OK) {
        drop_frame(image);
    }
    *frame = image->frame;
    image->frames_read += *frame != NULL;
    return image->failure;
}

const dg_canvas *dg_image_mask(const dg_image *image)
{
    return image ? image->mask : NULL;
}

uint32_t dg_image_duration_ms(const dg_image *image)
{
    return image ? image->duration_ms : 0;
}
