/* The model, driven by literal bytes. */
#include "rig.h"

#include <string.h>

static dg_model *model;

static void send(const char *bytes)
{
    CHECK_OK(raw_send(model, bytes));
}

/* 16 by 16 dots with blank RAM: graphics at 0000h, 0100h, 0200h and 0300h, and block 1 on. */
static void start(void)
{
    model = new_model("sed1330-16x16", DG_BUS_READS);
    send("c40 30 87 07 01 09 0F 02 00 c44 00 00 0F 00 01 0F 00 02 00 03 c5A 00 c5B 0C");
    raw_fill(model, 0, 0, 8192);
    send("c5D 07 87 c5C 00 08 c59 04 c46 00 00");
}

static void stop(void)
{
    dg_model_free(model);
}

TestSuite(model, .init = start, .fini = stop);

/* `want` is the top rows of the glass. */
static void expect_at(uint32_t at_ms, const char *want)
{
    test_expect_area(dg_model_glass(model, at_ms), (dg_rect){0, 0, 16, (int)strlen(want) / 17},
                     want);
}

static void expect(const char *want)
{
    expect_at(0, want);
}

static void expect_read(const char *want, size_t count)
{
    uint8_t got[4];
    CHECK_OK(raw_read(model, DG_REGISTER_DATA, got, count));
    cr_expect_arr_eq(got, want, count);
}

Test(model, ram_starts_as_junk_and_the_display_off)
{
    stop();
    model = new_model("sed1330-16x16", 0);
    expect("................\n");
    send("c40 30 87 07 01 09 0F 02 00 c44 00 00 0F c5A 00 c5B 0C c59 04");
    const uint8_t *dots = dg_model_glass(model, 0)->dots;
    cr_expect(memcmp(dots, dots + 16, 16) != 0);
}

Test(model, the_cursor_steps_four_ways)
{
    send("c42 80 01 c4F c42 C0 E0 c4D c46 07 c42 0F F0 c4E c46 05 c42 03 07");
    expect("#..............#\n"
           "##...........###\n"
           "###...........##\n"
           "####........####\n");
}

Test(model, short_lists_keep_the_rest_and_half_an_address_is_dropped)
{
    send("c46 00 01 c42 FF c46 02 c42 0F c44 02");
    expect("................\n");
    send("c44 00 01");
    expect("########........\n"
           "....####........\n");
    send("c40 30 87 07 01 09 0F 01");
    expect("................\n");
    send("c59");
    expect("########........\n"
           "............####\n");
}

Test(model, six_dot_cells_drop_two_bits_of_graphics_and_pack_text)
{
    send("c40 30 85 07 02 09 0F 03 00 c59 04 c42 87 CF FF");
    expect("#....###..######\n");
    send("c5B 00 c46 00 00 c42 54 4C 54");
    expect("#####.#.....####\n"
           "..#...#.......#.\n");
}

Test(model, layers_combine_four_ways)
{
    send("c42 F0 c46 00 01 c42 CC c46 00 02 c42 AA c59 54");
    expect("######..........\n");
    send("c5B 0D");
    expect("..####..........\n");
    send("c5B 1C");
    expect("#######.........\n");
    send("c5B 1D");
    expect("#.#####.........\n");
    send("c5B 1E");
    expect("###.#.#.........\n");
    send("c5B 1F");
    expect("#######.........\n");
    send("c59 58");
    expect_at(250, "....###.........\n");
    send("c5B 1C");
    expect_at(250, "###.###.........\n");
}

Test(model, blocks_blink_at_2_and_16_hz)
{
    send("c42 F0 c46 00 01 c42 0F c59 38");
    expect_at(0, "########........\n");
    expect_at(32, "####............\n");
    expect_at(63, "########........\n");
    expect_at(250, "....####........\n");
    expect_at(500, "########........\n");
    send("c58 14");
    expect("................\n");
}

Test(model, block_3_follows_block_1_and_layer_2_ends_at_its_last_line)
{
    raw_fill(model, 0x000, 0x80, 8);
    raw_fill(model, 0x100, 0x01, 8);
    send("c46 00 02 c42 30 00 18 c44 00 00 01 00 01 02 c59 54");
    expect("#......##......#\n"
           "#......##......#\n"
           "..##...#.......#\n"
           "...##...........\n");
    send("c59 44 c5B 04 c46 00 02 c42 54 20");
    expect("#.......#.......\n"
           "#.......#.......\n"
           "#####...........\n"
           "..#.............\n");
}

Test(model, a_dual_panel_takes_its_lower_half_from_blocks_3_and_4)
{
    send("c42 80 c46 00 02 c42 20 c46 00 03 c42 08 c40 38 87 07 01 09 03 c59 54");
    expect("#...............\n"
           "................\n"
           "..#.#...........\n");
}

