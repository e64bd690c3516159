/* A PCF8574 has no registers: a message is just port bytes. */
#include "core/arithmetic.h"
#include "drivers/bus/backpack.h"

/* A 40x4 has its second E where the others have R/W. */
const dg_backpack_pins dg_pcf8574_boards[] = {
    [DG_BACKPACK_YWROBOT] = {0x01, {0x04, 0x02}, {0x10, 0x20, 0x40, 0x80}, 0x08, false},
    [DG_BACKPACK_LCM1602] = {0x01, {0x04, 0x02}, {0x10, 0x20, 0x40, 0x80}, 0x08, true},
    [DG_BACKPACK_MJKDZ] = {0x40, {0x10, 0x20}, {0x01, 0x02, 0x04, 0x08}, 0x80, true},
    [DG_BACKPACK_LCDXIO] = {0x10, {0x40, 0x20}, {0x01, 0x02, 0x04, 0x08}, 0x80, true},
};

static const dg_bus_ops ops = {.struct_size = sizeof(dg_bus_ops),
                               .write = dg_backpack_write,
                               .wait = dg_backpack_wait,
                               .nibble = dg_backpack_nibble,
                               .commit = dg_serial_commit,
                               .backlight = dg_backpack_backlight};

dg_status dg_serial_bus_init_pcf8574_pins(dg_serial_bus *serial, const dg_panel *panel,
                                          const dg_board *board, void *context,
                                          const dg_serial_config *config,
                                          const dg_backpack_pins *pins)
{
    const dg_serial_kind kind = {.ops = &ops,
                                 .link = DG_INTERFACE_4BIT,
                                 .clocks_a_byte = 9,
                                 .shortest_message = 1,
                                 .usual_hz = DG_I2C_STANDARD_HZ,
                                 .most_hz = DG_I2C_FAST_HZ};
    dg_status status = dg_serial_init(serial, &(dg_wiring){panel, board, context}, config, &kind);
    return status == DG_OK ? dg_backpack_connect(serial, pins) : status;
}

dg_status dg_serial_bus_init_pcf8574(dg_serial_bus *serial, const dg_panel *panel,
                                     const dg_board *board, void *context,
                                     const dg_serial_config *config)
{
    unsigned backpack = config ? (unsigned)config->backpack : 0;
    if (backpack >= DG_COUNT(dg_pcf8574_boards)) {
        return DG_FAIL(DG_ERR_ARG, "backpack %d is no dg_backpack", (int)backpack);
    }
    return dg_serial_bus_init_pcf8574_pins(serial, panel, board, context, config,
                                           &dg_pcf8574_boards[backpack]);
}
