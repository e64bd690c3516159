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
        {"", "\"ISO10646\"", "\"Runic\""},
        {"", "CHARS 4", "CHARS 3"},
        {"", "CHARS 4", "CHARS 5"},
        {"", "CHARS 4\n", ""},
        {"", "ENDFONT\n", ""},
        {"", "\nSIZE", "\nCONTENTVERSION 1\nMETRICSSET 0\nSIZE"},
        {"", "\nBITMAP", "\nSWIDTH1 0 500\nDWIDTH1 0 5\nVVECTOR 1 1\nATTRIBUTES 00\nBITMAP"},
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

/* One glyph, of 3 dots in a column that starts 1 below the baseline. */
static const char *one_glyph(const char *header, int code, const char *end)
{
    char text[FILE_BYTES];
    (void)snprintf(text, sizeof text,
                   "STARTFONT 2.1\nFONT icon\nSIZE 5 75 75\n%s\nSTARTCHAR icon\nENCODING %d\n"
                   "DWIDTH 4 0\nBBX 1 3 0 -1\nBITMAP\n80\n80\n80\nENDCHAR\n%s",
                   header, code, end);
    return test_write_text("icon.bdf", text);
}

static void expect_line(const char *header, int ascent, int descent)
{
    const dg_font *font = open_font(one_glyph(header, 0xE000, "ENDFONT\n"), 0);
    cr_expect(font->ascent == ascent && font->descent == descent, "%s", header);
    dg_font_close(font);
}

Test(bdf, an_undeclared_line_comes_from_the_bounding_box_or_the_glyphs)
{
    expect_line("FONTBOUNDINGBOX 4 7 0 -2", 5, 2);
    expect_line("FONTBOUNDINGBOX 0 0 0 0", 2, 1);
    expect_line("FONTBOUNDINGBOX 4 7 0 -2\nSTARTPROPERTIES 2\nFONT_ASCENT 0\nFONT_DESCENT 0\n"
                "ENDPROPERTIES",
                2, 1);
}

Test(bdf, rawin_is_the_cyrillic_code_page)
{
    const char *header = "FONTBOUNDINGBOX 1 3 0 -1\nSTARTPROPERTIES 2\nCHARSET_REGISTRY \"RAWIN\"\n"
                         "CHARSET_ENCODING \"R\"\nENDPROPERTIES";
    const dg_font *font = open_font(one_glyph(header, 0xC6, ""), 0);
    expect_text(font, 0, 0, "Ж", NULL, "#.\n#.\n#.\n");
    dg_font_close(font);
}

Test(bdf, a_file_cut_between_glyphs_is_told_by_its_count)
{
    const dg_font *font = NULL;
    CHECK_FAILS(dg_font_open(&font, one_glyph("FONTBOUNDINGBOX 1 3 0 -1\nCHARS 2", 'A', ""), NULL),
                DG_ERR_FORMAT, "fewer glyphs than CHARS");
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
        {"ENDCHAR\nENDFONT\n", "", "inside a glyph"},
        {"CHARS 4", "CHARS four", "CHARS needs"},
        {"SIZE 5 75 75\n", "", "`SIZE' field missing"},
    };
    const dg_font *font = NULL;
    for (int i = 0; i < COUNT(edits); i++) {
        CHECK_FAILS(dg_font_open(&font, edited("", edits[i][0], edits[i][1]), NULL), DG_ERR_FORMAT,
                    edits[i][2]);
    }
    CHECK_OK(dg_font_open(&font, edited("", "BBX 8 3 0 0", "BBX 8 3 30000 0"), NULL));
    dg_text_metrics metrics;
    CHECK_FAILS(dg_measure_text(font, LETTERS, NULL, &metrics), DG_ERR_LIMIT, "8192 dots");
    dg_font_close(font);
}
