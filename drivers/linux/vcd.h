/* Saves pin traffic as a Value Change Dump. Its clock is virtual: only the delays that the bus asks
 * for and the serial clock move it, so the file shows the least times and is repeatable. */
#ifndef DG_BUS_VCD_H
#define DG_BUS_VCD_H

#include "core/os/output.h"
#include "drivers/linux/plan.h"

/* While `output` is NULL, the functions below do nothing. */
typedef struct dg_vcd {
    dg_output *output;
    const dg_bus_plan *plan;
    uint64_t now_ns, stamped_ns;
    uint32_t signals, levels;
    uint8_t spi_mode;
} dg_vcd;

/* Opens `plan->vcd`. The plan must outlive the recording. */
dg_status dg_vcd_open(dg_vcd *vcd, const dg_bus_plan *plan, const dg_panel *panel);

void dg_vcd_set_pins(dg_vcd *vcd, uint32_t mask, uint32_t levels);

/* Draws an SPI or I2C message bit by bit. */
void dg_vcd_send(dg_vcd *vcd, const uint8_t *bytes, size_t count);

/* Puts the file in place, or fails with DG_ERR_IO. */
dg_status dg_vcd_finish(dg_vcd *vcd);

#endif
