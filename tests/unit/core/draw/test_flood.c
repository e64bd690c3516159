#include "core/draw/canvas.h"
#include "stage.h"
#include "support/picture.h"

#include <stdlib.h>
#include <string.h>

/* Thins out random dots, so that the clear ones join up into one winding region. */
static void thin_out(stage *scene, uint32_t *seed, int one_in)
{
    dg_canvas *canvas = &scene->canvas;
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        if (test_random(seed, one_in) == 0) {
            int x = i % canvas->width;
            canvas->dots[i / canvas->width * canvas->stride + x / 8] &= (uint8_t) ~(0x80 >> x % 8);
            scene->before[i] = scene->want[i] = 0;
        }
    }
}

static void flood_model(stage *scene, int start, dg_ink ink)
{
    int width = scene->canvas.width;
    int count = width * scene->canvas.height;
    int *queue = calloc((size_t)count, sizeof *queue);
    bool *seen = calloc((size_t)count, sizeof *seen);
    int queued = 0;
    queue[queued++] = start;
    seen[start] = true;
    for (int next = 0; next < queued; next++) {
        int dot = queue[next];
        stage_ink(scene, dot % width, dot / width, true, ink);
        int sides[] = {dot % width ? dot - 1 : -1, (dot + 1) % width ? dot + 1 : -1, dot - width,
                       dot + width};
        for (int i = 0; i < 4; i++) {
            int side = sides[i];
            if (side >= 0 && side < count && !seen[side] &&
                scene->before[side] == scene->before[start]) {
                seen[side] = true;
                queue[queued++] = side;
            }
        }
    }
    free(queue);
    free(seen);
}

Test(flood, matches_the_model)
{
    for (uint32_t round = 1; round <= stage_rounds(300); round++) {
        uint32_t seed = round * 2654435761U;
        int width = 1 + test_random(&seed, 150);
        int height = 1 + test_random(&seed, 80);
        stage scene = stage_open(&seed, width, height, false);
        thin_out(&scene, &seed, 1 + test_random(&seed, 5));
        dg_point start = stage_point(&scene, &seed, round % 10 == 0);
        dg_ink ink = (dg_ink)test_random(&seed, 3);
        int64_t x = (int64_t)start.x + scene.origin.x;
        int64_t y = (int64_t)start.y + scene.origin.y;
        if (x >= 0 && x < width && y >= 0 && y < height) {
            flood_model(&scene, (int)(y * width + x), ink);
        }
        size_t size = DG_CANVAS_BYTES(width, height);
        void *work = memset(malloc(size), 0xA5, size);
        CHECK_OK(dg_fill_flood(&scene.canvas, start.x, start.y, work, size, ink));
        free(work);
        stage_close(&scene, "flood", round);
    }
}

Test(flood, completes_a_comb_with_far_more_teeth_than_its_stack_holds)
{
    static uint8_t work[DG_CANVAS_BYTES(2001, 9)];
    dg_canvas comb = blank_canvas(2001, 9);
    dg_canvas full = blank_canvas(2001, 9);
    for (int x = 1; x < 2001; x += 2) {
        dg_draw_line(&comb, x, 0, x, 8, DG_INK_SET);
        dg_draw_dot(&comb, x, 4, DG_INK_CLEAR);
    }
    dg_fill_rect(&full, (dg_rect){0, 0, 2001, 9}, DG_INK_SET);
    CHECK_OK(dg_fill_flood(&comb, 0, 0, work, sizeof work, DG_INK_SET));
    cr_expect_eq(test_wrong_dots(&comb, &full), 0);
}

Test(flood, stays_inside_a_thin_diagonal_outline)
{
    uint8_t work[DG_CANVAS_BYTES(5, 5)];
    dg_canvas canvas = blank_canvas(5, 5);
    dg_draw_circle(&canvas, 2, 2, 2, DG_INK_SET);
    CHECK_OK(dg_fill_flood(&canvas, 2, 2, work, sizeof work, DG_INK_SET));
    test_expect_picture(&canvas, ".###.\n#####\n#####\n#####\n.###.\n");
}

Test(flood, refuses_what_it_cannot_finish)
{
    uint8_t work[4];
    dg_canvas canvas = blank_canvas(9, 2);
    CHECK_FAILS(dg_fill_flood(NULL, 0, 0, work, 4, DG_INK_SET), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_fill_flood(&canvas, 0, 0, NULL, 4, DG_INK_SET), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_fill_flood(&canvas, 0, 0, work, 3, DG_INK_SET), DG_ERR_MEMORY, "needs 4 bytes");
    test_expect_picture(&canvas, ".........\n.........\n");
    dg_canvas_hold(&canvas, 1, 1);
    CHECK_FAILS(dg_fill_flood(&canvas, 0, 1, work, 4, DG_INK_SET), DG_ERR_UNSUPPORTED, "strip");
}
