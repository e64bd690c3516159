/* Thin solid lines, by the rule in line.h. */
#include "core/draw/view.h"

typedef struct walk {
    int axis;              /* The major one. */
    unsigned length, rise; /* Along it, and along the other. */
    unsigned from, way;    /* On the other, the line starts at `from` and moves by 1 or -1. */
    dg_fraction moved;
} walk;

/* For hosts: the same dots, without a test and a product for each. */
DG_INLINE void ink_quickly(const dg_view *view, walk line, dg_ink ink)
{
    const int other = 1 - line.axis;
    const unsigned room = view->size[other], level = line.length - line.rise;
    const dg_dot_number step[] = {1, (dg_dot_number)view->canvas->stride * 8};
    const dg_dot_number ahead = step[line.axis], aside = (int)line.way * step[other];
    uint8_t *dots = view->canvas->dots;
    unsigned steps = view->size[line.axis];
    dg_dot_number dot = dg_dot_at(view->canvas, view->box.left, view->box.top);
    unsigned across = line.from + line.way * line.moved.whole - view->start[other];
    for (; across >= room; dot += ahead) {
        if (--steps == 0) {
            return;
        }
        dg_fraction_add(&line.moved, line.rise, line.length);
        across = line.from + line.way * line.moved.whole - view->start[other];
    }
    for (dot += (dg_dot_number)across * step[other]; steps > 0; steps--) {
        dg_ink_dot(dots, dot, ink);
        if (line.moved.rest < level) {
            line.moved.rest += line.rise;
            dot += ahead;
        } else if ((across += line.way) < room) {
            line.moved.rest -= level;
            dot += ahead + aside;
        } else {
            break;
        }
    }
}

void dg_draw_line(dg_canvas *canvas, int x0, int y0, int x1, int y1, dg_ink ink)
{
    const int least[] = {dg_min(x0, x1), dg_min(y0, y1)}, most[] = {dg_max(x0, x1), dg_max(y0, y1)};
    const bool onwards = (x0 < x1) == (y0 < y1);
    dg_view view;
    view.ink = ink;
    if (!dg_claim_view(&view, canvas, least, most, 0)) {
        return;
    }
    const unsigned wide = (unsigned)most[0] - (unsigned)least[0];
    const unsigned tall = (unsigned)most[1] - (unsigned)least[1];
    walk line;
    line.axis = tall > wide;
    line.length = line.axis ? tall : wide;
    line.rise = line.axis ? wide : tall;
    if (line.rise == 0) {
        dg_ink_box(canvas, &view.box, ink);
        return;
    }
    line.from = (unsigned)(onwards ? least : most)[1 - line.axis];
    line.way = onwards ? 1 : UINT_MAX;
    line.moved = dg_scale(view.start[line.axis] - (unsigned)least[line.axis], line.rise,
                          line.length, line.length / 2);
    if (DG_FAST) {
        DG_FOR_INK(ink, ink_quickly, &view, line);
        return;
    }
    for (unsigned along = 0; along < view.size[line.axis]; along++) {
        dg_ink_in_view(&view, line.axis, along, line.from + line.way * line.moved.whole);
        dg_fraction_add(&line.moved, line.rise, line.length);
    }
}
