/* The T6963C's graphics, with 8 dots to a byte and the rows end to end from address 0. Parameters
 * go before their instruction, as data. */
#include "drivers/chips/graphic_driver.h"

enum {
    ADDRESS = 0x24,
    TEXT_HOME = 0x40,
    TEXT_AREA = 0x41,
    GRAPHIC_HOME = 0x42,
    GRAPHIC_AREA = 0x43,
    MIX_BY_OR = 0x80,
    SHOW_NOTHING = 0x90,
    SHOW_GRAPHICS = 0x98,
    AUTO_WRITE = 0xB0,
    AUTO_READ = 0xB1,
    AUTO_END = 0xB2,
    WRITE_ONE = 0xC0
};

/* The status bits that are set when the chip is ready, in each mode. */
enum { READY = 0x03, READY_TO_AUTO_READ = 0x04, READY_TO_AUTO_WRITE = 0x08 };

/* A run costs its address, AUTO_WRITE and AUTO_END. */
enum { RUN_WRITES = 5, MOST_COLUMNS = 512, MOST_ROWS = 256, MOST_POLLS = 2000 };

#define POLL_PAUSE_NS UINT32_C(2000)
#define LONGEST_BUSY_NS UINT32_C(150000)

typedef struct t6963c_state {
    dg_planner_state planner;
    uint8_t ready; /* the status bits of the mode that the chip is in */
} t6963c_state;

_Static_assert(sizeof(t6963c_state) <= sizeof(dg_graphic_state), "the state must fit");

static int row_bytes(const dg_panel *panel)
{
    return (panel->width + 7) >> 3;
}

static dg_status check(const dg_panel *panel)
{
    if (DG_CANVAS_BYTES(panel->width, panel->height) > panel->ram_bytes) {
        return DG_FAIL(DG_ERR_ARG, "panel %.23s needs ram_bytes of at least %zu", panel->name,
                       DG_CANVAS_BYTES(panel->width, panel->height));
    }
    return dg_check_glass_fits(panel, MOST_COLUMNS, MOST_ROWS);
}

static void wait_until_ready(dg_device *device)
{
    const t6963c_state *state = device->state;
    if (!(device->bus->flags & DG_BUS_READS)) {
        dg_device_wait(device, device->panel->timing.busy_ns);
        return;
    }
    for (int polls = 0; polls < MOST_POLLS; polls++) {
        uint8_t status;
        dg_device_read(device, DG_THE_CHIP, DG_REGISTER_CONTROL, &status, 1);
        if ((status & state->ready) == state->ready || device->status != DG_OK) {
            return;
        }
        dg_device_wait(device, POLL_PAUSE_NS);
    }
    dg_device_note(device, DG_FAIL(DG_ERR_TIMEOUT,
                                   "%.23s: the T6963C never became ready; check the module's "
                                   "power, reset and /RD wiring",
                                   device->panel->name));
}

static void put(dg_device *device, dg_register to, unsigned value)
{
    uint8_t byte = (uint8_t)value;
    wait_until_ready(device);
    dg_device_write(device, DG_THE_CHIP, to, &byte, 1);
}

static void command(dg_device *device, unsigned code)
{
    t6963c_state *state = device->state;
    put(device, DG_REGISTER_CONTROL, code);
    state->ready = code == AUTO_WRITE  ? READY_TO_AUTO_WRITE
                   : code == AUTO_READ ? READY_TO_AUTO_READ
                                       : READY;
}

static void set(dg_device *device, unsigned code, unsigned value)
{
    put(device, DG_REGISTER_DATA, value);
    put(device, DG_REGISTER_DATA, value >> 8);
    command(device, code);
}

static void end_auto_mode(dg_device *device)
{
    const t6963c_state *state = device->state;
    if (state->ready != READY) {
        command(device, AUTO_END);
    }
}

/* Auto mode is left on after a run, as the next may carry on from it. */
static void write_run(dg_device *device, const dg_run *run)
{
    const t6963c_state *state = device->state;
    int columns = row_bytes(device->panel);
    if (run->seek) {
        end_auto_mode(device);
        set(device, ADDRESS, (unsigned)(run->line * columns + run->column));
    }
    /* A lone byte is cheaper without it, unless it is near enough to the next row to run on. */
    bool alone = run->seek && run->count == 1 && run->column + RUN_WRITES + 1 < columns;
    if (!alone && state->ready == READY) {
        command(device, AUTO_WRITE);
    }
    for (int i = 0; i < run->count; i++) {
        put(device, DG_REGISTER_DATA, run->bytes[i]);
    }
    if (alone) {
        command(device, WRITE_ONE);
    }
}

static dg_status send(dg_device *device, const dg_frame *frame)
{
    static const dg_chip chip = {
        .struct_size = sizeof chip,
        .seek_cost = RUN_WRITES,
        .line_seek_cost = RUN_WRITES,
        .runs_on = true,
        .layout = dg_bytes_are_rows,
        .write = write_run,
    };
    dg_status status = dg_planner_send(device, &chip, frame);
    end_auto_mode(device);
    return status;
}

static dg_status show(dg_device *device)
{
    command(device, device->on ? SHOW_GRAPHICS : SHOW_NOTHING);
    return DG_OK;
}

static dg_status start(dg_device *device, bool cold)
{
    t6963c_state *state = device->state;
    unsigned columns = (unsigned)row_bytes(device->panel);
    if (cold) {
        dg_device_reset(device);
    }
    /* In which mode the chip is, and so which status bits count, is unknown until AUTO_END. */
    state->ready = 0;
    dg_device_wait(device, LONGEST_BUSY_NS);
    command(device, AUTO_END);
    set(device, GRAPHIC_HOME, 0);
    set(device, GRAPHIC_AREA, columns);
    set(device, TEXT_HOME, columns * device->panel->height);
    set(device, TEXT_AREA, columns);
    command(device, MIX_BY_OR);
    if (cold) {
        command(device, SHOW_NOTHING);
        (void)send(device, NULL);
    }
    return show(device);
}

static dg_status read_glass(dg_device *device, dg_canvas *glass)
{
    int columns = row_bytes(device->panel);
    set(device, ADDRESS, 0);
    command(device, AUTO_READ);
    for (int y = 0; y < glass->height; y++) {
        uint8_t *row = glass->dots + (size_t)y * (size_t)glass->stride;
        for (int i = 0; i < columns; i++) {
            wait_until_ready(device);
            dg_device_read(device, DG_THE_CHIP, DG_REGISTER_DATA, row + i, 1);
        }
    }
    end_auto_mode(device);
    return DG_OK;
}

static void describe(const dg_panel *panel, dg_abilities *abilities)
{
    (void)panel;
    abilities->planned = true;
}

static const dg_driver_extension extension = {.struct_size = sizeof extension,
                                              .describe = describe};

const dg_driver dg_driver_t6963c = {
    DG_GRAPHIC_DRIVER("t6963c", extension),
    .check = DG_HOSTED_CHECK(check),
    .start = start,
    .send = send,
    .show = show,
    .read = read_glass,
};
