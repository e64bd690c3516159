/* The planner on every shape of chip, with every choice of memory. */
#include "bare_chip.h"

#include <string.h>

static bare_chip bare;

static dg_rect everything(void)
{
    return (dg_rect){0, 0, bare.scene->width, bare.scene->height};
}

static void scroll(int rows)
{
    dg_scroll(bare.scene, everything(), 0, -rows);
    bare_noise(&bare, (dg_rect){0, rows > 0 ? bare.scene->height - rows : 0, bare.scene->width,
                                rows > 0 ? rows : -rows});
}

/* Changes the scene, and returns the area that may differ. */
static dg_rect change(void)
{
    dg_rect area = {test_random(&bare.seed, bare.scene->width),
                    test_random(&bare.seed, bare.scene->height), 0, 0};
    area.width = 1 + test_random(&bare.seed, bare.scene->width - area.x);
    area.height = 1 + test_random(&bare.seed, bare.scene->height - area.y);
    switch (test_random(&bare.seed, 4)) {
    case 0:
        bare_noise(&bare, area);
        return area;
    case 1:
        scroll(test_random(&bare.seed, 21) - 10);
        return everything();
    default:
        dg_draw_rect(bare.scene, area, DG_INK_XOR);
        return area;
    }
}

static dg_rect draw_change(void)
{
    dg_rect area = change();
    dg_bitmap scene = dg_canvas_bitmap(bare.scene), part = dg_bitmap_crop(&scene, area);
    dg_blit(dg_display_canvas(&bare.display), area.x, area.y, &part, DG_BLIT_COPY);
    return area;
}

static dg_status flush_within(int budget)
{
    dg_status status = dg_display_flush_budget(&bare.display, (uint32_t)budget);
    if (status > DG_PENDING || bare_writes(&bare) > budget) {
        cr_assert_fail("status %d after %d writes of %d", status, bare_writes(&bare), budget);
    }
    return status;
}

Test(chip, the_glass_follows_strips_areas_and_budgets)
{
    int missed_changes = 0;
    for (int i = 0; i < BARE_SHAPES * BARE_MEMORIES * 2; i++) {
        bool strip = i % 2;
        bare_open(&bare, i / 2 % BARE_SHAPES, i / 2 / BARE_SHAPES, strip);
        cr_assert_eq(bare_wrong_dots(&bare), 0, "case %d starts blank", i);
        for (int frame = 0; frame < 60; frame++) {
            dg_rect area = draw_change();
            if (strip) {
                bare_paint(&bare);
            } else if (frame % 3 == 0) {
                CHECK_OK(dg_display_flush_area(&bare.display, area));
            } else {
                int budget = 32 + frame % 2 * test_random(&bare.seed, 200), calls = 0;
                flush_within(budget);
                draw_change();
                while (flush_within(budget) == DG_PENDING && ++calls < 500) {
                }
                cr_assert_lt(calls, 500, "case %d does not converge", i);
            }
            if (bare.checksums && bare_wrong_dots(&bare)) {
                /* About one is due, among so many changed groups. */
                cr_assert_leq(++missed_changes, 2);
                dg_display_invalidate(&bare.display);
                bare_paint(&bare);
            }
            cr_assert_eq(bare_wrong_dots(&bare), 0, "case %d, frame %d", i, frame);
        }
        bare_close(&bare);
    }
}

static int toggle_two(int x, int y, int other_x, int other_y)
{
    dg_draw_dot(bare.scene, x, y, DG_INK_XOR);
    dg_draw_dot(bare.scene, other_x, other_y, DG_INK_XOR);
    int writes = bare_paint(&bare);
    cr_assert_eq(bare_wrong_dots(&bare), 0);
    return writes;
}

Test(chip, gaps_are_bridged_up_to_the_cost_of_a_seek_on_the_wire)
{
    bare_open(&bare, WIDE_PAGES, BARE_SHADOW, false);
    cr_assert_eq(toggle_two(10, 0, 12, 0), 3 + 3);
    cr_assert_eq(toggle_two(10, 0, 17, 0), 3 + 1 + 2 + 1);
    cr_assert_eq(toggle_two(63, 0, 64, 0), 3 + 2, "the pointer goes on from span to span");
    bare.bus.flags = DG_BUS_I2C;
    cr_assert_eq(toggle_two(10, 0, 17, 0), 3 + 8);
    cr_assert_eq(toggle_two(10, 0, 18, 0), 3 + 1 + 2 + 1);
    bare_close(&bare);
}

