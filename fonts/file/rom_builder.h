/* Assembles a ROM on the heap, glyph by glyph. */
#ifndef DG_FONTS_ROM_BUILDER_H
#define DG_FONTS_ROM_BUILDER_H

#include "fonts/rom/contents.h"

/* One allocation that starts with the ROM, so freeing either frees both. */
typedef struct dg_rom_builder {
    dg_rom rom;
    uint8_t rows[DG_ROM_CODES][DG_ROM_ROWS];
    uint32_t map[DG_ROM_CODES];
    dg_rom_tall tall[DG_ROM_CODES];
    uint8_t shapes[DG_ROM_CODES];
    char name[];
} dg_rom_builder;

/* NULL if there is no memory. */
dg_rom_builder *dg_rom_builder_new(const char *name);

/* Adds a trusted glyph under a code that is still free. `code_point` is 0 if it has none. */
void dg_rom_builder_add(dg_rom_builder *builder, const dg_rom_tall *glyph, uint32_t code_point);

/* Adds the space if code 20h is still free: every ROM has it. */
const dg_rom *dg_rom_builder_finish(dg_rom_builder *builder);

#endif
