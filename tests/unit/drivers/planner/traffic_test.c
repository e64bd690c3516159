/* How many writes the planner needs, and how long they take. */
#include "rig.h"

static rig r;

static void close_rig(void)
{
    rig_close(&r);
}

TestSuite(traffic, .fini = close_rig);

static int scrolled(void)
{
    return dg_display_report(&r.display)->scrolled;
}

static void start_with_noise(const char *panel, unsigned mode)
{
    rig_open(&r, panel, mode);
    rig_noise(&r, rig_everything(&r));
    rig_show(&r);
}

static int toggle(int x, int y, int width)
{
    dg_fill_rect(r.scene, (dg_rect){x, y, width, 1}, DG_INK_XOR);
    return rig_show(&r);
}

Test(traffic, an_unchanged_frame_sends_and_reads_nothing)
{
    start_with_noise("g1216", RIG_READS);
    uint64_t before = dg_model_clock_ns(r.model);
    cr_assert_eq(rig_show(&r), 0);
    cr_assert_eq(dg_display_report(&r.display)->reads, 0);
    cr_assert_eq(dg_model_clock_ns(r.model), before);
}

Test(traffic, only_the_part_of_an_address_that_differs_is_sent)
{
    rig_open(&r, "g1216", 0);
    cr_assert_eq(toggle(10, 0, 1), 3, "page, column, byte");
    dg_draw_dot(r.scene, 30, 1, DG_INK_SET);
    cr_assert_eq(toggle(40, 0, 1), 3 + 2, "then column, byte");
}

Test(traffic, a_gap_is_written_through_unless_a_seek_is_cheaper)
{
    rig_open(&r, "g1216", 0);
    for (int gap = 1; gap <= 2; gap++) {
        dg_draw_dot(r.scene, 10, 0, DG_INK_XOR);
        cr_assert_eq(toggle(11 + gap, 0, 1), 5);
        cr_assert_eq(dg_display_report(&r.display)->data, gap == 1 ? 3 : 2);
    }
}

/* A run costs its column and its bytes, and a gap of one byte is written through. */
Test(traffic, scattered_changes_cost_just_their_runs)
{
    start_with_noise("g1216", RIG_NO_SCROLL);
    for (int frame = 0; frame < 100; frame++) {
        int writes = 1, last = -3;
        for (int x = test_random(&r.seed, 30); x < 64; x += 1 + test_random(&r.seed, 12)) {
            dg_draw_dot(r.scene, x, 16 + test_random(&r.seed, 8), DG_INK_XOR);
            writes += x - last == 1 ? 1 : 2;
            last = x;
        }
        cr_assert_eq(rig_show(&r), writes, "frame %d", frame);
    }
}

Test(traffic, an_hd44102_address_is_one_write)
{
    rig_open(&r, "f1016", 0);
    cr_assert_eq(toggle(46, 0, 4), 1 + 4);
    dg_fill_rect(r.scene, rig_everything(&r), DG_INK_SET);
    cr_assert_eq(rig_show(&r), 4 * 4 * (1 + 50));
}

Test(traffic, chips_take_turns_to_hide_their_busy_time)
{
    for (int i = 0; i < RIG_LISTED_PANELS; i++) {
        rig_close(&r);
        rig_open(&r, rig_panels[i], 0);
        rig_noise(&r, rig_everything(&r));
        uint64_t before = dg_model_clock_ns(r.model);
        uint64_t in_a_row = (uint64_t)rig_show(&r) * r.panel.timing.busy_ns;
        cr_assert_leq((dg_model_clock_ns(r.model) - before) * (r.panel.chips > 1 ? 2 : 1),
                      in_a_row * 105 / 100, "%s", rig_panels[i]);
    }
}

