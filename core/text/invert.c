/* XOR for glyphs that overlap. Inverting them one by one would undo the dots that they share, so
 * they are set together in a small tile, which then inverts the canvas. */
#include "core/text/render.h"

enum { TILE_WIDTH = DG_FAST ? 256 : 64, TILE_HEIGHT = 16 };

typedef struct {
    dg_span whole; /* Round every glyph. */
    dg_span reach; /* The furthest that any lies from its own pen. */
    bool overlaps;
} survey;

static survey take_survey(dg_block *block)
{
    survey found = {0};
    dg_line line = {0};
    while (dg_line_next(block, &line)) {
        int64_t floor = dg_span_is_empty(found.whole) ? INT64_MIN : found.whole.bottom;
        int64_t wall = INT64_MIN;
        dg_run run = dg_run_of(&line);
        dg_placed placed;
        while (dg_run_next(block, &run, &placed)) {
            dg_span span = dg_placed_span(block, &placed, line.x, line.baseline);
            if (!dg_span_is_empty(span)) {
                found.overlaps |= span.left < wall || span.top < floor;
                wall = dg_max64(wall, span.right);
                dg_span_add(&found.whole, span);
                dg_span_add(&found.reach, dg_placed_span(block, &placed, -run.origin, 0));
            }
        }
    }
    return found;
}

/* `before` is the last line that lies wholly above `area`. */
static void invert_tile(dg_canvas *canvas, dg_block *block, dg_line before, dg_span reach,
                        dg_span area)
{
    uint8_t dots[DG_CANVAS_BYTES(TILE_WIDTH, TILE_HEIGHT)] = {0};
    dg_canvas tile;
    dg_canvas_init(&tile, (int)(area.right - area.left), (int)(area.bottom - area.top), dots,
                   sizeof dots);
    dg_line *line = &before;
    while (block->baseline + line->number * block->pitch + reach.top < area.bottom &&
           dg_line_next(block, line)) {
        dg_render_line(&tile, block, line, line->x - area.left, line->baseline - area.top,
                       dg_max64(-reach.left, 0), DG_INK_SET);
    }
    dg_bitmap bitmap = dg_canvas_bitmap(&tile);
    dg_blit(canvas, (int)area.left, (int)area.top, &bitmap, DG_BLIT_XOR);
}

bool dg_invert_overlapping(dg_canvas *canvas, dg_block *block)
{
    survey found = take_survey(block);
    if (!found.overlaps) {
        return false;
    }
    dg_span area = dg_span_cut(found.whole, dg_clip_span(canvas));
    dg_line before = {0};
    for (int64_t top = area.top; top < area.bottom; top += TILE_HEIGHT) {
        while (block->baseline + before.number * block->pitch + found.reach.bottom <= top &&
               dg_line_next(block, &before)) {
        }
        for (int64_t left = area.left; left < area.right; left += TILE_WIDTH) {
            dg_span tile = {left, top, left + TILE_WIDTH, top + TILE_HEIGHT};
            invert_tile(canvas, block, before, found.reach, dg_span_cut(tile, area));
        }
    }
    return true;
}
