/** Fonts: the format of static ones, the seam for computed ones, fallback chains, font files. */
#ifndef DOTGLASS_FONT_H
#define DOTGLASS_FONT_H

#include <dotglass/canvas.h>

DG_BEGIN_DECLS

/** The layout of dg_font and its tables. A generated font states the number that it was written
 *  for, and later releases go on drawing it. A later format may only add fields at the end of
 *  dg_font_table; the other structs never change. */
#define DG_FONT_FORMAT 1
#define DG_FONT_FORMAT_PACKED 2 /**< The table's `dots` are for its `decoder` alone. */

/** Bytes that a font's `glyph` callback may build a glyph in: enough for 16 by 16 dots. */
#define DG_GLYPH_SCRATCH_BYTES 32

#define DG_FONT_MAX_SIZE 2048              /**< Dots to the em, for a font file. */
#define DG_FONT_MAX_FACE 65535             /**< The last `face` that a file can hold. */
#define DG_FONT_MAX_BYTES (128L << 20)     /**< Of a font file, after unpacking. */
#define DG_FONT_MAX_CACHE_BYTES (1L << 30) /**< The most that `cache_bytes` may ask for. */

typedef struct dg_font dg_font;

/** One character's picture, placed from the pen, which stands just below the baseline's dots. */
typedef struct dg_glyph {
    const uint8_t *dots;   /**< Rows of (width + 7) / 8 bytes as in a canvas; spare bits are 0. */
    int16_t width, height; /**< Both may be 0, as for a space. */
    int16_t left;          /**< From the pen rightwards to the first column. */
    int16_t top;           /**< Rows above the baseline: a capital's height, for a capital. */
    int16_t advance;       /**< How far the pen then moves right. */
} dg_glyph;

/** The `count` code points from `first` on are the table's glyphs from `index` on. */
typedef struct dg_font_range {
    uint32_t first;
    uint16_t count, index;
} dg_font_range;

/** A table's glyph. The sizes mean what they do in dg_glyph. */
typedef struct dg_font_entry {
    uint32_t offset; /**< Of its rows in the table's `dots`. */
    uint8_t width, height, advance;
    int8_t left;
    int16_t top;
    uint8_t kern_row, kern_column; /**< Where it is in `kerning` as a pair's first, or second. */
} dg_font_entry;

/** Glyphs as constant data. */
typedef struct dg_font_table {
    const DG_FLASH dg_font_range *ranges; /**< Ascending, without overlaps. */
    const DG_FLASH uint8_t *dots;
    /** One for each glyph. NULL makes a font of cells: the glyphs follow each other in `dots`, each
     *  `cell_width` by `cell_height`, with its top left at the pen on the top of the line. */
    const DG_FLASH dg_font_entry *entries;
    /** NULL, or what to add to the pen between two entries a and b:
     *  kerning[a.kern_row * kern_columns + b.kern_column]. */
    const DG_FLASH int8_t *kerning;
    uint16_t range_count, kern_columns;
    uint8_t cell_width, cell_height, cell_advance;
    /** Each cell is `cell_width` bytes, a column each with bit 0 on top: smaller, but slower to
     *  draw. Such cells are at most 32 by 8 dots. */
    bool cell_columns;
    /** Only in DG_FONT_FORMAT_PACKED: &dg_font_packed. Such a table has no ranges or entries. */
    const struct dg_font_decoder *decoder;
} dg_font_table;

/** Reads packed fonts. Only a program that has one links it. */
DG_API extern const struct dg_font_decoder dg_font_packed;

/** A font. Everyone may read the metrics; the rest is for those who define one, like this:
 *
 *      const dg_font my_font = {.format = 1, .ascent = 7, .descent = 1,
 *                               .typeset = dg_font_typeset, .table = &my_table};
 *
 *  A glyph comes from `table` if it is there, else from `glyph`. Callbacks that need more data
 *  find it by making the dg_font the first member of their own struct. */
