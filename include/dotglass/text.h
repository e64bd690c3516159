/** Drawing and measuring UTF-8 text. Fonts from files shape and reorder it (see dg_text_direction);
 *  others draw it left to right, a glyph for each character.
 *
 *  Text ends at a NUL. LF, CRLF and CR end a line, and a tab moves to the next stop; other control
 *  and zero-width characters draw nothing. A letter and a combining accent draw as the composed
 *  letter if the font has it; other marks stand on their letter. Invalid UTF-8, and whatever the
 *  font lacks, draw as its U+FFFD, or as a hollow box; on a host, drawing then leaves a warning
 *  that names what it lacks. Any int is a safe coordinate, and XOR ink touches each dot once. */
#ifndef DOTGLASS_TEXT_H
#define DOTGLASS_TEXT_H

#include <dotglass/font.h>

DG_BEGIN_DECLS

#define DG_TEXT_MAX_SCALE 256
#define DG_TEXT_MAX_SPACING 32767          /**< Either way, for spacings and the tab width. */
#define DG_TEXT_MAX_FILE_BYTES (16L << 20) /**< For dg_text_load(). Strings have no limit. */
#define DG_FIXED_BYTES 13                  /**< Holds any text from dg_format_fixed(). */

/** Which part of each line stands at x. In a box: which side the lines keep to. */
typedef enum DG_BYTE_ENUM dg_align { DG_ALIGN_LEFT = 0, DG_ALIGN_CENTER, DG_ALIGN_RIGHT } dg_align;

/** Which part of the text stands at y. In a box: whether it keeps to the top, middle or bottom. */
typedef enum DG_BYTE_ENUM dg_anchor {
    DG_ANCHOR_TOP = 0,  /**< y is the first row of the first line. */
    DG_ANCHOR_BASELINE, /**< The first line's letters stand on row y - 1. In a box: as the top. */
    DG_ANCHOR_MIDDLE,   /**< Half of the height, rounded down, is above y. */
    DG_ANCHOR_BOTTOM    /**< The last line ends on row y - 1. */
} dg_anchor;

/** NULL or all zeros is the style of dg_draw_text(). Distances are canvas dots, never scaled. */
typedef struct dg_text_style {
    uint16_t struct_size; /**< 0 or sizeof(dg_text_style). */
    dg_align align;
    dg_anchor anchor;
    int scale;          /**< Each dot of the font becomes a square of this side. 0: 1. */
    int letter_spacing; /**< Added between glyphs. May be negative, but the pen never goes back. */
    int line_spacing;   /**< Added between lines. May be negative; lines stay at least 1 apart. */
    int tab_width;      /**< Between tab stops. 0: four spaces. */
    bool opaque; /**< First fills the lines' rectangle, or the box, with the opposite ink. XOR has
                      no opposite, and ignores this. */
    bool no_kerning;
    bool no_wrap;  /**< In a box: cut a line that is too long instead of wrapping it. */
    bool ellipsis; /**< In a box: mark each cut with U+2026, or with "..." if the font lacks it. */
    /* These two count only if `struct_size` is sizeof(dg_text_style). */
    int angle; /**< Degrees clockwise, a multiple of 90. The text, with its alignment and anchor,
                    turns about the top left corner of the dot (x, y), or inside its box. */
    bool wrap_anywhere; /**< In a box: fill each line, even if that splits a word. */
} dg_text_style;

/** What drawing would do. Figures beyond the range of an int stop at its ends. Only `ink` turns
 *  with the style's angle. */
typedef struct dg_text_metrics {
    int advance;  /**< How far the pen moves in the widest line. */
    int height;   /**< From the top of the first line to the bottom of the last. */
    dg_rect ink;  /**< Tight around the glyphs' dots, from (x, y) or the box's top left; or 0s. */
    int lines;    /**< Empty text has none, and a final line end starts none. */
    bool cut;     /**< The box is too small for some of the text. */
    size_t bytes; /**< Where the text below the box starts; the text's length if there is none. */
} dg_text_metrics;

/** Draws `text` with the top left of its first line at (x, y). Allocates nothing, unless the font
 *  does. After a failure, part of the text may be drawn.
 *  @retval DG_ERR_ARG      A pointer is NULL, or `ink` or a field of the style is out of range.
 *  @retval DG_ERR_VERSION  The font or style is from a later release.
 *  @retval DG_ERR_MEMORY   A font from a file could not render a glyph. Also DG_ERR_FORMAT, if
 *                          the glyph is damaged, and DG_ERR_LIMIT. */
DG_API dg_status dg_draw_text(dg_canvas *canvas, int x, int y, const dg_font *font,
                              const char *text, dg_ink ink);

/** The same in a style, which may be NULL. */
DG_API dg_status dg_draw_text_styled(dg_canvas *canvas, int x, int y, const dg_font *font,
                                     const char *text, const dg_text_style *style, dg_ink ink);

/** The same in a style of nothing but `align` and `anchor`, which links 1 KB less in firmware. */
DG_API dg_status dg_draw_text_aligned(dg_canvas *canvas, int x, int y, const dg_font *font,
                                      const char *text, dg_align align, dg_anchor anchor,
                                      dg_ink ink);

