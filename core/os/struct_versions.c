/* Checks on parts that may have been compiled against another release. */
#include "core/display/host.h"
#include "core/status.h"

dg_status dg_check_driver(const dg_driver *driver)
{
    if (driver->abi_version != DG_ABI_VERSION || driver->struct_size < sizeof *driver) {
        return DG_FAIL(
            DG_ERR_VERSION,
            "the driver is for ABI version %d with a table of %d bytes, but this release "
            "has version %d and %zu bytes; rebuild it",
            driver->abi_version, driver->struct_size, DG_ABI_VERSION, sizeof *driver);
    }
    const dg_driver_extension *extension = driver->extension;
    if (extension && extension->struct_size != sizeof *extension) {
        return DG_FAIL(DG_ERR_VERSION,
                       "the driver's extension has a struct_size of %u, but this release knows %zu",
                       (unsigned)extension->struct_size, sizeof *extension);
    }
    if (!driver->controller || !driver->start || (!driver->send && !driver->finish)) {
        return DG_FAIL(DG_ERR_ARG, "the driver lacks its controller's name, start or send");
    }
    return DG_OK;
}

dg_status dg_check_panel(const dg_panel *panel)
{
    dg_status status = DG_CHECK_SIZE(panel);
    if (status == DG_OK && panel->extension && !panel->columns) {
        return DG_FAIL(DG_ERR_VERSION, "the panel has an extension, which needs a later release");
    }
    return status;
}

dg_status dg_check_bus(const dg_bus *bus)
{
    if (bus->ops && bus->ops->struct_size < sizeof *bus->ops) {
        return DG_FAIL(DG_ERR_VERSION, "the bus's struct_size is %d; set it to sizeof(dg_bus_ops)",
                       bus->ops->struct_size);
    }
    if (!bus->ops || !bus->ops->write || !bus->ops->wait) {
        return DG_FAIL(DG_ERR_ARG, "a bus needs a write and a wait function");
    }
    if ((bus->flags & DG_BUS_READS && !bus->ops->read) ||
        (bus->flags & DG_BUS_4BIT && !bus->ops->nibble)) {
        return DG_FAIL(DG_ERR_ARG,
                       "the bus's flags call for a read or nibble function that it lacks");
    }
    return DG_OK;
}

dg_status dg_check_parts(const dg_display_config *config)
{
    dg_status status = DG_CHECK_SIZE(config);
    status = status == DG_OK ? dg_check_panel(config->panel) : status;
    status = status == DG_OK ? dg_check_driver(config->driver) : status;
    return status == DG_OK ? dg_check_bus(config->bus) : status;
}
