#include "core/image/frame.h"

#include <dotglass/draw.h>
#include <stdlib.h>
#include <string.h>

#include "core/arithmetic.h"

enum { WHITE = 255, HALF_OPAQUE = 128 };

/* Otsu's method: the split that leaves the dark and the light pixels furthest apart, weighted by
 * their numbers. Where several splits tie, as in a gap between two greys, it takes their middle. */
static int find_threshold(const uint8_t *greys, size_t count)
{
    double histogram[WHITE + 1] = {0};
    double sum = 0;
    for (size_t i = 0; i < count; i++) {
        histogram[greys[i]]++;
        sum += greys[i];
    }
    double dark = 0;
    double dark_sum = 0;
    double best = 0;
    int first = 0;
    int last = 0;
    for (int split = 1; split <= WHITE; split++) {
        dark += histogram[split - 1];
        dark_sum += histogram[split - 1] * (split - 1);
        const double light = (double)count - dark;
        const double gap = dark > 0 && light > 0 ? (sum - dark_sum) / light - dark_sum / dark : 0;
        const double spread = dark * light * gap * gap;
        if (spread > best) {
            best = spread;
            first = last = split;
        } else if (first != 0 && last == split - 1 && histogram[split - 1] == 0) {
            last = split;
        }
    }
    return (first + last) / 2; /* 0, the usual threshold, for an image of one grey. */
}

static dg_dither_config choose_dithering(const dg_image_config *config, const dg_plane *picture,
                                         size_t count)
{
    dg_dither_config chosen = {
        .invert = config->invert, .dither = config->dither, .threshold = config->threshold};
    if (config->dither == DG_DITHER_AUTO && picture->tones.count == 2) {
        chosen.dither = DG_DITHER_NONE;
        if (chosen.threshold == 0) {
            chosen.threshold = (picture->tones.greys[0] + picture->tones.greys[1] + 1) / 2;
        }
    }
    if (config->auto_threshold) {
        chosen.threshold = find_threshold(picture->kept, count);
    }
    return chosen;
}

/* Takes the white back out, so that the edge of a dark shape is as dark as its middle. */
static void lift_off_white(uint8_t *greys, const uint8_t *alphas, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const int alpha = alphas[i];
        const int dark = alpha < HALF_OPAQUE ? 0 : ((WHITE - greys[i]) * WHITE + alpha / 2) / alpha;
        greys[i] = (uint8_t)dg_max(WHITE - dark, 0);
    }
}

/* Redraws a plane of two greys at a whole scale, if one fits. False if memory ran out. */
static bool scale_by_whole_factor(dg_fitter *fitter, dg_plane *picture)
{
    dg_whole_scale scale;
    if (!dg_place_whole(&fitter->placement, &scale, &fitter->config, &picture->tones)) {
        return true;
    }
    const dg_rect place = fitter->placement.place;
    free(picture->kept);
    picture->kept = calloc((size_t)place.width, (size_t)place.height);
    for (int y = 0; picture->kept && y < place.height; y++) {
        dg_whole_scale_row(picture->kept + (size_t)y * (size_t)place.width, y, place, scale,
                           &picture->tones);
    }
    return picture->kept != NULL;
}

/* The options were checked on opening, so only memory can fail. */
static bool dither_into(dg_canvas *canvas, dg_rect place, const uint8_t *greys,
                        dg_dither_config dither)
{
    uint8_t *dots = malloc(DG_CANVAS_BYTES(place.width, 1));
    dither.errors = calloc((size_t)place.width, sizeof *dither.errors);
    const bool allocated = dots && dither.errors;
    const dg_bitmap row = {.dots = dots, .width = place.width, .height = 1};
    for (int y = 0; allocated && y < place.height; y++, greys += place.width) {
        dg_dither_row(dots, y, greys, place.width, &dither);
        dg_blit(canvas, place.x, place.y + y, &row, DG_BLIT_SET);
    }
    free(dither.errors);
    free(dots);
    return allocated;
}

static bool make_mask(const dg_fitter *fitter, dg_canvas *frame, dg_canvas **mask)
{
    const dg_dither_config opaque = {.invert = true, .threshold = HALF_OPAQUE};
    if (dg_canvas_new(mask, frame->width, frame->height) != DG_OK) {
        return false;
    }
    if (!fitter->alpha.kept) {
        dg_fill_rect(*mask, fitter->placement.place, DG_INK_SET);
    } else if (!dither_into(*mask, fitter->placement.place, fitter->alpha.kept, opaque)) {
        return false;
    }
    const dg_bitmap shape = dg_canvas_bitmap(*mask);
    dg_blit(frame, 0, 0, &shape, DG_BLIT_AND);
    return true;
}

dg_status dg_make_frame(dg_fitter *fitter, dg_canvas **frame, dg_canvas **mask)
{
    const dg_image_config *config = &fitter->config;
    const dg_placement *placement = &fitter->placement;
    dg_plane *picture = dg_fitter_picture(fitter);
    if (fitter->alpha.tones.count == 1 && fitter->alpha.tones.greys[0] == WHITE) {
        dg_plane_free(&fitter->alpha);
    }
    /* A mask with holes has been scaled already, and the picture must match it. */
    const bool whole =
        config->fit == DG_FIT_AUTO && picture->tones.count == 2 && !fitter->alpha.kept;
    if (fitter->out_of_memory || (whole && !scale_by_whole_factor(fitter, picture))) {
        return dg_fitter_fail_memory(fitter);
    }
    const size_t count = (size_t)placement->place.width * (size_t)placement->place.height;
    if (fitter->alpha.kept) {
        lift_off_white(picture->kept, fitter->alpha.kept, count);
    }
    const bool made =
        dg_canvas_new(frame, placement->frame_width, placement->frame_height) == DG_OK &&
        dither_into(*frame, placement->place, picture->kept,
                    choose_dithering(config, picture, count)) &&
        (!config->mask || make_mask(fitter, *frame, mask));
    return made ? DG_OK : dg_fitter_fail_memory(fitter);
}
