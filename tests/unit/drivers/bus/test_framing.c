/* The bytes that each serial link puts on the wire, against the fact sheets' own examples. */
#include "support/check.h"

#include <dotglass/dotglass.h>
#include <stdio.h>
#include <string.h>

/* Each message is in brackets; + and - are the select pin's levels. */
static char wire[1024];
static dg_serial_bus serial;
static dg_bus *const bus = &serial.bus;
static dg_panel panel;
static uint8_t queue[64];

static void log_text(const char *format, unsigned value)
{
    size_t used = strlen(wire);
    (void)snprintf(wire + used, sizeof wire - used, format, value);
}

static dg_status set_pins(void *context, uint32_t mask, uint32_t levels)
{
    (void)context;
    if (mask == DG_PIN_SELECT) {
        log_text("%c", levels ? '+' : '-');
    }
    return DG_OK;
}

static void delay(void *context, uint32_t ns)
{
    (void)context, (void)ns;
}

static dg_status send_message(void *context, const uint8_t *bytes, size_t count)
{
    (void)context;
    for (size_t i = 0; i < count; i++) {
        log_text(i == 0 ? "[%02X" : " %02X", bytes[i]);
    }
    log_text("%c", ']');
    return DG_OK;
}

static const dg_board board = {.set_pins = set_pins, .delay = delay, .send = send_message};

static const dg_serial_config *describe(unsigned link, unsigned columns, size_t queue_size)
{
    static dg_serial_config config;
    config = (dg_serial_config){.queue = queue, .queue_size = queue_size};
    panel = (dg_panel){
        .interfaces = (uint8_t)link, .chips = 1, .columns = (uint8_t)columns, .spi_hz = 1000000};
    return &config;
}

#define WRITE(chips, to, ...)                                                                      \
    CHECK_OK(bus->ops->write(bus, chips, DG_REGISTER_##to, (uint8_t[]){__VA_ARGS__},               \
                             sizeof((uint8_t[]){__VA_ARGS__})))

static void expect_wire(const char *expected)
{
    CHECK_OK(bus->ops->commit(bus, true));
    cr_assert_str_eq(wire, expected);
    *wire = '\0';
}

Test(framing, i2c_joins_instructions_to_their_run_where_that_costs_nothing)
{
    CHECK_OK(
        dg_serial_bus_init_i2c(&serial, &panel, &board, NULL, describe(DG_INTERFACE_I2C, 0, 7)));
    cr_assert_eq(bus->flags, DG_BUS_I2C);
    WRITE(1, CONTROL, 0xB1);
    WRITE(1, DATA, 1, 2, 3);
    expect_wire("[80 B1 40 01 02 03]");
    WRITE(1, CONTROL, 0x05, 0x12);
    WRITE(1, DATA, 1, 2, 3, 4, 5, 6, 7, 8, 9);
    expect_wire("[80 05 80 12 40 01 02][40 03 04 05 06 07 08][40 09]");
    WRITE(1, CONTROL, 0xB1, 0x05, 0x12);
    WRITE(1, DATA, 1, 2);
    WRITE(1, CONTROL, 0xAF);
    expect_wire("[00 B1 05 12][C0 01 C0 02 00 AF]");
    serial.queue_size = 5;
    WRITE(1, CONTROL, 0x05, 0x12);
    WRITE(1, DATA, 1);
    expect_wire("[00 05 12][40 01]");
}

Test(framing, an_oleds_i2c_ends_a_message_at_each_run_and_wait)
{
    dg_serial_config config = *describe(DG_INTERFACE_I2C, 0, 4);
    config.hz = 1000000;
    CHECK_OK(dg_serial_bus_init_oled_(&serial, &panel, &board, NULL, &config));
    cr_assert(bus->flags == DG_BUS_I2C && !bus->ops->backlight);
    CHECK_OK(bus->ops->reset(bus));
    WRITE(1, CONTROL, 0x05, 0x12);
    WRITE(1, DATA, 1, 2, 3, 4);
    expect_wire("[00 05 12][40 01 02 03][40 04]");
    WRITE(1, DATA, 1);
    CHECK_OK(bus->ops->wait(bus, 1));
    WRITE(1, DATA, 2);
    expect_wire("[40 01][40 02]");
    config.hz++;
    CHECK_FAILS(dg_serial_bus_init_oled_(&serial, &panel, &board, NULL, &config), DG_ERR_ARG,
                "1000001");
}

