/* A display on a model, through a bus that can fail and that notes what passes. */
#ifndef DG_TEST_SED1330_RIG_H
#define DG_TEST_SED1330_RIG_H

#include "support/check.h"
#include "support/flaky_bus.h"
#include "support/picture.h"

#include <dotglass/dotglass.h>

typedef struct {
    dg_bus bus;
    dg_model *model;
    flaky_bus flaky;
    dg_display *display;
    char log[400]; /* the first writes since it was emptied, as raw_send() takes them */
    /* Called after each write, if set. */
    void (*watch)(void *context, dg_model *model, dg_register to, uint8_t byte);
    void *context;
} rig;

/* Makes the model and the bus alone; rig_open() also opens the display with `config`. */
void rig_wire(rig *self, const char *panel, unsigned bus_flags);
void rig_open(rig *self, const char *panel, unsigned bus_flags, dg_open_config config);
void rig_close(rig *self);

/* Flushes, and fails the test unless exactly `want` is written. */
void rig_expect_flush(rig *self, const char *want);

/* Flushes and returns the writes. */
uint32_t rig_flush(rig *self);
uint32_t rig_writes(const rig *self);

/* Flushes in steps of `budget` writes, checking that each keeps to it. */
void rig_flush_in_steps(rig *self, uint32_t budget);

/* Fails the test unless the glass shows `want`. */
void rig_expect_glass(rig *self, const dg_canvas *want);

/* A few random shapes: specks, bars, lines and blocks. */
void scribble(dg_canvas *canvas, uint32_t *seed);

/* Moves the picture up by `rows` (down if negative) and draws on the rows that come in. */
void roll(dg_canvas *canvas, int rows, uint32_t *seed);

/* The `index`th SED1330 panel's name, odd sizes included; NULL past the last. */
const char *panel_name(size_t index);

dg_model *new_model(const char *panel, unsigned bus_flags);

/* Writes hex bytes such as "c46 00 05": "c" marks an instruction, and the rest are data. */
dg_status raw_send(dg_model *model, const char *bytes);
dg_status raw_read(dg_model *model, dg_register from, uint8_t *bytes, size_t count);

/* Writes `byte` `count` times from `address` on. */
void raw_fill(dg_model *model, unsigned address, uint8_t byte, size_t count);

#endif
