/* Every geometry and every way of flushing. */
#include "rig.h"

#include <string.h>

static const char *const geometries[] = {"wh2004g1",
                                         "hd44780-8x1",
                                         "hd44780-16x1",
                                         "sed1278-16x1-linear",
                                         "sed1278-8x2",
                                         "hd44780-16x2",
                                         "sed1278-20x2",
                                         "hd44780-24x2",
                                         "sed1278-40x2",
                                         "hd44780-16x4",
                                         "sed1278-20x4",
                                         "hd44780-80x1",
                                         "hd44780-40x4",
                                         "hd44780-20x4,gaps",
                                         "sed1278-40x4,gaps",
                                         "hd44780-16x1,gaps",
                                         "hd44780-16x1,cell_height=11,one_line",
                                         "sed1278-80x1,cell_height=11,gaps"};

enum { GEOMETRIES = sizeof geometries / sizeof *geometries };

static int slots(const rig *lcd)
{
    return lcd->panel.cell_height == 8 ? 8 : 4;
}

static void flush_in_steps(rig *lcd, uint32_t budget, void (*between)(rig *lcd))
{
    for (int calls = 0;; calls++) {
        dg_status status = dg_display_flush_budget(&lcd->display, budget);
        const dg_flush_report *report = dg_display_report(&lcd->display);
        REQUIRE(report->commands + report->data <= budget && calls < 200, "%s", lcd->panel.name);
        if (status != DG_PENDING) {
            CHECK_OK(status);
            return;
        }
        if (between) {
            between(lcd);
        }
    }
}

Test(flush, every_geometry_is_exact_within_its_slots_and_honest_beyond)
{
    uint32_t seed = 1;
    for (int run = 0; run < GEOMETRIES * 4; run++) {
        const char *name = geometries[run / 4];
        rig *lcd = rig_start(
            (rig_config){.panel = name, .bus_flags = (unsigned)run % 4, .no_shadow = run % 3 == 0});
        for (int frame = 0; frame < 12; frame++) {
            bool hard = test_random(&seed, 3) == 0;
            rig_scatter(lcd, hard ? 40 : slots(lcd), &seed);
            flush_in_steps(lcd, frame % 2 ? 1000 : 16 + (uint32_t)test_random(&seed, 20), NULL);
            int wrong = rig_wrong_dots(lcd);
            REQUIRE(hard || wrong == 0, "%s, frame %d: %d wrong dots", name, frame, wrong);
            REQUIRE(wrong == (int)dg_display_report(&lcd->display)->wrong_dots, "%s", name);
            REQUIRE(*rig_flush(lcd) == '\0', "%s sent %s", name, lcd->log);
        }
    }
}

static void paint_lines(dg_canvas *canvas, void *context)
{
    uint32_t seed = *(const uint32_t *)context;
    for (int line = 0; line < 6; line++) {
        int x = test_random(&seed, canvas->width);
        int y = test_random(&seed, canvas->height);
        int size = 1 + test_random(&seed, 30);
        dg_fill_rect(canvas, (dg_rect){x, y, size, 31 - size}, DG_INK_XOR);
    }
}

Test(flush, strips_across_and_down_give_the_whole_canvas_picture)
{
    static uint8_t whole[3][2048];
    for (int run = 0; run < GEOMETRIES * 8; run++) {
        bool strips = run % 2;
        rig *lcd = rig_start(
            (rig_config){.panel = geometries[run / 8], .strips = strips, .no_shadow = strips});
        CHECK_OK(dg_display_set_orientation(&lcd->display, run / 2 % 4 * 90, false));
        for (uint32_t frame = 0; frame < 3; frame++) {
            CHECK_OK(dg_display_paint(&lcd->display, paint_lines, &(uint32_t){frame * 977 + 5}));
            size_t size = DG_CANVAS_BYTES(lcd->panel.width, lcd->panel.height);
            const uint8_t *glass = rig_glass(lcd)->dots;
            REQUIRE(!strips || memcmp(whole[frame], glass, size) == 0, "run %d", run);
            memcpy(whole[frame], glass, size);
        }
    }
}

