#include "core/draw/slope.h"

/* Long multiplication: the amount doubles for each bit of the count. */
dg_fraction dg_scale(unsigned count, unsigned amount, unsigned divisor, unsigned bias)
{
    dg_fraction sum = {0, bias}, term = {0, amount};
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
