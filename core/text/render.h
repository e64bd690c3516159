/* Putting a layout on a canvas. */
#ifndef DG_TEXT_RENDER_H
#define DG_TEXT_RENDER_H

#include "core/text/layout.h"

typedef struct dg_target {
    dg_canvas *canvas;
    dg_ink ink;
    dg_extent clip; /* The canvas's, in the layout's coordinates. */
    unsigned turns; /* Quarters clockwise about (0, 0), from those to the picture's. */
} dg_target;

/* ---- render.c ---- */

void dg_target_init(dg_target *target, dg_canvas *canvas, dg_ink ink);

/* Clips and inks `area`. */
void dg_fill_extent(const dg_target *target, dg_extent *area, dg_ink ink);

/* Inks `rows` of a glyph's dots, magnified by `scale`, from (x, y). They reach into the clip. */
void dg_paint_rows(const dg_target *target, const dg_glyph *glyph, int rows, dg_coord x, dg_coord y,
                   int scale);

/* Draws each glyph by itself. */
void dg_render_glyphs(dg_layout *layout, const dg_target *target);

/* ---- ascii_run.c, where DG_FAST is set ---- */

bool dg_suits_ascii_runs(const dg_layout *layout, const dg_target *target);

/* Draws as many of the run's next characters as it can, which may be none, and steps over them. */
void dg_render_ascii_run(const dg_layout *layout, const dg_line *line, dg_run *run,
                         const dg_target *target);

/* ---- overlap.c ---- */

/* Draws any layout. XOR inverts each dot once, even where glyphs overlap. */
void dg_render(dg_layout *layout, const dg_target *target);

#endif
