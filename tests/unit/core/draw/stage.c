#include "stage.h"

#include "core/draw/canvas.h"
#include "support/picture.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

uint32_t stage_rounds(uint32_t usual)
{
    const char *effort = getenv("DG_TEST_EFFORT");
    return effort ? usual * (uint32_t)strtoul(effort, NULL, 10) : usual;
}

int extreme_int(uint32_t *seed)
{
    int small = test_random(seed, 3) ? test_random(seed, 3) : test_random(seed, 200);
    int sign = test_random(seed, 2) ? 1 : -1;
    switch (test_random(seed, 5)) {
    case 0:
        return INT_MIN + small;
    case 1:
        return INT_MAX - small;
    case 2:
        return sign * small;
    default:
        small = test_random(seed, 24);
        return sign * (test_random(seed, INT_MAX) >> small);
    }
}

int cut_to_int(int64_t value)
{
    return value < INT_MIN ? INT_MIN : value > INT_MAX ? INT_MAX : (int)value;
}

static bool rect_holds(dg_rect area, int x, int y)
{
    return x >= area.x && x < (int64_t)area.x + area.width && y >= area.y &&
           y < (int64_t)area.y + area.height;
}

static dg_rect rows_held(const dg_canvas *canvas)
{
    return (dg_rect){0, canvas->top, canvas->width, canvas->rows};
}

static void scatter_dots(stage *scene, uint32_t *seed)
{
    dg_canvas *canvas = &scene->canvas;
    dg_canvas_clear(canvas);
    for (int y = 0; y < canvas->rows; y++) {
        for (int x = 0; x < canvas->width; x++) {
            int dot = test_random(seed, 1024) / 512;
            int index = (canvas->top + y) * canvas->width + x;
            scene->before[index] = scene->want[index] = (uint8_t)dot;
            canvas->dots[y * canvas->stride + x / 8] |= (uint8_t)(dot << (7 - x % 8));
        }
    }
    dg_canvas_forget_dirty(canvas);
}

static void choose_state(stage *scene, uint32_t *seed)
{
    int width = scene->canvas.width;
    int height = scene->canvas.height;
    scene->clip = (dg_rect){0, 0, width, height};
    if (test_random(seed, 3) == 0) {
        scene->clip.x = test_random(seed, width) - width / 4;
        scene->clip.y = test_random(seed, height) - height / 4;
        scene->clip.width = test_random(seed, 9) ? test_random(seed, width + 9) : extreme_int(seed);
        scene->clip.height = test_random(seed, height + 9);
        dg_canvas_set_clip(&scene->canvas, scene->clip);
    }
    if (test_random(seed, 3) == 0) {
        scene->origin.x = extreme_int(seed);
        scene->origin.y = extreme_int(seed);
        dg_canvas_set_origin(&scene->canvas, scene->origin.x, scene->origin.y);
    }
    bool patterned = test_random(seed, 4) == 0;
    for (int y = 0; y < 8; y++) {
        scene->pattern.rows[y] = (uint8_t)(patterned ? test_random(seed, 256) : 0xFF);
    }
    dg_canvas_set_pattern(&scene->canvas, patterned ? &scene->pattern : NULL);
}

stage stage_open(uint32_t *seed, int width, int height, bool may_be_strip)
{
    int top = 0;
    int rows = height;
    if (may_be_strip && test_random(seed, 5) == 0) {
        top = test_random(seed, height);
        rows = 1 + test_random(seed, height - top);
    }
    size_t lead = (size_t)test_random(seed, 8);
    size_t size = DG_CANVAS_BYTES(width, rows);
    stage scene = {.block = calloc(lead + size, 1),
                   .before = calloc((size_t)width, (size_t)height),
                   .want = calloc((size_t)width, (size_t)height)};
    CHECK_OK(dg_canvas_init(&scene.canvas, width, rows, scene.block + lead, size));
    scene.canvas.height = (int16_t)height;
    dg_canvas_hold(&scene.canvas, top, rows);
    scatter_dots(&scene, seed);
    choose_state(&scene, seed);
    return scene;
}

stage stage_open_any(uint32_t *seed)
{
    int shape = test_random(seed, 40);
    int width = 1 + test_random(seed, shape == 0 ? 2300 : shape < 8 ? 200 : 90);
    int height = 1 + test_random(seed, shape == 0 ? 12 : shape == 1 ? 600 : 36);
    return stage_open(seed, width, height, true);
}

static int coordinate(uint32_t *seed, int side, int origin, bool wild)
{
    if (wild && test_random(seed, 2)) {
        return extreme_int(seed);
    }
    int place = test_random(seed, 6) ? test_random(seed, side) : test_random(seed, 3 * side) - side;
    return cut_to_int((int64_t)place - origin);
}

dg_point stage_point(const stage *scene, uint32_t *seed, bool wild)
{
    int x = coordinate(seed, scene->canvas.width, scene->origin.x, wild);
    return (dg_point){x, coordinate(seed, scene->canvas.height, scene->origin.y, wild)};
}

void stage_ink(stage *scene, int x, int y, bool patterned, dg_ink ink)
{
    if (rect_holds(scene->clip, x, y) && rect_holds(rows_held(&scene->canvas), x, y) &&
        (!patterned || (scene->pattern.rows[y % 8] & 0x80 >> x % 8))) {
        uint8_t *dot = &scene->want[y * scene->canvas.width + x];
        *dot = ink == DG_INK_SET || (ink == DG_INK_XOR && !*dot);
    }
}

static const char *fault_at(const stage *scene, dg_rect dirty, int x, int y)
{
    bool dot = test_dot(&scene->canvas, x, y);
    if (x >= scene->canvas.width) {
        return dot ? "a spare bit is set" : NULL;
    }
    if (dot != scene->want[y * scene->canvas.width + x]) {
        return "a dot is wrong";
    }
    if (rect_holds(dirty, x, y)) {
        return rect_holds(scene->clip, x, y) ? NULL : "a clipped dot is dirty";
    }
    return dot != scene->before[y * scene->canvas.width + x] ? "a changed dot is not dirty" : NULL;
}

void stage_close(stage *scene, const char *what, uint32_t seed)
{
    const dg_canvas *canvas = &scene->canvas;
    dg_rect dirty = dg_canvas_get_dirty(canvas);
    for (int y = canvas->top; y < canvas->top + canvas->rows; y++) {
        for (int x = 0; x < 8 * canvas->stride; x++) {
            const char *fault = fault_at(scene, dirty, x, y);
            if (fault) {
                cr_assert_fail("%s, seed %u: %s at (%d, %d) of %dx%d", what, seed, fault, x, y,
                               canvas->width, canvas->height);
            }
        }
    }
    if (dirty.width &&
        !(rect_holds(rows_held(canvas), dirty.x, dirty.y) &&
          rect_holds(rows_held(canvas), dirty.x + dirty.width - 1, dirty.y + dirty.height - 1))) {
        cr_assert_fail("%s, seed %u: the dirty rectangle leaves the rows held", what, seed);
    }
    free(scene->block);
    free(scene->before);
    free(scene->want);
}

dg_canvas blank_canvas(int width, int height)
{
    static uint8_t pool[1 << 16];
    static size_t used;
    dg_canvas canvas;
    CHECK_OK(dg_canvas_init(&canvas, width, height, pool + used, sizeof pool - used));
    used += DG_CANVAS_BYTES(width, height);
    return canvas;
}
