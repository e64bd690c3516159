/* Writes that keep to the retrace between scan lines, where they leave no specks. The status tells
 * only of the moment when it is read, so how many writes fit depends on the bus's real speed. With
 * no clock to time that by, we count the status reads that fit in a retrace. */
#include "core/display/flush_pass.h"
#include "drivers/chips/sed1330/driver.h"
#include "drivers/chips/sed1330/registers.h"

enum { STATUS_SCANNING = 0x40, PATIENCE_LINES = 1000, SAMPLES = 8 };

static bool is_scanning(dg_device *device)
{
    uint8_t status = 0;
    dg_device_read(device, THE_CHIP, DG_REGISTER_CONTROL, &status, 1);
    return status & STATUS_SCANNING;
}

/* The bus cycles in `bytes` units of TC/R. */
static uint32_t cycles_in(const dg_device *device, unsigned bytes)
{
    uint32_t cycle_ns = device->panel->timing.cycle_ns ? device->panel->timing.cycle_ns : 1;
    return bytes * CLOCKS_PER_BYTE * (UINT32_C(1000000000) / device->panel->clock_hz) / cycle_ns;
}

/* Reads the status until it says `scanning`, and returns the reads; 0 if it never does. */
static uint32_t await(dg_device *device, bool scanning)
{
    uint32_t line = cycles_in(device, dg_sed1330_line_time(device)) + 1;
    uint32_t most = line < UINT32_MAX / PATIENCE_LINES ? line * PATIENCE_LINES : UINT32_MAX - 1;
    for (uint32_t reads = 1; reads <= most && device->status == DG_OK; reads++) {
        if (is_scanning(device) == scanning) {
            return reads;
        }
        if (reads > line) {
            /* Time must pass, even on a bus whose reads take none. */
            dg_device_wait(device, device->panel->timing.cycle_ns);
        }
    }
    return 0;
}

/* The read that finds a retrace may be a read late, turning the bus round may take another, and no
 * write takes longer than a read. */
int dg_sed1330_time_retrace(dg_device *device)
{
    uint32_t fewest =
        cycles_in(device, dg_sed1330_line_time(device) - dg_sed1330_last_byte(device));
    for (int i = 0; i < SAMPLES; i++) {
        uint32_t reads = await(device, true) && await(device, false) ? await(device, true) : 0;
        if (!reads) {
            return 1; /* a flush will tell that the status is stuck */
        }
        fewest = reads < fewest ? reads : fewest;
    }
    return fewest > UINT8_MAX ? UINT8_MAX : fewest > 2 ? (int)fewest - 2 : 0;
}

void dg_sed1330_write_paced(dg_device *device, const uint8_t *bytes, size_t count)
{
    while (count && device->status == DG_OK) {
        /* A retrace that is under way may be about to end. */
        bool scanned = await(device, true);
        if (!(scanned && await(device, false)) && device->status == DG_OK) {
            dg_device_note(device, DG_FAIL(DG_ERR_TIMEOUT,
                                           "%.23s: status bit 6 stayed %d, so writes cannot be "
                                           "paced; check the module's power and /RD wiring",
                                           device->panel->name, scanned));
        }
        size_t burst = count < state_of(device)->burst ? count : state_of(device)->burst;
        dg_device_write(device, THE_CHIP, DG_REGISTER_DATA, bytes, burst);
        bytes += burst;
        count -= burst;
    }
}
