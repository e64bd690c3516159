#include "core/image/placement.h"

#include "core/arithmetic.h"

enum { MAX_DOT_ASPECT = 4, QUIET_ZONE_BLOCKS = 4 };

/* A shape is square on the glass if its sides, in dots, are in this ratio. */
typedef struct {
    int64_t across, down;
} ratio;

static ratio square_in_dots(const dg_image_config *config)
{
    const int64_t pitch_x = config->pitch_x;
    const int64_t pitch_y = config->pitch_y;
    if (pitch_x == 0 || pitch_y == 0) {
        return (ratio){1, 1};
    }
    return (ratio){dg_min64(pitch_y, pitch_x * MAX_DOT_ASPECT),
                   dg_min64(pitch_x, pitch_y * MAX_DOT_ASPECT)};
}

/* side * times / per, rounded; at least 1, and at most just past what a canvas allows. */
static int scaled_side(int side, int64_t times, int64_t per)
{
    return (int)dg_clamp64((side * times + per / 2) / per, 1, DG_CANVAS_MAX_SIDE + 1);
}

/* The largest size in the frame with the image's shape on the glass. */
static dg_rect contained_size(const dg_image_config *config, int width, int height)
{
    const ratio square = square_in_dots(config);
    const int64_t across = width * square.across;
    const int64_t down = height * square.down;
    const bool width_binds =
        config->height == 0 ||
        (config->width != 0 && config->width * down <= config->height * across);
    if (width_binds) {
        return (dg_rect){0, 0, config->width, scaled_side(config->width, down, across)};
    }
    return (dg_rect){0, 0, scaled_side(config->height, across, down), config->height};
}

static bool must_be_fitted(const dg_image_config *config, int width, int height)
{
    const bool fills_frame = (config->width == 0 || config->width == width) &&
                             (config->height == 0 || config->height == height);
    return config->fit != DG_FIT_NONE && !fills_frame;
}

static void put_in_frame(dg_placement *placement, int width, int height, bool centred)
{
    width = dg_min(width, placement->frame_width);
    height = dg_min(height, placement->frame_height);
    placement->place =
        (dg_rect){centred ? (placement->frame_width - width) / 2 : 0,
                  centred ? (placement->frame_height - height) / 2 : 0, width, height};
}

dg_placement dg_place_image(const dg_image_config *config, int width, int height)
{
    const bool fitted = must_be_fitted(config, width, height);
    const dg_rect size =
        fitted ? contained_size(config, width, height) : (dg_rect){0, 0, width, height};
    dg_placement placement = {
        .frame_width = config->width != 0 ? config->width : size.width,
        .frame_height = config->height != 0 ? config->height : size.height,
        .scaled = size.width != width || size.height != height,
    };
    put_in_frame(&placement, size.width, size.height, fitted);
    return placement;
}

/* The largest scale, up to `most_across` by `most_down`, that is nearly square on the glass. */
static dg_whole_scale squarest_scale(const dg_image_config *config, int most_across, int most_down)
{
    const ratio square = square_in_dots(config);
    for (int fewer = dg_min(most_across, most_down); fewer > 0; fewer--) {
        const int across = dg_max(fewer, scaled_side(fewer, square.across, square.down));
        const int down = dg_max(fewer, scaled_side(fewer, square.down, square.across));
        if (across <= most_across && down <= most_down) {
            return (dg_whole_scale){.across = across, .down = down};
        }
    }
    return (dg_whole_scale){.across = 1, .down = 1};
}

bool dg_place_whole(dg_placement *placement, dg_whole_scale *scale, const dg_image_config *config,
                    const dg_two_tone *tones)
{
    if (!must_be_fitted(config, tones->width, tones->height)) {
        return false;
    }
    const int room_across = placement->frame_width;
    const int room_down = placement->frame_height;
    const bool fits = tones->width <= room_across && tones->height <= room_down;
    const int block = fits ? 1 : dg_two_tone_block(tones);
    const int columns = tones->width / block;
    const int rows = tones->height / block;

    /* A code gives up some of its quiet zone to fit at all, or to have modules of two dots. */
    const int spare = 2 * dg_min(dg_two_tone_border(tones) / block, QUIET_ZONE_BLOCKS);
    if (columns - spare > room_across || rows - spare > room_down) {
        return false;
    }
    const int doubled_spare = dg_max(spare - 2, 0);
    const int least =
        2 * (columns - doubled_spare) <= room_across && 2 * (rows - doubled_spare) <= room_down ? 2
                                                                                                : 1;
    *scale = squarest_scale(config, dg_max(room_across / columns, least),
                            dg_max(room_down / rows, least));
    scale->block = block;
    put_in_frame(placement, columns * scale->across, rows * scale->down, true);
    return true;
}

void dg_whole_scale_row(uint8_t *greys, int y, dg_rect place, dg_whole_scale scale,
                        const dg_two_tone *tones)
{
    const int cropped_left = (tones->width / scale.block * scale.across - place.width) / 2;
    const int cropped_top = (tones->height / scale.block * scale.down - place.height) / 2;
    for (int x = 0; x < place.width; x++) {
        greys[x] = dg_two_tone_grey(tones, (cropped_left + x) / scale.across * scale.block,
                                    (cropped_top + y) / scale.down * scale.block);
    }
}
