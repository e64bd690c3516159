/* The decoders must catch what the datasheets forbid, or the other tests prove nothing. */
#include "rig.h"

#include "support/check.h"

#include <string.h>

#define CS1 DG_PIN_SELECT
#define E DG_PIN_ENABLE

static wire_module module;

static void power_up(const char *panel, wire_link link)
{
    CHECK_OK(wire_init(&module, panel, link));
    module.now_ns += 50000000;
}

/* "" expects none. */
static void expect_violation(const char *phrase)
{
    cr_assert(*phrase ? strstr(module.violation, phrase) != NULL : !*module.violation,
              "wanted '%s', got '%s'", phrase, module.violation);
    wire_free(&module);
}

static void set(uint32_t mask, uint32_t levels, unsigned then_ns)
{
    wire_set_pins(&module, mask, levels);
    module.now_ns += then_ns;
}

/* Writes "display on" to a G1216's left chip, then changes `next` pins. */
static void write_timed(unsigned setup, unsigned data_setup, unsigned pulse, unsigned hold,
                        uint32_t next)
{
    power_up("g1216", WIRE_6800);
    set(3 * CS1, 2 * CS1, setup);
    set(E, E, pulse - data_setup);
    set(DG_PIN_DATA, 0x3F, data_setup);
    set(E, 0, hold);
    set(next, ~module.pins, 0);
}

Test(decoders, each_time_of_a_write_is_checked_to_the_nanosecond)
{
    write_timed(140, 200, 450, 10, DG_PIN_RS | DG_PIN_DATA);
    cr_assert_eq(module.writes, 1);
    expect_violation("");
    write_timed(139, 200, 450, 10, 0);
    expect_violation("address set-up is 139");
    write_timed(140, 199, 450, 10, 0);
    expect_violation("data set-up is 199");
    write_timed(140, 200, 449, 10, 0);
    expect_violation("the pulse is 449");
    write_timed(140, 200, 450, 9, CS1);
    expect_violation("address hold is 9");
    write_timed(140, 200, 450, 9, DG_PIN_DATA);
    expect_violation("data hold is 9");
    write_timed(140, 200, 450, 549, E);
    expect_violation("the cycle is 999");
    write_timed(140, 200, 600, 449, E);
    expect_violation("the rest between strobes is 449");
}

Test(decoders, lines_must_not_move_with_or_during_a_strobe)
{
    power_up("g1216", WIRE_6800);
    set(E | DG_PIN_RS, E | DG_PIN_RS, 0);
    expect_violation("address set-up is 0");

    power_up("g1216", WIRE_6800);
    set(E, E, 500);
    set(CS1, CS1, 0);
    expect_violation("during a strobe");

    power_up("g2446", WIRE_8080);
    set(DG_PIN_WR | DG_PIN_RD, 0, 0);
    expect_violation("both low");
}

Test(decoders, reset_has_a_least_width_and_allows_no_access)
{
    power_up("g2446", WIRE_8080);
    set(DG_PIN_RESET, 0, 999999);
    set(DG_PIN_RESET, DG_PIN_RESET, 0);
    expect_violation("the reset pulse is 999999");

    power_up("g1216", WIRE_6800);
    set(DG_PIN_RESET, 0, 1000);
    set(E, E, 0);
    expect_violation("during reset");
}

static void begin_read(bool listening, uint32_t selects, unsigned then_ns)
{
    power_up("g1216", WIRE_6800);
    wire_set_listening(&module, listening);
    set(DG_PIN_RW | 3 * CS1, DG_PIN_RW | selects * CS1, 140);
    set(E, E, then_ns);
}

Test(decoders, reads_need_the_lines_turned_round_in_order)
{
    begin_read(true, 2, 320);
    cr_assert_eq(wire_get_data(&module) & 0x0F, 0);
    expect_violation("");
    begin_read(true, 2, 319);
    wire_get_data(&module);
    expect_violation("the read delay is 319");
    begin_read(false, 2, 320);
    expect_violation("both sides drive");
    begin_read(true, 0, 320);
    expect_violation("several chips");
    begin_read(true, 2, 450);
    set(E, 0, 100);
    wire_get_data(&module);
    expect_violation("outside a read strobe");
    begin_read(true, 2, 450);
    set(E, 0, 100);
    wire_set_listening(&module, false);
    expect_violation("R/W high");
}

