#include "support/check.h"
#include "support/picture.h"
#include "support/scratch.h"

#include <dotglass/dotglass.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static dg_status count_frame(dg_model *model, void *frames)
{
    (void)model;
    ++*(int *)frames;
    return DG_OK;
}

static void expect_same_replay(const char *panel, dg_open_config config)
{
    dg_display *display = NULL;
    config.trace = test_path("bus.trace");
    CHECK_OK(dg_display_open(&display, panel, &config));
    dg_canvas *canvas = dg_display_canvas(display);
    for (int frame = 0; frame < 3; frame++) {
        CHECK_OK(dg_draw_text(canvas, frame * 5, frame, &dg_font_5x7, "Trace", DG_INK_XOR));
        CHECK_OK(dg_display_flush(display));
    }
    dg_canvas *shown = NULL;
    CHECK_OK(dg_canvas_new(&shown, canvas->width, canvas->height));
    dg_bitmap glass = dg_canvas_bitmap(dg_model_glass(dg_display_model(display), 0));
    dg_blit(shown, 0, 0, &glass, DG_BLIT_COPY);
    CHECK_OK(dg_display_close(display));

    dg_model *model = NULL;
    int frames = 0;
    CHECK_OK(dg_trace_replay(&model, config.trace,
                             &(dg_replay_config){.on_frame = count_frame, .context = &frames}));
    cr_expect_eq(frames, 3);
    cr_expect_eq(test_wrong_dots(shown, dg_model_glass(model, 0)), 0, "%s", panel);
    dg_model_free(model);
    dg_canvas_free(shown);
}

Test(trace, replay_gives_the_same_picture)
{
    const char *panels[] = {
        "g1216", "f1016", "g324e", "hd44780-40x4", "g1216,tile1=0:0:0:0:3", "hd44780-16x2,gaps"};
    for (size_t i = 0; i < sizeof panels / sizeof *panels; i++) {
        expect_same_replay(panels[i], (dg_open_config){0});
        expect_same_replay(panels[i], (dg_open_config){.bus = "preview,read"});
    }
    expect_same_replay("hd44780-20x4", (dg_open_config){.bus = "preview,4bit,read", .rom = "a02"});
}

/* A model only warns of a wait that is too short for the slowest chip, so no other test sees it. */
Test(trace, our_own_drivers_give_no_cause_for_a_warning)
{
    for (size_t i = 0; dg_panel_list(i); i++) {
        expect_same_replay(dg_panel_list(i)->panel->name, (dg_open_config){0});
        for (const char *warning = NULL; (warning = dg_next_warning());) {
            cr_expect_fail("%s", warning);
        }
    }
}

Test(trace, carries_a_row_of_the_users_own)
{
    dg_panel panel = dg_panel_g1216;
    memcpy(panel.name, "My\nLCD", sizeof "My\nLCD");
    panel.tiles[0].flags = DG_TILE_MIRROR_Y;
    expect_same_replay(NULL, (dg_open_config){.own_panel = &panel});
}

Test(trace, carries_a_set_up_and_the_kind_of_chip)
{
    expect_same_replay("ssd1309-128x64,name=mine,reverse_x=no,sequential_commons",
                       (dg_open_config){0});
    expect_same_replay("st7567-128x64,first_column=1,first_line=32,reverse_y", (dg_open_config){0});
    expect_same_replay("sh1107-128x128,first_column=96,reverse_x", (dg_open_config){0});
    expect_same_replay("sh1107-64x128,first_line=32,reverse_x,reverse_y", (dg_open_config){0});
    expect_same_replay("st7036-16x3,name=mine", (dg_open_config){0});
}

Test(trace, a_model_beside_a_bus_sees_where_transfers_end)
{
    expect_same_replay("sharp-144x168", (dg_open_config){.bus = "null", .preview = true});
    cr_expect_null(dg_next_warning());
}

