/* FriBidi gives each character of a paragraph a level, which is odd where the text runs from the
 * right. A line is measured as spans of one level, and the spans are put in the order of rule L2 of
 * Unicode's algorithm. Each glyph then moves with its span, and is mirrored in it if the span's
 * level is odd. */
#include "fonts/file/shaping/bidi.h"

#ifdef DG_HAVE_SHAPING

#include "core/os/out_of_memory.h"

#include <fribidi.h>
#include <stdlib.h>

/* How far past a line its paragraph is read, at least, for what settles its last characters. */
enum { LOOK_AHEAD_BYTES = 4096 };

typedef struct dg_bidi_span {
    int8_t level;
    dg_coord from, to; /* The pen at its ends, in stored order. */
    dg_coord shift;    /* From there to where it is seen. */
    size_t seen_here;  /* Which span is seen in this one's place in the row. */
} span;

/* Gives each byte its character's level. False if there is no memory. */
static bool find_levels(dg_bidi *bidi, FriBidiChar *codes, size_t size)
{
    FriBidiCharType *types = codes + size;
    FriBidiBracketType *brackets = codes + 2 * size;
    FriBidiStrIndex count = 0;
    for (const char *at = bidi->start; at < bidi->end;) {
        codes[count++] = dg_utf8_next(&at);
    }
    fribidi_get_bidi_types(codes, count, types);
    fribidi_get_bracket_types(codes, count, types, brackets);
    FriBidiParType base = bidi->direction == DG_TEXT_DIRECTION_AUTO  ? FRIBIDI_PAR_ON
                          : bidi->direction == DG_TEXT_DIRECTION_RTL ? FRIBIDI_PAR_RTL
                                                                     : FRIBIDI_PAR_LTR;
    FriBidiLevel *levels = (FriBidiLevel *)codes;
    if (!fribidi_get_par_embedding_levels_ex(types, brackets, count, &base, levels)) {
        return false;
    }
    bidi->base_level = FRIBIDI_IS_RTL(base) ? 1 : 0;
    for (const char *at = bidi->start, *next = at; at < bidi->end; levels++) {
        for (dg_utf8_next(&next); at < next; at++) {
            bidi->levels[at - bidi->start] = *levels;
        }
    }
    return true;
}

/* Reads twice as far as the line needs, so that a long paragraph is analysed only a few times. */
static dg_status analyse(dg_bidi *bidi, const char *text, const dg_run *run)
{
    const char *start = run->start;
    while (start > text && !dg_ends_line(start[-1])) {
        start--;
    }
    const ptrdiff_t enough = 2 * (run->end - start + LOOK_AHEAD_BYTES);
    bool may_turn = bidi->direction == DG_TEXT_DIRECTION_RTL;
    bidi->start = bidi->end = start;
    while (!dg_ends_line(*bidi->end) && bidi->end - start < enough) {
        may_turn |= dg_is_complex(dg_utf8_next(&bidi->end));
    }
    const size_t size = (size_t)(bidi->end - start);
    free(bidi->levels);
    bidi->levels = NULL;
    if (!may_turn || size == 0) {
        return DG_OK;
    }
    bidi->levels = malloc(size);
    FriBidiChar *room = size <= INT_MAX ? calloc(size, 3 * sizeof *room) : NULL;
    const bool found = bidi->levels && room && find_levels(bidi, room, size);
    free(room);
    return found ? DG_OK : dg_out_of_memory("the order of a text");
}

static bool is_analysed(const dg_bidi *bidi, const dg_run *run)
{
    return bidi->start && run->start >= bidi->start && run->end <= bidi->end &&
           (dg_ends_line(*bidi->end) || bidi->end - run->end >= LOOK_AHEAD_BYTES);
}

/* The embedding level of the run's next character. An ellipsis, which follows `end` and clears it,
 * takes the paragraph's level. */
static int8_t next_level(const dg_bidi *bidi, const dg_run *run)
{
    if (!run->end || run->at == run->end) {
        return bidi->base_level;
    }
    return bidi->levels[run->at - bidi->start];
}

