#include "fonts/builtin/cell_glyphs.h"
#include "fonts/file/builtin_names.h"
#include "fonts/rom/contents.h"
#include "support/check.h"
#include "support/picture.h"

#include <dotglass/fonts.h>
#include <dotglass/text.h>
#include <string.h>

static void expect_text(const dg_font *font, const char *text, const char *want)
{
    uint8_t dots[DG_CANVAS_BYTES(64, 8)] = {0};
    dg_canvas canvas;
    CHECK_OK(dg_canvas_init(&canvas, (int)strcspn(want, "\n"), 8, dots, sizeof dots));
    CHECK_OK(dg_draw_text(&canvas, 0, 0, font, text, DG_INK_SET));
    test_expect_picture(&canvas, want);
}

/* The glyph's eight rows as one word. It must fill exactly the font's line. */
static uint64_t glyph_dots(const dg_font *font, uint32_t code)
{
    uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
    dg_glyph glyph;
    uint64_t dots = 0;
    cr_assert(dg_font_glyph(font, code, &glyph, scratch) == DG_OK && glyph.top == font->ascent &&
                  glyph.height == font->ascent + font->descent,
              "U+%04X", code);
    memcpy(&dots, glyph.dots, sizeof dots);
    return dots;
}

Test(fonts, seiko8x8_puts_the_documented_bytes_on_page_0)
{
    static const struct {
        char character;
        uint64_t columns;
    } documented[] = {
        {'0', 0x3E7F71594D7F3E00U}, {'1', 0x40427F7F40400000U}, {'2', 0x627359496F660000U},
        {'3', 0x226349497F360000U}, {'4', 0x181C16537F7F5000U}, {'5', 0x276745457D390000U},
        {'6', 0x3C7E4B4979300000U}, {'7', 0x030371790F070000U}, {'8', 0x367F49497F360000U},
        {'9', 0x064F49693F1E0000U}, {'A', 0x7C7E13137E7C0000U}, {'B', 0x417F7F49497F3600U},
        {'C', 0x1C3E634141632200U}, {'D', 0x417F7F41633E1C00U}, {'E', 0x417F7F495D416300U},
        {'F', 0x417F7F491D010300U}, {'G', 0x1C3E634151737200U}, {'H', 0x7F7F08087F7F0000U},
        {'I', 0x00417F7F41000000U}, {'J', 0x307040417F3F0100U}, {'K', 0x417F7F081C776300U},
        {'L', 0x417F7F4140607000U}, {'M', 0x7F7F0E1C0E7F7F00U}, {'N', 0x7F7F060C187F7F00U},
        {'O', 0x1C3E6341633E1C00U}, {'P', 0x417F7F49090F0600U}, {'Q', 0x1E3F21717F5E0000U},
        {'R', 0x417F7F09197F6600U}, {'S', 0x266F4D5973320000U}, {'T', 0x03417F7F41030000U},
        {'U', 0x3F7F40407F3F0000U}, {'V', 0x1F3F60603F1F0000U}, {'W', 0x7F7F3018307F7F00U},
        {'X', 0x43673C183C674300U}, {'Y', 0x074F78784F070000U}, {'Z', 0x476371594D677300U},
    };
    for (size_t i = 0; i < sizeof documented / sizeof *documented; i++) {
        uint8_t dots[DG_CANVAS_BYTES(8, 8)] = {0};
        dg_canvas canvas;
        const char text[] = {documented[i].character, '\0'};
        CHECK_OK(dg_canvas_init(&canvas, 8, 8, dots, sizeof dots));
        CHECK_OK(dg_draw_text(&canvas, 0, 0, &dg_font_seiko8x8, text, DG_INK_SET));
        uint64_t columns = 0;
        for (int bit = 0; bit < 64; bit++) {
            columns = columns << 1 | test_dot(&canvas, bit / 8, 7 - bit % 8);
        }
        cr_assert_eq(columns, documented[i].columns, "%s", text);
    }
}

Test(fonts, latin_1_is_complete_distinct_and_inside_the_line)
{
    const dg_font *fonts[] = {&dg_font_seiko8x8, &dg_font_5x7};
    for (size_t i = 0; i < 2; i++) {
        uint64_t seen[256] = {0}; /* As the space: nothing else may be blank. */
        for (uint32_t code = '!'; code <= 0xFF; code = code == '~' ? 0xA1 : code + 1) {
            seen[code] = glyph_dots(fonts[i], code);
            uint32_t first = 0;
            while (seen[first] != seen[code]) {
                first++;
            }
            cr_assert(first == code || code == 0xAD, "U+%04X looks like U+%04X", code, first);
        }
        for (const uint32_t *code = U"€←↑→↓…’\uFFFD"; *code; code++) {
            cr_assert_neq(glyph_dots(fonts[i], *code), 0);
        }
    }
}

Test(fonts, the_compact_font_has_accents_and_descenders)
{
    expect_text(&dg_font_5x7, "Ég€",
                "...#..........###.\n"
                "..#..........#....\n"
                "#####..####.####..\n"
                "#.....#...#..#....\n"
                "####..#...#.####..\n"
                "#......####..#....\n"
                "#####.....#...###.\n"
                ".......###........\n");
}

Test(fonts, the_ascii_font_is_a_subset)
{
    for (uint32_t code = ' '; code <= '~'; code++) {
        cr_assert_eq(glyph_dots(&dg_font_5x7_ascii, code), glyph_dots(&dg_font_5x7, code));
    }
    uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
    dg_glyph glyph;
    cr_assert_eq(dg_font_glyph(&dg_font_5x7_ascii, U'é', &glyph, scratch), DG_ERR_NOT_FOUND);
    cr_assert_eq(dg_font_glyph(&dg_font_5x7, U'中', &glyph, scratch), DG_ERR_NOT_FOUND);
}

