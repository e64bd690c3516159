#include "support/check.h"

#include <dotglass/dotglass.h>
#include <stdio.h>
#include <string.h>

Test(panels, every_listed_row_is_found_and_starts_blank)
{
    size_t count = 0;
    for (const dg_panel_sheet *sheet = NULL; (sheet = dg_panel_list(count)); count++) {
        dg_display *display = NULL;
        CHECK_OK(dg_display_open(&display, sheet->panel->name, NULL));
        cr_expect_eq(dg_panel_get_sheet(dg_display_panel(display)), sheet);
        const dg_canvas *glass = dg_model_glass(dg_display_model(display), 0);
        cr_expect_arr_eq(glass->dots, dg_display_canvas(display)->dots,
                         DG_CANVAS_BYTES(glass->width, glass->height), "%s", sheet->panel->name);
        CHECK_OK(dg_display_close(display));
    }
    cr_expect_geq(count, 20);
}

Test(panels, overrides_change_the_row)
{
    dg_panel panel;
    CHECK_OK(dg_panel_find(&panel, "G1216, BUSY_NS=70000, select=1:2, select_idle=0, "
                                   "tile2=64:0:1:0:1, ink_rgb=0xFF8000, name=mine"));
    cr_expect(panel.timing.busy_ns == 70000 && panel.select[0] == 1 && panel.select[1] == 2);
    cr_expect(panel.tiles[1].x == 64 && panel.tiles[1].flags == DG_TILE_MIRROR_X);
    cr_expect_eq(panel.look.ink_rgb, 0xFF8000);
    cr_expect_str_eq(panel.name, "mine");
    CHECK_OK(dg_panel_find(&panel, "hd44780-20x4,gaps,rom=A02"));
    cr_expect(panel.width == 119 && panel.height == 35 && panel.rom == &dg_rom_a02);
}

Test(panels, a_bad_string_names_the_cause_and_leaves_the_row)
{
    dg_panel panel = {.width = 7};
    CHECK_FAILS(dg_panel_find(&panel, "g1261"), DG_ERR_NOT_FOUND, "g1216");
    CHECK_FAILS(dg_panel_find(&panel, "g1216,busy=1"), DG_ERR_ARG, "did you mean busy_ns");
    CHECK_FAILS(dg_panel_find(&panel, "g1216,cycle_ns=70000"), DG_ERR_ARG, "0 to 65535");
    CHECK_FAILS(dg_panel_find(&panel, "g1216,tile1=0"), DG_ERR_ARG, "X:Y:CHIP");
    CHECK_FAILS(dg_panel_find(&panel, "g1216,chips=9"), DG_ERR_ARG, "chips");
    CHECK_FAILS(dg_panel_find(&panel, "g1216,width=0"), DG_ERR_ARG, "0x64");
    CHECK_FAILS(dg_panel_find(&panel, "g1216,name=a b"), DG_ERR_ARG, "name needs");
    CHECK_FAILS(dg_panel_find(&panel, "g1216,rom=a00"), DG_ERR_ARG, "no character ROM");
    CHECK_FAILS(dg_panel_find(&panel, "wh2004g1,rom=a01"), DG_ERR_ARG, "did you mean a00");
    CHECK_FAILS(dg_panel_find(&panel, "wh2004g1,gaps=maybe"), DG_ERR_ARG, "yes or no");
    char huge[3000] = "";
    memset(huge, 'g', sizeof huge - 1);
    CHECK_FAILS(dg_panel_find(&panel, huge), DG_ERR_LIMIT, "panel string");
    cr_expect_eq(panel.width, 7);
}

