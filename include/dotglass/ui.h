/** UI pieces: draw them afresh for each frame. Menus that edit are in <dotglass/menu.h>.
 *
 *  Each sizes itself to `area`, which counts from the origin, and draws nothing outside it or the
 *  clip rectangle. It does not clear the area first. XOR ink touches each dot once, and the clip,
 *  origin and pattern are left as they were. Any int is safe: a value beyond `low` or `high` stops
 *  there, `low` may be above `high`, and a side past DG_CANVAS_MAX_SIDE is cut to it. */
#ifndef DOTGLASS_UI_H
#define DOTGLASS_UI_H

#include <dotglass/font.h>

DG_BEGIN_DECLS

/** A framed bar that fills from the left, or from the bottom if it is taller than wide. It is empty
 *  only at `low` and full only at `high`. The fill alone uses the canvas's pattern. */
DG_API void dg_draw_progress(dg_canvas *canvas, dg_rect area, int value, int low, int high,
                             dg_ink ink);

/** A dial of 240 degrees with ticks and a needle, as large as fits, centred. It is 4 wide to 3
 *  high, and leaves room under the hub for a reading. */
DG_API void dg_draw_gauge(dg_canvas *canvas, dg_rect area, int value, int low, int high,
                          dg_ink ink);

/** A line through `count` values, spread over the width, with `low` on the bottom row and `high` on
 *  the top. If those two are equal, the values' own range is used. Where values outnumber columns,
 *  no peak is lost.
 *  @retval DG_ERR_ARG  `canvas` is NULL, or `values` is and `count` is not 0. */
DG_API dg_status dg_draw_sparkline(dg_canvas *canvas, dg_rect area, const int *values, size_t count,
                                   int low, int high, dg_ink ink);

/** A list of `count` UTF-8 items, in rows two dots taller than the font's lines. The `selected` one
 *  is inverted, and kept as near the middle as the list allows; -1 selects none. Long items end in
 *  an ellipsis, and a long list gets a scroll bar. In dg_hd44780_font() a row is a row of cells,
 *  and ">" marks the selected one. Fails as dg_draw_text() does. */
DG_API dg_status dg_draw_menu(dg_canvas *canvas, dg_rect area, const dg_font *font,
                              const char *const *items, size_t count, int selected, dg_ink ink);

/** Text that has moved `offset` dots to the left, and comes round again after a gap. Text that fits
 *  stands still at the left. Either is centred in the height. Fails as dg_draw_text() does. */
DG_API dg_status dg_draw_marquee(dg_canvas *canvas, dg_rect area, const dg_font *font,
                                 const char *text, int offset, dg_ink ink);

/** A strip chart: the latest samples of a reading. Set the first three fields at any time. */
typedef struct dg_chart {
    int low, high; /**< The axis's ends. While they are equal, it follows the samples. */
    int decimals;  /**< Of the labels, 0 to 9: with 1, the value 215 reads 21.5. */
    /* Private. */
    int *samples;
    size_t capacity, count;
} dg_chart;

/** Makes an empty chart that keeps `capacity` samples in `samples`, which must outlive it.
 *  @retval DG_ERR_ARG  A pointer is NULL, or `capacity` is not 2 to DG_CANVAS_MAX_SIDE. */
DG_API dg_status dg_chart_init(dg_chart *chart, int *samples, size_t capacity);

/** Adds a sample. A full chart drops its oldest. */
DG_API void dg_chart_add(dg_chart *chart, int value);

/** An axis labelled at round values, dotted rules, and the samples as a line with the latest at the
 *  right; a full chart spans the width. XOR ink inverts a dot twice where the line meets a rule.
 *  Fails as dg_draw_text() does, or with DG_ERR_ARG if `decimals` is out of range. */
DG_API dg_status dg_chart_draw(const dg_chart *chart, dg_canvas *canvas, dg_rect area,
                               const dg_font *font, dg_ink ink);

/** A scrolling console: the end of all that was written to it. Its fields are private. */
typedef struct dg_console {
    char *text;
    size_t size, length;
    bool returned;
} dg_console;

/** Makes an empty console in the `size` bytes at `buffer`, which must outlive it. They should hold
 *  a screenful of text and a line more.
 *  @retval DG_ERR_ARG  A pointer is NULL, or `size` is below 8. */
DG_API dg_status dg_console_init(dg_console *console, char *buffer, size_t size);

/** Adds `text`, which may stop in the middle of a line or of a character. The oldest lines make
 *  room for it. "\f" empties the console, and text after a lone "\r" replaces its line. */
DG_API void dg_console_write(dg_console *console, const char *text);

/** The last lines that fit, from the top down, wrapped as by dg_draw_text_box().
 *  Fails as that does. */
DG_API dg_status dg_console_draw(const dg_console *console, dg_canvas *canvas, dg_rect area,
                                 const dg_font *font, dg_ink ink);

DG_END_DECLS
#endif
