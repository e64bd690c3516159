/* A character ROM, as drivers and models see it. */
#ifndef DG_FONTS_ROM_CONTENTS_H
#define DG_FONTS_ROM_CONTENTS_H

#include <dotglass/rom.h>

#define DG_ROM_CODES 256
#define DG_ROM_ROWS 8
#define DG_ROM_TALL_ROWS 10

/* A glyph that reaches below row 7 in the 5x10 mode. */
typedef struct dg_rom_tall {
    uint8_t code;
    uint8_t rows[DG_ROM_TALL_ROWS];
} dg_rom_tall;

/* Stored rows are in canvas order, leftmost dot in bit 7, so that text can be drawn from them. */
struct dg_rom {
    const char *name;
    const DG_FLASH
        uint8_t (*rows)[DG_ROM_ROWS]; /* By code; blank where unknown. NULL: codes alone. */
    const DG_FLASH uint32_t *map;     /* Code point << 8 | code, ascending. */
    const DG_FLASH dg_rom_tall *tall;
    /* One trusted code for each distinct picture, ascending by dg_rom_dots(). Where codes look
     * alike it is the first from 20h up. */
    const DG_FLASH uint8_t *shapes;
    uint16_t map_count, tall_count, shape_count;
    uint8_t trusted[DG_ROM_CODES / 8]; /* Bit code % 8 of byte code / 8. */
    bool allocated;
    bool jis; /* It has the ASCII and katakana of JIS X 0201, and `map` leaves them out. */
};

/* A program that names dg_rom_a00 holds a copy of it, as large as it was when that was linked. */
_Static_assert(sizeof(dg_rom) <= 80, "dg_rom cannot grow; put new fields behind a pointer");

/* Eight stored rows as one word: row r is byte r, counted from the low end, and its leftmost dot is
 * bit 4, as in CGRAM. Compilers make this a load and a shift. */
static inline uint64_t dg_cell_dots(const DG_FLASH uint8_t *rows)
{
    return ((uint64_t)rows[0] | (uint64_t)rows[1] << 8 | (uint64_t)rows[2] << 16 |
            (uint64_t)rows[3] << 24 | (uint64_t)rows[4] << 32 | (uint64_t)rows[5] << 40 |
            (uint64_t)rows[6] << 48 | (uint64_t)rows[7] << 56) >>
           3;
}

static inline uint64_t dg_rom_dots(const dg_rom *rom, uint8_t code)
{
    return dg_cell_dots(rom->rows[code]);
}

/* Whether a driver may count on the code's dots. Never so for 00h-0Fh, which are CGRAM.
 * dg_rom_code() can give an untrusted code: sources agree that 35h of 0H is a 5, but not on its
 * dots. Such a code is right for text and wrong for pictures. */
static inline bool dg_rom_trusts(const dg_rom *rom, uint8_t code)
{
    return (rom->trusted[code / 8] >> (code % 8) & 1) != 0;
}

/* A02's capitals stand on the last row; other ROMs leave it to the cursor. */
static inline bool dg_rom_fills_cell(const dg_rom *rom)
{
    return rom->rows && rom->rows['H'][DG_ROM_ROWS - 1];
}

/* dg_rom_code() without look-alikes, whose table it leaves out of firmware. */
int dg_rom_own_code(const dg_rom *rom, uint32_t code_point);

/* Row `row` of the 5x10 mode, leftmost dot in bit 4; 0 from row 10 on. */
uint8_t dg_rom_row(const dg_rom *rom, uint8_t code, unsigned row);

/* The trusted code whose first 8 rows are exactly `dots`, or -1. A binary search. */
int dg_rom_match(const dg_rom *rom, uint64_t dots);

/* The `glyph` callback of a dg_rom_font. */
dg_status dg_rom_glyph(const dg_font *font, uint32_t code, dg_glyph *glyph, uint8_t *scratch);

/* Hosted. The built-in ROM that has `name` among its spellings, or NULL. */
const dg_rom *dg_rom_named(const char *name);

/* The next character to try for the same shape, or 0: Latin A for Cyrillic А, half-width katakana
 * for full-width. Some pairs point at each other, so follow it DG_LOOKALIKE_STEPS times at most. */
#define DG_LOOKALIKE_STEPS 2
uint32_t dg_lookalike(uint32_t code_point);

/* ROMs spell voiced katakana in two cells. For ガ this returns ｶ and sets `*mark` to ﾞ; for any
 * character of one cell it returns 0. */
uint32_t dg_split_kana(uint32_t code_point, uint32_t *mark);

#endif
