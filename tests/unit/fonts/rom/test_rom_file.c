#include "fonts/file/rom_bdf.h"
#include "support/check.h"
#include "support/scratch.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define SAMPLE DG_SOURCE_DIR "/tests/unit/fonts/rom/rom-1.0.0.bdf"
#define HEAD "STARTFONT 2.1\nFONTBOUNDINGBOX 5 8 0 -1\n"
#define GLYPH(name, code, box, rows)                                                               \
    "STARTCHAR " name "\nENCODING " code "\nBBX " box "\nBITMAP\n" rows "ENDCHAR\n"
#define DOT(name, code) GLYPH(name, code, "1 1 0 0", "80\n")
#define FONT(glyphs) HEAD glyphs "ENDFONT\n"

static dg_status read_bytes(const dg_rom **rom, const void *bytes, size_t size)
{
    dg_input *input = NULL;
    CHECK_OK(dg_input_open_memory(&input, bytes, size, "my.bdf"));
    dg_status status = dg_rom_read(rom, input);
    dg_input_close(input);
    cr_assert_eq(*rom != NULL, status == DG_OK);
    return status;
}

static void expect_sample(const dg_rom *rom)
{
    cr_assert_eq(dg_rom_dots(rom, 'L'), 0x001F101010101010U);
    cr_assert_eq(dg_rom_dots(rom, 0xDF), 0x00000000000E0A0EU);
    cr_assert_eq(dg_rom_dots(rom, 0xE6), 0x101E1111110E0000U);
    cr_assert_eq(dg_rom_row(rom, 0xE6, 9), 0x10);
    cr_assert_eq(dg_rom_match(rom, 0x1F00000000000000U), 0xFF);
    cr_assert_eq(dg_rom_code(rom, 'L'), 'L');
    cr_assert_eq(dg_rom_code(rom, ' '), ' ');
    cr_assert_eq(dg_rom_code(rom, U'°'), 0xDF);
    cr_assert_eq(dg_rom_code(rom, U'ρ'), 0xE6);
    cr_assert_eq(dg_rom_code(rom, 0x1F514), 0x10);
    cr_assert_eq(dg_rom_code(rom, 0xFF), -1);
    cr_assert_not(dg_rom_trusts(rom, 1) || dg_rom_trusts(rom, 'A'));
    cr_assert_eq(rom->shape_count, 6);
}

Test(rom_file, a_file_of_the_first_release_still_reads)
{
    const dg_rom *rom = NULL;
    CHECK_OK(dg_rom_open(&rom, SAMPLE));
    expect_sample(rom);
    cr_assert_str_eq(dg_rom_name(rom), SAMPLE);
    dg_rom_close(rom);
}

static size_t append(char *bytes, size_t size, const char *text, bool wide)
{
    for (; *text; text++) {
        bytes[size++] = *text;
        size += wide;
    }
    return size;
}

Test(rom_file, reads_however_it_was_saved)
{
    static const struct {
        const char *mark, *line_end;
        bool wide, lower;
    } forms[] = {{"", "\r\n", false, false},
                 {"", "\r", false, false},
                 {"\xEF\xBB\xBF", "\n", false, true},
                 {"\xFF\xFE", "\r\n", true, false},
                 {"\n", " \t\n\nCOMMENT caf\xE9\n# note\n  ", false, false}};
    char *clean = test_read_file(SAMPLE, NULL);
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
        char bytes[8192] = {0};
        size_t size = append(bytes, 0, forms[i].mark, false);
        for (const char *at = clean; at[1]; at++) {
            const char letter[] = {(char)(forms[i].lower ? tolower(*at) : *at), '\0'};
            size = append(bytes, size, *at == '\n' ? forms[i].line_end : letter, forms[i].wide);
        }
        const dg_rom *rom = NULL;
        CHECK_OK(read_bytes(&rom, bytes, size));
        expect_sample(rom);
        dg_rom_close(rom);
    }
    free(clean);
}

