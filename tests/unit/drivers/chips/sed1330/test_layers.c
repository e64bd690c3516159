/* Graphics layers, views and splits, against a dot-by-dot composition of their canvases. */
#include "rig.h"

#include <stdlib.h>
#include <string.h>

static rig lcd;

static void open_layout(const char *panel, dg_sed1330_layout layout)
{
    rig_open(&lcd, panel, DG_BUS_READS, (dg_open_config){0});
    CHECK_OK(dg_sed1330_set_layout(lcd.display, &layout));
    (void)rig_flush(&lcd);
}

static dg_canvas *layer(int number)
{
    return dg_sed1330_canvas(lcd.display, number);
}

/* What the test has asked for. View 3 is the one below the split. */
typedef struct {
    int layers, split, fine;
    dg_sed1330_overlay overlay;
    dg_point views[4];
    dg_sed1330_look looks[4];
} wishes;

/* Bit 0: the layer has a dot there. Bit 1: it is lit at `at_ms`. */
static int layer_dot(const wishes *wish, int number, dg_point at, uint32_t at_ms)
{
    const dg_panel *panel = dg_display_panel(lcd.display);
    const dg_canvas *canvas = layer(number);
    bool splits = number == 0 && wish->split;
    int view = splits && at.y >= wish->split ? 3 : number;
    if (!canvas || wish->looks[view] == DG_SED1330_HIDDEN) {
        return 0;
    }
    int x = wish->views[view].x / 8 * 8 + wish->fine, y = wish->views[view].y;
    x -= x + panel->width > canvas->width ? 8 : 0;
    y = !splits && y + panel->height > canvas->height ? canvas->height - panel->height : y;
    y = splits && view == 0 && y + wish->split > canvas->height ? canvas->height - wish->split : y;
    bool dark = (wish->looks[view] == DG_SED1330_BLINK && at_ms == 260) ||
                (wish->looks[view] == DG_SED1330_HALF_TONE && at_ms == 40);
    return test_dot(canvas, x + at.x, y + at.y - (view == 3 ? wish->split : 0)) ? 3 - 2 * dark : 0;
}

static bool composed_dot(const wishes *wish, dg_point at, uint32_t at_ms)
{
    int dots[3] = {0};
    for (int i = 0; i < wish->layers; i++) {
        dots[i] = layer_dot(wish, i, at, at_ms);
    }
    const int mixed[] = {dots[0] | dots[1] | dots[2], (dots[0] ^ dots[1]) | dots[2],
                         (dots[0] & dots[1]) | dots[2],
                         dots[0]   ? dots[0]
                         : dots[1] ? dots[1]
                                   : dots[2]};
    return mixed[wish->layers > 1 ? wish->overlay : 0] & 2;
}

static void expect_composed(const wishes *wish, uint32_t at_ms, uint32_t seed)
{
    const dg_canvas *glass = dg_model_glass(lcd.model, at_ms);
    for (int y = 0; y < glass->height; y++) {
        for (int x = 0; x < glass->width; x++) {
            if (test_dot(glass, x, y) != composed_dot(wish, (dg_point){x, y}, at_ms)) {
                cr_assert_fail("dot %d,%d is wrong at %u ms, before seed %u", x, y, at_ms, seed);
            }
        }
    }
}

static void lay_out_at_random(wishes *wish, uint32_t *seed)
{
    const dg_panel *panel = dg_display_panel(lcd.display);
    *wish = (wishes){.layers = 1 + test_random(seed, 3)};
    dg_sed1330_layout layout = {.mode = (dg_sed1330_mode)(wish->layers - 1)};
    layout.width = test_random(seed, 2) ? 0 : panel->width + test_random(seed, 40);
    for (int i = 0; i < wish->layers; i++) {
        layout.heights[i] = test_random(seed, 2) ? 0 : panel->height + test_random(seed, 40);
    }
    CHECK_OK(dg_sed1330_set_layout(lcd.display, &layout));
}

static void move_at_random(wishes *wish, int number, bool lower, uint32_t *seed)
{
    const dg_panel *panel = dg_display_panel(lcd.display);
    int top = lower ? test_random(seed, 2) * test_random(seed, panel->height) : 0;
    int rows = !lower && number == 0 && wish->split ? wish->split : panel->height - top;
    dg_point at = {test_random(seed, layer(number)->width - panel->width + 1), 0};
    at.y = test_random(seed, layer(number)->height - rows + 1);
    if (lower) {
        wish->looks[3] = (dg_sed1330_look)test_random(seed, 4);
        wish->split = top;
        CHECK_OK(dg_sed1330_set_split(lcd.display, top, at.x, at.y, wish->looks[3]));
    } else {
        CHECK_OK(dg_sed1330_set_view(lcd.display, number, at.x, at.y));
    }
    wish->views[lower ? 3 : number] = at;
    wish->fine = lower && !top ? wish->fine : at.x % 8;
}

