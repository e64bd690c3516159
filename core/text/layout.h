/* A text is laid out as lines, and a line as a run of glyphs. Measuring, wrapping and drawing all
 * step through the same runs, which is why they agree.
 *
 * Firmware should link only what its fonts and calls can need. So a layout starts out able to set
 * glyphs from the left, and the style, the box and the font each plug in what they add. */
#ifndef DG_TEXT_LAYOUT_H
#define DG_TEXT_LAYOUT_H

#include "core/arithmetic.h"
#include "core/text/grid.h"
#include "core/text/lookup.h"

#include <dotglass/text.h>
#include <limits.h>

/* Dots along or across a text, which can be far larger than a canvas. Starts, pens and heights
 * stop at DG_FAR, and no glyph reaches DG_REACH from its pen, so their sums cannot overflow. */
typedef long dg_coord;
#ifndef DG_FAR
#define DG_FAR (LONG_MAX / 4)
#endif
#define DG_REACH (1L << 25)

enum { DG_SPACES_A_TAB = 4 };

/* Like a dg_box, but not confined to a canvas. */
typedef struct dg_extent {
    dg_coord left, top, right, bottom;
} dg_extent;

/* Zero it for the first dg_next_line(). */
typedef struct dg_line {
    const char *start, *end, *next;
    const char *ellipsis; /* Follows `end`, unless it is NULL. */
    dg_coord x, y;        /* Its top left. */
    bool cut;
} dg_line;

/* A walk along a line. Places count from the line's start. */
typedef struct dg_run {
    bool spaced;                  /* The next glyph gets letter spacing. */
    const char *start, *at, *end; /* A NULL `end` runs to the next line end, to seek a wrap. */
    const char *ellipsis;
    uint32_t code;        /* The last character, whatever was drawn; a tab may read as a space. */
    dg_coord origin, pen; /* The pen before and after the last glyph. */
    dg_coord width;       /* The furthest that it got. */
    dg_coord left;        /* The last glyph's first column. */
    uint32_t previous;    /* For kerning; 0 if there is nothing to kern with. */
    int previous_kern_row;
    size_t piece;   /* Not 0 while the text at `at` has more glyphs to give. */
    bool leftwards; /* The shaper is laying this character out from right to left. */
} dg_run;

/* The characters that a walk met and the font lacks, each once. */
typedef struct dg_missing {
    uint32_t *codes;
    size_t room, count;
} dg_missing;

typedef struct dg_layout dg_layout;

/* Places the next character; false at the run's end, or if the font fails. */
typedef bool dg_stepper(dg_layout *layout, dg_run *run);

struct dg_layout {
    dg_status status; /* The font's first failure, which ends every walk. */
    bool kerns;
    dg_align align;
    dg_grid grid;
    dg_glyph_reader reader; /* The run's last glyph, unscaled; 0 wide if it draws nothing. */
    const dg_font *font;
    const char *text;
    int scale, letter_spacing, tab_width;
    dg_coord x, y;                       /* The anchor or the box's left; the first line's top. */
    dg_coord ascent, line_height, pitch; /* Scaled. `pitch` is from one line to the next. */
    dg_coord reach;  /* No glyph lies further outside its line, or further left of its pen. */
    dg_coord last_y; /* No line starts further below the first. */

    /* Given a line's `start` and `y`, fills in the rest. Here places count from the layout's. */
    void (*break_line)(dg_layout *layout, dg_line *line);
    dg_stepper *step; /* dg_run_step(), or a shaper's, which may call that. */
    dg_char_kind (*kind_of)(uint32_t code);
    /* These may be NULL. */
    uint32_t (*compose)(uint32_t letter, uint32_t mark);
    /* Finds a glyph for the run's `code`, which the font lacks. Returns its code point, or 0. */
    uint32_t (*fold)(dg_layout *layout, dg_run *run);
    dg_missing *missing;
    const dg_font *shaper; /* The font that replaced `step`. */

    /* Set only by dg_layout_styled(), and by dg_layout_in_box(). */
    const dg_text_style *style;
    unsigned turns; /* Quarters, clockwise. */
    bool wraps_anywhere;
    dg_coord box_width;

    /* Set only by dg_layout_aim(). */
    dg_canvas *canvas;
    dg_ink ink;
    dg_extent clip; /* The canvas's, turned back to how the text reads. */

    uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
};

static inline dg_coord dg_coord_min(dg_coord one, dg_coord other)
{
    return one < other ? one : other;
}

static inline dg_coord dg_coord_max(dg_coord one, dg_coord other)
{
    return one > other ? one : other;
}

static inline bool dg_ends_line(char byte)
{
    return (uint8_t)byte <= '\r' && (byte == '\0' || byte == '\n' || byte == '\r');
}

/* These refuse a caller's arguments. */
static inline dg_status dg_check_text(const dg_font *font, const char *text)
{
    return text ? dg_font_check(font) : DG_FAIL(DG_ERR_ARG, "the text is NULL");
}

static inline dg_status dg_check_canvas(const dg_canvas *canvas, dg_ink ink)
{
    return canvas && (unsigned)ink <= DG_INK_XOR
               ? DG_OK
               : DG_FAIL(DG_ERR_ARG, "cannot draw text: the canvas is NULL or the ink is unknown");
}

