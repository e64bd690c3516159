/* The one fact that we need from a photo's EXIF data. */
#ifndef DG_IMAGE_EXIF_H
#define DG_IMAGE_EXIF_H

#include "core/image/orientation.h"

/* `bytes` is a JPEG's APP1 segment. False if it is not EXIF, is damaged, or states none. */
bool dg_exif_orientation(const uint8_t *bytes, size_t size, dg_orientation *orientation);

#endif