Test(open, refuses_contradictions)
{
    dg_display *display = NULL;
    dg_bus empty = {0};
    CHECK_FAILS(dg_display_open(&display, NULL, NULL), DG_ERR_ARG, "own_panel");
    CHECK_FAILS(
        dg_display_open(&display, "g1216", &(dg_open_config){.bus = "null", .own_bus = &empty}),
        DG_ERR_ARG, "not both");
    CHECK_FAILS(dg_display_open(&display, "g1216", &(dg_open_config){.own_bus = &empty}),
                DG_ERR_ARG, "write");
    CHECK_FAILS(dg_display_open(&display, "g1216", &(dg_open_config){.bus = "preview,4bit"}),
                DG_ERR_ARG, "4-bit");
    CHECK_FAILS(dg_display_open(&display, "g1216", &(dg_open_config){.bus = "preview,x"}),
                DG_ERR_ARG, "'x'");
    cr_expect_null(display);
}

Test(open, a_model_is_fed_beside_a_bus_only_on_request)
{
    for (int preview = 0; preview < 2; preview++) {
        dg_display *display = NULL;
        CHECK_OK(dg_display_open(&display, "g1216",
                                 &(dg_open_config){.bus = "null", .preview = preview}));
        dg_draw_dot(dg_display_canvas(display), 0, 0, DG_INK_SET);
        CHECK_OK(dg_display_flush(display));
        dg_model *model = dg_display_model(display);
        cr_expect(preview ? dg_model_glass(model, 0)->dots[0] == 0x80 : !model);
        CHECK_OK(dg_display_close(display));
    }
}

Test(panels, set_up_keys_belong_to_the_controllers_that_obey_them)
{
    dg_panel panel;
    CHECK_OK(dg_panel_find(&panel, "st7567-128x64,first_column=1,first_line=32,reverse_x=no,"
                                   "reverse_y,contrast=0x18,bias=0,ratio=7"));
    const dg_panel_setup *setup = &panel.setup;
    cr_expect(setup->first_column == 1 && setup->first_line == 32 && !setup->reverse_x &&
              setup->reverse_y);
    cr_expect(setup->contrast == 0x18 && setup->bias == 0 && setup->ratio == 7);
    CHECK_FAILS(dg_panel_find(&panel, "ssd1306-128x64,bias=1"), DG_ERR_ARG, "no bias");
    CHECK_FAILS(dg_panel_find(&panel, "ssd1306-128x64,tile1=0:0:0"), DG_ERR_ARG, "no tile1");
    CHECK_FAILS(dg_panel_find(&panel, "g1216,contrast=1"), DG_ERR_ARG, "no contrast");
    CHECK_FAILS(dg_panel_find(&panel, "sh1106-128x64,contrast=256"), DG_ERR_ARG, "0 to 255");
}

Test(panels, known_names_lead_to_ours)
{
    static const char *const names[][2] = {{"1602", "hd44780-16x2"},
                                           {"2004", "hd44780-20x4"},
                                           {"Nokia5110", "pcd8544-84x48"},
                                           {"sed1335-320x240", "sed1330-320x240"},
                                           {"RA8835-160x80", "sed1330-160x80"},
                                           {"ra6963-240x64", "t6963c-240x64"}};
    dg_panel panel;
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        CHECK_OK(dg_panel_find(&panel, names[i][0]));
        cr_expect_str_eq(panel.name, names[i][1]);
    }
    CHECK_FAILS(dg_panel_find(&panel, "16020"), DG_ERR_NOT_FOUND, "'16020'");
    CHECK_FAILS(dg_panel_find(&panel, "ra8835-"), DG_ERR_NOT_FOUND, "'ra8835-'");
}

Test(panels, an_unknown_key_gets_the_whole_list_of_that_panels_keys)
{
    dg_panel panel;
    for (size_t i = 0; dg_panel_list(i); i++) {
        char text[64];
        (void)snprintf(text, sizeof text, "%s,zzzzzzzz=1", dg_panel_list(i)->panel->name);
        CHECK_FAILS(dg_panel_find(&panel, text), DG_ERR_ARG, "ink_rgb, paper_rgb");
    }
    CHECK_FAILS(dg_panel_find(&panel, "g1216,zzzzzzzz=1"), DG_ERR_ARG, "tile8, columns");
    CHECK_FAILS(dg_panel_find(&panel, "sh1106-128x64,zzzzzzzz=1"), DG_ERR_ARG,
                "tile_height, first_column");
}
