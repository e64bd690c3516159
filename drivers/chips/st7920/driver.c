/* The ST7920's graphics. It scans 32 rows of 256 dots, and a 128x64 glass has the right half of
 * them below the left. The chip stays in its extended instruction set between calls. */
#include "drivers/chips/graphic_driver.h"

enum { COLUMNS = 256, ROWS = 32, WORD_BYTES = 2, WORD_DOTS = 16, BUSY = 0x80 };

enum { FUNCTION = 0x20, EIGHT_BITS = 0x10, EXTENDED = 4, GRAPHICS = 2 };
enum { CLEAR_TEXT = 0x01, COUNT_UP = 0x06, DISPLAY_OFF = 0x08, DISPLAY_ON = 0x0C }; /* basic */
enum { SELECT_SCROLL = 0x03, SCROLL = 0x40, ADDRESS = 0x80 };                       /* extended */

#define TIMEOUT_NS UINT32_C(20000000)

static dg_status check(const dg_panel *panel)
{
    bool folded = panel->width == COLUMNS / 2 && panel->height == 2 * ROWS;
    if (panel->width % WORD_DOTS || (panel->height > ROWS && !folded)) {
        return DG_FAIL(DG_ERR_ARG,
                       "panel %.23s must be 128x64, or at most 32 dots high and a multiple of 16 "
                       "wide",
                       panel->name);
    }
    return dg_check_glass_fits(panel, COLUMNS, 2 * ROWS);
}

static void wait_until_ready(dg_device *device, uint32_t blind_ns)
{
    if (device->bus->flags & DG_BUS_READS) {
        dg_device_poll(device, DG_THE_CHIP, BUSY, TIMEOUT_NS);
    } else {
        dg_device_wait(device, blind_ns);
    }
}

static void put(dg_device *device, dg_register to, int value)
{
    uint8_t byte = (uint8_t)value;
    bool slow = to == DG_REGISTER_CONTROL && byte == CLEAR_TEXT;
    dg_device_write(device, DG_THE_CHIP, to, &byte, 1);
    wait_until_ready(device, slow ? device->panel->timing.clear_ns : device->panel->timing.busy_ns);
}

static void command(dg_device *device, int value)
{
    put(device, DG_REGISTER_CONTROL, value);
}

/* Each of these may change only one thing: the bus's width, the instruction set or the graphics. */
static void set_function(dg_device *device, int bits)
{
    command(device, FUNCTION + (device->bus->flags & DG_BUS_4BIT ? 0 : EIGHT_BITS) + bits);
}

static void seek(dg_device *device, int line, int column)
{
    command(device, ADDRESS + line);
    command(device, ADDRESS + column / WORD_BYTES);
}

static void write_run(dg_device *device, const dg_run *run)
{
    if (run->seek) {
        seek(device, run->line, run->column);
    }
    for (int i = 0; i < run->count; i++) {
        put(device, DG_REGISTER_DATA, run->bytes[i]);
    }
}

static dg_status send(dg_device *device, const dg_frame *frame)
{
    static const dg_chip chip = {
        .struct_size = sizeof chip,
        .seek_cost = 2,
        .line_seek_cost = 2,
        .word_bytes = WORD_BYTES,
        .fold_rows = ROWS,
        .layout = dg_bytes_are_rows,
        .write = write_run,
    };
    return dg_planner_send(device, &chip, frame);
}

static void switch_display(dg_device *device, bool on)
{
    set_function(device, GRAPHICS);
    command(device, on ? DISPLAY_ON : DISPLAY_OFF);
    set_function(device, GRAPHICS + EXTENDED);
    set_function(device, GRAPHICS + EXTENDED);
}

static dg_status show(dg_device *device)
{
    switch_display(device, device->on);
    return DG_OK;
}

/* Three nibbles of 3 leave the chip on 8 bits even if it had half a byte; then 2 sets 4 bits. */
static void resync_nibbles(dg_device *device)
{
    for (int i = 0; i < 4; i++) {
        dg_device_nibble(device, DG_THE_CHIP, i < 3 ? 3 : 2);
        dg_device_wait(device, i ? device->panel->timing.busy_ns : device->panel->timing.clear_ns);
    }
}

static dg_status start(dg_device *device, bool cold)
{
    if (cold) {
        dg_device_reset(device);
    }
    dg_device_wait(device, device->panel->timing.clear_ns);
    if (device->bus->flags & DG_BUS_4BIT) {
        resync_nibbles(device);
    }
    set_function(device, 0);
    set_function(device, 0);
    command(device, CLEAR_TEXT); /* The text layer always shows, and would invert dots. */
    command(device, COUNT_UP);
    switch_display(device, device->on && !cold);
    command(device, SELECT_SCROLL);
    command(device, SCROLL + 0);
    if (cold) {
        (void)send(device, NULL);
        (void)show(device);
    }
    return DG_OK;
}

static dg_status read_glass(dg_device *device, dg_canvas *glass)
{
    int row_bytes = device->panel->width / 8;
    for (int y = 0; y < glass->height; y++) {
        uint8_t *row = glass->dots + (size_t)y * (size_t)glass->stride;
        seek(device, y % ROWS, y / ROWS * row_bytes);
        /* The first read after an address is a dummy, which the second overwrites. */
        for (int i = -1; i < row_bytes; i++) {
            dg_device_read(device, DG_THE_CHIP, DG_REGISTER_DATA, row + dg_max(i, 0), 1);
            dg_device_poll(device, DG_THE_CHIP, BUSY, TIMEOUT_NS);
        }
    }
    return DG_OK;
}

static void describe(const dg_panel *panel, dg_abilities *abilities)
{
    (void)panel;
    abilities->planned = true;
}

static const dg_driver_extension extension = {.struct_size = sizeof extension,
                                              .describe = describe};

const dg_driver dg_driver_st7920 = {
    DG_GRAPHIC_DRIVER("st7920", extension),
    .check = DG_HOSTED_CHECK(check),
    .start = start,
    .send = send,
    .show = show,
    .read = read_glass,
};