Test(flush, an_area_grows_to_whole_cells_and_no_further)
{
    rig *lcd = rig_start((rig_config){.panel = "hd44780-20x4,gaps"});
    CHECK_OK(dg_hd44780_print(&lcd->display, 0, 0, "ABCD\nEFGH"));
    lcd->log[0] = '\0';
    CHECK_OK(dg_display_flush_area(&lcd->display, (dg_rect){5, 3, 8, 6}));
    cr_assert_str_eq(lcd->log, "[81] 42 43");
    rig_flush(lcd);
    cr_assert_eq(rig_wrong_dots(lcd), 0);
}

static uint64_t before[80];

static void expect_old_new_or_blank(rig *lcd)
{
    const dg_canvas *glass = rig_glass(lcd);
    for (int cell = 0; cell < 80; cell++) {
        uint64_t shown = rig_cell(lcd, glass, cell % 20, cell / 20);
        uint64_t wanted = rig_cell(lcd, lcd->canvas, cell % 20, cell / 20);
        REQUIRE(shown == before[cell] || shown == wanted || shown == 0, "cell %d is stale", cell);
    }
}

/* A cell that keeps its slot changes a row at a time. */
static void expect_old_or_new_rows(rig *lcd)
{
    const dg_canvas *glass = rig_glass(lcd);
    for (int cell = 0; cell < 16; cell++) {
        uint64_t shown = rig_cell(lcd, glass, cell % 8, cell / 8);
        uint64_t wanted = rig_cell(lcd, lcd->canvas, cell % 8, cell / 8);
        for (uint64_t row = 0x1F; shown != 0 && row >> 40 == 0; row <<= 5) {
            REQUIRE(!((shown ^ before[cell]) & row) || !((shown ^ wanted) & row),
                    "cell %d is stale after %s", cell, lcd->log);
        }
        REQUIRE(wanted != before[cell] || shown == wanted, "cell %d flickers", cell);
    }
}

static void remember_canvas(const rig *lcd)
{
    int columns = lcd->panel.columns;
    for (int cell = 0; cell < columns * lcd->panel.rows; cell++) {
        before[cell] = rig_cell(lcd, lcd->canvas, cell % columns, cell / columns);
    }
}

Test(flush, no_cell_is_stale_or_flickers_after_any_write)
{
    uint32_t seed = 6;
    rig *lcd = rig_start((rig_config){.panel = "hd44780-8x2"});
    remember_canvas(lcd);
    lcd->watch = expect_old_or_new_rows;
    for (int frame = 0; frame < 300; frame++) {
        rig_scatter(lcd, 8, &seed);
        rig_flush(lcd);
        remember_canvas(lcd);
    }
    cr_assert_eq(rig_wrong_dots(lcd), 0);
}

Test(flush, no_cell_shows_a_stale_pattern_between_budgeted_calls)
{
    uint32_t seed = 2;
    rig *lcd = rig_start((rig_config){0});
    for (int frame = 0; frame < 30; frame++) {
        remember_canvas(lcd);
        rig_scatter(lcd, 8, &seed);
        flush_in_steps(lcd, 16, expect_old_new_or_blank);
    }
    cr_assert_eq(rig_wrong_dots(lcd), 0);
}

Test(flush, rotation_turns_the_dots)
{
    static const dg_point corners[] = {{1, 2}, {97, 1}, {98, 29}, {2, 30}};
    for (int turn = 0; turn < 4; turn++) {
        rig *lcd = rig_start((rig_config){.no_shadow = turn % 2});
        CHECK_OK(dg_display_set_orientation(&lcd->display, turn * 90, false));
        rig_flush(lcd);
        dg_draw_dot(lcd->canvas, 1, 2, DG_INK_SET);
        rig_flush(lcd);
        cr_assert(test_dot(rig_glass(lcd), corners[turn].x, corners[turn].y), "%d", turn * 90);
        cr_assert_eq(dg_hd44780_put_code(&lcd->display, 0, 0, 0x80),
                     turn ? DG_ERR_UNSUPPORTED : DG_OK);
    }
}

