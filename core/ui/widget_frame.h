/* What the widgets share. */
#ifndef DG_CORE_UI_WIDGET_FRAME_H
#define DG_CORE_UI_WIDGET_FRAME_H

#include "core/arithmetic.h"
#include "core/text/unicode.h"

#include <dotglass/draw.h>
#include <dotglass/text.h>
#include <dotglass/ui.h>

/* A widget draws from (0, 0) to its size, so that none of its sums can overflow. */
typedef struct dg_widget_frame {
    int width, height;
    dg_canvas before;
} dg_widget_frame;

/* Clips to `area`, moves the origin there and makes fills solid. False, with nothing changed, if
 * none of it shows. */
bool dg_widget_begin(dg_widget_frame *frame, dg_canvas *canvas, dg_rect area);
void dg_widget_end(dg_widget_frame *frame, dg_canvas *canvas);

/* Where `value` lies from `low` to `high`, as 0 to `steps`, rounded. 0 if those two are equal. */
int dg_widget_scale(int value, int low, int high, int steps);

/* The least and the greatest of `count` values, of which there is at least one. */
void dg_widget_range(const int *values, size_t count, int *low, int *high);

/* Keeps the sums of a few widths within 16 bits. */
enum { DG_WIDGET_WIDEST_TEXT = 4095 };

static inline int dg_widget_text_width(const dg_font *font, const char *text)
{
    return dg_min(dg_text_width(font, text), DG_WIDGET_WIDEST_TEXT);
}

/* The ink for what lies on a shape drawn in `ink`. */
static inline dg_ink dg_opposite_ink(dg_ink ink)
{
    return ink == DG_INK_SET ? DG_INK_CLEAR : ink == DG_INK_CLEAR ? DG_INK_SET : ink;
}

#endif
