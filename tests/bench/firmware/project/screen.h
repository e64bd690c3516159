/* An instrument's 128x64 screen: a title, a clock, a menu, a bar and a dial. */
#ifndef SCREEN_H
#define SCREEN_H

#include <dotglass/dotglass.h>

enum { FRAMES = 40 };

typedef struct {
    unsigned frame;
    char time[9];
} readings;

#define FIRST_READINGS                                                                             \
    {                                                                                              \
        .time = "12:59:41"                                                                         \
    }

/* The clock and the bar change in every frame, the needle in every second, and the selected row in
 * every fourth. */
void tick(readings *now);

void draw_screen(dg_canvas *canvas, const readings *now);

#endif
