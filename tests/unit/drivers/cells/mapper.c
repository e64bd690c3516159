/* The mapper against an exhaustive search, and its traffic. */
#include "rig.h"

#include "fonts/rom/contents.h"

#include <string.h>

enum { MOST_SHAPES = 11, GROUPS = 1 << MOST_SHAPES };

typedef struct {
    int count, slots;
    uint64_t dots[MOST_SHAPES];
    int copies[MOST_SHAPES];
} puzzle;

static int least(int one, int other)
{
    return one < other ? one : other;
}

static int rom_error(const rig *lcd, uint64_t dots)
{
    int error = 64;
    for (int code = 16; code < 256; code++) {
        if (dg_rom_trusts(lcd->panel.rom, (uint8_t)code)) {
            error = least(error, __builtin_popcountll(dots ^ rig_rom_cell(lcd, code)));
        }
    }
    return error;
}

/* The best single pattern for a group gets each dot wrong for that dot's minority. */
static int shared_error(const puzzle *cells, int group)
{
    int error = 0;
    for (int dot = 0; dot < 40; dot++) {
        int votes[2] = {0};
        for (int shape = 0; shape < cells->count; shape++) {
            votes[cells->dots[shape] >> dot & 1] += (group >> shape & 1) * cells->copies[shape];
        }
        error += least(votes[0], votes[1]);
    }
    return error;
}

/* Tries every way of dividing the shapes among the slots and the ROM. */
static int fewest_wrong_dots(const rig *lcd, const puzzle *cells)
{
    static int shared[GROUPS];
    static int best[GROUPS];
    int all = (1 << cells->count) - 1;
    for (int group = 1; group <= all; group++) {
        int shape = __builtin_ctz((unsigned)group);
        shared[group] = shared_error(cells, group);
        best[group] = group == 1 << shape
                          ? rom_error(lcd, cells->dots[shape]) * cells->copies[shape]
                          : best[1 << shape] + best[group & (group - 1)];
    }
    for (int slot = 0; slot < cells->slots; slot++) {
        for (int group = all; group > 0; group--) {
            for (int part = group; part > 0; part = (part - 1) & group) {
                best[group] = least(best[group], shared[part] + best[group ^ part]);
            }
        }
    }
    return best[all];
}

/* Variations on a few themes, as in real pictures, with more shapes than slots. */
static puzzle draw_puzzle(rig *lcd, uint32_t *seed)
{
    puzzle cells = {.slots = test_random(seed, 2) ? 8 : 1 + test_random(seed, 7)};
    cells.count = cells.slots + 1 + test_random(seed, MOST_SHAPES - cells.slots);
    uint64_t themes[6] = {rig_rom_cell(lcd, 0xFF), 0};
    for (int theme = 2; theme < 6; theme++) {
        themes[theme] = rig_random_cell(lcd, seed);
    }
    for (int shape = 0, cell = 0; shape < cells.count; shape++) {
        cells.dots[shape] = themes[test_random(seed, 6)];
        for (int flips = 1 + test_random(seed, 10); flips > 0; flips--) {
            cells.dots[shape] ^= UINT64_C(1) << test_random(seed, 40);
        }
        cells.copies[shape] = 1 + test_random(seed, 3);
        for (int copy = 0; copy < cells.copies[shape]; copy++, cell++) {
            rig_draw_cell(lcd, cell % 20, cell / 20, cells.dots[shape]);
        }
    }
    for (int slot = cells.slots; slot < 8; slot++) {
        CHECK_OK(dg_hd44780_reserve(&lcd->display, slot, (uint8_t[8]){0}, 8));
    }
    return cells;
}

Test(mapper, comes_close_to_an_exhaustive_search)
{
    enum { ROUNDS = 200 };
    uint32_t seed = 1;
    int optimal = 0;
    int ours = 0;
    int ideal = 0;
    for (int round = 0; round < ROUNDS; round++) {
        rig *lcd = rig_start((rig_config){0});
        puzzle cells = draw_puzzle(lcd, &seed);
        rig_flush(lcd);
        int wrong = rig_wrong_dots(lcd);
        int fewest = fewest_wrong_dots(lcd, &cells);
        REQUIRE(wrong >= fewest && wrong <= fewest + 2, "round %d: %d, not %d", round, wrong,
                fewest);
        optimal += wrong == fewest;
        ours += wrong;
        ideal += fewest;
    }
    cr_log_info("optimal in %d of %d; %d wrong dots against %d", optimal, ROUNDS, ours, ideal);
    cr_assert_geq(optimal, ROUNDS * 97 / 100);
}

