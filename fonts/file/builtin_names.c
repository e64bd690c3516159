#include "fonts/file/builtin_names.h"

#include "core/os/names.h"
#include "fonts/rom/contents.h"

#include <dotglass/fonts.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* What dg_rom_font_init() gives, as a constant. */
#define ROM_FONT(its_rom, rows_below)                                                              \
    {                                                                                              \
        .font = {.format = DG_FONT_FORMAT,                                                         \
                 .ascent = DG_ROM_ROWS - (rows_below),                                             \
                 .descent = (rows_below),                                                          \
                 .typeset = dg_font_typeset,                                                       \
                 .glyph = dg_rom_glyph},                                                           \
        .rom = &(its_rom)                                                                          \
    }

static const struct named_font {
    const char *name;
    const dg_font *font;
} fonts[] = {
    {"5x7", &dg_font_5x7}, {"5x7-ascii", &dg_font_5x7_ascii}, {"seiko8x8", &dg_font_seiko8x8}};

static const dg_rom_font rom_fonts[] = {ROM_FONT(dg_rom_a00, 1), ROM_FONT(dg_rom_a02, 0),
                                        ROM_FONT(dg_rom_0a, 1),  ROM_FONT(dg_rom_0b, 1),
                                        ROM_FONT(dg_rom_0h, 1),  ROM_FONT(dg_rom_sed1330, 1),
                                        ROM_FONT(dg_rom_safe, 1)};

const dg_font *dg_builtin_font(const char *name)
{
    for (size_t i = 0; i < COUNT(fonts); i++) {
        if (dg_same_name(name, fonts[i].name)) {
            return fonts[i].font;
        }
    }
    const dg_rom *rom = dg_rom_named(name);
    for (size_t i = 0; i < COUNT(rom_fonts); i++) {
        if (rom_fonts[i].rom == rom) {
            return &rom_fonts[i].font;
        }
    }
    return NULL;
}

const char *dg_builtin_font_name(size_t index, const void *context)
{
    (void)context;
    if (index < COUNT(fonts)) {
        return fonts[index].name;
    }
    index -= COUNT(fonts);
    return index < COUNT(rom_fonts) ? rom_fonts[index].rom->name : NULL;
}
