/* A line of options, then an image file: BMP, PNM, XBM and C arrays are our own parsers; of GIF,
 * JPEG and PNG we place the frames and rows. */
#include "fuzz.h"

/* A few bytes may ask for millions of dots, and the run would spend its time clearing them. */
enum { MOST_FRAME_SIDE = 300, MOST_FRAMES = 16 };

static dg_image_config take_config(fuzz_input *options)
{
    unsigned flags = fuzz_byte(options);
    dg_image_config config = {.struct_size = sizeof config,
                              .auto_threshold = flags & 64,
                              .bit_order = flags & 128 ? DG_ARRAY_MSB_FIRST : DG_ARRAY_AUTO,
                              .invert = flags & 1,
                              .mask = flags & 2,
                              .fit = !(flags & 4) ? DG_FIT_NONE
                                     : flags & 32 ? DG_FIT_AUTO
                                                  : DG_FIT_CONTAIN,
                              .dither = (dg_dither)(flags / 8 % 4)};
    config.width = fuzz_int(options) % MOST_FRAME_SIDE;
    config.height = fuzz_int(options) % MOST_FRAME_SIDE;
    config.threshold = fuzz_int(options);
    config.pitch_x = fuzz_int(options);
    config.pitch_y = fuzz_int(options);
    config.over_white = fuzz_byte(options) & 1;
    return config;
}

static void check_frame(const dg_canvas *frame, const dg_canvas *mask,
                        const dg_image_config *config)
{
    FUZZ_CHECK(config->width == 0 || frame->width == config->width);
    FUZZ_CHECK(config->height == 0 || frame->height == config->height);
    FUZZ_CHECK((mask != NULL) == config->mask);
    fuzz_check_spare_bits(frame);
    if (mask) {
        FUZZ_CHECK(mask->width == frame->width && mask->height == frame->height);
        fuzz_check_spare_bits(mask);
        for (size_t i = 0; i < fuzz_canvas_bytes(frame); i++) {
            FUZZ_CHECK(!(frame->dots[i] & ~mask->dots[i]));
        }
    }
}

dg_status fuzz_image(fuzz_input input)
{
    fuzz_input options = fuzz_line(&input);
    dg_image_config config = take_config(&options);
    dg_image *image = NULL;
    dg_status status =
        fuzz_explained(dg_image_open_memory(&image, input.bytes, input.size, &config));
    for (int count = 0; status == DG_OK && count < MOST_FRAMES; count++) {
        const dg_canvas *frame = NULL;
        status = fuzz_explained(dg_image_next(image, &frame));
        if (!frame) {
            FUZZ_CHECK(status != DG_OK || count > 0);
            FUZZ_CHECK(dg_image_next(image, &frame) == status && !frame);
            break;
        }
        FUZZ_OK(status);
        check_frame(frame, dg_image_mask(image), &config);
    }
    dg_image_close(image);
    fuzz_check_warnings();
    return status;
}
