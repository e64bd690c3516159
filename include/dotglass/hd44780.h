/** Character modules: the HD44780 and its relatives. Print, or draw on the display's canvas as on
 *  any other; a flush shows each cell as a ROM character or as one of the controller's patterns. */
#ifndef DOTGLASS_HD44780_H
#define DOTGLASS_HD44780_H

#include <dotglass/display.h>
#include <dotglass/font.h>

DG_BEGIN_DECLS

DG_API extern const dg_driver dg_driver_hd44780;

/** The same without a canvas, for a program that only prints and draws bars and big digits. It
 *  needs no `dots`, and a fraction of the flash and RAM. It has no font, never rotates, reads or
 *  polls, and in firmware takes the panel's row on trust. Slots go to what is drawn first, and are
 *  free again once no cell shows them. */
DG_API extern const dg_driver dg_driver_hd44780_text;

/** dg_display_flush() for that driver alone, without the code for canvases and budgets.
 *  Fails like it, or with DG_ERR_UNSUPPORTED on another driver. */
DG_API dg_status dg_hd44780_text_flush(dg_display *display);

/** Bytes for dg_display_config.state, in any alignment, with each driver on a module of that many
 *  cells, with two controllers only if they are over 80. It records the controller's RAM, so a
 *  shadow adds nothing. */
#define DG_HD44780_STATE_BYTES(columns, rows)                                                      \
    (DG_HD44780_TEXT_STATE_BYTES(columns, rows) + 344 + 24 * sizeof(void *) +                      \
     (size_t)(columns) * (rows) * ((columns) * (rows) > 80 ? 37 : 54) / 2)
#define DG_HD44780_TEXT_STATE_BYTES(columns, rows)                                                 \
    (8 + 8 * sizeof(void *) + ((columns) * (rows) > 80 ? 2 : 1) * (65 + 4 * sizeof(void *)) +      \
     (size_t)2 * (columns) * (rows))

/** A state that suits both drivers on any module. Its contents are private. */
typedef struct dg_hd44780_state {
    uint64_t opaque[512];
} dg_hd44780_state;

/** The Winstar WH2004G1: 20 by 4 cells, 100 by 32 dots. */
DG_API extern const dg_panel dg_panel_wh2004g1;

/* The relatives, each in its commonest size; dg_hd44780_resize_panel() gives the others. */
DG_API extern const dg_panel dg_panel_aip31068_16x2; /**< Grove, on I2C. */
DG_API extern const dg_panel dg_panel_st7032_16x2;   /**< AQM1602, at 3.3 V. */
DG_API extern const dg_panel dg_panel_st7036_16x3;   /**< EA DOGM163, at 3.3 V. */
DG_API extern const dg_panel dg_panel_us2066_20x4;   /**< A character OLED; the SSD1311 too. */
DG_API extern const dg_panel dg_panel_ws0010_16x2;   /**< Winstar's WEH OLEDs. */
DG_API extern const dg_panel dg_panel_ks0073_20x4;   /**< EA DIP204; the HD66710 too. */

/** For dg_hd44780_make_panel() and dg_hd44780_resize_panel(). */
enum dg_hd44780_flag {
    DG_HD44780_SED1278 = 1, /**< The SED1278's timing and ROM 0A, not the HD44780U's and A00. */
    DG_HD44780_GAPS = 2,    /**< The canvas includes the one-dot gaps between cells. */
    DG_HD44780_LINEAR = 4,  /**< A 16x1 has one run of addresses, not the usual two runs of 8. */
    DG_HD44780_TALL = 8     /**< One linear row of 5 by 11 cells: the 5x10 font and its cursor. */
};

#ifndef __AVR__ /* Rows are constants there: use DG_HD44780_PANEL(). */
/** Fills `panel` with the usual module of that many cells. `flags` are dg_hd44780_flag.
 *  One row holds up to 80 columns, two or four hold 40; four rows of over 20 take two controllers.
 *  @retval DG_ERR_ARG  There is no such module; `panel` is untouched. */