/* Private, for Arduino's print(). Draws a text of one character as dg_draw_text() does, and returns
 * its dg_text_width(). With a plain font it links no code for lines. */
int dg_draw_character_(dg_canvas *canvas, int x, int y, const dg_font *font, const char *character,
                       dg_ink ink);

/* Private. dg_draw_text_aligned() for a valid `align` and DG_ANCHOR_TOP. It links less. */
dg_status dg_draw_text_below_(dg_canvas *canvas, int x, int y, const dg_font *font,
                              const char *text, dg_align align, dg_ink ink);

/* Private. Firmware gets the saving of dg_draw_text_aligned() unasked, where its compiler can see
 * that a style is of that kind. */
#if defined(DG_FREESTANDING) && defined(__GNUC__)
static inline __attribute__((always_inline)) dg_status
dg_draw_text_styled_(dg_canvas *canvas, int x, int y, const dg_font *font, const char *text,
                     const dg_text_style *style, dg_ink ink)
{
    const bool only_aligns = style && !style->struct_size && !style->scale &&
                             !style->letter_spacing && !style->line_spacing && !style->tab_width &&
                             !style->opaque && !style->no_kerning;
    const bool is_below =
        only_aligns && style->anchor == DG_ANCHOR_TOP && (unsigned)style->align <= DG_ALIGN_RIGHT;
    if (__builtin_constant_p(is_below) && is_below) {
        return dg_draw_text_below_(canvas, x, y, font, text, style->align, ink);
    }
    return __builtin_constant_p(only_aligns) && only_aligns
               ? dg_draw_text_aligned(canvas, x, y, font, text, style->align, style->anchor, ink)
               : dg_draw_text_styled(canvas, x, y, font, text, style, ink);
}
#define dg_draw_text_styled(...) dg_draw_text_styled_(__VA_ARGS__)
#endif

/** Draws `text` inside `box`, and nothing outside it. Lines wrap at spaces, after hyphens and
 *  between CJK characters, or anywhere in a word wider than the box. Only lines that fit whole are
 *  drawn, but the first always is. Fails as dg_draw_text() does. */
DG_API dg_status dg_draw_text_box(dg_canvas *canvas, dg_rect box, const dg_font *font,
                                  const char *text, const dg_text_style *style, dg_ink ink);

/** The `advance` of what dg_draw_text() draws, or 0 if that would fail. In firmware it costs far
 *  less flash than dg_measure_text(). */
DG_API int dg_text_width(const dg_font *font, const char *text);

/** Measures what dg_draw_text_styled() draws, and fails as it does, leaving all zeros. */
DG_API dg_status dg_measure_text(const dg_font *font, const char *text, const dg_text_style *style,
                                 dg_text_metrics *metrics);

/** Measures what dg_draw_text_box() draws in a box of this size. With a height of INT_MAX, it
 *  tells how tall a box the text needs. */
DG_API dg_status dg_measure_text_box(int width, int height, const dg_font *font, const char *text,
                                     const dg_text_style *style, dg_text_metrics *metrics);

/** Makes a font that spells what `font` lacks with what it has: a letter without its accents,
 *  "No" for U+2116, "fi" for the ligature. Draw with `&folded->font`; `font` must outlive it. In a
 *  chain, every font is asked before anything is folded. Fails as dg_font_chain_init() does. */
DG_API dg_status dg_font_fold_init(dg_font_chain *folded, const dg_font *font);

/** Lists in `codes` the characters of `text` that `font` cannot show, each once, as they come.
 *  `*count` is the room in `codes`, and becomes the number listed. Fails as dg_draw_text() does. */
DG_API dg_status dg_text_missing(const dg_font *font, const char *text, uint32_t *codes,
                                 size_t *count);

/** Writes `value` to `text`, which must have DG_FIXED_BYTES, with its last `decimals` (0 to 9)
 *  digits after a point: -125 and 1 give "-12.5", and 5 and 2 give "0.05". Returns `text`. */
DG_API char *dg_format_fixed(char *text, int32_t value, int decimals);

/** Hosted. Reads a text file ("-": standard input) as UTF-8 with LF line ends and no final one.
 *  `encoding` is an iconv name such as "cp1252". NULL means UTF-8, UTF-16 or UTF-32, told apart by
 *  the file; a byte-order mark always decides. `*text` is for dg_text_free(); NULL after a failure.
 *  @retval DG_ERR_FORMAT  The file is not text in that encoding; the message names the line.
 *  @retval DG_ERR_ARG     The encoding is unknown.
 *  Also DG_ERR_NOT_FOUND, DG_ERR_IO, DG_ERR_LIMIT and DG_ERR_MEMORY. */
DG_API dg_status dg_text_load(char **text, const char *path, const char *encoding);

/** Hosted. Frees what dg_text_load() gave. NULL is harmless. */
DG_API void dg_text_free(char *text);

DG_END_DECLS
#endif