Test(model, a_virtual_screen_scrolls_by_bytes_and_dots)
{
    send("c40 30 87 07 01 09 0F 04 00 c59 04 c42 00 F0 0F C0 00 81 c44 01 00");
    expect("####........####\n"
           "#......#........\n");
    send("c5A 03");
    expect("#........####...\n");
    send("c40 30 87 07 02 c59 04");
    expect("#........######.\n");
}

Test(model, clearing_iv_moves_layer_1_down_a_row)
{
    send("c42 F0 c46 00 01 c42 0F c40 10 c59 14");
    expect("....####........\n"
           "####............\n");
}

Test(model, glyphs_come_from_ram)
{
    raw_fill(model, 0, ' ', 4);
    send("c5B 00 c46 00 00 c42 81 E1 c46 08 0C c42 AA 55 c46 08 0D c42 F0");
    expect("#.#.#.#.........\n"
           ".#.#.#.#........\n");
    send("c40 32 c59 04");
    expect("#.#.#.#.####....\n");
    send("c40 34 87 0F c59 04 c46 1F 10 c42 99");
    test_expect_area(dg_model_glass(model, 0), (dg_rect){0, 15, 8, 1}, "#..##..#\n");
    send("c40 31 87 07 c59 04 c46 00 00 c42 41 20 c46 08 F2 c42 3C");
    expect("..####..........\n");
}

Test(model, the_cursor_is_a_block_or_a_line_and_blinks)
{
    raw_fill(model, 0, ' ', 4);
    send("c5B 00 c5D 02 81 c59 07 c46 01 00");
    expect_at(499, "........###.....\n"
                   "........###.....\n"
                   "................\n");
    expect_at(500, "................\n");
    send("c5D 09 01 c59 06 c46 00");
    expect("................\n"
           "##########......\n"
           "................\n");
    expect_at(250, "................\n"
                   "................\n");
    send("c5B 1C c5D 03 87 c59 41 c46 01 02");
    expect("........####....\n");
}

Test(model, reads_need_no_dummy_and_fetch_ahead)
{
    send("c46 FE 1F c42 11 22 33 c47");
    expect_read("\x01\x20", 2);
    send("c46 FE 1F c43");
    expect_read("\x11\x22\x33", 3);
    send("c47");
    expect_read("\x02\x20", 2);
    /* 8 KB of RAM repeats, so the third byte went to 0000h. */
    expect("..##..##........\n");
}

Test(model, sleep_keeps_ram_and_ends_with_system_set)
{
    uint8_t byte = 0;
    send("c42 F0 c53");
    expect("................\n");
    CHECK_FAILS(raw_send(model, "c59"), DG_ERR_PROTOCOL, "asleep");
    CHECK_FAILS(raw_read(model, DG_REGISTER_CONTROL, &byte, 1), DG_ERR_PROTOCOL, "asleep");
    CHECK_FAILS(raw_send(model, "c40 c59"), DG_ERR_PROTOCOL, "asleep");
    send("c40 30");
    expect("................\n");
    send("c59 04");
    expect("####............\n");
}

Test(model, status_bit_6_is_low_for_12_us_of_a_g321d_line)
{
    stop();
    model = new_model("g321d", DG_BUS_READS);
    send("c40 30 87 07 27 2F C7 28 00");
    uint8_t reads[4330]; /* 60 lines of 72.17 us, at a read a microsecond */
    CHECK_OK(raw_read(model, DG_REGISTER_CONTROL, reads, sizeof reads));
    int low = 0;
    for (size_t i = 0; i < sizeof reads; i++) {
        low += !(reads[i] & 0x40);
    }
    cr_expect_eq(low, 60 * 12);
}

Test(model, what_the_controller_does_not_define_is_refused)
{
    static const char *const cases[][2] = {
        {"c52", "undefined instruction 52h"},
        {"c41", "undefined instruction 41h"},
        {"c40 20", "P1 is 20h"},
        {"c40 70", "P1 is 70h"},
        {"c40 30 88", "P2 is 88h"},
        {"c40 30 87 10", "P3 is 10h"},
        {"c40 30 87 07 4F 4F", "at least C/R + 4"},
        {"c5A 08", "0 to 7"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        CHECK_FAILS(raw_send(model, cases[i][0]), DG_ERR_PROTOCOL, cases[i][1]);
    }
    uint8_t bytes[3];
    send("c47");
    CHECK_FAILS(raw_read(model, DG_REGISTER_DATA, bytes, 3), DG_ERR_PROTOCOL, "neither MREAD");
}

Test(model, reset_forgets_everything_and_takes_4_ms)
{
    dg_bus *bus = dg_model_bus(model);
    send("c42 FF");
    CHECK_OK(bus->ops->reset(bus));
    expect("................\n");
    CHECK_OK(bus->ops->wait(bus, 3998000));
    CHECK_FAILS(raw_send(model, "c40"), DG_ERR_PROTOCOL, "after reset");
    CHECK_FAILS(raw_send(model, "FF"), DG_ERR_PROTOCOL, "follows no instruction");
}
