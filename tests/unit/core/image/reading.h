/* Reading images from memory, for the tests of this folder. */
#ifndef DG_TEST_IMAGE_READING_H
#define DG_TEST_IMAGE_READING_H

#include <dotglass/image.h>

#include "support/check.h"
#include "support/picture.h"

/* A string literal's bytes and size, zero bytes included. */
#define BYTES(literal) literal, sizeof(literal) - 1

/* Reads every frame, and returns how that ended. */
dg_status read_through(const void *bytes, size_t size, const dg_image_config *config);

/* The file must hold just one frame, which looks like `want`. */
void expect_image(const void *bytes, size_t size, const dg_image_config *config, const char *want);

/* The image's first frame, which must exist. */
const dg_canvas *first_frame(dg_image *image);

#endif
