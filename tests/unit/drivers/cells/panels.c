#include "rig.h"

#include <stdio.h>
#include <string.h>

Test(panels, listed_rows_equal_the_portable_ones)
{
    int seen = 0;
    for (size_t index = 0; dg_panel_list(index); index++) {
        const dg_panel *listed = dg_panel_list(index)->panel;
        bool epson = strncmp(listed->name, "sed1278-", 8) == 0;
        if (epson || strncmp(listed->name, "hd44780-", 8) == 0) {
            dg_panel made;
            CHECK_OK(dg_hd44780_make_panel(
                &made, listed->columns, listed->rows,
                (epson ? DG_HD44780_SED1278 : 0U) |
                    (strstr(listed->name, "linear") ? DG_HD44780_LINEAR : 0U)));
            cr_expect_str_eq(made.name, listed->name);
            cr_expect_eq(made.flags, listed->flags, "%s", made.name);
            cr_expect_eq(made.width, listed->width);
            cr_expect_eq(made.rom, listed->rom);
            seen++;
        }
    }
    cr_assert_eq(seen, 24);
}

Test(panels, constant_rows_equal_the_made_ones)
{
    static const dg_panel rows[] = {
        DG_HD44780_PANEL(8, 1, &dg_rom_a00), DG_HD44780_PANEL(16, 1, &dg_rom_a00),
        DG_HD44780_PANEL(16, 2, &dg_rom_a00), DG_HD44780_PANEL(16, 4, &dg_rom_a00),
        DG_HD44780_PANEL(40, 4, &dg_rom_a00)};
    for (const dg_panel *row = rows; row < rows + sizeof rows / sizeof *rows; row++) {
        dg_panel made;
        CHECK_OK(dg_hd44780_make_panel(&made, row->columns, row->rows, 0));
        cr_expect_str_eq(made.name, row->name);
        cr_expect(made.flags == row->flags && made.chips == row->chips, "%s", made.name);
        cr_expect_arr_eq(made.row_address, row->row_address, 4, "%s", made.name);
        CHECK_OK(dg_driver_hd44780.check(row));
    }
}

Test(panels, the_last_cell_has_its_documented_address)
{
    static const char *const cases[][2] = {{"hd44780-8x1", "[87] 41"},
                                           {"hd44780-16x1", "[C7] 41"},
                                           {"hd44780-16x1-linear", "[8F] 41"},
                                           {"sed1278-80x1", "[CF] 41"},
                                           {"sed1278-24x2", "[D7] 41"},
                                           {"hd44780-16x4", "[DF] 41"},
                                           {"wh2004g1", "[E7] 41"},
                                           {"hd44780-40x4", "[E7] 41"},
                                           {"hd44780-27x4", "[DA] 41"},
                                           {"hd44780-16x1,cell_height=11,one_line", "[8F] 41"}};
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++) {
        rig *lcd = rig_start((rig_config){.panel = cases[index][0]});
        CHECK_OK(dg_hd44780_print(&lcd->display, lcd->panel.columns - 1, lcd->panel.rows - 1, "A"));
        EXPECT_TRAFFIC(lcd, cases[index][1]);
        cr_expect_eq(rig_wrong_dots(lcd), 0, "%s", cases[index][0]);
    }
}

Test(panels, options_size_the_canvas)
{
    dg_panel panel;
    CHECK_OK(dg_hd44780_make_panel(&panel, 16, 1, DG_HD44780_GAPS | DG_HD44780_TALL));
    cr_assert(panel.width == 95 && panel.height == 11);
    CHECK_OK(dg_driver_hd44780.check(&panel));
    CHECK_FAILS(dg_hd44780_make_panel(&panel, 16, 2, DG_HD44780_TALL), DG_ERR_ARG, "1 row");
    CHECK_FAILS(dg_hd44780_make_panel(&panel, 16, 2, 16), DG_ERR_ARG, "flags");
    CHECK_FAILS(dg_hd44780_make_panel(NULL, 16, 2, 0), DG_ERR_ARG, "panel");
}

