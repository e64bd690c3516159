/* Drawing text through the layout: with no style, in a style, and in a box. */
#include "core/text/job.h"
#include "core/text/render.h"

/* Draws, and on a host warns of what the font lacks. */
static dg_status finish(dg_layout *layout, const dg_target *target)
{
#ifdef DG_FREESTANDING
    dg_render(layout, target);
#else
    uint32_t codes[DG_MISSING_NAMED + 1];
    dg_missing missing = {codes, DG_COUNT(codes), 0};
    layout->missing = &missing;
    dg_render(layout, target);
    layout->missing = NULL;
    if (missing.count > 0) {
        dg_warn_of_missing(&missing);
    }
#endif
    return layout->status;
}

dg_status dg_lay_out_job(dg_text_job *job)
{
    dg_layout layout;
    const dg_status status = dg_layout_init(&layout, job->font, job->text);
    if (status != DG_OK) {
        return status;
    }
    dg_coord width = 0;
    dg_line line;
    for (line.start = NULL; job->measures && dg_next_line(&layout, &line);) {
        width = dg_coord_max(width, dg_line_width(&layout, &line));
    }
    job->width = layout.status == DG_OK ? width : 0;
    if (!job->canvas) {
        return layout.status;
    }
    dg_target target;
    dg_target_init(&target, job->canvas, job->ink);
    dg_layout_align(&layout, job->align, job->anchor);
    layout.x += job->x;
    layout.y += job->y;
    return finish(&layout, &target);
}

/* Rotated text is laid out upright, so it is the area and the clip that rotate, the other way.
 * The layout's (0, 0) goes to the corner of the area that is then its top left. */
static void move_into(dg_layout *layout, dg_target *target, const dg_rect *area)
{
    const dg_coord left = dg_coord_sum(target->canvas->origin.x, area->x);
    const dg_coord top = dg_coord_sum(target->canvas->origin.y, area->y);
    dg_extent place = {left, top, left + dg_coord_sum(area->width, 0),
                       top + dg_coord_sum(area->height, 0)};
    target->turns = layout->turns % 4;
    dg_extent_rotate(&place, -target->turns);
    dg_extent_rotate(&target->clip, -target->turns);
    layout->x += place.left;
    layout->y += place.top;
}

static void fill_background(const dg_target *target, dg_extent *area)
{
    if (target->ink != DG_INK_XOR) {
        dg_fill_extent(target, area, target->ink == DG_INK_SET ? DG_INK_CLEAR : DG_INK_SET);
    }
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

#undef dg_draw_text_styled
dg_status dg_draw_text_styled(dg_canvas *canvas, int x, int y, const dg_font *font,
                              const char *text, const dg_text_style *style, dg_ink ink)
{
    dg_layout layout;
    dg_status status = dg_check_canvas(canvas, ink);
    if (status != DG_OK || (status = dg_layout_styled(&layout, font, text, style)) != DG_OK) {
        return status;
    }
    dg_layout_align(&layout, layout.style->align, layout.style->anchor);
    dg_target target;
    dg_target_init(&target, canvas, ink);
    move_into(&layout, &target, &(dg_rect){x, y, 0, 0});
    if (layout.style->opaque) {
        fill_behind_lines(&layout, &target);
    }
    return finish(&layout, &target);
}

dg_status dg_draw_text_box(dg_canvas *canvas, dg_rect box, const dg_font *font, const char *text,
                           const dg_text_style *style, dg_ink ink)
{
    dg_layout layout;
    dg_status status = dg_check_canvas(canvas, ink);
    if (status != DG_OK || (status = dg_layout_styled(&layout, font, text, style)) != DG_OK) {
        return status;
    }
    dg_layout_in_box(&layout, box.width, box.height);
    const dg_rect clip = dg_canvas_narrow_clip(canvas, box);
    dg_target target;
    dg_target_init(&target, canvas, ink);
    move_into(&layout, &target, &box);
    if (layout.style->opaque) {
        dg_extent area = target.clip;
        fill_background(&target, &area);
    }
    status = finish(&layout, &target);
    dg_canvas_set_clip(canvas, clip);
    return status;
}
