/* The checks that the SED1330's public functions begin with. */
#ifndef DG_SED1330_LAYOUT_H
#define DG_SED1330_LAYOUT_H

#include "drivers/chips/sed1330/state.h"

dg_status dg_sed1330_find_device(dg_display *display, dg_device **device);

/* Also gives the screen that holds the public `layer`. */
dg_status dg_sed1330_find_layer(dg_display *display, int layer, dg_device **device, int *index);

/* Refuses `value` unless it is `least` to `most`. `what` names it in the message. */
dg_status dg_sed1330_check_range(const char *what, int value, int least, int most);

#endif