DG_API dg_status dg_hd44780_make_panel(dg_panel *panel, int columns, int rows, unsigned flags);

/** Gives a copy of any character panel's row another size, and names it so. `flags` are
 *  dg_hd44780_flag, without DG_HD44780_SED1278. The ST7036 also takes three rows of up to 16
 *  columns, and the US2066 and KS0073 three or four of up to 20.
 *  @retval DG_ERR_ARG  Its controller cannot drive that; `panel` is untouched. */
DG_API dg_status dg_hd44780_resize_panel(dg_panel *panel, int columns, int rows, unsigned flags);
#endif

/** The initialiser of a constant row for the usual HD44780 module of 1, 2 or 4 rows, in C:
 *
 *      static const dg_panel panel = DG_HD44780_PANEL(16, 2, &dg_rom_a00);
 *
 *  Unlike dg_hd44780_make_panel(), it links only the ROM that it names. */
#define DG_HD44780_PANEL(columns, rows, its_rom)                                                   \
    {                                                                                              \
        DG_HD44780_CELLS_(columns, rows,                                                           \
                          (rows) > 1        ? 0                                                    \
                          : (columns) == 16 ? DG_PANEL_SPLIT_ROW                                   \
                                            : DG_PANEL_ONE_LINE),                                  \
            DG_HD44780_LINES_(columns, rows), DG_HD44780_CHIP_,                                    \
            .rom = (its_rom), .name = "hd44780-" #columns "x" #rows                                \
    }

/* Private: its parts. Rows 2 and 3 continue rows 0 and 1, unless a second controller has them. The
 * timing is the HD44780U's at 2.7 V, which is safe at 5 V too. */
#define DG_HD44780_CELLS_(across, down, layout)                                                    \
    .struct_size = sizeof(dg_panel), .controller = "hd44780", .columns = (across), .rows = (down), \
    .cell_width = 5, .cell_height = 8, .width = (across)*5, .height = (down)*8,                    \
    .chips = (across) * (down) > 80 ? 2 : 1,                                                       \
    .flags = (layout) | ((across) * (down) > 80 ? DG_PANEL_ENABLE_PER_CHIP : 0)
#define DG_HD44780_LINES_(across, down)                                                            \
    .row_address = {0, 0x40, (down) == 4 && (across) <= 20 ? (across) : 0,                         \
                    0x40 + ((down) == 4 && (across) <= 20 ? (across) : 0)}
#define DG_HD44780_CHIP_                                                                           \
    .interfaces = DG_INTERFACE_6800 | DG_INTERFACE_4BIT, .clock_hz = 190000,                       \
    .timing = {1000, 450, 60, 20, 65000, 2200000, 0, 40000000}

/* The functions below send nothing: the next flush does. They count in cells from the top left.
 * Each fails with DG_ERR_UNSUPPORTED unless `display` is a character module, and with DG_ERR_ARG
 * for NULL or a value out of range. A failure changes nothing.
 *
 * Those up to dg_hd44780_big_digits() draw. They replace whole cells of the canvas and clip like
 * any drawing, so they work in a dg_paint_fn too. On a rotated or mirrored display their dots turn
 * with the canvas and are mapped like any picture; the cursor and the shift stay the glass's own
 * way up. */

/** Prints the UTF-8 `text`, a character a cell, without wrapping; "\n" returns to `column` one row
 *  down. "\x01" to "\x07" show those reserved slots, and "\x08" slot 0. What the ROM lacks takes a
 *  slot. If the slots run out, a letter shows its base letter (l for ł), a stand-in (3 for З), or a
 *  question mark. So does a character that we have no glyph for, with a warning. */
DG_API dg_status dg_hd44780_print(dg_display *display, int column, int row, const char *text);

/** The same, but a character that we have no glyph for folds if it can, as with
 *  dg_font_fold_init(): ℃ takes two cells, as °C. */
DG_API dg_status dg_hd44780_print_folded(dg_display *display, int column, int row,
                                         const char *text);