Test(flush, a_budget_converges_after_drawing_between_calls)
{
    uint32_t seed = 3;
    rig *lcd = rig_start((rig_config){.panel = "hd44780-40x4"});
    for (int call = 0; call < 60; call++) {
        rig_scatter(lcd, call % 5 ? 7 : 30, &seed);
        CHECK_OK(dg_hd44780_reserve(&lcd->display, 3, call % 7 ? NULL : (uint8_t[8]){1}, 8));
        cr_assert_leq(dg_display_flush_budget(&lcd->display, 20), DG_PENDING);
    }
    flush_in_steps(lcd, 20, NULL);
    cr_assert_eq(rig_wrong_dots(lcd), 0);
}

Test(flush, reading_back_gives_the_glass_and_keeps_the_cursor)
{
    uint32_t seed = 4;
    for (int run = 0; run < GEOMETRIES; run++) {
        rig *lcd = rig_start((rig_config){
            .panel = geometries[run], .bus_flags = DG_BUS_READS | (run % 2 ? DG_BUS_4BIT : 0U)});
        rig_scatter(lcd, slots(lcd), &seed);
        rig_draw_cell(lcd, 2, 0, 0);
        CHECK_OK(dg_hd44780_set_cursor(&lcd->display, 2, 0, DG_HD44780_CURSOR_LINE));
        rig_flush(lcd);
        dg_canvas *read;
        CHECK_OK(dg_canvas_new(&read, lcd->panel.width, lcd->panel.height));
        CHECK_OK(dg_display_read(&lcd->display, read));
        cr_assert_eq(test_wrong_dots(read, lcd->canvas), 0, "%s", geometries[run]);
        cr_assert_eq(rig_cell(lcd, rig_glass(lcd), 2, 0), 0x1F);
        dg_canvas_free(read);
    }
}

/* Nothing is drawn in the bottom row of any cell, so only a cursor can light it. */
static void expect_no_stray_cursor(rig *lcd)
{
    const dg_canvas *glass = rig_glass(lcd);
    for (int cell = 0; cell < 160; cell++) {
        REQUIRE(cell == 3 * 40 + 7 || !test_dot(glass, cell % 40 * 5, cell / 40 * 8 + 7),
                "a cursor shows in cell %d after %s", cell, lcd->log);
    }
}

Test(controls, the_cursor_survives_a_flush_and_never_strays)
{
    rig *lcd = rig_start((rig_config){.panel = "hd44780-40x4"});
    CHECK_OK(dg_hd44780_set_cursor(&lcd->display, 1, 0, DG_HD44780_CURSOR_LINE));
    EXPECT_TRAFFIC(lcd, "[81] [0E]");
    CHECK_OK(dg_hd44780_set_cursor(&lcd->display, 7, 3, DG_HD44780_CURSOR_BOTH));
    EXPECT_TRAFFIC(lcd, "[0C] [C7] [0F]");
    lcd->watch = expect_no_stray_cursor;
    CHECK_OK(dg_hd44780_print(&lcd->display, 0, 1, "€ł\n€ł\nabc"));
    flush_in_steps(lcd, 16, NULL);
    CHECK_OK(dg_display_set_on(&lcd->display, false));
    cr_assert_eq(rig_cell(lcd, rig_glass(lcd), 0, 3), 0);
    CHECK_OK(dg_display_set_on(&lcd->display, true));
    CHECK_OK(dg_display_refresh(&lcd->display));
    cr_assert_eq(rig_wrong_dots(lcd), 40);
    cr_assert_eq(rig_cell(lcd, dg_model_glass(lcd->model, 500), 7, 3), 0x1F);
}

