/* The model, driven with literal bytes. */
#include "rig.h"

#include <stdlib.h>

static dg_model *model;

static void free_model(void)
{
    dg_model_free(model);
    model = NULL;
}

TestSuite(model, .fini = free_model);

static void pause_us(uint32_t us)
{
    dg_bus *bus = dg_model_bus(model);
    CHECK_OK(bus->ops->wait(bus, us * 1000));
}

static dg_status put(unsigned chips, dg_register to, uint8_t byte)
{
    dg_bus *bus = dg_model_bus(model);
    return bus->ops->write(bus, chips, to, &byte, 1);
}

static dg_status try_get(dg_register from, uint8_t *byte)
{
    dg_bus *bus = dg_model_bus(model);
    return bus->ops->read(bus, 1, from, byte, 1);
}

static int get(dg_register from)
{
    uint8_t byte = 0;
    CHECK_OK(try_get(from, &byte));
    return byte;
}

/* Strobes such as "80 =41": "=" marks data. Each is given ample time. */
static void play_to(unsigned chips, const char *script)
{
    for (char *end = NULL; *script; script = end + (*end == ' ')) {
        bool data = *script == '=';
        uint8_t byte = (uint8_t)strtoul(script + data, &end, 16);
        CHECK_OK(put(chips, data ? DG_REGISTER_DATA : DG_REGISTER_CONTROL, byte));
        pause_us(2200);
    }
}

static void play(const char *script)
{
    play_to(1, script);
}

static void power_up(const char *name, uint32_t seed)
{
    dg_panel panel;
    CHECK_OK(dg_panel_find(&panel, name));
    free_model();
    CHECK_OK(dg_model_new(&model, &panel, &(dg_model_config){.instant_bus = true, .seed = seed}));
}

static void start(const char *name, const char *script)
{
    power_up(name, 1);
    pause_us(40000);
    play(script);
}

static void expect_cell(int column, int row, const char *want)
{
    int height = dg_model_panel(model)->cell_height;
    test_expect_area(dg_model_glass(model, 0), (dg_rect){column * 5, row * height, 5, height},
                     want);
}

#define BLANK ".....\n.....\n.....\n.....\n.....\n.....\n.....\n.....\n"
#define BLOCK "#####\n#####\n#####\n#####\n#####\n#####\n#####\n#####\n"
#define LETTER_L "#....\n#....\n#....\n#....\n#....\n#....\n#####\n.....\n"

Test(model, rows_of_a_20x4_are_at_00_40_14_and_54)
{
    start("wh2004g1", "38 0C 01 06 80 =4C C1 =4C 96 =4C D7 =4C");
    for (int row = 0; row < 4; row++) {
        expect_cell(row, row, LETTER_L);
        expect_cell(row + 1, row, BLANK);
    }
}

Test(model, ram_starts_as_junk_and_the_display_off)
{
    start("hd44780-16x2", "38");
    expect_cell(0, 0, BLANK);
    int spaces = 0;
    for (int cell = 0; cell < 16; cell++) {
        play(cell ? "" : "80");
        spaces += get(DG_REGISTER_DATA) == 0x20;
        pause_us(60);
    }
    cr_assert_lt(spaces, 4);
}

Test(model, the_counter_wraps_between_lines_and_in_cgram)
{
    static const struct {
        const char *script;
        int counter;
    } cases[] = {{"38 A7 =41", 0x40},    {"38 E7 =41", 0x00},   {"38 04 C0 =41", 0x27},
                 {"38 04 80 =41", 0x67}, {"30 CF =41", 0x00},   {"30 A7 =41", 0x28},
                 {"30 BF =41", 0x40},    {"30 80 10", 0x4F},    {"38 7F =01", 0x00},
                 {"38 85 14", 0x06},     {"38 85 18 1C 1C", 5}, {"38 85 03", 0},
                 {"38 04 01 =41", 1}};
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++) {
        start("hd44780-16x2", cases[index].script);
        cr_expect_eq(get(DG_REGISTER_CONTROL), cases[index].counter, "%s", cases[index].script);
    }
}

Test(model, shift_turns_each_line_as_a_ring_until_home)
{
    start("hd44780-20x4", "38 0C 01 =4C 18");
    expect_cell(19, 2, LETTER_L);
    play("1C 1C");
    expect_cell(1, 0, LETTER_L);
    play("02");
    expect_cell(0, 0, LETTER_L);
    play("07 85 =4C");
    expect_cell(4, 0, LETTER_L);
    play("40 =00");
    expect_cell(4, 0, LETTER_L);
}

