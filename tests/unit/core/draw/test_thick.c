/* Thick outlines: the thin outline, and all of the fill that the smaller shape inside lacks. */
#include "shape.h"
#include "stage.h"
#include "support/picture.h"

static void draw_thick(dg_canvas *canvas, const shape *figure, dg_ink ink)
{
    dg_rect area = {figure->points[0].x, figure->points[0].y, figure->width, figure->height};
    if (figure->kind == RECT) {
        dg_draw_thick_rect(canvas, area, figure->thickness, ink);
    } else if (figure->kind == ROUND_RECT) {
        dg_draw_thick_round_rect(canvas, area, figure->radius, figure->thickness, ink);
    } else if (figure->kind == CIRCLE) {
        dg_draw_thick_circle(canvas, area.x, area.y, figure->radius, figure->thickness, ink);
    } else {
        dg_draw_thick_ellipse(canvas, area, figure->thickness, ink);
    }
}

static bool thick_has(shape figure, int64_t x, int64_t y)
{
    const int64_t inset = figure.thickness;
    if (inset <= 1 || shape_has(&figure, x, y)) {
        return inset >= 1 && shape_has(&figure, x, y);
    }
    figure.filled = true;
    if (!shape_has(&figure, x, y)) {
        return false;
    }
    if (figure.kind == CIRCLE) {
        figure.radius = cut_to_int(figure.radius - inset);
        return !shape_has(&figure, x, y);
    }
    int fits = ((figure.width < figure.height ? figure.width : figure.height) - 1) / 2;
    int64_t radius = (figure.radius < fits ? figure.radius : fits) - inset;
    figure.radius = radius > 0 ? (int)radius : 0;
    figure.width = cut_to_int(figure.width - 2 * inset);
    figure.height = cut_to_int(figure.height - 2 * inset);
    return !shape_has(&figure, x - inset, y - inset);
}

static int any_size(uint32_t *seed, int usual, bool wild)
{
    return wild && test_random(seed, 2) ? extreme_int(seed) : test_random(seed, usual) - 1;
}

Test(thick, matches_the_model)
{
    static const shape_kind kinds[] = {RECT, ROUND_RECT, CIRCLE, ELLIPSE};
    for (uint32_t round = 1; round <= stage_rounds(800); round++) {
        uint32_t seed = round * 2654435761U;
        bool wild = round % 5 == 0;
        stage scene = stage_open_any(&seed);
        shape figure = {.kind = kinds[round % 4], .points = {stage_point(&scene, &seed, wild)}};
        figure.width = any_size(&seed, 50, wild);
        figure.height = any_size(&seed, 30, wild);
        figure.radius = any_size(&seed, 16, wild);
        figure.thickness = any_size(&seed, 9, wild);
        dg_ink ink = (dg_ink)test_random(&seed, 3);
        for (int y = 0; y < scene.canvas.height; y++) {
            for (int x = 0; x < scene.canvas.width; x++) {
                if (thick_has(figure, (int64_t)x - scene.origin.x, (int64_t)y - scene.origin.y)) {
                    stage_ink(&scene, x, y, false, ink);
                }
            }
        }
        draw_thick(&scene.canvas, &figure, ink);
        stage_close(&scene, "thick outline", round);
    }
}

Test(thick, outlines_grow_inwards)
{
    dg_canvas canvas = blank_canvas(41, 9);
    dg_draw_thick_rect(&canvas, (dg_rect){0, 0, 7, 9}, 3, DG_INK_XOR);
    dg_draw_thick_round_rect(&canvas, (dg_rect){8, 0, 9, 9}, 2, 2, DG_INK_XOR);
    dg_draw_thick_circle(&canvas, 22, 4, 4, 2, DG_INK_XOR);
    dg_draw_thick_ellipse(&canvas, (dg_rect){28, 0, 13, 9}, 2, DG_INK_XOR);
    test_expect_picture(&canvas, "#######..#######.....###........#####....\n"
                                 "#######.#########..#######....#########..\n"
                                 "#######.##.....##..##...##...###.....###.\n"
                                 "###.###.##.....##.##.....##.###.......###\n"
                                 "###.###.##.....##.##.....##.##.........##\n"
                                 "###.###.##.....##.##.....##.###.......###\n"
                                 "#######.##.....##..##...##...###.....###.\n"
                                 "#######.#########..#######....#########..\n"
                                 "#######..#######.....###........#####....\n");
}
