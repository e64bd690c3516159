/* The models, driven by literal bytes from the datasheets and by no driver. */
#include "support/check.h"
#include "support/picture.h"

#include <dotglass/model.h>

static dg_model *model;
static dg_bus *bus;

static void power_off(void)
{
    dg_model_free(model);
}

TestSuite(model, .fini = power_off);

static void power_on(const char *name)
{
    dg_panel panel;
    CHECK_OK(dg_panel_find(&panel, name));
    power_off();
    dg_model_config config = {.instant_bus = true, .bus_flags = DG_BUS_READS, .seed = 7};
    CHECK_OK(dg_model_new(&model, &panel, &config));
    bus = dg_model_bus(model);
}

static void pass(uint32_t ns)
{
    CHECK_OK(bus->ops->wait(bus, ns));
}

static dg_status strobe(unsigned chips, dg_register to, unsigned value)
{
    uint8_t byte = (uint8_t)value;
    return bus->ops->write(bus, chips, to, &byte, 1);
}

static void command(unsigned chips, unsigned byte)
{
    CHECK_OK(strobe(chips, DG_REGISTER_CONTROL, byte));
    pass(14000);
}

static void data(unsigned chips, unsigned byte)
{
    CHECK_OK(strobe(chips, DG_REGISTER_DATA, byte));
    pass(14000);
}

static uint8_t status(unsigned chips)
{
    uint8_t byte = 0;
    CHECK_OK(bus->ops->read(bus, chips, DG_REGISTER_CONTROL, &byte, 1));
    return byte;
}

static uint8_t fetch(unsigned chips)
{
    uint8_t byte = 0;
    CHECK_OK(bus->ops->read(bus, chips, DG_REGISTER_DATA, &byte, 1));
    pass(14000);
    return byte;
}

/* The 8 dots of the glass from (x, y) down, the top one in bit 0. */
static unsigned column_at(const dg_canvas *glass, int x, int y)
{
    unsigned byte = 0;
    for (int i = 0; i < 8; i++) {
        byte |= (unsigned)test_dot(glass, x, y + i) << i;
    }
    return byte;
}

static unsigned shown(int x, int y)
{
    return column_at(dg_model_glass(model, 0), x, y);
}