Test(model, a_slot_shows_under_both_its_codes)
{
    start("hd44780-8x2", "38 0C 01 48 =F0 =10 =10 =10 =10 =10 =1F =00 80 =01 =09");
    expect_cell(0, 0, LETTER_L);
    expect_cell(1, 0, LETTER_L);
}

Test(model, the_tall_font_has_four_slots_and_an_eleventh_row)
{
    start("hd44780-8x1,cell_height=11", "34 0E 01 50 =01 =02 =04 =08 =10 =08 =04 =02 =01 =03 =07");
    play("80 =0B");
    expect_cell(0, 0,
                "....#\n...#.\n..#..\n.#...\n#....\n.#...\n..#..\n...#.\n....#\n...##\n..###\n");
    expect_cell(1, 0, BLANK ".....\n.....\n#####\n");
}

Test(model, the_block_blinks_and_the_line_does_not)
{
    start("hd44780-8x2", "38 0F 01");
    expect_cell(0, 0, BLOCK);
    test_expect_area(dg_model_glass(model, 500), (dg_rect){0, 6, 5, 2}, ".....\n#####\n");
    play("43");
    expect_cell(3, 0, BLOCK); /* The stray cursor of an upload. */
    play("0B");
    expect_cell(3, 0, BLANK);
}

Test(model, nibbles_pair_up_and_never_realign)
{
    start("hd44780-8x2", "20 20 80 00 C0 00 10 =40 =C0");
    expect_cell(0, 0, LETTER_L);
    cr_assert_eq(get(DG_REGISTER_CONTROL), 0x00);
    cr_assert_eq(get(DG_REGISTER_CONTROL), 0x10);
    play("=40 C0"); /* A change of register does not start a new byte. */
    expect_cell(1, 0, LETTER_L);
}

Test(model, four_bit_mode_reaches_cgram_reads_back_and_returns_to_eight_bits)
{
    start("hd44780-8x2", "30 30 30 20 20 80 00 C0 00 10 40 00 =10 =00 =10 =00 =10 =00 =10 =00");
    play("=10 =00 =10 =00 =10 =F0 =00 =00 80 00 =00 =00 40 60");
    expect_cell(0, 0, LETTER_L);
    cr_assert_eq(get(DG_REGISTER_DATA), 0x10);
    cr_assert_eq(get(DG_REGISTER_DATA), 0xF0);
    pause_us(60);
    play("30 80 81 =FF");
    expect_cell(1, 0, BLOCK);
}

Test(model, each_controller_of_a_40x4_has_its_own_ram)
{
    start("hd44780-40x4", "");
    play_to(3, "38 0C 01");
    play_to(2, "C2 =4C");
    expect_cell(2, 1, BLANK);
    expect_cell(2, 3, LETTER_L);
}

Test(model, the_busy_flag_follows_the_slowest_oscillator)
{
    start("hd44780-16x2", "38");
    CHECK_OK(put(1, DG_REGISTER_CONTROL, 0x80));
    pause_us(52);
    cr_assert_eq(get(DG_REGISTER_CONTROL), 0x80);
    pause_us(1);
    CHECK_OK(put(1, DG_REGISTER_CONTROL, 0x01));
    pause_us(2157);
    cr_assert_eq(get(DG_REGISTER_CONTROL), 0x80);
    pause_us(1);
    cr_assert_eq(get(DG_REGISTER_CONTROL), 0x00);
}

Test(model, refuses_what_is_undefined)
{
    power_up("hd44780-16x2", 1);
    CHECK_FAILS(put(1, DG_REGISTER_CONTROL, 0x38), DG_ERR_PROTOCOL, "is busy");
    start("hd44780-16x2", "38 A8");
    CHECK_FAILS(put(1, DG_REGISTER_DATA, 0x41), DG_ERR_PROTOCOL, "undefined address 28");
    play("80 =41");
    CHECK_FAILS(try_get(DG_REGISTER_DATA, &(uint8_t){0}), DG_ERR_PROTOCOL, "setting an address");
    play("80");
    cr_assert_eq(get(DG_REGISTER_DATA), 0x41);
}
