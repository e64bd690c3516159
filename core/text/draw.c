#include "core/text/render.h"

static void move_to(dg_layout *layout, const dg_canvas *canvas, int x, int y)
{
    layout->x += dg_coord_sum(canvas->origin.x, x);
    layout->y += dg_coord_sum(canvas->origin.y, y);
}

static bool has_background(const dg_layout *layout, const dg_target *target)
{
    return layout->style->opaque && target->ink != DG_INK_XOR;
}

static void fill_background(const dg_target *target, dg_extent *area)
{
    dg_fill_extent(target, area, target->ink == DG_INK_SET ? DG_INK_CLEAR : DG_INK_SET);
}

static void fill_behind_lines(dg_layout *layout, const dg_target *target)
{
    dg_extent area = {layout->x, layout->y, layout->x, layout->y};
    dg_line line;
    for (line.start = NULL; dg_next_line(layout, &line);) {
        const dg_coord left = layout->x + line.x;
        area.left = dg_coord_min(area.left, left);
        area.right = dg_coord_max(area.right, left + dg_line_width(layout, &line));
        area.bottom = layout->y + line.y + layout->line_height;
    }
    fill_background(target, &area);
}

dg_status dg_draw_text(dg_canvas *canvas, int x, int y, const dg_font *font, const char *text,
                       dg_ink ink)
{
    dg_target target;
    dg_layout layout;
    dg_status status = dg_target_init(&target, canvas, ink);
    if (status != DG_OK || (status = dg_layout_init(&layout, font, text)) != DG_OK) {
        return status;
    }
    move_to(&layout, canvas, x, y);
    if (layout.render) {
        layout.render(&layout, &target);
    } else {
        dg_render_glyphs(&layout, &target, dg_paint_plain_rows);
    }
    return layout.status;
}

dg_status dg_draw_text_styled(dg_canvas *canvas, int x, int y, const dg_font *font,
                              const char *text, const dg_text_style *style, dg_ink ink)
{
    dg_target target;
    dg_layout layout;
    dg_status status = dg_target_init(&target, canvas, ink);
    if (status != DG_OK || (status = dg_layout_styled(&layout, font, text, style)) != DG_OK) {
        return status;
    }
    dg_layout_anchor(&layout);
    move_to(&layout, canvas, x, y);
    if (has_background(&layout, &target)) {
        fill_behind_lines(&layout, &target);
    }
    dg_render(&layout, &target);
    return layout.status;
}

dg_status dg_draw_text_box(dg_canvas *canvas, dg_rect box, const dg_font *font, const char *text,
                           const dg_text_style *style, dg_ink ink)
{
    dg_target target;
    dg_layout layout;
    dg_status status = dg_target_init(&target, canvas, ink);
    if (status != DG_OK || (status = dg_layout_styled(&layout, font, text, style)) != DG_OK) {
        return status;
    }
    dg_layout_in_box(&layout, box.width, box.height);
    move_to(&layout, canvas, box.x, box.y);
    const dg_rect clip = dg_canvas_narrow_clip(canvas, box);
    dg_target_init(&target, canvas, ink);
    if (has_background(&layout, &target)) {
        dg_extent area = target.clip;
        fill_background(&target, &area);
    }
    dg_render(&layout, &target);
    dg_canvas_set_clip(canvas, clip);
    return layout.status;
}
