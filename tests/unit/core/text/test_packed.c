/* Packed fonts, against the tables that they were packed from. */
#include "core/text/lookup.h"
#include "fonts/file/pack.h"
#include "sample.h"

enum { MOST_GLYPHS = 40, MOST_SIDE = 255 };

/* A font of random glyphs, from specks and noise to the largest that a table can hold. */
typedef struct random_font {
    dg_font font;
    uint32_t codes[MOST_GLYPHS], seed;
    size_t count;
    uint8_t dots[DG_CANVAS_BYTES(MOST_SIDE, MOST_SIDE)];
} random_font;

static dg_status random_glyph(const dg_font *font, uint32_t code, dg_glyph *glyph, uint8_t *scratch)
{
    (void)scratch;
    random_font *self = (random_font *)(uintptr_t)font;
    uint32_t seed = (self->seed + code * 2654435761U) | 1;
    const int side = test_random(&seed, 40) ? 1 + test_random(&seed, 24) : MOST_SIDE + 1;
    const int width = test_random(&seed, side), height = test_random(&seed, side);
    const int sparseness = 1 + test_random(&seed, 30);
    memset(self->dots, 0, sizeof self->dots);
    for (int i = 0, dot = 0; i < width * height; i++) {
        dot ^= test_random(&seed, sparseness) == 0;
        self->dots[DG_CANVAS_BYTES(width, i / width) + (size_t)(i % width / 8)] |=
            (uint8_t)(dot << (7 - i % width % 8));
    }
    *glyph = (dg_glyph){.dots = self->dots, .width = (int16_t)width, .height = (int16_t)height};
    glyph->left = (int16_t)(test_random(&seed, side) - side / 2);
    glyph->top = (int16_t)(test_random(&seed, 2 * side) - side / 2);
    glyph->advance = (int16_t)test_random(&seed, side);
    return DG_OK;
}

static int random_kerning(const dg_font *font, uint32_t first, uint32_t second)
{
    (void)font;
    return (int)(first % 3 * (second % 4)) - 2;
}

static void choose_codes(random_font *source, uint32_t *seed)
{
    static const int gaps[] = {1, 1, 1, 1, 9, 500, 0x14000};
    source->count = 1 + (size_t)test_random(seed, MOST_GLYPHS);
    uint32_t code = ' ';
    for (size_t i = 0; i < source->count; i++) {
        const int gap = gaps[test_random(seed, COUNT(gaps))];
        code += code < 0xF0000 ? 1 + (uint32_t)test_random(seed, gap) : 1;
        source->codes[i] = code += code >> 11 == 0xD800 >> 11 ? 0x800 : 0;
    }
}

static void expect_same_glyphs(const dg_font *plain, const dg_font *packed, uint32_t code)
{
    uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
    dg_glyph want, got;
    const dg_status status = dg_font_glyph(plain, code, &want, scratch);
    const size_t bytes = DG_CANVAS_BYTES(want.width, want.height);
    const dg_status found = dg_font_glyph(packed, code, &got, scratch);
    if (found != (bytes > sizeof scratch ? DG_ERR_LIMIT : status) ||
        (found == DG_OK &&
         (got.width != want.width || got.height != want.height || got.left != want.left ||
          got.top != want.top || got.advance != want.advance ||
          (bytes && memcmp(got.dots, want.dots, bytes) != 0)))) {
        cr_assert_fail("U+%04X", code);
    }
}

static void draw_in_strips(dg_canvas *canvas, const dg_font *font, const char *text, int rows)
{
    dg_canvas_clear(canvas);
    for (int top = 0; top < canvas->height; top += rows) {
        dg_canvas_set_clip(canvas, (dg_rect){3, top, canvas->width - 9, rows});
        CHECK_OK(dg_draw_text(canvas, -2, 20, font, text, DG_INK_XOR));
    }
}

