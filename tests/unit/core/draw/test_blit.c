/* Blits and scrolls against their naive models. */
#include "core/draw/raster.h"
#include "stage.h"
#include "support/picture.h"

#include <stdlib.h>

static bool bit_of(const dg_bitmap *bitmap, const uint8_t *plane, int64_t x, int64_t y)
{
    if (bitmap->order == DG_COLUMN_BYTES) {
        y += bitmap->skip;
        return plane[y / 8 * (bitmap->stride ? bitmap->stride : bitmap->width) + x] >> y % 8 & 1;
    }
    int stride = bitmap->stride ? bitmap->stride : (bitmap->skip + bitmap->width + 7) / 8;
    x += bitmap->skip;
    return plane[y * stride + x / 8] >> (bitmap->order == DG_LSB_FIRST ? x % 8 : 7 - x % 8) & 1;
}

static bool result_of(dg_blit_op op, bool old, bool source)
{
    const bool results[] = {[DG_BLIT_SET] = old || source,    [DG_BLIT_CLEAR] = old && !source,
                            [DG_BLIT_XOR] = old != source,    [DG_BLIT_COPY] = source,
                            [DG_BLIT_COPY_INVERSE] = !source, [DG_BLIT_AND] = old && source};
    return results[op];
}

/* Blits the part of `bitmap` inside `area`, which does not start above or left of it. */
static void blit_both(stage *scene, uint32_t *seed, dg_point at, const dg_bitmap *bitmap,
                      dg_rect area)
{
    dg_blit_op op = (dg_blit_op)test_random(seed, 6);
    for (int y = 0; y < scene->canvas.height; y++) {
        for (int x = 0; x < scene->canvas.width; x++) {
            int64_t column = (int64_t)x - scene->origin.x - at.x + area.x;
            int64_t row = (int64_t)y - scene->origin.y - at.y + area.y;
            if (column >= area.x && column < area.x + area.width && column < bitmap->width &&
                row >= area.y && row < area.y + area.height && row < bitmap->height &&
                (!bitmap->mask || bit_of(bitmap, bitmap->mask, column, row))) {
                bool dot = result_of(op, scene->before[y * scene->canvas.width + x],
                                     bit_of(bitmap, bitmap->dots, column, row));
                stage_ink(scene, x, y, false, dot ? DG_INK_SET : DG_INK_CLEAR);
            }
        }
    }
    dg_bitmap part = dg_bitmap_crop(bitmap, area);
    bool whole =
        area.x == 0 && area.y == 0 && area.width == bitmap->width && area.height == bitmap->height;
    dg_blit(&scene->canvas, at.x, at.y, whole ? bitmap : &part, op);
}

static dg_rect any_part(uint32_t *seed, const dg_bitmap *bitmap)
{
    dg_rect area = {0, 0, bitmap->width, bitmap->height};
    if (test_random(seed, 2)) {
        area.x = test_random(seed, bitmap->width);
        area.y = test_random(seed, bitmap->height);
        area.width = test_random(seed, 2 * bitmap->width);
        area.height = test_random(seed, 2 * bitmap->height);
    }
    return area;
}

static uint8_t *random_bytes(uint32_t *seed, int count)
{
    uint8_t *bytes = malloc((size_t)count);
    for (int i = 0; i < count; i++) {
        bytes[i] = (uint8_t)test_random(seed, 256);
    }
    return bytes;
}