static dg_status add_span(dg_bidi *bidi, int8_t level, dg_coord from)
{
    if (bidi->span_count == bidi->span_capacity) {
        const size_t capacity = 2 * bidi->span_capacity + 8;
        span *more = realloc(bidi->spans, capacity * sizeof *more);
        if (!more) {
            return dg_out_of_memory("the order of a text");
        }
        bidi->spans = more;
        bidi->span_capacity = capacity;
    }
    bidi->spans[bidi->span_count] = (span){level, from, from, 0, bidi->span_count};
    bidi->span_count++;
    return DG_OK;
}

/* A span starts with the letter spacing before it, so the first starts before the line does. */
static void measure_spans(dg_bidi *bidi, dg_layout *layout, dg_run run, dg_stepper *step)
{
    int8_t level = next_level(bidi, &run);
    layout->status = add_span(bidi, level, -layout->letter_spacing);
    while (layout->status == DG_OK && step(layout, &run)) {
        bidi->spans[bidi->span_count - 1].to = run.pen;
        if (next_level(bidi, &run) != level) {
            level = next_level(bidi, &run);
            layout->status = add_span(bidi, level, run.pen);
        }
    }
}

/* Reverses each row of spans that are at `level` or higher. */
static void reverse_rows(span *spans, size_t count, int level)
{
    for (size_t first = 0, end = 0; first < count; first = ++end) {
        while (end < count && spans[spans[end].seen_here].level >= level) {
            end++;
        }
        for (size_t low = first, high = end; low + 1 < high; low++, high--) {
            const size_t swapped = spans[low].seen_here;
            spans[low].seen_here = spans[high - 1].seen_here;
            spans[high - 1].seen_here = swapped;
        }
    }
}

static void order_spans(span *spans, size_t count)
{
    int highest = 0;
    for (size_t i = 0; i < count; i++) {
        highest = dg_max(highest, spans[i].level);
    }
    for (int level = highest; level > 0; level--) {
        reverse_rows(spans, count, level);
    }
    dg_coord pen = spans->from;
    for (size_t i = 0; i < count; i++) {
        span *seen = &spans[spans[i].seen_here];
        seen->shift = pen - seen->from;
        pen += seen->to - seen->from;
    }
}

void dg_bidi_start_text(dg_bidi *bidi, dg_text_direction direction)
{
    bidi->direction = direction;
    bidi->start = NULL;
}

void dg_bidi_start_line(dg_bidi *bidi, dg_layout *layout, const dg_run *run, dg_stepper *step)
{
    bidi->span_count = bidi->current = 0;
    if (!run->end || layout->status != DG_OK) {
        return; /* A wrap is being sought, and that needs only widths. */
    }
    if (!is_analysed(bidi, run)) {
        layout->status = analyse(bidi, layout->text, run);
    }
    if (layout->status == DG_OK && bidi->levels) {
        measure_spans(bidi, layout, *run, step);
    }
    if (bidi->span_count) {
        order_spans(bidi->spans, bidi->span_count);
    }
}

/* An opening bracket opens to the left in right-to-left text. */
static void mirror_glyph(dg_layout *layout, dg_run *run)
{
    FriBidiChar code = 0;
    if (layout->reader.glyph.width == 0 || !fribidi_get_mirror_char(run->code, &code)) {
        return;
    }
    dg_glyph_reader mirrored = layout->reader;
    const dg_status status = dg_open_glyph(layout->font, code, &mirrored);
    if (status == DG_OK) {
        run->left = run->origin + (dg_coord)mirrored.glyph.left * layout->scale;
        layout->reader = mirrored;
    } else if (status != DG_ERR_NOT_FOUND) {
        layout->status = status;
    }
}

bool dg_bidi_step(dg_bidi *bidi, dg_layout *layout, dg_run *run, dg_stepper *step)
{
    if (bidi->span_count == 0) {
        return step(layout, run);
    }
    if (bidi->current + 1 < bidi->span_count &&
        next_level(bidi, run) != bidi->spans[bidi->current].level) {
        bidi->current++;
    }
    const span *own = &bidi->spans[bidi->current];
    run->leftwards = own->level % 2;
    if (!step(layout, run)) {
        return false;
    }
    if (own->level % 2) {
        mirror_glyph(layout, run);
        run->left += own->from + layout->letter_spacing + (own->to - run->pen) - run->origin;
    }
    run->left += own->shift;
    return layout->status == DG_OK;
}

void dg_bidi_free(dg_bidi *bidi)
{
    free(bidi->levels);
    free(bidi->spans);
}

#endif
