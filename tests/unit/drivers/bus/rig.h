/* A portable bus wired to a decoded module, through a board whose callbacks can be made to fail. */
#ifndef DG_TEST_WIRE_RIG_H
#define DG_TEST_WIRE_RIG_H

#include "decoders/module.h"

#include <dotglass/open.h>

typedef struct rig_setup {
    const char *panel;
    wire_link link;
    bool reads;
    uint32_t hz; /* Serial links. */
    unsigned queue_size;
    dg_backpack backpack;
    bool oled; /* I2C: dg_serial_bus_init_oled_(). */
} rig_setup;

typedef struct rig {
    rig_setup setup;
    wire_module module;
    dg_panel panel;
    union {
        dg_bus bus;
        dg_parallel_bus parallel;
        dg_mapped_bus mapped;
        dg_serial_bus serial;
    };
    uint8_t *queue;
    dg_display *display;
    unsigned calls;     /* Of the callbacks that can fail. */
    unsigned fail_at;   /* The value of `calls` that fails; 0: none. */
    bool fail_late;     /* It fails after it has had its effect, or part of it. */
    uint8_t reads_high; /* Data lines that read as 1 whatever the module says. */
} rig;

void rig_init(rig *self, const rig_setup *setup);
void rig_free(rig *self);

/* Opens `self->display` on the bus. */
dg_status rig_start(rig *self);

/* Flushes a picture that any panel can show exactly; each `scene` gives another. */
dg_status rig_show(rig *self, unsigned scene);

/* Fails the test if the module saw a violation or its glass differs from the canvas. */
void rig_expect_canvas(rig *self);

#endif
