/* Sharp memory LCDs. A transfer is a mode byte, any number of whole lines, and a spare byte. The
 * panel takes the lowest bit first and our links send the highest, so the numbers are reversed.
 *
 * The mode byte also sets VCOM, the voltage across the glass, whose two levels must get equal time.
 * It changes once a frame, however many transfers that takes. */
#include "drivers/chips/graphic_driver.h"

enum { WRITE = 0x80, VCOM = 0x40, CLEAR = 0x20, SPARE = 0x00 };

/* At most: the mode, the line's number, and the spare bytes after the line and the transfer. */
enum { LINE_WRITES = 4, MOST_COLUMNS = 8 * DG_WHOLE_LINE, MOST_ROWS = 255 };

/* The select stays low this long between transfers. */
enum { PAUSE_NS = 6000 };

typedef struct sharp_state {
    dg_planner_state planner;
    uint8_t vcom;
    bool frame_ended, in_transfer;
} sharp_state;

_Static_assert(sizeof(sharp_state) <= sizeof(dg_graphic_state), "the state must fit");

static dg_status check(const dg_panel *panel)
{
    if (panel->width % 8) {
        return DG_FAIL(DG_ERR_ARG, "panel %.23s must be a multiple of 8 dots wide", panel->name);
    }
    return dg_check_glass_fits(panel, MOST_COLUMNS, MOST_ROWS);
}

static void put(dg_device *device, unsigned value)
{
    uint8_t byte = (uint8_t)value;
    dg_device_write(device, DG_THE_CHIP, DG_REGISTER_DATA, &byte, 1);
}

static void begin_transfer(dg_device *device, unsigned mode)
{
    sharp_state *state = device->state;
    state->in_transfer = true;
    put(device, mode | state->vcom);
}

static void end_transfer(dg_device *device)
{
    sharp_state *state = device->state;
    state->in_transfer = false;
    put(device, SPARE);
    dg_device_wait(device, PAUSE_NS);
}

static void alternate_vcom(dg_device *device)
{
    sharp_state *state = device->state;
    state->vcom ^= VCOM;
    begin_transfer(device, 0);
    end_transfer(device);
}

static void write_line(dg_device *device, const dg_run *run)
{
    sharp_state *state = device->state;
    if (state->frame_ended && device->report.data == 0) {
        state->frame_ended = false;
        state->vcom ^= VCOM;
    }
    if (!state->in_transfer) {
        begin_transfer(device, WRITE);
    }
    uint8_t line[1 + DG_WHOLE_LINE + 1];
    line[0] = dg_reverse_bits((uint8_t)(run->line + 1));
    for (int i = 0; i < run->count; i++) {
        line[1 + i] = (uint8_t)~run->bytes[i]; /* A set bit is white. */
    }
    line[1 + run->count] = SPARE;
    dg_device_write(device, DG_THE_CHIP, DG_REGISTER_DATA, line, (size_t)run->count + 2);
}

static dg_status send(dg_device *device, const dg_frame *frame)
{
    static const dg_chip chip = {
        .struct_size = sizeof chip,
        .line_seek_cost = LINE_WRITES,
        .word_bytes = DG_WHOLE_LINE,
        .layout = dg_bytes_are_rows,
        .write = write_line,
    };
    const sharp_state *state = device->state;
    dg_status status = dg_planner_send(device, &chip, frame);
    if (state->in_transfer) {
        end_transfer(device);
    }
    return status;
}

static dg_status finish(dg_device *device, bool whole)
{
    (void)whole;
    sharp_state *state = device->state;
    if (state->frame_ended && device->report.data == 0) {
        alternate_vcom(device);
    }
    state->frame_ended = true;
    return DG_OK;
}

/* It has no registers, so a warm start only has to be out of any broken transfer. */
static dg_status start(dg_device *device, bool cold)
{
    sharp_state *state = device->state;
    state->frame_ended = true;
    dg_device_wait(device, cold ? device->panel->timing.reset_wait_ns : PAUSE_NS);
    if (cold) {
        begin_transfer(device, CLEAR);
        end_transfer(device);
    }
    return DG_OK;
}

static void describe(const dg_panel *panel, dg_abilities *abilities)
{
    abilities->least_budget = (uint16_t)dg_max(panel->width / 8 + LINE_WRITES, DG_MIN_BUDGET);
    abilities->planned = true;
}

static const dg_driver_extension extension = {.struct_size = sizeof extension,
                                              .describe = describe};

const dg_driver dg_driver_sharp = {
    DG_GRAPHIC_DRIVER("sharp", extension),
    .check = DG_HOSTED_CHECK(check),
    .start = start,
    .send = send,
    .finish = finish,
};

dg_status dg_sharp_alternate_vcom(dg_display *display)
{
    dg_device *device;
    dg_status status = dg_display_device(display, &dg_driver_sharp, &device);
    if (status != DG_OK) {
        return status;
    }
    dg_flush_report report = device->report;
    alternate_vcom(device);
    device->report = report;
    return dg_device_commit(device);
}