Test(blit, matches_the_model)
{
    for (uint32_t round = 1; round <= stage_rounds(1000); round++) {
        uint32_t seed = round * 2654435761U;
        stage scene = stage_open_any(&seed);
        dg_bitmap bitmap = {.width = 1 + test_random(&seed, scene.canvas.width + 9)};
        bitmap.height = 1 + test_random(&seed, scene.canvas.height + 9);
        bitmap.skip = test_random(&seed, 2) ? test_random(&seed, 20) : 0;
        bitmap.order = test_random(&seed, 2) ? DG_MSB_FIRST : (dg_bit_order)test_random(&seed, 3);
        bool columns = bitmap.order == DG_COLUMN_BYTES;
        int packed = columns ? bitmap.width : (bitmap.skip + bitmap.width + 7) / 8;
        int lines = columns ? (bitmap.skip + bitmap.height + 7) / 8 : bitmap.height;
        bitmap.stride = test_random(&seed, 2) ? packed + test_random(&seed, 4) : 0;
        int size = (lines - 1) * (bitmap.stride ? bitmap.stride : packed) + packed;
        uint8_t *dots = random_bytes(&seed, size);
        uint8_t *mask = random_bytes(&seed, size);
        bitmap.dots = dots;
        bitmap.mask = test_random(&seed, 3) ? NULL : mask;
        dg_point at = stage_point(&scene, &seed, round % 10 == 0);
        blit_both(&scene, &seed, at, &bitmap, any_part(&seed, &bitmap));
        stage_close(&scene, "blit", round);
        free(dots);
        free(mask);
    }
}

Test(blit, a_canvas_onto_itself_reads_before_it_writes)
{
    for (uint32_t round = 1; round <= stage_rounds(1000); round++) {
        uint32_t seed = round * 2654435761U;
        stage scene = stage_open_any(&seed);
        dg_bitmap view = dg_canvas_bitmap(&scene.canvas);
        dg_rect area = any_part(&seed, &view);
        int64_t x = area.x + test_random(&seed, 21) - 10;
        int64_t y = scene.canvas.top + area.y + test_random(&seed, 3) - 1;
        dg_point at = {cut_to_int(x - scene.origin.x), cut_to_int(y - scene.origin.y)};
        at = round % 3 ? at : stage_point(&scene, &seed, false);
        blit_both(&scene, &seed, at, &view, area);
        stage_close(&scene, "self-blit", round);
    }
}

Test(blit, a_broken_view_draws_nothing)
{
    static const uint8_t dots[] = {0xFF, 0xFF};
    const dg_bitmap broken[] = {{.width = 8, .height = 1},
                                {.dots = dots, .width = -8, .height = 1},
                                {.dots = dots, .width = 8},
                                {.dots = dots, .width = 8, .height = 2, .stride = -1},
                                {.dots = dots, .width = 8, .height = 1, .skip = -1}};
    dg_canvas canvas = blank_canvas(4, 1);
    for (size_t i = 0; i < sizeof broken / sizeof *broken; i++) {
        dg_blit(&canvas, 0, 0, &broken[i], DG_BLIT_COPY);
        cr_expect_eq(dg_bitmap_crop(&broken[i], (dg_rect){0, 0, 8, 1}).width, 0);
    }
    dg_blit(&canvas, 0, 0, NULL, DG_BLIT_COPY);
    dg_blit(&canvas, 0, 0, &(dg_bitmap){.dots = dots, .width = 8, .height = 1}, (dg_blit_op)6);
    test_expect_picture(&canvas, "....\n");
    cr_expect_eq(dg_canvas_get_dirty(&canvas).width, 0);
}

Test(blit, a_crop_is_cut_to_the_bitmap)
{
    static const uint8_t dots[] = {0x01, 0x06};
    dg_bitmap sheet = {.dots = dots, .width = 3, .height = 2, .order = DG_LSB_FIRST};
    dg_bitmap part = dg_bitmap_crop(&sheet, (dg_rect){-5, -1, 7, 99});
    dg_canvas canvas = blank_canvas(4, 2);
    dg_blit(&canvas, 0, 0, &part, DG_BLIT_COPY_INVERSE);
    test_expect_picture(&canvas, ".#..\n#...\n");
}

