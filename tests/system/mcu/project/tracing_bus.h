/* A bus that prints a trace of its traffic, for the chips that have no parallel pins to watch. */
#ifndef TRACING_BUS_H
#define TRACING_BUS_H

#include <dotglass/bus.h>

extern dg_bus tracing_bus;

#endif
