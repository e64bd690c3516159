#include "drivers/preview/trace_writer.h"

#include "drivers/registry/panel_string.h"

#include <inttypes.h>

enum { BYTES_A_LINE = 32 };

static void record_bytes(const dg_tap *tap, const char *event, unsigned chips, const uint8_t *bytes,
                         size_t count, size_t per_line)
{
    static const char digits[] = "0123456789abcdef";
    for (size_t i = 0; tap->trace && i < count; i++) {
        if (i % per_line == 0) {
            dg_output_print(tap->trace, "%s %x", event, chips);
        }
        const char text[] = {' ', digits[bytes[i] >> 4], digits[bytes[i] & 15], '\n'};
        bool ends_line = i + 1 == count || (i + 1) % per_line == 0;
        dg_output_write(tap->trace, text, sizeof text - !ends_line);
    }
}

/* On a link without register select, a data line is a whole transfer, however many writes. */
static void record_in_transfer(dg_tap *tap, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; tap->trace && i < count; i++) {
        dg_output_print(tap->trace, "%s %02x", tap->in_transfer ? "" : "data 1", bytes[i]);
        tap->in_transfer = true;
    }
}

static void end_transfer(dg_tap *tap)
{
    if (tap->in_transfer) {
        dg_output_print(tap->trace, "\n");
    }
    tap->in_transfer = false;
}

static dg_status tap_write(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                           size_t count)
{
    dg_tap *tap = (dg_tap *)bus;
    if (tap->has_transfers && to == DG_REGISTER_DATA) {
        record_in_transfer(tap, bytes, count);
    } else {
        end_transfer(tap);
        record_bytes(tap, to == DG_REGISTER_DATA ? "data" : "cmd", chips, bytes, count,
                     BYTES_A_LINE);
    }
    dg_status status = tap->main->ops->write(tap->main, chips, to, bytes, count);
    return status == DG_OK && tap->copy ? tap->copy->ops->write(tap->copy, chips, to, bytes, count)
                                        : status;
}

static dg_status tap_wait(dg_bus *bus, uint32_t ns)
{
    dg_tap *tap = (dg_tap *)bus;
    end_transfer(tap);
    if (tap->trace) {
        dg_output_print(tap->trace, "wait %" PRIu32 "\n", ns);
    }
    if (tap->copy) {
        (void)tap->copy->ops->wait(tap->copy, ns);
    }
    return tap->main->ops->wait(tap->main, ns);
}

static dg_status tap_read(dg_bus *bus, unsigned chips, dg_register from, uint8_t *bytes,
                          size_t count)
{
    dg_tap *tap = (dg_tap *)bus;
    dg_status status = tap->main->ops->read(tap->main, chips, from, bytes, count);
    bool data = from == DG_REGISTER_DATA;
    if (status == DG_OK) {
        record_bytes(tap, data ? "read" : "status", chips, bytes, count, data ? BYTES_A_LINE : 1);
    }
    /* The copy's answers are of no use, but its address counter has to step too. */
    for (size_t i = 0; status == DG_OK && data && tap->copy && i < count; i++) {
        uint8_t unused = 0;
        status = tap->copy->ops->read(tap->copy, chips, from, &unused, 1);
    }
    return status;
}

static dg_status tap_nibble(dg_bus *bus, unsigned chips, uint8_t digit)
{
    dg_tap *tap = (dg_tap *)bus;
    if (tap->trace) {
        dg_output_print(tap->trace, "nibble %x %x\n", chips, digit);
    }
    dg_status status = tap->main->ops->nibble(tap->main, chips, digit);
    return status == DG_OK && tap->copy ? tap->copy->ops->nibble(tap->copy, chips, digit) : status;
}

static dg_status tap_reset(dg_bus *bus)
{
    dg_tap *tap = (dg_tap *)bus;
    if (!tap->main->ops->reset) {
        return DG_OK;
    }
    end_transfer(tap);
    if (tap->trace) {
        dg_output_print(tap->trace, "reset\n");
    }
    dg_status status = tap->main->ops->reset(tap->main);
    return status == DG_OK && tap->copy ? tap->copy->ops->reset(tap->copy) : status;
}

static dg_status tap_commit(dg_bus *bus, bool frame_done)
{
    dg_tap *tap = (dg_tap *)bus;
    end_transfer(tap);
    if (tap->copy) {
        (void)tap->copy->ops->commit(tap->copy, frame_done);
    }
    dg_status status =
        tap->main->ops->commit ? tap->main->ops->commit(tap->main, frame_done) : DG_OK;
    if (status == DG_OK && frame_done && tap->recording) {
        status = dg_recording_add(tap->recording, tap->recorded, 0);
    }
    if (status != DG_OK || !tap->trace) {
        return status;
    }
    if (frame_done) {
        dg_output_print(tap->trace, "frame\n");
    }
    /* So a full disk fails the flush that met it, and a reader of a pipe gets each frame at once.
     */
    return dg_output_flush(tap->trace);
}

static dg_status tap_backlight(dg_bus *bus, bool on)
{
    dg_bus *main = ((dg_tap *)bus)->main;
    return main->ops->backlight ? main->ops->backlight(main, on)
                                : DG_FAIL(DG_ERR_UNSUPPORTED, "the bus has no backlight line");
}

static const dg_bus_ops tap_bus = {
    .struct_size = sizeof tap_bus,
    .write = tap_write,
    .wait = tap_wait,
    .read = tap_read,
    .nibble = tap_nibble,
    .reset = tap_reset,
    .commit = tap_commit,
    .backlight = tap_backlight,
};

dg_status dg_tap_init(dg_tap *tap, const dg_panel *panel, dg_bus *main, dg_bus *copy,
                      dg_output *trace)
{
    *tap = (dg_tap){.bus = {&tap_bus, main->flags},
                    .main = main,
                    .copy = copy,
                    .trace = trace,
                    .has_transfers = panel->interfaces == DG_INTERFACE_SPI_PLAIN};
    if (!trace) {
        return DG_OK;
    }
    dg_output_print(trace, "%s %d ", DG_TRACE_MAGIC, DG_TRACE_VERSION);
    dg_status status = dg_panel_write_string(trace, panel);
    dg_output_print(trace, "\n");
    return status;
}