/** Prints with the ROM's characters and reserved slots alone, which leaves 9 KB of glyphs and
 *  accents out of firmware. Any other character shows a question mark. */
DG_API dg_status dg_hd44780_print_basic(dg_display *display, int column, int row, const char *text);

/** Less still: makes one cell show the ROM's character for the Unicode `code_point`, or else a
 *  question mark. It links no printer, for a program that steps through its text itself. */
DG_API dg_status dg_hd44780_put_char(dg_display *display, int column, int row, uint32_t code_point);

/** The column after the last character printed, on or off the glass. It is 0 before any, and
 *  unless `display` is a character module. */
DG_API int dg_hd44780_next_column(const dg_display *display);

/** Blanks every cell, whatever the clip rectangle. */
DG_API dg_status dg_hd44780_clear(dg_display *display);

/** Makes a cell show `code`, 0 to 255, whatever the ROM has there. Codes below 16 must belong to a
 *  reserved slot. Unless a ROM code's dots are sure, the canvas holds a tag in their place,
 *  which a rotated or mirrored display refuses with DG_ERR_UNSUPPORTED. */
DG_API dg_status dg_hd44780_put_code(dg_display *display, int column, int row, int code);

/** Fills the area `cells` from the left, to the nearest dot: not at all at `low`, and wholly at
 *  `high`. As in dg_draw_progress(), any ints will do. A bar takes one slot, and any number of them
 *  four; bars and big digits need one more if the ROM has no solid block. */
DG_API dg_status dg_hd44780_hbar(dg_display *display, dg_rect cells, int value, int low, int high);

/** The same from the bottom up. Any number of them take seven slots. */
DG_API dg_status dg_hd44780_vbar(dg_display *display, dg_rect cells, int value, int low, int high);

/** Draws `text` in figures `rows` high: 2, which takes three slots, or 4, which takes six and one
 *  for the dot. A digit, "-" or " " is 3 columns wide, with a column between neighbours; "." or ":"
 *  fills that column. DG_ERR_UNSUPPORTED on a module of one row. */
DG_API dg_status dg_hd44780_big_digits(dg_display *display, int column, int row, const char *text,
                                       int rows);

/** The panel's own font for dg_canvas text: the ROM's glyphs, then ours for what it lacks. Text
 *  that starts on a cell stays as readable as printed text, and alignment, anchors and marquees
 *  move it by whole cells. It lives as long as the display. NULL unless `display` is a character
 *  module with a canvas. */
DG_API const dg_font *dg_hd44780_font(dg_display *display);

/** Keeps `slot`, 0 to 7 (0 to 3 with the tall font), for a pattern of your own, or gives it back
 *  if `rows` is NULL. `rows` is copied: `count` bytes, one for each row of a cell, leftmost dot in
 *  bit 4. Show it by code `slot` (2 * `slot` with the tall font), or by drawing the same dots. */
DG_API dg_status dg_hd44780_reserve(dg_display *display, int slot, const uint8_t *rows,
                                    size_t count);

typedef enum dg_hd44780_cursor {
    DG_HD44780_CURSOR_OFF = 0,
    DG_HD44780_CURSOR_BLINK, /**< A blinking block. */
    DG_HD44780_CURSOR_LINE,  /**< A steady line in the cell's bottom row. */
    DG_HD44780_CURSOR_BOTH
} dg_hd44780_cursor;

/** Puts the controller's cursor on a cell, which must exist unless `style` turns it off. */
DG_API dg_status dg_hd44780_set_cursor(dg_display *display, int column, int row,
                                       dg_hd44780_cursor style);

/** Shifts the glass `columns` to the left of its home position (right if negative), in hardware.
 *  Each controller line is a ring: of 40 cells, 80 in one-line mode, or 16 or 20 where a relative
 *  has three or four lines. The canvas does not move. */
DG_API dg_status dg_hd44780_set_shift(dg_display *display, int columns);

DG_END_DECLS
#endif
