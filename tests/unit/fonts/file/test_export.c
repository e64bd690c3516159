/* Fonts as C source. CMakeLists.txt has the command write those that are compiled in here. */
#include "core/text/unicode.h"
#include "open_directed.h"

extern const dg_font whole_ttf, whole_otf, whole_otb, whole_pcf, whole_bdf, whole_builtin, some_ttf,
    ascii_pcf, columns_pcf;

static bool has(const dg_font *font, uint32_t code)
{
    dg_glyph glyph;
    uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
    return dg_font_glyph(font, code, &glyph, scratch) == DG_OK;
}

/* Draws every character of either font up to `last`, between letters that kern. Closes `source`. */
static void expect_same(const dg_font *generated, const dg_font *source, uint32_t last)
{
    cr_expect(generated->ascent == source->ascent && generated->descent == source->descent);
    char text[512], *end = text;
    for (uint32_t code = 1; code <= last; code++) {
        if (has(source, code) || has(generated, code) || code % 0x1000 == 0x7FF) {
            end = put_code(put_code(end, code), (uint8_t) "TAVo."[code % 5]);
        }
        if (end > text + 100 || (code == last && end > text)) {
            if (!draw_alike(source, text, generated, text)) {
                cr_assert_fail("before U+%04X", code);
            }
            end = text;
        }
    }
    dg_font_close(source);
}

Test(export, whole_outline_fonts_draw_dot_for_dot)
{
    expect_same(&whole_ttf, open_directed(TTF, 16, DG_TEXT_DIRECTION_STORED), 0x1FFFF);
    expect_same(&whole_otf, open_font(OTF, 20), 0xFFFF);
    cr_expect(whole_ttf.table->kerning != NULL);
}

Test(export, whole_bitmap_fonts_draw_dot_for_dot)
{
    expect_same(&whole_otb, open_directed(OTB, 14, DG_TEXT_DIRECTION_STORED), 0xFFFF);
    expect_same(&whole_pcf, open_directed(PCF, 0, DG_TEXT_DIRECTION_STORED), 0xFFFF);
    expect_same(&whole_bdf, open_font(BDF, 0), 0x1FFFF);
    expect_same(&whole_builtin, &dg_font_5x7, 0xFFFF);
}

Test(export, a_subset_keeps_its_characters_and_every_pair_of_them)
{
    const dg_font *source = NULL;
    CHECK_OK(dg_font_open(&source, TTF, &(dg_font_config){.size = 40, .hinting = DG_HINTING_AUTO}));
    const char *kept = "AFLTVWYo01-. ";
    for (const char *first = kept; *first; first++) {
        char text[64] = "°", *end = text + strlen(text);
        for (const char *second = kept; *second; second++) {
            end = put_code(put_code(end, (uint8_t)*first), (uint8_t)*second);
        }
        cr_expect(draw_alike(source, text, &some_ttf, text), "%s", text);
    }
    cr_expect(draw_alike(source, REPLACEMENT, &some_ttf, "a"));
    dg_font_close(source);
}

Test(export, fixed_width_ascii_needs_no_layout_engine)
{
    cr_expect(!ascii_pcf.typeset && !ascii_pcf.table->entries);
    expect_same(&ascii_pcf, open_font(X11_DIR "/10x20.pcf.gz", 0), '~');
    cr_expect(!columns_pcf.typeset && !columns_pcf.table->entries);
    expect_same(&columns_pcf, open_font(X11_DIR "/5x7.pcf.gz", 0), '~');
}

static char *exported(const dg_font *font, const char *file, const char *symbol, const char *chars)
{
    const char *path = test_path(file);
    CHECK_OK(dg_font_export(font, path, symbol, chars));
    return test_read_file(path, NULL);
}

static void expect_in(char *source, const char *phrase)
{
    cr_expect_not_null(strstr(source, phrase), "no '%s' in\n%s", phrase, source);
    free(source);
}

Test(export, the_source_states_its_format_and_keeps_composed_letters)
{
    expect_in(exported(&kept_font, "a.c", NULL, NULL), ".format = 1,");
    expect_in(exported(&dg_font_5x7, "a.c", NULL, "e" ACUTE), "U+00E9");
    dg_font_chain chain;
    CHECK_OK(dg_font_chain_init(&chain, &kept_font, &dg_font_5x7));
    expect_in(exported(&chain.font, "a.c", "both", "LTЖ"), "both_kerning");
}

Test(export, names_and_characters_stay_text)
{
    static const char *const names[][2] = {
        {"Deja Vu-12.c", "dg_font Deja_Vu_12 ="}, {"5x7.c", "dg_font font_5x7 ="},
        {"int.c", "dg_font font_int ="},          {"size_t.c", "dg_font font_size_t_font ="},
        {"a\"*\n%s;.c", "dg_font a____s_ ="},     {"Ж.c", "dg_font font ="}};
    for (int i = 0; i < COUNT(names); i++) {
        expect_in(exported(&kept_font, names[i][0], NULL, "A"), names[i][1]);
    }
    char *source = exported(&dg_font_5x7, "a.c", NULL, "*/\\?\"%é\n");
    cr_expect_null(strpbrk(source, "\\?\"%\xC3"));
    expect_in(source, "/* U+005C */");
}

Test(export, a_refusal_leaves_the_old_file)
{
    const char *path = test_write_text("font.c", "old");
    const dg_font *font = &kept_font, *huge = open_font(TTF, 400);
    CHECK_FAILS(dg_font_export(font, path, "x;int y", NULL), DG_ERR_ARG, "not a C identifier");
    CHECK_FAILS(dg_font_export(font, path, "class", NULL), DG_ERR_ARG, "reserved");
    CHECK_FAILS(dg_font_export(font, path, "dg_font_5x7", NULL), DG_ERR_ARG, "reserved");
    CHECK_FAILS(dg_font_export(font, path, NULL, ""), DG_ERR_ARG, "empty");
    CHECK_FAILS(dg_font_export(font, path, NULL, "Z-A"), DG_ERR_ARG, "backwards");
    CHECK_FAILS(dg_font_export(font, path, NULL, "\xE4"), DG_ERR_ARG, "UTF-8");
    CHECK_FAILS(dg_font_export(font, path, NULL, "A€"), DG_ERR_NOT_FOUND, "'€' (U+20AC)");
    CHECK_FAILS(dg_font_export(font, path, NULL, "0-9"), DG_ERR_NOT_FOUND, "'0-9'");
    CHECK_FAILS(dg_font_export(huge, path, NULL, "A"), DG_ERR_LIMIT, "255 dots");
    CHECK_FAILS(dg_font_export(font, NULL, NULL, NULL), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_font_export(font, test_path("no/font.c"), NULL, NULL), DG_ERR_IO, "no/font.c");
    expect_in(test_read_file(path, NULL), "old");
    dg_font_close(huge);
}
