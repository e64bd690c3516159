#include "fonts/rom/contents.h"
#include "support/check.h"

#include <string.h>

static void expect_rows(const dg_rom *rom, uint8_t code, const char want[DG_ROM_TALL_ROWS + 1])
{
    for (unsigned row = 0; row <= DG_ROM_TALL_ROWS; row++) {
        cr_assert_eq(dg_rom_row(rom, code, row), (uint8_t)want[row], "%s code %02X row %u",
                     rom->name, code, row);
    }
}

static int count_trusted(const dg_rom *rom)
{
    int count = 0;
    for (int code = 0; code < DG_ROM_CODES; code++) {
        count += dg_rom_trusts(rom, (uint8_t)code);
    }
    return count;
}

Test(rom, dots_are_the_charted_ones)
{
    expect_rows(&dg_rom_0a, 0x41, "\x0E\x11\x11\x11\x1F\x11\x11\0\0\0");
    expect_rows(&dg_rom_0a, 0x37, "\x1F\x01\x02\x04\x08\x08\x08\0\0\0");
    expect_rows(&dg_rom_a00, 0x37, "\x1F\x11\x01\x02\x04\x04\x04\0\0\0");
    expect_rows(&dg_rom_a02, 0x48, "\0\x11\x11\x11\x1F\x11\x11\x11\0\0");
    expect_rows(&dg_rom_0h, 0x5B, "\x0E\x08\x08\x08\x08\x08\x0E\0\0\0");
    expect_rows(&dg_rom_sed1330, 0x10, "\x1F\x1F\x1F\x1F\x1F\x1F\x1F\0\0\0");
    cr_assert_eq(dg_rom_dots(&dg_rom_0a, 0x41), 0x0011111F1111110EU);
}

/* FNV-1a over all ten rows of every code, taken from the charts that docs/roms.md credits. */
Test(rom, no_dot_has_changed)
{
    static const struct {
        const dg_rom *rom;
        uint32_t checksum;
    } cases[] = {{&dg_rom_a00, 0xDB625804}, {&dg_rom_a02, 0xA9D0214A},
                 {&dg_rom_0a, 0x817A57EA},  {&dg_rom_0b, 0xC56C391C},
                 {&dg_rom_0h, 0xC5C158B5},  {&dg_rom_sed1330, 0xAE90904F}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        uint32_t checksum = 2166136261U;
        for (unsigned at = 0; at < DG_ROM_CODES * DG_ROM_TALL_ROWS; at++) {
            checksum ^=
                dg_rom_row(cases[i].rom, (uint8_t)(at / DG_ROM_TALL_ROWS), at % DG_ROM_TALL_ROWS);
            checksum *= 16777619U;
        }
        cr_assert_eq(checksum, cases[i].checksum, "%s", cases[i].rom->name);
    }
}

Test(rom, the_tall_mode_has_two_more_rows)
{
    expect_rows(&dg_rom_0a, 0xE7, "\0\0\x0F\x11\x11\x11\x0F\x01\x01\x0E");
    expect_rows(&dg_rom_a00, 0xFF, "\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F");
    cr_assert_eq(dg_rom_row(&dg_rom_0b, 0xF2, 8), 0x14);
    cr_assert_eq(dg_rom_row(&dg_rom_0b, 0xF2, 9), 0x13);
}

Test(rom, a00_differs_from_0a_in_six_codes)
{
    for (int code = 1; code < DG_ROM_CODES; code++) {
        bool differs = memcmp(dg_rom_a00.rows[code], dg_rom_0a.rows[code], DG_ROM_ROWS) != 0;
        cr_assert_eq(differs, strchr("\x37\x5B\x77\xAA\xF5\xFD", code) != NULL, "%02X", code);
    }
}

Test(rom, only_sure_dots_are_trusted)
{
    cr_assert_eq(count_trusted(&dg_rom_0a), 240);
    cr_assert_eq(count_trusted(&dg_rom_0h), 220);
    cr_assert_eq(count_trusted(&dg_rom_sed1330), 160);
    cr_assert_eq(count_trusted(&dg_rom_safe), 1 + 10 + 26 + 26);
    cr_assert(dg_rom_trusts(&dg_rom_safe, 'z') && !dg_rom_trusts(&dg_rom_safe, '.'));
    cr_assert_not(dg_rom_trusts(&dg_rom_0h, '5'));
    cr_assert_eq(dg_rom_code(&dg_rom_0h, '5'), '5');
    cr_assert_eq(dg_rom_match(&dg_rom_0h, dg_rom_dots(&dg_rom_0h, '5')), -1);
}

Test(rom, every_trusted_picture_is_found_by_its_dots)
{
    const dg_rom *rom = NULL;
    for (size_t i = 0; (rom = dg_rom_list(i)); i++) {
        cr_assert_eq(dg_rom_match(rom, 0), ' ');
        cr_assert_eq(dg_rom_match(rom, 0x150A150A150A1501U), -1);
        for (int code = 0; code < DG_ROM_CODES; code++) {
            uint64_t dots = dg_rom_dots(rom, (uint8_t)code);
            int found = dg_rom_match(rom, dots);
            cr_assert(!dg_rom_trusts(rom, (uint8_t)code) ||
                          (code >= 16 && found >= 16 && dg_rom_dots(rom, (uint8_t)found) == dots),
                      "%s code %02X", rom->name, code);
        }
        for (size_t at = 1; at < rom->map_count; at++) {
            cr_assert_lt(rom->map[at - 1] >> 8, rom->map[at] >> 8, "%s", rom->name);
        }
    }
}

