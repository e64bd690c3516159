/* Thin solid lines. A line jumps to where its visible box begins on the major axis, and is walked
 * across that box, so its cost does not grow with how far its ends lie outside. */
#include "core/draw/line.h"

/* `moved` is how far the line is past the box's near side on the minor axis; before that side,
 * it has wrapped round. `dot` is on that side. */
DG_INLINE void ink_walk(uint8_t *dots, const dg_line *line, const dg_axes *axes, dg_fraction moved,
                        dg_dot_number dot, dg_ink ink)
{
    const dg_dot_number minor_step = line->onwards ? axes->minor_step : -axes->minor_step;
    const dg_dot_number major_step = axes->major_step;
    const unsigned room = (unsigned)axes->minor_room, level = line->length - line->rise;
    int steps = axes->major_room;
    for (; steps > 0 && moved.whole >= room; steps--, dot += major_step) {
        dg_fraction_add(&moved, line->rise, line->length);
    }
    for (dot += steps > 0 ? (dg_dot_number)moved.whole * minor_step : 0; steps > 0; steps--) {
        dg_ink_dot(dots, dot, ink);
        if (moved.rest < level) {
            moved.rest += line->rise;
            dot += major_step;
        } else if (++moved.whole < room) {
            moved.rest -= level;
            dot += major_step + minor_step;
        } else {
            break;
        }
    }
}

void dg_draw_line(dg_canvas *canvas, int x0, int y0, int x1, int y1, dg_ink ink)
{
    dg_box box;
    if (!dg_claim_bounds(canvas, &box, (dg_point){dg_min(x0, x1), dg_min(y0, y1)},
                         (dg_point){dg_max(x0, x1), dg_max(y0, y1)})) {
        return;
    }
    if (x0 == x1 || y0 == y1) {
        dg_ink_box(canvas, &box, ink);
        return;
    }
    dg_line line;
    dg_line_between(&line, x0, y0, x1, y1);
    dg_axes axes;
    dg_axes_of(&axes, canvas, &box, line.steep);
    dg_fraction moved =
        dg_scale(axes.major - (unsigned)line.major, line.rise, line.length, line.length / 2);
    const int near_side = line.onwards ? 0 : axes.minor_room - 1;
    const unsigned outside = axes.minor + (unsigned)near_side - (unsigned)line.minor;
    moved.whole -= line.onwards ? outside : -outside;
    DG_FOR_INK(ink, ink_walk, canvas->dots, &line, &axes, moved,
               axes.dot + near_side * axes.minor_step);
}
