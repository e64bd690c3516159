/* The bus that does nothing, for benchmarks. */
#ifndef DG_BUS_NULL_H
#define DG_BUS_NULL_H

#include <dotglass/bus.h>

extern const dg_bus_ops dg_null_bus_ops;

#endif
