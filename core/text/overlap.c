/* XOR for glyphs that overlap. Inverting them one by one would undo the dots that they share, so
 * they are set together in a small tile, which then inverts the canvas. */
#include "core/draw/raster.h"
#include "core/text/render.h"

enum { TILE_WIDTH = DG_FAST ? 1024 : 64, TILE_HEIGHT = DG_FAST ? 64 : 16 };

/* Returns whether any glyphs may overlap. Finds the extent of them all, and their true reach,
 * which lets each tile skip the lines that cannot touch it. */
static bool survey(dg_layout *layout, dg_extent *whole)
{
    bool overlaps = false;
    dg_coord reach = 0, floor = -2 * DG_FAR - DG_REACH;
    dg_line line;
    for (line.start = NULL; dg_next_line(layout, &line);) {
        const dg_coord top = layout->y + line.y;
        dg_coord wall = -2 * DG_FAR - DG_REACH;
        dg_run run;
        dg_run_along(&run, &line);
        for (dg_extent glyph; dg_run_next(layout, &run);) {
            if (dg_glyph_extent(layout, &line, &run, &glyph)) {
                overlaps |= glyph.left < wall || glyph.top < floor;
                wall = glyph.right;
                dg_extent_add(whole, &glyph);
                reach = dg_coord_max(reach, run.origin - run.left);
                reach = dg_coord_max(reach, top - glyph.top);
                reach = dg_coord_max(reach, glyph.bottom - top - layout->line_height);
            }
        }
        floor = whole->left < whole->right ? whole->bottom : floor;
    }
    layout->reach = reach;
    return overlaps;
}

DG_NEVER_INLINE void invert_tile(dg_layout *layout, const dg_target *target, dg_coord x, dg_coord y,
                                 const dg_extent *area)
{
    uint8_t dots[DG_CANVAS_BYTES(TILE_WIDTH, TILE_HEIGHT)];
    const dg_glyph rows = {dots,
                           (int16_t)dg_coord_min(area->right - x, TILE_WIDTH),
                           (int16_t)dg_coord_min(area->bottom - y, TILE_HEIGHT),
                           0,
                           0,
                           0};
    memset(dots, 0, DG_CANVAS_BYTES(rows.width, rows.height));
    dg_canvas canvas;
    dg_canvas_init(&canvas, rows.width, rows.height, dots, sizeof dots);
    dg_target tile;
    dg_target_init(&tile, &canvas, DG_INK_SET);
    layout->x -= x;
    layout->y -= y;
    dg_render_glyphs(layout, &tile);
    layout->x += x;
    layout->y += y;
    dg_paint_rows(target, &rows, rows.height, x, y, 1);
}

void dg_render(dg_layout *layout, const dg_target *target)
{
    dg_extent area;
    area.left = area.right = area.top = area.bottom = 0;
    if (target->ink != DG_INK_XOR || !survey(layout, &area)) {
        dg_render_glyphs(layout, target);
    } else if (dg_extent_clip(&area, &target->clip)) {
        for (dg_coord y = area.top; y < area.bottom; y += TILE_HEIGHT) {
            for (dg_coord x = area.left; x < area.right; x += TILE_WIDTH) {
                invert_tile(layout, target, x, y, &area);
            }
        }
    }
}
