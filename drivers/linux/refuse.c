#include "drivers/bus/wiring.h"

#include <stdio.h>

#include "core/arithmetic.h"

static const struct {
    unsigned link;
    const char *name, *spec;
} links[] = {
    {DG_INTERFACE_6800, "6800", "gpio: with e= and 8 data lines"},
    {DG_INTERFACE_8080, "8080", "gpio: with wr="},
    {DG_INTERFACE_4BIT, "4-bit", "gpio: with 4 data lines, or i2c: with a backpack"},
    {DG_INTERFACE_SPI, "SPI", "spi:"},
    {DG_INTERFACE_SPI_SYNC, "sync-byte SPI", "spi: without rs="},
    {DG_INTERFACE_SPI_PLAIN, "Sharp SPI", "spi: with cs="},
    {DG_INTERFACE_SPI_9BIT, "9-bit SPI", "spi: without rs="},
    {DG_INTERFACE_I2C, "I2C", "i2c:"},
};

dg_status dg_wiring_refuse(const dg_panel *panel, unsigned link)
{
    const char *wanted = NULL;
    char offered[400] = "";
    size_t used = 0;
    for (size_t i = 0; i < DG_COUNT(links); i++) {
        if (!wanted && (link & links[i].link)) {
            wanted = links[i].name;
        }
        if (panel->interfaces & links[i].link) {
            used += (size_t)snprintf(offered + used, sizeof offered - used, "%s%s (%s)",
                                     used ? " or " : "", links[i].name, links[i].spec);
        }
    }
    return dg_fail(DG_ERR_UNSUPPORTED, "panel %.*s has no %s interface; %s%s",
                   (int)sizeof panel->name, panel->name, wanted ? wanted : "such",
                   used ? "wire it by " : "set `interfaces` in its row", offered);
}
