#include "unit/core/image/reading.h"

dg_status read_through(const void *bytes, size_t size, const dg_image_config *config)
{
    dg_image *image;
    const dg_canvas *frame = NULL;
    dg_status status = dg_image_open_memory(&image, bytes, size, config);
    while (status == DG_OK && (status = dg_image_next(image, &frame)) == DG_OK && frame) {
    }
    cr_assert_null(frame);
    dg_image_close(image);
    return status;
}

const dg_canvas *first_frame(dg_image *image)
{
    const dg_canvas *frame;
    CHECK_OK(dg_image_next(image, &frame));
    cr_assert_not_null(frame);
    return frame;
}

void expect_image(const void *bytes, size_t size, const dg_image_config *config, const char *want)
{
    dg_image *image;
    const dg_canvas *next;
    CHECK_OK(dg_image_open_memory(&image, bytes, size, config));
    test_expect_picture(first_frame(image), want);
    CHECK_OK(dg_image_next(image, &next));
    cr_assert_null(next);
    dg_image_close(image);
}
