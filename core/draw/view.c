#include "core/draw/view.h"

bool dg_claim_view(dg_view *view, dg_canvas *canvas, const int least[2], const int most[2],
                   int margin)
{
    const dg_point *origin = &canvas->origin;
    const dg_box *box = &view->box;
    if (!dg_claim(canvas, &view->box, dg_place(origin->x, least[0], -margin),
                  dg_place(origin->y, least[1], -margin), dg_place_past(origin->x, most[0], margin),
                  dg_place_past(origin->y, most[1], margin))) {
        return false;
    }
    view->canvas = canvas;
    view->start[0] = dg_offset_of(box->left, origin->x, 0);
    view->start[1] = dg_offset_of(box->top, origin->y, 0);
    view->size[0] = (unsigned)(box->right - box->left);
    view->size[1] = (unsigned)(box->bottom - box->top);
    return true;
}

void dg_ink_in_view(const dg_view *view, int axis, unsigned along, unsigned across)
{
    const int other = 1 - axis;
    across -= view->start[other];
    if (across < view->size[other]) {
        const int x = view->box.left + (int)(axis ? across : along);
        const int y = view->box.top + (int)(axis ? along : across);
        dg_ink_byte(dg_row(view->canvas, y) + (x >> 3), dg_dot_mask(x), view->ink);
    }
}
