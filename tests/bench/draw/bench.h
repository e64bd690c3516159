/* The drawing workloads: OPERATIONS calls each, with arguments made beforehand. */
#ifndef DG_BENCH_DRAW_H
#define DG_BENCH_DRAW_H

#include <dotglass/dotglass.h>

enum { OPERATIONS = 1000, SPRITE_SIDE = 32, MOST_LETTERS = 20 };

typedef struct operation {
    dg_point points[3];
    dg_rect area;
    int radius;
    char text[MOST_LETTERS + 1];
} operation;

typedef struct script {
    uint32_t seed;
    dg_canvas *canvas;
    const dg_font *font;
    uint32_t sprite[SPRITE_SIDE]; /* Words, since pixman needs its rows aligned. */
    operation operations[OPERATIONS];
} script;

/* Draws the operations from `first` up to `end`. */
typedef void player(const script *plan, const operation *first, const operation *end);

typedef struct workload {
    const char *name;
    void (*choose)(script *plan, operation *next);
    player *play;
    const dg_font *font; /* NULL without text. */
} workload;

/* Ends with a row of NULLs. */
extern const workload workloads[];

/* X11's misc-fixed fonts, as `dotglass font` writes them. */
extern const dg_font font_5x7, font_10x20;

/* Fills `plan` with the workload's operations on `canvas`. */
void prepare(script *plan, const workload *load, dg_canvas *canvas);

/* These need a canvas whose rows are whole 32-bit words, and set the same number of dots. */
player fill_with_pixman, blit_with_pixman;

#endif