Test(rom, characters_find_their_codes)
{
    static const struct {
        const dg_rom *rom;
        uint32_t code_point;
        int code;
    } cases[] = {{&dg_rom_0a, 'A', 0x41},
                 {&dg_rom_0a, U'°', 0xDF},
                 {&dg_rom_0a, 0x00B5, 0xE4},
                 {&dg_rom_0a, 0x03BC, 0xE4},
                 {&dg_rom_0a, 0x2126, 0xF4},
                 {&dg_rom_0a, 0x03A9, 0xF4},
                 {&dg_rom_0a, U'ä', 0xE1},
                 {&dg_rom_0a, U'→', 0x7E},
                 {&dg_rom_0a, U'¥', 0x5C},
                 {&dg_rom_0a, U'ｱ', 0xB1},
                 {&dg_rom_0a, U'ア', 0xB1},
                 {&dg_rom_0a, U'ー', 0xB0},
                 {&dg_rom_0a, U'。', 0xA1},
                 {&dg_rom_0a, U'７', 0x37},
                 {&dg_rom_0a, 0x0410, 0x41},
                 {&dg_rom_0a, 0x03A1, 0x50},
                 {&dg_rom_0a, 0x00A0, 0x20},
                 {&dg_rom_0a, U'β', 0xE2},
                 {&dg_rom_0a, U'ß', -1},
                 {&dg_rom_0a, '\\', -1},
                 {&dg_rom_0a, '~', -1},
                 {&dg_rom_0a, 0, -1},
                 {&dg_rom_0a, 0x1000041, -1},
                 {&dg_rom_0a, UINT32_MAX, -1},
                 {&dg_rom_a02, U'ß', 0xDF},
                 {&dg_rom_a02, 0x03BC, 0xB5},
                 {&dg_rom_a02, 0x0413, 0x92},
                 {&dg_rom_a02, 0x1F514, 0x98},
                 {&dg_rom_a02, '\\', 0x5C},
                 {&dg_rom_0b, U'°', 0xB2},
                 {&dg_rom_0h, U'Ж', 0xA3},
                 {&dg_rom_0h, 0x0440, 0x70},
                 {&dg_rom_0h, U'¢', -1},
                 {&dg_rom_0h, U'¥', -1},
                 {&dg_rom_safe, '!', -1},
                 {&dg_rom_safe, 'q', 0x71},
                 {NULL, 'A', -1},
                 {&dg_rom_sed1330, U'°', 0xDF}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        cr_assert_eq(dg_rom_code(cases[i].rom, cases[i].code_point), cases[i].code, "case %zu", i);
    }
}

Test(rom, voiced_katakana_take_two_cells)
{
    uint32_t mark = 0;
    cr_assert_eq(dg_split_kana(U'ガ', &mark), U'ｶ');
    cr_assert_eq(mark, U'ﾞ');
    cr_assert_eq(dg_split_kana(U'ポ', &mark), U'ﾎ');
    cr_assert_eq(mark, U'ﾟ');
    cr_assert_eq(dg_split_kana(U'カ', &mark), 0);
}

Test(rom, the_small_search_finds_no_lookalikes)
{
    cr_assert_eq(dg_rom_own_code(&dg_rom_a00_codes, U'µ'), 0xE4);
    cr_assert_eq(dg_rom_own_code(&dg_rom_a00_codes, U'ﾟ'), 0xDF);
    cr_assert_eq(dg_rom_own_code(&dg_rom_a00_codes, 0x10041), -1);
    cr_assert_eq(dg_rom_own_code(&dg_rom_a00, U'ア'), -1);
}

Test(rom, the_codes_alone_are_those_of_the_whole_rom)
{
    uint32_t point = 0;
    while (point < 0x10100 &&
           dg_rom_code(&dg_rom_a00_codes, point) == dg_rom_code(&dg_rom_a00, point)) {
        point++;
    }
    cr_assert_eq(point, 0x10100, "U+%04X", point);
}

Test(rom, opens_by_any_spelling)
{
    const dg_rom *rom = NULL;
    size_t count = 0;
    for (; dg_rom_list(count); count++) {
        CHECK_OK(dg_rom_open(&rom, dg_rom_name(dg_rom_list(count))));
        cr_assert_eq(rom, dg_rom_list(count));
        dg_rom_close(rom);
    }
    cr_assert_eq(count, 9);
    CHECK_OK(dg_rom_open(&rom, "A02"));
    cr_assert_eq(rom, &dg_rom_a02);
    CHECK_OK(dg_rom_open(&rom, "RW1063-0A"));
    cr_assert_str_eq(dg_rom_name(rom), "0a");
    cr_assert_str_eq(dg_rom_name(NULL), "");
    dg_rom_close(NULL);
}

Test(rom, other_names_say_what_to_do)
{
    const dg_rom *rom = &dg_rom_0a;
    CHECK_FAILS(dg_rom_open(&rom, "0E"), DG_ERR_UNSUPPORTED, "use 'safe'");
    cr_assert_null(rom);
    CHECK_FAILS(dg_rom_open(&rom, "sed1278-0g"), DG_ERR_UNSUPPORTED, "BDF file");
    CHECK_FAILS(dg_rom_open(&rom, "save"), DG_ERR_NOT_FOUND, "safe");
    CHECK_FAILS(dg_rom_open(&rom, "missing.bdf"), DG_ERR_NOT_FOUND, "missing.bdf");
    CHECK_FAILS(dg_rom_open(&rom, ""), DG_ERR_ARG, "no ROM");
    CHECK_FAILS(dg_rom_open(&rom, NULL), DG_ERR_ARG, "no ROM");
    CHECK_FAILS(dg_rom_open(NULL, "a00"), DG_ERR_ARG, "NULL");
}