Test(panels, impossible_modules_are_refused)
{
    static const char *const cases[][2] = {
        {"hd44780-41x2", "41x2"},
        {"hd44780-16x3", "16x3"},
        {"sed1278-0x2", "0x2"},
        {"hd44780-16x2-linear", "1 row"},
        {"hd44780-16x2,one_line", "one row"},
        {"hd44780-16x2,cell_height=11", "needs one_line"},
        {"hd44780-16x2,cell_width=6", "cell_width"},
        {"hd44780-16x2,rows=5", "rows"},
        {"hd44780-16x2,rows=4", "overlap"},
        {"hd44780-16x2,columns=41", "line"},
        {"hd44780-16x1,columns=15", "even"},
        {"hd44780-16x2,clock_hz=0", "clock_hz"},
    };
    dg_panel panel;
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++) {
        CHECK_FAILS(dg_panel_find(&panel, cases[index][0]), DG_ERR_ARG, cases[index][1]);
    }
    CHECK_FAILS(dg_panel_find(&panel, "hd44780-16x"), DG_ERR_NOT_FOUND, "hd44780-16x");
    CHECK_FAILS(dg_panel_find(&panel, "hd44780-99999999999x2"), DG_ERR_NOT_FOUND, "hd44780-9");
    panel = dg_panel_wh2004g1;
    panel.rom = NULL;
    CHECK_FAILS(dg_driver_hd44780.check(&panel), DG_ERR_ARG, "ROM");
}

Test(panels, any_row_that_passes_the_check_works)
{
    uint32_t seed = 5;
    for (int accepted = 0; accepted < 150;) {
        char spec[200];
        int at[4];
        for (int row = 0; row < 4; row++) {
            at[row] = test_random(&seed, 0x70);
        }
        (void)snprintf(spec, sizeof spec,
                       "hd44780-%s,columns=%d,rows=%d,one_line=%d,split_row=%d,"
                       "row_address=%d:%d:%d:%d",
                       at[0] % 2 ? "40x4" : "20x4", 1 + at[1] % 20, 1 + test_random(&seed, 4),
                       at[2] % 3 == 0, at[3] % 3 == 0, at[0], at[1], at[2], at[3]);
        dg_panel panel;
        if (dg_panel_find(&panel, spec) != DG_OK) {
            REQUIRE(strstr(dg_error_message(DG_ERR_ARG), "character panel"), "%s", spec);
            continue;
        }
        rig *lcd = rig_start((rig_config){.panel = spec});
        rig_scatter(lcd, 8, &seed);
        rig_flush(lcd);
        REQUIRE(rig_wrong_dots(lcd) == 0, "%s", spec);
        accepted++;
    }
}

Test(panels, each_family_waits_its_own_time)
{
    static const struct {
        const char *name;
        uint64_t write_ns;
    } cases[] = {{"wh2004g1", 32000},
                 {"hd44780-16x2", 65000},
                 {"sed1278-16x2", 65000},
                 {"hd44780-16x2,clock_hz=125000,busy_ns=92000,clear_ns=3300000", 92000}};
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++) {
        rig *lcd = rig_start((rig_config){.panel = cases[index].name});
        uint64_t start = dg_model_clock_ns(lcd->model);
        CHECK_OK(dg_hd44780_print(&lcd->display, 0, 0, "AB"));
        EXPECT_TRAFFIC(lcd, "[80] 41 42");
        cr_expect_eq(dg_model_clock_ns(lcd->model) - start, 3 * cases[index].write_ns);
        CHECK_OK(dg_display_refresh(&lcd->display));
    }
}

Test(panels, start_up_follows_the_datasheet)
{
    static const struct {
        rig_config config;
        const char *first;
    } cases[] = {{{0}, "[38] [38] [38] [38] [08] [01] [06] [40] 00"},
                 {{.panel = "hd44780-8x1", .bus_flags = DG_BUS_4BIT}, "[20] [08] [01] [06]"},
                 {{.panel = "sed1278-8x1,cell_height=11"}, "[34] [34] [34] [34] [08]"}};
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++) {
        rig *lcd = rig_start(cases[index].config);
        cr_expect_eq(strstr(lcd->log, cases[index].first), lcd->log, "%s", lcd->log);
        cr_expect_str_eq(strrchr(lcd->log, '['), "[0C]");
        cr_expect_geq(dg_model_clock_ns(lcd->model), 40000000 + 4100000 + 10000000);
    }
}
