/** Lines, shapes, fills and bitmaps.
 *
 *  Coordinates count from the canvas's origin, and any int is safe. A call touches each of its dots
 *  once, so XOR is exact; the clip rectangle removes dots and never moves them. A dg_fill_ function
 *  covers what its dg_draw_ twin outlines, and it alone uses the canvas's pattern. An empty area or
 *  a negative radius draws nothing. No function allocates or keeps a pointer. `canvas` must not be
 *  NULL, and `ink` must be one of the three. */
#ifndef DOTGLASS_DRAW_H
#define DOTGLASS_DRAW_H

#include <dotglass/canvas.h>

DG_BEGIN_DECLS

/** Draws one dot. */
DG_API void dg_draw_dot(dg_canvas *canvas, int x, int y, dg_ink ink);

/** Draws a solid line one dot wide, both ends included. It is the same from either end.
 *  For thickness or dashes, give its two points to dg_draw_polyline(). */
DG_API void dg_draw_line(dg_canvas *canvas, int x0, int y0, int x1, int y1, dg_ink ink);

/** How a polyline or a polygon's outline looks. Dashes are measured along each segment's longer
 *  axis and run on round corners. */
typedef struct dg_stroke {
    uint16_t struct_size; /**< 0 or sizeof(dg_stroke). */
    uint16_t thickness;   /**< In dots; 0 is 1. Ends are cut square and corners are round. */
    uint16_t dash;        /**< Dots in a dash; 0: a solid line. */
    uint16_t gap;         /**< Dots between dashes; 0: as many as `dash`. */
} dg_stroke;

/** Joins `count` points with lines. A NULL `stroke` is thin and solid. The picture is the same with
 *  the points reversed: dashes start at the end that is further left, or else higher.
 *  @retval DG_ERR_ARG      `canvas` is NULL, or `points` is and `count` is not 0.
 *  @retval DG_ERR_VERSION  `stroke` is from a later release. */
DG_API dg_status dg_draw_polyline(dg_canvas *canvas, const dg_point *points, size_t count,
                                  const dg_stroke *stroke, dg_ink ink);

/** The same, with the last point joined to the first, where dashes start. */
DG_API dg_status dg_draw_polygon(dg_canvas *canvas, const dg_point *points, size_t count,
                                 const dg_stroke *stroke, dg_ink ink);

/** Fills a polygon and its thin outline. It may be concave or cross itself (the even-odd rule).
 *  @retval DG_ERR_ARG  `canvas` is NULL, or `points` is and `count` is not 0. */
DG_API dg_status dg_fill_polygon(dg_canvas *canvas, const dg_point *points, size_t count,
                                 dg_ink ink);

/** Outlines or fills a triangle: the dots of the polygon with these corners. */
DG_API void dg_draw_triangle(dg_canvas *canvas, int x0, int y0, int x1, int y1, int x2, int y2,
                             dg_ink ink);
DG_API void dg_fill_triangle(dg_canvas *canvas, int x0, int y0, int x1, int y1, int x2, int y2,
                             dg_ink ink);

/** Outlines or fills `area`. The outline lies just inside it. */
DG_API void dg_draw_rect(dg_canvas *canvas, dg_rect area, dg_ink ink);
DG_API void dg_fill_rect(dg_canvas *canvas, dg_rect area, dg_ink ink);

/** The same with quarter circles for corners. A `radius` too large for `area` is reduced to fit. */
DG_API void dg_draw_round_rect(dg_canvas *canvas, dg_rect area, int radius, dg_ink ink);
DG_API void dg_fill_round_rect(dg_canvas *canvas, dg_rect area, int radius, dg_ink ink);

/** Outlines or fills the circle round (x, y) that is 2 * radius + 1 dots wide. */
DG_API void dg_draw_circle(dg_canvas *canvas, int x, int y, int radius, dg_ink ink);
DG_API void dg_fill_circle(dg_canvas *canvas, int x, int y, int radius, dg_ink ink);

/** Outlines or fills the ellipse that touches the four sides of `area`. */
DG_API void dg_draw_ellipse(dg_canvas *canvas, dg_rect area, dg_ink ink);
DG_API void dg_fill_ellipse(dg_canvas *canvas, dg_rect area, dg_ink ink);

/** The four outlines above, grown inwards to `thickness` dots. 1 gives the thin outline and less
 *  gives nothing; a shape too small to keep a hole comes out solid. */
DG_API void dg_draw_thick_rect(dg_canvas *canvas, dg_rect area, int thickness, dg_ink ink);
DG_API void dg_draw_thick_round_rect(dg_canvas *canvas, dg_rect area, int radius, int thickness,
                                     dg_ink ink);
DG_API void dg_draw_thick_circle(dg_canvas *canvas, int x, int y, int radius, int thickness,
                                 dg_ink ink);
DG_API void dg_draw_thick_ellipse(dg_canvas *canvas, dg_rect area, int thickness, dg_ink ink);

/** Draws the part of a circle's outline from the angle `start` through `sweep` more degrees.
 *  0 is three o'clock and angles grow clockwise; a negative sweep goes the other way, and 360 or
 *  more is the whole circle. A dot right on an end counts as lying just below it, or else just
 *  right of it, so that neighbouring arcs neither overlap nor leave a gap. */