/* The first 32 characters of the sample program's data: 0 to 9 and A to V. */
static const uint8_t sample[32][8] = {
    {0x3E, 0x7F, 0x71, 0x59, 0x4D, 0x7F, 0x3E, 0x00},
    {0x40, 0x42, 0x7F, 0x7F, 0x40, 0x40, 0x00, 0x00},
    {0x62, 0x73, 0x59, 0x49, 0x6F, 0x66, 0x00, 0x00},
    {0x22, 0x63, 0x49, 0x49, 0x7F, 0x36, 0x00, 0x00},
    {0x18, 0x1C, 0x16, 0x53, 0x7F, 0x7F, 0x50, 0x00},
    {0x27, 0x67, 0x45, 0x45, 0x7D, 0x39, 0x00, 0x00},
    {0x3C, 0x7E, 0x4B, 0x49, 0x79, 0x30, 0x00, 0x00},
    {0x03, 0x03, 0x71, 0x79, 0x0F, 0x07, 0x00, 0x00},
    {0x36, 0x7F, 0x49, 0x49, 0x7F, 0x36, 0x00, 0x00},
    {0x06, 0x4F, 0x49, 0x69, 0x3F, 0x1E, 0x00, 0x00},
    {0x7C, 0x7E, 0x13, 0x13, 0x7E, 0x7C, 0x00, 0x00},
    {0x41, 0x7F, 0x7F, 0x49, 0x49, 0x7F, 0x36, 0x00},
    {0x1C, 0x3E, 0x63, 0x41, 0x41, 0x63, 0x22, 0x00},
    {0x41, 0x7F, 0x7F, 0x41, 0x63, 0x3E, 0x1C, 0x00},
    {0x41, 0x7F, 0x7F, 0x49, 0x5D, 0x41, 0x63, 0x00},
    {0x41, 0x7F, 0x7F, 0x49, 0x1D, 0x01, 0x03, 0x00},
    {0x1C, 0x3E, 0x63, 0x41, 0x51, 0x73, 0x72, 0x00},
    {0x7F, 0x7F, 0x08, 0x08, 0x7F, 0x7F, 0x00, 0x00},
    {0x00, 0x41, 0x7F, 0x7F, 0x41, 0x00, 0x00, 0x00},
    {0x30, 0x70, 0x40, 0x41, 0x7F, 0x3F, 0x01, 0x00},
    {0x41, 0x7F, 0x7F, 0x08, 0x1C, 0x77, 0x63, 0x00},
    {0x41, 0x7F, 0x7F, 0x41, 0x40, 0x60, 0x70, 0x00},
    {0x7F, 0x7F, 0x0E, 0x1C, 0x0E, 0x7F, 0x7F, 0x00},
    {0x7F, 0x7F, 0x06, 0x0C, 0x18, 0x7F, 0x7F, 0x00},
    {0x1C, 0x3E, 0x63, 0x41, 0x63, 0x3E, 0x1C, 0x00},
    {0x41, 0x7F, 0x7F, 0x49, 0x09, 0x0F, 0x06, 0x00},
    {0x1E, 0x3F, 0x21, 0x71, 0x7F, 0x5E, 0x00, 0x00},
    {0x41, 0x7F, 0x7F, 0x09, 0x19, 0x7F, 0x66, 0x00},
    {0x26, 0x6F, 0x4D, 0x59, 0x73, 0x32, 0x00, 0x00},
    {0x03, 0x41, 0x7F, 0x7F, 0x41, 0x03, 0x00, 0x00},
    {0x3F, 0x7F, 0x40, 0x40, 0x7F, 0x3F, 0x00, 0x00},
    {0x1F, 0x3F, 0x60, 0x60, 0x3F, 0x1F, 0x00, 0x00},
};

/* The sample programs strobe each byte into the left half and then the right. */
static void to_each_chip(void (*send)(unsigned, unsigned), unsigned byte)
{
    for (int chip = 0; chip < dg_model_panel(model)->chips; chip++) {
        send(1U << chip, byte);
    }
}

/* Their first four instructions are also the datasheet's initialisation table. */
static const dg_canvas *run_sample_program(const char *panel, int width)
{
    power_on(panel);
    pass(2000);
    to_each_chip(command, 0x3F);
    to_each_chip(command, 0xB8);
    to_each_chip(command, 0x40);
    to_each_chip(command, 0xC0);
    for (unsigned page = 0; page < 4; page++) {
        for (unsigned i = 0; i < 64; i++) {
            to_each_chip(data, sample[8 * page + i / 8][i % 8]);
        }
        to_each_chip(command, 0xB9 + page);
        to_each_chip(command, 0x40);
    }
    const dg_canvas *glass = dg_model_glass(model, 0);
    for (int i = 0; i < 4 * width; i++) {
        int x = i % width, page = i / width;
        cr_assert_eq(column_at(glass, x, 8 * page), sample[8 * page + x % 64 / 8][x % 8]);
    }
    return glass;
}

Test(model, seikos_g1213_sample_fills_the_left_half_and_four_more_pages_the_right)
{
    run_sample_program("g1213", 64);
    for (unsigned page = 4; page < 8; page++) {
        command(1, 0xB8 + page);
        for (unsigned i = 0; i < 64; i++) {
            data(1, sample[8 * (7 - page) + i / 8][i % 8]);
        }
    }
    const dg_canvas *glass = dg_model_glass(model, 0);
    for (int i = 0; i < 4 * 64; i++) {
        cr_assert_eq(column_at(glass, 64 + i % 64, 24 - i / 64 * 8), sample[i / 8][i % 8]);
    }
}

