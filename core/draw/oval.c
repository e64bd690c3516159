/* A thin outline is those dots of the fill that have a side open to the outside. A thicker one also
 * has all that lies outside the same shape made smaller by the thickness. */
#include "core/draw/oval.h"

void dg_paint_oval(dg_canvas *canvas, const dg_oval *oval, dg_reach *reach_of, dg_wide thickness,
                   dg_brush brush)
{
    const unsigned left = (unsigned)oval->radius.x, right = left + (unsigned)oval->core.x;
    const unsigned top = (unsigned)oval->radius.y, bottom = top + (unsigned)oval->core.y;
    dg_view view;
    dg_place_span(&view.x, canvas->origin.x, oval->anchor.x, oval->offset, left + right);
    dg_place_span(&view.y, canvas->origin.y, oval->anchor.y, oval->offset, top + bottom);
    if (thickness <= 0 || !dg_claim(&view, canvas, brush)) {
        return;
    }
    unsigned row = view.y.skipped;
    for (int y = view.y.from; y < view.y.to; y++, row++) {
        const int beyond = dg_max((int)(top - row), (int)(row - bottom)); /* Below 0 in the core. */
        const unsigned away = (unsigned)dg_max(beyond, 0);
        const int reach = reach_of(oval, 0, away);
        unsigned first = left - (unsigned)reach;
        if (beyond <= oval->radius.y - thickness) {
            int hole = dg_min(reach_of(oval, 0, away + 1), reach - 1);
            if (thickness > 1) {
                const int inner = oval->radius.x - (int)thickness;
                hole = dg_min(hole, inner < 0 ? inner : reach_of(oval, (int)thickness, away));
            }
            if (-hole <= oval->core.x + hole) {
                dg_fill_run(&view, y, first, left - (unsigned)hole - 1);
                first = right + (unsigned)hole + 1;
            }
        }
        dg_fill_run(&view, y, first, right + (unsigned)reach);
    }
}
