/* What each primitive looks like, dot for dot. */
#include "stage.h"
#include "support/picture.h"

#include <limits.h>

Test(picture, lines_include_both_ends_in_every_direction)
{
    dg_canvas canvas = blank_canvas(19, 7);
    dg_draw_line(&canvas, 0, 0, 8, 3, DG_INK_SET);
    dg_draw_line(&canvas, 8, 6, 0, 6, DG_INK_SET);
    dg_draw_line(&canvas, 10, 6, 12, 0, DG_INK_SET);
    dg_draw_line(&canvas, 18, 4, 14, 0, DG_INK_SET);
    dg_draw_line(&canvas, 15, 6, 15, 6, DG_INK_SET);
    test_expect_picture(&canvas, "##..........#.#....\n"
                                 "..##........#..#...\n"
                                 "....###....#....#..\n"
                                 ".......##..#.....#.\n"
                                 "...........#......#\n"
                                 "..........#........\n"
                                 "#########.#....#...\n");
}

Test(picture, wide_lines_end_square)
{
    dg_canvas canvas = blank_canvas(24, 10);
    const dg_stroke wide = {.thickness = 3};
    CHECK_OK(dg_draw_polyline(&canvas, (dg_point[]){{0, 1}, {7, 1}}, 2, &wide, DG_INK_SET));
    CHECK_OK(dg_draw_polyline(&canvas, (dg_point[]){{3, 4}, {3, 9}}, 2, &wide, DG_INK_SET));
    CHECK_OK(dg_draw_polyline(&canvas, (dg_point[]){{10, 1}, {22, 7}}, 2, &wide, DG_INK_SET));
    test_expect_picture(&canvas, "########..#.............\n"
                                 "########..###...........\n"
                                 "########..#####.........\n"
                                 "...........######.......\n"
                                 "..###........######.....\n"
                                 "..###..........######...\n"
                                 "..###............######.\n"
                                 "..###..............####.\n"
                                 "..###................##.\n"
                                 "..###...................\n");
}

Test(picture, a_wide_corner_is_round_and_xor_leaves_no_seam)
{
    dg_canvas canvas = blank_canvas(12, 10);
    const dg_point corner[] = {{0, 2}, {9, 2}, {9, 9}};
    CHECK_OK(dg_draw_polyline(&canvas, corner, 3, &(dg_stroke){.thickness = 5}, DG_INK_XOR));
    test_expect_picture(&canvas, "###########.\n"
                                 "############\n"
                                 "############\n"
                                 "############\n"
                                 "############\n"
                                 ".......#####\n"
                                 ".......#####\n"
                                 ".......#####\n"
                                 ".......#####\n"
                                 ".......#####\n");
}

Test(picture, dashes_run_on_round_a_corner)
{
    dg_canvas canvas = blank_canvas(12, 7);
    const dg_point corner[] = {{0, 0}, {11, 0}, {11, 6}};
    const dg_point level[] = {{8, 3}, {0, 3}};
    CHECK_OK(dg_draw_polyline(&canvas, corner, 3, &(dg_stroke){.dash = 3, .gap = 2}, DG_INK_SET));
    CHECK_OK(
        dg_draw_polyline(&canvas, level, 2, &(dg_stroke){.thickness = 2, .dash = 2}, DG_INK_SET));
    test_expect_picture(&canvas, "###..###..##\n"
                                 "...........#\n"
                                 "............\n"
                                 "##..##..#...\n"
                                 "##..##..#..#\n"
                                 "...........#\n"
                                 "...........#\n");
}

Test(picture, a_clipped_rectangle_stays_open)
{
    dg_canvas canvas = blank_canvas(10, 4);
    dg_draw_rect(&canvas, (dg_rect){-2, 1, 11, 3}, DG_INK_SET);
    test_expect_picture(&canvas, "..........\n"
                                 "#########.\n"
                                 "........#.\n"
                                 "#########.\n");
}

Test(picture, rounded_rectangles_reduce_a_radius_that_is_too_large)
{
    dg_canvas canvas = blank_canvas(23, 7);
    dg_draw_round_rect(&canvas, (dg_rect){0, 0, 11, 7}, 2, DG_INK_SET);
    dg_fill_round_rect(&canvas, (dg_rect){12, 0, 11, 7}, 99, DG_INK_SET);
    test_expect_picture(&canvas, ".#########....#######..\n"
                                 "#.........#..#########.\n"
                                 "#.........#.###########\n"
                                 "#.........#.###########\n"
                                 "#.........#.###########\n"
                                 "#.........#..#########.\n"
                                 ".#########....#######..\n");
}

