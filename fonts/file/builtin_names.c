#include "fonts/file/builtin_names.h"

#include "core/arithmetic.h"
#include "core/os/names.h"
#include "fonts/rom/contents.h"

#include <dotglass/fonts.h>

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
    {"sans7", &dg_font_sans7},
    {"sans7-ascii", &dg_font_sans7_ascii},
    {"sans9", &dg_font_sans9},
    {"sans9-ascii", &dg_font_sans9_ascii},
    {"sans9-bold", &dg_font_sans9_bold},
    {"sans9-bold-ascii", &dg_font_sans9_bold_ascii},
    {"sans13", &dg_font_sans13},
    {"sans13-ascii", &dg_font_sans13_ascii},
    {"digits24", &dg_font_digits24},
    {"digits24-ascii", &dg_font_digits24_ascii},
    {"icons8", &dg_font_icons8},
    {"icons16", &dg_font_icons16},
    {"3x5", &dg_font_3x5},
    {"3x5-ascii", &dg_font_3x5_ascii},
    {"5x7", &dg_font_5x7},
    {"5x7-ascii", &dg_font_5x7_ascii},
    {"seiko8x8", &dg_font_seiko8x8},
};

static const dg_rom_font rom_fonts[] = {
    ROM_FONT(dg_rom_a00, 1),  ROM_FONT(dg_rom_a02, 0), ROM_FONT(dg_rom_0a, 1),
    ROM_FONT(dg_rom_0b, 1),   ROM_FONT(dg_rom_0h, 1),  ROM_FONT(dg_rom_sed1330, 1),
    ROM_FONT(dg_rom_safe, 1), ROM_FONT(dg_rom_jis, 1), ROM_FONT(dg_rom_iso646, 1)};

const dg_font *dg_builtin_font(const char *name)
{
    for (size_t i = 0; i < DG_COUNT(fonts); i++) {
        if (dg_same_name(name, fonts[i].name)) {
            return fonts[i].font;
        }
    }
    const dg_rom *rom = dg_rom_named(name);
    for (size_t i = 0; i < DG_COUNT(rom_fonts); i++) {
        if (rom_fonts[i].rom == rom) {
            return &rom_fonts[i].font;
        }
    }
    return NULL;
}

const char *dg_font_list(size_t index)
{
    return index < DG_COUNT(fonts) ? fonts[index].name : NULL;
}

const char *dg_builtin_font_name(size_t index, const void *context)
{
    (void)context;
    if (index < DG_COUNT(fonts)) {
        return fonts[index].name;
    }
    index -= DG_COUNT(fonts);
    return index < DG_COUNT(rom_fonts) ? rom_fonts[index].rom->name : NULL;
}