Test(chip, a_pointer_that_runs_on_bridges_the_end_of_a_line)
{
    bare_open(&bare, RUNNING_ROWS, BARE_SHADOW, false);
    cr_assert_eq(toggle_two(532, 3, 0, 4), 5 + 2);
    cr_assert_eq(toggle_two(532 - 16, 3, 16, 4), 5 + 6);
    cr_assert_eq(toggle_two(532 - 24, 3, 24, 4), 5 + 1 + 5 + 1);
    CHECK_OK(dg_display_refresh(&bare.display));
    cr_assert_eq(bare_writes(&bare), 1 + 40 * 67 + 40 / 8 * 5, "a rewrite seeks every 8 lines");
    bare_close(&bare);
}

Test(chip, words_and_lines_go_whole)
{
    bare_open(&bare, FOLDED_WORDS, BARE_SHADOW, false);
    cr_assert_eq(toggle_two(9, 0, 9, 1), 2 * (2 + 2));
    cr_assert_eq(toggle_two(127, 5, 0, 37), 2 + 4, "the lower half continues the line");
    bare_close(&bare);
    bare_open(&bare, WHOLE_LINES, BARE_SHADOW, false);
    cr_assert_eq(toggle_two(50, 2, 143, 9), 2 * (4 + 18));
    CHECK_FAILS(dg_display_flush_budget(&bare.display, 31), DG_ERR_ARG, "at least 32");
    cr_assert_eq(dg_display_least_budget(&bare.display), 32);
    bare_close(&bare);
}

Test(chip, lines_across_turned_strips_need_a_shadow)
{
    for (int memory = 0; memory < BARE_MEMORIES; memory++) {
        bare_open(&bare, WHOLE_LINES, memory, true);
        CHECK_OK(dg_display_set_orientation(&bare.display, 90, false));
        CHECK_FAILS(dg_display_paint(&bare.display, bare_copy_scene, bare.scene),
                    memory == BARE_SHADOW ? DG_OK : DG_ERR_UNSUPPORTED, "");
        bare_close(&bare);
    }
}

Test(chip, short_glass_scrolls_and_writes_the_pages_that_come_in)
{
    bare_open(&bare, SHORT_GLASS, BARE_SHADOW, false);
    bare_noise(&bare, everything());
    bare_paint(&bare);
    for (int frame = 0; frame < 150; frame++) {
        int rows = frame < 70 ? 1 : -1;
        scroll(rows);
        cr_assert_eq(bare_paint(&bare), 1 + 3 + 72);
        cr_assert_eq(dg_display_report(&bare.display)->scrolled, rows);
        cr_assert_eq(bare_wrong_dots(&bare), 0);
    }
    cr_assert_eq(bare_paint(&bare), 0);
    bare_close(&bare);
}

Test(chip, checksums_send_the_groups_that_differ_and_one_more)
{
    for (int strip = 0; strip < 2; strip++) {
        bare_open(&bare, SHORT_GLASS, BARE_CHECKSUMS, strip);
        cr_assert_eq(bare_paint(&bare), 1 + 5 * (3 + 72));
        cr_assert_eq(bare_paint(&bare), 3 + 8);
        cr_assert_eq(toggle_two(8, 0, 23, 7), 3 + 16 + 3 + 8);
        bare_close(&bare);
    }
}

Test(chip, a_change_that_checksums_miss_heals_within_a_frame_for_each_group)
{
    static const int groups[BARE_SHAPES] = {17 * 8, 9 * 5, 11 * 6, 9 * 40, 4 * 32, 24};
    for (int i = 0; i < 2 * BARE_SHAPES; i++) {
        bare_open(&bare, i / 2, BARE_CHECKSUMS, i % 2);
        bare_paint(&bare);
        for (int round = 0; round < 2; round++) {
            memset(bare.ram, 0xFF, sizeof bare.ram);
            for (int frame = 0; frame < groups[i / 2]; frame++) {
                bare_paint(&bare);
            }
            cr_assert_eq(bare_wrong_dots(&bare), 0, "case %d", i);
        }
        bare_close(&bare);
    }
}

Test(chip, checksums_are_refused_with_a_shadow_or_too_little_room)
{
    uint16_t sums[DG_CHECKSUM_BYTES(128, 64) / 2];
    cr_assert_eq(sizeof sums, 256);
    bare_open(&bare, FOLDED_WORDS, BARE_SHADOW, false);
    CHECK_FAILS(dg_display_use_checksums(&bare.display, sums, 256), DG_ERR_ARG, "no shadow");
    bare_close(&bare);
    bare_open(&bare, FOLDED_WORDS, BARE_NOTHING, false);
    CHECK_FAILS(dg_display_use_checksums(&bare.display, sums, 255), DG_ERR_MEMORY, "256 bytes");
    bare_abilities.planned = false;
    CHECK_FAILS(dg_display_use_checksums(&bare.display, sums, 256), DG_ERR_UNSUPPORTED, "cannot");
    bare_close(&bare);
}

