/* A module on the processor's own bus: address lines drive its control pins. */
#include "drivers/bus/wiring.h"

static uintptr_t address_of(const dg_mapped_bus *self, unsigned chips, bool rs)
{
    const dg_panel *panel = self->wiring.panel;
    unsigned lines =
        panel->flags & DG_PANEL_ENABLE_PER_CHIP ? chips : dg_wiring_selects(panel, chips);
    return self->config.base + (rs ? self->config.rs_step : 0) + lines * self->config.select_step;
}

/* The access that failed may have reached the module, and the driver's wait for it is lost. */
static dg_status end_access(const dg_mapped_bus *self, dg_status status)
{
    const dg_panel *panel = self->wiring.panel;
    dg_wiring_delay(&self->wiring,
                    panel->timing.cycle_ns + (status == DG_OK ? 0 : dg_wiring_longest_ns(panel)));
    return status;
}

static dg_status write_bytes(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                             size_t count)
{
    const dg_mapped_bus *self = (dg_mapped_bus *)bus;
    uintptr_t address = address_of(self, chips, dg_wiring_rs(self->wiring.panel, to));
    dg_status status = DG_OK;
    for (size_t i = 0; i < count && status == DG_OK; i++) {
        if (self->config.store) {
            status = self->config.store(self->wiring.context, address, bytes[i]);
        } else {
            *(volatile uint8_t *)address = bytes[i];
        }
        status = end_access(self, status);
    }
    return status;
}

static dg_status read_bytes(dg_bus *bus, unsigned chips, dg_register from, uint8_t *bytes,
                            size_t count)
{
    const dg_mapped_bus *self = (dg_mapped_bus *)bus;
    bool rs = dg_wiring_read_rs(self->wiring.panel, from);
    uintptr_t address = address_of(self, chips, rs) + self->config.read_step;
    dg_status status = DG_OK;
    for (size_t i = 0; i < count && status == DG_OK; i++) {
        if (self->config.load) {
            status = self->config.load(self->wiring.context, address, &bytes[i]);
        } else {
            bytes[i] = *(volatile uint8_t *)address;
        }
        status = end_access(self, status);
    }
    return status;
}

static const dg_bus_ops ops = {.struct_size = sizeof(dg_bus_ops),
                               .write = write_bytes,
                               .wait = dg_wiring_wait,
                               .read = read_bytes,
                               .reset = dg_wiring_reset,
                               .backlight = dg_wiring_backlight};

static dg_status check_config(const dg_mapped_config *config, const dg_panel *panel)
{
    if (!config) {
        return DG_FAIL(DG_ERR_ARG, "a mapped bus needs a config with its base address");
    }
    if (DG_CHECK_SIZE(config) != DG_OK) {
        return DG_ERR_VERSION;
    }
    if (!config->store && config->base == 0) {
        return DG_FAIL(DG_ERR_ARG, "a mapped bus needs a base address, or store for I/O ports");
    }
    if (config->reads && !config->store != !config->load) {
        return DG_FAIL(DG_ERR_ARG, "a mapped bus that reads needs both store and load, or neither");
    }
    if (panel->chips > 1 && config->select_step == 0) {
        return DG_FAIL(DG_ERR_ARG, "the panel has %u chips, so a mapped bus needs a select_step",
                       panel->chips);
    }
    return DG_OK;
}

dg_status dg_mapped_bus_init(dg_mapped_bus *mapped, const dg_panel *panel, const dg_board *board,
                             void *context, const dg_mapped_config *config)
{
    dg_status status = dg_wiring_check(mapped, panel, board, DG_INTERFACE_6800 | DG_INTERFACE_8080);
    if (status == DG_OK) {
        status = check_config(config, panel);
    }
    if (status != DG_OK) {
        return status;
    }
    *mapped = (dg_mapped_bus){.bus = {&ops, config->reads ? DG_BUS_READS : 0},
                              .wiring = {panel, board, context},
                              .config = *config};
    if (config->rs_step == 0) {
        mapped->config.rs_step = 1;
    }
    return DG_OK;
}
