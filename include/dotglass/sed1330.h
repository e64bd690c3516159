/** The SED1330 and SED1335 (S1D13305), with their layers. See docs/sed1330.md. */
#ifndef DOTGLASS_SED1330_H
#define DOTGLASS_SED1330_H

#include <dotglass/display.h>

DG_BEGIN_DECLS

DG_API extern const dg_driver dg_driver_sed1330;

/** Memory for dg_display_config.state with dg_driver_sed1330. Its contents are private. */
typedef struct dg_sed1330_state {
    void *pointers[32];
    uint32_t words[96];
} dg_sed1330_state;

/* Seiko modules with the controller built in. */
DG_API extern const dg_panel dg_panel_g121c; /**< 128x128. */
DG_API extern const dg_panel dg_panel_g2446; /**< 240x64. */
DG_API extern const dg_panel dg_panel_g242c; /**< 240x128. */
DG_API extern const dg_panel dg_panel_g321d; /**< 320x200. */
DG_API extern const dg_panel dg_panel_g324e; /**< 320x240. */

/* Seiko modules on the LCDC-1330 board. */
DG_API extern const dg_panel dg_panel_g191c; /**< 192x128. */
DG_API extern const dg_panel dg_panel_g191d; /**< 192x192. */
DG_API extern const dg_panel dg_panel_g2436; /**< 240x64. */
DG_API extern const dg_panel dg_panel_g321e; /**< 320x240. */
DG_API extern const dg_panel dg_panel_g648d; /**< 640x200. */
DG_API extern const dg_panel dg_panel_g649d; /**< 640x200. */
DG_API extern const dg_panel dg_panel_g121c_lcdc;
DG_API extern const dg_panel dg_panel_g2446_lcdc;
DG_API extern const dg_panel dg_panel_g242c_lcdc;
DG_API extern const dg_panel dg_panel_g321d_lcdc;
DG_API extern const dg_panel dg_panel_g324e_lcdc;

#ifndef __AVR__ /* Rows are constants there. */
/** Fills `panel` with a module of up to 640 by 256 dots. It assumes a 10 MHz clock, and 8 KB of
 *  RAM if the picture fits in that, else 32 KB: correct `clock_hz` and `ram_bytes` if you know.
 *  @retval DG_ERR_ARG  The size is out of range; `panel` is untouched. */
DG_API dg_status dg_sed1330_make_panel(dg_panel *panel, int width, int height);
#endif

/* The functions below fail with DG_ERR_UNSUPPORTED unless dg_driver_sed1330 drives `display`, and
 * with DG_ERR_ARG for NULL, a layer that the layout lacks or a value out of range. Such a failure
 * changes nothing. They send nothing unless they say "at once": the next flush does.
 *
 * A `layer` is 0, 1 or 2 for graphics, or DG_SED1330_TEXT. Layer 0 is the display's canvas. */

#define DG_SED1330_TEXT 3         /**< The text layer, as a `layer`. */
#define DG_SED1330_MAX_GLYPHS 64  /**< User glyphs in one layout. */
#define DG_SED1330_MAX_WIDTH 2048 /**< Of a virtual screen, in dots. */

/** The layers, from front to back. */
typedef enum dg_sed1330_mode {
    DG_SED1330_ONE_LAYER = 0, /**< Layer 0, as after starting. */
    DG_SED1330_TWO_LAYERS,    /**< Layers 0 and 1. */
    DG_SED1330_THREE_LAYERS,  /**< Layers 0, 1 and 2. */
    DG_SED1330_TEXT_8X8,      /**< Text in cells of 8 by 8 dots, and layer 0. */
    DG_SED1330_TEXT_8X16      /**< Text in cells of 8 by 16 dots, and layer 0. */
} dg_sed1330_mode;

/** What a text layer of `rows` rows, `width` dots wide, takes of dg_sed1330_layout.memory. */
#define DG_SED1330_TEXT_BYTES(width, rows)                                                         \
    (DG_CANVAS_BYTES(width, (size_t)(rows) + 1) + (size_t)20 * DG_SED1330_MAX_GLYPHS)

/** For dg_sed1330_set_layout(). A size of 0 is the glass's; a larger one makes a virtual screen. */
typedef struct dg_sed1330_layout {
    uint16_t struct_size; /**< 0 or sizeof(dg_sed1330_layout). */
    dg_sed1330_mode mode;
    int width;      /**< Of every layer, in dots. */
    int heights[3]; /**< Of each graphics layer, in dots. */
    int text_rows;  /**< Of the text layer, in cells. */
    /** NULL on a display from dg_display_open(), which allocates. Otherwise DG_CANVAS_BYTES() for
     *  each graphics layer (none for a layer 0 of the glass's size) and DG_SED1330_TEXT_BYTES()
     *  for text, all twice over if the display has a shadow. In use until the next layout. */
    void *memory;
    size_t memory_size;
} dg_sed1330_layout;

/** Lays the layers out in the controller's RAM; NULL gives one layer again. All start blank, steady
 *  and viewed from their top left, under DG_SED1330_OR, with no split, cursor or user glyph.
 *  The display's canvas takes layer 0's size. The next flush hides the dots while it fills RAM.
 *  @retval DG_ERR_LIMIT        The layers do not fit in the panel's `ram_bytes`.
 *  @retval DG_ERR_MEMORY       `memory` is too small, or the allocation failed.
 *  @retval DG_ERR_UNSUPPORTED  The display is turned or mirrored. */
DG_API dg_status dg_sed1330_set_layout(dg_display *display, const dg_sed1330_layout *layout);

/** A graphics layer's canvas, or NULL if there is no such layer. It belongs to the display and is
 *  that layer's until the next layout; drawing on it after that touches no freed memory. */
DG_API dg_canvas *dg_sed1330_canvas(dg_display *display, int layer);

