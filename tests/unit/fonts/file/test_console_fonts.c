/* Linux console fonts (PSF) and Windows bitmap fonts (FON). */
#include "unit/core/text/sample.h"

#include <glob.h>

enum { HEADER_BYTES = 32, VERSION = 4, FLAGS = 12, COUNT_FIELD = 16, GLYPH_BYTES = 20, WIDTH = 28 };

/* Two glyphs of 9 by 3 dots. The first is H and Cyrillic En, and H with an accent as a sequence. */
static const char psf2[] = "\x72\xB5\x4A\x86\0\0\0\0\x20\0\0\0\1\0\0\0"
                           "\2\0\0\0\6\0\0\0\3\0\0\0\x09\0\0\0"
                           "\x80\x80\xFF\x80\x00\x00"
                           "\x00\x00\x40\x00\x81\x00"
                           "HН\xFEQ" ACUTE "\xFF"
                           "🔋\xFF";

static dg_status open_edited(const dg_font **font, size_t size, size_t at, int byte)
{
    char bytes[sizeof psf2];
    memcpy(bytes, psf2, sizeof bytes);
    bytes[at] = (char)byte;
    return dg_font_open_memory(font, bytes, size, NULL);
}

static bool has(const dg_font *font, uint32_t code)
{
    uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
    return dg_font_glyph(font, code, &(dg_glyph){0}, scratch) == DG_OK;
}

Test(psf, version_2_draws_through_its_table)
{
    const dg_font *font = NULL;
    CHECK_OK(dg_font_open_memory(&font, psf2, sizeof psf2 - 1, NULL));
    expect_text(font, 0, 0, "H🔋Н", NULL,
                "#.......#.........#.......#\n"
                "#########.#.......#########\n"
                ".........#......#..........\n");
    cr_expect(font->ascent == 2 && font->descent == 1, "H stands on the baseline");
    cr_expect(!has(font, 'Q') && !has(font, 1));
    dg_font_close(font);
}

Test(psf, one_without_a_table_answers_to_its_numbers)
{
    const dg_font *font = NULL;
    CHECK_OK(open_edited(&font, HEADER_BYTES + 12, FLAGS, 0));
    cr_expect(has(font, 1) && !has(font, 2) && !has(font, 'H'));
    dg_font_close(font);
}

Test(psf, version_1_may_have_512_glyphs)
{
    enum { GLYPHS = 512, TABLE = 4 + 2 * GLYPHS };
    uint8_t bytes[TABLE + 2 * GLYPHS + 2] = {0x36, 0x04, 3, 2};
    memcpy(bytes + TABLE - 2, (uint8_t[]){0xC1, 0x18}, 2);
    memset(bytes + TABLE, 0xFF, sizeof bytes - TABLE);
    memcpy(bytes + sizeof bytes - 4, (uint8_t[]){0xAC, 0x20}, 2);
    const dg_font *font = NULL;
    CHECK_OK(dg_font_open_memory(&font, bytes, sizeof bytes, NULL));
    expect_text(font, 0, 0, "€", NULL, "##.....#\n...##...\n");
    dg_font_close(font);
    CHECK_FAILS(dg_font_open_memory(&font, bytes, sizeof bytes - 1, NULL), DG_ERR_FORMAT,
                "truncated in its Unicode table");
}

Test(psf, damage_is_refused_by_its_cause)
{
    const size_t whole = sizeof psf2 - 1;
    const dg_font *font = NULL;
    for (size_t size = 4; size < whole; size++) {
        CHECK_FAILS(dg_font_open_memory(&font, psf2, size, NULL), DG_ERR_FORMAT, "truncated");
    }
    CHECK_FAILS(open_edited(&font, whole, VERSION, 1), DG_ERR_UNSUPPORTED, "version");
    CHECK_FAILS(open_edited(&font, whole, COUNT_FIELD, 0), DG_ERR_FORMAT, "no characters");
    CHECK_FAILS(open_edited(&font, whole, COUNT_FIELD + 2, 1), DG_ERR_LIMIT, "65538 glyphs");
    CHECK_FAILS(open_edited(&font, whole, WIDTH + 1, 1), DG_ERR_LIMIT, "265x3");
    CHECK_FAILS(open_edited(&font, whole, WIDTH, 0), DG_ERR_FORMAT, "0x3 dots");
    CHECK_FAILS(open_edited(&font, whole, GLYPH_BYTES, 5), DG_ERR_FORMAT, "in 5 bytes");
    CHECK_FAILS(open_edited(&font, whole, HEADER_BYTES + 12, 0x80), DG_ERR_FORMAT, "not UTF-8");
}

/* An L is a stem with a foot to the right, standing on the baseline. */
static void expect_letter_l(const char *path)
{
    const dg_font *font = open_font(path, 0);
    dg_glyph glyph;
    uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
    CHECK_OK(dg_font_glyph(font, 'L', &glyph, scratch));
    const size_t last = (size_t)glyph.width - 1;
    const bool open_at_top_right = !(glyph.dots[last / 8] & 0x80 >> last % 8);
    cr_expect(glyph.height >= 3 && abs(glyph.top - glyph.height) <= 2 && open_at_top_right &&
                  !draw_alike(font, "a", font, "b"),
              "%s", path);
    dg_font_close(font);
}

static void expect_letters_in_all(const char *pattern)
{
    glob_t files;
    cr_assert_eq(glob(pattern, 0, NULL, &files), 0, "nothing is at %s", pattern);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        expect_letter_l(files.gl_pathv[i]);
    }
    globfree(&files);
}

Test(psf, every_console_font_draws_its_letters)
{
    expect_letters_in_all(CONSOLE_DIR "/*.psf*");
}

Test(psf, terminus_draws_as_its_opentype_twin)
{
    const dg_font *font = open_font(CONSOLE_DIR "/Uni2-Terminus20x10.psf.gz", 0);
    const dg_font *twin = open_font(OTB, 20);
    cr_expect(draw_alike(font, "Lag Жук Ω é", twin, "Lag Жук Ω é"));
    dg_font_close(font);
    dg_font_close(twin);
}

Test(fon, every_wine_font_draws_its_letters)
{
    expect_letters_in_all(WINE_DIR "/*.fon");
}

Test(fon, it_answers_to_unicode_by_its_code_page)
{
    const dg_font *western = open_font(WINE_DIR "/coure.fon", 0);
    const dg_font *cyrillic = open_font(WINE_DIR "/courer.fon", 0);
    const dg_font *hebrew = open_font(WINE_DIR "/coue1255.fon", 0);
    cr_expect(has(western, 0xE9) && has(western, 0x20AC) && !has(western, 0x416));
    cr_expect(has(cyrillic, 0x416) && !has(cyrillic, 0xE9));
    cr_expect(draw_alike(cyrillic, "ОС", western, "OC"));
    cr_expect(has(hebrew, 0x5D0) && has(hebrew, 0x5EA));
    dg_font_close(western);
    dg_font_close(cyrillic);
    dg_font_close(hebrew);
}

Test(fon, a_truncated_one_is_refused)
{
    size_t size = 0;
    char *bytes = test_read_file(WINE_DIR "/coure.fon", &size);
    const dg_font *font = NULL;
    CHECK_FAILS(dg_font_open_memory(&font, bytes, size / 2, NULL), DG_ERR_FORMAT, "truncated FON");
    free(bytes);
}
