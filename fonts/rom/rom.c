/* Looking up a ROM's code for a character or for dots, and the dots of a code. */
#include "fonts/rom/contents.h"

#include "fonts/rom/lookalike_table.h"

const char *dg_rom_name(const dg_rom *rom)
{
    return rom ? rom->name : "";
}

enum { FIRST_KANA_CODE = 0xA1, KANA_COUNT = 63 };

#define FIRST_KANA 0xFF61U

/* The code that JIS X 0201 gives, if the ROM's map leaves those out; or -1. */
static int jis_code(const dg_rom *rom, uint32_t code_point)
{
    if (!rom->jis || code_point > UINT16_MAX) {
        return -1;
    }
    unsigned point = (unsigned)code_point;
    if (point >= ' ' && point <= '}' && point != '\\') {
        return (int)point;
    }
    return point - FIRST_KANA < KANA_COUNT ? (int)(point - FIRST_KANA) + FIRST_KANA_CODE : -1;
}

int dg_rom_own_code(const dg_rom *rom, uint32_t code_point)
{
    /* ASCII comes first, so a walk is quick enough, and it is much smaller than a binary search. */
    for (size_t index = 0; index < rom->map_count; index++) {
        if (rom->map[index] >> 8 == code_point) {
            return (int)(rom->map[index] & 0xFF);
        }
    }
    return jis_code(rom, code_point);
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
        int code = (int)dg_packed_find(rom->map, rom->map_count, 8, code_point);
        code = code < 0 ? jis_code(rom, code_point) : code;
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
