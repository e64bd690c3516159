/* One layer: the bytes that the planner picks, and glass equal to canvas however it is flushed. */
#include "rig.h"

#include <stdlib.h>
#include <string.h>

static rig lcd;
static dg_canvas *canvas;

static void open_panel(const char *name, dg_open_config config)
{
    rig_open(&lcd, name, DG_BUS_READS, config);
    canvas = dg_display_canvas(lcd.display);
}

static void fill(int x, int y, int width, int height)
{
    dg_fill_rect(canvas, (dg_rect){x, y, width, height}, DG_INK_XOR);
}

Test(planner, addresses_cost_the_least)
{
    open_panel("g324e,short_address", (dg_open_config){0});
    rig_expect_flush(&lcd, "");
    fill(8, 0, 8, 1);
    rig_expect_flush(&lcd, "c46 01 00 c42 FF");
    fill(16, 0, 4, 1);
    rig_expect_flush(&lcd, "F0");
    fill(40, 0, 1, 1);
    fill(160, 0, 1, 1);
    rig_expect_flush(&lcd, "c46 05 c42 80 c46 14 c42 80");
    fill(319, 10, 1, 1);
    fill(8, 11, 1, 1);
    rig_expect_flush(&lcd, "c46 B7 01 c42 01 00 80");
    rig_close(&lcd);
}

Test(planner, each_flush_takes_its_cheaper_direction)
{
    open_panel("g324e", (dg_open_config){0});
    fill(0, 0, 1, 3);
    fill(0, 4, 1, 2);
    rig_expect_flush(&lcd, "c4F c46 00 00 c42 80 80 80 00 80 80");
    fill(0, 20, 32, 1);
    rig_expect_flush(&lcd, "c4C c46 20 03 c42 FF FF FF FF");
    rig_expect_glass(&lcd, canvas);
    rig_close(&lcd);
}

Test(planner, without_a_shadow_the_dirty_rectangle_goes_the_cheaper_way)
{
    open_panel("g324e", (dg_open_config){.no_shadow = true});
    fill(9, 1, 2, 4);
    rig_expect_flush(&lcd, "c4F c46 29 00 c42 60 60 60 60");
    fill(0, 0, 320, 240);
    cr_expect_eq(rig_flush(&lcd), 1 + 240 / 8 * 4 + 9600, "the address is set again every 8 rows");
    rig_expect_flush(&lcd, "");
    rig_close(&lcd);
}

Test(planner, an_area_is_flushed_alone)
{
    open_panel("g2446", (dg_open_config){0});
    fill(0, 0, 240, 64);
    CHECK_OK(dg_display_flush_area(lcd.display, (dg_rect){9, 1, 2, 1}));
    test_expect_area(dg_model_glass(lcd.model, 0), (dg_rect){6, 0, 12, 3},
                     "............\n"
                     "..########..\n"
                     "............\n");
    (void)rig_flush(&lcd);
    rig_expect_glass(&lcd, canvas);
    rig_close(&lcd);
}

Test(planner, a_scroll_costs_its_new_rows_unless_switched_off)
{
    for (int off = 0; off < 2; off++) {
        uint32_t seed = 5;
        open_panel("g324e", (dg_open_config){.no_scroll = off});
        roll(canvas, 240, &seed);
        (void)rig_flush(&lcd);
        for (int rows = -9; rows < 20; rows += 4) {
            roll(canvas, rows, &seed);
            uint32_t writes = rig_flush(&lcd);
            cr_expect_eq(dg_display_report(lcd.display)->scrolled, off ? 0 : rows);
            cr_expect(off ? writes > 9000 : writes <= 40 * (uint32_t)abs(rows) + 12);
            rig_expect_glass(&lcd, canvas);
        }
        rig_close(&lcd);
    }
}

static void read_spare_ram(uint8_t *bytes, size_t count)
{
    CHECK_OK(raw_send(lcd.model, "c4C c46 00 0F c43"));
    CHECK_OK(raw_read(lcd.model, DG_REGISTER_DATA, bytes, count));
    dg_display_invalidate(lcd.display);
}

Test(planner, scrolling_leaves_other_ram_alone)
{
    static uint8_t before[8192 - 0xF00], after[sizeof before];
    uint32_t seed = 3;
    open_panel("g242c", (dg_open_config){0});
    read_spare_ram(before, sizeof before);
    for (int frame = 0; frame < 300; frame++) {
        roll(canvas, frame < 150 ? 7 : -9, &seed);
        scribble(canvas, &seed);
        (void)rig_flush(&lcd);
    }
    read_spare_ram(after, sizeof after);
    cr_expect_arr_eq(before, after, sizeof before);
    rig_close(&lcd);
}

static void expect_read_back(void)
{
    dg_canvas *read = NULL;
    CHECK_OK(dg_canvas_new(&read, canvas->width, canvas->height));
    CHECK_OK(dg_display_read(lcd.display, read));
    rig_expect_glass(&lcd, read);
    dg_canvas_free(read);
}

Test(planner, every_panel_scrolls_for_thousands_of_frames)
{
    for (uint32_t i = 0; panel_name(i); i++) {
        uint32_t seed = i + 1;
        int scrolls = 0, frames = strstr(panel_name(i), "-") ? 200 : 2000;
        open_panel(panel_name(i), (dg_open_config){0});
        for (int frame = 1; frame <= frames; frame++) {
            roll(canvas, test_random(&seed, 8) - (frame % 500 < 400 ? 2 : 5), &seed);
            if (frame % 16 == 0) {
                scribble(canvas, &seed);
            }
            (void)rig_flush(&lcd);
            scrolls += dg_display_report(lcd.display)->scrolled != 0;
            if (frame % 50 == 0) {
                rig_expect_glass(&lcd, canvas);
            }
        }
        cr_expect(scrolls > frames / 2 || canvas->height == 1, "%s", panel_name(i));
        expect_read_back();
        rig_close(&lcd);
    }
}

