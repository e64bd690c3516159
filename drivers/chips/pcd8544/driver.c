/* The PCD8544 of the Nokia 5110. It can neither scroll nor flip. */
#include "drivers/chips/graphic_driver.h"

/* The register takes 127, but in the cold more than this can exceed the chip's 8.5 V. */
enum { COLUMNS = 84, ROWS = 48, MOST_CONTRAST = 90, MOST_BIAS = 7 };

enum { FUNCTION = 0x20, POWER_DOWN = 4, EXTENDED = 1 };
enum { BLANK = 0x08, NORMAL = 0x0C, INVERSE = 0x0D, PAGE = 0x40, COLUMN = 0x80 }; /* basic */
enum { TEMPERATURE_SLOPE = 0x04, BIAS = 0x10, VOLTAGE = 0x80 };                   /* extended */

static dg_status check(const dg_panel *panel)
{
    if (panel->width != COLUMNS || panel->setup.contrast > INT8_MAX ||
        panel->setup.bias > MOST_BIAS) {
        return DG_FAIL(DG_ERR_ARG,
                       "panel %.23s must be %d dots wide, with contrast at most %d and bias %d",
                       panel->name, COLUMNS, INT8_MAX, MOST_BIAS);
    }
    return dg_check_glass_fits(panel, COLUMNS, ROWS);
}

static void command(dg_device *device, int value)
{
    uint8_t byte = (uint8_t)value;
    dg_device_write(device, DG_THE_CHIP, DG_REGISTER_CONTROL, &byte, 1);
}

static void write_run(dg_device *device, const dg_run *run)
{
    if (run->seek == DG_SEEK_LINE) {
        command(device, PAGE + run->line);
    }
    if (run->seek) {
        command(device, COLUMN + run->column);
    }
    dg_device_write(device, DG_THE_CHIP, DG_REGISTER_DATA, run->bytes, (size_t)run->count);
}

static dg_status send(dg_device *device, const dg_frame *frame)
{
    static const dg_chip chip = {
        .struct_size = sizeof chip,
        .seek_cost = 1,
        .line_seek_cost = 2,
        .runs_on = true,
        .layout = dg_bytes_are_columns,
        .write = write_run,
    };
    return dg_planner_send(device, &chip, frame);
}

/* These are all the registers that it has. */
static void send_registers(dg_device *device, bool on)
{
    const dg_settings *settings = dg_device_settings(device);
    int function = FUNCTION + (settings->asleep ? POWER_DOWN : 0);
    command(device, function + EXTENDED);
    command(device, TEMPERATURE_SLOPE + 2);
    command(device, BIAS + device->panel->setup.bias);
    command(device, VOLTAGE + dg_device_contrast(device));
    command(device, function);
    command(device, !on ? BLANK : settings->inverse ? INVERSE : NORMAL);
}

static dg_status show(dg_device *device)
{
    send_registers(device, device->on);
    return DG_OK;
}

static dg_status start(dg_device *device, bool cold)
{
    if (cold) {
        dg_device_reset(device);
        send_registers(device, false);
        (void)send(device, NULL);
    }
    return show(device);
}

static void describe(const dg_panel *panel, dg_abilities *abilities)
{
    (void)panel;
    abilities->most_contrast = MOST_CONTRAST;
    abilities->inverts = abilities->sleeps = abilities->planned = true;
}

static const dg_driver_extension extension = {.struct_size = sizeof extension,
                                              .describe = describe};

const dg_driver dg_driver_pcd8544 = {
    DG_GRAPHIC_DRIVER("pcd8544", extension),
    .check = DG_HOSTED_CHECK(check),
    .start = start,
    .send = send,
    .show = show,
};
