#include "drivers/preview/trace_writer.h"

#include "drivers/registry/panel_string.h"

#include <inttypes.h>

enum { BYTES_A_LINE = 32 };

static void record_bytes(const dg_trace_writer *writer, const char *event, unsigned chips,
                         const uint8_t *bytes, size_t count, size_t per_line)
{
    static const char digits[] = "0123456789abcdef";
    for (size_t i = 0; writer->trace && i < count; i++) {
        if (i % per_line == 0) {
            dg_output_print(writer->trace, "%s %x", event, chips);
        }
        const char text[] = {' ', digits[bytes[i] >> 4], digits[bytes[i] & 15], '\n'};
        bool ends_line = i + 1 == count || (i + 1) % per_line == 0;
        dg_output_write(writer->trace, text, sizeof text - !ends_line);
    }
}

/* On a link without register select, a data line is a whole transfer, however many writes. */
static void record_in_transfer(dg_trace_writer *writer, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; writer->trace && i < count; i++) {
        dg_output_print(writer->trace, "%s %02x", writer->in_transfer ? "" : "data 1", bytes[i]);
        writer->in_transfer = true;
    }
}

static void end_transfer(dg_trace_writer *writer)
{
    if (writer->in_transfer) {
        dg_output_print(writer->trace, "\n");
    }
    writer->in_transfer = false;
}

static dg_status trace_write(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                             size_t count)
{
    dg_trace_writer *writer = (dg_trace_writer *)bus;
    if (writer->has_transfers && to == DG_REGISTER_DATA) {
        record_in_transfer(writer, bytes, count);
    } else {
        end_transfer(writer);
        record_bytes(writer, to == DG_REGISTER_DATA ? "data" : "cmd", chips, bytes, count,
                     BYTES_A_LINE);
    }
    dg_status status = writer->main->ops->write(writer->main, chips, to, bytes, count);
    return status == DG_OK && writer->copy
               ? writer->copy->ops->write(writer->copy, chips, to, bytes, count)
               : status;
}

static dg_status trace_wait(dg_bus *bus, uint32_t ns)
{
    dg_trace_writer *writer = (dg_trace_writer *)bus;
    end_transfer(writer);
    if (writer->trace) {
        dg_output_print(writer->trace, "wait %" PRIu32 "\n", ns);
    }
    if (writer->copy) {
        (void)writer->copy->ops->wait(writer->copy, ns);
    }
    return writer->main->ops->wait(writer->main, ns);
}

static dg_status trace_read(dg_bus *bus, unsigned chips, dg_register from, uint8_t *bytes,
                            size_t count)
{
    dg_trace_writer *writer = (dg_trace_writer *)bus;
    dg_status status = writer->main->ops->read(writer->main, chips, from, bytes, count);
    bool data = from == DG_REGISTER_DATA;
    if (status == DG_OK) {
        record_bytes(writer, data ? "read" : "status", chips, bytes, count,
                     data ? BYTES_A_LINE : 1);
    }
    /* The copy's answers are of no use, but its address counter has to step too. */
    for (size_t i = 0; status == DG_OK && data && writer->copy && i < count; i++) {
        uint8_t unused = 0;
        status = writer->copy->ops->read(writer->copy, chips, from, &unused, 1);
    }
    return status;
}

static dg_status trace_nibble(dg_bus *bus, unsigned chips, uint8_t digit)
{
    dg_trace_writer *writer = (dg_trace_writer *)bus;
    if (writer->trace) {
        dg_output_print(writer->trace, "nibble %x %x\n", chips, digit);
    }
    dg_status status = writer->main->ops->nibble(writer->main, chips, digit);
    return status == DG_OK && writer->copy ? writer->copy->ops->nibble(writer->copy, chips, digit)
                                           : status;
}

static dg_status trace_reset(dg_bus *bus)
{
    dg_trace_writer *writer = (dg_trace_writer *)bus;
    if (!writer->main->ops->reset) {
        return DG_OK;
    }
    end_transfer(writer);
    if (writer->trace) {
        dg_output_print(writer->trace, "reset\n");
    }
    dg_status status = writer->main->ops->reset(writer->main);
    return status == DG_OK && writer->copy ? writer->copy->ops->reset(writer->copy) : status;
}

static dg_status trace_commit(dg_bus *bus, bool frame_done)
{
    dg_trace_writer *writer = (dg_trace_writer *)bus;
    end_transfer(writer);
    if (writer->copy) {
        (void)writer->copy->ops->commit(writer->copy, frame_done);
    }
    dg_status status =
        writer->main->ops->commit ? writer->main->ops->commit(writer->main, frame_done) : DG_OK;
    if (status == DG_OK && frame_done && writer->recording) {
        status = dg_recording_add(writer->recording, writer->recorded, 0);
    }
    if (status != DG_OK || !writer->trace) {
        return status;
    }
    if (frame_done) {
        dg_output_print(writer->trace, "frame\n");
    }
    /* So a full disk fails the flush that met it, and a pipe gets each frame at once. */
    return dg_output_flush(writer->trace);
}

static dg_status trace_backlight(dg_bus *bus, bool on)
{
    dg_bus *main = ((dg_trace_writer *)bus)->main;
    return main->ops->backlight ? main->ops->backlight(main, on)
                                : DG_FAIL(DG_ERR_UNSUPPORTED, "the bus has no backlight line");
}

static const dg_bus_ops tracing_bus = {
    .struct_size = sizeof tracing_bus,
    .write = trace_write,
    .wait = trace_wait,
    .read = trace_read,
    .nibble = trace_nibble,
    .reset = trace_reset,
    .commit = trace_commit,
    .backlight = trace_backlight,
};

dg_status dg_trace_writer_init(dg_trace_writer *writer, const dg_panel *panel, dg_bus *main,
                               dg_bus *copy, dg_output *trace)
{
    *writer = (dg_trace_writer){.bus = {&tracing_bus, main->flags},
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
