/* The layer with a canvas. At a flush it cuts the canvas into cells (capture.c), finds a ROM code
 * or a pattern for each (mapper.c), and puts the patterns into the engine's slots (slots.c). */
#ifndef DG_CELLS_PICTURES_H
#define DG_CELLS_PICTURES_H

#include "core/text/grid.h"
#include "drivers/cells/letters.h"
#include "drivers/cells/pictures/solver.h"

enum dg_cell_flag {
    CELL_CHANGED = 1,      /* Its dots are new to the mapper. */
    CELL_NOT_IN_ROM = 2,   /* No code has its dots, so it competes for the slots. */
    CELL_NEAREST_KNOWN = 4 /* `nearest` is for these dots. */
};

enum { MOST_TILES = 20 }; /* All the pieces that bars and big digits have. */

/* One controller. The arrays have an entry for each of its cells. */
typedef struct {
    dg_cell_chip *ram;
    dg_cell *dots; /* What the canvas has. */
    uint8_t *flags;
    uint8_t *nearest; /* The most alike ROM code. */
    uint16_t wrong_dots;
    bool changed; /* Some cell has CELL_CHANGED. */
} dg_picture_chip;

typedef struct {
    dg_grid_font cells;
    dg_display *display;
} dg_panel_font;

/* It follows the engine's state, and its arrays follow it. */
typedef struct {
    dg_cells *cells;
    dg_picture_chip chips[MAX_CHIPS];
    const DG_FLASH dg_letters *letters; /* The engine's, as of the last flush. */
    dg_panel_font font;
    /* What has been drawn on the canvas. */
    dg_cell tiles[MOST_TILES];
    uint8_t tile_count;
    uint8_t slots_as_dots; /* A bit for each reserved slot that is there as its own dots. */
    bool tags;
    /* The mapper's scratch. */
    dg_problem problem;
    dg_cell residents[MAX_SLOTS];
    uint8_t *shape_of_cell;
} dg_pictures;

extern const DG_FLASH dg_cell_layer dg_canvas_layer;

dg_pictures *dg_pictures_of(const dg_device *device);

/* Makes the next flush map every cell anew. */
void dg_pictures_remap(dg_pictures *pictures, const dg_panel *panel);

/* Copies the cells that `frame` touches, or their parts within a strip. */
void dg_pictures_capture(dg_pictures *pictures, const dg_panel *panel, const dg_frame *frame);

/* Brings the chip's codes and patterns up to date with its cells. */
void dg_pictures_map(dg_pictures *pictures, const dg_panel *panel, dg_picture_chip *chip);

/* Marks the problem's shapes that are letters, and gives each a locked choice or a stand-in. */
void dg_pictures_serve_text(dg_pictures *pictures, const dg_panel *panel);

/* Puts the solved problem's choices in the slots where they cost the fewest writes, and gives the
 * cells their codes. */
void dg_pictures_place(dg_pictures *pictures, const dg_panel *panel, dg_picture_chip *chip);

/* The trusted ROM code that has exactly these dots, or -1. */
int dg_pictures_match(const dg_panel *panel, dg_cell dots);

/* The same, but it also takes a code whose character alone is sure. */
int dg_pictures_character(const dg_panel *panel, dg_cell dots);

dg_cell dg_pictures_slot_pattern(const dg_panel *panel, const dg_cell_chip *ram, int slot);

dg_cell dg_pictures_symbol_dots(const dg_panel *panel, const DG_FLASH dg_letters *letters,
                                int symbol);

/* Whether a bar or a big digit has been drawn with these dots. */
bool dg_pictures_is_tile(const dg_pictures *pictures, dg_cell dots);

#endif
