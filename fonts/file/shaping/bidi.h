/* Bidirectional order: moves a line's glyphs from their stored order to where they are seen. */
#ifndef DG_FONTS_BIDI_H
#define DG_FONTS_BIDI_H

#include "core/text/layout.h"
#include "fonts/file/shaping/scripts.h"

typedef struct dg_bidi {
    dg_text_direction direction;
    const char *start, *end; /* As much of a paragraph as has been analysed. */
    int8_t *levels;          /* For each of its bytes; NULL if all of it runs left to right. */
    int8_t base_level;
    struct dg_bidi_span *spans; /* Of the line being walked; none if it needs no reordering. */
    size_t span_count, span_capacity, current;
} dg_bidi;

void dg_bidi_start_text(dg_bidi *bidi, dg_text_direction direction);

/* Call before a run's first step. `step` places glyphs in stored order. A failure is left in the
 * layout. */
void dg_bidi_start_line(dg_bidi *bidi, dg_layout *layout, const dg_run *run, dg_stepper *step);

/* Takes the step, and moves the run's `left`. */
bool dg_bidi_step(dg_bidi *bidi, dg_layout *layout, dg_run *run, dg_stepper *step);

void dg_bidi_free(dg_bidi *bidi);

#endif