Test(framing, an_st7920_gets_runs_of_nibbles_under_a_high_select)
{
    CHECK_OK(dg_serial_bus_init_spi_sync(&serial, &panel, &board, NULL,
                                         describe(DG_INTERFACE_SPI_SYNC, 0, 6)));
    WRITE(1, CONTROL, 0x83, 0x81);
    WRITE(1, DATA, 0x12, 0xFE, 0x5A);
    expect_wire("-+[F8 80 30 80 10]-+[FA 10 20 F0 E0]-+[FA 50 A0]-");
    for (uint32_t ns = 16000; ns <= 16001; ns++) { /* Two bytes at 1 MHz, and a little more. */
        WRITE(1, DATA, 1);
        CHECK_OK(bus->ops->wait(bus, ns));
        WRITE(1, DATA, 2);
        expect_wire(ns == 16000 ? "+[FA 00 10 00 20]-" : "+[FA 00 10]-+[FA 00 20]-");
    }
}

Test(framing, a_us2066_gets_each_byte_lowest_bit_first)
{
    CHECK_OK(dg_serial_bus_init_spi_sync(&serial, &panel, &board, NULL,
                                         describe(DG_INTERFACE_SPI_SYNC, 16, 64)));
    WRITE(1, CONTROL, 0x2A);
    WRITE(1, DATA, 0x41, 0x83);
    expect_wire("[F8 50 40][FA 80 20][FA C0 10]");
}

Test(framing, a_sharp_transfer_outlasts_the_queue_and_ends_at_a_wait)
{
    CHECK_OK(dg_serial_bus_init_spi_plain(&serial, &panel, &board, NULL,
                                          describe(DG_INTERFACE_SPI_PLAIN, 0, 2)));
    WRITE(1, DATA, 0x80, 0x40);
    WRITE(1, DATA, 0xAA, 0x00);
    CHECK_OK(bus->ops->wait(bus, 1));
    WRITE(1, DATA, 0x40, 0x00, 0x00);
    expect_wire("-+[80 40][AA 00]-+[40 00][00]-");
    expect_wire("");
}

Test(framing, nine_bit_words_fill_whole_messages)
{
    const dg_serial_config *config = describe(DG_INTERFACE_SPI_9BIT, 16, 9);
    CHECK_OK(dg_serial_bus_init_spi_9bit(&serial, &panel, &board, NULL, config));
    WRITE(1, DATA, 0, 0, 0, 0, 0, 0, 0, 0xFF, 0x41);
    WRITE(1, CONTROL, 0x81);
    expect_wire("[80 40 20 10 08 04 02 01 FF][03 01 80 C0 60 30 1A 82 81]");

    panel.timing.busy_ns = 45000;
    dg_serial_config fast = *config;
    fast.hz = 200001;
    CHECK_FAILS(dg_serial_bus_init_spi_9bit(&serial, &panel, &board, NULL, &fast), DG_ERR_ARG,
                "to 200000");
}

Test(framing, an_mcp23008_is_set_up_and_then_addressed_in_each_message)
{
    CHECK_OK(dg_serial_bus_init_mcp23008(&serial, &panel, &board, NULL,
                                         describe(DG_INTERFACE_4BIT, 16, 5), NULL));
    CHECK_OK(bus->ops->nibble(bus, 1, 3));
    expect_wire("[05 20][00 00][09 FB 80 9C 98]");
    WRITE(1, DATA, 0x41);
    expect_wire("[09 A2 A6 A2 8E][09 8A]");
}

Test(framing, a_40x4_has_its_second_enable_in_place_of_rw)
{
    const dg_serial_config *config = describe(DG_INTERFACE_4BIT, 40, 64);
    panel.chips = 2;
    CHECK_FAILS(dg_serial_bus_init_pcf8574(&serial, &panel, &board, NULL, config),
                DG_ERR_UNSUPPORTED, "2 chips");
    panel.flags = DG_PANEL_ENABLE_PER_CHIP;
    CHECK_OK(dg_serial_bus_init_pcf8574(&serial, &panel, &board, NULL, config));
    CHECK_OK(bus->ops->nibble(bus, 3, 3));
    WRITE(2, CONTROL, 0x85);
    expect_wire("[F9 08 3E 38 8A 88 5A 58]");

    const dg_backpack_pins one_enable = {1, {4}, {0x10, 0x20, 0x40, 0x80}, 8, false};
    CHECK_FAILS(dg_serial_bus_init_pcf8574_pins(&serial, &panel, &board, NULL, config, &one_enable),
                DG_ERR_ARG, "two E lines");
    panel.chips = 1;
    CHECK_OK(dg_serial_bus_init_pcf8574_pins(&serial, &panel, &board, NULL, config, &one_enable));
    const dg_backpack_pins shared = {1, {4}, {0x10, 0x20, 0x40, 0x80}, 4, false};
    CHECK_FAILS(dg_serial_bus_init_pcf8574_pins(&serial, &panel, &board, NULL, config, &shared),
                DG_ERR_ARG, "of its own");
}
