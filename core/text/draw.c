/* Drawing text through the layout: with no style, in a style, and in a box. */
#include "core/text/job.h"

/* Draws, and on a host warns of what the font lacks. */
static dg_status finish(dg_layout *layout)
{
#ifdef DG_FREESTANDING
    dg_render(layout);
#else
    uint32_t codes[DG_MISSING_NAMED + 1];
    dg_missing missing = {codes, DG_COUNT(codes), 0};
    layout->missing = &missing;
    dg_render(layout);
    layout->missing = NULL;
    if (missing.count > 0) {
        dg_warn_of_missing(&missing);
    }
#endif
    return layout->status;
}

/* The rectangle of the lines, from their starts to where they leave the pen. */
static dg_extent bounds(dg_layout *layout)
{
    dg_extent area = {layout->x, layout->y, layout->x, layout->y};
    for (dg_line line = {0}; dg_next_line(layout, &line);) {
        area.left = dg_coord_min(area.left, line.x);
        area.right = dg_coord_max(area.right, line.x + dg_line_width(layout, &line, NULL));
        area.bottom = line.y + layout->line_height;
    }
    return area;
}

dg_status dg_lay_out_job(dg_text_job *job)
{
    dg_layout layout;
    dg_layout_init(&layout, job->font, job->text);
    const dg_coord width = job->measures ? bounds(&layout).right : 0;
    job->width = layout.status == DG_OK ? width : 0;
    if (!job->canvas) {
        return layout.status;
    }
    dg_layout_align(&layout, job->align, job->anchor);
    dg_layout_aim(&layout, job->canvas, job->ink, 0);
    layout.x += job->x;
    layout.y += job->y;
    return finish(&layout);
}

/* Draws in `area`, which is a point unless the layout is in a box. */
static dg_status draw_styled(dg_layout *layout, dg_canvas *canvas, const dg_rect *area, dg_ink ink,
                             bool in_box)
{
    dg_layout_move_into(layout, canvas->origin, area);
    dg_layout_aim(layout, canvas, ink, layout->turns);
    dg_extent behind = layout->style->opaque && !in_box ? bounds(layout) : layout->clip;
    if (layout->style->opaque && ink != DG_INK_XOR) {
        dg_fill_extent(layout, &behind, ink == DG_INK_SET ? DG_INK_CLEAR : DG_INK_SET);
    }
    return finish(layout);
}

#undef dg_draw_text_styled
dg_status dg_draw_text_styled(dg_canvas *canvas, int x, int y, const dg_font *font,
                              const char *text, const dg_text_style *style, dg_ink ink)
{
    dg_layout layout;
    dg_status status = dg_check_canvas(canvas, ink);
    if (status == DG_OK && (status = dg_layout_styled(&layout, font, text, style)) == DG_OK) {
        dg_layout_align(&layout, layout.style->align, layout.style->anchor);
        status = draw_styled(&layout, canvas, &(dg_rect){x, y, 0, 0}, ink, false);
    }
    return status;
}

dg_status dg_draw_text_box(dg_canvas *canvas, dg_rect box, const dg_font *font, const char *text,
                           const dg_text_style *style, dg_ink ink)
{
    dg_layout layout;
    dg_status status = dg_check_canvas(canvas, ink);
    if (status == DG_OK && (status = dg_layout_styled(&layout, font, text, style)) == DG_OK) {
        dg_layout_in_box(&layout, box.width, box.height);
        const dg_rect clip = dg_canvas_narrow_clip(canvas, box);
        status = draw_styled(&layout, canvas, &box, ink, true);
        dg_canvas_set_clip(canvas, clip);
    }
    return status;
}
