/* The steps of a parallel access. Each drives the 6800 and the 8080 strobes alike, since a board
 * ignores the pins that it lacks.
 *
 * The first failure stays in `status`, and later steps do nothing. Any status but DG_OK thus also
 * means that a strobe may be active, which the next access has to settle. */
#ifndef DG_BUS_PARALLEL_H
#define DG_BUS_PARALLEL_H

#include "drivers/bus/wiring.h"

/* Sets the pins in `mask`, then lets `ns` pass. */
void dg_parallel_step(dg_parallel_bus *self, uint32_t mask, uint32_t levels, uint32_t ns);

/* Ends any pulse, that of reset too, and lets `ns` pass. */
void dg_parallel_end(dg_parallel_bus *self, uint32_t ns);

/* Comes first in each access. Ending a strobe completes its write, so that is waited out too. */
static inline void dg_parallel_settle(dg_parallel_bus *self)
{
    if (self->status != DG_OK) {
        self->status = DG_OK;
        dg_parallel_end(self, dg_wiring_longest_ns(self->wiring.panel));
    }
}

/* The lines that have to be steady before a strobe. */
#define DG_PINS_ADDRESS (DG_PINS_SELECT | DG_PIN_RS | DG_PIN_RW)

static inline uint32_t dg_parallel_selects(const dg_panel *panel, unsigned chips)
{
    return dg_wiring_selects(panel, chips) * DG_PIN_SELECT;
}

static inline uint32_t dg_parallel_enables(const dg_panel *panel, unsigned chips)
{
    return (panel->flags & DG_PANEL_ENABLE_PER_CHIP ? chips : 1) * DG_PIN_ENABLE;
}

dg_status dg_parallel_write(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                            size_t count);
dg_status dg_parallel_write_nibbles(dg_bus *bus, unsigned chips, dg_register to,
                                    const uint8_t *bytes, size_t count);
dg_status dg_parallel_nibble(dg_bus *bus, unsigned chips, uint8_t digit);
dg_status dg_parallel_reset(dg_bus *bus);

static inline dg_status dg_parallel_init(dg_parallel_bus *self, const dg_panel *panel,
                                         const dg_board *board, void *context, unsigned link,
                                         const dg_bus_ops *ops)
{
    dg_status status = dg_wiring_check(self, panel, board, link);
    if (status != DG_OK) {
        return status;
    }
    if (!board->set_pins) {
        return DG_FAIL(DG_ERR_ARG, "a parallel bus needs the board's set_pins");
    }
    /* The time before the pulse also makes up the rest of the cycle. */
    const dg_panel_timing *timing = &panel->timing;
    int32_t rest = (int32_t)timing->cycle_ns - timing->pulse_ns - timing->hold_ns;
    self->bus = (dg_bus){ops, link == DG_INTERFACE_4BIT ? DG_BUS_4BIT : 0};
    self->wiring = (dg_wiring){panel, board, context};
    self->lead_ns = (uint16_t)(rest > timing->setup_ns ? rest : timing->setup_ns);
    self->listening = false;
    self->status = DG_PENDING;
    return DG_OK;
}

extern const dg_bus_ops dg_parallel_ops;

#endif