static inline dg_status dg_check_alignment(dg_align align, dg_anchor anchor)
{
    return (unsigned)align <= DG_ALIGN_RIGHT && (unsigned)anchor <= DG_ANCHOR_BOTTOM
               ? DG_OK
               : DG_FAIL(DG_ERR_ARG, "the text's alignment %d or anchor %d is unknown", (int)align,
                         (int)anchor);
}

/* U+0300 to U+036F start with one of two bytes. */
static inline bool dg_may_start_accent(char byte)
{
    return ((uint8_t)byte & 0xFE) == 0xCC;
}

/* ---- extent.c ---- */

/* The sum of two of a caller's ints, held within DG_FAR either way. */
dg_coord dg_coord_sum(int one, int other);

/* Shrinks `extent` to its part inside `limit`; false if that is empty. */
bool dg_extent_clip(dg_extent *extent, const dg_extent *limit);

/* Grows `extent` over `part`, which is not empty. An extent that holds nothing yet is all zeros. */
void dg_extent_add(dg_extent *extent, const dg_extent *part);

/* Rotates `extent` clockwise about (0, 0), by quarter turns. */
void dg_extent_rotate(dg_extent *extent, unsigned turns);

/* ---- run.c ---- */

static inline dg_run dg_run_along(const dg_line *line)
{
    return (dg_run){
        .start = line->start, .at = line->start, .end = line->end, .ellipsis = line->ellipsis};
}

dg_stepper dg_run_step;

/* Puts the font's glyph in the reader; false if the font lacks it or fails. */
bool dg_layout_find(dg_layout *layout, uint32_t code);

/* Places the reader's glyph after the last one, `kerning` of the font's dots further on. */
void dg_run_advance(const dg_layout *layout, dg_run *run, int kerning);

/* Where the last glyph of a run along `line` lies; false if it is empty. */
bool dg_glyph_extent(const dg_layout *layout, const dg_line *line, const dg_run *run,
                     dg_extent *extent);

/* Also grows `glyphs` over the line's, unless it is NULL. */
dg_coord dg_line_width(dg_layout *layout, const dg_line *line, dg_extent *glyphs);

/* ---- layout.c ---- */

/* Lays out a text that dg_check_text() passed, in the usual style with its top left at (0, 0). */
void dg_layout_init(dg_layout *layout, const dg_font *font, const char *text);

/* The value of `break_line` that ends a line only where the text does. */
void dg_break_at_line_end(dg_layout *layout, dg_line *line);

/* After the last line, `line` stays as it is. */
bool dg_next_line(dg_layout *layout, dg_line *line);

/* ---- style.c ---- */

/* Checks its arguments and starts a layout in a style, or NULL, but does not align it. */
dg_status dg_layout_styled(dg_layout *layout, const dg_font *font, const char *text,
                           const dg_text_style *style);

/* Puts that point of the text at (0, 0). */
void dg_layout_align(dg_layout *layout, dg_align align, dg_anchor anchor);

/* Rotated text is laid out upright, so it is `area` that rotates, the other way. Returns that, and
 * moves the layout's (0, 0) to the corner that is then its top left. */
dg_extent dg_layout_move_into(dg_layout *layout, dg_point origin, const dg_rect *area);

/* From the top of the first line to the bottom of the last. */
dg_coord dg_layout_height(dg_layout *layout);

/* ---- wrap.c ---- */

/* Makes the lines fit a box at (0, 0) instead, and returns whether the first is too tall. The sides
 * are as the box lies on the canvas, whatever the angle. */
bool dg_layout_in_box(dg_layout *layout, int width, int height);

/* ---- render.c ---- */

/* Chooses where the layout draws, and how many quarters it turns about the picture's (0, 0). */
void dg_layout_aim(dg_layout *layout, dg_canvas *canvas, dg_ink ink, unsigned turns);

/* Clips and inks `area`. */
void dg_fill_extent(const dg_layout *layout, dg_extent *area, dg_ink ink);

/* Draws the glyphs. XOR inverts each dot once, even where they overlap. */
void dg_render(dg_layout *layout);

/* ---- ascii_run.c, where DG_FAST is set ---- */

/* Draws as many of the run's next characters as it can, which may be none, and steps over them. */
void dg_render_ascii_run(const dg_layout *layout, const dg_line *line, dg_run *run);

/* ---- missing.c ---- */

/* Adds `code` to `missing`, which may be NULL, unless it is there or the list is full. */
void dg_list_as_missing(dg_missing *missing, uint32_t code);

/* Hosted. Leaves a warning that names the first so many. There is at least one. */
enum { DG_MISSING_NAMED = 12 };
void dg_warn_of_missing(const dg_missing *missing);

/* ---- A font's `typeset` ----
 *
 * That field is the only pointer to code that every font has, so it is how a font brings along what
 * it needs. Called with no canvas and this ink, it gets the layout in place of the text, and plugs
 * its functions in. */
#define DG_INK_SET_UP ((dg_ink)(DG_INK_XOR + 1))

void dg_font_set_up(const dg_font *font, dg_layout *layout);

/* For a `typeset` function: the layout to set up, or NULL if it was called to draw. */
static inline dg_layout *dg_layout_to_set_up(const dg_canvas *canvas, const char *text, dg_ink ink)
{
    return !canvas && ink == DG_INK_SET_UP ? (dg_layout *)(uintptr_t)text : NULL;
}

#endif
