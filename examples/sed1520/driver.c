/* Each of a module's two chips shows 61 by 32 dots, in 4 pages of bytes that are columns. The
 * driver states that, and how to move the pointer; the planner decides what to send. */
#include "sed1520.h"

enum { BOTH_CHIPS = 3, SEGMENTS = 61, ROWS = 32 };
enum { COLUMN = 0x00, DISPLAY_OFF = 0xAE, DISPLAY_ON = 0xAF, PAGE = 0xB8, START_LINE = 0xC0 };

static const DG_FLASH uint8_t start_up[] = {
    0xEE, /* End any read-modify-write. */
    0xA4, /* Static drive off. */
    0xA9, /* Scan 32 rows. */
    0xA0, /* Column 0 is the leftmost. */
};

const dg_panel sed1520_122x32 = {
    .struct_size = sizeof(dg_panel),
    .name = "sed1520-122x32",
    .controller = "sed1520",
    .width = 2 * SEGMENTS,
    .height = ROWS,
    .chips = 2,
    .interfaces = DG_INTERFACE_6800,
    .flags = DG_PANEL_ENABLE_PER_CHIP,
    .tile_count = 2,
    .tile_width = SEGMENTS,
    .tile_height = ROWS,
    .tiles = {{.x = 0, .chip = 0}, {.x = SEGMENTS, .chip = 1}},
    /* With a cycle this slow, the chip is never found busy. */
    .timing = {.cycle_ns = 2000, .pulse_ns = 500, .setup_ns = 40, .hold_ns = 20},
    .look = {400, 450, 440, 490, .ink_rgb = 0x20301C, .paper_rgb = 0xA8C838},
};

/* A panel string can change any field, so refuse what this driver and its model cannot do. */
static dg_status check(const dg_panel *panel)
{
    bool usual = panel->width == 2 * SEGMENTS && panel->height == ROWS && panel->chips == 2 &&
                 panel->tile_count == 2 && panel->tile_width == SEGMENTS &&
                 panel->tile_height == ROWS;
    for (int i = 0; usual && i < 2; i++) {
        dg_tile tile = panel->tiles[i];
        usual = (int)tile.x == i * SEGMENTS && tile.chip == i &&
                !(tile.y | tile.first_line | tile.flags);
    }
    return usual ? DG_OK : DG_FAIL(DG_ERR_ARG, "an SED1520 panel is 122x32, on two chips");
}

static void command(dg_device *device, unsigned chips, int code)
{
    uint8_t byte = (uint8_t)code;
    dg_device_write(device, chips, DG_REGISTER_CONTROL, &byte, 1);
}

static void write_run(dg_device *device, const dg_run *run)
{
    unsigned chip = 1U << run->chip;
    if (run->seek == DG_SEEK_LINE) {
        command(device, chip, PAGE + run->line);
    }
    if (run->seek != DG_SEEK_NONE) {
        command(device, chip, COLUMN + run->column);
    }
    dg_device_write(device, chip, DG_REGISTER_DATA, run->bytes, (size_t)run->count);
}

static void send_start_line(dg_device *device)
{
    const dg_planner_state *state = device->state;
    command(device, BOTH_CHIPS, START_LINE + state->start_line);
}

static dg_status send(dg_device *device, const dg_frame *frame)
{
    static const dg_chip chip = {
        .struct_size = sizeof chip,
        .layout = dg_bytes_are_columns,
        .write = write_run,
        .seek_cost = 1,
        .line_seek_cost = 2,
        .ring_rows = ROWS,
        .send_start_line = send_start_line,
    };
    return dg_planner_scroll(device, &chip, frame);
}

static dg_status show(dg_device *device)
{
    command(device, BOTH_CHIPS, device->on ? DISPLAY_ON : DISPLAY_OFF);
    return DG_OK;
}

static dg_status start(dg_device *device, bool cold)
{
    for (size_t i = 0; i < sizeof start_up; i++) {
        command(device, BOTH_CHIPS, start_up[i]);
    }
    send_start_line(device);
    if (cold) {
        (void)send(device, NULL); /* Blanks the glass. */
    }
    return show(device);
}

static void describe(const dg_panel *panel, dg_abilities *abilities)
{
    (void)panel;
    abilities->planned = true; /* So checksums work too. */
}

static const dg_driver_extension extension = {.struct_size = sizeof extension,
                                              .describe = describe};

const dg_driver sed1520_driver = {
    .struct_size = sizeof(dg_driver),
    .abi_version = DG_ABI_VERSION,
    .state_size = sizeof(dg_planner_state),
    .controller = "sed1520",
    .check = check,
    .start = start,
    .send = send,
    .show = show,
    .extension = &extension,
};
