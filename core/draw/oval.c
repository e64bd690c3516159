/* A thin outline is those dots of the fill that have a side open to the outside. A thicker one also
 * has all that lies outside the same shape made smaller by the thickness. */
#include "core/draw/oval.h"

/* Paints the columns `from` to `to` of the oval, both included, in the picture's row `y`. */
static void paint_span(dg_canvas *canvas, const dg_oval *oval, int from, int to, int y,
                       dg_brush brush)
{
    dg_paint_box(canvas, dg_place(canvas->origin.x, oval->anchor.x, from), y,
                 dg_place_past(canvas->origin.x, oval->anchor.x, to), y + 1, brush);
}

void dg_paint_oval(dg_canvas *canvas, const dg_oval *oval, dg_reach *reach_of, int thickness,
                   dg_brush brush)
{
    const int origin = canvas->origin.y;
    const int top = dg_place(origin, oval->anchor.y, oval->first.y - oval->radius.y);
    const int last = dg_place(origin, oval->anchor.y, oval->last.y + oval->radius.y);
    for (int y = dg_max(top, canvas->clip.top); y <= last && y < canvas->clip.bottom; y++) {
        int row = (int)dg_offset_of(y, origin, oval->anchor.y);
        int beyond = dg_max(oval->first.y - row, row - oval->last.y); /* Negative in the core. */
        unsigned away = (unsigned)dg_max(beyond, 0);
        int reach = reach_of(oval, 0, away);
        int from = oval->first.x - reach;
        if (thickness != DG_FILLED && beyond <= oval->radius.y - thickness) {
            int hole = dg_min(reach_of(oval, 0, away + 1), reach - 1);
            if (thickness > 1) {
                int inner = oval->radius.x - thickness;
                hole = dg_min(hole, inner < 0 ? inner : reach_of(oval, thickness, away));
            }
            if (oval->first.x - hole <= oval->last.x + hole) {
                paint_span(canvas, oval, from, oval->first.x - hole - 1, y, brush);
                from = oval->last.x + hole + 1;
            }
        }
        paint_span(canvas, oval, from, oval->last.x + reach, y, brush);
    }
}
