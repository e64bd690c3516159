/* Putting a layout's glyphs on a canvas.
 *
 * Inverting glyphs one by one would undo the dots that they share. So where any overlap, XOR sets
 * them together in a small tile, which then inverts the canvas. */
#include "core/draw/raster.h"
#include "core/text/layout.h"

enum { TILE_WIDTH = DG_FAST ? 1024 : 64, TILE_HEIGHT = DG_FAST ? 64 : 16 };

void dg_layout_aim(dg_layout *layout, dg_canvas *canvas, dg_ink ink, unsigned turns)
{
    const dg_box *clip = &canvas->clip;
    layout->canvas = canvas;
    layout->ink = ink;
    layout->turns = turns;
    layout->clip = (dg_extent){clip->left, clip->top, clip->right, clip->bottom};
    dg_extent_rotate(&layout->clip, -turns);
}

void dg_fill_extent(const dg_layout *layout, dg_extent *area, dg_ink ink)
{
    if (dg_extent_clip(area, &layout->clip)) {
        dg_extent_rotate(area, layout->turns);
        dg_paint_box(layout->canvas, (int)area->left, (int)area->top, (int)area->right,
                     (int)area->bottom, ink);
    }
}

/* Inks `rows` of a glyph's dots, magnified by `scale`, from (x, y). They reach into the clip. */
static void paint_rows(const dg_layout *layout, const dg_glyph *glyph, int rows, dg_coord x,
                       dg_coord y, int scale)
{
    if (scale == 1 && glyph->dots && layout->turns == 0) {
        dg_paint_glyph(layout->canvas, (int)x, (int)y, glyph->dots, glyph->width, rows,
                       layout->ink);
        return;
    }
    /* Each run of dots in a row that shows is one box. */
    for (int row = 0; row < rows && y < layout->clip.bottom; row++, y += scale) {
        for (int column = 0; column < glyph->width && y + scale > layout->clip.top; column++) {
            dg_extent box = {x + (dg_coord)column * scale, y, 0, y + scale};
            for (box.right = box.left; column < glyph->width && dg_glyph_dot(glyph, column, row);
                 column++) {
                box.right += scale;
            }
            if (box.right > box.left) {
                dg_fill_extent(layout, &box, layout->ink);
            }
        }
    }
}

static void render_line(dg_layout *layout, const dg_line *line)
{
    const dg_extent *clip = &layout->clip;
    dg_run run = dg_run_along(line);
    while (line->x + run.origin - layout->reach < clip->right) {
        if (DG_FAST) {
            dg_render_ascii_run(layout, line, &run);
        }
        if (!layout->step(layout, &run)) {
            break;
        }
        dg_extent glyph;
        if (!dg_glyph_extent(layout, line, &run, &glyph) || glyph.right <= clip->left ||
            glyph.left >= clip->right || glyph.bottom <= clip->top) {
            continue;
        }
        for (int row = 0, rows; glyph.top < glyph.bottom && glyph.top < clip->bottom; row += rows) {
            rows = dg_read_rows(&layout->reader, row);
            paint_rows(layout, &layout->reader.glyph, rows, glyph.left, glyph.top, layout->scale);
            glyph.top += (dg_coord)rows * layout->scale;
        }
    }
}

static void render_lines(dg_layout *layout)
{
    dg_line line = {0};
    while (dg_next_line(layout, &line) && line.y - layout->reach < layout->clip.bottom) {
        if (line.y + layout->line_height + layout->reach > layout->clip.top) {
            render_line(layout, &line);
        }
    }
}

/* Returns whether any glyphs may overlap. Finds the extent of them all, and their true reach,
 * which lets each tile skip the lines that cannot touch it. */
static bool survey(dg_layout *layout, dg_extent *whole)
{
    bool overlaps = false;
    layout->reach = 0;
    for (dg_line line = {0}; dg_next_line(layout, &line);) {
        const dg_coord floor = whole->left < whole->right ? whole->bottom : LONG_MIN;
        dg_coord wall = LONG_MIN;
        dg_run run = dg_run_along(&line);
        for (dg_extent glyph; layout->step(layout, &run);) {
            if (dg_glyph_extent(layout, &line, &run, &glyph)) {
                overlaps |= glyph.left < wall || glyph.top < floor;
                wall = glyph.right;
                dg_extent_add(whole, &glyph);
                const dg_coord beyond =
                    dg_coord_max(line.y - glyph.top, glyph.bottom - line.y - layout->line_height);
                layout->reach =
                    dg_coord_max(layout->reach, dg_coord_max(beyond, run.origin - run.left));
            }
        }
    }
    return overlaps;
}

DG_NEVER_INLINE void invert_tile(dg_layout *layout, dg_coord x, dg_coord y, const dg_extent *area)
{
    uint8_t dots[DG_CANVAS_BYTES(TILE_WIDTH, TILE_HEIGHT)];
    const dg_glyph rows = {.dots = dots,
                           .width = (int16_t)dg_coord_min(area->right - x, TILE_WIDTH),
                           .height = (int16_t)dg_coord_min(area->bottom - y, TILE_HEIGHT)};
    memset(dots, 0, DG_CANVAS_BYTES(rows.width, rows.height));
    dg_canvas tile, *canvas = layout->canvas;
    dg_canvas_init(&tile, rows.width, rows.height, dots, sizeof dots);
    const unsigned turns = layout->turns;
    dg_layout_aim(layout, &tile, DG_INK_SET, 0);
    layout->x -= x;
    layout->y -= y;
    render_lines(layout);
    layout->x += x;
    layout->y += y;
    dg_layout_aim(layout, canvas, DG_INK_XOR, turns);
    paint_rows(layout, &rows, rows.height, x, y, 1);
}

void dg_render(dg_layout *layout)
{
    dg_extent area = {0};
    if (layout->ink != DG_INK_XOR || !survey(layout, &area)) {
        render_lines(layout);
    } else if (dg_extent_clip(&area, &layout->clip)) {
        for (dg_coord y = area.top; y < area.bottom; y += TILE_HEIGHT) {
            for (dg_coord x = area.left; x < area.right; x += TILE_WIDTH) {
                invert_tile(layout, x, y, &area);
            }
        }
    }
}