Test(chip, an_incomplete_chip_is_refused_by_name)
{
    static const char *const phrases[] = {"struct_size", "layout",         "write",
                                          "word_bytes",  "line_seek_cost", "send_start_line"};
    for (int i = 0; i < 6; i++) {
        bare_open(&bare, WIDE_PAGES, BARE_SHADOW, false);
        dg_chip *chip = &bare.chip;
        chip->struct_size = i == 0 ? 0 : chip->struct_size;
        chip->layout = i == 1 ? NULL : chip->layout;
        chip->write = i == 2 ? NULL : chip->write;
        chip->word_bytes = i == 3 ? 3 : 0;
        chip->line_seek_cost = i == 4 ? 1 : 2;
        chip->send_start_line = i == 5 ? NULL : chip->send_start_line;
        CHECK_FAILS(dg_display_flush(&bare.display), i ? DG_ERR_ARG : DG_ERR_VERSION, phrases[i]);
        bare_close(&bare);
    }
}

Test(chip, words_and_folds_are_refused_where_bytes_are_columns)
{
    for (int i = 0; i < 2; i++) {
        bare_open(&bare, WIDE_PAGES, BARE_SHADOW, false);
        bare.chip.word_bytes = i == 0 ? 2 : 1;
        bare.chip.fold_rows = i == 0 ? 0 : 32;
        CHECK_FAILS(dg_display_flush(&bare.display), DG_ERR_ARG, "need dg_bytes_are_rows");
        bare_close(&bare);
    }
}

Test(chip, a_ring_that_the_planner_cannot_follow_is_refused)
{
    bare_open(&bare, ODD_PAGES, BARE_SHADOW, false);
    bare.chip.ring_rows = 45;
    CHECK_FAILS(dg_display_flush(&bare.display), DG_ERR_ARG, "whole pages");
    bare.chip.ring_rows = 48;
    CHECK_OK(dg_display_flush(&bare.display));
    bare_close(&bare);
    bare_open(&bare, RUNNING_ROWS, BARE_SHADOW, false);
    bare.chip.ring_rows = 48;
    CHECK_FAILS(dg_display_flush(&bare.display), DG_ERR_ARG, "ring_rows");
    bare_close(&bare);
    bare_open(&bare, FOLDED_WORDS, BARE_SHADOW, false);
    bare.chip.runs_on = true; /* which makes the bare chip scroll */
    CHECK_FAILS(dg_display_flush(&bare.display), DG_ERR_ARG, "no fold_rows");
    bare_close(&bare);
}

Test(chip, a_tile_past_the_ring_is_refused)
{
    bare_open(&bare, ODD_PAGES, BARE_SHADOW, false);
    bare.panel.tile_count = 1;
    bare.panel.tile_width = 85;
    bare.panel.tile_height = 45;
    bare.panel.tiles[0] = (dg_tile){.first_line = 1};
    CHECK_FAILS(dg_display_flush(&bare.display), DG_ERR_ARG, "ring_rows of at least 46");
    bare_close(&bare);
}

/* The sanitizers see a read outside the turn buffer, whose rows are 2 bytes long. */
Test(chip, a_shadow_follows_strips_that_run_down_the_glass)
{
    bare_open(&bare, WIDE_PAGES, BARE_SHADOW, true);
    CHECK_OK(dg_display_set_orientation(&bare.display, 90, false));
    dg_canvas *turned = NULL;
    CHECK_OK(dg_canvas_new(&turned, 64, 132));
    dg_draw_dot(turned, 0, 0, DG_INK_SET);
    dg_draw_dot(turned, 63, 70, DG_INK_SET);
    dg_draw_dot(bare.scene, 131, 0, DG_INK_SET);
    dg_draw_dot(bare.scene, 61, 63, DG_INK_SET);
    CHECK_OK(dg_display_paint(&bare.display, bare_copy_scene, turned));
    cr_assert_eq(bare_writes(&bare), 2 * (3 + 1));
    cr_assert_eq(bare_wrong_dots(&bare), 0);
    dg_canvas_free(turned);
    bare_close(&bare);
}