Test(packed, random_fonts_come_back_glyph_for_glyph_and_draw_alike_in_strips)
{
    static random_font source;
    dg_canvas *want = new_canvas(300, 96), *got = new_canvas(300, 96);
    for (uint32_t round = 1, seed = 5; round <= 60; round++) {
        source.font = (dg_font){DG_FONT_FORMAT,
                                20,
                                6,
                                dg_font_typeset,
                                .glyph = random_glyph,
                                .kerning = round % 2 ? random_kerning : NULL};
        source.seed = seed;
        choose_codes(&source, &seed);
        dg_built_table built[2];
        dg_font fonts[2];
        for (int i = 0; i < 2; i++) {
            CHECK_OK(dg_table_build(&built[i], &source.font, source.codes, source.count, "test"));
            fonts[i] = (dg_font){i ? DG_FONT_FORMAT_PACKED : DG_FONT_FORMAT, 20, 6, dg_font_typeset,
                                 .table = &built[i].table};
        }
        CHECK_OK(dg_table_pack(&built[1], "test"));
        dg_font_chain chains[2];
        CHECK_OK(dg_font_chain_init(&chains[0], &kept_font, &fonts[0]));
        CHECK_OK(dg_font_chain_init(&chains[1], &kept_font, &fonts[1]));
        for (size_t i = 0; i < source.count; i++) {
            for (uint32_t code = source.codes[i] - 1; code <= source.codes[i] + 1; code++) {
                expect_same_glyphs(&fonts[0], &fonts[1], code);
            }
            char text[16];
            put_code(put_code(text, source.codes[i]), source.codes[i * 7 % source.count]);
            draw_in_strips(want, i % 2 ? &chains[0].font : &fonts[0], text, want->height);
            draw_in_strips(got, i % 2 ? &chains[1].font : &fonts[1], text, 24);
            if (memcmp(want->dots, got->dots, DG_CANVAS_BYTES(got->width, got->height)) != 0) {
                cr_assert_fail("round %u, glyph %zu", round, i);
            }
        }
        dg_table_free(&built[0]);
        dg_table_free(&built[1]);
    }
    dg_canvas_free(want);
    dg_canvas_free(got);
}

Test(packed, what_the_command_writes_draws_as_its_source)
{
    const dg_font *outline = open_font(TTF, 26), *fixed = open_font(X11_DIR "/10x20.pcf.gz", 0);
    const char *text = "AVATAR To. jé\u00A0@水\n\t0_|~";
    cr_expect(draw_alike(&packed_ttf, text, outline, text));
    cr_expect(packed_ttf.table->kerning && packed_ttf.typeset == dg_font_typeset_accents);
    cr_expect(draw_alike(&packed_pcf, "Wide @\t{g}", fixed, "Wide @\t{g}"));
    cr_expect_null(packed_pcf.typeset, "it is plain");
    dg_font_close(outline);
    dg_font_close(fixed);
}

Test(packed, the_stored_sample_draws_as_the_first_format_does)
{
    const char *text = "LT. Aij\nÁ i" ACUTE "?";
    cr_expect_eq(kept_packed_font.format, 2);
    cr_expect(draw_alike(&kept_packed_font, text, &kept_font, text));
}

/* The figures are the sizes of u8g2's arrays of the same glyphs. */
Test(packed, fonts_are_smaller_than_u8g2s)
{
    static const struct {
        const char *path, *chars;
        size_t most;
    } fonts[] = {{X11_DIR "/../75dpi/helvR08.pcf.gz", " -~", 859},
                 {X11_DIR "/../75dpi/helvB18.pcf.gz", " -~", 1667},
                 {PCF, "32-126,160-255", 2000}};
    for (int i = 0; i < COUNT(fonts); i++) {
        const dg_font *font = open_font(fonts[i].path, 0);
        size_t bytes = 0;
        const dg_font_export_config config = {
            .symbol = "small", .chars = fonts[i].chars, .pack = true, .bytes = &bytes};
        CHECK_OK(dg_font_export_with(font, "/dev/null", &config));
        cr_expect(bytes > 500 && bytes <= fonts[i].most, "%s: %zu", fonts[i].path, bytes);
        dg_font_close(font);
    }
}

Test(plain, a_proportional_font_needs_no_more_if_its_glyphs_keep_apart)
{
    extern const dg_font plain_pcf;
    const dg_font *source = open_font(X11_DIR "/../75dpi/helvB18.pcf.gz", 0);
    cr_expect(plain_pcf.typeset == dg_font_typeset_plain);
    cr_expect(draw_alike(&plain_pcf, "MIX 1:0\tW\n水A" ACUTE, source, "MIX 1:0\tW\n水A"));
    dg_font_close(source);
}

Test(plain, any_font_can_be_made_so)
{
    extern const dg_font plain_ttf;
    cr_expect(!plain_ttf.typeset && !plain_ttf.table->kerning);
    cr_expect(draw_alike(&plain_ttf, "e" ACUTE, &plain_ttf, "e"));

    /* "ï" overhangs its advance, and "AV" kerns. */
    cr_expect_eq(measure(&plain_ttf, "ï", NULL).advance, measure(&packed_ttf, "ï", NULL).ink.width);
    cr_expect_eq(measure(&plain_ttf, "ï", NULL).ink.x, 0);
    cr_expect_eq(measure(&plain_ttf, "AV", NULL).advance,
                 measure(&packed_ttf, "AV", STYLE(.no_kerning = true)).advance);
    cr_expect_eq(measure(&plain_ttf, "ü", NULL).ink.height,
                 measure(&packed_ttf, "ü", NULL).ink.height);

    /* Its two accents rise above the font's own line. */
    cr_expect_eq(measure(&plain_ttf, "Ẩ", NULL).ink.y, 0);
}