Test(model, seikos_g1216_sample_shows_its_glyphs_on_pages_0_to_3)
{
    const dg_canvas *glass = run_sample_program("g1216", 128);
    test_expect_area(glass, (dg_rect){64 + 16, 8, 16, 8},
                     "..##....######..\n"
                     ".####....##..##.\n"
                     "##..##...##..##.\n"
                     "##..##...#####..\n"
                     "######...##..##.\n"
                     "##..##...##..##.\n"
                     "##..##..######..\n"
                     "................\n");
}

Test(model, ram_starts_as_junk_which_shows_only_when_on)
{
    power_on("g1216");
    cr_assert_eq(shown(0, 0) | shown(1, 0) | shown(2, 0), 0);
    command(1, 0x3F);
    cr_assert_neq(shown(0, 0) | shown(1, 0) | shown(2, 0), 0);
    cr_assert_eq(shown(64, 0) | shown(65, 0) | shown(66, 0), 0);
}

Test(model, the_hd61202_column_wraps_and_the_page_stays)
{
    power_on("g1216");
    command(2, 0x3F);
    command(2, 0xBA);
    command(2, 0x7F);
    data(2, 0x12);
    data(2, 0x34);
    cr_assert_eq(shown(127, 16), 0x12);
    cr_assert_eq(shown(64, 16), 0x34);
    command(2, 0xC0 + 21);
    command(2, 0xC0 + 9);
    cr_assert_eq(shown(64, 7), 0x34);
}

Test(model, the_g1213_is_folded_and_start_line_32_swaps_its_halves)
{
    power_on("g1213");
    command(1, 0x3F);
    command(1, 0xBD);
    command(1, 0x43);
    data(1, 0xC1);
    cr_assert_eq(shown(67, 8), 0xC1);
    command(1, 0xE0);
    cr_assert_eq(shown(3, 8), 0xC1);
}

Test(model, a_tile_can_be_mirrored_both_ways)
{
    power_on("g1213,tile2=64:0:0:32:3");
    command(1, 0x3F);
    command(1, 0xBD);
    command(1, 0x43);
    data(1, 0xC1);
    cr_assert_eq(shown(124, 16), 0x83);
}

Test(model, the_first_read_after_an_address_is_a_dummy)
{
    power_on("g1216");
    command(1, 0xB8);
    command(1, 0x45);
    for (unsigned i = 1; i <= 4; i++) {
        data(1, 0x11 * i);
    }
    command(1, 0x45);
    fetch(1);
    cr_assert_eq(fetch(1), 0x11);
    data(1, 0x99); /* the column has stepped twice */
    command(1, 0x47);
    cr_assert_eq(fetch(1), 0x22, "the latch's old byte");
    cr_assert_eq(fetch(1), 0x99);
}

Test(model, each_chip_is_busy_by_itself_for_its_clock_periods)
{
    static const struct {
        const char *panel;
        uint32_t busy_ns;
    } cases[] = {{"g1216", 13954}, {"ew13b10,clock_hz=400000", 7500}, {"f1016", 9303}};
    for (int i = 0; i < 3; i++) {
        uint8_t byte = 0;
        power_on(cases[i].panel);
        CHECK_OK(strobe(1, DG_REGISTER_DATA, 0));
        pass(cases[i].busy_ns - 1);
        cr_assert(status(1) & 0x80 && !(status(2) & 0x80));
        CHECK_FAILS(strobe(3, DG_REGISTER_DATA, 0), DG_ERR_PROTOCOL, "chip 0 is busy");
        CHECK_FAILS(bus->ops->read(bus, 1, DG_REGISTER_DATA, &byte, 1), DG_ERR_PROTOCOL, "busy");
        CHECK_OK(strobe(2, DG_REGISTER_DATA, 0));
        pass(1);
        CHECK_OK(strobe(1, DG_REGISTER_DATA, 0));
    }
}

static int count_instructions(void)
{
    int defined = 0;
    for (unsigned byte = 0; byte < 256; byte++) {
        defined += strobe(1, DG_REGISTER_CONTROL, byte) == DG_OK;
        pass(14000);
    }
    return defined;
}

