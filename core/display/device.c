/* A driver's accesses: counted, and doing nothing after the first failure. */
#include "core/display/flush_pass.h"

#include "core/status.h"

/* Long enough to spare a slow bus, short against any controller's busy time. */
enum { POLL_PAUSE_NS = 1000 };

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

void dg_device_read(dg_device *device, unsigned chips, dg_register from, uint8_t *bytes,
                    size_t count)
{
    if (device->status == DG_OK && count) {
        dg_bus *bus = device->bus;
        device->report.reads += (uint32_t)count;
        dg_device_note(device, bus->ops->read
                                   ? bus->ops->read(bus, chips, from, bytes, count)
                                   : DG_FAIL(DG_ERR_UNSUPPORTED, "the bus has no read function"));
    }
    for (size_t i = 0; device->status != DG_OK && i < count; i++) {
        bytes[i] = 0;
    }
}

void dg_device_wait(dg_device *device, uint32_t ns)
{
    dg_device_pause(device, ns);
}

void dg_device_reset(dg_device *device)
{
    if (device->status == DG_OK && device->bus->ops->reset && device->panel->timing.reset_ns) {
        dg_device_note(device, device->bus->ops->reset(device->bus));
    }
    dg_device_wait(device, device->panel->timing.reset_wait_ns);
}

void dg_device_poll(dg_device *device, unsigned chips, uint8_t busy_mask, uint32_t timeout_ns)
{
    /* The pause grows with the time spent, so a long instruction or a dead chip costs few reads. */
    for (uint32_t left = timeout_ns;;) {
        uint8_t status = 0;
        dg_device_read(device, chips, DG_REGISTER_CONTROL, &status, 1);
        if (!(status & busy_mask)) {
            return;
        }
        if (!left) {
            dg_device_note(device,
                           DG_FAIL(DG_ERR_TIMEOUT,
                                   "%.23s: chip mask %x stayed busy for %lu us; check the "
                                   "module's power, reset and R/W wiring",
                                   device->panel->name, chips, (unsigned long)timeout_ns / 1000));
            return;
        }
        uint32_t pause = POLL_PAUSE_NS + (timeout_ns - left) / 8;
        pause = pause < left ? pause : left;
        dg_device_wait(device, pause);
        left -= pause;
    }
}

void dg_device_begin(dg_device *device, uint32_t write_limit)
{
    dg_forget_message();
    device->status = DG_OK;
    device->write_limit = write_limit;
}

dg_status dg_device_end(dg_device *device, bool frame_done)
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