static void act_at_random(wishes *wish, uint32_t *seed)
{
    int number = test_random(seed, wish->layers), action = test_random(seed, 40);
    if (action == 0) {
        lay_out_at_random(wish, seed);
    } else if (action < 3) {
        wish->overlay = (dg_sed1330_overlay)test_random(seed, 4);
        CHECK_OK(dg_sed1330_set_overlay(lcd.display, wish->overlay));
    } else if (action < 6) {
        wish->looks[number] = (dg_sed1330_look)test_random(seed, 4);
        CHECK_OK(dg_sed1330_set_look(lcd.display, number, wish->looks[number]));
    } else if (action < 12) {
        bool lower = action < 8 && wish->layers < 3;
        move_at_random(wish, lower ? 0 : number, lower, seed);
    } else if (action < 20) {
        roll(layer(number), test_random(seed, 13) - 6, seed);
    } else if (action < 30) {
        scribble(layer(number), seed);
    } else if (action < 36) {
        cr_assert_leq(dg_display_flush_budget(lcd.display, DG_MIN_BUDGET), DG_PENDING);
    } else if (action < 38) {
        CHECK_OK(dg_sed1330_set_asleep(lcd.display, action == 36));
    } else if (action == 38) {
        CHECK_OK(dg_display_flush_area(lcd.display, (dg_rect){8, 8, 20, 9}));
    } else {
        lcd.flaky.fail_at = lcd.flaky.writes + 1 + test_random(seed, 60);
        (void)dg_display_flush(lcd.display);
        lcd.flaky.fail_at = 0;
    }
}

static void expect_layers_read_back(int layers)
{
    for (int i = 0; i < layers; i++) {
        size_t size = DG_CANVAS_BYTES(layer(i)->width, layer(i)->height);
        uint8_t *bytes = malloc(size);
        CHECK_OK(dg_sed1330_read(lcd.display, i, bytes, size));
        cr_assert_arr_eq(bytes, layer(i)->dots, size);
        free(bytes);
    }
}

Test(layers, the_glass_is_their_composition_whatever_happens)
{
    static const char *const panels[] = {"sed1330-64x40", "sed1330-51x29"};
    static const uint32_t times[] = {0, 40, 260};
    for (uint32_t i = 0; i < 4; i++) {
        uint32_t seed = 1 + i;
        wishes wish = {.layers = 1};
        rig_open(&lcd, panels[i / 2], DG_BUS_READS, (dg_open_config){.no_shadow = i % 2});
        for (int frame = 0; frame < 400; frame++) {
            for (int actions = 1 + test_random(&seed, 6); actions; actions--) {
                act_at_random(&wish, &seed);
            }
            rig_flush_in_steps(&lcd, frame % 2 ? DG_MIN_BUDGET : UINT32_MAX);
            cr_assert_eq(rig_flush(&lcd), 0);
            if (frame % 8 == 0) {
                expect_layers_read_back(wish.layers);
            }
            CHECK_OK(dg_sed1330_set_asleep(lcd.display, false));
            expect_composed(&wish, times[frame % 3], seed);
        }
        rig_close(&lcd);
    }
}

Test(layers, a_page_is_written_before_it_is_flipped)
{
    open_layout("g324e", (dg_sed1330_layout){.heights = {480}});
    dg_draw_dot(layer(0), 0, 240, DG_INK_SET);
    CHECK_OK(dg_sed1330_set_view(lcd.display, 0, 0, 240));
    rig_expect_flush(&lcd, "c46 80 25 c42 80 c44 80 25");
    cr_expect(test_dot(dg_model_glass(lcd.model, 0), 0, 0));
    rig_close(&lcd);
}

