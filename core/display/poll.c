/* A driver's reads, and waiting for a busy flag. */
#include "core/display/flush_pass.h"

/* Long enough to spare a slow bus, short against any controller's busy time. */
enum { POLL_PAUSE_NS = 1000 };

void dg_device_read(dg_device *device, unsigned chips, dg_register from, uint8_t *bytes,
                    size_t count)
{
    if (device->status == DG_OK && count) {
        dg_bus *bus = device->bus;
        device->report.reads += (dg_count)count;
        dg_device_note(device, bus->ops->read
                                   ? bus->ops->read(bus, chips, from, bytes, count)
                                   : DG_FAIL(DG_ERR_UNSUPPORTED, "the bus has no read function"));
    }
    while (device->status != DG_OK && count--) {
        bytes[count] = 0;
    }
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
        left -= pause;
        dg_device_wait(device, pause);
    }
}