Test(controls, the_shift_takes_the_short_way_and_survives_a_refresh)
{
    rig *lcd = rig_start((rig_config){.panel = "hd44780-16x2"});
    CHECK_OK(dg_hd44780_set_shift(&lcd->display, 38));
    CHECK_OK(dg_hd44780_print(&lcd->display, 0, 0, "A"));
    EXPECT_TRAFFIC(lcd, "[1C] [1C] [80] 41");
    CHECK_OK(dg_display_refresh(&lcd->display));
    cr_assert_eq(rig_cell(lcd, rig_glass(lcd), 2, 0), rig_rom_cell(lcd, 'A'));
    cr_assert_eq(rig_cell(lcd, rig_glass(lcd), 0, 0), 0);
    CHECK_OK(dg_hd44780_set_shift(&lcd->display, -42));
    EXPECT_TRAFFIC(lcd, "");
    CHECK_OK(dg_hd44780_set_shift(&lcd->display, 18));
    flush_in_steps(lcd, 16, NULL);
    CHECK_OK(dg_hd44780_set_shift(&lcd->display, 0));
    rig_flush(lcd);
    cr_assert_eq(rig_wrong_dots(lcd), 0);
}

Test(controls, off_blink_and_shift_survive_flushes_and_a_refresh)
{
    rig *lcd = rig_start((rig_config){.panel = "sed1278-16x2"});
    CHECK_OK(dg_display_set_on(&lcd->display, false));
    CHECK_OK(dg_hd44780_set_cursor(&lcd->display, 3, 1, DG_HD44780_CURSOR_BLINK));
    CHECK_OK(dg_hd44780_set_shift(&lcd->display, 1));
    CHECK_OK(dg_hd44780_print(&lcd->display, 1, 0, "A"));
    EXPECT_TRAFFIC(lcd, "[18] [81] 41 [C3] [09]");
    CHECK_OK(dg_display_refresh(&lcd->display));
    cr_assert_eq(rig_cell(lcd, rig_glass(lcd), 0, 0), 0);
    CHECK_OK(dg_display_set_on(&lcd->display, true));
    CHECK_OK(dg_hd44780_print(&lcd->display, 2, 0, "B"));
    EXPECT_TRAFFIC(lcd, "[0C] [82] 42 [C3] [0D]");
    cr_assert_eq(rig_cell(lcd, rig_glass(lcd), 0, 0), rig_rom_cell(lcd, 'A'));
    cr_assert_eq(rig_cell(lcd, rig_glass(lcd), 2, 1), rig_rom_cell(lcd, 0xFF));
    cr_assert_eq(rig_cell(lcd, dg_model_glass(lcd->model, 500), 2, 1), 0);
}

Test(controls, a_shift_after_a_repair_brings_no_junk_into_view)
{
    rig *lcd = rig_start((rig_config){.panel = "hd44780-16x2"});
    rig_power_cycle(lcd);
    CHECK_OK(dg_display_refresh(&lcd->display));
    for (int shift = 16; shift <= 24; shift += 8) {
        CHECK_OK(dg_hd44780_set_shift(&lcd->display, shift));
        flush_in_steps(lcd, 16, NULL);
        cr_assert_eq(rig_wrong_dots(lcd), 0);
    }
}

Test(state, follows_the_module_and_too_little_is_refused)
{
    cr_assert_lt(DG_HD44780_STATE_BYTES(16, 2), sizeof(dg_hd44780_state) / 2);
    for (int no_canvas = 0; no_canvas < 2; no_canvas++) {
        rig *lcd = rig_start((rig_config){.no_canvas = no_canvas});
        lcd->parts.state_size =
            no_canvas ? DG_HD44780_TEXT_STATE_BYTES(16, 2) : DG_HD44780_STATE_BYTES(16, 2);
        CHECK_FAILS(rig_restart(lcd), DG_ERR_MEMORY, "state");
    }
}
