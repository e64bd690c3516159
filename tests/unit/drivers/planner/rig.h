/* A display on a strict model, behind a bus that can fail, and a scene to draw on it. */
#ifndef DG_TEST_PAGED_RIG_H
#define DG_TEST_PAGED_RIG_H

#include "support/check.h"
#include "support/flaky_bus.h"
#include "support/picture.h"

#include <dotglass/draw.h>
#include <dotglass/hd44102.h>
#include <dotglass/hd61202.h>
#include <dotglass/model.h>
#include <dotglass/planner.h>

enum rig_mode {
    RIG_READS = 1,
    RIG_NO_SHADOW = 2,
    RIG_STRIP = 4,
    RIG_SMALL = 8,      /* dg_driver_hd61202_small */
    RIG_CHECKSUMS = 16, /* with RIG_NO_SHADOW */
    RIG_NO_SCROLL = 32
};

typedef struct rig {
    dg_panel panel;
    dg_model *model;
    flaky_bus flaky;
    dg_display display;
    dg_display_config config;
    dg_canvas *canvas;
    dg_canvas *scene; /* what the glass should show, the way up that the canvas has it */
    uint16_t *checksums;
    unsigned mode;
    int degrees;
    bool mirror;
    uint32_t seed;
} rig;

/* The listed panels, then odd layouts. A NULL ends them. */
extern const char *const rig_panels[];
enum { RIG_LISTED_PANELS = 5 };

/* rig_prepare() stops short of dg_display_init(). */
void rig_prepare(rig *r, const char *panel, unsigned mode);
void rig_open(rig *r, const char *panel, unsigned mode);
void rig_close(rig *r);
void rig_turn(rig *r, int degrees, bool mirror);

/* Runs `scenario` on each panel in each mode that has all of `with` and none of `without`. */
void rig_for_each(unsigned with, unsigned without, void (*scenario)(rig *));

/* Copies the scene to the canvas; a dg_paint_fn. */
void rig_paint_scene(dg_canvas *canvas, void *context);

/* Paints the scene, checks the glass and returns the writes. */
int rig_show(rig *r);

int rig_writes(const rig *r);
int rig_wrong_dots(rig *r);
void rig_expect_scene(rig *r);

dg_rect rig_random_area(rig *r);
void rig_noise(rig *r, dg_rect area);
dg_rect rig_everything(const rig *r);

/* Moves `area` of the scene up, or down if `rows` is negative, and fills the gap with noise. */
void rig_scroll(rig *r, dg_rect area, int rows);

/* A write straight to the model, with time to spare before and after it. */
void rig_stray(rig *r, unsigned chips, dg_register to, uint8_t byte);

#endif
