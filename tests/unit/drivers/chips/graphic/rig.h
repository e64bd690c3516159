/* A display on a strict model, behind a bus that can fail, and a scene to draw on it. */
#ifndef DG_TEST_GRAPHIC_RIG_H
#define DG_TEST_GRAPHIC_RIG_H

#include "support/check.h"
#include "support/flaky_bus.h"
#include "support/picture.h"

#include <dotglass/dotglass.h>

typedef enum rig_memory { RIG_SHADOW, RIG_CHECKSUMS, RIG_NOTHING, RIG_MEMORIES } rig_memory;

typedef struct rig_module {
    const char *panel;
    unsigned bus_flags;
} rig_module;

typedef struct rig {
    const rig_module *module;
    rig_memory memory;
    bool strips;
    dg_model *model;
    flaky_bus flaky;
    dg_display *display;
    dg_canvas *scene; /* what the glass should show, the way up that the canvas has it */
    uint16_t *checksums;
    int degrees;
    bool mirror, inverse;
    uint32_t seed;
} rig;

/* Every listed panel, then modules that differ. A NULL panel ends them. */
extern const rig_module rig_modules[];

/* rig_power_on() makes the model alone; rig_start() may then be called until it succeeds. */
void rig_power_on(rig *r, const rig_module *module, rig_memory memory, bool strips);
dg_status rig_start(rig *r);
void rig_open(rig *r, const rig_module *module, rig_memory memory, bool strips);
void rig_close(rig *r);
void rig_rotate(rig *r, int degrees, bool mirror);

/* Runs `scenario` on every module: with each memory, or with a shadow alone. */
void rig_in_every_mode(bool strips, void (*scenario)(rig *));
void rig_with_shadow(void (*scenario)(rig *));

/* Copies the scene to the canvas; a dg_paint_fn. */
void rig_draw(dg_canvas *canvas, void *context);

/* Paints the scene, checks the glass and returns the writes. */
int rig_show(rig *r);

int rig_writes(const rig *r);
void rig_expect_scene(rig *r);

dg_rect rig_everything(const rig *r);
dg_rect rig_random_area(rig *r);
void rig_noise(rig *r, dg_rect area);

/* Moves the scene up, or down if `rows` is negative, and fills the gap with noise. */
void rig_scroll(rig *r, int rows);

#endif
