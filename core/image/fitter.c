#include "core/image/fitter.h"

#include <stdlib.h>
#include <string.h>

#include "core/arithmetic.h"

enum { WHITE = 255, NEAR_WHITE = 220, HALF_OPAQUE = 128, FAINTEST_SHOWING = 16 };

void dg_fitter_reset(dg_fitter *fitter)
{
    dg_plane_free(&fitter->grey);
    dg_plane_free(&fitter->alpha);
    dg_plane_free(&fitter->silhouette);
    free(fitter->pixels);
    *fitter = (dg_fitter){.config = fitter->config, .name = fitter->name};
}

dg_status dg_fitter_check_size(const dg_fitter *fitter, uint32_t width, uint32_t height)
{
    if (width == 0 || height == 0) {
        return DG_FAIL(DG_ERR_FORMAT, "%s: the image's width or height is 0", fitter->name);
    }
    if (width > DG_IMAGE_MAX_SIDE || height > DG_IMAGE_MAX_SIDE ||
        (uint64_t)width * height > DG_IMAGE_MAX_PIXELS) {
        return DG_FAIL(DG_ERR_LIMIT,
                       "%s: %ux%u pixels is too large: the limit is %d on a side and %d "
                       "megapixels; scale it down first",
                       fitter->name, (unsigned)width, (unsigned)height, DG_IMAGE_MAX_SIDE,
                       DG_IMAGE_MAX_PIXELS / 1000000);
    }
    return DG_OK;
}

dg_status dg_fitter_begin(dg_fitter *fitter, uint32_t width, uint32_t height)
{
    const dg_status status = dg_fitter_check_size(fitter, width, height);
    if (status != DG_OK) {
        return status;
    }
    const dg_image_config *config = &fitter->config;
    fitter->width = (int)width;
    fitter->height = (int)height;
    const dg_placement placement = fitter->orientation.transpose
                                       ? dg_place_image(config, fitter->height, fitter->width)
                                       : dg_place_image(config, fitter->width, fitter->height);
    if (dg_max(placement.frame_width, placement.frame_height) > DG_CANVAS_MAX_SIDE) {
        return DG_FAIL(DG_ERR_LIMIT,
                       "%s: the frame would pass the limit of %d dots on a side; give a width and "
                       "a height",
                       fitter->name, DG_CANVAS_MAX_SIDE);
    }
    fitter->placement = placement;
    fitter->shape = (dg_plane_shape){
        .width = fitter->width,
        .height = fitter->height,
        .orientation = fitter->orientation,
        .kept_width = placement.place.width,
        .kept_height = placement.place.height,
        .scaled = placement.scaled,
        .count_tones = config->fit == DG_FIT_AUTO || config->dither == DG_DITHER_AUTO,
    };
    fitter->pixels = calloc(width, 4);
    return fitter->pixels && dg_plane_init(&fitter->grey, &fitter->shape)
               ? DG_OK
               : dg_fitter_fail_memory(fitter);
}

/* ITU-R BT.601 luma. */
static uint8_t grey_of(const uint8_t *pixel, int channels)
{
    if (channels < 3) {
        return pixel[0];
    }
    return (uint8_t)((pixel[0] * 19595 + pixel[1] * 38470 + pixel[2] * 7471 + 0x8000) >> 16);
}

static bool has_alpha(int channels)
{
    return channels % 2 == 0;
}

/* Looks for what tells a white icon from other images with alpha. */
static void survey(dg_fitter *fitter, const uint8_t *pixels, int channels, int count)
{
    for (int x = 0; x < count; x++, pixels += channels) {
        const int alpha = pixels[channels - 1];
        const int darkest =
            channels == 2 ? pixels[0] : dg_min(pixels[0], dg_min(pixels[1], pixels[2]));
        fitter->has_transparency |= alpha < HALF_OPAQUE;
        fitter->shows_white |= alpha >= FAINTEST_SHOWING && darkest >= NEAR_WHITE;
        fitter->shows_color |= alpha >= FAINTEST_SHOWING && darkest < NEAR_WHITE;
    }
}

static void lay_over_white(uint8_t *greys, const uint8_t *pixels, int channels, int count)
{
    if (channels == 1) {
        memcpy(greys, pixels, (size_t)count);
        return;
    }
    for (int x = 0; x < count; x++, pixels += channels) {
        int grey = grey_of(pixels, channels);
        if (has_alpha(channels)) {
            grey = WHITE - ((WHITE - grey) * pixels[channels - 1] + WHITE / 2) / WHITE;
        }
        greys[x] = (uint8_t)grey;
    }
}

int dg_fitter_kept_channels(int channels)
{
    return has_alpha(channels) ? 2 : 1;
}

void dg_fitter_reduce(dg_fitter *fitter, uint8_t *kept, int step, const uint8_t *pixels,
                      int channels, int count)
{
    if (has_alpha(channels)) {
        survey(fitter, pixels, channels, count);
    }
    const int kept_channels = dg_fitter_kept_channels(channels);
    for (int x = 0; x < count; x++, pixels += channels) {
        kept[x * step * kept_channels] = grey_of(pixels, channels);
        if (has_alpha(channels)) {
            kept[x * step * kept_channels + 1] = pixels[channels - 1];
        }
    }
}

/* The plane is made at the first row, as only then is the image known to have alpha. */
static void push_alpha(dg_fitter *fitter, dg_plane *plane, const uint8_t *pixels, int channels,
                       bool inverted)
{
    if (!plane->row && !fitter->out_of_memory) {
        fitter->out_of_memory = !dg_plane_init(plane, &fitter->shape);
    }
    if (!plane->row || fitter->out_of_memory) {
        return;
    }
    for (int x = 0; x < fitter->width; x++) {
        const uint8_t alpha = pixels[(x + 1) * channels - 1];
        plane->row[x] = inverted ? (uint8_t)(WHITE - alpha) : alpha;
    }
    dg_plane_push(plane);
}

void dg_fitter_push(dg_fitter *fitter, const uint8_t *pixels, int channels)
{
    lay_over_white(fitter->grey.row, pixels, channels, fitter->width);
    dg_plane_push(&fitter->grey);
    if (!has_alpha(channels)) {
        return;
    }
    if (fitter->config.mask) {
        push_alpha(fitter, &fitter->alpha, pixels, channels, false);
    } else if (!fitter->config.over_white && !fitter->shows_color) {
        survey(fitter, pixels, channels, fitter->width);
        push_alpha(fitter, &fitter->silhouette, pixels, channels, true);
    }
}

dg_plane *dg_fitter_picture(dg_fitter *fitter)
{
    const bool is_white_icon = fitter->silhouette.row && fitter->has_transparency &&
                               fitter->shows_white && !fitter->shows_color;
    return is_white_icon ? &fitter->silhouette : &fitter->grey;
}