Test(mapper, each_cell_takes_the_nearest_of_rom_and_slots)
{
    uint32_t seed = 2;
    rig *lcd = rig_start((rig_config){0});
    rig_scatter(lcd, 60, &seed);
    rig_flush(lcd);
    const dg_canvas *glass = rig_glass(lcd);
    for (int cell = 0; cell < 80; cell++) {
        uint64_t dots = rig_cell(lcd, lcd->canvas, cell % 20, cell / 20);
        int nearest = rom_error(lcd, dots);
        for (int other = 0; other < 80; other++) {
            uint64_t shown = rig_cell(lcd, glass, other % 20, other / 20);
            nearest = least(nearest, __builtin_popcountll(dots ^ shown));
        }
        cr_assert_eq(__builtin_popcountll(dots ^ rig_cell(lcd, glass, cell % 20, cell / 20)),
                     nearest);
    }
}

Test(mapper, a_still_picture_stays_still_while_text_changes)
{
    uint32_t seed = 3;
    rig *lcd = rig_start((rig_config){.no_shadow = true});
    rig_scatter(lcd, 60, &seed);
    rig_draw_cell(lcd, 0, 0, 0);
    rig_flush(lcd);
    cr_assert_gt(dg_display_report(&lcd->display)->wrong_dots, 0);
    dg_fill_rect(lcd->canvas, (dg_rect){0, 0, 100, 32}, DG_INK_XOR);
    dg_fill_rect(lcd->canvas, (dg_rect){0, 0, 100, 32}, DG_INK_XOR);
    EXPECT_TRAFFIC(lcd, "");
    CHECK_OK(dg_hd44780_print(&lcd->display, 0, 0, "7"));
    EXPECT_TRAFFIC(lcd, "[80] 37");
    cr_assert_eq(dg_display_report(&lcd->display)->wrong_dots, (uint32_t)rig_wrong_dots(lcd));
}

Test(traffic, one_unchanged_cell_is_stepped_over_and_two_are_skipped)
{
    rig *lcd = rig_start((rig_config){0});
    CHECK_OK(dg_hd44780_print(&lcd->display, 0, 0, "A B  C"));
    EXPECT_TRAFFIC(lcd, "[80] 41 20 42 [85] 43");
    CHECK_OK(dg_hd44780_print(&lcd->display, 6, 0, "D"));
    EXPECT_TRAFFIC(lcd, "44");
}

#define DIAGONAL UINT64_C(0x8208208000) /* Rows 10 08 04 02 01. */

Test(traffic, a_pattern_keeps_its_slot_and_a_new_one_goes_off_the_glass)
{
    rig *lcd = rig_start((rig_config){0});
    rig_draw_cell(lcd, 0, 0, DIAGONAL);
    EXPECT_TRAFFIC(lcd, "[40] 10 08 04 02 01 [80] 00");
    rig_draw_cell(lcd, 0, 0, DIAGONAL | 1);
    EXPECT_TRAFFIC(lcd, "[48] 10 08 04 02 01 [4F] 01 [80] 01");
    rig_draw_cell(lcd, 0, 0, DIAGONAL);
    EXPECT_TRAFFIC(lcd, "[80] 00");
}

Test(traffic, with_every_slot_in_use_only_changed_rows_are_sent)
{
    rig *lcd = rig_start((rig_config){0});
    for (int column = 0; column < 8; column++) {
        rig_draw_cell(lcd, column, 0, DIAGONAL | (unsigned)column);
    }
    rig_flush(lcd);
    rig_draw_cell(lcd, 3, 0, DIAGONAL | 0x1F);
    cr_assert_eq(strlen(rig_flush(lcd)), strlen("[5F] 1F"));
    cr_assert_eq(rig_wrong_dots(lcd), 0);
}

