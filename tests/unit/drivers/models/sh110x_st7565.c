#include "script.h"

#define PAGES(first, bytes) "B" #first " 00 10 =00*" #bytes " "
#define EIGHT_PAGES(bytes)                                                                         \
    PAGES(0, bytes)                                                                                \
    PAGES(1, bytes)                                                                                \
    PAGES(2, bytes) PAGES(3, bytes) PAGES(4, bytes) PAGES(5, bytes) PAGES(6, bytes) PAGES(7, bytes)
#define SH1107_CLEARED                                                                             \
    EIGHT_PAGES(128)                                                                               \
    PAGES(8, 128)                                                                                  \
    PAGES(9, 128)                                                                                  \
    PAGES(A, 128) PAGES(B, 128) PAGES(C, 128) PAGES(D, 128) PAGES(E, 128) PAGES(F, 128) "B0 AF "

Test(sh1106, the_glass_is_the_middle_of_132_columns)
{
    script_begin("sh1106-128x64", EIGHT_PAGES(132) "B0 A1 C8 AF ");
    expect_dots("00 10 =01,02,04 01 18 =08,10", "0,2 127,3");
    expect_warning("", NULL);
    expect_dots("A0 C0 02 10 =01", "127,63");
    expect_dots("02 10 =01 AD 8A", "");
    expect_warning("AD 8A", "send ADh 8Bh");
    expect_dots("02 10 E0 =01,01 EE =02", "0,1 1,0");
    expect_warning("03 18 =00,00", "past the last column");
    expect_refusal("04 18 =00", "column 132");
}

Test(sh1106, puts_up_with_some_of_the_ssd1306s_instructions)
{
    script_begin("sh1106-128x64", EIGHT_PAGES(132) "B0 A1 C8 AF ");
    expect_dots("2E 8D 14 20 02 =01", "64,0");
    expect_refusal("21 00 7F", "for an SSD1306");
}

Test(sh1107, scans_along_the_columns)
{
    script_begin("sh1107-128x128", SH1107_CLEARED);
    expect_dots("BF 0F 17 =80,01", "127,127 0,120");
    expect_dots("21 BF 03 10 =01,02", "3,120 3,1");
    expect_dots("05 10 =01 DC 02", "3,0");
    expect_dots("05 10 =01 C8", "122,0");
    expect_dots("A1 05 10 =01", "5,127");
    expect_dots("AD 8A DA 12 05 10 =01", "5,0");
    expect_dots("2E 8D 14 40 05 10 =01", "5,0");
    expect_refusal("41", "undefined instruction on the SH1107");
}

Test(sh1107, narrow_glass_is_on_the_middle_commons)
{
    script_begin("sh1107-64x128", SH1107_CLEARED "=01 ");
    expect_dots("D3 60", "0,0");
    expect_dots("A8 3F D3 60", "0,0");
    expect_dots("A8 3F D3 20 C8", "63,0");
    expect_dots("A8 7F D3 60 C8", "63,0");
    expect_dots("D3 5F", "1,0");
    script_begin("sh1107-128x128,first_column=96", SH1107_CLEARED);
    expect_dots("00 16 =01 00 10 =02", "0,0 32,1");
}

#define LCD_STARTED "reset " EIGHT_PAGES(132) "B0 00 10 2F AF "

Test(st7565, each_module_is_bonded_its_own_way)
{
    script_begin("uc1701-128x64", LCD_STARTED);
    expect_dots("C8 =01", "0,0");
    expect_warning("C8 FA 90 AC 00 F8 00", NULL);
    expect_dots("A1 04 10 =01", "127,63");
    expect_dots("C8 =02 41", "0,0");
    expect_dots("C8 B8 =FF", "");
    script_begin("st7567-128x64", LCD_STARTED);
    expect_dots("A1 04 10 =01", "0,0");
    script_begin("st7565-128x64,first_column=1,first_line=32", LCD_STARTED);
    expect_dots("C8 60 01 10 =01", "0,0");
}

Test(st7565, the_last_column_stops_or_wraps)
{
    script_begin("st7565-128x64,first_column=4", LCD_STARTED "C8 03 18 =01,02 ");
    expect_dots("", "127,1");
    script_begin("st7567-128x64", LCD_STARTED "A1 03 18 =01,00*4,02 ");
    expect_dots("", "127,0 0,1");
}

Test(st7565, soft_reset_leaves_power_and_segments)
{
    script_begin("st7567-128x64", LCD_STARTED "A1 C8 45 B3 81 00 E2 ");
    expect_dots("=00*4,01", "0,0");
    expect_warning("", NULL);
    expect_dots("=00*4,01 2E", "");
    expect_warning("2E", "send 2Fh");
    expect_warning("81 40", "contrast is 0");
    expect_refusal("A8 3F", "undefined instruction on the ST7567");
    expect_refusal("B9 =00", "page 9");
    script_begin("st7567-128x64", "");
    expect_warning("", "no reset pulse");
    expect_warning("E2 A1 " EIGHT_PAGES(132) "2F AF", NULL);
    script_begin("st7565-128x64", "");
    expect_warning("E2", "no reset pulse");
}
