/* A bus in front of another, which copies the traffic to a trace, a model or both. */
#ifndef DG_PREVIEW_TRACE_WRITER_H
#define DG_PREVIEW_TRACE_WRITER_H

#include "core/os/output.h"

#include <dotglass/bus.h>
#include <dotglass/preview.h>

#define DG_TRACE_MAGIC "dotglass-trace"
#define DG_TRACE_VERSION 1

typedef struct dg_trace_writer {
    dg_bus bus;
    dg_bus *main;
    dg_bus *copy;     /* a model's, or NULL */
    dg_output *trace; /* or NULL */
    bool has_transfers, in_transfer;
    dg_recording *recording; /* NULL, or it gets the glass of `recorded` after each flush */
    dg_model *recorded;
} dg_trace_writer;

/* Writes the trace's first line. The writer owns none of its parts. */
dg_status dg_trace_writer_init(dg_trace_writer *writer, const dg_panel *panel, dg_bus *main,
                               dg_bus *copy, dg_output *trace);

#endif
