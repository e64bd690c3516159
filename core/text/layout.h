/* Text as a block of lines, and a line as a run of placed glyphs. Measuring and drawing take the
 * same walk, which is why they agree. Places have 64 bits, so that no text can overflow them. */
#ifndef DG_FONTS_LAYOUT_H
#define DG_FONTS_LAYOUT_H

#include "core/arithmetic.h"
#include "core/text/grid.h"
#include "core/text/lookup.h"

#include <dotglass/text.h>
#include <string.h>

/* Both U+2026 and "..." have this many bytes. */
enum { DG_ELLIPSIS_BYTES = 3 };
enum { DG_SPACES_A_TAB = 4 };

/* Zero it for the first dg_line_next(). */
typedef struct dg_line {
    const char *start, *end, *next;
    const char *ellipsis; /* Follows `end`, unless it is NULL. */
    int64_t number;       /* From 1. */
    int64_t x, baseline;
    bool cut;
} dg_line;

typedef struct dg_block {
    const dg_font *font;
    const dg_text_style *style;
    const char *text;
    int scale;
    int64_t line_height, pitch;
    int64_t x, baseline; /* Of the anchor or the box's left side; and of the first line. */
    int64_t box_width, most_lines;
    /* Given a line's start and number, fills in the rest. */
    void (*break_line)(struct dg_block *block, dg_line *line);
    dg_status status; /* The font's first failure, which ends every walk. */
    uint8_t scratch[DG_GLYPH_SCRATCH_BYTES];
} dg_block;

/* Places count from the start of the line. */
typedef struct dg_run {
    const char *at, *end; /* A NULL `end` runs to the end of the text. */
    const char *ellipsis;
    int64_t origin, pen; /* The pen before and after the last glyph. */
    int64_t width;       /* The furthest that it got. */
    uint32_t previous;   /* For kerning; 0 if there is nothing to kern with. */
    const dg_font_entry *previous_entry;
    bool spaced; /* The next glyph gets letter spacing. */
} dg_run;

typedef struct dg_placed {
    uint32_t code;  /* As in the text, whatever is drawn for it. */
    int64_t left;   /* Of the glyph's first column. */
    dg_glyph glyph; /* Unscaled. Empty if the character draws nothing. */
} dg_placed;

/* Excludes `right` and `bottom`. */
typedef struct dg_span {
    int64_t left, top, right, bottom;
} dg_span;

static inline bool dg_span_is_empty(dg_span span)
{
    return span.left >= span.right || span.top >= span.bottom;
}

static inline dg_span dg_span_cut(dg_span span, dg_span limit)
{
    return (dg_span){dg_max64(span.left, limit.left), dg_max64(span.top, limit.top),
                     dg_min64(span.right, limit.right), dg_min64(span.bottom, limit.bottom)};
}

/* Grows `span`, which may be empty, over `part`, which may not. */
static inline void dg_span_add(dg_span *span, dg_span part)
{
    *span = dg_span_is_empty(*span)
                ? part
                : (dg_span){dg_min64(span->left, part.left), dg_min64(span->top, part.top),
                            dg_max64(span->right, part.right), dg_max64(span->bottom, part.bottom)};
}

/* U+0300 to U+036F start with one of two bytes. */
static inline bool dg_may_start_mark(char byte)
{
    return ((uint8_t)byte & 0xFE) == 0xCC;
}

static inline bool dg_block_kerns(const dg_block *block)
{
    const dg_font *font = block->font;
    return (font->kerning || (font->table && font->table->kerning)) && !block->style->no_kerning;
}

static inline dg_run dg_run_of(const dg_line *line)
{
    return (dg_run){.at = line->start, .end = line->end, .ellipsis = line->ellipsis};
}

/* Where a glyph lies, in a line that starts at (x, baseline). */
static inline dg_span dg_placed_span(const dg_block *block, const dg_placed *placed, int64_t x,
                                     int64_t baseline)
{
    int64_t top = baseline - placed->glyph.top * block->scale;
    return (dg_span){x + placed->left, top, x + placed->left + placed->glyph.width * block->scale,
                     top + placed->glyph.height * block->scale};
}

/* The rows and columns of a glyph at `whole` that reach into `part`, a span within it. */
static inline dg_rect dg_unscale(dg_span whole, dg_span part, int scale)
{
    int x = (int)(part.left - whole.left) / scale;
    int y = (int)(part.top - whole.top) / scale;
    return (dg_rect){x, y, (int)(part.right - whole.left - 1) / scale + 1 - x,
                     (int)(part.bottom - whole.top - 1) / scale + 1 - y};
}

/* run.c. Places the next character, with the accents that compose with it. */
bool dg_run_next(dg_block *block, dg_run *run, dg_placed *placed);

/* Walks what is left of a run. Returns its width, and the box round its glyphs from (0, 0). */
int64_t dg_run_measure(dg_block *block, dg_run run, dg_span *glyphs);

/* block.c. Checks the arguments and starts a block whose lines end at line ends only. */
dg_status dg_block_init(dg_block *block, const dg_font *font, const char *text,
                        const dg_text_style *style);

/* Puts the style's anchor at (x, y). */
void dg_block_anchor(dg_block *block, int64_t x, int64_t y);

bool dg_line_next(dg_block *block, dg_line *line);
int64_t dg_block_count_lines(dg_block *block);

static inline int64_t dg_block_height(const dg_block *block, int64_t lines)
{
    return lines ? (lines - 1) * block->pitch + block->line_height : 0;
}

static inline bool dg_ends_line(char byte)
{
    return byte == '\0' || byte == '\n' || byte == '\r';
}

static inline const char *dg_line_end_from(const char *at)
{
    return at + strcspn(at, "\r\n");
}

/* The start of the line after the line end at `end`. */
static inline const char *dg_after_line_end(const char *end)
{
    return end + (end[0] != '\0') + (end[0] == '\r' && end[1] == '\n');
}

/* wrap.c. Makes the block's lines fit `box` instead, and returns whether the first is too tall. */
bool dg_block_confine(dg_block *block, dg_span box);

#endif