Test(rom_file, names_win_over_ascii_and_the_lowest_code_over_others)
{
    static const char text[] = FONT(DOT("uni00C4", "200") DOT("uni00C4", "91") DOT("yen", "92")
                                        GLYPH("space", "32", "0 8 0 -1", ""));
    const dg_rom *rom = NULL;
    CHECK_OK(read_bytes(&rom, text, strlen(text)));
    cr_assert_eq(dg_rom_code(rom, U'Ä'), 91);
    cr_assert_eq(dg_rom_code(rom, '['), -1);
    cr_assert_eq(dg_rom_code(rom, '\\'), -1);
    cr_assert_eq(rom->shape_count, 2);
    dg_rom_close(rom);
}

Test(rom_file, mistakes_name_their_line)
{
    static const char *const cases[][2] = {
        {"", "my.bdf: a ROM file must be a BDF font, but this is empty"},
        {"hello\n", "text without STARTFONT"},
        {"\x89PNG\r\n\x1A\n", "a PNG image"},
        {FONT(""), "line 3: no glyph"},
        {HEAD DOT("A", "65"), "line 8: the file is cut short"},
        {"STARTFONT 2.1\r\n" DOT("A", "65"), "line 2: expected FONTBOUNDINGBOX"},
        {FONT(DOT("A", "1046")), "line 4: ENCODING 1046 is no ROM code"},
        {FONT(DOT("A", "0x41")), "line 4: ENCODING needs 1 small decimal number, not '0x41'"},
        {FONT(DOT("A", "65") DOT("B", "65")), "line 10: a second glyph"},
        {FONT(DOT("A", "32")), "line 8: code 32 must be blank"},
        {FONT(DOT("U+B0", "223")), "line 3: 'U+B0' is no Unicode character"},
        {FONT(DOT("uniD800", "223")), "no Unicode character"},
        {FONT(DOT("u110000", "223")), "no Unicode character"},
        {FONT(GLYPH("A", "65", "5 1 0", "F8\n")), "line 5: BBX needs 4"},
        {FONT(GLYPH("A", "65", "5 -1 0 0", "")), "line 5: BBX has a negative size"},
        {FONT(GLYPH("A", "65", "5 99999999999 0 0", "")), "line 5: BBX needs 4"},
        {FONT(GLYPH("A", "65", "5 1 0 0", "1F\n")), "line 7: row 1F is wider"},
        {FONT(GLYPH("A", "65", "6 1 0 0", "FC\n")), "line 7: a dot lies outside"},
        {FONT(GLYPH("A", "65", "1 1 -1 0", "80\n")), "outside the cell"},
        {FONT(GLYPH("A", "65", "1 1 0 7", "80\n")), "outside the cell"},
        {FONT(GLYPH("A", "65", "1 1 0 -4", "80\n")), "outside the cell"},
        {FONT(GLYPH("A", "65", "5 1 0 0", "G8\n")), "line 7: expected row 1 of 1"},
        {FONT(GLYPH("A", "65", "5 2 0 0", "F8\n")), "line 8: expected row 2 of 2"},
        {FONT(GLYPH("A", "65", "5 1 0 0", "F8\nF8\n")), "line 8: expected ENDCHAR"},
        {FONT("STARTCHAR A\nBITMAP\n"), "line 4: expected ENCODING"},
        {FONT("STARTCHAR A\nENDCHAR\n"), "line 4: expected BITMAP"},
        {FONT("ENCODING 65\n"), "line 3: expected STARTCHAR"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const dg_rom *rom = NULL;
        CHECK_FAILS(read_bytes(&rom, cases[i][0], strlen(cases[i][0])), DG_ERR_FORMAT, cases[i][1]);
    }
}

Test(rom_file, a_file_cut_anywhere_is_refused)
{
    size_t size = 0;
    char *text = test_read_file(SAMPLE, &size);
    for (size_t cut = 0; cut < size - 1; cut++) {
        const dg_rom *rom = NULL;
        CHECK_FAILS(read_bytes(&rom, text, cut), DG_ERR_FORMAT, "my.bdf");
    }
    free(text);
}

Test(rom_file, an_overlong_file_is_refused)
{
    size_t size = DG_ROM_MAX_FILE_BYTES + 1;
    char *text = malloc(size);
    cr_assert_not_null(text);
    memset(text, 'x', size);
    append(text, 0, HEAD "COMMENT ", false);
    const dg_rom *rom = NULL;
    CHECK_FAILS(read_bytes(&rom, text, size), DG_ERR_LIMIT, "16 MiB");
    free(text);
}