Test(layers, settings_cost_a_few_writes)
{
    open_layout("g2446", (dg_sed1330_layout){.mode = DG_SED1330_TWO_LAYERS, .width = 480});
    CHECK_OK(dg_sed1330_set_view(lcd.display, 0, 3, 0));
    rig_expect_flush(&lcd, "c5A 03");
    CHECK_OK(dg_sed1330_set_view(lcd.display, 1, 11, 0));
    rig_expect_flush(&lcd, "c44 00 00 3F 01 0F");
    CHECK_OK(dg_sed1330_set_overlay(lcd.display, DG_SED1330_XOR));
    CHECK_OK(dg_sed1330_set_look(lcd.display, 1, DG_SED1330_HALF_TONE));
    rig_expect_flush(&lcd, "c5B 0D c59 74");
    rig_close(&lcd);
}

Test(layers, a_wide_screen_fetches_a_spare_byte_and_lengthens_the_line)
{
    rig_open(&lcd, "g324e", 0, (dg_open_config){0});
    CHECK_OK(dg_sed1330_set_layout(lcd.display, &(dg_sed1330_layout){.width = 640}));
    lcd.log[0] = '\0';
    (void)rig_flush(&lcd);
    cr_expect(strstr(lcd.log, "c40 30 87 07 28 2C EF 50 00 c58"), "%s", lcd.log);
    rig_close(&lcd);
}

Test(layers, firmware_gives_the_memory)
{
    static uint8_t dots[DG_CANVAS_BYTES(240, 64)], shadow[sizeof dots];
    static uint8_t memory[2 * DG_SED1330_TEXT_BYTES(240, 4)];
    dg_sed1330_state state;
    dg_display display;
    rig_wire(&lcd, "g2446", 0);
    CHECK_OK(dg_display_init(&display, &(dg_display_config){.panel = &dg_panel_g2446,
                                                            .driver = &dg_driver_sed1330,
                                                            .bus = &lcd.bus,
                                                            .dots = dots,
                                                            .dots_size = sizeof dots,
                                                            .state = &state,
                                                            .state_size = sizeof state,
                                                            .shadow = shadow,
                                                            .shadow_size = sizeof shadow}));
    dg_sed1330_layout layout = {.mode = DG_SED1330_TEXT_8X16};
    CHECK_FAILS(dg_sed1330_set_layout(&display, &layout), DG_ERR_MEMORY, "2596 bytes");
    layout.memory = memory;
    layout.memory_size = 2595;
    CHECK_FAILS(dg_sed1330_set_layout(&display, &layout), DG_ERR_MEMORY, "need 2596 bytes");
    layout.memory_size = sizeof memory;
    CHECK_OK(dg_sed1330_set_layout(&display, &layout));
    CHECK_OK(dg_sed1330_print(&display, 0, 0, "T"));
    dg_draw_dot(dg_display_canvas(&display), 7, 0, DG_INK_SET);
    CHECK_OK(dg_display_flush(&display));
    test_expect_area(dg_model_glass(lcd.model, 0), (dg_rect){0, 0, 8, 1}, "#####..#\n");
    rig_close(&lcd);
}

static void paint_line(dg_canvas *canvas, void *context)
{
    (void)context;
    dg_draw_line(canvas, 0, 0, 0, 63, DG_INK_SET);
}

Test(layers, layer_0_can_be_a_strip)
{
    rig_open(&lcd, "g2446", 0, (dg_open_config){.strip_rows = 8, .no_shadow = true});
    CHECK_OK(dg_sed1330_set_layout(lcd.display, &(dg_sed1330_layout){.heights = {128}}));
    cr_expect_eq(layer(0)->rows, 128);
    dg_sed1330_layout two = {.mode = DG_SED1330_TWO_LAYERS};
    CHECK_OK(dg_sed1330_set_layout(lcd.display, &two));
    cr_expect_eq(layer(0)->rows, 8);
    dg_draw_dot(layer(1), 2, 63, DG_INK_SET);
    CHECK_OK(dg_display_paint(lcd.display, paint_line, NULL));
    test_expect_area(dg_model_glass(lcd.model, 0), (dg_rect){0, 62, 4, 2}, "#...\n#.#.\n");
    rig_close(&lcd);
}