Test(traffic, polled_chips_take_turns_too)
{
    rig_open(&r, "g1216", RIG_READS);
    rig_noise(&r, rig_everything(&r));
    uint64_t before = dg_model_clock_ns(r.model);
    uint64_t in_a_row = (uint64_t)rig_show(&r) * 3 * 1000000000 / r.panel.clock_hz;
    cr_assert_leq(dg_model_clock_ns(r.model) - before, in_a_row * 6 / 10);
}

Test(traffic, without_a_shadow_only_the_dirty_bytes_go)
{
    for (unsigned small = 0; small <= RIG_SMALL; small += RIG_SMALL) {
        rig_close(&r);
        rig_open(&r, "g1216", RIG_NO_SHADOW | small);
        dg_fill_rect(r.canvas, (dg_rect){70, 15, 5, 2}, DG_INK_SET);
        CHECK_OK(dg_display_flush(&r.display));
        cr_assert_eq(rig_writes(&r), 2 * (2 + 5));
    }
}

Test(traffic, any_distance_scrolls_in_hardware)
{
    start_with_noise("g1216", 0);
    for (int rows = -48; rows <= 48; rows += rows == -1 ? 2 : 1) {
        rig_scroll(&r, rig_everything(&r), rows);
        int pages = ((rows < 0 ? -rows : rows) + 14) / 8;
        cr_assert_leq(rig_show(&r), 2 + pages * 2 * 66, "%d rows", rows);
        cr_assert_eq(scrolled(), rows);
    }
}

Test(traffic, a_header_and_a_footer_stay_put)
{
    start_with_noise("g1216", 0);
    rig_scroll(&r, (dg_rect){0, 8, 128, 48}, 8);
    cr_assert_leq(rig_show(&r), 2 + 3 * 2 * 66);
    cr_assert_eq(scrolled(), 8);
}

Test(traffic, a_small_window_is_cheaper_to_redraw)
{
    start_with_noise("g1216", 0);
    rig_scroll(&r, (dg_rect){0, 8, 128, 16}, 2);
    cr_assert_leq(rig_show(&r), 2 * 2 * 66);
    cr_assert_eq(scrolled(), 0);
}

Test(traffic, a_new_picture_goes_back_to_the_page_grid)
{
    start_with_noise("g1216", 0);
    rig_scroll(&r, rig_everything(&r), 3);
    rig_show(&r);
    rig_noise(&r, rig_everything(&r));
    rig_show(&r);
    dg_fill_rect(r.scene, (dg_rect){0, 16, 30, 8}, DG_INK_XOR);
    cr_assert_leq(rig_show(&r), 2 + 30);
}

Test(traffic, the_fold_scrolls)
{
    start_with_noise("g1213", 0);
    rig_scroll(&r, rig_everything(&r), 8);
    cr_assert_leq(rig_show(&r), 1 + 2 * 66);
}

Test(traffic, the_hd44102_scrolls_by_pages_only)
{
    start_with_noise("f1016", 0);
    rig_scroll(&r, rig_everything(&r), -8);
    cr_assert_leq(rig_show(&r), 4 + 4 * 51);
    cr_assert_eq(scrolled(), -8);
    rig_scroll(&r, rig_everything(&r), 3);
    rig_show(&r);
    cr_assert_eq(scrolled(), 0);
}

Test(traffic, mirrored_tiles_and_turned_canvases_scroll)
{
    start_with_noise("g1216,tile2=64:0:1:0:1", 0);
    rig_turn(&r, 90, false);
    rig_noise(&r, rig_everything(&r));
    rig_show(&r);
    dg_scroll(r.scene, rig_everything(&r), -8, 0);
    cr_assert_leq(rig_show(&r), 2 + 2 * 66);
    cr_assert_eq(scrolled(), 8);
}

Test(traffic, scrolling_can_be_switched_off)
{
    start_with_noise("g1216", RIG_NO_SCROLL);
    rig_scroll(&r, rig_everything(&r), 8);
    cr_assert_gt(rig_show(&r), 1000);
    cr_assert_eq(scrolled(), 0);
}
