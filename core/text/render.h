/* Putting laid-out text on a canvas, in picture coordinates: the canvas's origin must be (0, 0). */
#ifndef DG_FONTS_RENDER_H
#define DG_FONTS_RENDER_H

#include "core/draw/paint.h"
#include "core/text/layout.h"

static inline dg_span dg_clip_span(const dg_canvas *canvas)
{
    return (dg_span){canvas->clip.left, canvas->clip.top, canvas->clip.right, canvas->clip.bottom};
}

/* render.c. Draws a line with its start at (x, baseline). No glyph reaches further than `overhang`
 * to the left of the pen, so the walk ends once the pen is that far beyond the clip rectangle. */
void dg_render_line(dg_canvas *canvas, dg_block *block, const dg_line *line, int64_t x,
                    int64_t baseline, int64_t overhang, dg_ink ink);

/* stamp.c, unless built for size. Draws a glyph that lies inside the clip rectangle, if it is
 * small enough. */
bool dg_stamp_glyph(dg_canvas *canvas, int x, int y, const dg_glyph *glyph, dg_ink ink);

/* Draws, and takes off `run`, as much ASCII as is in the font's table and inside the clip.
 * The scale must be 1. Negative letter spacing is left to the general path. */
void dg_stamp_ascii(dg_canvas *canvas, const dg_block *block, dg_run *run, int64_t x,
                    int64_t baseline, dg_ink ink);

/* invert.c. Inverts each dot of the block once, and returns true, if any of its glyphs overlap. */
bool dg_invert_overlapping(dg_canvas *canvas, dg_block *block);

#endif