Test(blit, column_bytes_go_in_pages_with_bit_0_on_top)
{
    static const uint8_t seven[] = {0x01, 0xC1, 0x31, 0x0F, 0x03, 0x00, 0x00, 0x02};
    dg_bitmap digit = {.dots = seven, .width = 4, .height = 10, .order = DG_COLUMN_BYTES};
    dg_bitmap foot = dg_bitmap_crop(&digit, (dg_rect){0, 7, 2, 3});
    dg_canvas canvas = blank_canvas(9, 10);
    dg_blit(&canvas, 0, 0, &digit, DG_BLIT_COPY);
    dg_blit(&canvas, 7, 0, &foot, DG_BLIT_COPY);
    test_expect_picture(&canvas, "####....#\n"
                                 "...#...#.\n"
                                 "...#...#.\n"
                                 "...#.....\n"
                                 "..#......\n"
                                 "..#......\n"
                                 ".#.......\n"
                                 ".#.......\n"
                                 "#........\n"
                                 "#..#.....\n");
}

Test(glyph, inks_what_a_blit_would)
{
    for (uint32_t round = 1; round <= stage_rounds(1000); round++) {
        uint32_t seed = round * 2654435761U;
        stage scene = stage_open_any(&seed);
        dg_bitmap glyph = {.width = test_random(&seed, 40), .height = test_random(&seed, 12)};
        uint8_t *dots = random_bytes(&seed, (glyph.width + 7) / 8 * glyph.height);
        dg_point at = {test_random(&seed, scene.canvas.width + 20) - 20,
                       round % 20 ? test_random(&seed, scene.canvas.height + 8) - 8
                                  : extreme_int(&seed)};
        dg_ink ink = (dg_ink)test_random(&seed, 3);
        for (int y = 0; y < scene.canvas.height; y++) {
            for (int x = 0; x < scene.canvas.width; x++) {
                int64_t column = (int64_t)x - at.x, row = (int64_t)y - at.y;
                if (column >= 0 && column < glyph.width && row >= 0 && row < glyph.height &&
                    bit_of(&glyph, dots, column, row)) {
                    stage_ink(&scene, x, y, false, ink);
                }
            }
        }
        dg_paint_glyph(&scene.canvas, at.x, at.y, dots, glyph.width, glyph.height, ink);
        stage_close(&scene, "glyph", round);
        free(dots);
    }
}

static bool area_holds(const stage *scene, dg_rect area, int64_t x, int64_t y)
{
    int64_t column = x - scene->origin.x - area.x;
    int64_t row = y - scene->origin.y - area.y;
    return column >= 0 && column < area.width && row >= 0 && row < area.height && x >= 0 &&
           x < scene->canvas.width && y >= 0 && y < scene->canvas.height;
}

Test(scroll, matches_the_model)
{
    for (uint32_t round = 1; round <= stage_rounds(1000); round++) {
        uint32_t seed = round * 2654435761U;
        stage scene = stage_open_any(&seed);
        dg_point corner = stage_point(&scene, &seed, round % 7 == 0);
        dg_rect area = {corner.x, corner.y, test_random(&seed, 2 * scene.canvas.width), 0};
        area.height = round % 7 ? test_random(&seed, 2 * scene.canvas.height) : extreme_int(&seed);
        int dx = round % 11 ? test_random(&seed, 25) - 12 : extreme_int(&seed);
        int dy = round % 13 ? test_random(&seed, 5) - 2 : extreme_int(&seed);
        for (int64_t y = 0; y < scene.canvas.height; y++) {
            for (int64_t x = 0; x < scene.canvas.width; x++) {
                bool dot = area_holds(&scene, area, x - dx, y - dy) &&
                           scene.before[(y - dy) * scene.canvas.width + x - dx];
                if (area_holds(&scene, area, x, y)) {
                    stage_ink(&scene, (int)x, (int)y, false, dot ? DG_INK_SET : DG_INK_CLEAR);
                }
            }
        }
        dg_scroll(&scene.canvas, area, dx, dy);
        stage_close(&scene, "scroll", round);
    }
}
