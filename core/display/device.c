/* A driver's accesses: counted, and doing nothing after the first failure. */
#include "core/display/flush_pass.h"

void dg_device_note(dg_device *device, dg_status status)
{
    if (status != DG_OK && device->status == DG_OK) {
        /* To the caller DG_PENDING would mean that all is well, so a bus may not fail with it. */
        unsigned code = status;
        device->status = (uint8_t)(code > DG_PENDING && code <= UINT8_MAX ? code : DG_ERR_BUS);
        device->write_limit = 0;
    }
}

void dg_device_write(dg_device *device, unsigned chips, dg_register to, const uint8_t *bytes,
                     size_t count)
{
    if (count) {
        dg_device_put(device, chips, to, bytes, count);
    }
}

void dg_device_nibble(dg_device *device, unsigned chips, uint8_t digit)
{
    if (device->status == DG_OK) {
        dg_bus *bus = device->bus;
        device->report.commands++;
        dg_device_note(device, bus->ops->nibble ? bus->ops->nibble(bus, chips, digit)
                                                : DG_FAIL(DG_ERR_UNSUPPORTED,
                                                          "the 4-bit bus has no nibble function"));
    }
}

void dg_device_wait(dg_device *device, uint32_t ns)
{
    dg_device_pause(device, ns);
}

DG_BY_POINTER dg_status dg_device_end(dg_device *device, bool frame_done)
{
    if (device->status == DG_OK && device->bus->ops->commit) {
        dg_device_note(device, device->bus->ops->commit(device->bus, frame_done));
    }
    if (device->status != DG_OK) {
        device->stale = true;
    }
    return (dg_status)device->status;
}

dg_status dg_device_commit(dg_device *device)
{
    return device ? dg_device_end(device, false) : DG_FAIL(DG_ERR_ARG, "the device is NULL");
}
