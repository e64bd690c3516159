#include "core/draw/slope.h"

/* Long multiplication: the amount doubles for each bit of the count. */
dg_fraction dg_scale(unsigned count, unsigned amount, unsigned divisor, unsigned bias)
{
    dg_fraction sum = {0, bias}, term = {0, 0};
    dg_fraction_add(&term, amount, divisor);
    for (; count != 0; count /= 2) {
        if (count % 2) {
            sum.whole += term.whole;
            dg_fraction_add(&sum, term.rest, divisor);
        }
        term.whole *= 2;
        dg_fraction_add(&term, term.rest, divisor);
    }
    return sum;
}

void dg_axes_of(dg_axes *axes, const dg_canvas *canvas, const dg_box *box, bool steep)
{
    const unsigned x = dg_offset_of(box->left, canvas->origin.x, 0);
    const unsigned y = dg_offset_of(box->top, canvas->origin.y, 0);
    const int width = box->right - box->left, height = box->bottom - box->top;
    const dg_dot_number dot = dg_dot_at(canvas, box->left, box->top);
    const dg_dot_number down = (dg_dot_number)canvas->stride * 8;
    *axes = steep ? (dg_axes){y, x, height, width, dot, down, 1}
                  : (dg_axes){x, y, width, height, dot, 1, down};
}
