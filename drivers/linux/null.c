#include "drivers/linux/null.h"

static dg_status drop_bytes(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                            size_t count)
{
    (void)bus, (void)chips, (void)to, (void)bytes, (void)count;
    return DG_OK;
}

static dg_status skip_wait(dg_bus *bus, uint32_t ns)
{
    (void)bus, (void)ns;
    return DG_OK;
}

const dg_bus_ops dg_null_bus_ops = {
    .struct_size = sizeof(dg_bus_ops), .write = drop_bytes, .wait = skip_wait};
