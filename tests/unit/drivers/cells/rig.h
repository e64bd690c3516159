/* A character display in firmware's style, wired strobe by strobe to a model. */
#ifndef DG_TEST_HD44780_RIG_H
#define DG_TEST_HD44780_RIG_H

#include "support/check.h"
#include "support/picture.h"

#include <dotglass/draw.h>
#include <dotglass/hd44780.h>
#include <dotglass/model.h>
#include <dotglass/rom.h>

typedef struct {
    const char *panel; /* NULL: wh2004g1 */
    const dg_rom *rom;
    unsigned bus_flags;
    bool no_shadow, strips;
    bool no_canvas; /* dg_driver_hd44780_text */
} rig_config;

typedef struct rig {
    dg_bus bus;
    dg_panel panel;
    dg_model *model;
    dg_display_config parts;
    dg_display display;
    dg_canvas *canvas;
    uint8_t *memory; /* The state is the end of it: misaligned, and as small as is promised. */
    uint8_t dots[2048], shadow[2048], turned[2048];
    long strobes;          /* Write strobes so far. */
    long drop_at, fail_at; /* The strobe that is lost: silently, or with an error. */
    long reset_at;         /* The strobe before which the module loses power for a moment. */
    bool forgiving;        /* Like a real controller, it keeps violations to itself. */
    bool stuck_busy;       /* Every status says busy. */
    char log[4096];        /* The latest flush, as in "[80] 41 42". */
    void (*watch)(struct rig *lcd); /* Called after each byte. */
} rig;

/* The same rig each time: the one before is discarded. */
rig *rig_start(rig_config config);

/* Starts the display anew on the same module. */
dg_status rig_restart(rig *lcd);

/* Swaps in a module that has just been powered. */
void rig_power_cycle(rig *lcd);

/* Flushes, and returns the log. */
const char *rig_flush(rig *lcd);

const dg_canvas *rig_glass(rig *lcd);

/* A cell's rows, 5 bits each, the top one highest. */
uint64_t rig_cell(const rig *lcd, const dg_canvas *canvas, int column, int row);
void rig_draw_cell(rig *lcd, int column, int row, uint64_t dots);
uint64_t rig_rom_cell(const rig *lcd, int code);
uint64_t rig_random_cell(const rig *lcd, uint32_t *seed);

/* Dots that differ between canvas and glass, leaving out the gaps. */
int rig_wrong_dots(rig *lcd);

/* The glass from its top left must be what printing `text` draws on a canvas. */
void rig_expect_text(rig *lcd, const char *text);

/* Fills every cell with a ROM letter or one of `patterns` random ones. */
void rig_scatter(rig *lcd, int patterns, uint32_t *seed);

#define EXPECT_TRAFFIC(lcd, want)                                                                  \
    do {                                                                                           \
        const char *got = rig_flush(lcd);                                                          \
        cr_assert_str_eq(got, want, "sent \"%s\", not \"%s\"", got, want);                         \
    } while (0)

/* cr_assert, but quick when it holds. */
#define REQUIRE(condition, ...)                                                                    \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            cr_assert_fail(__VA_ARGS__);                                                           \
        }                                                                                          \
    } while (0)

#endif