Test(model, undefined_instructions_are_reported)
{
    power_on("g1216");
    cr_assert_eq(count_instructions(), 2 + 64 + 8 + 64);
    CHECK_FAILS(strobe(1, DG_REGISTER_CONTROL, 0xB7), DG_ERR_PROTOCOL, "B7h is an undefined");
    power_on("f1016");
    cr_assert_eq(count_instructions(), 4 * 50 + 2 + 2 + 4);
    CHECK_FAILS(strobe(1, DG_REGISTER_CONTROL, 0x79), DG_ERR_PROTOCOL, "79h is an undefined");
}

Test(model, two_chips_cannot_answer_or_share_an_encoded_select)
{
    uint8_t byte = 0;
    power_on("ks0108-192x64");
    CHECK_FAILS(bus->ops->read(bus, 3, DG_REGISTER_CONTROL, &byte, 1), DG_ERR_PROTOCOL, "chips");
    CHECK_FAILS(strobe(3, DG_REGISTER_CONTROL, 0x3F), DG_ERR_PROTOCOL, "encoded");
}

Test(model, an_hd61202_reset_switches_off_and_zeroes_the_start_line)
{
    power_on("g1216");
    command(3, 0x3F);
    command(3, 0xC5);
    cr_assert_eq(status(2), 0x00);
    CHECK_OK(bus->ops->reset(bus));
    cr_assert_eq(status(2), 0x20);
    command(3, 0x3F);
    command(3, 0xB8);
    command(3, 0x40);
    data(3, 0xA7);
    cr_assert(shown(0, 0) == 0xA7 && shown(64, 0) == 0xA7);
}

Test(model, an_hd44102_reset_switches_off_and_counts_up)
{
    power_on("f1016");
    command(15, 0x39);
    command(15, 0x3A);
    cr_assert_eq(status(8), 0x00);
    CHECK_OK(bus->ops->reset(bus));
    cr_assert_eq(status(8), 0x60);
}

Test(model, the_hd44102_counts_both_ways_and_scrolls_by_pages)
{
    power_on("f1016");
    command(8, 0x39);
    command(8, 0x3E);
    command(8, 0x40 + 49);
    data(8, 0x12);
    command(8, 0x3A);
    data(8, 0x34);
    command(8, 0x40 + 1);
    data(8, 0x56);
    cr_assert(shown(99, 40) == 0x12 && shown(50, 40) == 0x34 && shown(51, 40) == 0x56);
    data(8, 0x78);
    data(8, 0x9A);
    cr_assert(shown(50, 40) == 0x78 && shown(99, 40) == 0x9A);
    command(8, 0xBE);
    cr_assert_eq(shown(50, 56), 0x78);
}

Test(model, each_f1016_screen_follows_the_start_page_table)
{
    static const uint8_t start_pages[4] = {0x3E, 0x7E, 0xBE, 0xFE};
    static const int pages_shown[4][4] = {{0, 1, 2, 3}, {1, 2, 3, 0}, {2, 3, 0, 1}, {3, 0, 1, 2}};
    power_on("f1016");
    command(15, 0x39);
    for (unsigned glyph = 0; glyph < 16; glyph++) {
        command(1U << glyph / 4, glyph % 4 * 0x40 + 42);
        for (int i = 0; i < 8; i++) {
            data(1U << glyph / 4, sample[glyph][i]);
        }
    }
    for (int start = 0; start < 4; start++) {
        command(15, start_pages[start]);
        const dg_canvas *glass = dg_model_glass(model, 0);
        for (int at = 0; at < 16 * 8; at++) {
            int screen = at / 32, band = at / 8 % 4, i = at % 8;
            cr_assert_eq(column_at(glass, screen % 2 * 50 + 42 + i, screen / 2 * 32 + band * 8),
                         sample[4 * screen + pages_shown[start][band]][i]);
        }
    }
}
