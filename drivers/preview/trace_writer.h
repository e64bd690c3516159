/* A bus in front of another, which copies the traffic to a trace, a model or both. */
#ifndef DG_DRIVERS_TAP_H
#define DG_DRIVERS_TAP_H

#include "core/os/output.h"

#include <dotglass/bus.h>
#include <dotglass/preview.h>

#define DG_TRACE_MAGIC "dotglass-trace"
#define DG_TRACE_VERSION 1

typedef struct dg_tap {
    dg_bus bus;
    dg_bus *main;
    dg_bus *copy;     /* a model's, or NULL */
    dg_output *trace; /* or NULL */
    bool has_transfers, in_transfer;
    dg_recording *recording; /* NULL, or it gets the glass of `recorded` after each flush */
    dg_model *recorded;
} dg_tap;

/* Writes the trace's first line. The tap owns none of its parts. */
dg_status dg_tap_init(dg_tap *tap, const dg_panel *panel, dg_bus *main, dg_bus *copy,
                      dg_output *trace);

#endif
