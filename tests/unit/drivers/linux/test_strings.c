/* Bus strings. Parsing opens nothing, and the buses that are opened have no device. */
#include "drivers/linux/plan.h"

#include "support/check.h"
#include "support/scratch.h"

#include <dotglass/open.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define BYTE_WIDE "gpio:data=0:1:2:3:4:5:6:7,rs=8"
#define NIBBLE_WIDE "gpio:data=4:5:6:7,rs=8"

static dg_bus_plan plan;

static dg_status parse(const char *name, const char *text)
{
    dg_panel panel;
    CHECK_OK(dg_panel_find(&panel, name));
    return dg_bus_plan_parse(&plan, text, &panel);
}

Test(strings, lines_go_to_their_pins_in_order_and_start_at_rest)
{
    CHECK_OK(parse("g1216", " GPIO:/dev/gpiochip2, Data=7:6:5:4:3:2:1:0 ,rs=0x10,e=9,cs=11:12"));
    cr_assert_str_eq(plan.chip, "/dev/gpiochip2");
    cr_assert_eq(plan.link, DG_INTERFACE_6800);
    cr_assert_eq(plan.pins, DG_PIN_DATA | DG_PIN_RS | DG_PIN_ENABLE | 3 * DG_PIN_SELECT);
    cr_assert(plan.lines[0] == 7 && plan.lines[7] == 0 && plan.lines[8] == 16);
    cr_assert_eq(plan.first_levels & plan.pins, 3 * DG_PIN_SELECT);
    cr_assert_not(plan.reads);

    CHECK_OK(parse("hd44780-16x2", NIBBLE_WIDE ",e=9,rw=10,read=yes"));
    cr_assert(plan.link == DG_INTERFACE_4BIT && plan.reads && plan.lines[4] == 4 && !*plan.chip);
}

Test(strings, the_address_tells_a_backpack_from_the_controllers_own_link)
{
    static const struct {
        const char *panel, *text;
        unsigned link, address, hz;
    } cases[] = {
        {"wh2004g1", "i2c:bus", DG_INTERFACE_I2C, 0x3C, 400000},
        {"wh2004g1", "i2c:bus,addr=0x3F", DG_INTERFACE_I2C, 0x3F, 400000},
        {"wh2004g1", "i2c:bus,addr=0x27", DG_INTERFACE_4BIT, 0x27, 100000},
        {"wh2004g1", "i2c:bus,addr=0x3f,backpack", DG_INTERFACE_4BIT, 0x3F, 100000},
        {"wh2004g1", "i2c:bus,addr=0x27,backpack=none", DG_INTERFACE_I2C, 0x27, 400000},
        {"hd44780-16x2", "i2c:bus", DG_INTERFACE_4BIT, 0x27, 100000},
        {"hd44780-16x2", "i2c:bus,addr=0x3f,hz=400000", DG_INTERFACE_4BIT, 0x3F, 400000},
        {"wh2004g1", "spi:bus,rs=1", DG_INTERFACE_SPI, 0, 250000},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        CHECK_OK(parse(cases[i].panel, cases[i].text));
        cr_assert(plan.link == cases[i].link && plan.address == cases[i].address &&
                      plan.hz == cases[i].hz,
                  "%s", cases[i].text);
    }
}

