/* The buses "window" and "terminal": a model whose glass is shown as the program runs. */
#ifndef DG_PREVIEW_LIVE_H
#define DG_PREVIEW_LIVE_H

#include <dotglass/input.h>
#include <dotglass/model.h>

typedef struct dg_live dg_live;

typedef struct dg_live_config {
    bool in_window;   /* Otherwise in the terminal. */
    bool realtime;    /* Calls take as long as the model's clock says. */
    uint32_t byte_us; /* The least that the link takes for a byte. */
    uint32_t scale, rotate;
    dg_model_config wiring;
} dg_live_config;

/* `*live` is NULL after a failure. */
dg_status dg_live_open(dg_live **live, const dg_panel *panel, const dg_live_config *config);

/* NULL is harmless. */
void dg_live_close(dg_live *live);

dg_bus *dg_live_bus(dg_live *live);

/* Leaves the traffic so far, which is the start-up, out of the first frame's figures. */
void dg_live_start_counting(dg_live *live);

/* As dg_display_wait_event(). With a NULL `live` it just waits. */
dg_event dg_live_wait_event(dg_live *live, uint32_t timeout_ms);

#endif
