/** The 1-bpp canvas: row-major, leftmost dot in the top bit, 1 = a driven (dark) dot. */
#ifndef DOTGLASS_CANVAS_H
#define DOTGLASS_CANVAS_H

#include <dotglass/status.h>

DG_BEGIN_DECLS

/** The most dots on one side of a canvas. */
#define DG_CANVAS_MAX_SIDE 32767

/** Bytes that hold `width` by `height` dots. */
#define DG_CANVAS_BYTES(width, height) (((size_t)(width) + 7) / 8 * (size_t)(height))

/** An area in dots, from its top left. It is empty unless both sizes are positive. */
typedef struct dg_rect {
    int x, y, width, height;
} dg_rect;

/** A dot's place: x grows to the right and y downwards. */
typedef struct dg_point {
    int x, y;
} dg_point;

/** What drawing does to the dots that it touches. */
typedef enum DG_BYTE_ENUM dg_ink { DG_INK_SET = 0, DG_INK_CLEAR, DG_INK_XOR } dg_ink;

/** An 8x8 tile for fills: a byte a row, leftmost dot in the top bit, 1 = takes the ink. */
typedef struct dg_pattern {
    uint8_t rows[8];
} dg_pattern;

/** A private field's type: the dots from (left, top) up to but excluding (right, bottom). */
typedef struct dg_box {
    int16_t left, top, right, bottom;
} dg_box;

/** A picture in the caller's memory. Read the first fields freely; change them through calls. */
typedef struct dg_canvas {
    uint8_t *dots;         /**< Row y starts at dots + (y - top) * stride. Any alignment. */
    int16_t width, height; /**< Of the whole picture, in dots. */
    int16_t stride;        /**< Bytes a row: (width + 7) / 8. The spare bits stay 0. */
    int16_t top, rows;     /**< The rows held in `dots`: all, unless it is a display's strip. */
    /* Private. Both boxes are in picture coordinates and lie within the rows held. */
    dg_box clip, dirty;
    dg_point origin;
    uint8_t gaps[8]; /* The fill pattern, inverted, so that zeros are solid. */
} dg_canvas;

/** Makes `canvas` draw into the `size` bytes at `dots`, which keep their contents and must outlive
 *  it. It starts unclipped and not dirty, with solid fills and its origin at the top left.
 *  @retval DG_ERR_ARG     A side is not 1 to DG_CANVAS_MAX_SIDE, or a pointer is NULL.
 *  @retval DG_ERR_MEMORY  `size` is less than DG_CANVAS_BYTES(width, height). */
DG_API dg_status dg_canvas_init(dg_canvas *canvas, int width, int height, void *dots, size_t size);

/** Hosted. Allocates a blank canvas, for dg_canvas_free(). `*canvas` is NULL after a failure.
 *  @retval DG_ERR_ARG     A side is not 1 to DG_CANVAS_MAX_SIDE.
 *  @retval DG_ERR_MEMORY  The allocation failed. */
DG_API dg_status dg_canvas_new(dg_canvas **canvas, int width, int height);

/** Hosted. Frees a canvas that the library allocated for the caller. NULL is harmless. */
DG_API void dg_canvas_free(dg_canvas *canvas);

/** Clears every dot, whatever the clip rectangle, and marks them all dirty. */
DG_API void dg_canvas_clear(dg_canvas *canvas);

/** Whether the dot that dg_draw_dot() would touch is set. The origin applies and the clip rectangle
 *  does not. False outside the rows held. */
DG_API bool dg_canvas_get_dot(const dg_canvas *canvas, int x, int y);

/** Makes later drawing count its coordinates from the picture's dot (x, y), which may lie anywhere.
 *  The clip rectangle and the pattern stay where they are. */
DG_API void dg_canvas_set_origin(dg_canvas *canvas, int x, int y);

/** The origin, in picture coordinates. */
DG_API dg_point dg_canvas_get_origin(const dg_canvas *canvas);

/** Confines later drawing to `area`, in picture coordinates: the origin does not apply.
 *  An area that covers the picture lifts the clip; an empty one stops all drawing. */
DG_API void dg_canvas_set_clip(dg_canvas *canvas, dg_rect area);

/** The clip rectangle in picture coordinates, cut to the rows held. All zeros if it is empty. */
DG_API dg_rect dg_canvas_get_clip(const dg_canvas *canvas);

/** Shrinks the clip rectangle to its part inside `area`, which counts from the origin as a shape
 *  does. Returns the clip rectangle as it was, for dg_canvas_set_clip() to restore. */
DG_API dg_rect dg_canvas_narrow_clip(dg_canvas *canvas, dg_rect area);

/** Makes the dg_fill_ functions touch only the dots that are 1 in `pattern`, which is copied and
 *  repeats from the picture's top left, whatever the origin. NULL makes fills solid again. */
DG_API void dg_canvas_set_pattern(dg_canvas *canvas, const dg_pattern *pattern);

/** The fill pattern: all ones when fills are solid. */
DG_API dg_pattern dg_canvas_get_pattern(const dg_canvas *canvas);

/** A rectangle, in picture coordinates, that holds every dot changed since the canvas was made or
 *  its display last brought the glass up to date. All zeros if nothing was drawn. */
DG_API dg_rect dg_canvas_get_dirty(const dg_canvas *canvas);

/** Adds `area`, in picture coordinates, to the dirty rectangle, whatever the clip rectangle.
 *  Call it after writing to `dots` yourself. */
DG_API void dg_canvas_mark_dirty(dg_canvas *canvas, dg_rect area);

DG_END_DECLS
#endif
