#include "fonts/file/rom_builder.h"

#include <stdlib.h>
#include <string.h>

dg_rom_builder *dg_rom_builder_new(const char *name)
{
    size_t name_size = strlen(name) + 1;
    dg_rom_builder *builder = calloc(1, sizeof *builder + name_size);
    if (builder) {
        memcpy(builder->name, name, name_size);
        builder->rom = (dg_rom){.name = builder->name,
                                .rows = (const uint8_t(*)[DG_ROM_ROWS])builder->rows,
                                .map = builder->map,
                                .tall = builder->tall,
                                .shapes = builder->shapes,
                                .allocated = true};
    }
    return builder;
}

void dg_rom_builder_add(dg_rom_builder *builder, const dg_rom_tall *glyph, uint32_t code_point)
{
    dg_rom *rom = &builder->rom;
    memcpy(builder->rows[glyph->code], glyph->rows, DG_ROM_ROWS);
    rom->trusted[glyph->code / 8] |= (uint8_t)(1 << glyph->code % 8);
    if (glyph->rows[DG_ROM_ROWS] || glyph->rows[DG_ROM_ROWS + 1]) {
        builder->tall[rom->tall_count++] = *glyph;
    }
    if (code_point) {
        builder->map[rom->map_count++] = code_point << 8 | glyph->code;
    }
}

static int compare_entries(const void *one, const void *other)
{
    uint32_t left = *(const uint32_t *)one;
    uint32_t right = *(const uint32_t *)other;
    return (left > right) - (left < right);
}

/* Of several codes for one character, the lowest stays. */
static void sort_map(dg_rom_builder *builder)
{
    qsort(builder->map, builder->rom.map_count, sizeof *builder->map, compare_entries);
    uint16_t kept = 0;
    for (size_t i = 0; i < builder->rom.map_count; i++) {
        if (kept == 0 || builder->map[i] >> 8 != builder->map[kept - 1] >> 8) {
            builder->map[kept++] = builder->map[i];
        }
    }
    builder->rom.map_count = kept;
}

static void insert_shape(dg_rom_builder *builder, uint8_t code)
{
    dg_rom *rom = &builder->rom;
    uint64_t dots = dg_rom_dots(rom, code);
    if (!dg_rom_trusts(rom, code) || dg_rom_match(rom, dots) >= 0) {
        return;
    }
    size_t at = rom->shape_count++;
    for (; at > 0 && dg_rom_dots(rom, builder->shapes[at - 1]) > dots; at--) {
        builder->shapes[at] = builder->shapes[at - 1];
    }
    builder->shapes[at] = code;
}

const dg_rom *dg_rom_builder_finish(dg_rom_builder *builder)
{
    if (!dg_rom_trusts(&builder->rom, ' ')) {
        dg_rom_builder_add(builder, &(dg_rom_tall){.code = ' '}, ' ');
    }
    sort_map(builder);
    for (unsigned i = 0; i < DG_ROM_CODES; i++) {
        insert_shape(builder, (uint8_t)(' ' + i));
    }
    return &builder->rom;
}
