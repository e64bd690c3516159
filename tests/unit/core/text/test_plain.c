/* In a build for size, the calls without a style take a path of their own for a plain font. It must
 * give the layout's dots and widths. */
#include "sample.h"

enum { TEXT_BYTES = 256, WIDTH = 131, HEIGHT = 70, FONTS = 5, ROUNDS = 3000 };

extern const dg_font plain_pcf, ascii_pcf;

/* Cells of columns, cells of rows, entries, packed glyphs, and last one that is not plain. */
static const dg_font *const fonts[FONTS] = {&dg_font_5x7_ascii, &ascii_pcf, &plain_pcf, &packed_pcf,
                                            &kept_font};

/* Each is one character. */
static const char *const pieces[] = {"A",  "W",    "1",        "j",      " ",      "\t",
                                     "\n", "\r",   "\x01",     "\x7F",   ACUTE,    "漢",
                                     "🔋",  "\xFF", "\xE2\x82", "\u00A0", "\u200B", "\uFEFF"};

static dg_canvas *plain, *laid_out;

static void make_canvases(void)
{
    plain = new_canvas(WIDTH, HEIGHT);
    laid_out = new_canvas(WIDTH, HEIGHT);
}

static void free_canvases(void)
{
    dg_canvas_free(plain);
    dg_canvas_free(laid_out);
}

TestSuite(plain_path, .init = make_canvases, .fini = free_canvases);

/* Gives both canvases a clip and an origin, and returns a place on them or just off an edge. */
static dg_point random_place(uint32_t *seed)
{
    const int top = test_random(seed, HEIGHT), far = test_random(seed, 2) ? 0 : INT_MAX - 200;
    const dg_rect strip = {test_random(seed, 9), top, WIDTH, 1 + test_random(seed, 24)};
    const dg_rect clip = test_random(seed, 2) ? strip : (dg_rect){0, 0, WIDTH, HEIGHT};
    dg_canvas *both[] = {plain, laid_out};
    for (int i = 0; i < 2; i++) {
        dg_canvas_set_clip(both[i], clip);
        dg_canvas_set_origin(both[i], far, -far);
    }
    const int x = test_random(seed, WIDTH + 40) - 25;
    return (dg_point){x - far, test_random(seed, HEIGHT + 40) - 25 + far};
}

static dg_status draw_by_least_call(dg_point at, const dg_font *font, const char *text,
                                    const dg_text_style *style)
{
    if (style->anchor != DG_ANCHOR_TOP) {
        return dg_draw_text_aligned(plain, at.x, at.y, font, text, style->align, style->anchor,
                                    DG_INK_XOR);
    }
    return style->align != DG_ALIGN_LEFT
               ? dg_draw_text_below_(plain, at.x, at.y, font, text, style->align, DG_INK_XOR)
               : dg_draw_text(plain, at.x, at.y, font, text, DG_INK_XOR);
}

Test(plain_path, a_text_is_drawn_and_measured_as_in_the_style_of_its_alignment)
{
    uint32_t seed = 4;
    for (int round = 0; round < ROUNDS; round++) {
        char text[TEXT_BYTES];
        random_text(text, &seed, pieces, COUNT(pieces), 24);
        const dg_font *font = fonts[round % FONTS];
        const dg_point at = random_place(&seed);
        const dg_text_style style = {.align = round % 3, .anchor = round % 4};
        CHECK_OK(draw_by_least_call(at, font, text, &style));
        CHECK_OK(dg_draw_text_styled(laid_out, at.x, at.y, font, text, &style, DG_INK_XOR));
        if (test_wrong_dots(plain, laid_out) ||
            dg_text_width(font, text) != measure(font, text, &style).advance) {
            cr_assert_fail("round %d", round);
        }
    }
}

Test(plain_path, a_character_is_drawn_and_measured_as_a_text_of_one)
{
    uint32_t seed = 6;
    for (int round = 0; round < ROUNDS; round++) {
        const char *text = pieces[test_random(&seed, COUNT(pieces))];
        const dg_font *font = fonts[round % FONTS];
        const dg_point at = random_place(&seed);
        const int advance = dg_draw_character_(plain, at.x, at.y, font, text, DG_INK_XOR);
        CHECK_OK(dg_draw_text_styled(laid_out, at.x, at.y, font, text, NULL, DG_INK_XOR));
        if (test_wrong_dots(plain, laid_out) || advance != measure(font, text, NULL).advance) {
            cr_assert_fail("round %d", round);
        }
    }
}

Test(plain_path, a_strip_gets_the_last_row_of_a_character)
{
    dg_canvas_set_clip(plain, (dg_rect){0, 8, WIDTH, 8});
    cr_expect_eq(dg_draw_character_(plain, 0, 1, &dg_font_5x7_ascii, "j", DG_INK_SET), 6);
    cr_expect_eq(ink_of(plain).height, 1);
}

Test(plain_path, a_table_without_ranges_has_no_glyphs)
{
    dg_font_table table = *dg_font_5x7_ascii.table;
    dg_font font = dg_font_5x7_ascii;
    table.range_count = 0;
    font.table = &table;
    dg_glyph glyph;
    uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
    cr_expect_eq(dg_font_glyph(&font, 'A', &glyph, scratch), DG_ERR_NOT_FOUND);
}

static dg_status fail_at_b(const dg_font *font, uint32_t code, dg_glyph *glyph, uint8_t *scratch)
{
    (void)font, (void)scratch;
    glyph->advance = 5;
    return code == 'b' ? DG_ERR_MEMORY : DG_OK;
}

Test(plain_path, what_cannot_be_drawn_has_no_width)
{
    const dg_font failing = {DG_FONT_FORMAT, 6, 2, dg_font_typeset, .glyph = fail_at_b};
    cr_expect_eq(dg_text_width(&failing, "aa\na"), 10);
    cr_expect_eq(dg_text_width(&failing, "aa\nb"), 0);
    cr_expect_eq(dg_text_width(NULL, "a"), 0);
    cr_expect_eq(dg_text_width(fonts[0], NULL), 0);
    cr_expect_eq(dg_draw_character_(NULL, 0, 0, fonts[0], "a", DG_INK_SET), 0);
    cr_expect_eq(dg_draw_character_(plain, 0, 0, fonts[0], "", DG_INK_SET), 0);
}
