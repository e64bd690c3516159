/* The bus strings that lead to a model: "preview", and the live views "window" and "terminal". */
#ifndef DG_DRIVERS_MODEL_BUS_STRING_H
#define DG_DRIVERS_MODEL_BUS_STRING_H

#include "core/os/spec.h"
#include "drivers/preview/live.h"

typedef enum dg_model_bus_kind { DG_NO_MODEL_BUS, DG_PREVIEW_BUS, DG_LIVE_BUS } dg_model_bus_kind;

/* Reads the options too, unless it is another kind of bus. A preview has only the `wiring`. */
dg_status dg_parse_model_bus(const char *text, dg_model_bus_kind *kind, dg_live_config *config);

#endif