struct dg_font {
    uint16_t format; /**< DG_FONT_FORMAT. An unknown one is refused with DG_ERR_VERSION. */
    int16_t ascent;  /**< Rows of a line above the baseline, with accents on capitals. */
    int16_t descent; /**< Rows of a line below it. Lines are ascent + descent apart. */
    /** dg_font_typeset or one of its kin, which decides how much code the font brings into
     *  firmware. It may be NULL in a plain font, which brings none: a table of cells, or a
     *  packed one, with a space and a placeholder at U+FFFD, but no kerning, accented letters,
     *  marks, or glyphs that overlap. */
    dg_status (*typeset)(dg_canvas *canvas, int x, int y, const dg_font *font, const char *text,
                         dg_ink ink);
    const dg_font_table *table; /**< May be NULL. */
    /** May be NULL. Fills `glyph`, whose dots must stay good until the next call; they may lie in
     *  `scratch`, which has DG_GLYPH_SCRATCH_BYTES. Returns DG_ERR_NOT_FOUND if the font lacks
     *  the code point. Any other failure ends the drawing and reaches its caller. */
    dg_status (*glyph)(const dg_font *font, uint32_t code_point, dg_glyph *glyph, uint8_t *scratch);
    /** May be NULL. Dots to add between two code points, unless both are in `table`. */
    int (*kerning)(const dg_font *font, uint32_t first, uint32_t second);
};

/** The usual value for a font's `typeset` field. Programs call dg_draw_text() instead. */
DG_API dg_status dg_font_typeset(dg_canvas *canvas, int x, int y, const dg_font *font,
                                 const char *text, dg_ink ink);

/** The same for a font with no marks but U+0300 to U+036F. It leaves out a table of 0.9 KB. */
DG_API dg_status dg_font_typeset_accents(dg_canvas *canvas, int x, int y, const dg_font *font,
                                         const char *text, dg_ink ink);

/** The same for a font with no accented letters either. It also leaves out the 2.6 KB that turn a
 *  letter and a combining accent into one of those. */
DG_API dg_status dg_font_typeset_basic(dg_canvas *canvas, int x, int y, const dg_font *font,
                                       const char *text, dg_ink ink);

/** The same for a font of `entries` that is otherwise plain. It brings almost nothing. */
DG_API dg_status dg_font_typeset_plain(dg_canvas *canvas, int x, int y, const dg_font *font,
                                       const char *text, dg_ink ink);

/** The font's own glyph for a code point, with no placeholder. Its dots are good until the font is
 *  next used, and may lie in `scratch`, which must have DG_GLYPH_SCRATCH_BYTES.
 *  @retval DG_ERR_NOT_FOUND  The font lacks it. This is an answer, so it has no message.
 *  @retval DG_ERR_LIMIT      The glyph is packed, and too large for `scratch`.
 *  Otherwise fails as dg_draw_text() does. */
DG_API dg_status dg_font_glyph(const dg_font *font, uint32_t code_point, dg_glyph *glyph,
                               uint8_t *scratch);

/** Two fonts as one. Draw with `&chain.font`. */
typedef struct dg_font_chain {
    dg_font font;
    const dg_font *first, *fallback; /* Private. */
} dg_font_chain;

/** Makes a font that takes from `fallback` whatever `first` lacks. They share a baseline, and its
 *  lines are tall enough for both. Either may be another chain; both must outlive this one.
 *  @retval DG_ERR_ARG  A pointer is NULL, or the chain would contain itself. */
DG_API dg_status dg_font_chain_init(dg_font_chain *chain, const dg_font *first,
                                    const dg_font *fallback);

/** How outlines are fitted to the dots. Bitmaps ignore it, also those that an outline font holds
 *  for the size. */
typedef enum dg_hinting {
    DG_HINTING_MONO = 0, /**< The font's own hints, aimed at 1-bit dots; else as DG_HINTING_AUTO. */
    DG_HINTING_AUTO,     /**< FreeType's hints instead of the font's. */
    DG_HINTING_NONE      /**< The shapes as designed: best at large sizes. */
} dg_hinting;

/** How a font from a file orders text. All but the last shape Hebrew, Arabic, Thai and the Indic
 *  scripts, and follow Unicode's bidirectional algorithm. None changes the alignment. */
typedef enum dg_text_direction {
    DG_TEXT_DIRECTION_AUTO = 0, /**< A paragraph runs as its first letter does. */
    DG_TEXT_DIRECTION_LTR, /**< Paragraphs run from the left. Hebrew words in them still do not. */
    DG_TEXT_DIRECTION_RTL, /**< Paragraphs run from the right. */
    DG_TEXT_DIRECTION_STORED /**< A glyph a character, from the left: for text reversed already. */
} dg_text_direction;

