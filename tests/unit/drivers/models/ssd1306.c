#include "script.h"

#define CLEARED "20 00 =00*1024 20 02 "
#define UPRIGHT CLEARED "8D 14 A1 C8 AF "

Test(ssd1306, shows_ram_only_when_on_and_powered)
{
    script_begin("ssd1306-128x64", UPRIGHT "B1 05 10 =81 ");
    expect_dots("", "5,8 5,15");
    expect_warning("", NULL);
    expect_dots("AE", "");
    expect_dots("8D 10", "");
    expect_dots("A5", "0-127,0-63");
    expect_dot_count("A7", 128 * 64 - 2);
    expect_dots("reset 8D 14 C8 AF", "5,8 5,15");
    script_begin("ssd1306-128x64,external_supply", CLEARED "A1 C8 AF ");
    expect_dots("=01", "0,0");
}

Test(ssd1306, page_mode_returns_to_the_start_column_and_keeps_the_page)
{
    script_begin("ssd1306-128x64", UPRIGHT);
    expect_dots("B2 0E 17 =01,02,04", "126,18 127,17");
    expect_dots("00 11 =01 B3 =01", "16,0 17,24");
    expect_dots("21 10 20 =01", "0,0");
    expect_warning("21 10 20 =01", "window in page mode");
    expect_warning("00 10 =00*20 03 =00", "send both");
}

Test(ssd1306, a_window_wraps_across_or_down)
{
    script_begin("ssd1306-128x64", UPRIGHT "20 00 21 0A 0B 22 06 FF ");
    expect_dots("=01,02,04,08,10", "10,52 11,49 10,58 11,59");
    expect_dots("20 01 =01,02,04,08,10", "10,52 10,57 11,50 11,59");
    expect_dots("B1 04 10 =01,01", "4-5,8");
}

Test(ssd1306, segments_turn_later_writes_and_commons_turn_at_once)
{
    script_begin("ssd1306-128x64", UPRIGHT "=01 ");
    expect_dots("A0 =01", "0,0 126,0");
    expect_dots("C0", "0,63");
    expect_warning("C0", "mirrored; this glass is upright with A1h and C8h");
    expect_warning("A0 C0", NULL);
}

Test(ssd1306, the_ring_has_64_lines_on_shorter_glass)
{
    script_begin("ssd1306-128x32", UPRIGHT "A8 1F DA 02 B4 =01 B0 =01 ");
    expect_dots("", "1,0");
    expect_dots("41", "0,31");
    expect_dots("7F", "1,1");
    expect_dots("C0", "1,31");
    expect_dots("C0 D3 3F", "1,30");
    expect_dots("D6 01", "1,0-1");
}

Test(ssd1306, the_wrong_pads_or_ratio_displace_rows)
{
    script_begin("ssd1306-128x64", UPRIGHT "=06 ");
    expect_dots("DA 02", "0,2 0,4");
    expect_dots("DA 32", "0,0 0,3");
    expect_dots("A8 1F", "0,33-34");
    expect_warning("DA 02", "needs DAh 12h");
    expect_warning("A8 3E", "needs A8h 3Fh");
}

Test(ssd1306, small_glass_starts_at_its_own_column)
{
    script_begin("ssd1306-72x40", UPRIGHT "A8 27 0C 11 =01 ");
    expect_dots("AD 30", "0,0");
    expect_dots("", "");
    expect_warning("", "send ADh 30h");
    script_begin("ssd1306-64x48,first_line=8,reverse_x=no,reverse_y=no", CLEARED "8D 14 AF A8 2F ");
    expect_dots("D3 08 00 12 =01", "0,0");
    expect_dots("D3 38 A1 C8 00 12 =01", "63,47");
}

Test(ssd1306, scrolling_forbids_data_and_spoils_its_pages)
{
    script_begin("ssd1306-128x64", UPRIGHT "26 00 01 00 02 00 FF 2F ");
    expect_refusal("=00", "send 2Eh first");
    expect_warning("", "scrolling is on");
    expect_warning("2E B1 =00", "not rewritten");
    expect_warning("2E B1 =00 B2 =00", NULL);
}

Test(ssd1306, relatives_count_their_parameters_differently)
{
    script_begin("ssd1306-128x64", UPRIGHT "=01,00,02 ");
    expect_dots("29 00 00 00 07 01 7F", "0,1 2,2");
    expect_dots("2C 00 00 01 00 00 02", "1,0 0,1");
    expect_dots("2D 00 00 01 00 00 03", "3,0 1,1");
    script_begin("ssd1315-128x64", UPRIGHT "=01 ");
    expect_dots("29 00 00 00 07 01 00 7F", "0,0");
    script_begin("ssd1309-128x64", CLEARED "A1 C8 AF =01 ");
    expect_dots("8D 10 2C 00 00 01 00 00 00 7F", "1,0");
    expect_dots("FD 16 FD 12 =01", "0-1,0");
    expect_refusal("FD 16 AE", "locked");
}

Test(ssd1306, refuses_what_would_go_wrong)
{
    script_begin("ssd1306-128x64", "");
    expect_refusal("81 =7F", "parameters are sent as instructions");
    expect_refusal("B8", "B8h is an undefined instruction on the SSD1306");
    expect_refusal("30", "undefined");
    expect_refusal("A8 0E", "the least is 16");
    expect_refusal("20 03 =00", "mode 3");
    script_play("A8 0F");
}

Test(ssd1306, warns_of_the_usual_mistakes)
{
    script_begin("ssd1306-128x64", "A1 C8 ");
    expect_warning("AF", "charge pump is off");
    expect_warning("", "never switched on");
    expect_warning("AF AE", "off at the end");
    expect_warning("81 00", "contrast is 0");
    expect_warning("AF A5", "all dots are on");
    expect_warning("81", "awaits a parameter");
    expect_warning("8D 14 AF 20 00 =00*896", "junk shows within x 0-127, y 56-63");
}

Test(ssd1306, is_told_in_words)
{
    script_begin("ssd1306-128x64", "");
    expect_words(
        "AF 81 CF 8D 14 DA 22 D5 80 B2 =00*3 =00 reset =01",
        "AF: display on\n81 CF: contrast 207\n8D 14: charge pump on\n"
        "DA 22: common pads sequential, sides swapped\nD5 80: clock frequency and divider\n"
        "B2: page 2\n4 bytes: page 2, column 0\nreset pulse\n1 byte: page 0, column 0\n");
}