Test(trace, appears_on_closing_and_not_on_abandoning)
{
    dg_open_config config = {.trace = test_path("bus.trace")};
    dg_display *display = NULL;
    CHECK_OK(dg_display_open(&display, "g1216", &config));
    dg_display_abandon(display);
    cr_expect_neq(access(config.trace, F_OK), 0);
    CHECK_OK(dg_display_open(&display, "G1216", &config));
    CHECK_OK(dg_display_close(display));
    char *text = test_read_file(config.trace, NULL);
    cr_expect_eq(strstr(text, "dotglass-trace 1 g1216\n"), text);
    cr_expect_not_null(strstr(text, "\nreset\n"));
    cr_expect_null(strstr(text, "frame"));
    free(text);
}

static dg_status replay(const char *text, bool ignore_timing, uint8_t *first_byte)
{
    dg_model *model = NULL;
    dg_status status = dg_trace_replay(&model, test_write_text("t", text),
                                       &(dg_replay_config){.ignore_timing = ignore_timing});
    if (model && first_byte) {
        *first_byte = dg_model_glass(model, 0)->dots[0];
    }
    dg_model_free(model);
    return status;
}

Test(trace, reads_as_people_type_it)
{
    uint8_t dots = 0;
    CHECK_OK(replay("\xEF\xBB\xBF# by a logic analyser\r\n\r\ndotglass-trace 1 G1216 # left\r\n"
                    "\tCMD 1 3F 0xC0\tb8 40#on\rdata 1 01 0 01 0 0 0 0 FF",
                    true, &dots));
    cr_expect_eq(dots, 0xA1);
}

Test(trace, a_chip_seen_ready_is_ready)
{
    CHECK_OK(replay("dotglass-trace 1 hd44780-16x2\nwait 50000000\ncmd 1 01\nstatus 1 80\nstatus 1 "
                    "00\ndata 1 41\n",
                    false, NULL));
}

Test(trace, errors_name_the_line)
{
    static const struct {
        const char *text;
        dg_status status;
        const char *phrase;
    } cases[] = {
        {"", DG_ERR_FORMAT, "not a bus trace"},
        {"\x89PNG\r\n", DG_ERR_FORMAT, "a PNG image"},
        {"dotglass-trace 2 g1216\n", DG_ERR_VERSION, "version 2"},
        {"dotglass-trace 1\n", DG_ERR_FORMAT, "name is missing"},
        {"dotglass-trace 1 g1217\n", DG_ERR_NOT_FOUND, "t:1: unknown panel"},
        {"dotglass-trace 1 wh2004g1,rom=own\n", DG_ERR_ARG, "--rom"},
        {"dotglass-trace 1 g1216\r\n\r\ndate 1 00", DG_ERR_FORMAT,
         "t:3: unknown event 'date'; did you mean data"},
        {"dotglass-trace 1 g1216\ncmd 1\n", DG_ERR_FORMAT, "t:2: the line ends before a hex byte"},
        {"dotglass-trace 1 g1216\ncmd 1 100", DG_ERR_FORMAT, "'100' is not a hex byte"},
        {"dotglass-trace 1 g1216\nwait 1e3", DG_ERR_FORMAT, "decimal"},
        {"dotglass-trace 1 g1216\nframe 1", DG_ERR_FORMAT, "unexpected '1'"},
        {"dotglass-trace 1 g1216\ncmd 4 3f", DG_ERR_PROTOCOL, "has 2 chips"},
        {"dotglass-trace 1 g1216\nstatus 3 00", DG_ERR_PROTOCOL, "several chips"},
        {"dotglass-trace 1 g1216\nnibble 1 3", DG_ERR_PROTOCOL, "4-bit"},
        {"dotglass-trace 1 ks0108-192x64\ncmd 3 3f", DG_ERR_PROTOCOL, "encoded"},
        {"dotglass-trace 1 g1216\nwait 9000000\ncmd 1 3f 40", DG_ERR_PROTOCOL, "busy"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        CHECK_FAILS(replay(cases[i].text, false, NULL), cases[i].status, cases[i].phrase);
    }
}
