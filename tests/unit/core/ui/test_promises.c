/* What ui.h promises of every piece, on seeded random cases. */
#include <dotglass/dotglass.h>
#include <limits.h>
#include <string.h>

#include "sample_menu.h"
#include "support/check.h"
#include "support/picture.h"

enum { WIDTH = 101, HEIGHT = 83, PIECES = 8, CHART = 7, VALUES = 40, CASES = 2000 };

typedef struct scene {
    int piece;
    dg_rect area;
    dg_point origin;
    int values[VALUES];
    size_t count;
} scene;

typedef struct sheet {
    dg_canvas canvas;
    uint8_t dots[DG_CANVAS_BYTES(WIDTH, HEIGHT)];
} sheet;

static int any_number(uint32_t *seed, int least, int most)
{
    static const int extremes[] = {INT_MIN, INT_MIN + 1, -32768, 32767, INT_MAX - 1, INT_MAX};
    if (test_random(seed, 16) == 0) {
        return extremes[test_random(seed, sizeof extremes / sizeof *extremes)];
    }
    return least + test_random(seed, most - least + 1);
}

static scene any_scene(uint32_t *seed)
{
    scene made = {.piece = test_random(seed, PIECES)};
    made.area.x = any_number(seed, -10, 30);
    made.area.y = any_number(seed, -10, 30);
    made.area.width = any_number(seed, -1, 100);
    made.area.height = any_number(seed, -1, 80);
    made.origin.x = any_number(seed, -5, 5);
    made.origin.y = any_number(seed, -5, 5);
    made.count = (size_t)test_random(seed, VALUES + 1);
    for (int i = 0; i < VALUES; i++) {
        made.values[i] = any_number(seed, -3, 12);
    }
    return made;
}

static void draw_chart(dg_canvas *canvas, const scene *what, dg_ink ink)
{
    int samples[VALUES / 2];
    dg_chart chart;
    CHECK_OK(dg_chart_init(&chart, samples, VALUES / 2));
    chart.decimals = (int)(what->count % 10);
    if (what->count % 3 == 0) {
        chart.low = what->values[1];
        chart.high = what->values[2];
    }
    for (size_t i = 0; i < what->count; i++) {
        dg_chart_add(&chart, what->values[i]);
    }
    CHECK_OK(dg_chart_draw(&chart, canvas, what->area, &dg_font_3x5, ink));
}

static void draw_piece(dg_canvas *canvas, const scene *what, dg_ink ink)
{
    static const char *const items[] = {"One", "Žluťoučký kůň", "", "Four", "5", "Six", "7", "8"};
    const int *values = what->values;
    if (what->piece == 0) {
        dg_draw_progress(canvas, what->area, values[0], values[1], values[2], ink);
    } else if (what->piece == 1) {
        dg_draw_gauge(canvas, what->area, values[0], values[1], values[2], ink);
    } else if (what->piece == 2) {
        CHECK_OK(
            dg_draw_sparkline(canvas, what->area, values, what->count, values[1], values[2], ink));
    } else if (what->piece == 3) {
        CHECK_OK(
            dg_draw_menu(canvas, what->area, &dg_font_5x7, items, what->count % 9, values[0], ink));
    } else if (what->piece == 4) {
        dg_menu menu = sample_menu();
        for (size_t i = 0; i < what->count; i++) {
            dg_menu_handle(&menu, (dg_event)((unsigned)values[i] % 7));
        }
        CHECK_OK(dg_menu_draw(&menu, canvas, what->area, &dg_font_5x7, ink));
    } else if (what->piece == 5) {
        char buffer[40];
        dg_console console;
        CHECK_OK(dg_console_init(&console, buffer, sizeof buffer));
        for (size_t i = 0; i < what->count; i++) {
            dg_console_write(&console, i % 3 ? items[i % 8] : "\n");
        }
        CHECK_OK(dg_console_draw(&console, canvas, what->area, &dg_font_5x7, ink));
    } else if (what->piece == CHART) {
        draw_chart(canvas, what, ink);
    } else {
        CHECK_OK(dg_draw_marquee(canvas, what->area, &dg_font_5x7, items[1], values[0], ink));
    }
}

/* Clearing ink starts from a full sheet, and the others from a blank one. */
static void render(sheet *to, const scene *what, dg_rect clip, dg_ink ink)
{
    dg_canvas *canvas = &to->canvas;
    CHECK_OK(dg_canvas_init(canvas, WIDTH, HEIGHT, to->dots, sizeof to->dots));
    dg_canvas_clear(canvas);
    if (ink == DG_INK_CLEAR) {
        dg_fill_rect(canvas, (dg_rect){0, 0, WIDTH, HEIGHT}, DG_INK_SET);
    }
    dg_canvas_set_clip(canvas, clip);
    dg_canvas_set_origin(canvas, what->origin.x, what->origin.y);
    dg_canvas_set_pattern(canvas, &(dg_pattern){{1, 2, 3, 4, 5, 6, 7, 8}});
    const dg_canvas before = *canvas;
    draw_piece(canvas, what, ink);
    if (memcmp(&before.clip, &canvas->clip, sizeof before.clip) != 0 ||
        memcmp(&before.origin, &canvas->origin, sizeof before.origin) != 0 ||
        memcmp(before.gaps, canvas->gaps, sizeof before.gaps) != 0) {
        cr_assert_fail("piece %d changed the clip, origin or pattern", what->piece);
    }
}

static bool holds(dg_rect area, int64_t x, int64_t y)
{
    return x >= area.x && x - area.x < area.width && y >= area.y && y - area.y < area.height;
}

Test(promises, inks_agree_and_nothing_leaves_the_area_or_moves_under_a_clip)
{
    const dg_rect all = {0, 0, WIDTH, HEIGHT};
    const dg_rect part = {13, 9, 41, 37};
    uint32_t seed = 1;
    int inked[PIECES] = {0};
    for (int round = 0; round < CASES; round++) {
        const scene what = any_scene(&seed);
        sheet set;
        sheet cleared;
        sheet toggled;
        sheet clipped;
        render(&set, &what, all, DG_INK_SET);
        render(&cleared, &what, all, DG_INK_CLEAR);
        render(&toggled, &what, all, DG_INK_XOR);
        render(&clipped, &what, part, DG_INK_SET);
        for (int at = 0; at < WIDTH * HEIGHT; at++) {
            const int x = at % WIDTH;
            const int y = at / WIDTH;
            const bool dot = test_dot(&set.canvas, x, y);
            inked[what.piece] += dot;
            if ((test_dot(&toggled.canvas, x, y) != dot && what.piece != CHART) ||
                test_dot(&cleared.canvas, x, y) == dot ||
                test_dot(&clipped.canvas, x, y) != (dot && holds(part, x, y)) ||
                (dot &&
                 !holds(what.area, (int64_t)x - what.origin.x, (int64_t)y - what.origin.y))) {
                cr_assert_fail("round %d, piece %d, dot (%d, %d)", round, what.piece, x, y);
            }
        }
    }
    for (int piece = 0; piece < PIECES; piece++) {
        cr_assert_gt(inked[piece], CASES, "piece %d drew next to nothing", piece);
    }
}
