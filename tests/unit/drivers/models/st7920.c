#include "script.h"

#include <stdio.h>

/* Clears the first `rows` of graphic RAM. */
static void begin(const char *panel, int rows)
{
    static char start[4096];
    int length = sprintf(start, "p83 30 0C 01 w1800 34 36 ");
    for (int row = 0; row < rows; row++) {
        length += sprintf(start + length, "%X 80 ", 0x80 + row);
        for (int byte = 0; byte < 32; byte++) {
            length += sprintf(start + length, "=0 ");
        }
    }
    script_begin(panel, start);
}

Test(st7920, the_lower_half_continues_the_rows_of_the_upper)
{
    begin("st7920-128x64", 33);
    expect_dots("81 87 =80 =01 =40 =00", "112,1 127,1 1,33");
    expect_dots("9F 8F =00 =01 =80 =00", "127,63 0,31");
    expect_dots("A0 80 =80 =00 81 88 =80 =00 03 41", "0,31 0,32");
    expect_warning("", NULL);
    expect_warning("80 80 =00 80 80", "halfway through a word");
    expect_refusal("80 =00", "half of a graphic address");
}

Test(st7920, graphics_take_a_function_set_of_their_own)
{
    begin("st7920-128x64", 32);
    expect_dots("80 80 =80 =00 30", "0,0");
    expect_dots("80 80 =80 =00 34", "");
    expect_dots("80 80 =80 =00 34 30 3E", "0,0");
    expect_warning("34 30 3E", "may stay off");
    expect_warning("34 30 3E 30 3E", "may stay off");
    expect_warning("34 30 3E 3E", NULL);
    expect_warning("30 3E", NULL);
    expect_warning("34", "graphics are off");
    expect_dots("80 80 =80 =00 34 30 3E 3E", "0,0");
    expect_dots("80 80 =80 =00 30 08", "");
    expect_dots("80 80 =80 =00 01", "");
    expect_dots("80 80 =80 =00 01 36", "0,0");
    expect_refusal("10", "extended set");
}

Test(st7920, the_display_is_switched_in_either_set)
{
    begin("st7920-128x64", 32);
    expect_dots("80 80 =80 =00 08", "");
    expect_dots("20 08 24 26 80 80 =80 =00 0C", "0,0");
    expect_warning("20 08 24 26 0C", NULL);
}

Test(st7920, text_is_xored_over_the_graphics)
{
    begin("st7920-128x64", 32);
    expect_dots("30 88 =4C", "1,34-45 1-5,46-47");
    expect_dots("80 80 =60 =00 82 80 =40 =00 30 80 =4C", "1-2,0 1,3-13 1-5,14-15");
    expect_dots("05", "0-127,16-31 0-127,48-63");
    expect_dots("30 91 0E", "16-31,31");
}

Test(st7920, only_a_4_bit_bus_obeys_the_bus_width)
{
    begin("st7920-128x64", 32);
    expect_dots("26 80 80 =80 =00", "0,0");
    expect_dots("n2 24 26 80 80 =80 =00", "0,0");
}

Test(st7920, haste_is_a_warning_until_no_chip_would_follow)
{
    script_begin("st7920-128x64,cycle_ns=0", "");
    expect_refusal("30 w14 30", "busy");
    expect_warning("30 w15 30", "slowest");
    expect_warning("30 w82 30", "slowest");
    expect_refusal("01 w1590 30", "busy");
    expect_warning("01 w1839 0C", NULL);
}

Test(st7920, a_read_of_data_starts_with_a_dummy)
{
    begin("st7920-128x64", 1);
    dg_bus *bus = dg_model_bus(script_play("80 83 =12 =34 80 83"));
    uint8_t bytes[3];
    for (int i = 0; i < 3; i++) {
        CHECK_OK(bus->ops->wait(bus, 83000));
        CHECK_OK(bus->ops->read(bus, 1, DG_REGISTER_DATA, &bytes[i], 1));
    }
    CHECK_OK(bus->ops->read(bus, 1, DG_REGISTER_CONTROL, bytes, 1));
    cr_expect_arr_eq(bytes, ((uint8_t[]){0x84, 0x12, 0x34}), 3);
}
