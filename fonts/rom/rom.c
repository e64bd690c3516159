#include "fonts/rom/contents.h"

#include "fonts/rom/lookalike_table.h"

const char *dg_rom_name(const dg_rom *rom)
{
    return rom ? rom->name : "";
}

enum { FIRST_KANA_CODE = 0xA1, KANA_COUNT = 63 };

#define FIRST_KANA 0xFF61U

int dg_rom_own_code(const dg_rom *rom, uint32_t code_point)
{
    if (rom->jis) {
        if (code_point >= ' ' && code_point <= '}' && code_point != '\\') {
            return (int)code_point;
        }
        if (code_point - FIRST_KANA < KANA_COUNT) {
            return (int)(code_point - FIRST_KANA) + FIRST_KANA_CODE;
        }
    }
    return (int)dg_packed_find(rom->map, rom->map_count, 8, code_point);
}

int dg_rom_code(const dg_rom *rom, uint32_t code_point)
{
    if (!rom) {
        return -1;
    }
    /* Most of ASCII sits at its own code, in the map's first entries. */
    uint32_t guess = code_point - ' ';
    if (guess < rom->map_count && rom->map[guess] >> 8 == code_point) {
        return (int)(rom->map[guess] & 0xFF);
    }
    for (int step = 0; step <= DG_LOOKALIKE_STEPS && code_point != 0; step++) {
        int code = dg_rom_own_code(rom, code_point);
        if (code >= 0) {
            return code;
        }
        code_point = dg_lookalike(code_point);
    }
    return -1;
}

uint8_t dg_rom_row(const dg_rom *rom, uint8_t code, unsigned row)
{
    if (row < DG_ROM_ROWS) {
        return rom->rows[code][row] >> 3;
    }
    for (size_t i = 0; i < rom->tall_count && row < DG_ROM_TALL_ROWS; i++) {
        if (rom->tall[i].code == code) {
            return rom->tall[i].rows[row] >> 3;
        }
    }
    return 0;
}

int dg_rom_match(const dg_rom *rom, uint64_t dots)
{
    size_t low = 0;
    size_t high = rom->shape_count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        uint64_t found = dg_rom_dots(rom, rom->shapes[middle]);
        if (found == dots) {
            return rom->shapes[middle];
        }
        if (found < dots) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return -1;
}
