/* What other firmware needs of the HD44780, the page controllers and the SED1330. */
#include "script.h"

Test(hd44780, is_refused_only_where_a_typical_chip_is_busy)
{
    script_begin("hd44780-16x2,cycle_ns=0", "w40000 38 w53 01 w2158 0C ");
    expect_refusal("w37 80", "busy");
    expect_warning("w38 80", "slowest");
    expect_warning("w52 80", "slowest");
    expect_warning("w53 80", NULL);
    expect_refusal("w53 02 w1518 80", "busy");
    expect_warning("w53 02 w1519 80", "slowest");
}

Test(hd44780, takes_00_as_nothing_and_is_told_in_words)
{
    script_begin("1602", "w40000 p2200 ");
    expect_words("00 38 0E C1 =48 =01 48 =1F",
                 "00: no operation\n38: 8-bit bus, two lines, 5x8 font\n0E: display on, cursor on, "
                 "blink off\n"
                 "C1: DDRAM address 41h\n48: 'H' at 41h\n01: a pattern from CGRAM at 42h\n48: "
                 "CGRAM address 08h\n1 byte: CGRAM address 08h\n");
    expect_warning("30 01 0C", "1-line mode, but the glass is wired for 2");
    expect_warning("38 0C", "junk shows");
    expect_warning("38 01", "never switched on");
    expect_warning("n2 28 01 0C n8", "between two nibbles");
}

Test(page_controllers, a_slow_row_warns_where_a_typical_chip_is_ready)
{
    script_begin("ks0108-128x64,cycle_ns=0", "3F ");
    expect_refusal("w13 40", "busy");
    expect_warning("w14 40", "slowest");
    expect_warning("w59 40", "slowest");
    expect_warning("", "3Fh to each chip");
    expect_words(
        "p60 B9 45 =00",
        "[chips 1] B9: page 1\n[chips 1] 45: column 5\n[chips 1] 1 byte: page 1, column 5\n");
    script_begin("f1016", "p20 ");
    expect_words("39 85", "[chips 1] 39: display on\n[chips 1] 85: page 2, column 5\n");
}

Test(sed1330, needs_no_direction_or_dot_shift_and_ignores_a_surplus)
{
    script_begin(
        "ra8835-64x16",
        "40 =30,87,07,07,40,0F,08,00 44 =00,00,0F 5B =0C 46 =00,00 42 =80,40,00*126 59 =04 ");
    expect_dots("", "0,0 9,0");
    expect_warning("", NULL);
    expect_dots("5A =00,03", "0,0 9,0");
    expect_warning("4C =00", "4Ch got more parameters");
    expect_warning("59 =00", "no screen block");
    expect_words("46 =10,00",
                 "46: CSRW, set the cursor\n10: its address low\n00: its address high\n");
}
