/* The layout of a packed font's `dots`. docs/fonts.md describes it in full.
 *
 *   header   how each kind of number is coded, and how many blocks there are
 *   index    for each block, its first code point and where it starts; then one row for the end
 *   blocks   a few glyphs each, so that finding one is a binary search and a short walk */
#ifndef DG_TEXT_PACKED_H
#define DG_TEXT_PACKED_H

/* The kinds of number in a glyph, in their order there. Each is an exponential-Golomb code. */
typedef enum dg_packed_field {
    DG_PACKED_GAP,    /* Code points skipped since the last glyph. */
    DG_PACKED_LENGTH, /* Of this glyph, in bytes. */
    /* The metrics count from the font's usual value: 0, -1, 1, -2 and so on. */
    DG_PACKED_WIDTH,
    DG_PACKED_HEIGHT,
    DG_PACKED_LEFT,
    DG_PACKED_BOTTOM, /* Rows from the baseline up to the glyph. */
    DG_PACKED_SPARE,  /* The advance less the width. */
    /* Only in a font with kerning. */
    DG_PACKED_KERN_ROW,
    DG_PACKED_KERN_COLUMN,
    /* Runs of dots, in reading order, that are as in the row above, and that are not. */
    DG_PACKED_SAME,
    DG_PACKED_CHANGED,
    DG_PACKED_FIELDS
} dg_packed_field;

enum {
    DG_PACKED_METRICS = DG_PACKED_KERN_ROW - DG_PACKED_WIDTH,
    DG_PACKED_NUMBER_BYTES = 3, /* In the header and the index, lowest first. */
    DG_PACKED_INDEX_ROW_BYTES = 2 * DG_PACKED_NUMBER_BYTES,

    /* Where things start. The header opens with a byte for each field: its code's order. */
    DG_PACKED_USUAL_AT = DG_PACKED_FIELDS, /* A signed byte for each metric. */
    DG_PACKED_BLOCKS_AT = DG_PACKED_USUAL_AT + DG_PACKED_METRICS,
    DG_PACKED_INDEX_AT = DG_PACKED_BLOCKS_AT + DG_PACKED_NUMBER_BYTES,

    DG_PACKED_MOST_ORDER = 7
};

/* With the highest order added, it fits a 16-bit unsigned. So does a run over a whole glyph. */
#define DG_PACKED_MOST_NUMBER (255U * 255U)

#endif
