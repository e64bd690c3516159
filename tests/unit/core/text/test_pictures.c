/* What each part of a style does, dot for dot. The font is a stored one of format 1. */
#include "sample.h"

Test(picture, text_starts_at_the_top_left_of_its_line)
{
    expect_text(&kept_font, 1, 0, "Á ij.", NULL,
                "...#.........\n"
                "..#..........\n"
                ".###...#.#...\n"
                ".#.#...#.#.#.\n"
                "........#....\n");
}

Test(picture, a_pair_kerns_unless_told_not_to)
{
    expect_text(&kept_font, 0, -1, "LTL", NULL,
                "#..###.#...\n"
                "#...#..#...\n"
                "###.#..###.\n");
    expect_text(&kept_font, 0, -1, "LTL", STYLE(.no_kerning = true),
                "#...###.#..\n"
                "#....#..#..\n"
                "###..#..###\n");
}

Test(picture, letter_spacing_goes_between_glyphs_only)
{
    expect_text(&kept_font, 9, -1, "AA", STYLE(.letter_spacing = 1, .align = DG_ALIGN_RIGHT),
                ".#....#..\n"
                "###..###.\n"
                "#.#..#.#.\n");
    cr_expect_eq(measure(&kept_font, "AAA", STYLE(.letter_spacing = -100)).advance, 4);
}

Test(picture, scale_makes_squares_of_dots)
{
    expect_text(&kept_font, 0, -2, "A.", STYLE(.scale = 2, .letter_spacing = -1),
                "..##......\n"
                "..##......\n"
                "######....\n"
                "######....\n"
                "##..##.##.\n"
                "##..##.##.\n");
}

Test(picture, each_line_is_centred_by_itself)
{
    const dg_text_style *style =
        STYLE(.align = DG_ALIGN_CENTER, .anchor = DG_ANCHOR_BOTTOM, .line_spacing = -1);
    expect_text(&kept_font, 4, 8, "TT\r\nA", style,
                "###.###.\n"
                ".#...#..\n"
                ".#...#..\n"
                "........\n"
                "...#....\n"
                "..###...\n"
                "..#.#...\n"
                "........\n");
}

Test(picture, a_tab_moves_to_the_next_stop)
{
    expect_text(&kept_font, 0, -3, ".\t.\t.", NULL, "#.......#.......#\n");
    expect_text(&kept_font, 0, -3, "...\t.", STYLE(.tab_width = 5), "#.#.#.....#\n");
}

Test(picture, an_opaque_background_fills_the_line)
{
    dg_canvas *canvas = new_canvas(8, 7);
    CHECK_OK(
        dg_draw_text_styled(canvas, 1, 1, &kept_font, "iA", STYLE(.opaque = true), DG_INK_CLEAR));
    test_expect_picture(canvas, "........\n"
                                ".######.\n"
                                ".###.##.\n"
                                "..#...#.\n"
                                "..#.#.#.\n"
                                ".######.\n"
                                "........\n");
    dg_canvas_free(canvas);
}

Test(picture, an_accent_composes_or_lies_over_its_letter)
{
    expect_text(&kept_font, 0, 0, "A" ACUTE "T" ACUTE "L", NULL,
                "..#...#....\n"
                ".#..###.#..\n"
                "###..#..#..\n"
                "#.#..#..###\n");
}

Test(picture, a_font_without_a_placeholder_gets_a_hollow_box)
{
    const dg_font *font = open_font(BDF, 0);
    expect_text(font, 0, 0, "A?y\xF0\x9F\x94\x8B", NULL,
                "....................\n"
                ".#..###.....#######.\n"
                "###.#.#.#.#.###...##\n"
                "#.#.###..#..#######.\n"
                "........#...........\n");
    dg_font_close(font);
}

Test(picture, cells_are_rows_or_columns)
{
    static const dg_font_range ranges[] = {{' ', 2, 0}, {0xFFFD, 1, 2}};
    static const uint8_t rows[] = {0x00, 0x00, 0x00, 0xE0, 0x80, 0x80, 0x00, 0x40, 0x00};
    static const uint8_t columns[] = {0x00, 0x00, 0x00, 0x07, 0x01, 0x01, 0x00, 0x02, 0x00};
    dg_font_table table = {
        .ranges = ranges, .range_count = 2, .cell_width = 3, .cell_height = 3, .cell_advance = 4};
    const dg_font font = {.format = 1, .ascent = 3, .table = &table};
    for (int i = 0; i < 2; i++) {
        table.cell_columns = i;
        table.dots = i ? columns : rows;
        expect_text(&font, 0, 0, "! ?!", NULL,
                    "###.........###\n"
                    "#........#..#..\n"
                    "#...........#..\n");
    }
    table.cell_width = 33;
    dg_text_metrics metrics;
    CHECK_FAILS(dg_measure_text(&font, "!", NULL, &metrics), DG_ERR_ARG, "32 by 8");
}

