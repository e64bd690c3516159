/* Hosted. What the two page controllers' models share: RAM, the busy time, the output latch and the
 * way that scan rows reach the glass. None of it is shared with the drivers. */
#ifndef DG_PAGED_MODULE_H
#define DG_PAGED_MODULE_H

#include "drivers/preview/model_parts.h"

typedef struct dg_paged_chip {
    uint8_t ram[8][64];
    uint8_t page, column, start_line, latch;
    bool on, was_on, counts_down;
    dg_busy busy;
} dg_paged_chip;

typedef struct dg_paged_design {
    int pages, columns;
    int busy_clocks;         /* the longest busy time, in clock periods */
    uint8_t counting_up_bit; /* in the status; 0 if there is none */
    bool reset_zeroes_start;
    const char *display_on;                                        /* the instruction */
    bool (*execute)(dg_paged_chip *chip, const dg_strobe *strobe); /* false if it is undefined */
} dg_paged_design;

typedef struct dg_paged_module {
    const dg_paged_design *design;
    const dg_panel *panel;
    uint32_t seed;
    dg_paged_chip chips[DG_PANEL_MAX_CHIPS];
} dg_paged_module;

/* The chips come up as after a reset, which boards commonly give them without a line for it. */
void dg_paged_module_power_on(dg_paged_module *module, const dg_paged_design *design,
                              const dg_panel *panel, uint32_t seed);

/* The other slots of a dg_model_ops. */
dg_status dg_paged_module_write(void *state, const dg_strobe *strobe);
dg_status dg_paged_module_read(void *state, dg_strobe *strobe);
void dg_paged_module_reset(void *state, uint64_t now_ns);
void dg_paged_module_render(const void *state, uint32_t at_ms, dg_canvas *glass);
void dg_paged_module_review(const void *state);

#endif