Test(strings, each_mistake_is_named)
{
    static const char *const cases[][3] = {
        {"g1216", "", "unknown bus"},
        {"g1216", "gpoi:none", "gpio"},
        {"g1216", "prevew", "preview"},
        {"g1216", "preview:read", "preview,read"},
        {"g1216", "null,hz=1", "takes no options"},
        {"g1216", "gpio:", "needs rs= and data="},
        {"g1216", "gpio:data=1:2:3", "not 3"},
        {"g1216", BYTE_WIDE ",e=8", "line 8 is given twice"},
        {"g1216", BYTE_WIDE ",rs=9", "'rs' is given twice"},
        {"g1216", BYTE_WIDE ",e=-1", "-1"},
        {"g1216", BYTE_WIDE ",rest=9", "reset"},
        {"g1216", BYTE_WIDE ",cs=10:11", "write e=LINE"},
        {"g1216", BYTE_WIDE ",e=9", "2 select line(s), but cs= gives 0"},
        {"g1216", BYTE_WIDE ",e=9,cs=10:11,read", "add rw=LINE"},
        {"g1216", "gpio:none,read", "remove read"},
        {"g1216", "gpio:none,vcd=", "vcd needs a value"},
        {"g1216", "gpio:none,backlight_low", "needs backlight=LINE"},
        {"g324e", BYTE_WIDE ",wr=9,e=10", "no mixture"},
        {"g324e", BYTE_WIDE ",rd=9", "needs wr=LINE"},
        {"g324e", BYTE_WIDE ",wr=9,read", "add rd=LINE"},
        {"hd44780-40x4", NIBBLE_WIDE ",e=9", "e=LINE:LINE"},
        {"hd44780-16x2", NIBBLE_WIDE ",e=9,reset=10", "has no reset pin"},
        {"hd44780-16x2", "i2c:addr=0x27", "needs its device"},
        {"hd44780-16x2", "i2c:bus,addr=27", "in hex with its 0x"},
        {"hd44780-16x2", "i2c:bus,addr=0x7E", "halve an 8-bit one"},
        {"hd44780-16x2", "i2c:bus,backlight=4", "uses no GPIO lines"},
        {"hd44780-16x2", "i2c:bus,backpack=acme", "ywrobot"},
        {"hd44780-16x2", "i2c:bus,rs=0,e=2", "all of its port's pins"},
        {"hd44780-16x2", "i2c:bus,rs=0,e=8,data=4:5:6:7", "no pin 8"},
        {"hd44780-40x4", "i2c:bus,rs=0,e=2,data=4:5:6:7", "e=2:1"},
        {"wh2004g1", "i2c:bus,backpack=none,rs=1", "only for a backpack"},
        {"sharp-144x168", "spi:bus", "write cs=LINE"},
        {"st7920-128x64", "spi:bus,cs=1:2", "one select"},
        {"st7920-128x64", "spi:bus,rs=1", "select as cs=LINE"},
        {"us2066-20x4", "spi:bus,cs=1", "remove cs="},
        {"wh2004g1", "spi:bus,rs=1,dc=2", "the same pin"},
        {"wh2004g1", "spi:bus,dc=1,cs=2", "remove cs="},
        {"wh2004g1,i2c_address=0", "i2c:bus", "add addr="},
        {"wh2004g1", "i2c:bus,max_write=1", "at least 2"},
        {"wh2004g1", "i2c:bus,max_write=2049", "2048"},
        {"wh2004g1", "spi:bus", "add rs=LINE"},
        {"wh2004g1", "spi", "needs its device"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        CHECK_FAILS(parse(cases[i][0], cases[i][1]), DG_ERR_ARG, cases[i][2]);
    }
    char endless[3000] = "i2c:";
    memset(endless + 4, 'x', sizeof endless - 5);
    CHECK_FAILS(parse("wh2004g1", endless), DG_ERR_LIMIT, "bus");
}

static dg_status open_and_close(const char *panel, const char *bus)
{
    dg_display *display = NULL;
    dg_status status = dg_display_open(&display, panel, &(dg_open_config){.bus = bus});
    return status == DG_OK ? dg_display_close(display) : status;
}

Test(strings, a_clock_that_the_link_cannot_take_is_refused)
{
    CHECK_OK(open_and_close("wh2004g1", "spi:none,hz=2000000"));
    CHECK_FAILS(open_and_close("wh2004g1", "spi:none,hz=2000001"), DG_ERR_ARG, "to 2000000");
    CHECK_FAILS(open_and_close("wh2004g1", "i2c:none,hz=1000000"), DG_ERR_ARG, "to 400000");
    CHECK_FAILS(open_and_close("hd44780-8x2", "i2c:none,hz=100"), DG_ERR_ARG, "1000 to");
}

Test(strings, every_listed_panel_runs_on_the_buses_without_hardware)
{
    const dg_panel_sheet *sheet = NULL;
    for (size_t i = 0; (sheet = dg_panel_list(i)) != NULL; i++) {
        CHECK_OK(open_and_close(sheet->panel->name, "null"));
        for (unsigned link = 1; link <= DG_INTERFACE_SPI_9BIT; link <<= 1) {
            const char *bus = link <= DG_INTERFACE_4BIT  ? "gpio:none"
                              : link == DG_INTERFACE_I2C ? "i2c:none"
                                                         : "spi:none";
            if (sheet->panel->interfaces & link) {
                CHECK_OK(open_and_close(sheet->panel->name, bus));
            }
        }
    }
}

Test(strings, a_recording_names_each_wired_pin)
{
    char bus[600];
    (void)snprintf(bus, sizeof bus, "gpio:none,backlight=1,vcd=%s", test_path("bus.vcd"));
    CHECK_OK(open_and_close("hd44780-40x4", bus));
    char *text = test_read_file(test_path("bus.vcd"), NULL);
    static const char *const names[] = {" DB0 ", " DB7 ", " RS ", " E1 ", " E2 ", " BACKLIGHT "};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        cr_assert_not_null(strstr(text, names[i]), "%s", names[i]);
    }
    cr_assert_null(strstr(text, " CS"));
    free(text);
}
