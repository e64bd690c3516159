#include "script.h"

#define STARTED "reset 21 06 13 C0 20 0C =00*504 "

Test(pcd8544, the_pointer_runs_on_across_or_down)
{
    script_begin("nokia5110", STARTED);
    expect_dots("D3 41 =01,80", "83,8 0,23");
    expect_dots("D3 45 =01,01", "83,40 0,0");
    expect_dots("22 82 45 =01,02", "2,40 3,1");
    expect_warning("00", NULL);
}

Test(pcd8544, shows_ram_only_when_active_and_driven)
{
    script_begin("pcd8544-84x48", STARTED "=01 ");
    expect_dots("08", "");
    expect_dots("24", "");
    expect_dots("08 21 0C 20", "");
    expect_dots("08 21 0C 20 0C", "0,0");
    expect_dots("21 80", "");
    expect_dots("09", "0-83,0-47");
    expect_dot_count("0D", 84 * 48 - 1);
    expect_dots("reset 21 81 20 0C", "0,0");
    expect_warning("21 80", "contrast is 0");
    expect_warning("21 DA", NULL);
    expect_warning("21 DB", "8.5 V");
    expect_warning("24", "off at the end");
}

Test(pcd8544, refuses_the_other_sets_instructions_and_far_addresses)
{
    script_begin("pcd8544-84x48", "");
    expect_refusal("20 13", "basic set; 21h selects");
    expect_refusal("21 40", "extended set; 20h selects");
    expect_refusal("D4", "beyond");
    expect_refusal("46", "beyond");
    expect_warning("", "no reset pulse");
    expect_words("21 BF 20 0D", "BF: contrast 63 (drive voltage)\n20: active, horizontal "
                                "addressing, basic set\n0D: display on, inverse\n");
}
