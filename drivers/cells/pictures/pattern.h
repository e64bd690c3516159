/* A cell's dots as one word. Rows 0-7 are the low 5 bits of its bytes, as dg_cell_dots() has them;
 * the tall font's rows 8-10 use the spare top bits of bytes 0-5. */
#ifndef DG_CELLS_PATTERN_H
#define DG_CELLS_PATTERN_H

#include "drivers/cells/layout.h"
#include "fonts/rom/contents.h"

typedef uint64_t dg_cell;

#define EACH_BYTE(value) (UINT64_C(0x0101010101010101) * (value))

/* A pattern that is blank but for `dots` in `row`. */
static inline dg_cell pattern_of_row(int row, unsigned dots)
{
    if (row < SHORT_ROWS) {
        return (dg_cell)dots << 8 * row;
    }
    return (dg_cell)((dots & 7) << 5 | (dots >> 3) << 13) << 16 * (row - SHORT_ROWS);
}

static inline uint8_t pattern_row(dg_cell pattern, int row)
{
    if (row < SHORT_ROWS) {
        return (uint8_t)(pattern >> 8 * row & FULL_ROW);
    }
    pattern >>= 16 * (row - SHORT_ROWS);
    return (uint8_t)((pattern >> 5 & 7) | (pattern >> 13 & 3) << 3);
}

/* From and to the engine's form, a byte for each row. */
static inline dg_cell pattern_of_bytes(const uint8_t *rows, int count)
{
    dg_cell pattern = 0;
    for (int row = 0; row < count; row++) {
        pattern |= pattern_of_row(row, rows[row]);
    }
    return pattern;
}

static inline void pattern_to_bytes(dg_cell pattern, uint8_t rows[TALL_ROWS])
{
    for (int row = 0; row < TALL_ROWS; row++) {
        rows[row] = pattern_row(pattern, row);
    }
}

/* `dots` in each row from `top` up to but excluding `bottom`. */
static inline dg_cell pattern_of_rows(int top, int bottom, unsigned dots)
{
    dg_cell pattern = 0;
    for (int row = top; row < bottom; row++) {
        pattern |= pattern_of_row(row, dots);
    }
    return pattern;
}

static inline dg_cell pattern_inverse(const dg_panel *panel, dg_cell pattern)
{
    return pattern ^
           (is_tall(panel) ? pattern_of_rows(0, TALL_ROWS, FULL_ROW) : EACH_BYTE(FULL_ROW));
}

/* The dots in which two patterns differ. */
static inline int pattern_distance(dg_cell one, dg_cell other)
{
    uint64_t bits = one ^ other;
    bits -= bits >> 1 & EACH_BYTE(0x55);
    bits = (bits & EACH_BYTE(0x33)) + (bits >> 2 & EACH_BYTE(0x33));
    return (int)(((bits + (bits >> 4)) & EACH_BYTE(0x0F)) * EACH_BYTE(1) >> 56);
}

/* What the ROM shows for `code` in a cell of `rows` rows. */
static inline dg_cell pattern_of_code(const dg_rom *rom, uint8_t code, int rows)
{
    dg_cell pattern = dg_rom_dots(rom, code);
    for (int row = SHORT_ROWS; row < rows; row++) {
        pattern |= pattern_of_row(row, dg_rom_row(rom, code, (unsigned)row));
    }
    return pattern;
}

/* A tag stands on the canvas for a code that its dots would not identify: a fixed frame with the
 * code's nibbles in rows 3 and 4. Being dots, it is cleared, scrolled and painted in strips like
 * anything else. */
#define TAG_FRAME UINT64_C(0x1B0D161000130A1D)
#define TAG_CODE UINT64_C(0x0000000F0F000000)

static inline dg_cell tag_of_code(unsigned code)
{
    return TAG_FRAME | pattern_of_row(3, code >> 4) | pattern_of_row(4, code & 15);
}

/* -1 if `pattern` is no tag. */
static inline int code_of_tag(dg_cell pattern)
{
    if ((pattern & ~TAG_CODE) != TAG_FRAME) {
        return -1;
    }
    return (pattern_row(pattern, 3) & 15) << 4 | (pattern_row(pattern, 4) & 15);
}

#endif
