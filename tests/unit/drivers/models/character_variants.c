#include "script.h"

/* The ROMs differ, so slot 0 gets one dot, at its top left. */
#define DOT_IN_SLOT_0 "40 =10 =00 =00 =00 =00 =00 =00 =00 80 "
#define POWERED "w100000 p6200 "

Test(st7032, is_blank_until_its_follower_is_on)
{
    script_begin("st7032-16x2", POWERED "38 0C 01 " DOT_IN_SLOT_0 "C1 =00 ");
    expect_dots("", "");
    expect_warning("", "drive voltage is off");
    expect_dots("39 14 78 56 6C 38", "5,8");
    expect_warning("39 14 78 56 6C 38", NULL);
    expect_dots("39 6C 60", "");
    expect_warning("39 70 54 6C", "contrast is 0");
    expect_words("39 7A 55", "55: icons off, booster on, contrast 26\n");
}

Test(st7032, the_second_table_hides_cgram_and_shifts)
{
    script_begin("st7032-16x2", POWERED "38 0C 01 " DOT_IN_SLOT_0 "=00 39 6C ");
    expect_dots("40 =1F 1C", "0,0");
    expect_dots("38 40 =18 1C", "5-6,0");
    expect_dots("40 =1F 81 =00", "0,0 5,0");
}

Test(st7036, three_lines_of_16_follow_one_another)
{
    script_begin("st7036-16x3", POWERED "39 15 6E 38 0C 01 " DOT_IN_SLOT_0);
    expect_dots("8F =00 =00 AF =00 =00", "75,0 0,8 75,16 0,0");
    expect_dots("A0 =00 18", "75,16");
    expect_refusal("B0 =00", "undefined address 30 in 3-line mode");
}

Test(aip31068, takes_whole_bytes_whatever_the_bus_width)
{
    script_begin("aip31068-16x2", POWERED "28 0C 01 " DOT_IN_SLOT_0);
    expect_dots("CF =00", "75,8");
}

Test(us2066, has_two_more_tables_and_four_lines)
{
    script_begin("us2066-20x4",
                 POWERED "2A 09 71 =5C 72 =08 79 81 7F D5 70 78 28 01 0C " DOT_IN_SLOT_0);
    expect_dots("93 =00 =00 C1 =00 F3 =00 =00", "95,0 0,8 5,16 95,24 0,0");
    expect_warning("", NULL);
    expect_dot_count("=00 2B 28", 100 * 32 - 1);
    expect_warning("2A 08 28", "2-line mode, but the glass is wired for 4");
    expect_warning("2A 79 81 00 78 28", "contrast is 0");
    expect_refusal("2A 79 81 =7F", "sent as an instruction");
    expect_refusal("2A 79 0C", "OLED set");
}

Test(ks0073, bit_2_selects_the_extended_set)
{
    script_begin("ks0073-20x4", POWERED "3C 09 38 0C 01 " DOT_IN_SLOT_0);
    expect_dots("A0 =00 E1 =00", "0,8 5,24");
    expect_dot_count("39", 100 * 32);
    expect_dots("=00 3D 38", "0,0");
}

Test(ws0010, has_a_power_switch_and_a_graphic_mode)
{
    script_begin("ws0010-16x2", POWERED "38 17 0C 01 " DOT_IN_SLOT_0);
    expect_dots("=00", "0,0");
    expect_dots("=00 13", "");
    expect_warning("13", "send 17h");
    expect_dots("1F 01 87 41 =01 =80", "7,8 8,15");
    expect_refusal("p0 01 w4300 80", "busy");
    expect_warning("p0 01 w6100 80", "slowest");
}

Test(ws0010, five_zeros_realign_its_nibbles_and_38h_restarts_it)
{
    script_begin("ws0010-16x2", POWERED "n2 28 0C 01 " DOT_IN_SLOT_0);
    expect_dots("n8 n0 n0 n0 n0 n0 n2 28 C1 =00", "5,8");
    expect_dots("n0 n0 n0 n0 n0 n2 28 C1 =00", "5,8");
    expect_dots("n3 n8 n2 n2 n8 C1 =00", "5,8");
    expect_warning("n8 n3 n3 n3 n2", "between two nibbles");
}
