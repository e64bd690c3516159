/* Drawing text through the layout: with no style, in a style, and in a box. */
#include "core/text/job.h"
#include "core/text/render.h"

/* One call's work. */
typedef struct drawing {
    dg_target target;
    dg_layout layout;
#ifndef DG_FREESTANDING
    dg_missing missing;
    uint32_t missing_codes[DG_MISSING_NAMED + 1];
#endif
} drawing;

static void watch_for_missing(drawing *work)
{
#ifndef DG_FREESTANDING
    work->missing = (dg_missing){work->missing_codes, DG_COUNT(work->missing_codes), 0};
    work->layout.missing = &work->missing;
#endif
    (void)work;
}

static dg_status finish(const drawing *work)
{
#ifndef DG_FREESTANDING
    if (work->missing.count > 0) {
        dg_warn_of_missing(&work->missing);
    }
#endif
    return work->layout.status;
}

/* Rotated text is laid out upright, so it is the area and the clip that rotate, the other way.
 * The layout's (0, 0) goes to the corner of the area that is then its top left. */
static void move_into(drawing *work, const dg_rect *area)
{
    dg_target *target = &work->target;
    const dg_coord left = dg_coord_sum(target->canvas->origin.x, area->x);
    const dg_coord top = dg_coord_sum(target->canvas->origin.y, area->y);
    dg_extent place = {left, top, left + dg_coord_sum(area->width, 0),
                       top + dg_coord_sum(area->height, 0)};
    target->turns = work->layout.turns % 4;
    dg_extent_rotate(&place, -target->turns);
    dg_extent_rotate(&target->clip, -target->turns);
    work->layout.x += place.left;
    work->layout.y += place.top;
    watch_for_missing(work);
}

dg_status dg_lay_out_job(dg_text_job *job)
{
    drawing work;
    dg_layout *layout = &work.layout;
    const dg_status status = dg_layout_init(layout, job->font, job->text);
    if (status != DG_OK) {
        return status;
    }
    if (!job->canvas) {
        dg_line line;
        for (line.start = NULL; dg_next_line(layout, &line);) {
            job->width = dg_coord_max(job->width, dg_line_width(layout, &line));
        }
        return layout->status;
    }
    dg_target_init(&work.target, job->canvas, job->ink);
    dg_layout_align(layout, job->align, job->anchor);
    layout->x += dg_coord_sum(job->canvas->origin.x, job->x);
    layout->y += dg_coord_sum(job->canvas->origin.y, job->y);
    watch_for_missing(&work);
    dg_render(layout, &work.target);
    return finish(&work);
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

#undef dg_draw_text_styled
dg_status dg_draw_text_styled(dg_canvas *canvas, int x, int y, const dg_font *font,
                              const char *text, const dg_text_style *style, dg_ink ink)
{
    drawing work;
    dg_layout *layout = &work.layout;
    dg_status status = dg_check_canvas(canvas, ink);
    if (status != DG_OK || (status = dg_layout_styled(layout, font, text, style)) != DG_OK) {
        return status;
    }
    dg_layout_align(layout, layout->style->align, layout->style->anchor);
    dg_target_init(&work.target, canvas, ink);
    move_into(&work, &(dg_rect){x, y, 0, 0});
    if (has_background(layout, &work.target)) {
        fill_behind_lines(layout, &work.target);
    }
    dg_render(layout, &work.target);
    return finish(&work);
}

dg_status dg_draw_text_box(dg_canvas *canvas, dg_rect box, const dg_font *font, const char *text,
                           const dg_text_style *style, dg_ink ink)
{
    drawing work;
    dg_layout *layout = &work.layout;
    dg_status status = dg_check_canvas(canvas, ink);
    if (status != DG_OK || (status = dg_layout_styled(layout, font, text, style)) != DG_OK) {
        return status;
    }
    dg_layout_in_box(layout, box.width, box.height);
    const dg_rect clip = dg_canvas_narrow_clip(canvas, box);
    dg_target_init(&work.target, canvas, ink);
    move_into(&work, &box);
    if (has_background(layout, &work.target)) {
        dg_extent area = work.target.clip;
        fill_background(&work.target, &area);
    }
    dg_render(layout, &work.target);
    dg_canvas_set_clip(canvas, clip);
    return finish(&work);
}