Test(picture, the_smallest_circles)
{
    dg_canvas canvas = blank_canvas(29, 9);
    for (int radius = 0; radius <= 4; radius++) {
        dg_draw_circle(&canvas, radius * (radius + 2), 4, radius, DG_INK_SET);
    }
    test_expect_picture(&canvas, ".......................###...\n"
                                 "..............###....##...##.\n"
                                 ".......###...#...#...#.....#.\n"
                                 "...#..#...#.#.....#.#.......#\n"
                                 "#.#.#.#...#.#.....#.#.......#\n"
                                 "...#..#...#.#.....#.#.......#\n"
                                 ".......###...#...#...#.....#.\n"
                                 "..............###....##...##.\n"
                                 ".......................###...\n");
}

Test(picture, ellipses_touch_all_four_sides)
{
    dg_canvas canvas = blank_canvas(27, 7);
    dg_draw_ellipse(&canvas, (dg_rect){0, 0, 14, 6}, DG_INK_SET);
    dg_fill_ellipse(&canvas, (dg_rect){15, 0, 6, 6}, DG_INK_SET);
    dg_draw_ellipse(&canvas, (dg_rect){22, 0, 5, 7}, DG_INK_SET);
    test_expect_picture(&canvas, "...########.....####...###.\n"
                                 ".##........##..######..#.#.\n"
                                 "#............#.######.#...#\n"
                                 "#............#.######.#...#\n"
                                 ".##........##..######.#...#\n"
                                 "...########.....####...#.#.\n"
                                 ".......................###.\n");
}

Test(picture, angles_grow_clockwise_from_three_o_clock)
{
    dg_canvas canvas = blank_canvas(23, 11);
    dg_draw_arc(&canvas, 5, 5, 5, 0, 90, DG_INK_SET);
    dg_fill_arc(&canvas, 17, 5, 5, 2, 135, 270, DG_INK_SET);
    test_expect_picture(&canvas, "...............#####...\n"
                                 "..............#######..\n"
                                 ".............###...###.\n"
                                 "............###.....###\n"
                                 "............##.......##\n"
                                 "..........#.##.......##\n"
                                 "..........#.##.......##\n"
                                 "..........#.###.....###\n"
                                 ".........#...#.......#.\n"
                                 "........#..............\n"
                                 ".....###...............\n");
}

Test(picture, pies)
{
    dg_canvas canvas = blank_canvas(23, 11);
    dg_draw_pie(&canvas, 5, 5, 5, 0, -270, DG_INK_SET);
    dg_fill_pie(&canvas, 17, 5, 5, 30, 300, DG_INK_SET);
    test_expect_picture(&canvas, "...#####.......#####...\n"
                                 "..#.....#.....#######..\n"
                                 ".#.......#...#########.\n"
                                 "#.........#.#########..\n"
                                 "#....######.#######....\n"
                                 "#...#.......######.....\n"
                                 "#...#.......#######....\n"
                                 "#...#.......#########..\n"
                                 ".#..#........#########.\n"
                                 "..#.#.........#######..\n"
                                 "...##..........#####...\n");
}

