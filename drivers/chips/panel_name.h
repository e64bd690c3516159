/* Names a made-to-size panel, without stdio. */
#ifndef DG_DRIVERS_PANEL_NAME_H
#define DG_DRIVERS_PANEL_NAME_H

#include <string.h>

static inline char *dg_append_number(char *end, int number)
{
    for (int unit = number >= 100 ? 100 : number >= 10 ? 10 : 1; unit; unit /= 10) {
        *end++ = (char)('0' + number / unit % 10);
    }
    return end;
}

/* Adds "ACROSSxDOWN", each below 1000, to a zero-filled `name`, and returns its new end. */
static inline char *dg_append_size(char *name, int across, int down)
{
    char *end = dg_append_number(name + strlen(name), across);
    *end++ = 'x';
    return dg_append_number(end, down);
}

#endif
