/* BDF files as people save and edit them. */
#include "unit/core/text/sample.h"

#define LETTERS "A y\xF0\x9F\x94\x8B"

enum { FILE_BYTES = 8192 };

/* Writes the sample after `start`, with every `old` in it made `fresh`, and returns the path. */
static const char *edited(const char *start, const char *old, const char *fresh)
{
    char *clean = test_read_file(BDF, NULL), text[FILE_BYTES];
    cr_assert_not_null(strstr(clean, old), "%s", old);
    char *to = stpcpy(text, start);
    for (const char *from = clean; *from;) {
        bool found = strncmp(from, old, strlen(old)) == 0;
        to = found ? stpcpy(to, fresh) : mempcpy(to, from, 1);
        from += found ? strlen(old) : 1;
    }
    free(clean);
    return test_write_file("edited.bdf", text, (size_t)(to - text));
}

static void expect_clean(const char *path, const char *what)
{
    const dg_font *clean = open_font(BDF, 0), *font = open_font(path, 0);
    cr_expect(draw_alike(clean, LETTERS, font, LETTERS), "%s", what);
    dg_font_close(clean);
    dg_font_close(font);
}

Test(bdf, untidy_files_draw_as_the_clean_one)
{
    static const char *const edits[][3] = {
        {"", "\n", "\r\n"},
        {"", "\n", "\r"},
        {"\xEF\xBB\xBF", "\n", "\r\n"},
        {"\n\n", "\n", "\n\n"},
        {"COMMENT first\n", "\n", "\nCOMMENT ENDCHAR, or 100% \"odd\"\n"},
        {"# first\n", "\n", "\n# note\n"},
        {"  ", "\n", " \t\n  "},
        {"", " ", "\t"},
        {"", "FE\nE3\nFE", "fe\ne3\nFe"},
        {"", "ENDFONT\n", "ENDFONT"},
        {"", "ENDFONT\n", "ENDFONT\n\x1A"},
        {"", "\"ISO10646\"", "\"FontSpecific\""},
    };
    for (int i = 0; i < COUNT(edits); i++) {
        expect_clean(edited(edits[i][0], edits[i][1], edits[i][2]), edits[i][2]);
    }
}

Test(bdf, utf16_draws_as_the_clean_one)
{
    size_t size = 0;
    char *clean = test_read_file(BDF, &size), wide[FILE_BYTES] = "\xFF\xFE";
    for (size_t i = 0; i < size; i++) {
        wide[2 + 2 * i] = clean[i];
    }
    free(clean);
    expect_clean(test_write_file("wide.bdf", wide, 2 + 2 * size), "UTF-16");
}

Test(bdf, a_font_without_latin_letters_or_a_line_height_draws)
{
    const char *path = test_write_text(
        "icon.bdf", "STARTFONT 2.1\nFONT icon\nSIZE 5 75 75\nFONTBOUNDINGBOX 0 0 0 0\nCHARS 1\n"
                    "STARTCHAR icon\nENCODING 57344\nDWIDTH 4 0\nBBX 3 1 0 0\nBITMAP\nE0\n"
                    "ENDCHAR\nENDFONT\n");
    const dg_font *font = open_font(path, 0);
    dg_text_metrics metrics;
    CHECK_OK(dg_measure_text(font, "\xEE\x80\x80", NULL, &metrics));
    cr_assert_eq(metrics.ink.width, 3);
    cr_assert_eq(font->ascent + font->descent, 1);
    dg_font_close(font);
}

Test(bdf, damage_is_refused_and_never_padded)
{
    static const char *const edits[][3] = {
        {"E3\n", "G3\n", "line 47: the BDF font is damaged: a bitmap row"},
        {"E3\n", "E\n", "too short"},
        {"E3\n", "", "fewer rows"},
        {"E3\n", "E3\nE3\n", "more rows"},
        {"BBX 8 3 0 0", "BBX 8 3", "BBX needs"},
        {"ENCODING 65", "ENCODING 0x41", "decimal number"},
        {"CHARS 4", "CHARS 3", "more glyphs"},
        {"CHARS 4", "CHARS four", "CHARS needs"},
        {"SIZE 5 75 75\n", "", "`SIZE' field missing"},
    };
    const dg_font *font = NULL;
    for (int i = 0; i < COUNT(edits); i++) {
        CHECK_FAILS(dg_font_open(&font, edited("", edits[i][0], edits[i][1]), NULL), DG_ERR_FORMAT,
                    edits[i][2]);
    }
    CHECK_FAILS(dg_font_open(&font, edited("", "\"ISO10646\"", "\"Runic\""), NULL),
                DG_ERR_UNSUPPORTED, "Runic-1");
    CHECK_OK(dg_font_open(&font, edited("", "BBX 8 3 0 0", "BBX 8 3 30000 0"), NULL));
    dg_text_metrics metrics;
    CHECK_FAILS(dg_measure_text(font, LETTERS, NULL, &metrics), DG_ERR_LIMIT, "8192 dots");
    dg_font_close(font);
}