/* A ray one degree off the level leaves the centre's row 57.3 dots out. */
Test(picture, a_pie_starts_one_degree_off_the_level)
{
    static const struct {
        int centre_x, start;
        const char *picture;
    } cases[] = {{-55, 1, "......\n......\n###...\n"},  {-55, 0, "......\n######\n######\n"},
                 {60, 179, "######\n######\n###...\n"}, {60, 180, "######\n......\n......\n"},
                 {60, 181, "...###\n......\n......\n"}, {-55, 359, "...###\n######\n######\n"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        dg_canvas canvas = blank_canvas(6, 3);
        dg_fill_pie(&canvas, cases[i].centre_x, 1, 100, cases[i].start, 90, DG_INK_SET);
        test_expect_picture(&canvas, cases[i].picture);
    }
}

Test(picture, a_triangle_and_its_fill)
{
    dg_canvas canvas = blank_canvas(23, 6);
    dg_draw_triangle(&canvas, 0, 5, 3, 0, 10, 4, DG_INK_XOR);
    dg_fill_triangle(&canvas, 12, 5, 15, 0, 22, 4, DG_INK_XOR);
    test_expect_picture(&canvas, "...#...........#.......\n"
                                 "..#.##........####.....\n"
                                 "..#...##......######...\n"
                                 ".#......##...#########.\n"
                                 ".#...######..##########\n"
                                 "#####.......#####......\n");
}

Test(picture, a_polygon_that_crosses_itself_is_filled_even_odd)
{
    dg_canvas canvas = blank_canvas(12, 9);
    const dg_point loop[] = {{0, 0}, {8, 0}, {8, 6}, {3, 6}, {3, 2}, {11, 2}, {11, 8}, {0, 8}};
    CHECK_OK(dg_fill_polygon(&canvas, loop, 8, DG_INK_XOR));
    test_expect_picture(&canvas, "#########...\n"
                                 "#########...\n"
                                 "############\n"
                                 "####....####\n"
                                 "####....####\n"
                                 "####....####\n"
                                 "############\n"
                                 "############\n"
                                 "############\n");
}

Test(picture, a_pattern_stays_with_the_picture_and_spares_outlines)
{
    dg_canvas canvas = blank_canvas(17, 5);
    const dg_pattern stripes = {{0xCC, 0x66, 0x33, 0x99, 0xCC, 0x66, 0x33, 0x99}};
    dg_canvas_set_pattern(&canvas, &stripes);
    dg_fill_rect(&canvas, (dg_rect){0, 0, 5, 5}, DG_INK_SET);
    dg_canvas_set_origin(&canvas, 5, 0);
    dg_fill_rect(&canvas, (dg_rect){0, 0, 7, 5}, DG_INK_SET);
    dg_draw_rect(&canvas, (dg_rect){8, 0, 4, 5}, DG_INK_SET);
    test_expect_picture(&canvas, "##..##..##...####\n"
                                 ".##..##..##..#..#\n"
                                 "..##..##..##.#..#\n"
                                 "#..##..##..#.#..#\n"
                                 "##..##..##...####\n");
}

Test(picture, shapes_as_large_as_an_int_show_their_edges)
{
    dg_canvas canvas = blank_canvas(12, 6);
    dg_fill_circle(&canvas, 1 - INT_MAX, 3, INT_MAX, DG_INK_SET);
    dg_draw_line(&canvas, INT_MIN + 5, INT_MIN, INT_MAX, INT_MAX - 5, DG_INK_SET);
    dg_draw_rect(&canvas, (dg_rect){4, 4, INT_MAX, INT_MAX}, DG_INK_XOR);
    test_expect_picture(&canvas, "##...#......\n"
                                 "##....#.....\n"
                                 "##.....#....\n"
                                 "##......#...\n"
                                 "##..#####.##\n"
                                 "##..#.....#.\n");
}

Test(picture, each_blit_operation_on_each_pair_of_dots)
{
    dg_canvas canvas = blank_canvas(4, 6);
    const dg_bitmap source = {.dots = (const uint8_t[]){0x50}, .width = 4, .height = 1};
    dg_fill_rect(&canvas, (dg_rect){2, 0, 2, 6}, DG_INK_SET);
    for (int op = DG_BLIT_SET; op <= DG_BLIT_AND; op++) {
        dg_blit(&canvas, 0, op, &source, (dg_blit_op)op);
    }
    test_expect_picture(&canvas, ".###\n"
                                 "..#.\n"
                                 ".##.\n"
                                 ".#.#\n"
                                 "#.#.\n"
                                 "...#\n");
}

Test(picture, a_mask_cuts_a_sprite_out_in_either_bit_order)
{
    dg_canvas canvas = blank_canvas(20, 3);
    dg_bitmap sprite = {.dots = (const uint8_t[]){0x00, 0x60, 0x00},
                        .mask = (const uint8_t[]){0xE0, 0xF0, 0xF8},
                        .width = 8,
                        .height = 3};
    dg_fill_rect(&canvas, (dg_rect){0, 0, 20, 3}, DG_INK_SET);
    dg_blit(&canvas, 1, 0, &sprite, DG_BLIT_COPY);
    sprite.order = DG_LSB_FIRST;
    dg_blit(&canvas, 11, 0, &sprite, DG_BLIT_COPY);
    test_expect_picture(&canvas, "#...############...#\n"
                                 "#.##.##########.##.#\n"
                                 "#.....########.....#\n");
}

Test(picture, scrolling_clears_the_room_left_behind)
{
    dg_canvas canvas = blank_canvas(11, 6);
    dg_fill_rect(&canvas, (dg_rect){0, 0, 11, 6}, DG_INK_SET);
    dg_draw_dot(&canvas, 4, 3, DG_INK_CLEAR);
    dg_scroll(&canvas, (dg_rect){1, 1, 9, 4}, 2, -1);
    test_expect_picture(&canvas, "###########\n"
                                 "#..########\n"
                                 "#..###.####\n"
                                 "#..########\n"
                                 "#.........#\n"
                                 "###########\n");
}

Test(picture, the_largest_disc_is_solid_at_its_centre)
{
    dg_canvas canvas = blank_canvas(5, 1);
    dg_fill_circle(&canvas, 2, 0, INT_MAX, DG_INK_SET);
    test_expect_picture(&canvas, "#####\n");
}

/* The ray at 1 degree crosses this row just over UINT32_MAX columns to the right. */
Test(picture, a_shallow_ray_does_not_wrap_round)
{
    dg_canvas canvas = blank_canvas(60, 1);
    dg_fill_pie(&canvas, 0, -74984626, INT_MAX, 1, 120, DG_INK_SET);
    test_expect_picture(&canvas, "############################################################\n");
}

/* In half dots, the middle of the third dot's left side is at (404, 303), just 505 from the centre.
 */
Test(picture, a_large_ellipse_has_a_dot_that_only_touches_it)
{
    dg_canvas canvas = blank_canvas(5, 1);
    dg_fill_ellipse(&canvas, (dg_rect){-453, -404, 506, 506}, DG_INK_SET);
    test_expect_picture(&canvas, "###..\n");
}