Test(fonts, a_rom_draws_as_a_font)
{
    dg_rom_font rom_font;
    CHECK_OK(dg_rom_font_init(&rom_font, &dg_rom_0a));
    expect_text(&rom_font.font, "ガ°",
                ".#......#...###...\n"
                "#####.#..#..#.#...\n"
                ".#..#..#....###...\n"
                ".#..#.............\n"
                ".#..#.............\n"
                ".#..#.............\n"
                "#..#..............\n"
                "..................\n");
    uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
    dg_glyph glyph;
    cr_assert_eq(dg_font_glyph(&rom_font.font, '~', &glyph, scratch), DG_ERR_NOT_FOUND);
    CHECK_FAILS(dg_rom_font_init(&rom_font, NULL), DG_ERR_ARG, "NULL");
}

Test(fonts, every_font_and_rom_is_found_by_name)
{
    cr_assert_eq(dg_builtin_font("Seiko8X8"), &dg_font_seiko8x8);
    cr_assert_eq(dg_builtin_font("5x7"), &dg_font_5x7);
    cr_assert_eq(dg_builtin_font("5x7-ascii"), &dg_font_5x7_ascii);
    cr_assert_eq(dg_builtin_font("sed1278-0a"), dg_builtin_font("0A"));
    cr_assert_null(dg_builtin_font("0c"));
    size_t fonts = 0, count = 0;
    while (dg_font_list(fonts)) {
        fonts++;
    }
    for (; dg_rom_list(count); count++) {
        dg_rom_font made;
        CHECK_OK(dg_rom_font_init(&made, dg_rom_list(count)));
        const dg_font *named = dg_builtin_font(dg_builtin_font_name(fonts + count, NULL));
        cr_assert_eq(named->ascent, made.font.ascent);
        cr_assert_eq(glyph_dots(named, '7'), glyph_dots(&made.font, '7'));
    }
    cr_assert_null(dg_builtin_font_name(fonts + count, NULL));
}

Test(cell_glyphs, cover_their_scripts)
{
    static const uint32_t ranges[][2] = {{0x20, 0x7E},   {0xA0, 0x17F},  {0x386, 0x38A},
                                         {0x38C, 0x38C}, {0x38E, 0x3A1}, {0x3A3, 0x3CE},
                                         {0x400, 0x45F}, {0x490, 0x491}, {0x218, 0x21B}};
    for (size_t i = 0; i < sizeof ranges / sizeof *ranges; i++) {
        for (uint32_t code = ranges[i][0]; code <= ranges[i][1]; code++) {
            cr_assert_not_null(dg_cell_glyph_find(code), "U+%04X", code);
        }
    }
    cr_assert_eq(dg_cell_glyph_find(0x0391), dg_cell_glyph_find('A'));
    cr_assert_eq(dg_cell_glyph_find(0xFFFD), &dg_cell_glyphs[dg_cell_glyph_count - 1]);
    cr_assert_null(dg_cell_glyph_find(0x10041));
    cr_assert_null(dg_cell_glyph_find('\n'));
}

Test(cell_glyphs, no_two_are_alike)
{
    for (size_t i = 0; i < dg_cell_glyph_count; i++) {
        const dg_cell_glyph *glyph = &dg_cell_glyphs[i];
        const dg_cell_glyph *first = dg_cell_glyphs;
        while (memcmp(first->rows, glyph->rows, sizeof glyph->rows) != 0) {
            first++;
        }
        cr_assert_eq(first, glyph, "U+%04X looks like U+%04X", glyph->code_point,
                     first->code_point);
    }
}

Test(cell_glyphs, none_looks_like_another_character_of_the_rom)
{
    const dg_rom *rom = NULL;
    for (size_t r = 0; (rom = dg_rom_list(r)); r++) {
        for (size_t i = 0; i < rom->map_count; i++) {
            uint32_t point = rom->map[i] >> 8;
            uint64_t dots = dg_rom_dots(rom, (uint8_t)rom->map[i]);
            for (size_t g = 0; g < dg_cell_glyph_count && dg_cell_glyph_find(point); g++) {
                const dg_cell_glyph *ours = &dg_cell_glyphs[g];
                if (dg_cell_dots(ours->rows) == dots && dg_rom_code(rom, ours->code_point) < 0) {
                    cr_expect_fail("U+%04X looks like U+%04X of %s", ours->code_point, point,
                                   rom->name);
                }
            }
        }
    }
}

Test(cell_glyphs, base_letters_lead_somewhere)
{
    cr_assert_eq(dg_cell_glyph_find(U'ł')->base, 'l');
    cr_assert_eq(dg_cell_glyph_find(U'Č')->base, 'C');
    cr_assert_eq(dg_cell_glyph_find(U'ж')->base, U'Ж');
    cr_assert_eq(dg_cell_glyph_find(U'Ж')->base, 0);
    cr_assert_eq(dg_cell_glyph_find(U'µ')->base, 0, "5 µs must not become 5 Ms");
    for (size_t i = 0; i < dg_cell_glyph_count; i++) {
        const dg_cell_glyph *glyph = &dg_cell_glyphs[i];
        for (int step = 0; step < 3 && glyph && glyph->base; step++) {
            glyph = dg_cell_glyph_find(glyph->base);
        }
        cr_assert(glyph && !glyph->base, "U+%04X", dg_cell_glyphs[i].code_point);
    }
}