Test(layers, a_bad_layout_says_why_and_changes_nothing)
{
    static const struct {
        dg_sed1330_layout layout;
        dg_status status;
        const char *phrase;
    } cases[] = {
        {{.mode = DG_SED1330_THREE_LAYERS},
         DG_ERR_LIMIT,
         "need 11520 bytes of display RAM, and "
         "g242c has 8192"},
        {{.width = 2048, .heights = {32767}}, DG_ERR_LIMIT, "do not fit"},
        {{.mode = (dg_sed1330_mode)5}, DG_ERR_ARG, "mode must be 0 to 4"},
        {{.width = 239}, DG_ERR_ARG, "width must be 240 to 2048"},
        {{.heights = {-1}}, DG_ERR_ARG, "height must be 128 to"},
        {{.heights = {0, 128}}, DG_ERR_ARG, "layer 1"},
        {{.text_rows = 16}, DG_ERR_ARG, "no text"},
        {{.mode = DG_SED1330_TEXT_8X8, .text_rows = 15}, DG_ERR_ARG, "text_rows must be 16 to"},
        {{.struct_size = 1}, DG_ERR_VERSION, "struct_size"},
    };
    open_layout("g242c", (dg_sed1330_layout){.mode = DG_SED1330_TWO_LAYERS});
    dg_draw_dot(layer(1), 5, 5, DG_INK_SET);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        CHECK_FAILS(dg_sed1330_set_layout(lcd.display, &cases[i].layout), cases[i].status,
                    cases[i].phrase);
    }
    cr_expect_lt(rig_flush(&lcd), 10);
    rig_expect_glass(&lcd, layer(1));
    rig_close(&lcd);
}

Test(layers, they_exclude_turning_and_leave_harmless_canvases)
{
    open_layout("g2446", (dg_sed1330_layout){.mode = DG_SED1330_THREE_LAYERS});
    dg_canvas *gone = layer(2);
    CHECK_FAILS(dg_display_set_orientation(lcd.display, 90, false), DG_ERR_UNSUPPORTED, "layers");
    CHECK_FAILS(dg_sed1330_set_split(lcd.display, 8, 0, 0, 0), DG_ERR_UNSUPPORTED, "three layers");
    CHECK_OK(dg_sed1330_set_layout(lcd.display, NULL));
    dg_fill_rect(gone, (dg_rect){0, 0, 240, 64}, DG_INK_SET);
    (void)rig_flush(&lcd);
    rig_expect_glass(&lcd, layer(0));
    CHECK_OK(dg_display_set_orientation(lcd.display, 90, false));
    CHECK_FAILS(dg_sed1330_set_layout(lcd.display, NULL), DG_ERR_UNSUPPORTED, "turned");
    rig_close(&lcd);
}

Test(layers, bad_arguments_are_named)
{
    uint8_t byte = 0;
    open_layout("g2446", (dg_sed1330_layout){.width = 250, .heights = {100}});
    dg_display *display = lcd.display;
    cr_expect(!layer(1) && !layer(-1) && !layer(DG_SED1330_TEXT) && !dg_sed1330_canvas(NULL, 0));
    CHECK_FAILS(dg_sed1330_set_view(display, 1, 0, 0), DG_ERR_ARG, "no graphics layer 1");
    CHECK_FAILS(dg_sed1330_set_view(display, 0, 11, 0), DG_ERR_ARG, "x must be 0 to 10, not 11");
    CHECK_FAILS(dg_sed1330_set_view(display, 0, 0, 37), DG_ERR_ARG, "y must be 0 to 36, not 37");
    CHECK_FAILS(dg_sed1330_set_split(display, 64, 0, 0, 0), DG_ERR_ARG, "top must be 0 to 63");
    CHECK_FAILS(dg_sed1330_set_split(display, 60, 0, 97, 0), DG_ERR_ARG, "y must be 0 to 96");
    CHECK_FAILS(dg_sed1330_set_look(display, 0, (dg_sed1330_look)4), DG_ERR_ARG, "look");
    CHECK_FAILS(dg_sed1330_set_overlay(display, (dg_sed1330_overlay)4), DG_ERR_ARG, "overlay");
    CHECK_FAILS(dg_sed1330_read(display, 0, &byte, 1), DG_ERR_ARG, "exactly 3200 bytes");
    rig_expect_flush(&lcd, "");
    rig_close(&lcd);

    CHECK_OK(dg_display_open(&display, "g1216", NULL));
    CHECK_FAILS(dg_sed1330_set_layout(display, NULL), DG_ERR_UNSUPPORTED, "g1216");
    CHECK_FAILS(dg_sed1330_set_split(display, 0, 0, 0, 0), DG_ERR_UNSUPPORTED, "g1216");
    CHECK_FAILS(dg_sed1330_set_asleep(display, true), DG_ERR_UNSUPPORTED, "g1216");
    CHECK_OK(dg_display_close(display));
}
