/* Writes that keep to the retrace between scan lines, where they leave no specks. */
#include "core/display/flush_pass.h"
#include "drivers/chips/sed1330/driver.h"
#include "drivers/chips/sed1330/registers.h"

enum { STATUS_SCANNING = 0x40, PATIENCE_LINES = 1000 };

static bool is_scanning(dg_device *device)
{
    uint8_t status = 0;
    dg_device_read(device, THE_CHIP, DG_REGISTER_CONTROL, &status, 1);
    return status & STATUS_SCANNING;
}

/* How long `bytes` units of TC/R last, in nanoseconds. */
static uint32_t scan_ns(const dg_device *device, unsigned bytes)
{
    return bytes * CLOCKS_PER_BYTE * (UINT32_C(1000000000) / device->panel->clock_hz);
}

/* Returns as a retrace begins; one that is under way may be about to end. */
static void await_retrace(dg_device *device, uint32_t cycle_ns)
{
    uint32_t polls = scan_ns(device, dg_sed1330_line_time(device)) / cycle_ns + 1;
    polls = polls < UINT32_MAX / PATIENCE_LINES ? polls * PATIENCE_LINES : UINT32_MAX;
    for (bool scanned = false; device->status == DG_OK; polls--) {
        bool scanning = is_scanning(device);
        if (scanned && !scanning) {
            return;
        }
        scanned = scanning;
        dg_device_wait(device, cycle_ns);
        if (!polls) {
            dg_device_note(device, DG_FAIL(DG_ERR_TIMEOUT,
                                           "%.23s: status bit 6 stayed %d, so writes cannot be "
                                           "paced; check the module's power and /RD wiring",
                                           device->panel->name, scanning));
        }
    }
}

/* A burst fits the retrace at full bus speed. A read between writes cuts it short on a slow bus. */
void dg_sed1330_write_paced(dg_device *device, const uint8_t *bytes, size_t count)
{
    uint32_t cycle_ns = device->panel->timing.cycle_ns ? device->panel->timing.cycle_ns : 1;
    uint32_t cycles =
        scan_ns(device, dg_sed1330_line_time(device) - dg_sed1330_last_byte(device)) / cycle_ns;
    uint32_t burst = cycles > 3 ? (cycles - 1) / 2 : 1;
    while (count && device->status == DG_OK) {
        await_retrace(device, cycle_ns);
        uint32_t left = burst;
        do {
            dg_device_write(device, THE_CHIP, DG_REGISTER_DATA, bytes++, 1);
        } while (--count && --left && !is_scanning(device));
    }
}