static void change(dg_canvas *picture, uint32_t *seed)
{
    if (test_random(seed, 3) == 0) {
        roll(picture, test_random(seed, 21) - 10, seed);
    }
    scribble(picture, seed);
}

Test(planner, every_panel_follows_random_drawing_areas_and_budgets)
{
    for (uint32_t i = 0; panel_name(i / 2); i++) {
        uint32_t seed = 100 + i;
        open_panel(panel_name(i / 2), (dg_open_config){.no_shadow = i % 2});
        for (int frame = 0; frame < 15; frame++) {
            uint32_t budget = DG_MIN_BUDGET + (uint32_t)test_random(&seed, frame % 2 ? 4 : 400);
            change(canvas, &seed);
            for (int calls = test_random(&seed, 4); calls; calls--) {
                cr_assert_leq(dg_display_flush_budget(lcd.display, budget), DG_PENDING);
                cr_assert_leq(rig_writes(&lcd), budget);
                change(canvas, &seed);
            }
            if (frame % 3 == 0) {
                CHECK_OK(dg_display_flush_area(lcd.display, (dg_rect){frame * 7, 9, 50, 30}));
            }
            rig_flush_in_steps(&lcd, budget);
            rig_expect_glass(&lcd, canvas);
            cr_assert_eq(rig_flush(&lcd), 0);
        }
        expect_read_back();
        rig_close(&lcd);
    }
}

static void paint_copy(dg_canvas *target, void *picture)
{
    dg_bitmap dots = dg_canvas_bitmap(picture);
    dg_blit(target, 0, 0, &dots, DG_BLIT_COPY);
}

static void expect_turned(const dg_canvas *picture, int quarters, bool mirror)
{
    const dg_panel *panel = dg_display_panel(lcd.display);
    dg_canvas *want = NULL;
    CHECK_OK(dg_canvas_new(&want, panel->width, panel->height));
    for (int y = 0; y < picture->height; y++) {
        for (int from = 0; from < picture->width; from++) {
            int x = mirror ? picture->width - 1 - from : from;
            const int across[] = {x, panel->width - 1 - y, panel->width - 1 - x, y};
            const int down[] = {y, x, panel->height - 1 - y, panel->height - 1 - x};
            if (test_dot(picture, from, y)) {
                dg_draw_dot(want, across[quarters], down[quarters], DG_INK_SET);
            }
        }
    }
    rig_expect_glass(&lcd, want);
    dg_canvas_free(want);
}

Test(planner, every_panel_turns_whole_and_in_strips)
{
    for (uint32_t i = 0; panel_name(i / 4); i++) {
        uint32_t seed = 200 + i;
        open_panel(panel_name(i / 4),
                   (dg_open_config){.no_shadow = i & 1, .strip_rows = i & 2 ? 16 : 0});
        for (int quarters = 0; quarters < 4; quarters++) {
            bool mirror = test_random(&seed, 2);
            dg_canvas *picture = NULL;
            CHECK_OK(dg_display_set_orientation(lcd.display, quarters * 90, mirror));
            CHECK_OK(dg_canvas_new(&picture, canvas->width, canvas->height));
            for (int frame = 0; frame < 3; frame++) {
                change(picture, &seed);
                CHECK_OK(dg_display_paint(lcd.display, paint_copy, picture));
            }
            expect_turned(picture, quarters, mirror);
            dg_canvas_free(picture);
        }
        rig_close(&lcd);
    }
}

Test(planner, scrolling_is_found_on_a_turned_display)
{
    uint32_t seed = 9;
    open_panel("g242c", (dg_open_config){0});
    CHECK_OK(dg_display_set_orientation(lcd.display, 90, false));
    roll(canvas, canvas->height, &seed);
    (void)rig_flush(&lcd);
    dg_scroll(canvas, (dg_rect){0, 0, canvas->width, canvas->height}, -5, 0);
    cr_expect_lt(rig_flush(&lcd), 200);
    cr_expect_eq(dg_display_report(lcd.display)->scrolled, 5);
    expect_turned(canvas, 1, false);
    rig_close(&lcd);
}

Test(planner, both_bytes_of_an_address_are_sent_unless_the_panel_says_otherwise)
{
    uint32_t seed = 3;
    open_panel("g2446", (dg_open_config){0});
    dg_draw_dot(canvas, 0, 0, DG_INK_SET);
    dg_draw_dot(canvas, 80, 0, DG_INK_SET);
    rig_expect_flush(&lcd, "c46 00 00 c42 80 c46 0A 00 c42 80");
    rig_close(&lcd);
    open_panel("g2446,full_address,short_address", (dg_open_config){0});
    dg_draw_dot(canvas, 0, 0, DG_INK_SET);
    dg_draw_dot(canvas, 80, 0, DG_INK_SET);
    rig_expect_flush(&lcd, "c46 00 00 c42 80 c46 0A 00 c42 80");
    for (int frame = 0; frame < 40; frame++) {
        scribble(canvas, &seed);
        rig_flush_in_steps(&lcd, DG_MIN_BUDGET);
        rig_expect_glass(&lcd, canvas);
    }
    CHECK_OK(raw_send(lcd.model, "c4C c46 00 00 c42 00 00 c46 00 00 c46 01 c42 80"));
    cr_expect(test_dot(dg_model_glass(lcd.model, 0), 0, 0), "the model drops a lone low byte");
    rig_close(&lcd);
}