Test(picture, metrics_give_advance_height_and_ink)
{
    dg_text_metrics got = measure(&kept_font, "jA \nT\n", NULL);
    cr_expect_eq(got.advance, 8);
    cr_expect_eq(got.height, 10);
    cr_expect_eq(got.lines, 2);
    cr_expect(same_rect(got.ink, (dg_rect){-1, 1, 6, 8}));
    cr_expect(!got.cut && got.bytes == 6);
    got = measure(&kept_font, "", NULL);
    cr_expect(!got.advance && !got.height && !got.lines && same_rect(got.ink, (dg_rect){0}));
}

Test(arguments, bad_ones_are_refused_and_draw_nothing)
{
    static const struct {
        dg_text_style style;
        dg_status status;
        const char *phrase;
    } styles[] = {{{.struct_size = 200}, DG_ERR_VERSION, "struct_size"},
                  {{.align = 3}, DG_ERR_ARG, "alignment 3"},
                  {{.anchor = 4}, DG_ERR_ARG, "anchor 4"},
                  {{.scale = -1}, DG_ERR_ARG, "scale -1"},
                  {{.scale = DG_TEXT_MAX_SCALE + 1}, DG_ERR_ARG, "1 to 256"},
                  {{.letter_spacing = INT_MIN}, DG_ERR_ARG, "32767"},
                  {{.line_spacing = INT_MAX}, DG_ERR_ARG, "32767"},
                  {{.tab_width = -1}, DG_ERR_ARG, "tab width"}};
    dg_canvas *canvas = new_canvas(16, 8);
    dg_text_metrics metrics = {.lines = 1};
    for (int i = 0; i < COUNT(styles); i++) {
        const dg_text_style *style = &styles[i].style;
        CHECK_FAILS(dg_draw_text_box(canvas, (dg_rect){0, 0, 9, 9}, &kept_font, "A", style, 0),
                    styles[i].status, styles[i].phrase);
        CHECK_FAILS(dg_measure_text(&kept_font, "A", style, &metrics), styles[i].status,
                    styles[i].phrase);
    }
    cr_expect_eq(metrics.lines, 0);
    CHECK_FAILS(dg_draw_text(NULL, 0, 0, &kept_font, "A", DG_INK_SET), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_draw_text(canvas, 0, 0, NULL, "A", DG_INK_SET), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_draw_text(canvas, 0, 0, &kept_font, NULL, DG_INK_SET), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_draw_text(canvas, 0, 0, &kept_font, "A", 3), DG_ERR_ARG, "ink");
    CHECK_FAILS(dg_measure_text_box(9, 9, &kept_font, "A", NULL, NULL), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_font_glyph(&kept_font, 'A', NULL, NULL), DG_ERR_ARG, "NULL");

    dg_font other = kept_font;
    other.format = DG_FONT_FORMAT + 1;
    CHECK_FAILS(dg_draw_text(canvas, 0, 0, &other, "A", DG_INK_SET), DG_ERR_VERSION, "format 2");
    other = kept_font;
    other.table = &(dg_font_table){0};
    CHECK_FAILS(dg_draw_text(canvas, 0, 0, &other, "A", DG_INK_SET), DG_ERR_ARG, "no ranges");
    cr_expect_eq(dg_canvas_get_dirty(canvas).width, 0);
    dg_canvas_free(canvas);
}

static dg_status failing_glyph(const dg_font *font, uint32_t code, dg_glyph *glyph,
                               uint8_t *scratch)
{
    (void)font, (void)code, (void)glyph, (void)scratch;
    return dg_fail(DG_ERR_IO, "the font chip is silent");
}

Test(arguments, a_fonts_own_failure_reaches_the_caller)
{
    dg_font font = kept_font;
    font.glyph = failing_glyph;
    dg_canvas *canvas = new_canvas(16, 8);
    dg_text_metrics metrics;
    CHECK_OK(dg_draw_text(canvas, 0, 0, &font, "A", DG_INK_SET));
    CHECK_FAILS(dg_draw_text(canvas, 0, 0, &font, "AB", DG_INK_XOR), DG_ERR_IO, "silent");
    CHECK_FAILS(dg_measure_text_box(9, 5, &font, "A A A", STYLE(.ellipsis = true), &metrics),
                DG_ERR_IO, "silent");
    dg_canvas_free(canvas);
}
