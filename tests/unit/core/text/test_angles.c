#include "sample.h"

#define TURNED(degrees, ...)                                                                       \
    STYLE(.struct_size = sizeof(dg_text_style), .angle = (degrees), __VA_ARGS__)

enum { SIDE = 72 };

Test(angles, text_turns_clockwise_about_its_place)
{
    expect_text(&kept_font, 5, 0, "LT", TURNED(90, ),
                ".###.\n"
                ".#...\n"
                ".#...\n"
                "...#.\n"
                ".###.\n"
                "...#.\n");
    expect_text(&kept_font, 3, 5, "L", TURNED(180, ),
                "...\n"
                "###\n"
                "..#\n"
                "..#\n"
                "...\n");
    expect_text(&kept_font, 0, 3, "L", TURNED(-90, ),
                "...#.\n"
                "...#.\n"
                ".###.\n");
}

Test(angles, only_quarter_turns_in_a_style_that_states_its_size)
{
    dg_text_metrics metrics;
    static const int wrong[] = {1, 45, -89, 361, INT_MAX, INT_MIN};
    for (int i = 0; i < COUNT(wrong); i++) {
        CHECK_FAILS(dg_measure_text(&kept_font, "L", TURNED(wrong[i], ), &metrics), DG_ERR_ARG,
                    "multiple of 90");
    }
    const dg_rect upright = {0, 1, 3, 3}, turned = {-4, 0, 3, 3};
    cr_expect(same_rect(measure(&kept_font, "L", TURNED(90 + 360 * 1000, )).ink, turned));
    cr_expect(same_rect(measure(&kept_font, "L", TURNED(-270, )).ink, turned));
    cr_expect(same_rect(measure(&kept_font, "L", STYLE(.angle = 90)).ink, upright));
    const dg_text_style first_release = {.struct_size = offsetof(dg_text_style, angle),
                                         .angle = 90};
    cr_expect(same_rect(measure(&kept_font, "L", &first_release).ink, upright));
}

/* A quarter turn clockwise about the middle of the canvas. */
static dg_rect turn(dg_rect area)
{
    return (dg_rect){SIDE - area.y - area.height, area.x, area.height, area.width};
}

static dg_rect draw(dg_canvas *canvas, dg_rect clip, dg_rect place, const dg_font *font,
                    const char *text, const dg_text_style *style, dg_ink ink)
{
    dg_text_metrics metrics;
    dg_canvas_clear(canvas);
    dg_canvas_set_clip(canvas, clip);
    if (place.width > 0) {
        CHECK_OK(dg_draw_text_box(canvas, place, font, text, style, ink));
        CHECK_OK(dg_measure_text_box(place.width, place.height, font, text, style, &metrics));
    } else {
        CHECK_OK(dg_draw_text_styled(canvas, place.x, place.y, font, text, style, ink));
        metrics = measure(font, text, style);
    }
    const dg_rect found = metrics.ink;
    return (dg_rect){place.x + found.x, place.y + found.y, found.width, found.height};
}

Test(angles, any_text_turns_with_its_clip_its_box_and_its_ink)
{
    static const char *const pieces[] = {"AV", "j", "To ", " ", "\n", "\t", "é", "水", ACUTE};
    const dg_font *fonts[] = {&kept_font, &dg_font_5x7_ascii, &packed_ttf, open_font(OTF, 15)};
    dg_canvas *before = new_canvas(SIDE, SIDE), *after = new_canvas(SIDE, SIDE);
    for (uint32_t round = 1, seed = 77; round <= 400; round++) {
        char text[64];
        random_text(text, &seed, pieces, COUNT(pieces), 10);
        int numbers[8];
        for (int i = 0; i < COUNT(numbers); i++) {
            numbers[i] = test_random(&seed, SIDE);
        }
        const int in_box = (int)round % 2;
        const dg_rect clip = {numbers[0] / 4, numbers[1] / 4, 20 + numbers[2], 20 + numbers[3]};
        const dg_rect place = {numbers[4] / 2, numbers[5] / 2, in_box * (1 + numbers[6]),
                               in_box * (1 + numbers[7])};
        dg_text_style style = {.struct_size = sizeof style, .angle = 90 * test_random(&seed, 4)};
        style.align = (dg_align)test_random(&seed, 3);
        style.anchor = (dg_anchor)test_random(&seed, 4);
        style.scale = test_random(&seed, 3);
        style.letter_spacing = test_random(&seed, 5) - 3;
        style.opaque = test_random(&seed, 2);
        const dg_ink ink = test_random(&seed, 2) ? DG_INK_XOR : DG_INK_SET;
        const dg_font *font = fonts[test_random(&seed, 4)];
        const dg_rect first = draw(before, clip, place, font, text, &style, ink);
        style.angle += 90;
        const dg_rect second = draw(after, turn(clip), turn(place), font, text, &style, ink);
        int wrong = first.width > 0 ? !same_rect(turn(first), second) : second.width;
        for (int i = 0; i < SIDE * SIDE; i++) {
            wrong += test_dot(before, i % SIDE, i / SIDE) !=
                     test_dot(after, SIDE - 1 - i / SIDE, i % SIDE);
        }
        cr_assert_eq(wrong, 0, "round %u", round);
    }
    dg_font_close(fonts[3]);
    dg_canvas_free(before);
    dg_canvas_free(after);
}

Test(angles, the_call_that_only_aligns_draws_as_its_style_does)
{
    dg_canvas *one = new_canvas(SIDE, SIDE), *other = new_canvas(SIDE, SIDE);
    for (int i = 0; i < 12; i++) {
        const dg_text_style style = {.align = (dg_align)(i % 3), .anchor = (dg_anchor)(i / 3)};
        CHECK_OK(
            dg_draw_text_styled(one, 30, 30, &dg_font_5x7_ascii, "Go\nnow", &style, DG_INK_XOR));
        CHECK_OK(dg_draw_text_aligned(other, 30, 30, &dg_font_5x7_ascii, "Go\nnow", style.align,
                                      style.anchor, DG_INK_XOR));
        cr_expect_eq(test_wrong_dots(one, other), 0);
    }
    CHECK_FAILS(dg_draw_text_aligned(one, 0, 0, &kept_font, "L", DG_ALIGN_RIGHT + 1, DG_ANCHOR_TOP,
                                     DG_INK_SET),
                DG_ERR_ARG, "alignment");
    dg_canvas_free(one);
    dg_canvas_free(other);
}
