/* What the buses over a dg_board have in common. */
#ifndef DG_BUS_WIRING_H
#define DG_BUS_WIRING_H

#include "core/status.h"

#include <dotglass/wiring.h>

#define DG_PINS_ENABLE (0xFFU * DG_PIN_ENABLE)
#define DG_PINS_SELECT (0xFFU * DG_PIN_SELECT)

_Static_assert(DG_PINS_ENABLE == 0x1FE000 && DG_PINS_SELECT == 0x1FE00000,
               "the pin masks must not overflow, whatever the width of int");
_Static_assert(offsetof(dg_parallel_bus, wiring) == sizeof(dg_bus) &&
                   offsetof(dg_mapped_bus, wiring) == sizeof(dg_bus) &&
                   offsetof(dg_serial_bus, wiring) == sizeof(dg_bus),
               "dg_wiring_of() relies on this");

static inline dg_wiring *dg_wiring_of(dg_bus *bus)
{
    return (dg_wiring *)(bus + 1);
}

static inline void dg_wiring_delay(const dg_wiring *wiring, uint32_t ns)
{
    wiring->board->delay(wiring->context, ns);
}

/* The level of register select for a write. */
static inline bool dg_wiring_rs(const dg_panel *panel, dg_register to)
{
    return to == (panel->flags & DG_PANEL_COMMAND_HIGH ? DG_REGISTER_CONTROL : DG_REGISTER_DATA);
}

/* The same for a read. */
static inline bool dg_wiring_read_rs(const dg_panel *panel, dg_register from)
{
    return (from == DG_REGISTER_DATA) != ((panel->flags & DG_PANEL_STATUS_HIGH) != 0);
}

/* The select lines' levels for `chips`: each chip moves its own lines away from idle. */
static inline unsigned dg_wiring_selects(const dg_panel *panel, unsigned chips)
{
    unsigned moved = 0;
    chips &= (1U << DG_PANEL_MAX_CHIPS) - 1;
    for (int chip = 0; chips != 0; chips >>= 1, chip++) {
        if (chips & 1) {
            moved |= panel->select[chip] ^ panel->select_idle;
        }
    }
    return moved ^ panel->select_idle;
}

/* Outlasts any instruction, for when a failure leaves the last one unknown. */
static inline uint32_t dg_wiring_longest_ns(const dg_panel *panel)
{
    return panel->timing.busy_ns + panel->timing.clear_ns + panel->timing.hold_ns;
}

/* Hosted. Fails with a message that names the links which the panel has instead of `link`. */
dg_status dg_wiring_refuse(const dg_panel *panel, unsigned link);

/* Checks what every init function is given. `links` holds the dg_interface bits that will do. */
static inline dg_status dg_wiring_check(const void *self, const dg_panel *panel,
                                        const dg_board *board, unsigned links)
{
    if (!self || !panel || !board || !board->delay) {
        return DG_FAIL(DG_ERR_ARG, "a bus needs its struct, a panel and a board with a delay");
    }
#ifdef DG_FREESTANDING
    /* Firmware is compiled as a whole, so its board cannot be of another release. */
    return panel->interfaces & links ? DG_OK : DG_ERR_UNSUPPORTED;
#else
    if (DG_CHECK_SIZE(board) != DG_OK) {
        return DG_ERR_VERSION;
    }
    if (!(panel->interfaces & links)) {
        (void)dg_wiring_refuse(panel, links);
        return DG_ERR_UNSUPPORTED;
    }
    return DG_OK;
#endif
}

/* Bus operations that need nothing but the board. */
dg_status dg_wiring_wait(dg_bus *bus, uint32_t ns);
dg_status dg_wiring_reset(dg_bus *bus);
dg_status dg_wiring_backlight(dg_bus *bus, bool on);

#endif