DG_API void dg_draw_arc(dg_canvas *canvas, int x, int y, int radius, int start, int sweep,
                        dg_ink ink);

/** Fills a band that reaches `thickness` dots inwards from that arc, the arc included. */
DG_API void dg_fill_arc(dg_canvas *canvas, int x, int y, int radius, int thickness, int start,
                        int sweep, dg_ink ink);

/** Outlines or fills the slice between that arc and the centre. Neighbours tile the disc. */
DG_API void dg_draw_pie(dg_canvas *canvas, int x, int y, int radius, int start, int sweep,
                        dg_ink ink);
DG_API void dg_fill_pie(dg_canvas *canvas, int x, int y, int radius, int start, int sweep,
                        dg_ink ink);

/** Fills every dot that has the value of (x, y) and joins it through such dots, side to side.
 *  The clip rectangle limits the painting, not the spreading. A start off the canvas fills nothing.
 *  `work` is `size` bytes of scratch memory, apart from the canvas's; any contents will do.
 *  @retval DG_ERR_ARG          A pointer is NULL.
 *  @retval DG_ERR_MEMORY       `size` is less than DG_CANVAS_BYTES() of the canvas.
 *  @retval DG_ERR_UNSUPPORTED  The canvas is a strip, which cannot see the rest of the picture. */
DG_API dg_status dg_fill_flood(dg_canvas *canvas, int x, int y, void *work, size_t size,
                               dg_ink ink);

/** Which dots a bitmap's byte holds. */
typedef enum dg_bit_order {
    DG_MSB_FIRST = 0, /**< 8 of a row, the leftmost in the top bit: a canvas, PBM, FreeType. */
    DG_LSB_FIRST,     /**< 8 of a row, the leftmost in bit 0: XBM. */
    /** 8 of a column, the highest in bit 0, as OLED tools write them. The bytes run from left to
     *  right through a page of 8 rows, and then through the next. `stride` is the bytes from a page
     *  to the next (0: `width`), and `skip` the rows to pass over at the top. */
    DG_COLUMN_BYTES
} dg_bit_order;

/** A view of 1-bpp dots in someone else's memory, of any alignment. */
typedef struct dg_bitmap {
    const DG_FLASH uint8_t *dots; /**< The top row. */
    int width, height;            /**< In dots. */
    int stride;                   /**< Bytes from a row to the next; 0: (skip + width + 7) / 8. */
    int skip;                     /**< Dots to pass over at the start of each row. */
    dg_bit_order order;
    /** NULL, or laid out like `dots`: only where it has 1 is drawn. */
    const DG_FLASH uint8_t *mask;
#ifdef __AVR__
    bool in_ram; /**< Both point into RAM, as a canvas's do, instead of flash (PROGMEM). */
#endif
} dg_bitmap;

/* clang-format off */
/** For a constant bitmap that C or C++ may compile, as in exported source:
 *
 *      static const DG_FLASH uint8_t dots[] DG_PROGMEM = {0x81, 0x42};
 *      static const dg_bitmap icon = DG_BITMAP(dots, 8, 2);
 *
 *  DG_PROGMEM puts an array in an AVR's flash from C++, where DG_FLASH is empty. */
#ifdef __AVR__
#define DG_BITMAP(dots, width, height) {dots, width, height, 0, 0, DG_MSB_FIRST, NULL, false}
#else
#define DG_BITMAP(dots, width, height) {dots, width, height, 0, 0, DG_MSB_FIRST, NULL}
#endif
/* clang-format on */
#if defined(__AVR__) && defined(__cplusplus)
#define DG_PROGMEM __attribute__((__progmem__))
#else
#define DG_PROGMEM
#endif

/** How a bitmap combines with the canvas. The first three have the values of their dg_ink. */
typedef enum dg_blit_op {
    DG_BLIT_SET = 0,      /**< Its 1s set dots (OR). */
    DG_BLIT_CLEAR,        /**< Its 1s clear dots. */
    DG_BLIT_XOR,          /**< Its 1s invert dots. */
    DG_BLIT_COPY,         /**< It replaces the dots. */
    DG_BLIT_COPY_INVERSE, /**< Its inverse replaces the dots. */
    DG_BLIT_AND           /**< Its 0s clear dots. */
} dg_blit_op;

/** A view of the rows that `canvas` holds, good for as long as its dots are. */
DG_API dg_bitmap dg_canvas_bitmap(const dg_canvas *canvas);

/** A view of the part of `bitmap` inside `area`, such as one sprite of a sheet. */
DG_API dg_bitmap dg_bitmap_crop(const dg_bitmap *bitmap, dg_rect area);

/** Draws `bitmap` with its top left at (x, y). Its dots, but not its mask, may be a view of
 *  `canvas` itself, overlapping or not. Nothing is drawn if `bitmap` or its dots are NULL, if its
 *  stride or skip is negative, or if `op` is unknown. */
DG_API void dg_blit(dg_canvas *canvas, int x, int y, const dg_bitmap *bitmap, dg_blit_op op);

/** Moves the dots in `area` right by `dx` and down by `dy`. Those that leave it are lost, and the
 *  room left behind is cleared. Dots from outside the rows held come in blank. */
DG_API void dg_scroll(dg_canvas *canvas, dg_rect area, int dx, int dy);

DG_END_DECLS
#endif
