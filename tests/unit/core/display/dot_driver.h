/* A driver that writes each dot as a byte into an array, so that the display core is seen alone. */
#ifndef DG_TEST_DOT_DRIVER_H
#define DG_TEST_DOT_DRIVER_H

#include "support/check.h"
#include "support/picture.h"

#include <dotglass/dotglass.h>

enum {
    GLASS_WIDTH = 21,
    GLASS_HEIGHT = 11,
    RIG_BYTES = DG_TURNED_BYTES(GLASS_WIDTH, GLASS_HEIGHT)
};

typedef struct {
    dg_bus bus;
    dg_display display;
    dg_display_config config;
    dg_canvas *canvas;
    dg_canvas glass;
    long writes, fail_at;
    int frames, warm_starts;
    uint8_t dots[RIG_BYTES], turned[RIG_BYTES], glass_dots[RIG_BYTES];
} rig;

/* Starts a display with no shadow, in `dots_size` bytes. */
void rig_start(rig *self, size_t dots_size);

#endif
