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
    player *pixman;                    /* NULL if pixman is not timed. */
    const dg_font *(*open_font)(void); /* NULL without text. */
} workload;

/* Ends with a row of NULLs. */
extern const workload workloads[];

/* Ends the program with the library's message, unless `status` is DG_OK. */
void check(dg_status status);

/* X11's misc-fixed fonts as constant tables, the way firmware holds them. */
const dg_font *table_5x7(void);
const dg_font *table_10x20(void);

/* Fonts that FreeType reads and the library caches. */
const dg_font *file_5x7(void);
const dg_font *file_10x20(void);
const dg_font *file_outlines(void);

/* These need a canvas whose rows are whole 32-bit words, and set the same number of dots. */
player fill_with_pixman, blit_with_pixman;

#endif
