/* The search for vertical moves. */
#include "drivers/planner/search.h"
#include "support/check.h"

#include <stdlib.h>
#include <string.h>

enum { STRIDE = 40, ROWS = 240, LINE = 10 };

/* A long document: lines of text with one prefix, doubled rows, and blank rows between lines. */
static uint8_t document[3 * ROWS][STRIDE];

static void write_document(void)
{
    uint32_t seed = 5;
    for (int y = 0; y < 3 * ROWS; y++) {
        int length = y % LINE < 8 ? 8 + y / LINE * 7 % 25 : 0;
        for (int x = 0; x < length; x++) {
            int fresh = x < 6 ? 1 + x + y % LINE : test_random(&seed, 256);
            document[y][x] = y % 2 ? document[y - 1][x] : (uint8_t)fresh;
        }
    }
}

TestSuite(search, .init = write_document);

static uint8_t before[ROWS][STRIDE], now[ROWS][STRIDE];

static int best_shift(int before_top)
{
    return dg_search_shift(&(dg_frame){.dots = *now, .stride = STRIDE}, ROWS, *before, before_top);
}

Test(search, finds_any_distance_in_a_ring)
{
    for (int shift = 40 - ROWS; shift <= ROWS - 40; shift++) {
        int top = (shift + ROWS) * 7 % ROWS;
        for (int y = 0; y < ROWS; y++) {
            memcpy(before[(top + y) % ROWS], document[ROWS + y], STRIDE);
        }
        memcpy(now, document[ROWS + shift], sizeof now);
        cr_expect_eq((best_shift(top) - shift) % ROWS, 0, "%d, not %d", best_shift(top), shift);
    }
}

Test(search, sees_past_a_header_a_footer_and_a_scroll_bar_in_either_polarity)
{
    for (int shift = -60; shift <= 60; shift += 3) {
        uint8_t paper = shift % 2 ? 0xFF : 0;
        for (int y = 0; y < ROWS; y++) {
            bool fixed = y < 30 || y >= ROWS - 20;
            for (int x = 0; x < STRIDE; x++) {
                before[y][x] = document[ROWS + y][x] ^ paper;
                now[y][x] = document[ROWS + y + (fixed ? 0 : shift)][x] ^ paper;
            }
            before[y][STRIDE - 1] = now[y][STRIDE - 1] = (uint8_t)y;
        }
        cr_assert_eq(best_shift(0), shift);
    }
}

Test(search, finds_nothing_where_only_a_few_lines_change)
{
    for (int y = 0; y + 2 * LINE <= ROWS; y += LINE) {
        memcpy(before, document, sizeof before);
        memcpy(now, document, sizeof now);
        memcpy(now[y], document[(y + 5 * LINE) % ROWS], (size_t)2 * LINE * STRIDE);
        cr_assert_eq(best_shift(0), 0, "at row %d", y);
    }
}

Test(search, stays_inside_pictures_of_any_size)
{
    uint32_t seed = 2;
    for (int rows = 1; rows <= DG_SEARCH_MAX_ROWS + 1; rows++) {
        size_t stride = 1 + (size_t)rows % 5, size = (size_t)rows * stride;
        uint8_t *dots = malloc(2 * size);
        for (size_t i = 0; i < 2 * size; i++) {
            dots[i] = (uint8_t)test_random(&seed, 2);
        }
        dg_frame frame = {.dots = dots, .stride = stride};
        cr_assert_lt(abs(dg_search_shift(&frame, rows, dots + size, test_random(&seed, rows))),
                     rows);
        free(dots);
    }
}
