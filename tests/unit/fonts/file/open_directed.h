#ifndef DG_TEST_OPEN_DIRECTED_H
#define DG_TEST_OPEN_DIRECTED_H

#include "unit/core/text/sample.h"

static inline const dg_font *open_directed(const char *path, int size, dg_text_direction direction)
{
    const dg_font *font = NULL;
    const dg_font_config config = {
        .struct_size = sizeof config, .size = size, .direction = direction};
    CHECK_OK(dg_font_open(&font, path, &config));
    return font;
}

#endif
