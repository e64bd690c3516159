/* Text that is too wide scrolls round: it is drawn twice, one period apart. */
#include <dotglass/text.h>
#include <limits.h>

#include "core/text/grid.h"
#include "core/ui/widget_frame.h"

enum { GAP_IN_LINES = 2 };

static dg_status draw_at(dg_canvas *canvas, const dg_widget_frame *frame, int64_t x,
                         const dg_font *font, const char *text, dg_ink ink)
{
    static const dg_text_style style = {.anchor = DG_ANCHOR_MIDDLE};
    if (x >= frame->width || x < INT_MIN) {
        return DG_OK;
    }
    const int down = dg_grid_of(font).down;
    const int y = (int)dg_whole_cells(frame->height / 2 + down - 1, down);
    return dg_draw_text_styled(canvas, (int)x, y, font, text, &style, ink);
}

dg_status dg_draw_marquee(dg_canvas *canvas, dg_rect area, const dg_font *font, const char *text,
                          int offset, dg_ink ink)
{
    if (!canvas) {
        return DG_FAIL(DG_ERR_ARG, "cannot draw a marquee: the canvas is NULL");
    }
    dg_text_metrics metrics;
    dg_status status = dg_measure_text(font, text, NULL, &metrics);
    dg_widget_frame frame;
    if (status != DG_OK || !dg_widget_begin(&frame, canvas, area)) {
        return status;
    }
    const dg_grid grid = dg_grid_of(font);
    if (metrics.advance - grid.gap <= frame.width) {
        status = draw_at(canvas, &frame, 0, font, text, ink);
    } else {
        const int line = dg_clamp(font->ascent + font->descent, 1, DG_CANVAS_MAX_SIDE);
        const int64_t period = metrics.advance + dg_whole_cells(GAP_IN_LINES * line, grid.across);
        const int64_t moved =
            dg_whole_cells((long)((offset % period + period) % period), grid.across);
        status = draw_at(canvas, &frame, -moved, font, text, ink);
        if (status == DG_OK) {
            status = draw_at(canvas, &frame, period - moved, font, text, ink);
        }
    }
    dg_widget_end(&frame, canvas);
    return status;
}
