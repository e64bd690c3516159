/* What the SED1330 driver remembers: what the user wants, and what the controller was last told. */
#ifndef DG_SED1330_STATE_H
#define DG_SED1330_STATE_H

#include <dotglass/planner.h>
#include <dotglass/sed1330.h>

enum { SCREENS = 3, SCROLL_PARAMETERS = 10 };

/* With text, screens 1 and 2 hold the cells and the user glyphs instead of dots. */
enum { CELL_SCREEN = 1, GLYPH_SCREEN = 2 };

/* Where the glass looks into a screen. */
typedef struct {
    uint16_t column, row; /* in the screen's bytes and rows */
    uint8_t look;
} screen_view;

/* A stretch of RAM, `rows` rows of the shared pitch. */
typedef struct {
    dg_canvas canvas; /* unused in screen 0, which has the display's */
    uint8_t *shadow;  /* an image of that RAM, or NULL */
    dg_rect unsent;   /* taken from the canvas's dirty rectangle by a pass that is not over */
    screen_view view;
    uint16_t address, rows;
    bool untrusted; /* its RAM is unknown */
} ram_screen;

typedef struct {
    uint8_t scroll[SCROLL_PARAMETERS], form[2], glyph_base[2];
    uint8_t overlay, fine_shift, blinking, direction;
    uint8_t unsure; /* a bit for each setting that has to be sent whatever this record says */
    uint16_t cursor;
    bool cursor_known, writing, on, asleep;
    bool short_address; /* CSRW may leave out a high byte that stays */
} chip_record;

typedef struct {
    uint8_t *characters; /* the code point of each user glyph, in unaligned 32-bit words */
    uint16_t cursor;     /* an offset into the cells */
    uint8_t cell_height; /* 0 without a text layer */
    uint8_t glyph_count, cursor_style, direction, form[2];
} text_layer;

/* All that a new layout replaces. */
typedef struct {
    ram_screen screens[SCREENS];
    text_layer text;
    screen_view lower; /* below the split */
    uint16_t width;    /* dots */
    uint16_t pitch;    /* bytes */
    uint16_t split;    /* the first glass row of the lower view, or 0 */
    uint8_t screen_count, overlay, fine_shift;
    bool unfilled; /* the dots stay hidden until a flush has filled RAM */
} ram_plan;

typedef struct {
    dg_planner_state planner; /* its start line is the row of screen 0's RAM at the glass's top */
    ram_plan plan;
    chip_record chip;
    uint32_t place; /* of the pass over a screen */
    bool down;      /* and its direction */
    uint8_t burst;  /* the paced writes that fit in a retrace */
    /* Set by the calls that need them, so that other programs do not link them. */
    dg_status (*send_layers)(dg_device *device);
    void (*write_paced)(dg_device *device, const uint8_t *bytes, size_t count);
    uint8_t *own_dots;  /* the display's canvas memory, while a virtual screen stands in for it */
    void *allocation;   /* the layout's memory, if the library allocated it */
    uint8_t spare_dots; /* for the canvases of layers that are gone */
} driver_state;

_Static_assert(sizeof(driver_state) <= sizeof(dg_sed1330_state), "the state must fit");

static inline driver_state *state_of(const dg_device *device)
{
    return device->state;
}

static inline ram_plan *plan_of(const dg_device *device)
{
    return &state_of(device)->plan;
}

static inline int ring_top(const dg_device *device)
{
    return state_of(device)->planner.start_line;
}

static inline void unwind_ring(const dg_device *device)
{
    state_of(device)->planner.start_line = state_of(device)->planner.shadow_top = 0;
}

static inline int glass_bytes(const dg_panel *panel)
{
    return (panel->width + 7) / 8;
}

static inline bool has_three_layers(const ram_plan *plan)
{
    return plan->screen_count == SCREENS && !plan->text.cell_height;
}

/* The screen that the controller calls layer 1, which alone can be text or be split. */
static inline int front_screen(const ram_plan *plan)
{
    return plan->text.cell_height ? CELL_SCREEN : 0;
}

/* Dot rows for each row of a screen, as a power of two. */
static inline int row_shift(const ram_plan *plan, int screen)
{
    return screen != CELL_SCREEN || !plan->text.cell_height ? 0
           : plan->text.cell_height == 8                    ? 3
                                                            : 4;
}

/* The last row of a screen at which a view of `glass_rows` dot rows can start. */
static inline int last_view_row(const ram_plan *plan, int screen, int glass_rows)
{
    return plan->screens[screen].rows - 1 - ((glass_rows - 1) >> row_shift(plan, screen));
}

/* Whether screen 0 is no larger than the glass. */
static inline bool fits_glass(const ram_plan *plan, const dg_panel *panel)
{
    return plan->width == panel->width && plan->screens[0].rows == panel->height;
}

#endif