Test(reserve, a_slot_is_the_users_until_given_back)
{
    uint32_t seed = 4;
    rig *lcd = rig_start((rig_config){0});
    uint8_t rows[8] = {0x10, 0x08, 0x04, 0x02, 0x01};
    CHECK_OK(dg_hd44780_reserve(&lcd->display, 2, rows, sizeof rows));
    CHECK_OK(dg_hd44780_put_code(&lcd->display, 0, 0, 2));
    rig_draw_cell(lcd, 1, 0, DIAGONAL);
    EXPECT_TRAFFIC(lcd, "[50] 10 08 04 02 01 [80] 02 02");

    for (int column = 1; column <= 8; column++) {
        rig_draw_cell(lcd, column, 0, rig_random_cell(lcd, &seed));
    }
    rig_flush(lcd);
    cr_assert_eq(rig_cell(lcd, rig_glass(lcd), 0, 0), DIAGONAL);
    cr_assert_gt(dg_display_report(&lcd->display)->wrong_dots, 0);
    rows[7] = 0x01;
    CHECK_OK(dg_hd44780_reserve(&lcd->display, 2, rows, sizeof rows));
    rig_flush(lcd);
    cr_assert_eq(rig_cell(lcd, rig_glass(lcd), 0, 0), DIAGONAL | 1);

    CHECK_OK(dg_hd44780_reserve(&lcd->display, 2, NULL, 0));
    rig_flush(lcd);
    cr_assert_eq(rig_cell(lcd, rig_glass(lcd), 0, 0), 0);
    cr_assert_eq(dg_display_report(&lcd->display)->wrong_dots, 0);
}

#define ALL_DOTS ((UINT64_C(1) << 40) - 1)

static const uint8_t diagonal_rows[8] = {0x10, 0x08, 0x04, 0x02, 0x01};

Test(reserve, drawing_over_a_pattern_works_as_on_any_picture)
{
    rig *lcd = rig_start((rig_config){0});
    CHECK_OK(dg_hd44780_reserve(&lcd->display, 5, diagonal_rows, 8));
    CHECK_OK(dg_hd44780_print(&lcd->display, 0, 0, "\x05\x05\x05"));
    dg_fill_rect(lcd->canvas, (dg_rect){0, 0, 6, 8}, DG_INK_XOR);
    rig_flush(lcd);
    cr_assert_eq(rig_cell(lcd, rig_glass(lcd), 0, 0), DIAGONAL ^ ALL_DOTS);
    cr_assert_eq(rig_cell(lcd, rig_glass(lcd), 1, 0), DIAGONAL ^ UINT64_C(0x8421084210));
    cr_assert_eq(rig_cell(lcd, rig_glass(lcd), 2, 0), DIAGONAL);
}

/* Such a pattern is a tag on the canvas. */
Test(reserve, a_pattern_that_the_rom_has_too_can_be_inverted_and_rewritten_alone)
{
    rig *lcd = rig_start((rig_config){0});
    CHECK_OK(dg_hd44780_reserve(&lcd->display, 1, (uint8_t[8]){0, 0, 0, 0x1F}, 8));
    CHECK_OK(dg_hd44780_print(&lcd->display, 0, 0, "\x01\x01-"));
    dg_fill_rect(lcd->canvas, (dg_rect){0, 0, 5, 8}, DG_INK_XOR);
    rig_flush(lcd);
    cr_assert_eq(rig_cell(lcd, rig_glass(lcd), 0, 0), rig_rom_cell(lcd, '-') ^ ALL_DOTS);
    CHECK_OK(dg_hd44780_reserve(&lcd->display, 1, diagonal_rows, 8));
    rig_flush(lcd);
    cr_assert_eq(rig_cell(lcd, rig_glass(lcd), 0, 0), DIAGONAL ^ ALL_DOTS);
    cr_assert_eq(rig_cell(lcd, rig_glass(lcd), 1, 0), DIAGONAL);
    cr_assert_eq(rig_cell(lcd, rig_glass(lcd), 2, 0), rig_rom_cell(lcd, '-'));
}

Test(reserve, cells_follow_their_own_slot_through_any_patterns)
{
    uint32_t seed = 8;
    rig *lcd = rig_start((rig_config){.panel = "hd44780-16x2,gaps", .no_shadow = true});
    uint8_t tops[3] = {0};
    for (int slot = 0; slot < 3; slot++) {
        CHECK_OK(dg_hd44780_reserve(&lcd->display, slot, (uint8_t[8]){0}, 8));
        CHECK_OK(dg_hd44780_put_code(&lcd->display, 13 + slot, 1, slot));
    }
    dg_canvas_set_clip(lcd->canvas, (dg_rect){0, 0, 1, 1});
    for (int round = 0; round < 200; round++) {
        int slot = test_random(&seed, 3);
        tops[slot] = (uint8_t)test_random(&seed, 4);
        CHECK_OK(dg_hd44780_reserve(&lcd->display, slot, (uint8_t[8]){tops[slot]}, 8));
        rig_flush(lcd);
        for (slot = 0; slot < 3; slot++) {
            REQUIRE(rig_cell(lcd, rig_glass(lcd), 13 + slot, 1) == (uint64_t)tops[slot] << 35,
                    "round %d, slot %d", round, slot);
        }
    }
}
