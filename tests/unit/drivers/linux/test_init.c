/* The portable buses' arguments, and what the decoders at the wire cannot see. */
#include "support/check.h"

#include <dotglass/dotglass.h>

static dg_status set_pins(void *context, uint32_t mask, uint32_t levels)
{
    uint32_t *pins = context;
    *pins = (*pins & ~mask) | (levels & mask);
    return DG_OK;
}

static void delay(void *context, uint32_t ns)
{
    (void)context, (void)ns;
}

static dg_status set_backlight(void *context, bool on)
{
    *(uint32_t *)context = on;
    return DG_OK;
}

static dg_status send_message(void *context, const uint8_t *bytes, size_t count)
{
    (void)context, (void)bytes, (void)count;
    return DG_OK;
}

static dg_status store(void *context, uintptr_t address, uint8_t byte)
{
    (void)context, (void)address, (void)byte;
    return DG_OK;
}

static const dg_board bare = {.delay = delay};
static const dg_board full = {
    .set_pins = set_pins, .delay = delay, .set_backlight = set_backlight, .send = send_message};
static const dg_panel *const graphic = &dg_panel_g1216, *const serial_panel = &dg_panel_wh2004g1;

Test(init, a_parallel_bus_checks_its_arguments)
{
    dg_parallel_bus bus;
    const dg_board later = {.struct_size = sizeof later + 8, .delay = delay};
    CHECK_FAILS(dg_parallel_bus_init_6800(NULL, graphic, &full, NULL), DG_ERR_ARG, "struct");
    CHECK_FAILS(dg_parallel_bus_init_6800(&bus, NULL, &full, NULL), DG_ERR_ARG, "panel");
    CHECK_FAILS(dg_parallel_bus_init_6800(&bus, graphic, NULL, NULL), DG_ERR_ARG, "board");
    CHECK_FAILS(dg_parallel_bus_init_6800(&bus, graphic, &bare, NULL), DG_ERR_ARG, "set_pins");
    CHECK_FAILS(dg_parallel_bus_init_6800(&bus, graphic, &later, NULL), DG_ERR_VERSION, "board");
    CHECK_FAILS(dg_parallel_bus_init_8080(&bus, graphic, &full, NULL), DG_ERR_UNSUPPORTED, "8080");
    CHECK_FAILS(dg_parallel_bus_init_4bit(&bus, graphic, &full, NULL), DG_ERR_UNSUPPORTED, "4-bit");
    CHECK_OK(dg_parallel_bus_init_6800(&bus, graphic, &full, NULL));
    CHECK_FAILS(dg_parallel_bus_allow_reads(&bus), DG_ERR_ARG, "get_data");
    CHECK_FAILS(dg_parallel_bus_allow_reads(NULL), DG_ERR_ARG, "initialised");
    cr_assert_eq(bus.bus.flags, 0);
}

Test(init, a_serial_bus_checks_its_arguments)
{
    dg_serial_bus bus;
    uint8_t queue[1];
    dg_serial_config config = {.queue = queue, .queue_size = sizeof queue};
    CHECK_OK(dg_serial_bus_init_spi(&bus, serial_panel, &full, NULL, &config));
    CHECK_FAILS(dg_serial_bus_init_spi(&bus, serial_panel, &bare, NULL, &config), DG_ERR_ARG, "RS");
    CHECK_FAILS(dg_serial_bus_init_spi(&bus, NULL, &full, NULL, &config), DG_ERR_ARG, "panel");
    CHECK_FAILS(dg_serial_bus_init_i2c(&bus, serial_panel, &bare, NULL, &config), DG_ERR_ARG,
                "send");
    CHECK_FAILS(dg_serial_bus_init_i2c(&bus, serial_panel, &full, NULL, &config), DG_ERR_ARG,
                "at least 2");
    CHECK_FAILS(dg_serial_bus_init_pcf8574(&bus, serial_panel, &full, NULL, NULL), DG_ERR_ARG,
                "config");
    config.backpack = (dg_backpack)(DG_BACKPACK_LCDXIO + 1);
    CHECK_FAILS(dg_serial_bus_init_pcf8574(&bus, serial_panel, &full, NULL, &config), DG_ERR_ARG,
                "no dg_backpack");
    config.struct_size = sizeof config + 8;
    CHECK_FAILS(dg_serial_bus_init_spi(&bus, serial_panel, &full, NULL, &config), DG_ERR_VERSION,
                "config");
}

static dg_status init_mapped(const dg_mapped_config *config)
{
    dg_mapped_bus bus;
    return dg_mapped_bus_init(&bus, graphic, &bare, NULL, config);
}

Test(init, a_mapped_bus_checks_its_arguments)
{
    CHECK_FAILS(init_mapped(NULL), DG_ERR_ARG, "config");
    CHECK_FAILS(init_mapped(&(dg_mapped_config){.struct_size = 999}), DG_ERR_VERSION, "config");
    CHECK_FAILS(init_mapped(&(dg_mapped_config){.select_step = 2}), DG_ERR_ARG, "base address");
    CHECK_FAILS(init_mapped(&(dg_mapped_config){.base = 64}), DG_ERR_ARG, "select_step");
    CHECK_FAILS(init_mapped(&(dg_mapped_config){.reads = true, .store = store}), DG_ERR_ARG,
                "both store and load");
}

Test(init, a_mapped_bus_without_callbacks_uses_memory)
{
    uint8_t window[16] = {[10] = 0x20};
    dg_mapped_bus mapped;
    dg_bus *bus = &mapped.bus;
    const dg_mapped_config config = {
        .reads = true, .base = (uintptr_t)window, .read_step = 2, .select_step = 4};
    CHECK_OK(dg_mapped_bus_init(&mapped, graphic, &bare, NULL, &config));
    CHECK_OK(bus->ops->reset(bus));
    CHECK_OK(bus->ops->write(bus, 3, DG_REGISTER_CONTROL, &(uint8_t){0x3F}, 1));
    CHECK_OK(bus->ops->write(bus, 2, DG_REGISTER_DATA, &(uint8_t){0xA5}, 1));
    uint8_t status = 0;
    CHECK_OK(bus->ops->read(bus, 1, DG_REGISTER_CONTROL, &status, 1));
    cr_assert_eq(status, 0x20);
    cr_assert_arr_eq(window, ((uint8_t[16]){[0] = 0x3F, [5] = 0xA5, [10] = 0x20}), sizeof window);
    CHECK_FAILS(bus->ops->backlight(bus, true), DG_ERR_UNSUPPORTED, "set_backlight");
}

Test(init, a_serial_bus_leaves_reset_high_and_switches_the_boards_backlight)
{
    dg_panel panel = *serial_panel;
    panel.timing.reset_ns = 1000;
    uint32_t pins = 0;
    uint8_t queue[8];
    dg_serial_bus serial;
    CHECK_OK(dg_serial_bus_init_i2c(&serial, &panel, &full, &pins,
                                    &(dg_serial_config){.queue = queue, .queue_size = 8}));
    CHECK_OK(serial.bus.ops->reset(&serial.bus));
    cr_assert_eq(pins, DG_PIN_RESET);
    CHECK_OK(serial.bus.ops->backlight(&serial.bus, true));
    cr_assert_eq(pins, 1);
}