/** How the front two layers combine. A third is added to the result. */
typedef enum dg_sed1330_overlay {
    DG_SED1330_OR = 0,
    DG_SED1330_XOR,
    DG_SED1330_AND,
    DG_SED1330_PRIORITY /**< Like OR, but a layer's dots hide those behind even as they blink. */
} dg_sed1330_overlay;

/** Sets how layers combine. It has no effect on a single layer. */
DG_API dg_status dg_sed1330_set_overlay(dg_display *display, dg_sed1330_overlay overlay);

typedef enum dg_sed1330_look {
    DG_SED1330_STEADY = 0,
    DG_SED1330_BLINK,     /**< At about 2 Hz. */
    DG_SED1330_HALF_TONE, /**< At about 16 Hz, which the glass blurs to grey. */
    DG_SED1330_HIDDEN
} dg_sed1330_look;

/** Sets how a layer shows. The controller does the blinking, with no bus traffic. */
DG_API dg_status dg_sed1330_set_look(dg_display *display, int layer, dg_sed1330_look look);

/** Puts a layer's dot (x, y) at the top left of the glass, which must stay within the layer. A
 *  flush moves the view after writing the layers, so this flips pages as well as scrolling.
 *  The text layer's `y` is a multiple of the cell height. The controller has one fine shift for all
 *  layers, so `x % 8` of the latest view or split moves the others too. */
DG_API dg_status dg_sed1330_set_view(dg_display *display, int layer, int x, int y);

/** Gives the glass from dot row `top` down a second view of the front layer, which starts at that
 *  layer's dot (x, y) and has its own `look`. A `top` of 0 ends the split. With text, `top` and `y`
 *  are multiples of the cell height.
 *  @retval DG_ERR_UNSUPPORTED  There are three layers. */
DG_API dg_status dg_sed1330_set_split(dg_display *display, int top, int x, int y,
                                      dg_sed1330_look look);

/* These need a text layer, and count in its cells from the top left. */

/** Prints the UTF-8 `text`, a character a cell, clipped and without wrapping. A line end starts the
 *  next line level with the first, and a tab moves to a multiple of 4. A character that has no
 *  glyph shows its base letter, or else "?" with a warning. */
DG_API dg_status dg_sed1330_print(dg_display *display, int column, int row, const char *text);

/** The same, but such a character folds if it can, as with dg_font_fold_init(). */
DG_API dg_status dg_sed1330_print_folded(dg_display *display, int column, int row,
                                         const char *text);

/** Fills the text layer with spaces. */
DG_API dg_status dg_sed1330_clear_text(dg_display *display);

/** Makes printing show the Unicode character `code_point` as a glyph of your own, even if the ROM
 *  has one. `rows` is copied: `count` bytes, one for each row of a cell, leftmost dot in bit 7.
 *  1 to 8 will do too, for "\x01" in the text. Defining it again changes every cell that shows it.
 *  @retval DG_ERR_LIMIT  DG_SED1330_MAX_GLYPHS other characters are defined already. */
DG_API dg_status dg_sed1330_set_glyph(dg_display *display, uint32_t code_point, const uint8_t *rows,
                                      size_t count);

typedef enum dg_sed1330_cursor {
    DG_SED1330_CURSOR_OFF = 0,
    DG_SED1330_CURSOR_STEADY,
    DG_SED1330_CURSOR_BLINK,     /**< At about 2 Hz. */
    DG_SED1330_CURSOR_SLOW_BLINK /**< At about 1 Hz. */
} dg_sed1330_cursor;

/** Puts the controller's cursor on a cell, which must exist unless `style` turns it off. */
DG_API dg_status dg_sed1330_set_cursor(dg_display *display, int column, int row,
                                       dg_sed1330_cursor style);

/** Makes the cursor a block of `width` (1 to 16) by `height` (2 to the cell's) dots from its cell's
 *  top left, or only that block's bottom line. It starts as a block that fills the cell. */
DG_API dg_status dg_sed1330_set_cursor_form(dg_display *display, int width, int height, bool block);

typedef enum dg_sed1330_direction {
    DG_SED1330_RIGHT = 0,
    DG_SED1330_LEFT,
    DG_SED1330_UP,
    DG_SED1330_DOWN
} dg_sed1330_direction;

/** Sets the way that printing, and a visible cursor, step from cell to cell. Lines follow each
 *  other downwards, or rightwards if they run up or down. */
DG_API dg_status dg_sed1330_set_direction(dg_display *display, dg_sed1330_direction direction);

/** Reads a whole layer from the controller's RAM at once: a graphics layer as its canvas holds it
 *  (but never turned), text as a code a cell. `size` must be that many bytes.
 *  Fails like dg_display_read(). */
DG_API dg_status dg_sed1330_read(dg_display *display, int layer, uint8_t *bytes, size_t size);

/** Stops or restarts the controller at once. Asleep, the glass is blank and RAM is kept; a flush
 *  or read wakes the controller for as long as it needs. Fails like dg_display_flush(). */
DG_API dg_status dg_sed1330_set_asleep(dg_display *display, bool asleep);

/** Makes flushes write RAM only between scan lines, which leaves no specks on the glass but is far
 *  slower. A flush fails with DG_ERR_TIMEOUT if the status never changes. Call it while the
 *  controller is awake and flushed, so that it can time the bus; else it assumes a fast one.
 *  @retval DG_ERR_UNSUPPORTED  The bus is write-only, or too slow: three status reads must fit in
 *                              the retrace, which is 6 us on a G324E. Linux's GPIO is too slow.
 *  @retval DG_ERR_BUS          Reading failed. */
DG_API dg_status dg_sed1330_set_flicker_free(dg_display *display, bool on);

DG_END_DECLS
#endif
