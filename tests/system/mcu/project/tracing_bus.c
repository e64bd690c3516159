#include "tracing_bus.h"

#include "console.h"
#include "tracing_board.h"

/* Data writes in succession share a line, which on a Sharp panel stands for one transfer. */
static bool in_data_line;

static void end_line(void)
{
    console_print(in_data_line ? "\n" : "");
    in_data_line = false;
}

static dg_status write_bytes(dg_bus *bus, unsigned chips, dg_register to, const uint8_t *bytes,
                             size_t count)
{
    (void)bus;
    if (to == DG_REGISTER_CONTROL || !in_data_line) {
        end_line();
        trace_event(to == DG_REGISTER_CONTROL ? "cmd" : "data");
        trace_hex(chips);
    }
    for (size_t i = 0; i < count; i++) {
        trace_hex(bytes[i]);
    }
    in_data_line = to == DG_REGISTER_DATA;
    console_print(in_data_line ? "" : "\n");
    return DG_OK;
}

static dg_status wait_ns(dg_bus *bus, uint32_t ns)
{
    (void)bus;
    end_line();
    board.delay(NULL, ns);
    return DG_OK;
}

static dg_status commit(dg_bus *bus, bool frame_done)
{
    (void)bus;
    (void)frame_done;
    end_line();
    return DG_OK;
}

static const dg_bus_ops ops = {
    .struct_size = sizeof ops, .write = write_bytes, .wait = wait_ns, .commit = commit};

dg_bus tracing_bus = {.ops = &ops};