/** For opening a font. Set `struct_size` to use `face` or a later field. */
typedef struct dg_font_config {
    uint16_t struct_size; /**< 0 or sizeof(dg_font_config). */
    int size;             /**< Dots to the em. 0: a bitmap font's first size; 12 for outlines. */
    dg_hinting hinting;
    size_t cache_bytes; /**< The bound on glyphs kept beyond Latin-1. 0: 1 MiB. */
    /** Of a collection, counted from 0. With 0, the first that has the size and weight is taken. */
    int face;
    int weight; /**< 1 to 1000, where 400 is regular and 700 bold. 0: the file's default. */
    /** Outlines that are pixel art take the size they were designed for, or its largest multiple
     *  within `size`. Without this, a size that tears their strokes gets a warning. */
    bool design_size;
    bool declared_height; /**< Lines are as tall as the file says, even if accents stick out. */
    bool tabular_digits;  /**< 0 to 9 are equally wide and never kern, so readings stand still. */
    dg_text_direction direction; /**< In a chain, that of the first font from a file counts. */
} dg_font_config;

/** Hosted. Opens a built-in font or character ROM by its name, in any letter case, or else the
 *  TTF, OTF, BDF, PCF, OTB, PSF or FON file (gzipped or not) at that path, where "-" is standard
 *  input; or else the installed font of that family ("DejaVu Sans Bold") or file name.
 *  `config` may be NULL. `*font` is for dg_font_close(), and NULL after a failure.
 *  A font from a file caches glyphs, so it serves one thread at a time; others serve any number.
 *  @retval DG_ERR_NOT_FOUND    No such name or file.
 *  @retval DG_ERR_ARG          A bad option, or a size, face or weight that the font lacks.
 *  @retval DG_ERR_FORMAT       The file is cut short, damaged, or no font.
 *  @retval DG_ERR_UNSUPPORTED  It has no Unicode map, or FreeType is missing or cannot read it.
 *  Also DG_ERR_IO, DG_ERR_LIMIT and DG_ERR_MEMORY. */
DG_API dg_status dg_font_open(const dg_font **font, const char *name, const dg_font_config *config);

/** Hosted. The same for a font file's `size` bytes, which are copied. */
DG_API dg_status dg_font_open_memory(const dg_font **font, const void *bytes, size_t size,
                                     const dg_font_config *config);

/** Hosted. Frees an opened font. NULL and static fonts are harmless. */
DG_API void dg_font_close(const dg_font *font);

/** Hosted. Writes C source that defines `const dg_font SYMBOL` to `path` ("-": standard output).
 *  It draws dot for dot as `font` does, and needs only the portable tier.
 *  `symbol` NULL: made from the file's name. `chars` is UTF-8 that lists the characters to keep,
 *  where "a-z" is a range and a '-' at either end is itself; NULL keeps all. A list made wholly of
 *  numbers, as in "32-126,0xB0,U+410-U+44F", is of code points; a decimal one must be the end of a
 *  range, and have two digits or more. The space and the placeholder are always kept.
 *  After a failure, a file that was at `path` is as it was.
 *  @retval DG_ERR_ARG        `symbol` is no usable C name, or `chars` is malformed.
 *  @retval DG_ERR_NOT_FOUND  The font lacks a character listed singly, or the whole of a range.
 *  @retval DG_ERR_LIMIT      A glyph or the kerning does not fit dg_font_entry.
 *  Also DG_ERR_IO and DG_ERR_MEMORY. */
DG_API dg_status dg_font_export(const dg_font *font, const char *path, const char *symbol,
                                const char *chars);

/** For dg_font_export_with(). With neither `chars` nor `text`, every character is kept. */
typedef struct dg_font_export_config {
    uint16_t struct_size; /**< 0 or sizeof(dg_font_export_config). */
    const char *symbol;   /**< As for dg_font_export(). */
    const char *chars;    /**< As for dg_font_export(). */
    /** NULL, or UTF-8 whose characters are kept too. Those that the font lacks get a warning. */
    const char *text;
    bool pack; /**< Write DG_FONT_FORMAT_PACKED, which is smaller and slower to draw. */
    /** Spare firmware the layout's code: leave out kerning and combining marks, and move apart
     *  glyphs and lines that overlap. Accented letters stay, but only as single code points. */
    bool plain;
    size_t *bytes; /**< NULL, or gets the flash that the font takes on a 32-bit processor. */
} dg_font_export_config;

/** Hosted. dg_font_export() with more choices. `config` may be NULL. */
DG_API dg_status dg_font_export_with(const dg_font *font, const char *path,
                                     const dg_font_export_config *config);

DG_END_DECLS
#endif
