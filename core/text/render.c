#include "core/text/render.h"

#include "core/draw/raster.h"

void dg_target_init(dg_target *target, dg_canvas *canvas, dg_ink ink)
{
    const dg_box *clip = &canvas->clip;
    *target = (dg_target){canvas, ink, {clip->left, clip->top, clip->right, clip->bottom}, 0};
}

void dg_fill_extent(const dg_target *target, dg_extent *area, dg_ink ink)
{
    if (dg_extent_clip(area, &target->clip)) {
        dg_extent_rotate(area, target->turns);
        dg_paint_box(target->canvas, (int)area->left, (int)area->top, (int)area->right,
                     (int)area->bottom, ink);
    }
}

void dg_paint_rows(const dg_target *target, const dg_glyph *glyph, int rows, dg_coord x, dg_coord y,
                   int scale)
{
    if (scale == 1 && glyph->dots && target->turns == 0) {
        dg_paint_glyph(target->canvas, (int)x, (int)y, glyph->dots, glyph->width, rows,
                       target->ink);
        return;
    }
    /* Each run of dots in a row that shows is one box. */
    for (int row = 0; row < rows && y < target->clip.bottom; row++, y += scale) {
        for (int column = 0; column < glyph->width && y + scale > target->clip.top; column++) {
            dg_extent box = {x + (dg_coord)column * scale, y, 0, y + scale};
            for (box.right = box.left; column < glyph->width && dg_glyph_dot(glyph, column, row);
                 column++) {
                box.right += scale;
            }
            if (box.right > box.left) {
                dg_fill_extent(target, &box, target->ink);
            }
        }
    }
}

static void render_line(dg_layout *layout, const dg_line *line, const dg_target *target)
{
    const dg_extent *clip = &target->clip;
    const dg_coord last_origin = clip->right - layout->x - line->x + layout->reach;
    dg_run run;
    dg_run_along(&run, line);
    while (run.origin < last_origin) {
#if DG_FAST
        if (dg_suits_ascii_runs(layout, target)) {
            dg_render_ascii_run(layout, line, &run, target);
        }
#endif
        if (!dg_run_next(layout, &run)) {
            break;
        }
        dg_extent glyph;
        if (!dg_glyph_extent(layout, line, &run, &glyph) || glyph.right <= clip->left ||
            glyph.left >= clip->right || glyph.bottom <= clip->top) {
            continue;
        }
        for (int row = 0, rows; glyph.top < glyph.bottom && glyph.top < clip->bottom; row += rows) {
            rows = dg_read_rows(&layout->reader, row);
            dg_paint_rows(target, &layout->reader.glyph, rows, glyph.left, glyph.top,
                          layout->scale);
            glyph.top += (dg_coord)rows * layout->scale;
        }
    }
}

void dg_render_glyphs(dg_layout *layout, const dg_target *target)
{
    dg_line line;
    line.start = NULL;
    while (dg_next_line(layout, &line) &&
           layout->y + line.y - layout->reach < target->clip.bottom) {
        if (layout->y + line.y + layout->line_height + layout->reach > target->clip.top) {
            render_line(layout, &line, target);
        }
    }
}
