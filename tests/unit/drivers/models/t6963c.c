#include "script.h"

/* Graphics at 0, text at 1000h, and all of RAM zero. */
#define STARTED "p10 =00,00 42 =1E,00 43 =00,10 40 =1E,00 41 =00,00 24 B0 =00*8192 B2 80 98 "

Test(t6963c, writes_by_run_byte_or_bit)
{
    script_begin("t6963c-240x64", STARTED "=1D,00 24 ");
    expect_dots("B0 =01,80 B2", "239,0 0,1");
    expect_dots("=01 C0 =80 C2 =02 C4 =04 C4", "237,0 0,1");
    expect_dots("FF F8 F0", "232,0");
    expect_warning("", NULL);
}

Test(t6963c, home_and_area_place_the_rows_and_ram_repeats)
{
    script_begin("t6963c-240x64", STARTED "=3C,20 24 =80 C0 ");
    expect_dots("", "0,2");
    expect_dots("=1E,00 42", "0,1");
    expect_dots("=28,00 43", "160,1");
    expect_warning("=1D,00 43", "a row of the glass has 30");
    expect_dots("90", "");
}

Test(t6963c, text_mixes_with_graphics)
{
    /* Code 80h is a character from RAM whose first row is F0h. */
    script_begin("t6963c-240x64",
                 STARTED "=03,00 22 =00,1C 24 =F0 C0 =00,10 24 =80 C0 =00,00 24 =3C C4 9C ");
    expect_dots("", "0-5,0");
    expect_dots("81", "0-1,0 4-5,0");
    expect_dots("83", "2-3,0");
    expect_dots("84 =05 C0", "4-7,0 0-7,1-7");
    expect_dots("94 =01,10 24 =2C C0", "0-3,0 11,1-6 11-15,7");
    expect_dots("=02,01 21 A1 96", "0-3,0 16-23,14-15");
}

Test(t6963c, refuses_commands_out_of_order)
{
    script_begin("t6963c-240x128", "");
    expect_refusal("24", "needs 2 data bytes");
    expect_refusal("=00 24", "needs 2 data bytes");
    expect_refusal("C0", "needs 1 data byte");
    expect_refusal("=00,00,00", "third data byte");
    expect_refusal("B0 98", "in auto mode");
    expect_refusal("B1 =00", "during auto read");
    expect_refusal("=00,00 23", "undefined");
    expect_refusal("82", "undefined");
    expect_warning("=00,00 24 B0", "no status read");
    expect_words("=34,12 24", "34 12 24: address pointer 1234h\n");
}

static int read_after(const char *script, dg_register from)
{
    uint8_t byte = 0;
    dg_bus *bus = dg_model_bus(script_play(script));
    CHECK_OK(bus->ops->read(bus, 1, from, &byte, 1));
    return byte;
}

Test(t6963c, each_mode_has_its_own_ready_bits)
{
    script_begin("t6963c-240x64", "=5A C4 ");
    cr_expect_eq(read_after("", DG_REGISTER_CONTROL), 0x23);
    cr_expect_eq(read_after("B0", DG_REGISTER_CONTROL), 0x28);
    cr_expect_eq(read_after("B1", DG_REGISTER_CONTROL), 0x24);
    cr_expect_eq(read_after("B1", DG_REGISTER_DATA), 0x5A);
    cr_expect_eq(read_after("C1", DG_REGISTER_DATA), 0x5A);
}
