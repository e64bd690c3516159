#include "script.h"

/* Two bytes a line. */
#define SMALL "sharp-144x168,width=16,height=8"

Test(sharp, lines_are_numbered_from_1_low_bit_first_and_a_set_bit_is_white)
{
    script_begin(SMALL, "=20,00 ");
    expect_dots("", "");
    expect_dots("=80,80,7F,FF,00,10,FF,FC,00,00", "0,0 14-15,7");
    expect_dots("=80,C0,7F,FF,FF,FF =40,00", "0,2");
    expect_dots("=80,C0,7F,FF,00,00,00,00", "0,2");
    expect_dots("=80,C0,7F,FF,00,00 =60,00", "");
}

Test(sharp, refuses_broken_transfers)
{
    script_begin(SMALL, "");
    expect_refusal("=80,90,FF,FF,00,00", "line 9");
    expect_refusal("=80,00,FF,FF,00,00", "line 0");
    expect_refusal("=80,80,FF =FF,00,00", "cut short");
    expect_refusal("=80,80,FF,FF,00", "cut short");
    expect_refusal("=20", "cut short");
    expect_refusal("=01,01,FF,FF,00,00", "wrong order");
    expect_refusal("20", "no register select");
}

Test(sharp, warns_unless_vcom_alternates)
{
    script_begin(SMALL, "=20,00 ");
    expect_warning("=00,00", "VCOM never alternates");
    expect_warning("=40,00", NULL);
    expect_words(
        "=C0,40,00,00,00,00",
        "C0: write lines, VCOM high\n2 bytes: line 2\n00: end of line\n00: end of transfer\n");
}

Test(sharp, on_a_bus_a_wait_or_commit_ends_the_transfer)
{
    dg_model *model = NULL;
    CHECK_OK(dg_model_new(&model, &dg_panel_sharp_144x168, NULL));
    dg_bus *bus = dg_model_bus(model);
    CHECK_OK(bus->ops->write(bus, 1, DG_REGISTER_DATA, (uint8_t[]){0x80, 0x80, 0x00}, 3));
    CHECK_OK(bus->ops->wait(bus, 1));
    cr_expect_not_null(dg_next_warning());
    CHECK_OK(bus->ops->write(bus, 1, DG_REGISTER_DATA, (uint8_t[]){0x20}, 1));
    CHECK_OK(bus->ops->write(bus, 1, DG_REGISTER_DATA, (uint8_t[]){0x00}, 1));
    CHECK_OK(bus->ops->commit(bus, true));
    cr_expect_null(dg_next_warning());
    cr_expect_arr_eq(dg_model_glass(model, 0)->dots, (uint8_t[18 * 168]){0}, 18 * 168);
    dg_model_free(model);
}