static const uint8_t instructions[] = {0x38, 0x0C, 0x06};

Test(decoders, spi_checks_mode_clock_and_pace)
{
    power_up("wh2004g1", WIRE_SPI);
    wire_spi_message(&module, 3, 250000, instructions, 3, true);
    expect_violation("");
    power_up("wh2004g1", WIRE_SPI);
    wire_spi_message(&module, 3, 500000, instructions, 3, true);
    expect_violation("busy");
    power_up("wh2004g1", WIRE_SPI);
    wire_spi_message(&module, 0, 250000, instructions, 1, true);
    expect_violation("mode 0");
    power_up("wh2004g1", WIRE_SPI);
    wire_spi_message(&module, 3, 2100000, instructions, 1, true);
    expect_violation("above 2080000");
    power_up("wh2004g1", WIRE_SPI);
    wire_spi_message(&module, 3, 250000, instructions, 1, true);
    module.now_ns += 79;
    set(DG_PIN_RS, DG_PIN_RS, 0);
    expect_violation("address hold is 79");
}

static void send_i2c(wire_link link, uint32_t hz, const char *bytes, size_t count)
{
    power_up("wh2004g1", link);
    wire_i2c_message(&module, hz, (const uint8_t *)bytes, count, true);
}

Test(decoders, i2c_checks_control_bytes_and_pace)
{
    send_i2c(WIRE_I2C, 400000, "\x80\x38\x80\x0C\x00\x06", 6);
    expect_violation("");
    send_i2c(WIRE_I2C, 400000, "\x00\x38\x0C\x06", 4);
    expect_violation("busy");
    send_i2c(WIRE_I2C, 100000, "\x38\x0C", 2);
    expect_violation("38 is no control byte");
    send_i2c(WIRE_I2C, 100000, "\x80\x38\x40", 3);
    expect_violation("ends with a control byte");
    send_i2c(WIRE_I2C, 1000000, "\x00\x38", 2);
    expect_violation("above 400000");
}

Test(decoders, a_backpack_must_lower_e_first_and_settle_rs)
{
    send_i2c(WIRE_PCF8574, 100000, "\xFB\x08\x3C\x38", 4);
    cr_assert_eq(module.writes, 1);
    expect_violation("");
    send_i2c(WIRE_PCF8574, 100000, "\x08", 1);
    expect_violation("address hold is 0");
    send_i2c(WIRE_PCF8574, 100000, "\xFB\x08\x3D", 3);
    expect_violation("address set-up is 0");
}

Test(decoders, a_processor_bus_has_a_cycle_time_and_a_direction)
{
    power_up("g2446", WIRE_MAPPED);
    wire_bus_cycle(&module, 1, false, 0x4C);
    module.now_ns += 999;
    wire_bus_cycle(&module, 1, false, 0x4C);
    expect_violation("the cycle is 999");
    power_up("g2446", WIRE_MAPPED);
    wire_bus_cycle(&module, 0, true, 0);
    expect_violation("R/W disagrees");
}

Test(decoders, a_real_bus_with_a_hasty_row_is_caught)
{
    static const char *const rows[][2] = {{"g1216,pulse_ns=300", "the pulse is 300"},
                                          {"g1216,hold_ns=0", "hold is 0"},
                                          {"g1216,busy_ns=5000", "busy"},
                                          {"g1216,reset_ns=500", "the reset pulse is 500"}};
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        rig self;
        rig_init(&self, &(rig_setup){.panel = rows[i][0], .link = WIRE_6800});
        CHECK_OK(rig_start(&self));
        CHECK_OK(rig_show(&self, 1));
        cr_assert(strstr(self.module.violation, rows[i][1]), "%s: %s", rows[i][0],
                  self.module.violation);
        rig_free(&self);
    }
}
