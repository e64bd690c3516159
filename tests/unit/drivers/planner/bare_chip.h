/* A made-up controller of any shape, driven through the public planner. Its bus is its RAM: an
 * instruction write seeks, at the cost that the chip states, and a data write steps the pointer. */
#ifndef DG_TEST_BARE_CHIP_H
#define DG_TEST_BARE_CHIP_H

#include "support/check.h"
#include "support/picture.h"

#include <dotglass/draw.h>
#include <dotglass/planner.h>

typedef struct bare_shape {
    int width, height;
    dg_chip chip; /* less its size and functions, but for `layout` */
} bare_shape;

enum bare_shape_name {
    WIDE_PAGES,
    SHORT_GLASS,
    ODD_PAGES,
    RUNNING_ROWS,
    FOLDED_WORDS,
    WHOLE_LINES,
    BARE_SHAPES
};
enum bare_memory { BARE_SHADOW, BARE_CHECKSUMS, BARE_NOTHING, BARE_MEMORIES };

typedef struct bare_chip {
    dg_bus bus;
    dg_chip chip;
    dg_panel panel;
    dg_planner_state state;
    dg_display display;
    dg_display_config config;
    uint16_t *checksums;
    dg_canvas *scene;
    uint8_t ram[64][200];
    int columns, line, column, start_line, seeks;
    dg_settings told; /* by the latest start() or show() */
    bool on;
    uint32_t seed;
} bare_chip;

/* What the chip says that it can do; set it before bare_open(). */
extern dg_abilities bare_abilities;

void bare_open(bare_chip *bare, int shape, int memory, bool strip);
void bare_close(bare_chip *bare);

dg_paint_fn bare_copy_scene;

/* Paints the scene, and returns the writes. */
int bare_paint(bare_chip *bare);
int bare_writes(const bare_chip *bare);
bool bare_dot(const bare_chip *bare, int x, int y);

/* Dots of the glass that differ from the scene. */
int bare_wrong_dots(const bare_chip *bare);
void bare_noise(bare_chip *bare, dg_rect area);

#endif
